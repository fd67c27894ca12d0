import type { Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import type { OnProgress } from '../progress.ts';
import { shortestCycle } from './exact.ts';
import { PathJoiner } from './joinPaths.ts';
import { WalkJoiner } from './joinWalks.ts';
import { countTinyCycles } from './tiny.ts';
import { TwoCore } from './twoCore.ts';
import { OverBudget, withinBudget, workMeter } from './workBudget.ts';

/** In edges scanned: a second or two. */
export const DEFAULT_COUNT_BUDGET = 400_000_000;

export interface CountOptions {
  /** The longest length to count: by default g + 2, or g + 4 in a bipartite graph. */
  readonly depth?: number;
  /** Edges that may be scanned in all. */
  readonly budget?: number;
  /** After so many, a length is given up as soon as its pace points past the budget. */
  readonly trial?: number;
  /** The exact girth, when it is known already. */
  readonly girth?: number | null;
  readonly onProgress?: OnProgress;
}

export interface CycleCounts {
  /** Cycles by length. A length up to `upTo` that is not listed has none. */
  readonly counts: Record<number, number>;
  /** Every length up to this one is counted. It is below `depth` when the budget ran out. */
  readonly upTo: number;
  readonly depth: number;
  readonly work: number;
}

/** Counts each cycle at the first of its vertices to be deleted. */
function countOfLength(
  graph: Graph,
  length: number,
  joiner: WalkJoiner | PathJoiner,
  options: CountOptions,
): number {
  const meter = workMeter(`Counting cycles of length ${length}`, options);
  const twoCore = new TwoCore(graph);
  const total = twoCore.remaining;
  const check = (): void => meter(joiner.work, 1 - twoCore.remaining / total);
  let cycles = 0;
  joiner.work += graph.targets.length;
  for (const root of twoCore.sources()) cycles += joiner.through(root, length, twoCore.state, check);
  if (!Number.isSafeInteger(cycles)) throw new OverBudget('There are too many cycles to count exactly.');
  return cycles;
}

/** The number of cycles of each length from the girth to `depth`, shortest first, while the budget lasts. */
export function countCycles(graph: Graph, options: CountOptions = {}): CycleCounts {
  const { budget = DEFAULT_COUNT_BUDGET, trial, onProgress } = options;
  const girth = options.girth === undefined ? shortestCycle(graph).cycle?.length : options.girth;
  const counts: Record<number, number> = {};
  if (!girth) {
    const depth = options.depth ?? graph.vertices;
    return { counts, upTo: depth, depth, work: 0 };
  }
  const { bipartite, side } = findComponents(graph);
  const stride = bipartite ? 2 : 1;
  // A cycle of a bipartite graph has half its vertices on the smaller side.
  const right = side.reduce((count, colour) => count + colour, 0);
  const longest = bipartite ? 2 * Math.min(right, graph.vertices - right) : graph.vertices;
  const depth = options.depth ?? girth + 2 * stride;
  let joiner: WalkJoiner | PathJoiner | undefined;
  let work = 0;
  for (let length = girth; length <= Math.min(depth, longest); length += stride) {
    let cycles: number | undefined;
    if (length < 3) cycles = countTinyCycles(graph)[length - 1];
    else {
      const Joiner = girth > 2 && length < 2 * girth ? WalkJoiner : PathJoiner;
      const current = joiner instanceof Joiner ? joiner : new Joiner(graph);
      joiner = current;
      current.work = work;
      cycles = withinBudget(() => countOfLength(graph, length, current, { budget, trial, onProgress }));
      work = current.work;
    }
    if (cycles === undefined) return { counts, upTo: length - 1, depth, work };
    if (cycles > 0) counts[length] = cycles;
  }
  return { counts, upTo: depth, depth, work };
}
