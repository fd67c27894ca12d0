import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGirth } from '../../testing/oracles.ts';
import { edgeEnds, graphFromEnds } from '../graph/graph.ts';
import { createRng, shuffle } from '../rng.ts';
import { construction } from './construct.ts';
import { shortestCycleByOrigin } from './girth.ts';
import { recipeGraph } from './recipe.ts';

const GOALS = [
  [2, 9],
  [3, 4],
  [3, 6],
  [3, 8],
  [3, 12],
  [4, 6],
  [7, 6],
];

test('any cut, whether it lowers the girth, keeps it or raises it, is measured as brute force does', () => {
  const changes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...GOALS), fc.nat(), ([d, girth], seed) => {
      const rng = createRng(seed);
      const { source, vertices } = construction({ d, girth });
      const order = Int32Array.from({ length: vertices }, (_, v) => v);
      shuffle(order, rng);
      const stay = order.subarray(Math.floor(vertices * rng.fraction() ** 2));
      const removed = [...order.slice(0, vertices - stay.length).sort()];
      const added = Array.from({ length: 2 * rng.below(4) }, () => stay[rng.below(stay.length)]);
      const graph = recipeGraph({ source, cut: { removed, added } });
      const expected = bruteGirth(graphFromEnds(graph.vertices, edgeEnds(graph))) ?? Infinity;
      expect(shortestCycleByOrigin(graph)?.length ?? Infinity).toBe(expected);
      changes.add(Math.sign(expected - girth));
    }),
    { numRuns: 500 },
  );
  expect(changes).toEqual(new Set([-1, 0, 1]));
});
