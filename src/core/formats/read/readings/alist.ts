// MacKay's alist, a stream of numbers: the sizes, the largest weights, each column's weight, each row's weight, then
// the rows of each column and the columns of each row, numbered from 1 and perhaps padded with zeros.
// Over a larger field, its size follows the other two, and each entry is a pair: its place and its value.
import type { GirthError } from '../../../errors.ts';
import { degree, type Graph, neighbours } from '../../../graph/graph.ts';
import { countOf, formatCount } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { COLUMNS_FIRST } from '../../list.ts';
import { badLine, cutShort, question, type Reading, type ReadOptions } from '../reading.ts';
import { most, Scanner } from '../scanner.ts';
import { isWhole, wholeIn } from '../sheet/sheet.ts';
import { asCode, isTransposed, SparseMatrix } from '../sparseMatrix.ts';
import { attempt, FIT, isFailure, type RowReader } from './candidate.ts';

interface Layout {
  readonly namesField: boolean;
  readonly isPaired: boolean;
  /** Some tables of non-binary codes give no largest weights, and only the lists of the rows. */
  readonly isRowsOnly?: boolean;
  readonly lacksWeights?: boolean;
}

class Stream {
  /** The first list that is not a line of its own. If the file proves damaged, that is where. */
  misfit?: GirthError;
  private readonly scanner: Scanner;
  private values: number[] = [];
  private at = 0;

  constructor(text: string) {
    this.scanner = new Scanner(text);
  }

  get line(): number {
    return this.scanner.line;
  }

  hasMore(): boolean {
    if (this.at === this.values.length && this.scanner.nextLine())
      [this.values, this.at] = [this.scanner.integers('an entry'), 0];
    return this.at < this.values.length;
  }

  next(what = 'an entry'): number {
    if (!this.hasMore()) throw cutShort(this.line, `the file ends within ${what}`);
    return this.values[this.at++];
  }

  take(count: number, what: string): number[] {
    return Array.from({ length: count }, () => this.next(what));
  }

  /** The places in a list, without its padding. With no weight it is a line. Nothing if the file ends first. */
  list(weight: number | undefined, isPaired: boolean): number[] | undefined {
    const places: number[] = [];
    let line = 0;
    while (places.length < (weight ?? 1) || (weight === undefined && this.at < this.values.length)) {
      if (!this.hasMore()) return undefined;
      const place = this.next();
      if (isPaired) this.next();
      if (place > 0 && places.push(place) === 1) line = this.line;
    }
    while (!isPaired && this.values[this.at] === 0) this.at++;
    if (line > 0 && (line < this.line || this.values[this.at] > 0))
      this.misfit ??= badLine(line, `this list should have ${countOf(places.length, 'entry', 'entries')}`);
    return places;
  }
}

/** The matrix that the first half lists, a column at a time. */
function readColumns(stream: Stream, matrix: SparseMatrix, weights: number[], isPaired: boolean): void {
  for (let column = 0; column < matrix.columns; column++) {
    const list = stream.list(weights[column], isPaired);
    if (!list) {
      const cause = `the file ends after ${formatCount(column)} of its ${countOf(matrix.columns, 'column list')}`;
      throw cutShort(stream.line, cause);
    }
    for (const row of list) {
      if (row > matrix.rows)
        throw badLine(stream.line, `there is no row ${row}: the matrix has ${formatCount(matrix.rows)}`);
      matrix.add(row - 1, column);
    }
  }
}

/** The second half repeats the first, so it serves as a check. Gives how many of its lists are there. */
function checkRows(stream: Stream, graph: Graph, weights: number[], isPaired: boolean): number {
  const { vertices, variables = 0 } = graph;
  let listed = 0;
  for (let row = 0; row < vertices - variables; row++) {
    const expected = neighbours(graph, variables + row);
    if ((weights[row] ?? expected.length) !== expected.length) {
      const cause = `row ${row + 1} is given weight ${weights[row]}, but the column lists give it ${expected.length}`;
      throw badLine(stream.line, cause);
    }
    const list = stream.list(expected.length, isPaired);
    if (!list) continue;
    if (
      Float64Array.from(list)
        .sort()
        .some((column, i) => column !== expected[i] + 1)
    )
      throw badLine(stream.line, `the list of row ${row + 1} disagrees with the column lists`);
    listed++;
  }
  return listed;
}

/** The values of the entries may follow the lists, by one side or by both. Gives whether any is not 1. */
function readValues(stream: Stream, entries: number): boolean {
  let [line, count, top] = [0, 0, 0];
  while (stream.hasMore()) {
    const value = stream.next();
    if (value > 0 && count++ === 0) line = stream.line;
    top = Math.max(top, value);
  }
  if (count === 0 || count === entries || count === 2 * entries) return top > 1;
  stream.misfit = undefined;
  throw question(`Line ${formatCount(line)}: the matrix is complete, but the file goes on.`, [
    { label: 'Leave out the rest', parameters: { skip: `${line}-` } },
  ]);
}

interface Parsed {
  readonly matrix: SparseMatrix;
  readonly reading: Reading;
  /** Both halves are there, and agree with all the weights. */
  readonly isProved: boolean;
}

const largest = (weights: readonly number[]): number => weights.reduce((a, b) => Math.max(a, b), 0);

function parse(stream: Stream, { namesField, isPaired, isRowsOnly, lacksWeights }: Layout): Parsed {
  const [columns, rows, field = 2] = stream.take(namesField ? 3 : 2, 'the sizes');
  if (columns === 0 || rows === 0) throw badLine(stream.line, 'a matrix needs a column and a row');
  checkLimit('vertices', columns + rows);
  const maxima = stream.take(isRowsOnly ? 0 : 2, 'the largest weights');
  const [byColumn, byRow] = [columns, rows].map((count) =>
    stream.take(lacksWeights ? 0 : count, 'the weights'),
  );
  const listed = isRowsOnly ? new SparseMatrix(columns, rows) : new SparseMatrix(rows, columns);
  readColumns(stream, listed, isRowsOnly ? byRow : byColumn, isPaired);
  const matrix = isRowsOnly ? listed.transposed() : listed;
  const reading = asCode(matrix);
  if (isRowsOnly && byColumn.some((weight, column) => weight !== degree(reading.graph, column)))
    throw badLine(stream.line, 'the lists of the rows disagree with the weights of the columns');
  const checked = isRowsOnly ? rows : checkRows(stream, reading.graph, byRow, isPaired);
  matrix.hasWeights = readValues(stream, matrix.entries.count) || isPaired || field > 2;
  if (lacksWeights)
    reading.warnings.push('The two lines of weights are missing, so each line was read as a list.');
  if (checked < rows) {
    reading.warnings.push(
      `The second half has ${formatCount(checked)} of its ${countOf(rows, 'list')}. The graph was read from the first half, which is complete.`,
    );
  }
  const isWithin = !lacksWeights && largest(byColumn) <= maxima[0] && largest(byRow) <= maxima[1];
  return { matrix, reading, isProved: isWithin && checked === rows && matrix.entries.count > 3 };
}

/** The layouts that the first lines allow, the likeliest first. */
function layoutsOf([sizes, heaviest = [], third = [], fourth = []]: number[][]): Layout[] {
  const namesField = sizes.length === 3;
  const hasMaxima = sizes.length <= 3 && heaviest.length === 2;
  const hasWeights = third.length > heaviest[0] || (third.length === sizes[0] && fourth.length === sizes[1]);
  const rowsOnly = { namesField: true, isPaired: true, isRowsOnly: true };
  return [
    ...(namesField && !hasMaxima ? [rowsOnly] : []),
    ...(hasMaxima && !hasWeights ? [{ namesField, isPaired: namesField, lacksWeights: true }] : []),
    ...[namesField, !namesField].map((isPaired) => ({ namesField, isPaired })),
    ...(sizes.length > 3 ? [{ namesField: true, isPaired: true }] : []),
  ];
}

/** By the first layout that explains every number. The complaint is that of the likeliest. */
function parseAny(text: string, lines: number[][], isWrapped: boolean): Parsed {
  let complaint: GirthError | undefined;
  for (const layout of layoutsOf(lines)) {
    if (isWrapped && layout.lacksWeights) continue;
    const stream = new Stream(text);
    const parsed = attempt(() => parse(stream, layout));
    if (!isFailure(parsed)) return parsed;
    complaint ??= (!isWrapped && lines[0].length <= 3 && stream.misfit) || parsed;
  }
  throw complaint;
}

function finish({ matrix, reading }: Parsed, text: string, { first }: ReadOptions): Reading {
  const stated = first ?? (text.slice(-100).includes(COLUMNS_FIRST) ? 'columns' : undefined);
  const isTurned = isTransposed(matrix, 'columns', stated);
  const isAsRead = !isTurned && !matrix.hasWeights;
  const { graph, how } = isAsRead ? reading : asCode(isTurned ? matrix.transposed() : matrix);
  return {
    graph,
    warnings: reading.warnings,
    how: `the alist of ${how}${isTurned ? ', with its rows first' : ''}`,
  };
}

/** Whether the first numbers could be the sizes, the largest weights and then weights, wherever the lines break. */
function startsLikeOne(numbers: number[]): boolean {
  return [2, 3].some((start) => {
    const weights = numbers.slice(start + 2, start + 2 + numbers[0]);
    return numbers[start] <= numbers[1] && weights.every((weight) => weight <= numbers[start]);
  });
}

/** Fewer columns and rows may have weights that agree by chance. */
const MIN_WEIGHTS = 8;

/** Whether the weights reach their stated maxima and have equal sums. That marks an alist even if its lists are damaged. */
function weightsAgree(text: string): boolean {
  const stream = new Stream(text);
  const [columns, rows, ...maxima] = stream.take(4, 'the sizes');
  if (columns + rows < MIN_WEIGHTS || columns + rows > text.length) return false;
  const sides = [columns, rows].map((count) => stream.take(count, 'the weights'));
  const [byColumn, byRow] = sides.map((weights) => weights.reduce((a, b) => a + b, 0));
  return (
    byColumn === byRow &&
    sides.every((weights, side) => largest(weights) === maxima[side] && maxima[side] > 1)
  );
}

/** Whether the first lines are those of an alist, whole or damaged. */
function hasShape([sizes, heaviest = [], ...rest]: number[][]): boolean {
  if (rest.length === 0 || sizes.includes(0)) return false;
  if (sizes.length === 3 && sizes[0] > 3 && heaviest.length === sizes[0])
    return rest[0].length === sizes[1] && sizes[0] !== sizes[1];
  if ((sizes.length !== 2 && sizes.length !== 3) || heaviest.length !== 2) return false;
  const fits = (side: number): boolean =>
    rest[side]?.length === sizes[side] && largest(rest[side]) === heaviest[side];
  if (fits(0) && fits(1) && rest.length >= Math.min(2 + sizes[0], 100)) return true;
  // Damaged, or without its weights: two pairs, then longer lines.
  return (
    rest[0].length > 3 ||
    (rest[0].length === 3 && heaviest[0] >= 3 && rest.length > 2 && most(rest, (row) => row.length > 2))
  );
}

export const alist: RowReader = ({ sheet: { head, kind }, text, options, isChosen }) => {
  if (text === undefined || kind !== 'table') return undefined;
  const lines = head.map(({ cells }) => cells.map(wholeIn));
  const isNumeric = most(head, ({ cells }) => cells.every(isWhole));
  const isMeant = isChosen || (isNumeric && hasShape(lines));
  if (!isMeant && !(isNumeric && startsLikeOne(lines.flat()))) return undefined;
  const isWrapped = isNumeric && !hasShape(lines) && attempt(() => weightsAgree(text)) === true;
  const parsed = attempt(() => parseAny(text, lines, isWrapped));
  if (!isMeant && !isWrapped && (isFailure(parsed) || !parsed.isProved)) return undefined;
  const base = { format: 'alist', what: 'an alist' } as const;
  if (isFailure(parsed)) return { ...base, fit: isWrapped ? FIT.proved : FIT.likely, outcome: parsed };
  return { ...base, fit: FIT.certain, outcome: attempt(() => finish(parsed, text, options)) };
};
