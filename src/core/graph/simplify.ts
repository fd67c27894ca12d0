import type { Graph } from './graph.ts';

export interface Simplified {
  readonly graph: Graph;
  readonly loops: number;
  /** Edges beyond the first between the same two different vertices. */
  readonly repeats: number;
}

function isSimple({ vertices, offsets, targets }: Graph): boolean {
  for (let v = 0; v < vertices; v++) {
    for (let arc = offsets[v], end = offsets[v + 1], previous = v; arc < end; previous = targets[arc++]) {
      if (targets[arc] === v || targets[arc] === previous) return false;
    }
  }
  return true;
}

/** Closes up the rows over their loops and repeats, and gives the number of loops. */
function closeUp(offsets: Int32Array, targets: Int32Array): number {
  let loops = 0;
  for (let v = 0, arc = 0, size = 0; v < offsets.length - 1; v++) {
    for (let end = offsets[v + 1], previous = -1; arc < end; arc++) {
      const w = targets[arc];
      loops += w === v ? 1 : 0;
      if (w !== v && w !== previous) targets[size++] = w;
      previous = w;
    }
    offsets[v + 1] = size;
  }
  return loops;
}

/** As `simplify`, for a graph that nobody else holds: its own storage is used, and it is spoilt. */
export function simplifyInPlace(graph: Graph): Simplified {
  const loops = closeUp(graph.offsets, graph.targets);
  const targets = graph.targets.subarray(0, graph.offsets[graph.vertices]);
  const edges = targets.length / 2;
  const { origin, ...rest } = graph;
  const kept = origin && edges === graph.edges && { origin };
  return { graph: { ...rest, edges, targets, ...kept }, loops, repeats: graph.edges - edges - loops };
}

/** Drops loops and merges parallel edges. A graph with neither comes back as it is. */
export function simplify(graph: Graph): Simplified {
  if (isSimple(graph)) return { graph, loops: 0, repeats: 0 };
  const simple = simplifyInPlace({
    ...graph,
    offsets: graph.offsets.slice(),
    targets: graph.targets.slice(),
  });
  return { ...simple, graph: { ...simple.graph, targets: simple.graph.targets.slice() } };
}
