import { unguardCell } from '../../cells.ts';
import { LIMITS } from '../../limits.ts';
import { type Name, nameIn } from '../names.ts';
import { badLine } from '../reading.ts';
import { isSpace, startsComment } from '../scanner.ts';

/** The separator that stands for any run of spaces and tabs. */
export const SPACES = ' ';

const NEWLINE = 10;
const QUOTE = 34;
const GRID_LABEL = /\(-?\d+(?:, ?-?\d+)+\)/y;
/** A colour, or a spreadsheet's error, as a whole cell. */
const NO_COMMENT = /#(?:[\da-f]{6}(?:[\da-f]{2})?|N\/A|[A-Z][A-Z/0]+[!?])[,;|\t]/iy;
const LIKE_A_ROW = /[#%][^\s#%][^"\n]*(?:\n|$)/y;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/**
 * Walks the rows of a delimited text, with quoting as in RFC 4180. A cell is kept as its place in the
 * text, so a row of numbers is read without making a string.
 */
export class Table {
  /** The line on which the current row starts. */
  line = 0;
  /** Its cells, up to the last that is not empty. */
  width = 0;
  /** Its cells, the empty ones included. */
  fields = 0;
  comments = 0;
  /** Whether the current row starts like a comment. */
  isComment = false;
  private nextLine = 1;
  private at = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly bySpaces: boolean;
  private readonly separatorCode: number;

  constructor(
    private readonly text: string,
    private readonly separator: string,
    /** Whether to give the comments that look like rows, such as "#python,go". */
    private readonly withComments = false,
  ) {
    this.bySpaces = separator === SPACES;
    this.separatorCode = separator.charCodeAt(0);
  }

  /** Moves to the next row that is neither empty nor a comment. */
  nextRow(): boolean {
    const { text } = this;
    this.width = 0;
    while (this.width === 0 && this.at < text.length) {
      this.line = this.nextLine;
      this.skipSpaces();
      this.isComment = startsComment(text, this.at) && !matchesAt(NO_COMMENT, text, this.at);
      if (!this.isComment || (this.withComments && matchesAt(LIKE_A_ROW, text, this.at))) this.readCells();
      else {
        this.comments++;
        this.skipLine();
      }
      this.at++;
      this.nextLine++;
    }
    return this.width > 0;
  }

  name(index: number): Name {
    if (index >= this.width) return '';
    const start = this.starts[index];
    const end = this.ends[index];
    const first = start < end ? this.text.charCodeAt(start) : 0;
    if (first !== QUOTE && first !== 39) return nameIn(this.text, start, end);
    const cell =
      first === QUOTE
        ? this.text.slice(start + 1, end - 1).replaceAll('""', '"')
        : this.text.slice(start, end);
    return nameIn(this.bySpaces ? cell : unguardCell(cell));
  }

  private skipSpaces(): void {
    for (
      let code = this.text.charCodeAt(this.at);
      isSpace(code) && (this.bySpaces || code !== this.separatorCode);
    ) {
      code = this.text.charCodeAt(++this.at);
    }
  }

  private skipLine(): void {
    const end = this.text.indexOf('\n', this.at);
    this.at = end < 0 ? this.text.length : end;
  }

  private atLineEnd(): boolean {
    return this.at >= this.text.length || this.text.charCodeAt(this.at) === NEWLINE;
  }

  private atSeparator(code: number): boolean {
    if (this.bySpaces) return isSpace(code);
    return (
      code === this.separatorCode &&
      (this.separator.length === 1 || this.text.startsWith(this.separator, this.at))
    );
  }

  private readCells(): void {
    const { text } = this;
    for (let index = 0; !this.atLineEnd(); index++) {
      const start = this.at;
      // A comment may follow the two ends of an edge, or stand apart. In "a #b" it is a label.
      if (
        this.bySpaces &&
        index > 0 &&
        startsComment(text, start) &&
        (index > 1 || !/\w/.test(text[start + 1] ?? ''))
      ) {
        this.skipLine();
        return;
      }
      const end = text.charCodeAt(start) === QUOTE ? this.readQuoted() : this.readPlain();
      if (index <= LIMITS.vertices) {
        this.starts[index] = start;
        this.ends[index] = end;
        if (end - start > (text.charCodeAt(start) === QUOTE ? 2 : 0)) this.width = index + 1;
      }
      this.fields = index + 1;
      if (!this.atLineEnd() && !this.bySpaces) {
        this.at += this.separator.length;
        this.fields++;
      }
      this.skipSpaces();
    }
  }

  /** Moves to the separator or the line's end, and gives where the cell ends. "(0, 1)" is one label. */
  private readPlain(): number {
    const { text } = this;
    const start = this.at;
    let end = start;
    let inBrackets = text.charCodeAt(end) === 40 && (this.bySpaces || matchesAt(GRID_LABEL, text, start));
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code === NEWLINE || (!inBrackets && this.atSeparator(code))) break;
      if (code === 41) inBrackets = false;
      // "1,2 # note" has a comment, and "a,Room #2" a label.
      if (code === 35 && end < this.at && typeof nameIn(text, start, end) === 'number') {
        this.skipLine();
        break;
      }
      if (!isSpace(code)) end = this.at + 1;
    }
    return end;
  }

  private readQuoted(): number {
    const { text } = this;
    for (
      this.at++;
      text[this.at] !== '"' || text[this.at + 1] === '"';
      this.at += text[this.at] === '"' ? 2 : 1
    ) {
      if (this.at >= text.length) throw badLine(this.line, 'a quotation mark is never closed');
      if (text[this.at] === '\n') this.nextLine++;
    }
    const end = ++this.at;
    if (!this.bySpaces) this.skipSpaces();
    if (this.atLineEnd() || this.atSeparator(text.charCodeAt(this.at))) return end;
    throw badLine(this.line, 'a quoted cell goes on after its closing quotation mark');
  }
}
