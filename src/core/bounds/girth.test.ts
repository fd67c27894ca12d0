import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anySimpleGraph } from '../../testing/graphs.ts';
import { bruteGirth } from '../../testing/oracles.ts';
import {
  bipartiteAllows,
  bipartiteGirthUpper,
  bipartiteLeastLeft,
  mooreAllows,
  mooreGirthUpper,
  mooreMostEdges,
  regularLeastVertices,
} from './girth.ts';
import { treeLevels } from './moore.ts';

const biregular = (left, dv, dc) => ({ left, right: (left * dv) / dc, edges: left * dv, minDegree: 2 });

describe('the Moore bound on girth', () => {
  it.each([
    [3, 5, 10],
    [3, 6, 14],
    [3, 8, 30],
    [3, 12, 126],
    [7, 5, 50],
    [57, 5, 3250],
    [2, 9, 9],
    [5, 3, 6],
  ])('is met exactly at degree %i, girth %i by %i vertices', (degree, girth, vertices) => {
    const edges = (vertices * degree) / 2;
    expect(regularLeastVertices(degree, girth)).toBe(BigInt(vertices));
    expect(mooreGirthUpper({ vertices, edges })).toBe(girth);
    expect(mooreMostEdges(vertices, girth)).toBe(edges);
    expect(mooreAllows({ vertices, edges: edges + 1 }, girth)).toBe(false);
  });

  it('is Mantel’s bound at girth 4', () => {
    for (let n = 1; n < 40; n++) expect(mooreMostEdges(n, 4)).toBe(Math.floor((n * n) / 4));
  });

  it('never rules out a graph that exists', () => {
    fc.assert(
      fc.property(anySimpleGraph(), (graph) => {
        expect(mooreAllows(graph, bruteGirth(graph) ?? 1000)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  it('answers for huge graphs that are nearly a cycle', () => {
    expect(mooreGirthUpper({ vertices: 1e7, edges: 1e7 })).toBe(1e7);
    expect(mooreGirthUpper({ vertices: 1e7, edges: 1e7 - 1 })).toBeNull();
    // (1 + 2/n)^r − 1 ≤ 1 gives a girth of about n·ln 2.
    expect(mooreGirthUpper({ vertices: 1e7, edges: 1e7 + 1 }) / 1e7).toBeCloseTo(Math.LN2, 5);
  });
});

describe('the bipartite bound', () => {
  it.each([
    ['the affine plane of order 3', 12, 3, 4, 6],
    ['the generalized quadrangle of order (2, 4)', 45, 3, 5, 8],
    ['the generalized hexagon of order (2, 8)', 2457, 3, 9, 12],
    ['the generalized octagon of order (2, 4)', 2925, 3, 5, 16],
    ['the subdivided Petersen graph', 15, 2, 3, 10],
  ])('is met exactly by %s', (_name, left, dv, dc, girth) => {
    const size = biregular(left, dv, dc);
    expect(bipartiteGirthUpper(size)).toBe(girth);
    expect(bipartiteAllows(size, girth - 1)).toBe(true);
    expect(bipartiteAllows(biregular(left - dc, dv, dc), girth)).toBe(false);
    expect(bipartiteAllows({ ...size, left: size.right, right: left }, girth)).toBe(true);
    expect(bipartiteLeastLeft(biregular(dc, dv, dc), girth)).toBe(left);
  });

  it('gives the tree bound on the length of a (3, 6) code', () => {
    const least = [6, 8, 10, 12].map((girth) => bipartiteLeastLeft(biregular(6, 3, 6), girth));
    expect(least).toEqual([26, 66, 266, 666]);
    expect(bipartiteLeastLeft(biregular(6, 3, 6), 100)).toBeNull();
  });

  it('allows any girth to a forest', () => {
    expect(bipartiteAllows({ left: 5, right: 1, edges: 5, minDegree: 1 }, 100)).toBe(true);
  });
});

it('the layers of a biregular tree take the two degrees in turn', () => {
  expect(treeLevels(1000n, 3, 6).map(Number)).toEqual([1, 3, 15, 30, 150, 300, 501]);
});
