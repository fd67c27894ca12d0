import type { CycleSearcher } from './searcher.ts';
import type { WorkMeter } from './workBudget.ts';

/** BFS-cycle from every vertex (Itai and Rodeh): at most g + 1, and g when g is even, in O(n²). */
export function plus1(searcher: CycleSearcher, meter: WorkMeter): void {
  const everyVertex = new Int32Array(searcher.graph.vertices).map((_, v) => v);
  searcher.firstCycles(everyVertex, 'every-vertex', meter);
}
