import { edgeEnds, type Graph, graphFromEnds } from '../graph/graph.ts';
import { UnionFind } from '../graph/unionFind.ts';

/** A spanning forest by breadth-first search. A root is its own parent. */
function spanningForest({ vertices, offsets, targets }: Graph): { parent: Int32Array; depth: Int32Array } {
  const parent = new Int32Array(vertices).fill(-1);
  const depth = new Int32Array(vertices);
  for (let root = 0; root < vertices; root++) {
    if (parent[root] >= 0) continue;
    parent[root] = root;
    const queue = [root];
    for (const v of queue) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const w = targets[arc];
        if (parent[w] >= 0) continue;
        parent[w] = v;
        depth[w] = depth[v] + 1;
        queue.push(w);
      }
    }
  }
  return { parent, depth };
}

/** A simple graph less the edges that lie on no cycle. Each edge outside a spanning forest merges the tree path it closes. */
export function withoutBridges(graph: Graph): Graph {
  const { parent, depth } = spanningForest(graph);
  const merged = new UnionFind(graph.vertices);
  // By a set's root: its vertex nearest the root of the tree.
  const tops = parent.map((_, v) => v);
  const top = (v: number): number => tops[merged.find(v)];
  const ends = edgeEnds(graph);
  for (let i = 0; i < ends.length; i += 2) {
    if (parent[ends[i]] === ends[i + 1] || parent[ends[i + 1]] === ends[i]) continue;
    for (let a = top(ends[i]), b = top(ends[i + 1]); a !== b; a = top(a), b = top(b)) {
      const deeper = depth[a] > depth[b] ? a : b;
      const above = top(parent[deeper]);
      merged.union(deeper, above);
      tops[merged.find(above)] = above;
    }
  }
  return graphFromEnds(
    graph.vertices,
    ends.filter((v, i) => top(v) === top(ends[i ^ 1])),
  );
}
