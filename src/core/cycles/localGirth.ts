import { degree, type Graph, neighbours } from '../graph/graph.ts';
import { findComponents, pathToRoot } from '../graph/search.ts';
import { simplify } from '../graph/simplify.ts';
import { checkedCycle } from '../graph/witness.ts';
import { withoutBridges } from './bridges.ts';
import { tinyCycleAt } from './tiny.ts';
import { type WorkBudget, workMeter } from './workBudget.ts';

/** A cycle through the source is an edge between two branches of its search tree. */
class BranchSearch {
  work = 0;
  private readonly queue: Int32Array;
  /** 1 + the distance from the source, or 0 where the search has not been. */
  private readonly level: Int32Array;
  private readonly branch: Int32Array;
  private readonly parent: Int32Array;
  private readonly bipartite: boolean;

  constructor(private readonly graph: Graph) {
    [this.queue, this.level, this.branch, this.parent] = [0, 0, 0, 0].map(
      () => new Int32Array(graph.vertices),
    );
    this.bipartite = findComponents(graph).bipartite;
  }

  /** Empty for a source on no cycle. */
  shortestThrough(source: number): number[] {
    const { queue, level, branch, parent } = this;
    const { offsets, targets } = this.graph;
    let size = 0;
    for (const v of neighbours(this.graph, source)) {
      queue[size++] = branch[v] = v;
      level[v] = 2;
      parent[v] = -1;
    }
    let best = Infinity;
    let closing: number[] = [];
    // From distance r, an edge closes 2r + 1 or 2r + 2 edges; in a bipartite graph only the latter.
    const slack = this.bipartite ? 0 : 1;
    for (let head = 0; head < size && 2 * level[queue[head]] - slack < best; head++) {
      const v = queue[head];
      const onward = best === Infinity;
      for (let arc = offsets[v], last = offsets[v + 1]; arc < last; arc++) {
        const w = targets[arc];
        if (level[w] > 0) {
          if (branch[w] === branch[v] || level[v] + level[w] - 1 >= best) continue;
          best = level[v] + level[w] - 1;
          closing = [v, w];
        } else if (onward && w !== source) {
          level[w] = level[v] + 1;
          branch[w] = branch[v];
          parent[w] = v;
          queue[size++] = w;
        }
      }
      this.work += offsets[v + 1] - offsets[v];
    }
    for (let at = 0; at < size; at++) level[queue[at]] = 0;
    const [one, other] = closing.map((end) => pathToRoot(parent, end));
    return one ? [source].concat(one.reverse(), other) : [];
  }
}

/** Adjacent vertices of degree 2 lie on the same cycles. */
function copyAlongChain(graph: Graph, start: number, lengths: Int32Array): void {
  const chain = degree(graph, start) === 2 ? [start] : [];
  for (const v of chain) {
    for (const w of neighbours(graph, v)) {
      if (lengths[w] > 0 || degree(graph, w) !== 2) continue;
      lengths[w] = lengths[start];
      chain.push(w);
    }
  }
}

/** The length of the shortest cycle through each vertex, or 0 for a vertex on none. */
export function localGirths(graph: Graph, options: WorkBudget = {}): Int32Array {
  const meter = workMeter('Finding the shortest cycle through each vertex', options);
  const { vertices } = graph;
  const cyclic = withoutBridges(simplify(graph).graph);
  const search = new BranchSearch(cyclic);
  const lengths = new Int32Array(vertices);
  for (let v = 0; v < vertices; v++) {
    if (lengths[v] > 0 || degree(cyclic, v) === 0) continue;
    lengths[v] = search.shortestThrough(v).length;
    copyAlongChain(cyclic, v, lengths);
    meter(search.work, (v + 1) / vertices);
  }
  return lengths.map((length, v) => tinyCycleAt(graph, v)?.length ?? length);
}

/** A shortest cycle through a vertex, starting from it; null when it is on none. */
export function shortestCycleThrough(graph: Graph, vertex: number): number[] | null {
  const cycle = tinyCycleAt(graph, vertex) ?? new BranchSearch(simplify(graph).graph).shortestThrough(vertex);
  return cycle.length > 0 ? checkedCycle(graph, cycle) : null;
}
