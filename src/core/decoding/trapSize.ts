import { type Graph, neighbours } from '../graph/graph.ts';

/** A set no larger can be taken in at a glance. */
export const SMALL_TRAP = 32;
const MAX_MEASURED = 64;

/**
 * Ranks what failed frames were left with: a + 2b for a bits of which b checks have only one. A set with
 * fewer edges than nodes has no cycle to hold it, and was most likely on its way out, so it comes last.
 */
export function trapSize(graph: Graph, bits: readonly number[]): number {
  if (bits.length > MAX_MEASURED) return graph.edges + bits.length;
  const met = new Map<number, number>();
  let edges = 0;
  for (const bit of bits) {
    for (const check of neighbours(graph, bit)) {
      met.set(check, (met.get(check) ?? 0) + 1);
      edges++;
    }
  }
  const lone = [...met.values()].filter((times) => times === 1).length;
  const isLoose = lone > 0 && edges < bits.length + met.size;
  return bits.length + 2 * lone + (isLoose ? 3 * graph.edges : 0);
}
