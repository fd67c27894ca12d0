// Whether two graphs are the same but for their numbering: a checked mapping, or a reason that a reader can check.
import { countCycles } from '../cycles/count.ts';
import { shortestCycle } from '../cycles/exact.ts';
import { countTinyCycles } from '../cycles/tiny.ts';
import { withinBudget } from '../cycles/workBudget.ts';
import { distanceHistogram } from '../distances/allPairs.ts';
import { degreeCounts, type Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { type Count, formatCount, toCount } from '../text.ts';
import { findAutomorphisms } from './automorphisms.ts';
import { findIsomorphism } from './isomorphism.ts';

export interface Comparison {
  /** null when the budget ran out. */
  isomorphic: boolean | null;
  /** The vertex of the second graph for each vertex of the first. */
  mapping?: number[];
  /** A figure in which they differ, and its value in each. Absent when only the search tells them apart. */
  difference?: { invariant: string; values: [Count | null, Count | null] };
  /** The answer's ground, in a sentence. */
  reason: string;
}

/** In arcs scanned, for each figure and for the first search: a few tenths of a second. */
const QUICK_WORK = 20_000_000;
/** Vertices times edges. The search from all vertices takes many at once. */
const QUICK_DISTANCES = 2_000_000_000;

/** Undefined where a figure would take too long. */
type Value = Count | null | undefined;
type Figure = readonly [invariant: string, first: Value, second: Value];
type Pair = readonly [Graph, Graph];

const figure = (invariant: string, [first, second]: readonly Value[]): Figure => [invariant, first, second];

/** The first place at which two lists of counts differ. */
function firstDifference(
  name: (at: number) => string,
  [first, second]: readonly (readonly number[])[],
): Figure {
  let at = 0;
  while (at < Math.max(first.length, second.length) && (first[at] ?? 0) === (second[at] ?? 0)) at++;
  return [name(at), first[at] ?? 0, second[at] ?? 0];
}

function countsByValue(values: readonly number[]): number[] {
  const counts: number[] = [];
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

/** Those that take linear time. */
function* plainFigures(pair: Pair): Generator<Figure> {
  yield figure(
    'number of vertices',
    pair.map(({ vertices }) => vertices),
  );
  yield figure(
    'number of edges',
    pair.map(({ edges }) => edges),
  );
  const tiny = pair.map(countTinyCycles);
  yield figure(
    'number of loops',
    tiny.map(([loops]) => loops),
  );
  yield figure(
    'number of pairs of parallel edges',
    tiny.map(([, pairs]) => pairs),
  );
  yield firstDifference(
    (d) => `number of vertices of degree ${d}`,
    pair.map((graph) => degreeCounts(graph)),
  );
  const sizes = pair.map((graph) => findComponents(graph).sizes);
  yield figure(
    'number of components',
    sizes.map(({ length }) => length),
  );
  yield firstDifference((n) => `number of components of order ${n}`, sizes.map(countsByValue));
}

function* costlyFigures(pair: Pair): Generator<Figure> {
  const budget = QUICK_WORK;
  const girths = pair.map((graph) =>
    withinBudget(() => shortestCycle(graph, { budget }).cycle?.length ?? null),
  );
  yield figure('girth', girths);
  if (pair[0].vertices * pair[0].edges <= QUICK_DISTANCES)
    yield firstDifference(
      (d) => `number of pairs at distance ${d}`,
      pair.map((graph) => distanceHistogram(graph)),
    );
  const [girth] = girths;
  if (girth && girths[1]) {
    const cycles = pair.map((graph) => countCycles(graph, { girth, budget, depth: girth + 4 }));
    for (let length = girth; cycles.every(({ upTo }) => length <= upTo); length++)
      yield figure(
        `number of cycles of length ${length}`,
        cycles.map(({ counts }) => counts[length] ?? 0),
      );
  }
  const groups = pair.map((graph) => findAutomorphisms(graph, { isSpent: (work) => work > budget }));
  yield figure(
    'number of automorphisms',
    groups.map(({ order, complete }) => (complete ? toCount(order) : undefined)),
  );
}

export function differenceIn(figures: Iterable<Figure>): Comparison | undefined {
  for (const [invariant, first, second] of figures) {
    if (first === second || first === undefined || second === undefined) continue;
    const [a, b] = [first, second].map((value) => (value === null ? 'infinite' : formatCount(value)));
    const reason = `The ${invariant} is ${a} in the first and ${b} in the second.`;
    return { isomorphic: false, difference: { invariant, values: [first, second] }, reason };
  }
  return undefined;
}

/** `isSpent` is asked now and then, and true ends the search. Labels and a code's two sides play no part. */
export function compareGraphs(first: Graph, second: Graph, isSpent = (): boolean => false): Comparison {
  const plain = differenceIn(plainFigures([first, second]));
  if (plain) return plain;
  // A figure is the better reason, so the figures come before a long search. A short one often saves them.
  const quick = QUICK_WORK + 100 * first.targets.length;
  let search = findIsomorphism(first, second, (work) => work > quick || isSpent());
  const costly = search.image ? undefined : differenceIn(costlyFigures([first, second]));
  if (costly) return costly;
  if (!search.complete) search = findIsomorphism(first, second, isSpent);
  if (search.image)
    return {
      isomorphic: true,
      mapping: Array.from(search.image),
      reason: 'The mapping was checked on every edge.',
    };
  return search.complete
    ? { isomorphic: false, reason: 'An exhaustive search finds no mapping.' }
    : { isomorphic: null, reason: 'The search ran out of time, with no mapping and no difference found.' };
}
