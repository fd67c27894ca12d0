// A matrix with every entry written out, perhaps under its size, and perhaps with names on its axes.
import { edgeEnds } from '../../../graph/graph.ts';
import { countOf, formatCount, quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { type Name, VertexNames } from '../names.ts';
import { badLine, cutShort, type Reading } from '../reading.ts';
import { most } from '../scanner.ts';
import {
  columnOf,
  isAllDistinct,
  isBlank,
  isCounting,
  isNumber,
  isWhole,
  numberIn,
  type Row,
  type Sheet,
  wholeIn,
} from '../sheet/sheet.ts';
import { asGraph, readMatrix, SparseMatrix } from '../sparseMatrix.ts';
import {
  attempt,
  type Candidate,
  FIT,
  type Fit,
  isFailure,
  type RowReader,
  type Source,
} from './candidate.ts';

// One triangle of an adjacency matrix, in rows that grow from one entry or shrink to one.

const MIN_ROWS = 4;
const bitsOf = ({ cells }: Row): string => cells.join('');

/** The diagonal is there if it is all zeros, unless a line of the size above the rows says otherwise. */
const triangle: RowReader = ({ sheet }) => {
  const [size] = sheet.head[0].cells;
  const hasSize =
    sheet.head[0].cells.length === 1 && typeof size === 'number' && /[2-9]|^1[01]$/.test(String(size));
  const head = sheet.head.slice(Number(hasSize)).map(bitsOf);
  const step = head.length >= MIN_ROWS ? head[1].length - head[0].length : 0;
  const fits = (row: string, i: number): boolean =>
    /^[01]+$/.test(row) && row.length === head[0].length + i * step;
  if (Math.abs(step) !== 1 || !head.every(fits)) return undefined;
  const rows = Array.from(sheet.rows(Number(hasSize)), bitsOf);
  const isLower = step > 0;
  if (!rows.every(fits) || rows[isLower ? 0 : rows.length - 1].length > 1) return undefined;
  const hasDiagonal = hasSize ? size === rows.length : rows.every((row) => row.at(isLower ? -1 : 0) === '0');
  const shift = hasDiagonal ? 0 : 1;
  if (hasSize && size !== rows.length + shift) return undefined;

  const matrix = new SparseMatrix(rows.length + shift, rows.length + shift);
  rows.forEach((row, i) => {
    for (let j = row.indexOf('1'); j >= 0; j = row.indexOf('1', j + 1))
      matrix.add(isLower ? i + shift : i, isLower ? j : i + shift + j);
  });
  return {
    format: 'matrix',
    what: 'one triangle of an adjacency matrix',
    fit: FIT.proved,
    outcome: asGraph(matrix),
  };
};

interface Layout {
  /** The numbers on a line above the matrix. */
  readonly sizes?: readonly number[];
  /** The names of the columns. */
  readonly header?: readonly Name[];
  readonly hasRowNames: boolean;
}

interface Body {
  readonly matrix: SparseMatrix;
  readonly rowNames: Name[];
  /** Whether `-`, NaN or nothing stands for a zero, but for the diagonal of an adjacency matrix. */
  readonly hasBlanks: boolean;
  readonly hasMinusOne: boolean;
  /** Whether every row sums to 0. */
  readonly isBalanced: boolean;
}

/** A row of zeros and ones with nothing between them, as textbooks print a parity-check matrix. */
const isPacked = ({ cells }: Row): boolean => cells.length === 1 && /^[01]{3,}$/.test(String(cells[0]));
const isBit = (cell: Name): boolean => numberIn(cell) === 0 || numberIn(cell) === 1;
const topOf = ({ sizes, header }: Layout): number => Number(sizes !== undefined || header !== undefined);

function entriesOf(row: Row, { hasRowNames }: Layout): readonly Name[] {
  if (hasRowNames) return row.cells.slice(1);
  if (!isPacked(row)) return row.cells;
  checkLimit('vertices', String(row.cells[0]).length);
  return Array.from(String(row.cells[0]), Number);
}

function readBody(sheet: Sheet, layout: Layout, isChosen: boolean): Body {
  const { header, hasRowNames } = layout;
  const matrix = new SparseMatrix(0, header?.length ?? 0);
  const rowNames: Name[] = [];
  // A spreadsheet may leave its zeros out.
  const mayEndEarly = header && hasRowNames && sheet.head.some(({ cells }) => cells.includes(''));
  /** On the diagonal, and off it. */
  const blanks = [0, 0];
  let [hasMinusOne, isBalanced] = [false, true];
  for (const row of sheet.rows(topOf(layout))) {
    const entries = entriesOf(row, layout);
    matrix.columns ||= entries.length;
    if (mayEndEarly ? entries.length > matrix.columns : entries.length !== matrix.columns)
      throw badLine(
        row.line,
        `this row has ${countOf(entries.length, 'entry', 'entries')}, not ${formatCount(matrix.columns)}`,
      );
    checkLimit('vertices', matrix.columns + matrix.rows + 1);
    let sum = 0;
    for (let column = 0; column < entries.length; column++) {
      const cell = entries[column];
      if (cell === 0) continue;
      const value = numberIn(cell);
      if (Number.isFinite(value)) matrix.add(matrix.rows, column, value);
      else if (isBlank(cell) || !Number.isNaN(value)) blanks[column === matrix.rows ? 0 : 1]++;
      else throw badLine(row.line, `expected an entry, not ${quote(String(cell))}`);
      if (cell === 'x' || cell === 'X' || cell === '*')
        throw badLine(row.line, `${quote(cell)} could be a one or a zero`);
      hasMinusOne ||= value === -1;
      sum += value;
    }
    isBalanced &&= Math.abs(sum) < 1e-9;
    if (hasRowNames) rowNames.push(row.cells[0]);
    if (++matrix.rows > matrix.columns && matrix.hasWeights && !isChosen)
      throw badLine(row.line, 'a matrix with weights has no more rows than columns');
  }
  const hasBlanks =
    blanks[1] > 0 || (blanks[0] > 0 && !matrix.isExactlySymmetric && (matrix.hasWeights || !matrix.isSquare));
  return { matrix, rowNames, hasBlanks, hasMinusOne, isBalanced };
}

function* layoutsOf({ head, kind, call }: Sheet): Iterable<Layout> {
  const [{ cells: first }, ...rest] = head;
  // An array of numbers has no names.
  const areNames = (cells: readonly Name[]): boolean =>
    isAllDistinct(cells) &&
    !cells.includes('') &&
    (cells.length > 2 || !cells.every(isBit)) &&
    (kind === 'table' || call === 'DataFrame' || !cells.every(isNumber));
  if (call !== 'DataFrame') yield { hasRowNames: false };
  if (rest.length === 0) return;
  if (first.length <= (rest[0].cells.length > 3 ? 3 : 2) && first.every(isWhole))
    yield { sizes: first.map(wholeIn), hasRowNames: false };
  if (areNames(columnOf(rest, 0))) {
    // R leaves out the corner, and others leave it empty or put a word there.
    const widest = Math.max(...rest.map(({ cells }) => cells.length));
    const header = widest > first.length ? first : first.slice(1);
    // Under a number in the corner, the first column holds names only if they are those of the first row.
    const isEntries =
      header !== first &&
      isNumber(first[0]) &&
      header.some((name, i) => name !== (rest[i]?.cells[0] ?? name));
    if (areNames(header) && !isEntries) yield { header, hasRowNames: true };
  }
  if (areNames(first)) yield { header: first, hasRowNames: false };
  const names = columnOf(head, 0);
  if (areNames(names) && (isCounting(names) || !names.some(isNumber))) yield { hasRowNames: true };
}

function checkSizes({ sizes }: Layout, { rows, columns, entries, size }: SparseMatrix, line: number): void {
  if (!sizes) return;
  const [a, b = a, ones = entries.count] = sizes;
  if (ones !== entries.count) throw badLine(line, 'this is not the size of the matrix');
  const countsEdges = a === rows && a === columns && (b === entries.count || 2 * b === entries.count);
  if ((a === rows && b === columns) || (a === columns && b === rows) || countsEdges) return;
  throw cutShort(line, `the size is given as ${sizes.join(' × ')}, but the matrix is ${size}`);
}

/** The columns in the order of the rows, if both axes have the same names. */
function aligned({ matrix, rowNames }: Body, header: readonly Name[]): SparseMatrix | undefined {
  const rowOf = new Map(rowNames.map((name, row) => [name, row]));
  if (!matrix.isSquare || header.length !== rowOf.size || !header.every((name) => rowOf.has(name)))
    return undefined;
  if (header.every((name, column) => name === rowNames[column])) return matrix;
  const moved = new SparseMatrix(matrix.rows, matrix.columns);
  const { ends } = matrix.entries;
  for (let i = 0; i < ends.length; i += 2) moved.add(ends[i], rowOf.get(header[ends[i + 1]]) as number);
  moved.hasWeights = matrix.hasWeights;
  return moved;
}

function withNames(reading: Reading, names: readonly Name[]): Reading {
  if (
    reading.graph.variables !== undefined ||
    names.length !== reading.graph.vertices ||
    !isAllDistinct(names)
  )
    return reading;
  const vertices = new VertexNames();
  for (const name of names) vertices.vertex(name);
  return { ...reading, graph: vertices.toGraph(edgeEnds(reading.graph)) };
}

/** A Laplacian's diagonal holds degrees, not loops. */
function withoutDiagonal({ rows, entries: { ends } }: SparseMatrix): SparseMatrix {
  const matrix = new SparseMatrix(rows, rows);
  for (let i = 0; i < ends.length; i += 2) if (ends[i] !== ends[i + 1]) matrix.add(ends[i], ends[i + 1]);
  return matrix;
}

function fitOf(
  { hasBlanks, hasMinusOne }: Body,
  matrix: SparseMatrix,
  layout: Layout,
  isNamedAlike: boolean,
): Fit | undefined {
  const { rows, columns, hasWeights, hasDiagonal, isSquare, entries } = matrix;
  const isDressed = layout.header !== undefined || layout.hasRowNames;
  const isAdjacency = isSquare && matrix.isExactlySymmetric && !hasDiagonal;
  if (
    isNamedAlike &&
    rows > 1 &&
    (isAdjacency || (rows > 2 && !(hasWeights && layout.header?.every(isNumber))))
  )
    return FIT.certain;
  if (layout.sizes && !hasBlanks && (!hasWeights || isAdjacency)) return FIT.proved;
  if (columns < 3)
    return isAdjacency && !hasWeights && !isDressed && entries.count > 0 ? FIT.proved : undefined;
  if (hasMinusOne) return isAdjacency ? FIT.likely : undefined;
  if (isAdjacency) return layout.header ? FIT.certain : FIT.proved;
  if (!hasWeights && !hasBlanks) {
    if (isDressed && columns < 4) return FIT.possible;
    return rows > (columns > 3 ? 1 : 2) ? FIT.proved : FIT.likely;
  }
  if (isSquare && rows > 3 && !hasBlanks && !isDressed && (!hasDiagonal || matrix.isExactlySymmetric))
    return FIT.proved;
  // A code over a larger field is mostly zeros.
  if (3 * entries.count > 2 * rows * columns) return undefined;
  return columns > 4 && !hasBlanks ? FIT.likely : FIT.possible;
}

function candidateFor({ sheet, options, isChosen }: Source, layout: Layout): Candidate | undefined {
  const body = readBody(sheet, layout, isChosen);
  checkSizes(layout, body.matrix, sheet.head[0].line);
  const { header = [], hasRowNames } = layout;
  const alike = layout.header && aligned(body, layout.header);
  const isLaplacian =
    body.isBalanced && body.hasMinusOne && body.matrix.hasDiagonal && body.matrix.isExactlySymmetric;
  const matrix = isLaplacian ? withoutDiagonal(body.matrix) : (alike ?? body.matrix);
  const fit = isLaplacian ? FIT.proved : fitOf(body, matrix, layout, alike !== undefined);
  if (fit === undefined && !isChosen) return undefined;

  // The same words on both axes make a graph, even a directed one. Rows and columns that are only counted do not.
  const isGraph = alike !== undefined && !isCounting(header) && options.as !== 'code';
  const reading = isGraph ? asGraph(matrix) : attempt(() => readMatrix(matrix, options));
  const base = { format: 'matrix', fit: fit ?? FIT.possible } as const;
  if (isFailure(reading)) return { ...base, what: 'a matrix', outcome: reading };
  if (body.hasBlanks)
    reading.warnings.push('Entries that are empty or no numbers, such as NaN, were read as 0.');
  const isGeneric = header.every((name) => /^[VX]\d+$/.test(String(name)));
  const names = hasRowNames && (alike || isGeneric || !isCounting(body.rowNames)) ? body.rowNames : header;
  const axes = [...(hasRowNames ? ['rows'] : []), ...(layout.header ? ['columns'] : [])].join(' and ');
  const how = `${isLaplacian ? `a ${matrix.size} Laplacian matrix` : reading.how}${axes && `, with names for its ${axes}`}`;
  const what =
    reading.graph.variables === undefined
      ? 'an adjacency matrix'
      : `a parity-check matrix${matrix.hasWeights ? ' over a larger field' : ''}`;
  return { ...base, what, outcome: { ...withNames(reading, names), how } };
}

export const fullMatrix: RowReader = (source) => {
  const { sheet, isChosen } = source;
  if (sheet.kind === 'keyed' || sheet.head.length === 0) return undefined;
  const tried = Array.from(layoutsOf(sheet), (layout) => attempt(() => candidateFor(source, layout)));
  const standing = tried.filter((found): found is Candidate => found !== undefined && !isFailure(found));
  const best = triangle(source) ?? standing.sort((a, b) => b.fit - a.fit)[0];
  if (best) return best;
  // One damaged line must be reported, and not turn the file into an edge list.
  const isRow = (row: Row): boolean =>
    isPacked(row) || (row.cells.length > 3 && row.cells.slice(1).every(isBit));
  const isMeant = sheet.head.length > 1 && most(sheet.head, isRow);
  // The complaint is that of the layout which the first line suggests.
  const [bare, dressed = bare] = tried.filter(isFailure);
  const outcome = isPacked(sheet.head[0]) || sheet.head[0].cells.every(isBit) ? bare : dressed;
  return outcome && (isMeant || isChosen)
    ? { format: 'matrix', what: 'a matrix', fit: FIT.likely, outcome }
    : undefined;
};
