// Neighbour lists in which each row starts with its vertex.

import { degree } from '../../../graph/graph.ts';
import { quote } from '../../../text.ts';
import { covers, spansIn, withSpans } from '../lines.ts';
import { type Name, VertexNames } from '../names.ts';
import { badLine, question, type Reading } from '../reading.ts';
import { most } from '../scanner.ts';
import { patternOf } from '../sheet/heading.ts';
import {
  columnOf,
  isAllDistinct,
  isBlank,
  isNumber,
  isPieceOfList,
  isWhole,
  type Row,
  wholeIn,
} from '../sheet/sheet.ts';
import { ListedArcs } from './arcs.ts';
import { type Candidate, FIT, type Fit, parses, type RowReader, type Source } from './candidate.ts';

/** A table with gaps turns whole numbers into "4.0". */
const plain = (cell: Name): Name =>
  typeof cell === 'string' && /^\d+\.0*(e\+\d+)?$|^\d\.\d+e\+\d+$/.test(cell) && isWhole(cell)
    ? wholeIn(cell)
    : cell;

interface Lists {
  readonly vertices: VertexNames;
  readonly arcs: ListedArcs;
  /** Whether every neighbour has a row of its own. */
  readonly isClosed: boolean;
}

/** `skipped` cells stand between the vertex and its neighbours. Nothing if a vertex has two rows, unless that is allowed. */
function collect(rows: () => Iterable<Row>, skipped: number, mayRepeat: boolean): Lists | undefined {
  const vertices = new VertexNames();
  let count = 0;
  let isNumeric = true;
  for (const { cells } of rows()) {
    const head = plain(cells[0]);
    isNumeric &&= typeof head === 'number';
    if (head === '' || (vertices.vertex(head) < count++ && !mayRepeat)) return undefined;
  }
  const heads = vertices.names.length;
  const arcs = new ListedArcs();
  for (const { line, cells } of rows()) {
    const u = vertices.vertex(plain(cells[0]));
    arcs.startRow(line);
    for (let i = 1 + skipped; i < cells.length; i++) {
      const isPadding = cells[i] === '' || (isNumeric && (cells[i] === '-1' || isBlank(cells[i])));
      if (!isPadding) arcs.add(u, vertices.vertex(plain(cells[i])));
    }
  }
  return { vertices, arcs, isClosed: vertices.names.length === heads };
}

function toReading({ vertices, arcs }: Lists, how: string): Reading {
  const { ends, warnings } = arcs.toEdges(vertices.names.length, (vertex) => String(vertices.names[vertex]));
  return { graph: vertices.toGraph(ends.slice()), warnings, how };
}

function fitOfTable(
  { sheet: { head }, text = '' }: Source,
  { arcs, vertices, isClosed }: Lists,
): Fit | undefined {
  const widths = new Set(head.map(({ cells }) => cells.length));
  if (arcs.count === 0) return undefined;
  if (arcs.isSymmetric(vertices.names.length) && !arcs.isMostlyLoops) return FIT.proved;
  if (arcs.isMostlyLoops || arcs.hasRepeats) return isClosed && widths.size > 1 ? FIT.possible : undefined;
  // As NetworkX writes them: each edge once, and a row for every vertex.
  if (isClosed && widths.has(1)) {
    // Without its comment, a path looks like an edge list that is cut off.
    const mayBeCut = head.every(({ cells }) => cells.length <= 2) && !/^# GMT/m.test(text.slice(0, 1000));
    return mayBeCut ? FIT.possible : FIT.proved;
  }
  if (widths.size === 1 && widths.has(2)) return undefined;
  const isText = !head.some(({ cells }) => cells.some(isNumber));
  const heads = new Set(columnOf(head, 0));
  const meets = head.some(({ cells }) => cells.slice(2).some((name) => heads.has(name)));
  return (isText && meets) || isClosed ? FIT.likely : FIT.possible;
}

const WHAT = 'neighbour lists that each start with their vertex';

function readNumbered(source: Source): Candidate | undefined {
  const { sheet, isChosen } = source;
  const { head } = sheet;
  const isKeyed = sheet.kind === 'keyed';
  if (head.length === 0 || sheet.call === 'DataFrame') return undefined;
  const isWeight = (cell: Name): boolean =>
    (isNumber(cell) && !isWhole(cell) && cell !== '-1') || /^\{/.test(String(cell));
  const isWeighted = head.some(({ cells }) => cells.slice(2).some(isWeight) && !isWeight(cells[0]));
  const isDrawn = head.some(
    ({ cells }) => /^(--|<?-+>|[→↔])$/.test(String(cells[1])) || (!isKeyed && cells.some(isPieceOfList)),
  );
  if (!isChosen && source.text !== undefined && (isWeighted || isDrawn)) return undefined;

  // A lone first line with spaces, above names that have none, is a title and not a vertex.
  const hasSpace = ({ cells }: Row): boolean => cells.some((cell) => String(cell).includes(' '));
  if (head.length > 2 && head[0].cells.length === 1 && hasSpace(head[0]) && !hasSpace(head[head.length - 1]))
    return undefined;

  // The number of vertices may stand above the lists, and each vertex's degree before its list.
  const [first, ...rest] = head;
  const mayBeSize =
    !isKeyed &&
    first.cells.length <= 2 &&
    first.cells.every(isWhole) &&
    wholeIn(first.cells[0]) >= rest.length;
  const hasDegrees = (rows: readonly Row[]): boolean =>
    rows.length > 3 && rows.every(({ cells }) => cells[1] === cells.length - 2);
  for (const [top, skipped] of [
    [0, 1],
    [1, 0],
    [1, 1],
  ]) {
    if (
      (top && !mayBeSize) ||
      (skipped && !hasDegrees(head.slice(top))) ||
      !isAllDistinct(columnOf(head.slice(top), 0))
    )
      continue;
    const lists = collect(() => sheet.rows(top), skipped, false);
    const size = lists?.vertices.names.length ?? 0;
    if (
      lists &&
      lists.arcs.count > 0 &&
      (!top || size === wholeIn(first.cells[0])) &&
      lists.arcs.isSymmetric(size) &&
      !lists.arcs.isMostlyLoops
    )
      return {
        format: 'adjlist',
        what: WHAT,
        fit: isKeyed ? FIT.certain : FIT.proved,
        outcome: toReading(lists, WHAT),
      };
  }

  const lists = collect(() => sheet.rows(), 0, isChosen);
  if (!lists) {
    const again = head.find(({ cells }, row) => columnOf(head, 0).indexOf(cells[0]) < row);
    if (!again) return undefined;
    const outcome = badLine(again.line, `${quote(String(again.cells[0]))} has a second list of neighbours`);
    const isMeant = isKeyed && head.some(({ cells }) => cells.length > 2 && cells.every(isWhole));
    return isMeant ? { format: 'adjlist', what: WHAT, fit: FIT.certain, outcome } : undefined;
  }
  const fit = isKeyed ? FIT.certain : fitOfTable(source, lists);
  const damage =
    !isKeyed &&
    !isChosen &&
    lists.arcs.damage('adjlist', lists.vertices.names.length, (v) => String(lists.vertices.names[v]));
  if (damage) return { format: 'adjlist', what: WHAT, fit: FIT.likely, outcome: damage };
  if (fit === undefined && !isChosen) return undefined;
  return { format: 'adjlist', what: WHAT, fit: fit ?? FIT.possible, outcome: toReading(lists, WHAT) };
}

export const numberedLists: RowReader = (source) => {
  const found = readNumbered(source);
  const { sheet, heading, options, text } = source;
  if (!found || !parses(found) || text === undefined || sheet.kind === 'keyed') return found;
  // A lone word that no list names is a title or a note, unless it looks like the other labels.
  const { graph } = found.outcome;
  const isStray = ({ line, cells: [name, more] }: Row): boolean =>
    more === undefined &&
    typeof name === 'string' &&
    degree(graph, graph.labels?.indexOf(name) ?? 0) === 0 &&
    !sheet.head.some(({ cells }) => cells.length > 1 && patternOf(cells[0]) === patternOf(name)) &&
    !covers(spansIn(options.include), line);
  const isNumeric = most(sheet.head, ({ cells }) => isWhole(cells[0]));
  const stray = (isNumeric ? sheet.head : sheet.head.slice(0, heading.titles)).find(isStray);
  if (!stray || /^#/.test(text)) return found;
  const spans = [[stray.line, stray.line] as const];
  const outcome = question(
    `Line ${stray.line}, ${quote(String(stray.cells[0]))}, is in no list of neighbours.`,
    [
      { label: `Leave out line ${stray.line}`, parameters: { skip: withSpans(options.skip, spans) } },
      {
        label: `Keep line ${stray.line} as a vertex`,
        parameters: { include: withSpans(options.include, spans) },
      },
    ],
  );
  return { ...found, outcome };
};

/** NetworkX's other form: a line `vertex degree`, then a line for each of that many neighbours. */
export const multilineLists: RowReader = ({ sheet, isChosen }) => {
  const vertices = new VertexNames();
  const arcs = new ListedArcs();
  const heads = new Set<number>();
  let [u, left, lastLine] = [0, 0, 0];
  let isMarked = true;
  for (const { line, cells } of sheet.rows()) {
    const vertex = vertices.vertex(cells[0]);
    lastLine = line;
    if (left > 0) {
      arcs.add(u, vertex);
      isMarked &&= cells.length === 1 || String(cells[1]).startsWith('{');
      if (!isMarked && !isChosen && (cells.length > 2 || !sheet.isWhole)) return undefined;
      left--;
    } else {
      if (cells.length !== 2 || !isWhole(cells[1]) || heads.has(vertex))
        throw badLine(line, `expected a new vertex and its degree, not ${quote(cells.join(' '))}`);
      [u, left] = [vertex, wholeIn(cells[1])];
      heads.add(u);
      arcs.startRow(line);
    }
  }
  const what = 'neighbour lists with a line for each neighbour';
  const base = { format: 'multiline', what } as const;
  const isClosed = heads.size === vertices.names.length;
  isMarked &&= arcs.count > 0;
  if (left > 0) {
    const outcome = badLine(lastLine, 'the file ends inside a list of neighbours');
    return isChosen || (isMarked && heads.size > 1) ? { ...base, fit: FIT.certain, outcome } : undefined;
  }
  if ((!isClosed || arcs.count === 0) && !isMarked && !isChosen) return undefined;
  return {
    ...base,
    fit: isMarked ? FIT.certain : FIT.proved,
    outcome: toReading({ vertices, arcs, isClosed }, what),
  };
};
