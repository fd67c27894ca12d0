import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { referencePath } from '../../testing/referenceData.ts';
import { shortestCycle } from '../cycles/exact.ts';
import { distanceHistogram } from '../distances/allPairs.ts';
import { degreeRange, edgeEnds } from '../graph/graph.ts';
import { GroupCatalogue } from '../groups/catalogue.ts';
import { generatedByPermutations } from '../groups/generated.ts';
import { plainGroup } from '../groups/group.ts';
import { groupNamed, groupOf } from '../groups/names.ts';
import { decodeGraph } from '../links/graphLink.ts';
import { encodeLift } from '../links/liftLink.ts';
import { cayleyType } from '../ramanujan/family.ts';
import { construct } from '../ramanujan/morgenstern/generators.ts';
import { morgensternGraph } from '../ramanujan/morgenstern/graph.ts';
import { unlabelledGraph } from '../ramanujan/stored.ts';
import { createRng } from '../rng.ts';
import { baseEdges, liftedGraph, liftFromEdges } from './lift.ts';
import { readLiftText } from './readLift.ts';
import { textOfLift, textOfRamanujan } from './writeLift.ts';

const graphOf = (text) => liftedGraph(readLiftText(text).lift);
const figures = (graph) => [graph.vertices, graph.edges, distanceHistogram(graph)];

function refusal(text) {
  try {
    readLiftText(text);
  } catch (error) {
    return error.message;
  }
}

test.each(readdirSync(referencePath('lifts')))('%s has the degree, girth and order in its name', (name) => {
  const text = readFileSync(referencePath(`lifts/${name}`), 'utf8');
  const [degree, girth, order] = name.match(/\d+/g).map(Number);
  const graph = graphOf(text);
  expect(degreeRange(graph)).toEqual({ minDegree: degree, maxDegree: degree });
  expect([shortestCycle(graph).cycle.length, graph.vertices]).toEqual([girth, order]);
  const written = textOfLift(graph.origin.lift).construction;
  expect(written.split('\n')[0]).toBe(text.split('\n')[0]);
  expect(edgeEnds(graphOf(written)).join()).toBe(edgeEnds(graph).join());
});

test('permutations multiply from left to right, and generate what a plain closure does', () => {
  const permutation = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  fc.assert(
    fc.property(fc.array(permutation, { minLength: 1, maxLength: 3 }), (elements) => {
      const members = new Map([['0,1,2,3,4,5', [0, 1, 2, 3, 4, 5]]]);
      for (const g of members.values())
        for (const h of elements)
          members.set(
            String(g.map((x) => h[x])),
            g.map((x) => h[x]),
          );
      const { group, numbers } = generatedByPermutations(elements);
      expect(group.order).toBe(members.size);
      const images = group.action();
      for (const [i, h] of elements.entries()) {
        const g = group.order - 1;
        expect([...images(group.times(g, numbers[i]))]).toEqual([...images(g)].map((x) => h[x]));
      }
    }),
    { numRuns: 40 },
  );
});

test.each([
  ['lift permutations\n(1,2,3,4,5,6,7,8,9,10,11)\n(3,7,11,8)(4,10,5,6)', 7920, 'G < S₁₁'],
  ['lift permutations\n(1,2,3)\n(3,4,5)', 60, 'A₅'],
  ['lift PGL 13\n[0,-1;1,0]\n[1,1;0,1]', 1092, 'PSL(2, 13)'],
  ['lift PGL 13\n[2,0;0,1]\n[1,1;0,1]', 156, 'G < PGL(2, 13)'],
  ['lift PGL 999983\n[0,-1;1,1]', 3, 'G < PGL(2, 999983)'],
])('%j generates %i elements, and its link gives the same graph', (text, order, title) => {
  const { lift } = readLiftText(text);
  expect([lift.group.order, groupOf(lift.group).title]).toEqual([order, title]);
  const [edges, link] = [edgeEnds(liftedGraph(lift)).join(), encodeLift(lift)];
  groupNamed('A4');
  expect([link.slice(0, 3), edgeEnds(decodeGraph(link)).join()]).toEqual(['l1.', edges]);
});

// Links depend on these for ever.
test('the numbering of generated groups is pinned', () => {
  const tables = ['permutations (1,2) (1,2,3,4)', 'PGL 5 [1,1;0,1] [0,1;2,0]'].map((name) => {
    const { inverse, times } = groupNamed(name);
    return [...inverse.keys()].map((g) => [...inverse.keys()].map((h) => times(g, h)));
  });
  expect(
    createHash('sha256').update(JSON.stringify(tables)).digest('hex').slice(0, 16),
  ).toMatchInlineSnapshot(`"9e312181c26aade5"`);
  for (const name of [
    'PGL 4 [1,1;0,1]',
    'PGL 5 [0,0;0,0]',
    'permutations (1,2) (1,2)',
    'PGL x',
    'other (1,2)',
  ])
    expect(groupNamed(name)).toBeUndefined();
});

test('a lift by any of our groups is written as an isomorphic one', () => {
  const named = [
    'C7:3.2',
    'C4:2.3,2',
    'S4',
    'A5xS3',
    'SL5',
    'SL9',
    'SL3xC5',
    'PSL7',
    'PGL9',
    'PSL8',
    'AGL16.5',
  ];
  const catalogue = new GroupCatalogue(createRng(1));
  const drawn = [16, 48, 54, 96, 120, 192, 200, 324].flatMap((order) =>
    [1, 2, 3, 4].flatMap(() => catalogue.discover(order)?.group ?? []),
  );
  expect(drawn.length).toBeGreaterThan(4);
  for (const given of [...named.map((name) => groupNamed(name)), ...drawn]) {
    const group = groupOf(plainGroup(given));
    const edges = [[0, 1, 0], [1, 1, group.order - 1], ...group.generators.map((g) => [0, 1, g])];
    const lift = liftFromEdges(plainGroup(group), edges);
    const { construction, voltages } = textOfLift(lift);
    expect(voltages.map(([u, v]) => [u, v])).toEqual(baseEdges(lift).map(([u, v]) => [u, v]));
    expect(figures(graphOf(construction)), group.name).toEqual(figures(liftedGraph(lift)));
  }
});

test('a lift whose voltages do not generate its permutations has no text', () => {
  expect(textOfLift(liftFromEdges(plainGroup(groupNamed('S4')), [[0, 0, 1]]))).toBeUndefined();
});

test.each([
  [2, 17],
  [2, 3],
  [3, 5],
  [5, 13],
  [5, 3],
  [7, 5],
  [13, 3],
  [13, 5],
  [29, 7],
  [43, 5],
])('the Ramanujan graph of %i and %i is written unless it has loops or parallel edges', (p, q) => {
  const spec = { p, q: BigInt(q), type: cayleyType(p, BigInt(q)), reduce: true };
  const [simple, whole] = [unlabelledGraph(spec), unlabelledGraph({ ...spec, reduce: false })];
  expect(figures(graphOf(textOfRamanujan(spec).construction))).toEqual(figures(simple));
  expect(textOfRamanujan({ ...spec, reduce: false }) !== undefined).toBe(simple.edges === whole.edges);
});

test.each([
  [2, 4, 3],
  [3, 9, 3],
  [3, 9, 4],
  [4, 16, 3],
])('so is Morgenstern’s of %i and %i, type %i', (p, q, type) => {
  const spec = { p, q: BigInt(q), type, reduce: false };
  expect(figures(graphOf(textOfRamanujan(spec).construction))).toEqual(
    figures(morgensternGraph(construct(spec))),
  );
});

test.each([
  [
    'lift cyclic 5\n0 0 1\n1 1 2\n0 1 0',
    '# Petersen\r\n LIFT  Cyclic 5 # Z5\r\n\r\n0, 0, 6\r\n1\t1\t−3\r\n1 1 3\r\n1 0 0',
  ],
  ['lift semidirect 7 3 2\n(1,0)\n(0,1)', 'lift semidirect 7, 3, 9\n( 8 , 0 ),\n0 0(0 -2)'],
  ['lift permutations\n(1,3,2)\n(1,2)(3,4)', 'lift permutations\n(1 2) * (2 3)\n( 1, 2 ) ( 3, 4 );'],
  ['lift PGL 7\n[0,-1;1,0]\n[1,1;0,1]', 'lift pgl 7\n[ 0 −2 ; 2 0 ]\n[[1, 1], [0, 1]]\n[1,-1;0,1]'],
])('%j may be typed loosely', (clean, loose) => {
  expect(readLiftText(loose).warnings).toEqual([]);
  expect(edgeEnds(graphOf(loose))).toEqual(edgeEnds(graphOf(clean)));
});

test('a repeated edge and a base vertex with no edge are pointed out', () => {
  const { lift, warnings } = readLiftText('lift cyclic 5\n1 1 1\n1 1 6');
  expect(liftedGraph(lift).edges).toBe(5);
  expect(warnings).toEqual([
    expect.stringMatching(/^Line 3 repeats/),
    expect.stringMatching(/^Base vertex 0/),
  ]);
});

test.each([
  ['lift dihedral 5\n1', /^Line 1: .*names no group/],
  ['lift PSL 7\n[1,1;0,1]', /^Line 1: .*written as PGL/],
  ['# none\nlift cyclic 5\n# yet', /^Line 2: .*no element/],
  ['lift permutations', /^Line 1: .*no element/],
  ['lift cyclic 0\n1', /^Line 1: .*at least 1/],
  ['lift cyclic 5\n1\n0 1', /^Line 3: .*not one whole number/],
  ['lift cyclic 5\n10', /^Line 2: .*identity/],
  ['lift cyclic 1000001\n1', /^Line 1: .*limit/],
  ['lift cyclic 5\n0 99999999999999999999 1', /^Line 2: .*limit/],
  ['lift semidirect 7 3 3\n(1,0)', /^Line 1: .*3³ is 6 mod 7/],
  ['lift semidirect 7 3 2\n1', /^Line 2: .*not a pair/],
  ['lift permutations\n(0,1)', /^Line 2: .*count from 1/],
  ['lift permutations\n(1,2,1)', /^Line 2: .*twice/],
  ['lift permutations\n(1,2)\n(1,99999999999)', /^Line 3: .*limit/],
  ['lift permutations\n(1,2)\n(1,2,3,4,5,6,7,8,9,10,11,12,13)\n(1,3)', /^Line 3: .*grows past/],
  ['lift PGL 12\n[1,1;0,1]', /^Line 1: 12 is not prime/],
  ['lift PGL 13\n[1,1;0,1]\n[1,2;7,1]', /^Line 3: .*singular/],
  ['lift PGL 1009\n[1,1;0,1]\n\n[0,-1;1,0]', /^Line 4: .*grows past/],
])('%j is refused', (text, message) => expect(refusal(text)).toMatch(message));
