import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anySimpleGraph, completeBipartite, ring, tutteCoxeter } from '../../testing/graphs.ts';
import { anyMultigraph, bruteGirth, graphOf } from '../../testing/oracles.ts';
import { shortestCycle } from './exact.ts';
import { OverBudget } from './workBudget.ts';

describe('shortestCycle', () => {
  it('agrees with brute force, on multigraphs too', () => {
    fc.assert(
      fc.property(fc.oneof(anyMultigraph(), anySimpleGraph()), (graph) => {
        expect(shortestCycle(graph).cycle?.length ?? null).toBe(bruteGirth(graph));
      }),
      { numRuns: 800 },
    );
  });

  it('finds no cycle in a graph with no vertices', () => {
    expect(shortestCycle(graphOf(0, []))).toEqual({ cycle: null, work: 0 });
  });

  it('goes round a long cycle once', () => {
    const { cycle, work } = shortestCycle(ring(200_001));
    expect(cycle).toHaveLength(200_001);
    expect(work).toBeLessThan(500_000);
  });

  it('stops at the first 4-cycle of a bipartite graph', () => {
    expect(shortestCycle(completeBipartite(200, 200)).work).toBeLessThan(200 * 201 + 500);
  });

  it('gives up past its budget', () => {
    expect(() => shortestCycle(tutteCoxeter, { budget: 50 })).toThrow(OverBudget);
  });
});
