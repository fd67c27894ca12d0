import type { OnProgress } from '../progress.ts';
import { type Graph, neighbours } from './graph.ts';

/** A shortest path, both ends included, once each step is seen to be an edge. null when there is none. */
export function shortestPath(graph: Graph, from: number, to: number): number[] | null {
  const path = pathToRoot(breadthFirst(graph, from).parent, to).reverse();
  if (path[0] !== from) return null;
  if (path.every((vertex, at) => at === 0 || neighbours(graph, path[at - 1]).includes(vertex))) return path;
  throw new Error(`${path.join(' ')} is not a path of the graph.`);
}

export interface SearchTree {
  /** −1 for a vertex that the root does not reach. */
  readonly distance: Int32Array;
  /** −1 for the root and for vertices not reached. */
  readonly parent: Int32Array;
  /** The reached vertices, nearest first. */
  readonly order: Int32Array;
  /** How many vertices lie at distance 0, 1, 2, … */
  readonly levels: number[];
}

const VERTICES_PER_REPORT = 2 ** 16;

export function breadthFirst(
  { vertices, offsets, targets }: Graph,
  root: number,
  onProgress?: OnProgress,
): SearchTree {
  const distance = new Int32Array(vertices).fill(-1);
  const parent = new Int32Array(vertices).fill(-1);
  const order = new Int32Array(vertices);
  const levels: number[] = [];
  distance[root] = 0;
  order[0] = root;
  let tail = 1;
  for (let head = 0; head < tail; head++) {
    const v = order[head];
    if (distance[v] === levels.length) levels.push(tail - head);
    if (tail === vertices) continue;
    if ((head + 1) % VERTICES_PER_REPORT === 0)
      onProgress?.({ stage: 'Searching from the root', fraction: head / vertices });
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const w = targets[arc];
      if (distance[w] >= 0) continue;
      distance[w] = distance[v] + 1;
      parent[w] = v;
      order[tail++] = w;
    }
  }
  return { distance, parent, order: order.subarray(0, tail), levels };
}

/** The tree path from a vertex up to the root, both included. */
export function pathToRoot(parent: ArrayLike<number>, vertex: number): number[] {
  const path: number[] = [];
  for (let v = vertex; v >= 0; v = parent[v]) path.push(v);
  return path;
}

export interface Components {
  /** The component of each vertex, numbered in order of their least vertices. */
  readonly component: Int32Array;
  readonly sizes: number[];
  readonly bipartite: boolean;
  /** A two-colouring by 0 and 1, proper on every bipartite component. */
  readonly side: Uint8Array;
}

export function findComponents({ vertices, offsets, targets }: Graph, onProgress?: OnProgress): Components {
  const component = new Int32Array(vertices).fill(-1);
  const side = new Uint8Array(vertices);
  const queue = new Int32Array(vertices);
  const sizes: number[] = [];
  let bipartite = true;
  for (let root = 0, done = 0; root < vertices; root++) {
    if (component[root] >= 0) continue;
    component[root] = sizes.length;
    queue[0] = root;
    let tail = 1;
    for (let head = 0; head < tail; head++) {
      if ((head + 1) % VERTICES_PER_REPORT === 0)
        onProgress?.({ stage: 'Finding the components', fraction: (done + head) / vertices });
      const v = queue[head];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const w = targets[arc];
        if (component[w] < 0) {
          component[w] = sizes.length;
          side[w] = side[v] ^ 1;
          queue[tail++] = w;
        } else if (side[w] === side[v]) bipartite = false;
      }
    }
    sizes.push(tail);
    done += tail;
  }
  return { component, sizes, bipartite, side };
}
