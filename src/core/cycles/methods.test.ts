import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anySimpleGraph, randomGraph, ring, ringPairs } from '../../testing/graphs.ts';
import { anyMultigraph, bruteDistances, bruteGirth, graphOf } from '../../testing/oracles.ts';
import { edgePairs } from '../graph/graph.ts';
import { closeNeighbours } from './closeNeighbours.ts';
import { GIRTH_METHODS } from './guarantee.ts';
import { findCycle } from './methods.ts';
import { NearTrees } from './nearTrees.ts';
import { densityClass } from './plus3.ts';
import { CycleSearcher } from './searcher.ts';
import { hittingSet } from './times2.ts';

const LONGEST = {
  exact: (g) => g,
  plus1: (g) => (g % 2 === 0 ? g : g + 1),
  plus3: (g) => g + 3,
  times2: (g) => {
    const c = Math.ceil(g / 4);
    return Math.min(2 * g, 6 * c - (4 * c - g) + (g % 2));
  },
};

function traced(graph, method, options) {
  const steps = [];
  const result = findCycle(graph, method, { ...options, trace: (describe) => steps.push(describe()) });
  return { ...result, steps };
}

/** Isolated vertices raise R = ⌈n^(1/3)⌉ and K without slowing the oracle's edge loop much. */
const padded = (graph, vertices) => graphOf(vertices, edgePairs(graph));

describe('every method', () => {
  it('keeps its guarantee, and every branch runs', () => {
    const branches = new Set();
    const constant = fc.constantFrom(0.001, 0.02, 0.05, 0.1, 0.2, 200);
    fc.assert(
      fc.property(
        anySimpleGraph(50),
        fc.constantFrom(0, 100, 700),
        constant,
        fc.nat(),
        (small, extra, c, seed) => {
          const girth = bruteGirth(small);
          const graph = padded(small, small.vertices + extra);
          for (const method of GIRTH_METHODS) {
            const { cycle, girthAtLeast, branch } = findCycle(graph, method, { c, seed });
            branches.add(branch);
            if (girth === null) expect([cycle, girthAtLeast]).toEqual([null, null]);
            else {
              expect(cycle.length).toBeGreaterThanOrEqual(girth);
              expect(cycle.length).toBeLessThanOrEqual(LONGEST[method](girth));
              expect(girthAtLeast).toBeLessThanOrEqual(girth);
            }
          }
        },
      ),
      { numRuns: 500 },
    );
    branches.delete(undefined);
    expect([...branches].sort()).toEqual([
      'close-neighbours',
      'fallback',
      'hitting-set',
      'sampling',
      'sparse',
    ]);
  });

  it('finds loops and parallel edges exactly', () => {
    fc.assert(
      fc.property(anyMultigraph(), fc.constantFrom(...GIRTH_METHODS), (graph, method) => {
        const girth = bruteGirth(graph);
        fc.pre(girth === 1 || girth === 2);
        expect(findCycle(graph, method).cycle).toHaveLength(girth);
      }),
    );
  });

  it('reports the step that found its cycle, and does the same work when watched', () => {
    const graph = randomGraph(120, 400, 6, 1);
    for (const method of GIRTH_METHODS) {
      const { steps, ...result } = traced(graph, method);
      expect(result).toEqual(findCycle(graph, method));
      expect(steps.map((step) => step.cycle)).toContainEqual(result.cycle);
    }
  });
});

describe('BFS-cycle', () => {
  it('returns at most 2ℓ + c, plus 1 for odd c, at distance ℓ from a cycle of length c', () => {
    fc.assert(
      fc.property(anySimpleGraph(30), fc.nat(), (graph, pick) => {
        const { cycle } = findCycle(graph, 'exact');
        fc.pre(cycle !== null);
        const source = pick % graph.vertices;
        const distances = bruteDistances(graph)[source];
        const away = Math.min(...cycle.map((v) => distances[v]));
        const searcher = new CycleSearcher(graph);
        searcher.firstCycle(source, 'every-vertex');
        expect(searcher.bestLength).toBeLessThanOrEqual(2 * away + cycle.length + (cycle.length % 2));
      }),
    );
  });
});

describe('plus3', () => {
  it('classes a graph by the thresholds C·k·n^(1+1/k)', () => {
    // At n = 10,000 and C = 1 they are 2,000,000, 646,330, 400,000 and 315,479 for k = 2 … K = 5.
    const classes = [315_000, 316_000, 400_000, 647_000, 2e6, 4e7].map((edges) =>
      densityClass({ vertices: 10_000, edges }, 1),
    );
    expect(classes).toEqual([undefined, 4, 3, 2, 1, 1]);
  });

  // Beside a large graph of girth 8, which the dense sample lands in, hides a 4-cycle: 8 > 4 + 3.
  const crowd = edgePairs(randomGraph(1500, 3500, 8, 1));
  const square = ringPairs(4, 1500);
  const leaves = Array.from({ length: 12 }, (_, leaf) => [1500, 1504 + leaf]);
  it.each([
    ['low-degree', square],
    ['vertex-sample', [...square, ...leaves]],
  ])('needs its %s phase for a cycle that the dense sample misses', (phase, hidden) => {
    const graph = graphOf(1516, [...crowd, ...hidden]);
    const c = graph.edges / (4.01 * 1516 ** 1.25);
    const { steps, ...result } = traced(graph, 'plus3', { c, seed: 1 });
    expect(result).toMatchObject({ branch: 'sampling', k: 3, cycle: { length: 4 } });
    expect(steps.find((step) => step.cycle?.length === 4).phase).toBe(phase);
  });
});

describe('times2', () => {
  it('meets every full tree with its hitting set', () => {
    fc.assert(
      fc.property(anySimpleGraph(80), (graph) => {
        const trees = new NearTrees(graph);
        const chosen = new Set(hittingSet(trees));
        trees.filled.forEach((filled, root) => {
          const members = trees.member.subarray(root * trees.size, root * trees.size + filled);
          expect(members.some((v) => chosen.has(v))).toBe(filled === trees.size);
        });
      }),
    );
  });

  it('is exact by close neighbours alone when the trees hold whole components', () => {
    fc.assert(
      fc.property(anySimpleGraph(14), (small) => {
        const searcher = new CycleSearcher(padded(small, 2744));
        closeNeighbours(searcher, new NearTrees(searcher.graph), () => {});
        expect(searcher.best?.length ?? null).toBe(bruteGirth(small));
      }),
    );
  });

  it('refuses a graph whose trees would not fit', () => {
    expect(() => findCycle(ring(350_001), 'times2')).toThrow('at most 350,000 vertices');
  });
});
