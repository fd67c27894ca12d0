import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteDistances, bruteGirth } from '../../testing/oracles.ts';
import { degreeRange } from '../graph/graph.ts';
import { createRng, shuffle } from '../rng.ts';
import { construction } from './construct.ts';
import { deficiencyOf } from './excision/completion.ts';
import { applyCut } from './excision/cut.ts';
import { recipeGraph } from './recipe.ts';
import { CageSearch } from './search.ts';

/** Steps do not look at the clock, so a seed decides what is found. Every graph on the way is checked. */
function searchDownTo(goal, method, vertices) {
  const search = new CageSearch({ goal, method, thread: { index: 0, of: 1 } }, createRng(1));
  let best = method === 'search' ? { vertices: Infinity } : construction(goal);
  search.beat(best);
  for (let steps = 0; best.vertices > vertices && steps < 200_000; steps++) {
    const found = search.step();
    if (!found) continue;
    const graph = recipeGraph(found);
    expect(graph.vertices).toBe(found.vertices);
    expect(graph.vertices).toBeLessThan(best.vertices);
    expect(degreeRange(graph)).toEqual({ minDegree: goal.d, maxDegree: goal.d });
    expect(bruteGirth(graph)).toBeGreaterThanOrEqual(goal.girth);
    best = found;
  }
  return best.vertices;
}

test.each([
  [3, 5, 'search', 10],
  [3, 7, 'search', 24],
  [3, 8, 'search', 30],
  [3, 10, 'search', 70],
  [4, 6, 'search', 26],
  [7, 5, 'auto', 50],
  [3, 11, 'construct', 112],
  [4, 7, 'construct', 70],
  [4, 11, 'construct', 713],
])(
  'degree %i, girth %i: %s comes down to %i',
  (d, girth, method, vertices) => {
    expect(searchDownTo({ d, girth }, method, vertices)).toBe(vertices);
  },
  60_000,
);

test('a deficiency knows the distances between its loose ends', () => {
  const graph = recipeGraph(construction({ d: 4, girth: 8 }));
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 30 }), (seed, size) => {
      const order = [...Array(graph.vertices).keys()];
      shuffle(order, createRng(seed));
      const removed = order.slice(0, size);
      const kept = order.slice(size).sort((u, v) => u - v);
      const exact = bruteDistances(applyCut(graph, { removed, added: [] }));
      const { deficient, distances } = deficiencyOf(graph, new Set(removed), 5);
      const capped = (distance) => (distance >= 0 && distance < 5 ? distance : 5);
      const places = deficient.map((v) => kept.indexOf(v));
      expect([...distances]).toEqual(places.flatMap((u) => places.map((v) => capped(exact[u][v]))));
    }),
    { numRuns: 15 },
  );
});
