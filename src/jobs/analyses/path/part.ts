import { type Graph, labelOf } from '../../../core/graph/graph.ts';
import { shortestPath } from '../../../core/graph/search.ts';
import type { Extra } from '../extra.ts';
import { type Ends, type Naming, readEnds } from './ends.ts';
import type { PathKeys } from './report.ts';

/** A shortest path in any graph that is in memory. */
export function storedPathKeys(
  graph: Graph,
  ends: Ends,
  label = (vertex: number): string => labelOf(graph, vertex),
  ofMatrix?: Naming['ofMatrix'],
): PathKeys {
  const ofName = (name: string): number | undefined => {
    for (let vertex = 0; vertex < graph.vertices; vertex++) if (label(vertex) === name) return vertex;
    return undefined;
  };
  const vertices = BigInt(graph.vertices);
  const { from, to } = readEnds(ends, ofMatrix ? { vertices, ofMatrix } : { vertices, ofName });
  const path = shortestPath(graph, Number(from), Number(to));
  return path ? { path, pathLabels: path.map(label), pathShortest: true } : { path, pathLabels: null };
}

export const part: Extra = (graph, { root, start, to = '' }) => ({
  keys: storedPathKeys(graph, { root, start, to }),
});
