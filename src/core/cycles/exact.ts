import type { Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { checkedCycle } from '../graph/witness.ts';
import { type CycleSearch, CycleSearcher } from './searcher.ts';
import { tinyCycle } from './tiny.ts';
import type { Tracer } from './trace.ts';
import { GONE, TwoCore } from './twoCore.ts';
import { type WorkBudget, type WorkMeter, workMeter } from './workBudget.ts';

export interface SearchOptions extends WorkBudget {
  readonly trace?: Tracer;
  /** Each so many consecutive vertices are in one orbit, or as alike: see `verticesPerSearch`. */
  readonly orbit?: number;
  /** Every cycle shorter than `length` is known to pass through one of `vertices`. */
  readonly shortOnes?: { readonly length: number; readonly vertices: readonly number[] };
}

/**
 * Searches from each source only as deep as could beat the best cycle so far, then deletes the
 * source: no shorter cycle passes through it.
 */
function searchAndDelete(graph: Graph, meter: WorkMeter, options: SearchOptions): CycleSearcher {
  const { trace, orbit = 1, shortOnes = { length: 3, vertices: [] } } = options;
  const twoCore = new TwoCore(graph);
  const searcher = new CycleSearcher(graph, trace, twoCore.state);
  const total = twoCore.remaining;
  for (const source of shortOnes.vertices) {
    if (twoCore.state[source] !== GONE) searcher.shortestThrough(source, searcher.bestLength - 1, 'exact');
    twoCore.remove(source);
  }
  // Cycles differ in length by 2 in a bipartite graph. An odd first cycle spares the test for that.
  let step: number | undefined;
  const isSearched = new Uint8Array(graph.vertices / orbit);
  let searched = 0;
  for (const source of twoCore.sources()) {
    if (searcher.bestLength <= shortOnes.length) break;
    if (isSearched[Math.floor(source / orbit)]) continue;
    isSearched[Math.floor(source / orbit)] = 1;
    searcher.shortestThrough(source, searcher.bestLength - (step ?? 1), 'exact');
    step ??= searcher.bestLength % 2 === 1 || !findComponents(graph).bipartite ? 1 : 2;
    if (searcher.bestLength === 2 + step) break;
    if (++searched === isSearched.length) break;
    meter(searcher.work, Math.max(1 - twoCore.remaining / total, searched / isSearched.length));
  }
  return searcher;
}

/** A shortest cycle. A loop has length 1, and parallel edges length 2. */
export function shortestCycle(graph: Graph, options: SearchOptions = {}): CycleSearch {
  const tiny = tinyCycle(graph);
  if (tiny) return { cycle: checkedCycle(graph, tiny), work: graph.edges };
  const { best, work } = searchAndDelete(graph, workMeter('Finding the girth', options), options);
  return { cycle: best && checkedCycle(graph, best), work };
}
