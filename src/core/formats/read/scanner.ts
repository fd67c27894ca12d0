import type { GirthError } from '../../errors.ts';
import { formatCount, quote } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { badLine } from './reading.ts';

export const SAMPLE_LINES = 200;

/** The first lines that are neither blank nor comments, from which a format and a layout are guessed. */
export function sampleLines(text: string, longest: number): string[] {
  const scanner = new Scanner(text);
  const lines: string[] = [];
  while (lines.length < SAMPLE_LINES && scanner.nextLine())
    lines.push(scanner.rest().slice(0, longest).trim());
  return lines;
}

export const most = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  2 * items.filter(test).length > items.length;

export const isSpace = (code: number): boolean => code === 32 || code === 9 || code === 0xa0 || code === 12;

/** Spreadsheets put commas and semicolons between numbers. */
const isGap = (code: number): boolean => isSpace(code) || code === 44 || code === 59;

/** `#`, `%` and `//`. */
export function startsComment(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 35 || code === 37 || (code === 47 && text.charCodeAt(at + 1) === 47);
}

/** Walks a text by lines and words without splitting it, so that its memory does not grow with the file. */
export class Scanner {
  /** The current line's number, from 1. */
  line = 0;
  private at = 0;
  private end = -1;

  constructor(private readonly text: string) {}

  /** Moves to the next line that is neither blank nor a comment. */
  nextLine(): boolean {
    while (this.end + 1 < this.text.length) {
      this.at = this.end + 1;
      const end = this.text.indexOf('\n', this.at);
      this.end = end < 0 ? this.text.length : end;
      this.line++;
      if (this.hasWord()) return true;
    }
    this.at = this.end;
    return false;
  }

  /** Whether the line holds more than a comment. */
  hasWord(): boolean {
    while (this.at < this.end && isGap(this.text.charCodeAt(this.at))) this.at++;
    return this.at < this.end && !startsComment(this.text, this.at);
  }

  /** Whether a space or a tab starts the line, of which nothing has been read. */
  isIndented(): boolean {
    return isSpace(this.text.charCodeAt(this.at - 1));
  }

  /** What is left of the line. */
  rest(): string {
    return this.text.slice(this.at, this.end);
  }

  /** The next word of the line, without its quotes if it has them; empty at the line's end. */
  word(): string {
    if (!this.hasWord()) return '';
    const start = this.at;
    if (this.text[start] === '"') {
      const close = this.text.indexOf('"', start + 1);
      if (close < 0 || close > this.end) throw this.error('a quotation mark is never closed');
      this.at = close + 1;
      return this.text.slice(start + 1, close);
    }
    while (this.at < this.end && !isGap(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }

  number(what: string): number {
    const word = this.word();
    const value = toNumber(word);
    if (Number.isNaN(value))
      throw this.error(`expected ${what}, not ${word ? quote(word) : 'the end of the line'}`);
    return value;
  }

  integer(what: string, min = 0, max = Number.MAX_SAFE_INTEGER): number {
    const value = this.number(what);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range =
      max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${formatCount(max)}`;
    throw this.error(`${what} must be a whole number ${range}, not ${value}`);
  }

  /** The rest of the line. No row of ours is longer than the most vertices. */
  integers(what: string, min = 0, max = Number.MAX_SAFE_INTEGER): number[] {
    const values: number[] = [];
    while (this.hasWord()) checkLimit('vertices', values.push(this.integer(what, min, max)));
    return values;
  }

  error(cause: string, suggestion?: string): GirthError {
    return badLine(this.line, cause, suggestion);
  }
}

/** NaN for a word that is no number. Takes the minus signs that a copy from a paper brings. */
export function toNumber(word: string): number {
  if (word === '') return Number.NaN;
  const value = Number(word);
  return Number.isNaN(value) ? Number(word.replace(/^[−–]/, '-').replace(/inf$/i, 'Infinity')) : value;
}
