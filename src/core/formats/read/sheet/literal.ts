// Nested lists as JSON, Python, GAP, Sage, Magma, MATLAB and Mathematica print them, in one grammar.
import { quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { type Name, nameIn } from '../names.ts';
import { badLine, cutShort } from '../reading.ts';

export interface List {
  readonly line: number;
  readonly items: Value[];
  /** The opening bracket, or `>` for the two ends of an arrow. Empty for the whole text. */
  readonly bracket: string;
  /** The name before the bracket. */
  readonly call?: string;
  /** The key of each item that has one: `key: item`, `key = item`. */
  readonly keys?: Keys;
}

type Keys = (Value | undefined)[];

export type Value = Name | List;

export const isList = (value: Value | undefined): value is List => typeof value === 'object';

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', '<': '>' };
const WORD = /(?:[^\s,;:=()[\]{}<>|'"\\↔→-]|-(?![->]))+/y;
const ARROW = /<->|<-->|-{1,2}>|--|[↔→]|\\\[(?:Und|D)irectedEdge\]/y;
const KEY_MARK = /:=|=>|<-|[:=]/y;
const COMMENT = /(?:[#%]|\/\/).*|\(\*[^*]*\*\)|\.\.\.[ \t]*\n/y;
const GENERATORS = /\([\s\d,()[\]]*\)(?=\s*,\s*[a-z])|\(\s*\[[\s\d,()]*\]\s*\)/iy;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

const withoutEscapes = (text: string): string =>
  text.replace(/\\(u[\da-f]{4}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );

/** GAP prints consecutive numbers as `[ 2 .. 5 ]`. */
function expandRange(items: Value[], count: (values: number) => void): Value[] {
  const isShort = items.length <= 3 && items.some((item) => typeof item === 'string' && item.includes('..'));
  const [, first, last] = (isShort && /^(\d+)\.\.(\d+)$/.exec(items.join(''))) || [];
  if (first === undefined) return items;
  const length = Math.max(0, Number(last) - Number(first) + 1);
  count(length);
  return Array.from({ length }, (_, i) => Number(first) + i);
}

class Parser {
  private at = 0;
  private line = 1;
  private values = 0;
  private lastKeys: Keys = [];
  /** How many square brackets are open. */
  private squares = 0;

  constructor(private readonly text: string) {}

  private readonly count = (values: number): void => {
    this.values += values;
    checkLimit('values in brackets', this.values);
  };

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private skipSpaces(): void {
    for (let code = this.text.charCodeAt(this.at); code === 32 || code === 9 || code === 160; )
      code = this.text.charCodeAt(++this.at);
  }

  /** Steps over what stands between two items, and tells whether that ends a row of a MATLAB matrix. */
  private skipGap(): boolean {
    let endsRow = false;
    for (let hasComma = false; ; ) {
      this.skipSpaces();
      const char = this.text[this.at];
      if (char === '\n') this.line++;
      if (char === '\n' || char === ',' || char === ';' || char === '|') {
        endsRow ||= char === ';' || (char === '\n' && !hasComma);
        hasComma ||= char === ',';
        this.at++;
        continue;
      }
      const comment = '#%/(.'.includes(char) ? this.match(COMMENT) : undefined;
      if (comment === undefined) return endsRow;
      this.line += comment.split('\n').length - 1;
    }
  }

  private string(mark: string): Name {
    const start = ++this.at;
    let hasEscapes = false;
    for (let char = this.text[start]; char !== mark; char = this.text[++this.at]) {
      if (char === undefined || char === '\n') throw badLine(this.line, 'a quotation mark is never closed');
      if (char !== '\\') continue;
      hasEscapes = true;
      this.at++;
    }
    const end = this.at++;
    return hasEscapes ? withoutEscapes(this.text.slice(start, end)) : nameIn(this.text, start, end);
  }

  private atom(depth: number): Value {
    this.count(1);
    const char = this.text[this.at];
    if (char === '"' || char === "'") return this.string(char);
    if (char === '[' || char === '(' || char === '{') return this.list(char, depth + 1);
    const word = this.match(WORD);
    if (word === undefined) {
      if (char === undefined) throw cutShort(this.line, 'the file ends inside a list');
      throw badLine(this.line, `${quote(char)} is out of place in this list`);
    }
    if (word === '...' || word === '…') {
      throw badLine(
        this.line,
        'the list was shortened with “...” when it was printed',
        'Save it to a file, as with numpy.savetxt, and open that.',
      );
    }
    // In GAP's generators, a comma or its absence tells one permutation from the next.
    const generators = word === 'Group' && this.match(GENERATORS);
    if (generators) {
      this.line += generators.split('\n').length - 1;
      return word + generators;
    }
    const next = this.text[this.at];
    const isCall = next in CLOSERS && /^[a-z]/i.test(word) && !this.text.startsWith('<-', this.at);
    if (!isCall) return nameIn(word);
    const list = this.list(next, depth + 1, word);
    return /^(np|numpy)\.(u?int|float|str|bool)/.test(word) ? (list.items[0] ?? '') : list;
  }

  /** An atom, or two joined by an arrow. */
  private value(depth: number): Value {
    const { line } = this;
    const left = this.atom(depth);
    this.skipSpaces();
    if (!'<-↔→\\'.includes(this.text[this.at]) || !this.match(ARROW)) return left;
    this.skipGap();
    return { line, items: [left, this.atom(depth)], bracket: '>' };
  }

  /** The records of a list nearly always have the same keys, and then share one array of them. */
  private shared(keys: Keys): Keys {
    let isSame = keys.length === this.lastKeys.length;
    for (let i = 0; isSame && i < keys.length; i++) isSame = keys[i] === this.lastKeys[i];
    if (!isSame) this.lastKeys = keys;
    return this.lastKeys;
  }

  list(bracket: string, depth: number, call?: string): List {
    checkLimit('levels of nesting', depth);
    const { line } = this;
    const closer = CLOSERS[bracket];
    const items: Value[] = [];
    const rowStarts: { index: number; line: number }[] = [];
    let keys: Keys | undefined;
    // Only the outer bracket of a matrix holds rows. In an inner one, a line break continues a long row.
    const mayHoldRows = bracket === '[' && this.squares++ === 0;
    this.at += bracket.length;
    for (let endsRow = this.skipGap(); this.text[this.at] !== closer; endsRow = this.skipGap()) {
      if (mayHoldRows && (endsRow || items.length === 0))
        rowStarts.push({ index: items.length, line: this.line });
      let item = this.value(depth);
      if (':=<'.includes(this.text[this.at]) && this.match(KEY_MARK)) {
        keys ??= [];
        keys[items.length] = item;
        this.skipGap();
        item = this.value(depth);
      }
      items.push(item);
    }
    this.at++;
    if (bracket === '[') this.squares--;
    if (keys) {
      return { line, items: items.slice(), bracket, call, keys: this.shared(keys) };
    }
    if (rowStarts.length < 2 || items.some(isList))
      return { line, items: expandRange(items, this.count).slice(), bracket, call };
    const rows = rowStarts.map(({ index, line: first }, row) => ({
      line: first,
      items: items.slice(index, rowStarts[row + 1]?.index),
      bracket,
    }));
    return { line, items: rows, bracket, call };
  }
}

/** The whole text as one list of statements. */
export const parseLiteral = (text: string): List => new Parser(text).list('', 0);
