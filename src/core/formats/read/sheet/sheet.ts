// A file as rows of cells, whether it came as a table, as lists in brackets or as an array.
import type { Name } from '../names.ts';
import { SAMPLE_LINES, toNumber } from '../scanner.ts';

export interface Row {
  readonly line: number;
  /** Up to the last that is not empty. */
  readonly cells: readonly Name[];
  /** How many blank lines stand before it. */
  readonly blanks: number;
  /** How many empty cells end it. */
  readonly padding?: number;
  readonly isComment?: boolean;
}

export interface SheetTraits {
  /** In a keyed sheet each row was written as `vertex: neighbours`. */
  readonly kind: 'table' | 'keyed' | 'literal';
  /** The function that wraps a literal, such as `Digraph`. */
  readonly call?: string;
  /** The vertices that it declares: their number, or their names. */
  readonly vertices?: number | readonly Name[];
  /** What divides the cells of a table. */
  readonly separator?: string;
  /** A table's rows, and among them the comments that look like rows. */
  readonly withComments?: () => Iterable<Row>;
}

export interface Sheet extends SheetTraits {
  /** The first rows, by which most readings rule themselves out. */
  readonly head: readonly Row[];
  /** Whether the head is all there is. */
  readonly isWhole: boolean;
  /** A long sheet is split afresh each time, so that a reading needs no more memory than its graph. */
  rows(skipped?: number): Iterable<Row>;
}

const MAX_HEAD_CELLS = 1_000_000;
const MIN_HEAD_ROWS = 4;

export function sheetOf(source: () => Iterable<Row>, traits: SheetTraits): Sheet {
  const head: Row[] = [];
  let isWhole = true;
  let cells = 0;
  for (const row of source()) {
    isWhole = head.length < SAMPLE_LINES && (cells < MAX_HEAD_CELLS || head.length < MIN_HEAD_ROWS);
    if (!isWhole) break;
    head.push(row);
    cells += row.cells.length;
  }
  function* rows(skipped = 0): Iterable<Row> {
    let index = 0;
    for (const row of isWhole ? head : source()) if (index++ >= skipped) yield row;
  }
  return { ...traits, head, isWhole, rows };
}

const WORDS = new Map(Object.entries({ true: 1, false: 0 }));

/** East Asian keyboards type digits at full width. */
const narrow = (cell: string): string => (/[０-９]/.test(cell) ? cell.normalize('NFKC') : cell);

/** NaN for a cell that is no number. A decimal comma and a truth value count as numbers. */
export function numberIn(cell: Name | undefined): number {
  if (typeof cell === 'number') return cell;
  if (!cell) return Number.NaN;
  const value = toNumber(narrow(cell).replace(',', '.'));
  return Number.isNaN(value) ? (WORDS.get(cell.toLowerCase()) ?? value) : value;
}

export const isNumber = (cell: Name | undefined): boolean => !Number.isNaN(numberIn(cell));

/** A whole number of at least 0, however it is spelt (`4`, `04`, `4.0e+00`), or else −1. */
export function wholeIn(cell: Name | undefined): number {
  if (typeof cell === 'number') return cell;
  const value = cell && /^[+\d０-９]/.test(cell) ? Number(narrow(cell)) : -1;
  return Number.isSafeInteger(value) ? value : -1;
}

export const isWhole = (cell: Name | undefined): boolean => wholeIn(cell) >= 0;

/** A whole number as a table of floats writes it, `4.0` or `4.0e+00`. A gap makes pandas write a column so. */
export const isSpeltAsDecimal = (cell: Name): boolean =>
  typeof cell === 'string' && /^\+?\d+(\.0*|(\.\d+)?e\+?\d+)$/i.test(cell) && isWhole(cell);

/** The number that such a cell stands for. Any other cell is itself. */
export const withoutPoint = (cell: Name): Name => (isSpeltAsDecimal(cell) ? wholeIn(cell) : cell);

const MISSING = new Set(['NA', 'N/A', 'n/a', '#N/A', 'NaN', 'nan', 'NULL', 'null', 'None']);

/** What programs write for a missing value. */
export const isMissing = (cell: Name): boolean =>
  typeof cell === 'string' && cell.length < 5 && MISSING.has(cell);

/** Whether the cells are 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(cells: readonly Name[]): boolean {
  const first = wholeIn(cells[0]);
  return (first === 0 || first === 1) && cells.every((cell, i) => wholeIn(cell) === first + i);
}

/** What stands for nothing: a zero block, a missing edge, or the padding of a short list. */
export const isBlank = (cell: Name | undefined): boolean =>
  typeof cell !== 'number' && /^([-–—−.*∞·]|--|nan|na|n\/a|none|null|inf|x|)$/i.test(cell ?? '');

/** A bracket that opens and does not close, or an arrow: the separator has cut a list. */
export const isPieceOfList = (cell: Name): boolean =>
  /^\{[^}]*$|(^|\s)\[[^\]]*$|^\([^)]*$|\S <?->\s/.test(String(cell));

export const isAllDistinct = (cells: readonly Name[]): boolean => new Set(cells).size === cells.length;

export const columnOf = (rows: readonly Row[], column: number): Name[] =>
  rows.map(({ cells }) => cells[column] ?? '');
