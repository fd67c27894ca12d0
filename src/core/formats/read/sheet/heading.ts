// The title and the header above the rows of a table, and what the header's names mean.

import { quote } from '../../../text.ts';
import { covers, type Span } from '../lines.ts';
import type { Name } from '../names.ts';
import {
  columnOf,
  isAllDistinct,
  isBlank,
  isCounting,
  isNumber,
  isWhole,
  type Row,
  type Sheet,
} from './sheet.ts';

export type Pair = readonly [number, number];

export interface Heading {
  /** How many rows at the top are words that never come back. Any of them could be a title. */
  readonly titles: number;
  /** How many rows at the top the file proves to be no edges. */
  readonly rows: number;
  /** The header's names, each above its column. */
  readonly names: readonly string[];
  /** The columns that the header gives to the two ends of an edge. */
  readonly ends?: Pair;
}

const MAX_HEADING_ROWS = 10;
const NOUN = '(?:node|vertex|id|nid|label|name)';
const ending = (words: string): RegExp => new RegExp(`^(?:(?:${words})${NOUN}*|${NOUN}+(?:${words}))$`);
const FIRST_END = ending('source|src|from|start|tail|origin');
const SECOND_END = ending('target|tgt|dst|dest|destination|to|end|head');
const PAIRS = /^(u v|v w|i j|a b|rows? col(umn)?s?|left right|parent child|(\D+)1 \3(2)|(\w{2,})a \5b)$/;

export const plain = (cell: Name): string =>
  String(cell)
    .slice(0, 40)
    .toLowerCase()
    .replace(/[\s_.-]/g, '');

/** Where a header puts the ends: under source and target or the like, or under a pair such as city1 and city2. */
export function findEnds(cells: readonly Name[]): Pair | undefined {
  const names = cells.slice(0, 100).map(plain);
  const find = (pattern: RegExp): number => names.findIndex((name) => pattern.test(name));
  const first = names.findIndex((name, column) => PAIRS.test(`${name} ${names[column + 1]}`));
  // Beside node3 or c, the names head a matrix.
  const isPair = first < 3 && !names.some((name) => /^\D+3$|^c$/.test(name));
  const found: Pair[] = [
    [find(FIRST_END), find(SECOND_END)],
    [find(/^u$/), find(/^v$/)],
    [isPair ? first : -1, first + 1],
  ];
  return found.find((pair) => !pair.includes(-1));
}

/** Labels that look alike have one pattern: r1 and r20, or a and b. */
export const patternOf = (name: Name): string =>
  String(name)
    .replace(/\d+/g, '0')
    .replace(/^\p{L}$/u, 'a');

/** The value that comes up most often. Of two, the later, since what is odd tends to stand at the top. */
export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const highest = Math.max(...counts.values());
  return values.findLast((value) => counts.get(value) === highest) as Value;
}

/** Whether three quarters of a column's filled cells, or two of three, pass the test. */
export function isColumnOf(rows: readonly Row[], column: number, test: (cell: Name) => boolean): boolean {
  const cells = columnOf(rows, column).filter((cell) => cell !== '');
  const passed = cells.filter(test).length;
  return passed > 0 && (4 * passed >= 3 * cells.length || (passed === 2 && cells.length === 3));
}

const isWord = (cell: Name | undefined): boolean => !isNumber(cell) && (!isBlank(cell) || cell === 'x');

/** pandas calls its columns 0, 1, … */
export const numbersColumns = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every((cell, column) => cell === column);

function isTitle({ cells }: Row, below: readonly Row[]): boolean {
  const words = cells.filter((cell) => isWord(cell) && /\p{L}/u.test(String(cell)));
  // A row of numbers with one bad cell is damage.
  if (cells.length > 2 * words.length && cells.length >= below[0].cells.length) return false;
  const later = new Set(below.flatMap((row) => row.cells));
  return words.some((word) => !later.has(word));
}

/** Names for the ends that come back, or that look like the labels below, are vertices: "node1 node2 / node2 node3". */
function namesEnds({ cells }: Row, below: readonly Row[]): boolean {
  const ends = findEnds(cells);
  if (!ends) return false;
  const patterns = ends.map((column) => patternOf(cells[column]));
  const isRepeat = (row: Row): boolean => row.cells.join() === cells.join() && patterns[0] !== patterns[1];
  const isAlike = (row: Row): boolean =>
    ends.some((column) => patterns.includes(patternOf(row.cells[column])));
  if (patterns.map(plain).join() === 'source,target') return true;
  return (
    below.length > 0 && !cells.slice(1).some(isNumber) && below.every((row) => isRepeat(row) || !isAlike(row))
  );
}

/** Whether the rows below show that this one is no edge. */
function isAbove(row: Row, below: readonly Row[]): boolean {
  const { cells } = row;
  const filled = cells.filter((cell) => cell !== '');
  const body = below.slice(Math.min(below.length >> 1, MAX_HEADING_ROWS));
  const columns = (body.at(-1)?.cells ?? []).slice(0, 20).map((_, column) => column);
  if (cells[0] === '' && cells.length > 2 && body.every((each) => each.cells[0] !== '')) return true;
  if (numbersColumns(row))
    return below.length > 1 && below.every((each) => each.cells.slice(0, 2).every(isWord));
  if (filled.length === 1 && isWhole(filled[0])) return row.line <= 2;
  const isUsed = (cell: Name): boolean => below.some((each) => each.cells.includes(cell));
  if (filled.slice(0, 2).some(isUsed) && filled.slice(0, 2).every(isWord)) return false;
  if (filled.length === 1) return !body.some((each) => patternOf(each.cells[0]) === patternOf(filled[0]));
  // Words stand where the other rows have numbers, and no number is where an end would be.
  const numeric = columns.filter((column) => isColumnOf(body, column, isNumber));
  const hasNumber = cells.slice(0, 2).some(isNumber) && cells.length <= columns.length;
  return !hasNumber && isWord(cells[0]) && numeric.some((column) => isWord(cells[column]));
}

/** R's write.table and pandas' to_string number the rows, and give that column no place in the header. */
function headerOver(body: readonly Row[], cells: readonly Name[]): Pick<Heading, 'names' | 'ends'> {
  const names = cells.map(String);
  const ends = findEnds(names);
  const ids = columnOf(body, 0);
  const isShort = body.length > 0 && body.every((row) => row.cells.length === cells.length + 1);
  const last = Math.max(...(ends ?? [1])) + 1;
  const isWeight = (cell: Name): boolean => /^(\{|-?\d+[.,]\d*[1-9]\d*$)/.test(String(cell));
  if (!isShort || !isAllDistinct(ids) || !ids.every(isNumber) || columnOf(body, last).some(isWeight))
    return { names, ends };
  // Otherwise it is the last column, of weights, that may have no name.
  if (!isCounting(ids) && !isColumnOf(body, last, isWord)) return { names: [] };
  return { names: ['', ...names], ends: ends && [ends[0] + 1, ends[1] + 1] };
}

/** `kept` lines are edges, whatever they look like. `chosen` are the columns that the user gave. */
export function findHeading({ head, kind, call }: Sheet, kept: readonly Span[], chosen = ''): Heading {
  if (call === 'DataFrame')
    return { titles: 0, rows: 1, names: head[0].cells.map(String), ends: findEnds(head[0].cells) };
  if (kind === 'literal' && !(head[0] && namesEnds(head[0], head.slice(1))))
    return { titles: 0, rows: 0, names: [] };
  const leading = (test: (row: Row, below: readonly Row[]) => boolean): number => {
    const end = head.findIndex(
      (row, i) =>
        i >= Math.min(MAX_HEADING_ROWS, head.length - 1) ||
        covers(kept, row.line) ||
        !test(row, head.slice(i + 1)),
    );
    return Math.max(end, 0);
  };
  const byName = chosen.split(',').find((column) => /\D/.test(column));
  const isHeader = (row: Row, below: readonly Row[]): boolean =>
    byName ? row.cells.map(plain).includes(plain(byName)) : namesEnds(row, below);
  const at = leading((row, below) => !isHeader(row, below));
  const isNamed =
    (at === 0 ? head.length > 0 : at < head.length - 1) &&
    !covers(kept, head[at].line) &&
    isHeader(head[at], head.slice(at + 1));
  // Names far down, under rows that are no title, start a second section.
  const titles = leading(isTitle);
  const proved = leading(isAbove);
  const rows = isNamed && (byName || at <= Math.max(titles, proved)) ? at + 1 : proved;
  const body = head.slice(rows);
  const width = commonest(body.map(({ cells }) => cells.length));
  const header =
    isNamed && rows === at + 1
      ? head[at]
      : head.slice(0, rows).findLast(({ cells }) => cells.length > 1 && cells.length >= width - 1);
  return { titles, rows, ...(header ? headerOver(body, header.cells) : { names: [] }) };
}

export function skippedWarning(head: readonly Row[], count: number): string {
  const [{ line, cells }] = head;
  const where = count > 1 ? `Everything from line ${line} to ${head[count - 1].line}` : `Line ${line}`;
  return `${where}, ${quote(cells.join(' ').trim())}, was skipped as a title or a header.`;
}
