import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lcf, range, ring } from '../../testing/graphs.ts';
import { hasNauty, nautyForms, nautyGroups } from '../../testing/nauty.ts';
import { referencePath } from '../../testing/referenceData.ts';
import {
  CHANG,
  copies,
  everyGraph,
  fullTree,
  latinSquareGraph,
  NAMED,
  paley,
  permutations,
  randomTree,
  rook,
  shrikhande,
  shuffled,
  union,
} from '../../testing/symmetric.ts';
import { edgePairs, graphFromEnds } from '../graph/graph.ts';
import { findAutomorphisms } from './automorphisms.ts';
import { compareGraphs } from './compare.ts';
import { findIsomorphism } from './isomorphism.ts';

const figures = ({ order, orbits }) => ({ order, orbits });
const ours = (graphs) => graphs.map((graph, seed) => figures(findAutomorphisms(shuffled(graph, seed + 1))));

const bySize = range(7).map((n) => everyGraph(n + 1));
const small = bySize.flat();

it('agrees with brute force on every graph of up to 7 vertices', () => {
  expect(bySize.map(({ length }) => length)).toEqual([1, 2, 4, 11, 34, 156, 1044]);
  expect(ours(small.map(({ graph }) => graph))).toEqual(small.map(figures));
});

it('tells apart strongly regular graphs with equal parameters', () => {
  expect(ours(CHANG).map(({ order }) => order)).toEqual([40_320n, 384n, 96n, 360n]);
});

it.each([13, 29, 101])('finds the q(q − 1)/2 automorphisms of the Paley graph for q = %i', (q) => {
  expect(ours([paley(q)])).toEqual([{ order: BigInt((q * (q - 1)) / 2), orbits: 1 }]);
});

it('counts the automorphisms of a Cai–Fürer–Immerman graph, which branches in twos, with little work', () => {
  const graph = graphFromEnds(
    800,
    readFileSync(referencePath('cfi800.edges'), 'utf8').match(/\d+/g).map(Number),
  );
  const { order, orbits, complete } = findAutomorphisms(graph, { isSpent: (work) => work > 20_000_000 });
  expect([order, orbits, complete]).toEqual([2n ** 42n, 320, true]);
});

describe.skipIf(!hasNauty)('agrees with nauty', () => {
  const squares = range(12).map((i) => latinSquareGraph(5 + (i % 4), i + 1));
  const trees = range(60).map((i) => randomTree(8 + 5 * i, i + 1));
  it.each([
    ['every graph of up to 7 vertices', small.map(({ graph }) => graph)],
    ['strongly regular graphs', [...CHANG, ...squares, rook, shrikhande, paley(61), NAMED.hoffmanSingleton]],
    ['trees', [...trees, fullTree(2, 7), fullTree(3, 4), fullTree(6, 3)]],
    [
      'disjoint copies',
      [
        ...[...Object.values(NAMED), trees[2], squares[1], CHANG[1]].map((graph) => copies(graph, 4)),
        union([rook, shrikhande, rook]),
        union(CHANG.slice(0, 2)),
        union([3, 3, 4, 6, 6, 12].map(ring)),
      ],
    ],
  ])('on %s', (_, graphs) => {
    expect(ours(graphs)).toEqual(nautyGroups(graphs));
  });
});

describe('comparing two graphs', () => {
  const edgeList = (graph, image = range(graph.vertices)) =>
    String(
      edgePairs(graph)
        .map(([u, v]) => [image[u], image[v]].sort().join('-'))
        .sort(),
    );

  /** The search's answer, with no figure to help it. A mapping is checked here again. */
  function searched(first, second) {
    const { image, complete } = findIsomorphism(first, second);
    if (!complete || (image && edgeList(first, image) !== edgeList(second)))
      throw new Error('a wrong answer');
    return image !== undefined;
  }

  const squares = [5, 5, 5, 5, 6, 6, 6, 6, 6, 7, 7].map((n, i) => latinSquareGraph(n, i + 1));
  const mixed = [0, 1, 2, 3].map((k) => union(range(3).map((i) => (i < k ? rook : shrikhande))));
  it.skipIf(!hasNauty).each([
    ['every graph of up to 7 vertices', small.map(({ graph }) => graph)],
    ['strongly regular graphs with equal parameters', [rook, shrikhande, ...CHANG, ...squares, ...mixed]],
  ])('agrees with nauty on %s', (_, graphs) => {
    const others = graphs.map((graph, seed) => shuffled(graph, seed + 1));
    const [forms, otherForms] = [nautyForms(graphs), nautyForms(others)];
    const degrees = graphs.map((graph) =>
      String(
        range(graph.vertices)
          .map((v) => graph.offsets[v + 1] - graph.offsets[v])
          .sort(),
      ),
    );
    const wrong = [];
    for (const [i, first] of graphs.entries()) {
      if (!compareGraphs(first, others[i]).isomorphic) wrong.push([i]);
      // Only the search is in doubt, and only where the degrees agree.
      for (let j = 0; j <= i; j++)
        if (degrees[i] === degrees[j] && searched(first, others[j]) !== (forms[i] === otherForms[j]))
          wrong.push([i, j]);
    }
    expect(wrong).toEqual([]);
    expect(otherForms).toEqual(forms);
  });

  it('agrees with brute force on multigraphs', () => {
    const images = permutations(range(4));
    const anyGraph = fc
      .array(fc.nat(3), { minLength: 10, maxLength: 10 })
      .map((ends) => graphFromEnds(4, ends));
    const graphs = fc.sample(anyGraph, { numRuns: 120, seed: 1 });
    const forms = graphs.map((graph) => images.map((image) => edgeList(graph, image)).sort()[0]);
    expect(new Set(forms).size).toBeLessThan(100);
    expect(graphs.map((a) => graphs.findIndex((b) => searched(a, b)))).toEqual(
      forms.map((form) => forms.indexOf(form)),
    );
  });

  it('names what tells them apart', () => {
    const differences = [
      [ring(6), union([ring(3), ring(3)])],
      [graphFromEnds(2, [0, 0, 0, 1]), graphFromEnds(2, [0, 1, 0, 1])],
      [NAMED.petersen, lcf(10, [5])],
      [CHANG[1], CHANG[2]],
    ].map(([first, second]) => compareGraphs(first, second).difference);
    expect(differences).toEqual([
      { invariant: 'number of components', values: [1, 2] },
      { invariant: 'number of loops', values: [1, 0] },
      { invariant: 'girth', values: [5, 4] },
      { invariant: 'number of automorphisms', values: [384, 96] },
    ]);
  });

  it('does not know once its time is spent', () => {
    expect(compareGraphs(rook, shuffled(rook, 1), () => true).isomorphic).toBe(null);
  });
});
