// The Moore bounds on the diameter and ASPL of a connected simple graph with given degrees.
import { degree, type Graph } from '../graph/graph.ts';

export interface DistanceBounds {
  readonly diameterLower: number;
  readonly asplLower: number;
}

/**
 * For n ≥ 2. In a regular graph these are the bounds of moore.ts. The layers around each root fill as fast as the
 * degrees allow: its own degree at distance 1, and Δ − 1 times as many in each next one. Given the `side` of each
 * vertex of a bipartite graph, odd layers can fill only the far side and even ones only the near side.
 */
export function mooreDistanceBounds(graph: Graph, side?: Uint8Array): DistanceBounds {
  const sizes = [0, 0];
  const maxDegrees = [0, 0];
  for (let v = 0; v < graph.vertices; v++) {
    const part = side ? side[v] : 0;
    sizes[part]++;
    maxDegrees[part] = Math.max(maxDegrees[part], degree(graph, v));
  }
  const room = [0, 0];
  let diameterLower = 0;
  let total = 0;
  // Roots of one degree and side have the same layers.
  const roots: number[] = new Array(2 * Math.max(maxDegrees[0], maxDegrees[1]) + 2).fill(0);
  for (let v = 0; v < graph.vertices; v++) roots[2 * degree(graph, v) + (side ? side[v] : 0)]++;
  for (let kind = 0; kind < roots.length; kind++) {
    if (roots[kind] === 0) continue;
    let part = kind & 1;
    room[0] = sizes[0];
    room[1] = sizes[1];
    room[part]--;
    let sum = 0;
    for (let distance = 1, layer = kind >> 1; layer > 0; distance++) {
      if (side) part ^= 1;
      const placed = Math.min(layer, room[part]);
      room[part] -= placed;
      sum += placed * distance;
      if (placed > 0) diameterLower = Math.max(diameterLower, distance);
      layer = placed * (maxDegrees[part] - 1);
    }
    total += roots[kind] * sum;
  }
  return { diameterLower, asplLower: total / (graph.vertices * (graph.vertices - 1)) };
}
