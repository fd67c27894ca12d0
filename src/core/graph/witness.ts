import type { Graph } from './graph.ts';

/**
 * Whether the vertices, in order, form a simple cycle. One vertex needs a loop, and two need
 * parallel edges.
 */
function isCycleBy<V>(cycle: readonly V[], edgesBetween: (from: V, to: V) => number): boolean {
  if (cycle.length === 0 || new Set(cycle).size !== cycle.length) return false;
  const needed = cycle.length === 2 ? 2 : 1;
  return cycle.every((vertex, index) => edgesBetween(vertex, cycle[(index + 1) % cycle.length]) >= needed);
}

export const isCycle = <V>(cycle: readonly V[], neighboursOf: (vertex: V) => Iterable<V>): boolean =>
  isCycleBy(cycle, (from, to) => [...neighboursOf(from)].filter((vertex) => vertex === to).length);

/** Passes a witness on only if it is a cycle of the graph. A failure is a fault of ours. */
export function checkedCycle({ offsets, targets }: Graph, cycle: number[]): number[] {
  const edgesBetween = (from: number, to: number): number => {
    let count = 0;
    for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) if (targets[arc] === to) count++;
    return count;
  };
  if (isCycleBy(cycle, edgesBetween)) return cycle;
  throw new Error(`The witness ${cycle.join(' ')} is not a cycle of the graph.`);
}
