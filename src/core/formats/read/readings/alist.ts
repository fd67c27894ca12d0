// MacKay's alist: the sizes, the largest weights, each column's weight, each row's weight, then the
// rows of each column and the columns of each row, numbered from 1 and perhaps padded with zeros.
// Over a larger field, its size follows the other two, and each entry is a pair: its place and its value.
import { type Graph, graphFromEnds, neighbours } from '../../../graph/graph.ts';
import { countOf, formatCount } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { badLine, cutShort, type Reading } from '../reading.ts';
import { most } from '../sample.ts';
import { Scanner } from '../scanner.ts';
import { isWhole, wholeIn } from '../sheet/sheet.ts';
import { NOT_BINARY } from '../sparseMatrix.ts';
import { attempt, FIT, isFailure, type RowReader } from './candidate.ts';

interface Row {
  readonly line: number;
  readonly values: number[];
}

/** The lines of whole numbers, with a look ahead. */
class Rows {
  isPaired = false;
  private readonly scanner: Scanner;
  private readonly ahead: Row[] = [];

  constructor(text: string) {
    this.scanner = new Scanner(text);
  }

  get lastLine(): number {
    return this.scanner.line;
  }

  peek(index = 0): Row | undefined {
    while (this.ahead.length <= index && this.scanner.nextLine()) {
      this.ahead.push({ line: this.scanner.line, values: this.scanner.integers('an entry') });
    }
    return this.ahead[index];
  }

  take(what: string, length: number): Row {
    const row = this.peek();
    if (!row) throw cutShort(this.lastLine, `the file ends before ${what}`);
    if (row.values.length !== length) {
      throw badLine(
        row.line,
        `${what} should be ${countOf(length, 'number')}, not ${formatCount(row.values.length)}`,
      );
    }
    this.ahead.shift();
    return row;
  }

  /** A list without its padding; nothing at the end of the file. An empty list may be a blank line. */
  list(isEmpty: boolean): Row | undefined {
    const row = this.peek();
    const values = row?.values.filter((value, i) => value > 0 && !(this.isPaired && i % 2 === 1)) ?? [];
    if (isEmpty && (!row || values.length > 0)) return { line: this.lastLine, values: [] };
    this.ahead.shift();
    return row && { line: row.line, values };
  }
}

function readColumnLists(rows: Rows, columns: number, checks: number, weights?: Row): Int32Array {
  const edges = new EdgeBuffer();
  for (let column = 0; column < columns; column++) {
    const weight = weights?.values[column];
    const list = rows.list(weight === 0);
    if (!list)
      throw cutShort(
        rows.lastLine,
        `the file ends after ${formatCount(column)} of its ${countOf(columns, 'column list')}`,
      );
    if (weight !== undefined && list.values.length !== weight) {
      throw badLine(
        list.line,
        `column ${column + 1} has weight ${weight}, but this list has ${countOf(list.values.length, 'entry', 'entries')}`,
      );
    }
    for (const check of list.values) {
      if (check > checks)
        throw badLine(list.line, `there is no row ${check}: the matrix has ${formatCount(checks)}`);
      edges.add(column, columns + check - 1);
    }
  }
  return edges.ends;
}

/** The second half repeats the first, so it serves as a check. Gives how many of its lists are there. */
function checkRowLists(rows: Rows, graph: Graph, columns: number, weights?: Row): number {
  let listed = 0;
  for (let check = 0; check < graph.vertices - columns; check++) {
    const expected = neighbours(graph, columns + check);
    if (weights && weights.values[check] !== expected.length) {
      throw badLine(
        weights.line,
        `row ${check + 1} is given weight ${weights.values[check]}, but the column lists give it ${expected.length}`,
      );
    }
    const list = rows.list(expected.length === 0);
    if (!list) continue;
    const found = Float64Array.from(list.values).sort();
    if (found.length !== expected.length || found.some((column, i) => column !== expected[i] + 1)) {
      throw badLine(list.line, `the list of row ${check + 1} disagrees with the column lists`);
    }
    listed++;
  }
  const extra = rows.peek();
  if (extra) throw badLine(extra.line, 'the matrix is complete, but the file goes on');
  return listed;
}

/** Some tables of non-binary codes give no largest weights, and only the lists of the rows. */
function readRowsOnly(rows: Rows, columns: number, checks: number): Reading {
  rows.take('the weights of the columns', columns);
  const ends = readColumnLists(rows, checks, columns, rows.take('the weights of the rows', checks));
  const extra = rows.peek();
  if (extra) throw badLine(extra.line, 'the matrix is complete, but the file goes on');
  const swapped = ends.map((v) => (v < checks ? v + columns : v - checks));
  return { graph: graphFromEnds(columns + checks, swapped, { variables: columns }), warnings: [NOT_BINARY] };
}

function readAlist(text: string): Reading {
  const rows = new Rows(text);
  const namesField = rows.peek()?.values.length === 3;
  const sizes = rows.take('the numbers of columns and rows', namesField ? 3 : 2);
  const [columns, checks] = sizes.values;
  if (columns === 0 || checks === 0)
    throw badLine(sizes.line, 'a matrix needs at least one column and one row');
  checkLimit('vertices', columns + checks);
  rows.isPaired = namesField;
  if (rows.isPaired && columns > 2 && rows.peek()?.values.length === columns)
    return readRowsOnly(rows, columns, checks);
  const [heaviest] = rows.take('the largest weights', 2).values;

  const [third, fourth] = [rows.peek(0)?.values.length ?? 0, rows.peek(1)?.values.length ?? 0];
  const hasWeights = third > heaviest || (third === columns && fourth === checks);
  const columnWeights = hasWeights ? rows.take('the weights of the columns', columns) : undefined;
  const rowWeights = hasWeights ? rows.take('the weights of the rows', checks) : undefined;
  // The header and the entries need not agree on whether the field is named.
  const [weight, first = []] = [columnWeights?.values[0], rows.peek()?.values];
  if (weight)
    rows.isPaired =
      first.filter((value) => value > 0).length > weight &&
      first.length % 2 === 0 &&
      first.length >= 2 * weight;
  const ends = readColumnLists(rows, columns, checks, columnWeights);
  const graph = graphFromEnds(columns + checks, ends, { variables: columns });
  const listed = checkRowLists(rows, graph, columns, rowWeights);

  const warnings = hasWeights
    ? []
    : ['The two lines of weights are missing, so the lists were read without them.'];
  if (rows.isPaired) warnings.push(NOT_BINARY);
  if (listed < checks) {
    warnings.push(
      `The second half has ${formatCount(listed)} of its ${countOf(checks, 'list')}. The graph was read from the first half, which is complete.`,
    );
  }
  if (columns >= checks) return { graph, warnings };
  warnings.push(
    `The smaller side comes first, so its ${formatCount(columns)} nodes were taken as the checks.`,
  );
  const swapped = ends.map((v) => (v < columns ? v + checks : v - columns));
  return { graph: graphFromEnds(columns + checks, swapped, { variables: checks }), warnings };
}

/** Whether the first lines are those of an alist, whole or damaged. */
function hasShape([sizes, heaviest = [], ...rest]: number[][]): boolean {
  if (rest.length === 0 || sizes.includes(0)) return false;
  if (sizes.length === 3 && sizes[0] > 3 && heaviest.length === sizes[0])
    return rest[0].length === sizes[1] && sizes[0] !== sizes[1];
  if ((sizes.length !== 2 && sizes.length !== 3) || heaviest.length !== 2) return false;
  const fits = (side: number): boolean =>
    rest[side]?.length === sizes[side] && rest[side].reduce((a, b) => Math.max(a, b)) === heaviest[side];
  if (fits(0) && fits(1) && rest.length >= Math.min(2 + sizes[0], 100)) return true;
  // Damaged, or without its weights: two pairs, then longer lines.
  return (
    rest[0].length > 3 ||
    (rest[0].length === 3 && heaviest[0] >= 3 && rest.length > 2 && most(rest, (row) => row.length > 2))
  );
}

export const alist: RowReader = ({ sheet: { head, kind }, text, isChosen }) => {
  if (text === undefined || kind !== 'table') return undefined;
  const isMeant =
    most(head, ({ cells }) => cells.every(isWhole)) && hasShape(head.map(({ cells }) => cells.map(wholeIn)));
  if (!isMeant && !isChosen) return undefined;
  const outcome = attempt(() => readAlist(text));
  const base = { format: 'alist', what: 'an alist' } as const;
  if (isFailure(outcome)) return { ...base, fit: FIT.likely, outcome };
  const { vertices, variables = 0 } = outcome.graph;
  const how = `the alist of a ${formatCount(vertices - variables)} × ${formatCount(variables)} parity-check matrix`;
  return { ...base, fit: FIT.certain, outcome: { ...outcome, how } };
};
