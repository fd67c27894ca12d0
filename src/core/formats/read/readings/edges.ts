// An edge list competes like any other reading. With more than two columns it is the weakest.
import type { GirthError } from '../../../errors.ts';
import type { Graph } from '../../../graph/graph.ts';
import { simplify } from '../../../graph/simplify.ts';
import { quote } from '../../../text.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { type EdgeTable, readEdgeList } from '../edgeList.ts';
import { chosenColumns, findEnds } from '../heading.ts';
import { labelWarnings } from '../labelWarnings.ts';
import { type Name, nameIn, VertexNames } from '../names.ts';
import { badLine } from '../reading.ts';
import { columnOf, isAllDistinct, isNumber, isWhole, type Row, wholeIn } from '../sheet/sheet.ts';
import { SPACES } from '../table.ts';
import {
  attempt,
  type Candidate,
  FIT,
  type Fit,
  isFailure,
  type RowReader,
  type Source,
} from './candidate.ts';

const isAttributes = (cell: Name): boolean => /^(\{|None$|null$)/.test(String(cell));

/** The cells of a row up to NetworkX's dictionary of attributes. */
function withoutAttributes(row: Row): Row {
  const end = row.cells.findIndex((cell, column) => column > 1 && isAttributes(cell));
  return end < 0 ? row : { ...row, cells: row.cells.slice(0, end) };
}

/** Pairs in brackets, records, or the rows of an array. */
function readRows({ sheet, options }: Source): EdgeTable {
  const hasHeader = sheet.call === 'DataFrame';
  const header = hasHeader ? sheet.head[0].cells.map(String) : [];
  const named = options.columns ? chosenColumns(options.columns, header) : findEnds(header);
  const [left, right] = named ?? [0, 1];
  const vertices = new VertexNames();
  const edges = new EdgeBuffer();
  if (typeof sheet.vertices === 'object') for (const name of sheet.vertices) vertices.vertex(name);
  let hasExtra = false;
  for (const { line, cells } of sheet.rows(Number(hasHeader))) {
    if ((cells[left] ?? '') === '' || (cells[right] ?? '') === '')
      throw badLine(line, `an edge needs two ends, and ${quote(cells.join(', '))} does not give them`);
    edges.add(vertices.vertex(cells[left]), vertices.vertex(cells[right]));
    hasExtra ||= cells.some((cell, i) => i !== left && i !== right && cell !== '{}' && cell !== 'None');
  }
  if (typeof sheet.vertices === 'number') vertices.fill(sheet.vertices);
  const warnings = hasExtra
    ? [`Only items ${left + 1} and ${right + 1} of each edge were read. Weights and other data were ignored.`]
    : [];
  const words = vertices.names.filter((name) => typeof name === 'string');
  if (words.length > 0 && 4 * words.length < vertices.names.length)
    warnings.push(`${quote(words[0])} was read as a vertex, though most others are plain numbers.`);
  return {
    graph: vertices.toGraph(edges.ends),
    warnings: warnings.concat(labelWarnings(vertices)),
    how: hasHeader
      ? `records of edges, from ${quote(header[left])} to ${quote(header[right])}`
      : sheet.call === 'ndarray'
        ? 'an array of edges'
        : 'a list of edges in brackets',
    columns: [left, right],
    sample: sheet.head.slice(Number(hasHeader)),
    isNamed: named !== undefined,
    hasExtra,
  };
}

const doubt = ({ line }: Row, cause: string, suggestion: string): GirthError =>
  badLine(line, `this is no plain edge list: ${cause}`, suggestion);

const SAY_WHICH = 'Set format to say what the file is, or columns to say where the ends of an edge are.';

function isMostlyDropped(graph: Graph): boolean {
  const { loops, repeats } = simplify(graph);
  return 2 * (loops + repeats) > graph.edges;
}

/** Why the other columns are unlikely to be an edge's data, if they are. */
function doubtOfExtras(rows: Row[], { graph, separator }: EdgeTable): GirthError | undefined {
  const widths = rows.map(({ cells }) => cells.length);
  const widest = Math.max(...widths);
  const wide = rows[widths.indexOf(widest)];
  const isRagged = Math.min(...widths) < widest;
  const ends = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const extras = rows.flatMap(({ cells }) => cells.slice(2)).filter((cell) => cell !== '');
  const words = extras.filter((cell) => !isNumber(cell));
  const areVertices = words.length > 0 && 3 * words.filter((word) => ends.has(word)).length >= words.length;
  if (areVertices && rows.length > 1 && isAllDistinct(columnOf(rows, 0)))
    return doubt(wide, 'the other columns hold vertices too', SAY_WHICH);
  if (areVertices && separator === SPACES && (isRagged || widest > 3)) {
    return doubt(
      wide,
      `the labels in ${quote(wide.cells.join(' '))} seem to hold spaces`,
      'Separate the two ends by a tab or a comma, or put each label in quotation marks.',
    );
  }
  if (widest < 4 || ![...ends].every(isNumber)) return undefined;
  if (isRagged && extras.every(isWhole)) return doubt(wide, 'its rows differ in length', SAY_WHICH);
  // Contacts over time repeat too, but they are many, and their times are no vertices.
  const isLikeMatrix = rows.length <= widest || extras.every((cell) => ends.has(cell));
  if (isLikeMatrix && isMostlyDropped(graph))
    return doubt(wide, 'most of its edges would be loops or repeats', SAY_WHICH);
  return undefined;
}

/** Such as "2 5 6" or "0 - 3": a row of a matrix or a list, which the separator did not divide. */
const isRunOfNumbers = (cell: Name): boolean => /^[-−\d][-−\d,; ]* [-−\d]+[,;]?$/.test(String(cell));

function judge(table: EdgeTable): { fit: Fit; doubt?: GirthError } {
  const { sample, isNamed, hasExtra, separator = '' } = table;
  const rows = sample.map(withoutAttributes);
  if (isNamed) return { fit: FIT.certain };
  const run = rows.find(({ cells }) => cells.slice(0, 2).some(isRunOfNumbers));
  if (run) return { fit: FIT.possible, doubt: doubt(run, 'one of its labels is several numbers', SAY_WHICH) };
  const piece = rows.find(({ cells }) =>
    cells.slice(0, 2).some((cell) => /^[[{][^\]}]*$|^\([^)]*$|\S <?->\s/.test(String(cell))),
  );
  if (piece)
    return { fit: FIT.possible, doubt: doubt(piece, 'one of its labels is a piece of a list', SAY_WHICH) };
  const hasOnlyAttributes =
    sample.some(({ cells }) => cells.length > 2) && rows.every(({ cells }) => cells.length === 2);
  const isDrawn = /[-–—→:]/.test(separator) && !rows.some(({ cells }) => cells.includes('-'));
  if (!hasExtra || hasOnlyAttributes || isDrawn) return { fit: FIT.pairs };
  const found = rows.length > 0 ? doubtOfExtras(rows, table) : undefined;
  return { fit: found ? FIT.possible : FIT.likely, doubt: found };
}

export const edges: RowReader = (source) => {
  const { text, options, isChosen, sheet } = source;
  const base = { format: 'edges', what: 'an edge list' } as const;
  if (text === undefined && sheet.kind === 'keyed') return undefined;
  const table = attempt(() => (text === undefined ? readRows(source) : readEdgeList(text, options.columns)));
  if (isFailure(table)) {
    const isNamed = /^source target$/i.test(sheet.head[0]?.cells.slice(0, 2).join(' ') ?? '');
    return { ...base, fit: isNamed ? FIT.certain : FIT.possible, outcome: table };
  }
  const { graph, warnings, how, columns } = table;
  const { fit, doubt: reason } = isChosen ? { fit: FIT.certain, doubt: undefined } : judge(table);
  return { ...base, fit, outcome: { graph, warnings, how, columns }, doubt: reason };
};

function inLaterColumns(text: string, what: string, fit: Fit): Candidate {
  const { graph, warnings, how, columns } = readEdgeList(text, '2,3');
  return {
    format: 'edges',
    what,
    parameters: { columns: '2,3' },
    fit,
    outcome: { graph, warnings, how, columns },
  };
}

/** Under no header that says so, a first column that counts the rows may number the edges, or be one of their ends. */
export const numberedEdges: RowReader = ({ sheet, text }) => {
  const head = sheet.head.slice(/\d$/.test(String(sheet.head[0]?.cells[0])) ? 0 : 1);
  if (text === undefined || head.length < 3 || head.some(({ cells }) => cells.length < 3)) return undefined;
  const [ids, left, right] = [0, 1, 2].map((column) => columnOf(head, column));
  // An id may be written e1, e2, …
  const numbers = ids.map((id) => nameIn(String(id).replace(/^e(dge)?_?/i, '')));
  const isConsecutive = numbers.every(
    (number, row) => isWhole(number) && wholeIn(number) === wholeIn(numbers[0]) + row,
  );
  const isText = !left.some(isNumber) && !right.some(isNumber);
  if (!isConsecutive || left.some((end, row) => end === right[row])) return undefined;
  if (!isText && !(left.every(isWhole) && right.every(isWhole))) return undefined;
  const lefts = new Set(left);
  const meets = right.some((end) => lefts.has(end));
  // The first two columns would give a loop, or only stars, where the next two give a graph.
  const isApart = !ids.some((id) => lefts.has(id)) && (head.length > 5 || !isWhole(ids[0]));
  const isBetter = meets && (isApart || ids.some((id, row) => id === left[row]));
  const fit = isText && meets ? FIT.proved : isBetter ? FIT.likely : FIT.possible;
  return inLaterColumns(text, 'numbered edges, in columns 2 and 3', fit);
};

const sharedBy = (column: readonly Name[], other: readonly Name[]): number =>
  new Set(column.filter((cell) => other.includes(cell))).size;

/** Under no header, weights may come first: then the next two columns have more vertices in common. */
export const weightsFirst: RowReader = ({ sheet: { head, isWhole: isShort }, text }) => {
  if (text === undefined || head.length < 3 || head.some(({ cells }) => cells.length !== 3)) return undefined;
  const [weights, left, right] = [0, 1, 2].map((column) => columnOf(head, column));
  const isFraction = (cell: Name): boolean => isNumber(cell) && !isWhole(cell);
  if (!weights.every(isNumber) || left.some(isFraction) || right.some(isFraction)) return undefined;
  if (left.some((end, row) => end === right[row])) return undefined;
  const hasFractions = weights.some((cell) => isFraction(cell) && /\./.test(String(cell)));
  // The top of a long file of whole numbers says too little.
  if (!hasFractions && !(isShort && sharedBy(left, right) > 2 * Math.max(1, sharedBy(weights, left))))
    return undefined;
  return inLaterColumns(
    text,
    'weights, then edges in columns 2 and 3',
    hasFractions ? FIT.likely : FIT.possible,
  );
};

/** The first ends in one row and the second ends in the other, as PyTorch Geometric's edge_index. */
export const twoRows: RowReader = ({ sheet, isChosen }) => {
  const [first, second, third] = sheet.head;
  const width = first?.cells.length;
  if (!second || third || second.cells.length !== width || sheet.kind === 'keyed')
    throw badLine((third ?? second ?? first)?.line ?? 1, 'expected two rows of equal length');
  const all = first.cells.concat(second.cells);
  const isClean =
    first.cells.every((end, i) => end !== second.cells[i]) && (all.every(isWhole) || !all.some(isNumber));
  if (!isChosen && sheet.call !== 'tensor' && (width < 3 || !isClean)) return undefined;
  const vertices = new VertexNames();
  const list = new EdgeBuffer();
  for (let i = 0; i < width; i++) list.add(vertices.vertex(first.cells[i]), vertices.vertex(second.cells[i]));
  const what = 'two rows that hold the ends of the edges';
  const fit =
    sheet.call === 'tensor' ? FIT.certain : width > 3 && !isAllDistinct(all) ? FIT.likely : FIT.possible;
  return {
    format: 'ends',
    what,
    fit,
    outcome: { graph: vertices.toGraph(list.ends), warnings: [], how: what },
  };
};
