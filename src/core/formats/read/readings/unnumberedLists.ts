// Neighbour lists in which row i belongs to vertex i: cage tables, GAP's lists, and METIS.
import { graphFromEnds } from '../../../graph/graph.ts';
import { countOf, formatCount, quote } from '../../../text.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import type { Name } from '../names.ts';
import { badLine, cutShort, IGNORED_WEIGHTS, labelsFromOne, type Reading } from '../reading.ts';
import { isBlank, isNumber, isWhole, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';
import { ListedArcs } from './arcs.ts';
import { attempt, type Candidate, FIT, isFailure, type RowReader } from './candidate.ts';

interface Layout {
  /** Rows above the lists. */
  readonly top: number;
  /** The number of the first vertex. */
  readonly base: number;
  /** Cells before the first neighbour, and from one neighbour to the next. */
  readonly first: number;
  readonly step: number;
  /** Whether a blank line is a vertex with no neighbours. */
  readonly withBlanks: boolean;
  readonly vertices?: number;
}

interface Lists {
  readonly arcs: ListedArcs;
  readonly vertices: number;
  readonly rows: number;
  readonly base: number;
}

const MAX_UNANSWERED = 8;
/** With more rows than this, the others show what a row with a bad cell was meant to be. */
const MIN_TO_SPARE_ONE = 7;

/** Gives up, unless told not to, as soon as the rows so far show that the lists do not answer each other. */
function collect(sheet: Sheet, layout: Layout, isPatient: boolean): Lists | undefined {
  const { top, base, first, step, withBlanks, vertices = LIMITS.vertices } = layout;
  const arcs = new ListedArcs();
  const early: (readonly Name[])[] = [];
  let [u, largest, unanswered] = [0, -1, 0];
  for (const { line, cells, blanks } of sheet.rows(top)) {
    if (withBlanks && (u > 0 || top > 0)) u += blanks;
    if (u >= vertices)
      throw badLine(line, `there are ${countOf(vertices, 'list')} before this one, which is all of them`);
    arcs.startRow(line);
    let isChecked = isPatient;
    for (let i = first; i < cells.length; i += step) {
      const v = wholeIn(cells[i]) - base;
      // Short lists are padded with the number before the first.
      if (v < 0 && (isPadded(cells[i]) || (!isPatient && !isNumber(cells[i])))) continue;
      if (v < 0 || v >= vertices)
        throw badLine(line, `${quote(String(cells[i]))} is not the number of a vertex`);
      arcs.add(u, v);
      largest = Math.max(largest, v);
      if (isChecked || v >= u || !early[v]) continue;
      isChecked = true;
      unanswered += early[v].some((cell) => wholeIn(cell) === u + base) ? -1 : 1;
      if (unanswered > MAX_UNANSWERED) return undefined;
    }
    if (u < 1 << 16) early[u] = cells;
    u++;
  }
  return { arcs, rows: u, base, vertices: layout.vertices ?? Math.max(u, largest + 1) };
}

const namer = (base: number) => (vertex: number) => String(vertex + base);

function toReading({ arcs, vertices, base }: Lists, how: string): Reading {
  const { ends, warnings } = arcs.toEdges(vertices, namer(base));
  const graph = graphFromEnds(vertices, ends, base ? { labels: labelsFromOne(vertices) } : {});
  return { graph, warnings, how };
}

const isSymmetric = ({ arcs, vertices }: Lists): boolean =>
  arcs.count > 0 && !arcs.isMostlyLoops && arcs.isSymmetric(vertices);

const isPadded = (cell: Name): boolean => isWhole(cell) || cell === '-1' || isBlank(cell);

function* layoutsOf({ head }: Sheet): Iterable<Layout> {
  const { cells: sizes } = head[0];
  const hasSize =
    sizes.length <= 2 && wholeIn(sizes[0]) >= head.length - 1 && wholeIn(sizes[0]) <= LIMITS.vertices;
  for (const top of hasSize ? [0, 1] : [0]) {
    const rows = head.slice(top);
    const hasDegrees = rows.length > 3 && rows.every(({ cells }) => cells[0] === cells.length - 1);
    for (const withBlanks of rows.some(({ blanks }) => blanks > 0) ? [false, true] : [false])
      for (const first of hasDegrees ? [0, 1] : [0])
        for (const base of [0, 1])
          yield { top, base, first, step: 1, withBlanks, vertices: top ? wholeIn(sizes[0]) : undefined };
  }
}

export const unnumberedLists: RowReader = ({ sheet, isChosen }) => {
  const { head, call = '', kind } = sheet;
  if (kind === 'keyed' || head.length === 0) return undefined;
  const spoilt = head.filter(({ cells }) => !cells.every(isPadded));
  if (!isChosen && spoilt.length > (head.length > MIN_TO_SPARE_ONE ? 1 : 0)) return undefined;
  const what = 'neighbour lists, one for each vertex in turn';
  const found = (fit: Candidate['fit'], outcome: Candidate['outcome']): Candidate => ({
    format: 'lists',
    what,
    fit,
    outcome,
  });

  // GAP's Digraph takes each vertex's out-neighbours.
  const isDeclared = /^Digraph(NC)?$/.test(call);
  let damage: Candidate | undefined;
  for (const layout of isDeclared ? [] : layoutsOf(sheet)) {
    const lists = attempt(() => collect(sheet, layout, false));
    if (!lists || isFailure(lists)) continue;
    if (isSymmetric(lists) && spoilt.length === 0)
      return found(lists.arcs.hasRepeats ? FIT.likely : FIT.proved, toReading(lists, what));
    const flaw = lists.arcs.damage('lists', lists.vertices, namer(lists.base));
    if (flaw) damage ??= found(FIT.likely, flaw);
  }
  if (damage && !isChosen) return damage;
  if (
    !isChosen &&
    !isDeclared &&
    (kind !== 'literal' || head.every(({ cells }) => cells.length === head[0].cells.length))
  )
    return undefined;

  let base = 1;
  for (const { cells } of sheet.rows()) if (cells.includes(0)) base = 0;
  const lists = collect(sheet, { top: 0, base, first: 0, step: 1, withBlanks: false }, true) as Lists;
  if (lists.vertices > lists.rows && !isChosen) return undefined;
  return found(isDeclared ? FIT.certain : FIT.possible, toReading(lists, what));
};

/** `n m fmt ncon`. The digits of fmt say whether vertices have sizes, vertices have weights, and edges have weights. */
function metisLayout({
  line,
  cells,
}: Row): Omit<Layout, 'withBlanks' | 'base'> & { vertices: number; edges: number } {
  const [vertices, edges, , constraints = 1] = cells.map(wholeIn);
  const flags = String(cells[2] ?? 0).padStart(3, '0');
  if (cells.length < 2 || cells.length > 4 || !cells.every(isWhole) || !/^[01]{3}$/.test(flags))
    throw badLine(line, 'a METIS file starts with its numbers of vertices and edges');
  checkLimit('vertices', vertices);
  checkLimit('edges', edges);
  const [hasSizes, hasWeights, hasEdgeWeights] = [...flags].map(Number);
  return { top: 1, vertices, edges, first: hasSizes + hasWeights * constraints, step: 1 + hasEdgeWeights };
}

export const metis: RowReader = ({ sheet, isChosen }) => {
  const { head } = sheet;
  if (sheet.kind !== 'table' || head.length === 0) return undefined;
  const { edges, ...layout } = metisLayout(head[0]);
  const { vertices } = layout;
  const hasZero = head
    .slice(1)
    .some(({ cells }) =>
      cells.some((cell, i) => cell === 0 && i >= layout.first && (i - layout.first) % layout.step === 0),
    );
  const read = (withBlanks: boolean) =>
    collect(
      sheet,
      { ...layout, base: hasZero ? 0 : 1, withBlanks },
      isChosen || (!withBlanks && sheet.isWhole),
    );
  // A blank line is a vertex with no neighbours, unless there are enough lines without it.
  const dense = read(false);
  const lists = dense?.rows === vertices ? dense : read(true);
  if (!lists) return undefined;

  const what = 'METIS';
  const isComplete = lists.arcs.count === 2 * edges;
  if (isComplete && (edges === 0 ? isChosen : isSymmetric(lists))) {
    const outcome = toReading(lists, 'METIS: the sizes, then the neighbours of each vertex');
    if (layout.step > 1) outcome.warnings.push(IGNORED_WEIGHTS);
    return { format: 'metis', what, fit: FIT.proved, outcome };
  }
  const flaw = lists.arcs.damage('metis', vertices, namer(lists.base));
  const isWide = head.some(({ cells }) => cells.length > 3);
  const isNear = flaw || (lists.rows === vertices && isComplete && isWide);
  if (!isChosen && !isNear) return undefined;
  const cause = `the header promises ${countOf(edges, 'edge')}, each in two lists, but the lists have ${formatCount(lists.arcs.count)} entries`;
  const outcome =
    flaw ??
    (isComplete
      ? badLine(head[0].line, 'the lists of this METIS file are not symmetric')
      : cutShort(head[0].line, cause));
  return { format: 'metis', what, fit: FIT.likely, outcome };
};
