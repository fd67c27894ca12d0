import { type Graph, neighbours } from '../graph/graph.ts';
import { checkedCycle } from '../graph/witness.ts';

const MAX_PATHS = 3_000_000;

interface Path {
  readonly end: number;
  readonly before?: Path;
}

function verticesOf(last?: Path): number[] {
  const vertices: number[] = [];
  for (let path = last; path; path = path.before) vertices.push(path.end);
  return vertices.reverse();
}

/**
 * The first shortest cycles of a simple Tanner graph, in the order of their least variables. Two paths of
 * half the girth with the same two ends share nothing else, so each pair of them is one cycle.
 */
export function shortestCycles(graph: Graph, girth: number, most: number): number[][] {
  const { variables = 0 } = graph;
  const cycles: number[][] = [];
  for (let root = 0, work = 0; root < variables && work < MAX_PATHS; root++) {
    let paths: Path[] = [{ end: root }];
    for (let length = 0; 2 * length < girth; length++) {
      const longer: Path[] = [];
      for (const before of paths) {
        for (const end of neighbours(graph, before.end))
          if (end > root && end !== before.before?.end) longer.push({ end, before });
      }
      paths = longer;
      work += paths.length;
    }
    const byEnd = new Map<number, Path[]>();
    for (const path of paths) {
      const others = byEnd.get(path.end) ?? [];
      for (const other of others) {
        const back = verticesOf(path.before).slice(1).reverse();
        if (cycles.push(checkedCycle(graph, [...verticesOf(other), ...back])) === most) return cycles;
      }
      byEnd.set(path.end, [...others, path]);
    }
  }
  return cycles;
}
