import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { completeBipartite, completePairs, range, ring, torus } from '../../testing/graphs.ts';
import { anyMultigraph, graphOf } from '../../testing/oracles.ts';
import {
  copies,
  fullTree,
  latinSquareGraph,
  NAMED,
  projectivePlane,
  rook,
  shrikhande,
  shuffled,
  union,
} from '../../testing/symmetric.ts';
import { edgePairs, neighbours } from '../graph/graph.ts';
import { findAutomorphisms } from './automorphisms.ts';
import { identity, isAutomorphism } from './permutation.ts';
import { cliquesAt } from './search/cliqueInvariant.ts';

const factorial = (n) => range(n).reduce((product, k) => product * BigInt(k + 1), 1n);

/** Tries every image for each vertex in turn, against the matrix of multiplicities. */
function bruteGroup(graph) {
  const all = range(graph.vertices);
  const matrix = all.map(() => all.map(() => 0));
  for (const [u, v] of edgePairs(graph)) matrix[v][u] = ++matrix[u][v];
  const least = [...all];
  let order = 0n;
  const extend = (image) => {
    const v = image.length;
    if (v === all.length) {
      order++;
      for (const u of all) least[u] = Math.min(least[u], image[u]);
    }
    for (const w of all) {
      if (!image.includes(w) && [...image, w].every((x, u) => matrix[u][v] === matrix[x][w]))
        extend([...image, w]);
    }
  };
  extend([]);
  const sizes = [...new Set(least)].map((own) => least.filter((other) => other === own).length);
  const orbitSizes = Object.fromEntries(
    sizes.map((size) => [size, sizes.filter((other) => other === size).length]),
  );
  return { order, orbits: sizes.length, orbitSizes, complete: true };
}

describe('automorphisms', () => {
  it('agree with brute force on multigraphs', () => {
    fc.assert(
      fc.property(anyMultigraph(7), (graph) => {
        expect(findAutomorphisms(graph)).toEqual(bruteGroup(graph));
      }),
      { numRuns: 300 },
    );
  });

  it('agree with brute force where refinement tells nothing: unions of two permutations', () => {
    const permutation = fc.shuffledSubarray(range(9), { minLength: 9 });
    fc.assert(
      fc.property(permutation, permutation, (a, b) => {
        const graph = graphOf(9, [...a.entries(), ...b.entries()]);
        expect(findAutomorphisms(graph)).toEqual(bruteGroup(graph));
      }),
      { numRuns: 200 },
    );
  });

  it.each([
    ['no vertex', graphOf(0, []), 1n, 0],
    ['Petersen', NAMED.petersen, 120n, 1],
    ['Heawood', NAMED.heawood, 336n, 1],
    ['McGee', NAMED.mcgee, 32n, 2],
    ['Tutte–Coxeter', NAMED.tutteCoxeter, 1440n, 1],
    ['Hoffman–Singleton', NAMED.hoffmanSingleton, 252_000n, 1],
    ['Foster', NAMED.foster, 4320n, 1],
    ['a torus', torus(12, 12), 1152n, 1],
    ['K₃₀', graphOf(30, completePairs(30)), factorial(30), 1],
    ['the plane of order 7', projectivePlane(7), 2n * 5_630_688n, 1],
    ['a star', completeBipartite(1, 3000), factorial(3000), 2],
    ['a binary tree', fullTree(2, 12), 2n ** 4095n, 13],
    ['200 Petersen graphs', copies(NAMED.petersen, 200), 120n ** 200n * factorial(200), 1],
    ['cycles', union([ring(3), ring(3), ring(6)]), 72n * 12n, 2],
    [
      'strongly regular graphs with the same parameters',
      copies(union([shrikhande, rook]), 5),
      (192n * 1152n) ** 5n * factorial(5) ** 2n,
      2,
    ],
  ])('of %s, shuffled', (_, graph, order, orbits) => {
    expect(findAutomorphisms(shuffled(graph, 1))).toMatchObject({ order, orbits, complete: true });
  });

  it('come with generators that keep the edges', () => {
    const graph = shuffled(union([fullTree(3, 2), NAMED.mcgee, NAMED.mcgee]), 2);
    const edgesUnder = (image) => edgePairs(graph).map(([u, v]) => `${[image[u], image[v]].sort()}`);
    const generators = [];
    findAutomorphisms(graph, { onGenerator: (moves) => generators.push(moves) });
    expect(generators.length).toBeGreaterThan(8);
    for (const { from, to } of generators) {
      const image = identity(graph.vertices);
      for (const [i, v] of from.entries()) image[v] = to[i];
      expect(edgesUnder(image).sort()).toEqual(edgesUnder(identity(graph.vertices)).sort());
    }
  });

  it('are told apart by 4-cliques, which loops and repeats do not change', () => {
    const holds = (graph) => {
      const around = range(graph.vertices).map((v) =>
        [...new Set(neighbours(graph, v))].filter((w) => w !== v),
      );
      const common = (set, v) => set.filter((w) => w > v && around[v].includes(w));
      const local = new Int32Array(graph.vertices).fill(-1);
      expect(around.map((_, v) => cliquesAt(graph, v, local))).toEqual(
        around.map(
          (set) => set.flatMap((a) => common(set, a).flatMap((b) => common(common(set, a), b))).length,
        ),
      );
    };
    fc.assert(fc.property(anyMultigraph(7), holds));
    holds(graphOf(40, [...completePairs(40).filter(([u, v]) => (u * v) % 7 !== 1), [0, 1], [2, 2]]));
  });

  it('of a Latin square need no try of every pair of vertices', () => {
    const graph = latinSquareGraph(16, 1);
    const isSpent = (work) => work > 1000 * graph.edges;
    expect(findAutomorphisms(graph, { isSpent })).toMatchObject({ order: 1n, complete: true });
  });

  it('are a subgroup when the search is cut short', () => {
    const graph = shuffled(copies(union([shrikhande, rook]), 20), 3);
    const whole = findAutomorphisms(graph);
    const parts = [0, 60_000, 120_000].map((limit) =>
      findAutomorphisms(graph, { isSpent: (work) => work > limit }),
    );
    for (const { order, orbits, complete } of parts) {
      expect([complete, whole.order % order]).toEqual([false, 0n]);
      expect(orbits).toBeGreaterThanOrEqual(whole.orbits);
    }
    expect(parts[2].order).toBeGreaterThan(parts[0].order);
  });

  it('are told from maps that merge vertices or lose an edge', () => {
    const square = ring(4);
    const holds = (...image) => isAutomorphism(square, Int32Array.from(image));
    expect([holds(1, 2, 3, 0), holds(0, 1, 0, 1), holds(1, 0, 2, 3)]).toEqual([true, false, false]);
  });
});
