// All distances in a graph with known symmetry. The vertices of an orbit have the same levels, so one search does.
import type { Graph } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import type { OnProgress } from '../progress.ts';

/** Seconds to visit an edge from one end, or a vertex, measured on a Cayley graph of PSL(2, 101). */
const STEP = 6e-9;

export const orbitSeconds = ({ vertices, targets }: Graph, orbit: number): number =>
  (vertices / orbit) * (targets.length + 2 * vertices) * STEP;

/** A search that was made already. */
export interface RootLevels {
  readonly root: number;
  readonly levels: readonly number[];
}

/** As `distanceHistogram`, for the vertices of one component. Each `orbit` consecutive vertices have the same levels. */
export function orbitHistogram(
  graph: Graph,
  orbit: number,
  component: Int32Array,
  known: RootLevels,
  onProgress?: OnProgress,
): number[] {
  const weights = new Int32Array(graph.vertices / orbit);
  for (const v of component) weights[Math.floor(v / orbit)]++;
  const ordered: number[] = [];
  for (const [index, weight] of weights.entries()) {
    if (weight === 0) continue;
    onProgress?.({ stage: 'Measuring all distances', fraction: index / weights.length });
    const { levels } = index === Math.floor(known.root / orbit) ? known : breadthFirst(graph, index * orbit);
    for (const [distance, count] of levels.entries())
      ordered[distance] = (ordered[distance] ?? 0) + weight * count;
  }
  return ordered.map((pairs, distance) => (distance === 0 ? 0 : pairs / 2));
}
