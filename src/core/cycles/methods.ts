// Finding a short cycle: exact.ts, and the approximations plus1.ts, plus3.ts and times2.ts, all on searcher.ts.
// count.ts counts cycles by length, and localGirth.ts finds the shortest through each vertex.
import type { Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { checkedCycle } from '../graph/witness.ts';
import { createRng } from '../rng.ts';
import { type SearchOptions, shortestCycle } from './exact.ts';
import { DEFAULT_DENSITY_CONSTANT, type GirthMethod, leastGirth } from './guarantee.ts';
import { plus1 } from './plus1.ts';
import { type Plus3Route, plus3 } from './plus3.ts';
import { type CycleSearch, CycleSearcher } from './searcher.ts';
import { type Times2Route, times2 } from './times2.ts';
import { tinyCycle } from './tiny.ts';
import { workMeter } from './workBudget.ts';

export interface MethodOptions extends SearchOptions {
  /** The constant of `plus3`. */
  readonly c?: number;
  readonly seed?: number;
}

export interface MethodResult
  extends CycleSearch,
    Omit<Plus3Route, 'branch'>,
    Partial<Omit<Times2Route, 'branch'>> {
  readonly method: GirthMethod;
  readonly branch?: (Plus3Route | Times2Route)['branch'];
  /** What the guarantee says of the girth, given the cycle. Null when there is none. */
  readonly girthAtLeast: number | null;
  /** False when `girthAtLeast` holds only with high probability. */
  readonly certain: boolean;
}

/** A short cycle by any of the methods. Each finds a loop or a pair of parallel edges first. */
export function findCycle(graph: Graph, method: GirthMethod, options: MethodOptions = {}): MethodResult {
  const { sizes, bipartite } = findComponents(graph);
  const forest = graph.edges === graph.vertices - sizes.length;
  if (method === 'exact' || forest || tinyCycle(graph)) {
    const { cycle, work } = shortestCycle(graph, options);
    return { method, cycle, work, girthAtLeast: cycle?.length ?? null, certain: true };
  }
  const { c = DEFAULT_DENSITY_CONSTANT, seed = 1, trace } = options;
  const searcher = new CycleSearcher(graph, trace);
  const meter = workMeter(`Looking for a short cycle by ${method}`, options);
  let route: Plus3Route | Times2Route | undefined;
  if (method === 'plus3') route = plus3(searcher, c, createRng(seed), meter);
  else if (method === 'times2') route = times2(searcher, meter);
  else plus1(searcher, meter);

  const cycle = checkedCycle(graph, searcher.best ?? []);
  const sampled = route?.branch === 'sampling';
  const girthAtLeast = leastGirth(method === 'plus3' && !sampled ? 'plus1' : method, cycle.length, bipartite);
  const certain = !sampled || girthAtLeast === (bipartite ? 4 : 3);
  return { method, cycle, work: searcher.work, ...route, girthAtLeast, certain };
}
