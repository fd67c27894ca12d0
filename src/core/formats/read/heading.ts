import { GirthError } from '../../errors.ts';
import { formatCount, quote } from '../../text.ts';

/** What stands above the edges of a table. */
export interface Heading {
  /** How many rows of title and header to step over. */
  readonly rows: number;
  /** The columns of an edge's two ends. */
  readonly columns: readonly [number, number];
  readonly warnings: string[];
  /** Whether a header names the ends. */
  readonly isNamed?: boolean;
}

interface Row {
  readonly line: number;
  readonly cells: string[];
}

const MAX_HEADING_ROWS = 10;
const NOUN = '(?:node|vertex|id|nid|label|name)';
const ending = (words: string, ordinal: string): RegExp =>
  new RegExp(`^(?:(?:${words})${NOUN}*|${NOUN}+(?:${words}|${ordinal}))$`);
const FIRST_END = ending('source|src|from|start|tail|origin', '1|a');
const SECOND_END = ending('target|tgt|dst|dest|destination|to|end|head', '2|b');

const isNumber = (cell = ''): boolean => /^-?\d[\d.,]*(e[+-]?\d+)?$/i.test(cell);

const plain = (cell: string): string =>
  cell
    .slice(0, 40)
    .toLowerCase()
    .replace(/[\s_.-]/g, '');

function namedColumns({ cells }: Pick<Row, 'cells'>): [number, number] | undefined {
  const names = cells.map(plain);
  const columns: [number, number] = [
    names.findIndex((name) => FIRST_END.test(name)),
    names.findIndex((name) => SECOND_END.test(name)),
  ];
  return columns.includes(-1) ? undefined : columns;
}

const MAX_LEADING_COLUMNS = 2;
const PAIRS = ['u v', 'i j', 'a b', 'v w', 'row col', 'row column', 'left right', 'parent child'];

/** Two names in succession that belong together, such as u and v, or city1 and city2. */
function pairedColumns(cells: readonly string[]): [number, number] | undefined {
  const names = cells.map(plain);
  const isPair = (name: string, next = ''): boolean =>
    PAIRS.includes(`${name} ${next}`) || (/^\D+1$/.test(name) && next === `${name.slice(0, -1)}2`);
  const first = names.findIndex((name, column) => isPair(name, names[column + 1]));
  return first < 0 || first > MAX_LEADING_COLUMNS || names.some((name) => /^\D+3$/.test(name))
    ? undefined
    : [first, first + 1];
}

/** Where the ends of an edge are, by the names in a header that is known to be one. */
export const findEnds = (cells: string[]): [number, number] | undefined =>
  namedColumns({ cells }) ?? pairedColumns(cells);

/** The columns that the user gave, by number or by their names in the header. */
export function chosenColumns(columns: string, header: readonly string[]): [number, number] {
  const [left, right] = columns.split(',').map((column) => {
    const index = /^\d+$/.test(column)
      ? Number(column) - 1
      : header.findIndex((name) => plain(name) === plain(column));
    if (index >= 0) return index;
    throw new GirthError(
      'bad-file',
      `No column is named ${quote(column)}.`,
      'Give its number, counted from 1.',
      [{ label: 'Default columns', parameters: { columns: null } }],
    );
  });
  return [left, right];
}

function skipped(rows: Row[], what: string): string[] {
  if (rows.length === 0) return [];
  const [{ line, cells }] = rows;
  const where =
    rows.length === 1
      ? `Line ${formatCount(line)}`
      : `Everything from line ${formatCount(line)} to ${formatCount(rows[rows.length - 1].line)}`;
  return [`${where}, ${quote(cells.join(' ').trim())}, was skipped as ${what}.`];
}

/** The ends are the columns that the header names, or else the two after the first. */
const afterFirstColumn = (header: Row, role: string, named?: [number, number]): Heading => ({
  rows: 1,
  columns: named ?? [1, 2],
  warnings: skipped([header], `a header whose first column ${role}`),
  isNamed: named !== undefined,
});

/** pandas and R write a column of row names, and leave its header empty. */
function belowRowNames(rows: Row[]): Heading | undefined {
  const [header, ...body] = rows;
  if (body.length === 0 || header.cells.length < 3 || header.cells[0] || !body.every(({ cells }) => cells[0]))
    return undefined;
  return afterFirstColumn(header, 'names the rows');
}

const areDistinct = (rows: Row[]): boolean => new Set(rows.map(({ cells }) => cells[0])).size === rows.length;

/** R's write.table and pandas' to_string number the rows, and give that column no place in the header. */
function belowShortHeader([header, ...body]: Row[]): Heading | undefined {
  const { cells } = header;
  const isShort =
    cells.length > 1 && body.length > 0 && body.every((row) => row.cells.length === cells.length + 1);
  const isCounted =
    body.every((row, i) => Number(row.cells[0]) === Number(body[0].cells[0]) + i) &&
    Number(body[0]?.cells[0]) <= 1;
  const named = findEnds(cells);
  const isUnnamed = cells.every((cell, column) => cell === String(column) || !isNumber(cell));
  const isLater = body.some((row) =>
    row.cells.slice(1, 3).some((cell) => cells.includes(cell) && !isNumber(cell)),
  );
  // A part of a table keeps the numbers of its rows, gaps and all.
  const areNumbered =
    named && body.every(({ cells: [first, ...rest] }) => isNumber(first) && !rest.slice(0, 2).some(isNumber));
  if (
    !isShort ||
    !(isCounted || (areNumbered && areDistinct(body))) ||
    !isUnnamed ||
    isLater ||
    (!named && body.length < 3)
  )
    return undefined;
  const [left, right] = named ?? [0, 1];
  // Then the header has left out the last column, of weights.
  if (body.some((row) => /^(\{|-?\d+[.,]\d*[1-9]\d*$)/.test(row.cells[Math.max(left, right) + 1])))
    return undefined;
  return {
    rows: 1,
    columns: [left + 1, right + 1],
    warnings: skipped([header], 'a header that has no name for the first column, which numbers the rows'),
    isNamed: named !== undefined,
  };
}

const ROW_ID =
  /^((e|edge|link|row|line|arc|rec|record|pair)?(id|index|idx|no|nr|num|number|key)|edge|link|row|[#enx]|unnamed:0|)$/;
const DATA = /weight|cost|len|dist|capacity|value|label|type|time|^w$/;

/** Under `id,u,v`, the first column numbers the edges. Under `id,parent,weight` it does not. */
function afterIds([header, ...body]: Row[]): Heading | undefined {
  const { cells } = header;
  if (cells.length < 3 || body.length === 0 || !ROW_ID.test(plain(cells[0])) || !areDistinct(body))
    return undefined;
  if (body.some((row) => /\.\d*[1-9]/.test(row.cells[0]))) return undefined;
  const named = pairedColumns(cells);
  const isHeader =
    cells.every((cell) => !isNumber(cell)) &&
    !body.some((row) => row.cells.some((cell) => cell !== '' && cells.includes(cell)));
  const isOwnEnd = DATA.test(plain(cells[2])) || /parent|next|neighbo/.test(plain(cells[1]));
  if (!isHeader || named?.[0] === 0 || (!named && isOwnEnd)) return undefined;
  return afterFirstColumn(header, 'names the rows', named);
}

const WEIGHT = /^(edge)?(w|wt|weight|cost|len|length|dist|distance|capacity|time|timestamp)$/;

/** Under `weight,a,b`, the ends come after a column of numbers. */
function afterWeights([header, ...body]: Row[]): Heading | undefined {
  const { cells } = header;
  if (cells.length < 3 || body.length === 0 || !WEIGHT.test(plain(cells[0]))) return undefined;
  if (cells.some((cell) => isNumber(cell)) || !body.every((row) => isNumber(row.cells[0]))) return undefined;
  return afterFirstColumn(header, 'is no vertex', pairedColumns(cells));
}

/** A header with u and v among other names. */
function byLetters([header, ...body]: Row[]): Heading | undefined {
  const [u, v] = ['u', 'v'].map((letter) => header.cells.map(plain).indexOf(letter));
  const recurs = body.some(({ cells }) =>
    cells.some((cell) => cell === header.cells[u] || cell === header.cells[v]),
  );
  if (u < 0 || v < 0 || u + v < 2 || recurs) return undefined;
  return { rows: 1, columns: [u, v], warnings: skipped([header], 'a header'), isNamed: true };
}

/** The rows above the edges are those that were found, or that have text where these columns have numbers. */
function asChosen(rows: Row[], columns: string, found: Heading): Heading {
  const byName = columns.split(',').find((column) => !/^\d+$/.test(column));
  const at =
    byName === undefined
      ? -1
      : rows.findIndex(({ cells }) => cells.some((cell) => plain(cell) === plain(byName)));
  const header = rows[at]?.cells ?? [];
  const chosen = chosenColumns(
    columns,
    rows[at + 1]?.cells.length === header.length + 1 && found.columns[0] > 0 ? ['', ...header] : header,
  );
  if (at >= 0) return { rows: at + 1, columns: chosen, warnings: skipped(rows.slice(0, at), 'a title') };
  const own = byContent(rows, chosen);
  if (own.rows > found.rows) return own;
  const headsNumbers = rows.length > 1 && rows.every(({ cells }, row) => isNumber(cells[0]) === row > 0);
  if (found.rows > 0 || !headsNumbers) return { ...found, columns: chosen };
  return { rows: 1, columns: chosen, warnings: skipped([rows[0]], 'a header') };
}

/** A header that names the ends (source and target, from and to, …) says where they are. */
function byNames(rows: Row[]): Heading | undefined {
  const header = rows.slice(0, MAX_HEADING_ROWS).findIndex(namedColumns);
  const named = header < 0 ? undefined : namedColumns(rows[header]);
  if (named) {
    const ends = named.map((column) => rows[header].cells[column]);
    const recurs = rows.some(
      ({ cells }, row) => row !== header && named.some((column) => ends.includes(cells[column])),
    );
    // Names that come back are vertices, as in "node1 node2 / node2 node3", unless they are the usual header.
    if (!recurs || (header === 0 && /^source target$/i.test(ends.join(' ')))) {
      return {
        rows: header + 1,
        columns: named,
        // Beside node3, node1 and node2 may head a matrix.
        isNamed: !rows[header].cells.some((cell) => /^(node|vertex|id).?[3c]$/i.test(cell)),
        warnings: [
          ...skipped(rows.slice(0, header), 'a title'),
          ...skipped(recurs ? [rows[0]] : [], 'a header'),
        ],
      };
    }
  }
  return undefined;
}

/**
 * The ends are the first two columns in use. The rows at the top are no edges if they lack an end, or
 * have text where all the others have numbers.
 */
function byContent(rows: Row[], chosen?: readonly number[]): Heading {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  const inUse = Array.from({ length: width }, (_, column) => column).filter((column) =>
    rows.some(({ cells }) => cells[column]),
  );
  const [left, right = left + 1, weight = right + 1] = chosen ?? inUse;
  const endsOf = ({ cells }: Row): string[] => [cells[left], cells[right]];
  const isEdge = (row: Row): boolean => endsOf(row).every(Boolean);
  const isNumeric = (row: Row): boolean => endsOf(row).every(isNumber);
  const isWeighted = (row: Row): boolean => isEdge(row) && isNumber(row.cells[weight]);
  const firstOfAll = (test: (row: Row) => boolean): number => {
    const first = rows.findIndex(test);
    return first > 0 && first <= MAX_HEADING_ROWS && rows.slice(first).every(test) ? first : 0;
  };
  // A third column of numbers shows up a header over labels, provided that its words never come back.
  const weighted = firstOfAll(isWeighted);
  const labels = new Set(rows.slice(weighted).flatMap(endsOf));
  const isHeader = (row: Row): boolean =>
    !isEdge(row) || (Boolean(row.cells[weight]) && !endsOf(row).some((end) => labels.has(end)));
  const top = Math.max(
    firstOfAll(isNumeric),
    firstOfAll(isEdge),
    rows.slice(0, weighted).every(isHeader) ? weighted : 0,
  );
  return { rows: top, columns: [left, right], warnings: skipped(rows.slice(0, top), 'a title or a header') };
}

/** The last of the rows above the edges may be a header that puts a row number first. */
function belowTitle(rows: Row[]): Heading {
  const found = byContent(rows);
  // Above labels, the header itself passes for an edge.
  for (const top of [found.rows - 1, found.rows].filter((row) => row > 0 && row < rows.length - 1)) {
    const below = rows.slice(top);
    const inner = belowShortHeader(below) ?? belowRowNames(below) ?? afterIds(below);
    if (inner)
      return {
        ...inner,
        rows: top + 1,
        warnings: [...skipped(rows.slice(0, top), 'a title'), ...inner.warnings],
      };
  }
  return found;
}

export function findHeading(rows: Row[], columns?: string): Heading {
  if (rows.length === 0) return { rows: 0, columns: [0, 1], warnings: [] };

  const found =
    belowShortHeader(rows) ??
    byNames(rows) ??
    belowRowNames(rows) ??
    afterIds(rows) ??
    byLetters(rows) ??
    afterWeights(rows) ??
    belowTitle(rows);
  return columns ? asChosen(rows, columns, found) : found;
}
