import { expect, test } from 'vitest';
import { bruteGirth } from '../../../testing/oracles.ts';
import { degreeRange } from '../../graph/graph.ts';
import { verticesPerSearch } from '../../graph/origin.ts';
import { breadthFirst } from '../../graph/search.ts';
import { construction } from '../construct.ts';
import { goalMetBy } from '../girth.ts';
import { mooreOrder } from '../goal.ts';
import { recipeGraph } from '../recipe.ts';
import { RECORDS } from '../records.ts';
import { geometryGraph } from './geometry.ts';
import { geometryOrder, OCTAGON } from './shape.ts';

const mooreCages = RECORDS.filter(({ d, girth, proved }) => proved && [6, 8, 12].includes(girth) && d !== 7);

test.each(mooreCages)('the ($d, $girth)-cage has $vertices vertices', ({ d, girth, vertices }) => {
  const graph = recipeGraph(construction({ d, girth }));
  expect([graph.vertices, mooreOrder({ d, girth })]).toEqual([vertices, vertices]);
  expect(degreeRange(graph)).toEqual({ minDegree: d, maxDegree: d });
  // The plain search, which takes seconds on the largest. Its field is prime, as is that of the one before it.
  if (vertices < 10_000) expect(goalMetBy({ ...graph, origin: undefined })).toEqual({ d, girth });
  expect(goalMetBy(graph)).toEqual({ d, girth });
});

test.each([
  [3, 8],
  [3, 9],
  [4, 3],
  [4, 4],
  [6, 2],
  [6, 3],
])('one search does for the whole polygon of %i sides and order %i', (sides, q) => {
  const graph = recipeGraph({ source: { sides, q, degree: q + 1 } });
  expect(verticesPerSearch(graph)).toBe(graph.vertices);
  const levels = Array.from({ length: graph.vertices }, (_, v) => breadthFirst(graph, v).levels.join());
  expect(new Set(levels).size).toBe(1);
  expect(goalMetBy(graph)).toEqual(goalMetBy({ ...graph, origin: undefined }));
});

test.each([
  { source: OCTAGON },
  { source: { sides: 4, q: 3, degree: 3 } },
  { source: { sides: 4, q: 3, degree: 4 }, cut: { removed: [], added: [7, 9] } },
])('a part of a polygon, or a changed one, is searched from every vertex: %j', (recipe) => {
  expect(verticesPerSearch(recipeGraph(recipe))).toBe(1);
});

test.each([
  [3, 7, 7, 96],
  [3, 9, 7, 126],
  [4, 3, 3, 48],
  [4, 5, 4, 200],
  [6, 3, 3, 432],
  [8, 2, 3, 702],
])('%i sides, order %i, thinned to degree %i, leave %i vertices', (sides, q, degree, vertices) => {
  const graph = geometryGraph({ sides, q, degree });
  expect([graph.vertices, geometryOrder({ sides, q, degree })]).toEqual([vertices, vertices]);
  expect(degreeRange(graph)).toEqual({ minDegree: degree, maxDegree: degree });
  expect(bruteGirth(graph)).toBe(2 * sides);
});

test.each([
  [2, 9, 9],
  [5, 3, 6],
  [6, 3, 7],
  [5, 4, 10],
  [6, 4, 12],
])('degree %i and girth %i need no geometry', (d, girth, vertices) => {
  const graph = recipeGraph(construction({ d, girth }));
  expect([graph.vertices, bruteGirth(graph)]).toEqual([vertices, girth]);
  expect(degreeRange(graph)).toEqual({ minDegree: d, maxDegree: d });
});
