import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { goalMetBy } from '../cages/girth.ts';
import { recipeOf } from '../cages/recipe.ts';
import { seal } from './envelope.ts';
import { decodeGraph } from './graphLink.ts';
import { encodeRecipe } from './recipeLink.ts';

// Links that have been shared. Each must give the same graph, with the same numbering, for ever.
test.each([
  ['c1.bcLwomNgYGZhBQA', 42, 5, 6, '98e9f2aa3530'],
  ['c1.5T-kl2NgYOZkBwA', 126, 7, 6, '9f590cfdb340'],
  ['c1.bA5SJmNgYGZnBwA', 96, 7, 6, 'ce0dc62d9b52'],
  ['c1.1Y7l1WNgYGFhBQA', 170, 5, 8, '329dd6f4df9b'],
  ['c1.g8x0A2NgYGFmBgA', 48, 3, 8, '1c9521288462'],
  ['c1.x4h13mNgYGNmAQA', 728, 4, 12, '265e19dc58ee'],
  ['c1.TMf38GNgYGNhBgA', 1536, 3, 12, '19c9cdd082e8'],
  ['c1.6Ma5GmNg4GBiBgA', 702, 3, 16, '85c4de913de5'],
  ['c1.ShhEUOMTZeNgZeHkZONhYGfhZeBQCOK1dPQqKhZKEc_m0jH2Z2NiBgA', 112, 3, 11, 'a17d40848180'],
  ['g1.44DjImNkXsbUzuJsaG5laKZnDAA', 272, 3, 13, '6707edcf433c'],
  ['c1.-7v9SGOq7mJkKuxg5PzFyMDIvIypncXZ0NzK0EzPGAA', 270, 3, 12, '4abc17295946'],
])('%s has %i vertices, degree %i and girth %i', (link, vertices, d, girth, hash) => {
  const graph = decodeGraph(link);
  expect({ vertices: graph.vertices, ...goalMetBy(graph) }).toEqual({ vertices, d, girth });
  expect(createHash('sha256').update(graph.targets.join()).digest('hex').slice(0, 12)).toBe(hash);
  // Only an origin that holds the cut as well gives the same graph and the same form of link.
  expect(encodeRecipe(recipeOf(graph, d)).slice(0, 3)).toBe(link.slice(0, 3));
  expect(decodeGraph(encodeRecipe(recipeOf(graph, d)))).toEqual(graph);
});

test.each([
  ['five sides', [0, 0, 5, 2, 3], /damaged/],
  ['a field of six elements', [0, 0, 3, 6, 7], /damaged/],
  ['an octagon of order 3', [0, 0, 8, 3, 3], /damaged/],
  ['too high a degree', [0, 0, 3, 2, 4], /damaged/],
  ['a cut past the last vertex', [1, 14, 0, 3, 2, 3], /damaged/],
  ['an edge to a vertex that is cut out', [1, 0, 1, 0, 5, 3, 2, 3], /damaged/],
  ['more cuts than numbers', [4e9, 0], /damaged/],
  ['a huge hexagon', [0, 0, 6, 101, 3], /too large/],
])('a recipe with %s is refused', (_, numbers, message) => {
  expect(() => decodeGraph(seal('c1', numbers))).toThrow(message);
});
