import { type Graph, graphFromEnds, neighbours } from './graph.ts';
import type { Components } from './search.ts';

/** The subgraph on the listed vertices, numbered by their places in the list, without labels. */
export function inducedGraph({ vertices, edges, offsets, targets }: Graph, kept: ArrayLike<number>): Graph {
  const place = new Int32Array(vertices).fill(-1);
  for (let i = 0; i < kept.length; i++) place[kept[i]] = i;
  const ends = new Int32Array(2 * edges);
  let size = 0;
  for (let i = 0; i < kept.length; i++) {
    for (let arc = offsets[kept[i]]; arc < offsets[kept[i] + 1]; arc++) {
      if (place[targets[arc]] < i) continue;
      ends[size++] = i;
      ends[size++] = place[targets[arc]];
    }
  }
  return graphFromEnds(kept.length, ends.subarray(0, size));
}

/** A component's vertices, and its own graph, in which they are numbered by their places in that list. */
export interface Piece {
  readonly vertices: number[];
  readonly graph: Graph;
}

/** In linear time, however many components there are. */
export function splitComponents(whole: Graph, { component, sizes }: Components): Piece[] {
  const members = sizes.map((): number[] => []);
  const place = component.map((own, v) => members[own].push(v) - 1);
  return members.map((vertices) => {
    const ends: number[] = [];
    for (const v of vertices) for (const w of neighbours(whole, v)) if (w >= v) ends.push(place[v], place[w]);
    return { vertices, graph: graphFromEnds(vertices.length, ends) };
  });
}
