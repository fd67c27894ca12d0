import type { Graph } from '../graph/graph.ts';

/** The image of every vertex. */
export type Permutation = Int32Array;

/** A permutation as the vertices that it moves and their images. A large tree has very many small ones. */
export interface Moves {
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export function identity(vertices: number): Permutation {
  const image = new Int32Array(vertices);
  for (let v = 0; v < vertices; v++) image[v] = v;
  return image;
}

/** First one, then the other. */
export function compose(first: Permutation, second: Permutation): Permutation {
  const image = new Int32Array(first.length);
  for (let v = 0; v < image.length; v++) image[v] = second[first[v]];
  return image;
}

export const movesOf = (image: Permutation): Moves => ({ from: identity(image.length), to: image });

/** Whether each of these vertices has its neighbours mapped to those of its image. `tally` is 0 before and after. */
export function keepsEdges(
  graph: Graph,
  image: Permutation,
  vertices: ArrayLike<number>,
  tally: Int32Array,
  onto: Graph = graph,
): boolean {
  const { offsets, targets } = onto;
  for (let i = 0; i < vertices.length; i++) {
    const v = vertices[i];
    const w = image[v];
    const from = graph.offsets[v];
    const to = graph.offsets[v + 1];
    if (to - from !== offsets[w + 1] - offsets[w]) return false;
    for (let arc = offsets[w]; arc < offsets[w + 1]; arc++) tally[targets[arc]]++;
    for (let arc = from; arc < to; arc++) {
      const neighbour = image[graph.targets[arc]];
      if (tally[neighbour] > 0) tally[neighbour]--;
      else {
        for (let undone = offsets[w]; undone < offsets[w + 1]; undone++) tally[targets[undone]] = 0;
        return false;
      }
    }
  }
  return true;
}

/** Whether a map is one to one and keeps the number of edges between every two vertices. */
export function isIsomorphism(graph: Graph, onto: Graph, image: Permutation): boolean {
  const { vertices } = graph;
  const tally = new Int32Array(vertices);
  for (const w of image) tally[w] = 1;
  if (image.length !== vertices || onto.vertices !== vertices || tally.includes(0)) return false;
  return keepsEdges(graph, image, identity(vertices), tally.fill(0), onto);
}

export const isAutomorphism = (graph: Graph, image: Permutation): boolean =>
  isIsomorphism(graph, graph, image);
