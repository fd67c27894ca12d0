// Some bits with all their checks: the part of a Tanner graph in which a decoder can be trapped.
import { type Graph, graphFromEnds, neighbours } from '../graph/graph.ts';
import { breadthFirst, findComponents } from '../graph/search.ts';
import { checkedCycle } from '../graph/witness.ts';

const MAX_CYCLES = 200;
const MAX_STEPS = 3_000_000;

export interface Subgraph {
  /** The bits and then the checks, by their numbers in the code. `graph` numbers them by their places here. */
  readonly nodes: readonly number[];
  readonly graph: Graph;
  /** The shortest first. */
  readonly cycles: readonly (readonly number[])[];
  readonly hasEveryCycle: boolean;
}

/** Lists the cycles of one length after another, each from its least bit, toward the lesser of its two checks there. */
function shortCycles(graph: Graph, bits: number): Pick<Subgraph, 'cycles' | 'hasEveryCycle'> {
  const cycles: number[][] = [];
  if (graph.edges + findComponents(graph).sizes.length === graph.vertices)
    return { cycles, hasEveryCycle: true };
  const distances = Array.from({ length: bits }, (_, bit) => breadthFirst(graph, bit).distance);
  const isOnPath = new Uint8Array(graph.vertices);
  let steps = 0;
  const isFull = (): boolean => cycles.length === MAX_CYCLES || steps > MAX_STEPS;

  function extend(path: number[], length: number): void {
    const [start, last] = [path[0], path[path.length - 1]];
    // The last step was taken only to a neighbour of the start.
    if (path.length === length) {
      if (path[1] < last) cycles.push([...path]);
      return;
    }
    for (const next of neighbours(graph, last)) {
      steps++;
      if (next <= start || isOnPath[next] || path.length + distances[start][next] > length || isFull())
        continue;
      isOnPath[next] = 1;
      path.push(next);
      extend(path, length);
      path.pop();
      isOnPath[next] = 0;
    }
  }
  for (let length = 4; length <= 2 * bits && !isFull(); length += 2) {
    for (let start = 0; start < bits; start++) extend([start], length);
  }
  return { cycles, hasEveryCycle: !isFull() };
}

export function subgraphOf(code: Graph, bits: readonly number[]): Subgraph {
  const checks = [...new Set(bits.flatMap((bit) => [...neighbours(code, bit)]))].sort((a, b) => a - b);
  const placeOf = new Map(checks.map((check, i) => [check, bits.length + i]));
  const ends = bits.flatMap((bit, i) =>
    [...neighbours(code, bit)].flatMap((check) => [i, placeOf.get(check) ?? 0]),
  );
  const nodes = [...bits, ...checks];
  const graph = graphFromEnds(nodes.length, ends, { variables: bits.length });
  const found = shortCycles(graph, bits.length);
  for (const cycle of found.cycles)
    checkedCycle(
      code,
      cycle.map((place) => nodes[place]),
    );
  return { nodes, graph, ...found };
}
