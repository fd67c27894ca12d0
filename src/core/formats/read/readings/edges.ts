// Edge lists: an edge on each row, under any heading. Ids are labels.
import type { Fix, GirthError } from '../../../errors.ts';
import { simplify } from '../../../graph/simplify.ts';
import { formatCount, quote } from '../../../text.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { DOUBTFUL } from '../lines.ts';
import { type Name, VertexNames } from '../names.ts';
import { badLine, IGNORED_DIRECTION, question, type Reading } from '../reading.ts';
import { most } from '../scanner.ts';
import { commonest, isColumnOf, type Pair, skippedWarning } from '../sheet/heading.ts';
import {
  columnOf,
  isAllDistinct,
  isMissing,
  isNumber,
  isPieceOfList,
  isSpeltAsDecimal,
  isWhole,
  type Row,
  sheetOf,
  wholeIn,
} from '../sheet/sheet.ts';
import { SPACES } from '../sheet/table.ts';
import { attempt, FIT, isFailure, type RowReader, type Source } from './candidate.ts';
import { endColumns } from './endColumns.ts';
import { isSizes, OddRows, ONE_END } from './oddRows.ts';

const isAttributes = (cell: Name): boolean =>
  typeof cell === 'string' && (cell[0] === '{' || cell === 'None' || cell === 'null');

/** How many cells a row has before NetworkX's dictionary of attributes. */
function widthOf(cells: readonly Name[]): number {
  for (let column = 2; column < cells.length; column++) if (isAttributes(cells[column])) return column;
  return cells.length;
}

/** Reads every row, and asks about those that have not the shape of the others. */
function readRows(
  source: Source,
  columns: Pair,
  width: number,
  odd: OddRows,
): Reading & { hasData: boolean } {
  const { sheet, heading, options, text } = source;
  const [left, right] = columns;
  const body = sheet.head.slice(heading.rows);
  const header = heading.names.join();
  const isNumeric = columns.map(
    (column) => text !== undefined && isColumnOf(body, column, (cell) => isWhole(cell) || isMissing(cell)),
  );
  // A table with gaps turns a whole column of integers into "4.0".
  const decimals = columns.filter((column) =>
    columnOf(body, column).every((cell) => !isNumber(cell) || isSpeltAsDecimal(cell)),
  );
  const respelled = decimals.length === 1 && !isNumeric.includes(false) && options.labels !== 'exact';
  // KONECT's mark for a bipartite graph, each side of which is numbered from 1.
  const hasSides = text?.startsWith('% bip') ?? false;
  const widest = sheet.kind === 'table' ? Math.max(width, heading.names.length) : Infinity;

  const vertices = new VertexNames(text?.length);
  if (typeof sheet.vertices === 'object') for (const name of sheet.vertices) vertices.vertex(name);
  const vertexOf = (name: Name, side: number): number =>
    vertices.vertex(hasSides ? `${'LR'[side]}${name}` : respelled && isWhole(name) ? wholeIn(name) : name);
  const edges = new EdgeBuffer();
  // A header that names the ends needs no mention.
  const skipped =
    text === undefined ? 0 : heading.rows - Number(heading.ends !== undefined && heading.names[0] !== '');
  const warnings = skipped > 0 ? [skippedWarning(sheet.head, skipped)] : [];
  const isWord = (end: Name, side: number): boolean =>
    typeof end === 'string' && isNumeric[side] && !isWhole(end) && end !== '∞';
  const sizes = heading.rows === 0 && text !== undefined && isSizes(sheet, odd) ? body[0] : undefined;
  const lastAbove = (sizes ?? sheet.head[heading.rows - 1])?.line ?? (body[0]?.line ?? Infinity) - 1;
  let lineOfData = 0;
  for (const row of sheet.withComments?.() ?? sheet.rows(heading.rows)) {
    const { line, cells, isComment } = row;
    if (text !== undefined && line <= lastAbove) continue;
    const u = cells[left] ?? '';
    const v = cells[right] ?? '';
    const size = widthOf(cells);
    if (isComment && (size !== width || (left === 0 && isNumeric[0]))) continue;
    if (typeof u === 'string' && u === heading.names[left] && cells.join() === header && isNumeric[0])
      continue;
    let cause: string | undefined;
    if (isComment) cause = 'starts like a comment, but has the shape of an edge';
    else if (u === '' || v === '') cause = ONE_END;
    else if (text !== undefined && (isMissing(u) || isMissing(v))) cause = 'has a missing value for an end';
    else if (isWord(u, 0) || isWord(v, 1)) cause = 'has no whole number where the other rows have one';
    else if (size > widest || size + (row.padding ?? width) < width)
      cause = 'has not as many cells as the other rows';
    else if (u === heading.names[left] && v === heading.names[right]) cause = 'repeats the header';
    if (!odd.admits(row, size, cause)) continue;
    if (u === '' || v === '') {
      if (u !== v) vertexOf(u === '' ? v : u, Number(u === ''));
      continue;
    }
    odd.locate(edges.count, line);
    edges.add(vertexOf(u, 0), vertexOf(v, 1));
    if (
      !lineOfData &&
      cells.length > 2 &&
      cells.some((cell, i) => !columns.includes(i) && !/^(\{\}|None|)$/.test(`${cell}`))
    )
      lineOfData = line;
  }
  if (typeof sheet.vertices === 'number') vertices.fill(sheet.vertices);
  if (sizes) {
    vertices.fill(wholeIn(sizes.cells[0]));
    warnings.push(
      `Line ${sizes.line}, ${quote(sizes.cells.join(' '))}, was read as the numbers of vertices and edges.`,
    );
  } else if (text !== undefined) odd.examine(source, vertices.names, edges.ends);

  const used = `columns ${left + 1} and ${right + 1}`;
  if (hasSides) warnings.push('The file says “% bip”, so its columns are the two sides, labelled L and R.');
  if (/[>→]/.test(sheet.separator ?? '')) warnings.push(IGNORED_DIRECTION);
  if (lineOfData)
    warnings.push(
      `Only ${used} were read. Weights and other columns, as on line ${formatCount(lineOfData)}, were ignored.`,
    );
  let how = lineOfData || left > 0 ? `an edge list, from ${used}` : 'an edge list';
  if (sheet.call === 'DataFrame')
    how = `records of edges, from ${columns.map((i) => quote(heading.names[i] ?? '')).join(' to ')}`;
  else if (text === undefined)
    how = sheet.call === 'ndarray' ? 'an array of edges' : 'a list of edges in brackets';
  const hasData = lineOfData > 0 && width > 2;
  return {
    graph: vertices.toGraph(edges.ends),
    warnings: warnings.concat(odd.warnings),
    how,
    columns,
    hasData,
  };
}

/** What shows that the rows are no edges at all. */
function objection({ sheet, heading }: Source, width: number, { graph }: Reading): [Row, string] | undefined {
  const rows = sheet.head
    .slice(heading.rows)
    .map((row) => ({ ...row, cells: row.cells.slice(0, widthOf(row.cells)) }));
  const wide = rows.find(({ cells }) => cells.length >= Math.max(width, 3));
  if (!wide || heading.names.length > 0) return undefined;
  const isFull = ({ cells, padding = 0 }: Row): boolean =>
    cells.length <= width && cells.length + padding >= width;
  const isRagged =
    sheet.kind === 'table'
      ? !most(rows, isFull)
      : !rows.every(isFull) && rows.some(({ cells }) => cells.length > 3);
  const ends = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const extras = rows.flatMap(({ cells }) => cells.slice(2));
  const words = extras.filter((cell) => cell !== '' && !isNumber(cell));
  const areVertices = words.length > 0 && 3 * words.filter((word) => ends.has(word)).length >= words.length;
  if (areVertices && sheet.separator === SPACES && (width > 3 || !rows.every(isFull)))
    return [wide, `the labels in ${quote(wide.cells.join(' '))} seem to hold spaces`];
  if (isRagged) return [wide, 'its rows differ in length'];
  if (width < 4) return undefined;
  if (rows.length === 1) return [wide, `${quote(wide.cells.join(' '))} holds more than one edge`];
  // Contacts over time repeat too, but they are many, and their times are no vertices.
  if (rows.length > width && !extras.every((cell) => ends.has(cell))) return undefined;
  const { loops, repeats } = simplify(graph);
  return 2 * (loops + repeats) > graph.edges
    ? [wide, 'most of its edges would be loops or repeats']
    : undefined;
}

/** Spaces may be the separator after all, if the labels hold the delimiter: "Lima,Peru Oslo,Norway 5". */
function askSeparator({
  sheet: { head, separator },
  heading,
  options,
  text = '',
}: Source): GirthError | undefined {
  if (
    options.separator ||
    heading.ends ||
    !/^[,;]$/.test(separator ?? '') ||
    /"|[,;] /.test(text.slice(0, 10_000))
  )
    return undefined;
  const meet = (rows: (readonly Name[])[]): number =>
    rows.filter(([u]) => rows.some(([, v]) => u === v)).length;
  const spaced = head.map(({ cells }) => cells.join(separator).split(' '));
  const isEven = spaced.every(({ length }) => length > 1 && length === spaced[0].length);
  if (!isEven || meet(spaced) <= meet(head.map(({ cells }) => cells))) return undefined;
  return question(`Line ${head[0].line}, ${quote(spaced[0].join(' '))}, can be divided in two ways.`, [
    { label: 'Spaces divide the columns', parameters: { separator: 'space' } },
    {
      label: `“${separator}” divides the columns`,
      parameters: { separator: separator === ',' ? 'comma' : 'semicolon' },
    },
  ]);
}

const answerWith = ([u, v]: Pair): Fix => ({
  label: `The ends are in columns ${u + 1} and ${v + 1}`,
  parameters: { columns: `${u + 1},${v + 1}` },
});

function askColumns(pairs: readonly Pair[], { line, cells }: Row): GirthError | undefined {
  const cause = `Line ${line}, ${quote(cells.join(' '))}, does not show which two columns hold the ends of an edge.`;
  return pairs.length > 1 ? question(cause, pairs.map(answerWith)) : undefined;
}

/** The sizes "n m" and then 2m numbers, not two on a line, as nauty's `listg -e` prints them, become a row for each pair. */
function paired(source: Source): Source {
  const { sheet, text } = source;
  const [sizes, ...rest] = sheet.head;
  const [n, m] = sizes?.cells.length === 2 ? sizes.cells.map(wholeIn) : [];
  const isPairs = ({ cells }: Row): boolean =>
    cells.length % 2 === 0 && cells.every((end) => isWhole(end) && wholeIn(end) <= n);
  if (text === undefined || !(m > 0) || !rest.every(isPairs) || rest.every(({ cells }) => cells.length === 2))
    return source;
  function* rows(): Iterable<Row> {
    for (const row of sheet.rows())
      for (let i = 0; i < row.cells.length; i += 2) yield { ...row, cells: row.cells.slice(i, i + 2) };
  }
  let [count, lists, hasZero] = [0, 0, false];
  for (const { cells } of sheet.rows(1))
    [count, lists, hasZero] = [count + cells.length, lists + 1, hasZero || cells.includes(0)];
  // A line for each vertex, numbered from 1, is METIS.
  return count !== 2 * m || (lists === n && !hasZero)
    ? source
    : { ...source, sheet: sheetOf(rows, { kind: 'table' }) };
}

export const edges: RowReader = (given) => {
  const source = paired(given);
  const { sheet, heading, options, isChosen } = source;
  if (sheet.kind === 'keyed') return undefined;
  const base = { format: 'edges', what: 'an edge list' } as const;
  const body = sheet.head.slice(heading.rows);
  const width = commonest(body.map(({ cells }) => widthOf(cells)).filter((size) => size > 1)) ?? 2;
  const chain =
    /--|>|[→–—]/.test(sheet.separator ?? '') &&
    body.find(({ cells }) => cells.length > 2 && !cells.every(isNumber));
  if (chain) {
    const cause = `${quote(chain.cells.join(sheet.separator))} holds more than one edge`;
    const outcome = badLine(
      chain.line,
      cause,
      'Write one edge on each line, or put the whole list in graph { … }, which is DOT.',
    );
    return { ...base, fit: FIT.possible, outcome };
  }

  const isSaid = isChosen || heading.ends !== undefined;
  const piece = !isSaid && body.find(({ cells }) => cells.slice(0, 2).some(isPieceOfList));
  if (piece) {
    const cause = `${quote(piece.cells.join(' '))} is neither an edge nor a list of neighbours`;
    const anyway = {
      label: 'Take its first two cells for an edge',
      parameters: { columns: '1,2', include: DOUBTFUL },
    };
    return {
      ...base,
      fit: FIT.possible,
      outcome: badLine(piece.line, cause, 'Write each line as “a b” or “a: b c d”.', [anyway]),
    };
  }

  const pairs = endColumns(sheet, heading, width, options.columns);
  const odd = new OddRows(options, sheet.kind === 'table');
  const read = attempt(() => readRows(source, pairs[0], width, odd));
  if (isFailure(read))
    return { ...base, fit: isSaid || read.code === 'too-large' ? FIT.certain : FIT.possible, outcome: read };
  const { hasData, ...reading } = read;
  const wide = body.find(({ cells }) => cells.length >= width);
  const asked =
    askSeparator(source) ??
    odd.question(heading.rows > 0 && !heading.ends && odd.isMixed) ??
    (wide && askColumns(pairs, wide));
  const [row, cause] = (!isSaid && objection(source, width, reading)) || [];
  // Beside another reading, rows that are hardly edges are offered once, as they stand.
  const unlikely = {
    ...base,
    fit: FIT.possible,
    parameters: { format: 'edges', ...(asked && { ...answerWith(pairs[0]).parameters, include: DOUBTFUL }) },
  };
  if (row) {
    const answer = { label: 'Read as an edge list', parameters: { format: 'edges' } };
    return {
      ...unlikely,
      outcome: question(`Line ${row.line}: this is no plain edge list: ${cause}.`, [answer]),
    };
  }
  const rivals = heading.rows === 0 && pairs[0].join() !== '0,1' ? [answerWith([0, 1])] : [];
  const outcome = asked ?? { ...reading, rivals };
  if (isSaid) return { ...base, fit: FIT.certain, outcome };
  return odd.areMany
    ? { ...unlikely, outcome }
    : { ...base, fit: hasData || odd.isMixed ? FIT.likely : FIT.proved, outcome };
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
