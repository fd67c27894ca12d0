// The entries of a matrix, each as its row, its column and perhaps its value: Matrix Market without its banner.
import { countOf, quote } from '../../../text.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { badLine, cutShort, labelsFromOne, type Reading } from '../reading.ts';
import { plain } from '../sheet/heading.ts';
import { columnOf, isNumber, isWhole, numberIn, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';
import { asCode, readMatrix, SparseMatrix, storedMatrix } from '../sparseMatrix.ts';
import { attempt, type Candidate, FIT, type RowReader, type Source } from './candidate.ts';

const isEntry = ({ cells }: Row): boolean =>
  isWhole(cells[0]) &&
  isWhole(cells[1]) &&
  (cells.length === 2 || (cells.length === 3 && isNumber(cells[2])));

/** The indices count from 1, unless one is 0. Without `size`, the matrix ends at its last entry. */
function collect(
  rows: () => Iterable<Row>,
  size?: readonly number[],
): { matrix: SparseMatrix; base: number; count: number } {
  const indices = new EdgeBuffer();
  const values: number[] = [];
  let [base, height, width] = [1, 0, 0];
  for (const row of rows()) {
    if (!isEntry(row))
      throw badLine(
        row.line,
        `expected a row, a column and perhaps a value, not ${quote(row.cells.join(' '))}`,
      );
    const [r, c] = [wholeIn(row.cells[0]), wholeIn(row.cells[1])];
    checkLimit('vertices', Math.max(r, c));
    if (r === 0 || c === 0) base = 0;
    [height, width] = [Math.max(height, r), Math.max(width, c)];
    if (size && (height >= size[0] + base || width >= size[1] + base))
      throw badLine(row.line, `this entry is outside the ${size[0]} × ${size[1]} matrix`);
    indices.add(r, c);
    values.push(row.cells.length > 2 ? numberIn(row.cells[2]) : 1);
  }
  const matrix = new SparseMatrix(size?.[0] ?? height + 1 - base, size?.[1] ?? width + 1 - base);
  const { ends } = indices;
  values.forEach((value, i) => void matrix.add(ends[2 * i] - base, ends[2 * i + 1] - base, value));
  return { matrix, base, count: values.length };
}

const labelsFor = (matrix: SparseMatrix, base: number) =>
  base ? { labels: labelsFromOne(matrix.rows) } : {};

const found = (fit: Candidate['fit'], reading: Reading): Candidate => ({
  format: 'entries',
  what: `the entries of ${reading.graph.variables === undefined ? 'an adjacency' : 'a parity-check'} matrix`,
  fit,
  outcome: { ...reading, how: `the entries of ${reading.how}`, columns: [0, 1] },
});

/** Whether the first row could be `rows columns entries`. Above triples, it must count them. */
function hasSizes({ head: [{ cells }, ...rest], isWhole: isAll }: Sheet): boolean {
  if (cells.length !== 3 || !cells.every(isWhole) || rest.length === 0 || !rest.every(isEntry)) return false;
  const [rows, columns, promised] = cells.map(wholeIn);
  if (rest.some((row) => wholeIn(row.cells[0]) > rows || wholeIn(row.cells[1]) > columns)) return false;
  if (rest.every((row) => row.cells.length === 2)) return rows > 0 && columns > 0 && promised >= rest.length;
  return isAll
    ? promised === rest.length && promised > 1
    : promised > rest.length && promised <= LIMITS.edges;
}

/** Under its sizes, a square matrix is a graph, as in Matrix Market. */
function underSizes({ sheet, options, isChosen }: Source): Candidate | undefined {
  const [{ line, cells }, ...rest] = sheet.head;
  const [rows, columns, promised] = cells.map(wholeIn);
  const isPairs = rest.every((row) => row.cells.length === 2);
  const base = { format: 'entries', what: 'the entries of a matrix' } as const;
  const refusal = attempt(() => checkLimit('vertices', Math.max(rows, columns)));
  if (refusal) return { ...base, fit: FIT.proved, outcome: refusal };
  const { matrix, base: first, count } = collect(() => sheet.rows(1), [rows, columns]);
  if (count !== promised) {
    const outcome = cutShort(
      line,
      `the size line promises ${countOf(promised, 'entry', 'entries')}, and ${count} follow`,
    );
    return (isPairs && count > 2) || isChosen ? { ...base, fit: FIT.likely, outcome } : undefined;
  }
  return found(
    FIT.proved,
    storedMatrix(matrix, options.as === 'code' || !matrix.isStrictTriangle, options, first),
  );
}

/** Whether every row and every column has an entry, and none has two in one place. */
function isFull({ rows, columns, entries }: SparseMatrix): boolean {
  const { ends, count } = entries;
  if (count < Math.max(rows, columns)) return false;
  const isUsed = new Uint8Array(rows + columns);
  for (let i = 0; i < ends.length; i += 2) isUsed[ends[i]] = isUsed[rows + ends[i + 1]] = 1;
  const places = Float64Array.from(
    { length: count },
    (_, i) => ends[2 * i] * columns + ends[2 * i + 1],
  ).sort();
  return !isUsed.includes(0) && places.every((place, i) => place !== places[i + 1]);
}

const LONGEST_UNASKED = 3_000_000;

/** Whether a long list is worth going through to rule out a matrix: one column counts up, and the other starts with it. */
function isWorthAPass({ sheet: { head, isWhole: isAll }, text }: Source): boolean {
  if (isAll) return true;
  if (text === undefined || text.length > LONGEST_UNASKED) return false;
  const counts = (numbers: number[]): boolean =>
    numbers.every((number, i) => [0, 1].includes(number - (numbers[i - 1] ?? 0)));
  const [rows, columns] = [0, 1].map((column) => columnOf(head, column).map(wholeIn));
  if (counts(rows)) return new RegExp(`^[ \\t"]*\\d+[ \\t,;"]+${rows[0]}\\b`, 'm').test(text);
  return counts(columns) && new RegExp(`^[ \\t"]*${columns[0]}\\b`, 'm').test(text);
}

const ROW_NAME = /^(rows?|check|cn|paritycheck|item|movie)(node|id|idx|index)?s?$/;
const COLUMN_NAME = /^(col|column|variable|var|vn|bit|user)(node|id|idx|index)?s?$/;

/** Under names such as `row,col` or `variable,check`, each column numbers a side of its own, unless they are one graph's. */
function underSideNames({ sheet, heading, options, isChosen }: Source): Candidate | undefined {
  const sides = [ROW_NAME, COLUMN_NAME].map((side) =>
    heading.names.findIndex((name) => side.test(plain(name))),
  );
  if (sides.includes(-1) || options.as === 'graph') return undefined;
  const value = heading.names.findIndex((name) => /^(val|value|data|entry)$/.test(plain(name)));
  function* rows(): Iterable<Row> {
    for (const row of sheet.rows(heading.rows))
      yield {
        ...row,
        cells: (value < 0 ? sides : [...sides, value]).map((column) => row.cells[column] ?? ''),
      };
  }
  const { matrix } = collect(rows);
  const isGraph = matrix.isSquare && matrix.isSymmetric && !matrix.hasDiagonal;
  if (isGraph && !isChosen && options.as !== 'code') return undefined;
  const candidate = found(FIT.certain, asCode(matrix));
  return {
    ...candidate,
    outcome: { ...(candidate.outcome as Reading), columns: [sides[0], sides[1]] },
    parameters: { as: 'code' },
    mustAsk: true,
  };
}

export const entries: RowReader = (source) => {
  const { sheet, options, isChosen } = source;
  const { head } = sheet;
  if (sheet.kind === 'keyed' || head.length === 0) return undefined;
  const sized = hasSizes(sheet) && underSizes(source);
  if (sized) return sized;

  const named = underSideNames(source);
  if (named) return named;

  const isAsked = isChosen || options.as === 'code';
  const top = isAsked && head.length > 1 && !head[0].cells.some(isNumber) ? 1 : 0;
  const body = head.slice(top);
  const isBinary = body.every(({ cells }) => cells.length === 2 || numberIn(cells[2]) === 1);
  if (!isChosen && !body.every(isEntry)) return undefined;
  if (!isAsked && !(isBinary && isWorthAPass(source))) return undefined;
  const { matrix, base } = collect(() => sheet.rows(top));
  if (isChosen && options.as !== 'code') {
    const size = Math.max(matrix.rows, matrix.columns);
    const square = collect(() => sheet.rows(top), [size, size]).matrix;
    const isGraph = options.as === 'graph' || (square.isSymmetric && !square.hasDiagonal);
    return found(
      FIT.certain,
      isGraph ? readMatrix(square, { as: 'graph' }, labelsFor(square, base)) : asCode(matrix),
    );
  }
  const isCode = isFull(matrix) && matrix.columns > 2 && !(matrix.isSymmetric && !matrix.hasDiagonal);
  if (isAsked)
    return found(isCode && (isBinary || body.length > 4) ? FIT.certain : FIT.possible, asCode(matrix));
  const isPairs = body.every(({ cells }) => cells.length === 2);
  const isDense = matrix.entries.count >= 1.5 * Math.max(matrix.rows, matrix.columns);
  if (!isCode || !isDense || (matrix.isSquare && !matrix.hasDiagonal)) return undefined;
  return {
    ...found(isPairs ? FIT.proved : FIT.likely, asCode(matrix)),
    parameters: { as: 'code' },
    mustAsk: true,
  };
};
