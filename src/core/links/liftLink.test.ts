import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGirth } from '../../testing/oracles.ts';
import { edgePairs } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { plainGroup } from '../groups/group.ts';
import { groupNamed } from '../groups/names.ts';
import { emptyLift, liftedGraph } from '../lifts/lift.ts';
import { createRng, shuffle } from '../rng.ts';
import { seal } from './envelope.ts';
import { builtSize, decodeGraph } from './graphLink.ts';
import { encodeLift } from './liftLink.ts';

test('a link gives the same graph, with loops, half-edges and empty slots', () => {
  const names = fc.constantFrom('C1', 'C6', 'SL3', 'C7:3.2', 'C7:3.2xC2');
  fc.assert(
    fc.property(names, fc.integer({ min: 1, max: 5 }), fc.nat(5), fc.nat(), (name, base, degree, seed) => {
      const group = groupNamed(name);
      const { order, inverse, involutions } = group;
      const rng = createRng(seed);
      const lift = emptyLift(plainGroup(group), base, degree);
      const slots = [...lift.mate];
      shuffle(slots, rng);
      while (slots.length > 0) {
        const slot = slots.pop();
        const other = (rng.below(4) > 0 && slots.pop()) || slot;
        const g = other === slot ? (involutions[rng.below(4)] ?? 0) : rng.below(order);
        [lift.mate[slot], lift.mate[other], lift.voltage[slot], lift.voltage[other]] = [
          other,
          slot,
          g,
          inverse[g],
        ];
      }
      const graph = decodeGraph(encodeLift(lift));
      expect(edgePairs(graph)).toEqual(edgePairs(liftedGraph(lift)));
      // Its origin rebuilds it, can pass between threads, and goes when an edge does.
      if (order > 1) expect(liftedGraph(structuredClone(graph.origin.lift))).toEqual(graph);
      const simple = simplify(graph).graph;
      expect('origin' in simple).toBe(order > 1 && simple.edges === graph.edges);
    }),
  );
});

// Made by an earlier release, with the hashes of its graphs.
test.each([
  ['s1.ii2p-WNkZ2RjFmBmYuFiZGfjYOJk4WJlY2NkBgA', 'C7', '76fcdfdb266f'],
  ['s1.OBZTLWNlZWRi5xHm4eAUYuZlE2WSYBQFAA', 'C5:5.1', '1c217b1e113d'],
  ['s1.Ie7Eg2MSYGdiYZdnEGHiYpBiZAIA', 'C16:2.7', '91e10b3c2083'],
  ['s1.YKlbMGMRYGZh45JlZuNUFWERNGXWZ5XjkuRQYuZnNWZmBgA', 'C16:4.3', '8c88425c3a1f'],
  ['g1.b1xerONiFlQz5mRXV5FR07BSV5SyVHQ2AwA', 'C6', '24ba2d627c18'],
  ['g1.Z2nbJmNhLRcJZvL3FLTkUpbLdzaqACMrYz0TPWM9IwA', 'C2xC2xC2:3.4.3.2', '0a066ef406d4'],
])('%s is still a lift by %s, and so is the link written from it', (link, name, hash) => {
  const graph = decodeGraph(link);
  for (const { targets, origin } of [graph, decodeGraph(encodeLift(graph.origin.lift))]) {
    expect(origin.lift.group.name).toBe(name);
    expect(createHash('sha256').update(targets.join()).digest('hex').slice(0, 12)).toBe(hash);
  }
});

test('three edges with voltages 0, 1 and 3 in Z₇ are the Heawood graph', () => {
  const graph = decodeGraph(seal('g1', [2, 3, 2, 5, 11], 'C7'));
  expect([graph.vertices, graph.edges, bruteGirth(graph)]).toEqual([14, 21, 6]);
});

test.each([
  [[2, 3, 2, 5, 11], 'C3'],
  [[2, 3, 2, 5, 11], 'Q8'],
  [[2, 3, 2, 5], ''],
  [[1, 1, 2], 'C3'],
  [[1, 1, 1], 'C3'],
  [[1, 2, 2 ** 32 - 1], 'C3'],
])('%j over “%s” is damaged', (numbers, name) => {
  expect(() => decodeGraph(seal('g1', numbers, name))).toThrow(/damaged/);
});

test.each([
  'PSL131',
  'C2000xC2000',
  'C1009:1008.11',
  'S12',
  'S99999',
  'permutations (1,2) (1,2,3,4,5,6,7,8,9,10)',
])('a link over %s names the limit', (name) =>
  expect(() => decodeGraph(seal('g1', [1, 2, 3], name))).toThrow(/limit of 1,000,000/),
);

test.each([
  ['g1', [2, 3, 2, 5, 11], 'C7'],
  ['g1', [2, 3, 2, 5, 11], 'PSL5xC2'],
  ['g1', [2, 3, 2, 5, 11], 'C7:3.2xAGL4.3'],
  ['l1', [2, 3, 2, 5, 11], 'permutations (1,2) (1,2,3,4)'],
  ['s1', [1, 5, 1, 2, 3, 1, 1, 1, 0, 1, 2], ''],
  ['c1', [0, 0, 3, 2, 3], ''],
  ['c1', [0, 0, 0, 2, 3, 2, 5, 11], 'C7'],
])('the size of %s %j %s is known before it is built', (form, numbers, name) => {
  const link = seal(form, numbers, name);
  expect(builtSize(link)).toMatchObject({ vertices: decodeGraph(link).vertices, degree: 3 });
});

test('the order of a large group of permutations is known without listing it', () => {
  const mathieu =
    'permutations (1,2,3,4,5,6,7,8,9,10,11) (3,7,11,8)(4,10,5,6) (1,12)(2,11)(3,6)(4,8)(5,9)(7,10)';
  expect(builtSize(seal('l1', [2, 3, 2, 5, 11], mathieu)).vertices).toBe(2 * 95_040);
});

test('a lift with too many edges is refused from the name of its group', () => {
  const link = seal('g1', [1, 60, ...Array(30).fill(3)], 'PSL125');
  expect(() => builtSize(link)).toThrow(/limit is 20,000,000 edges/);
});

test('in form s1, two base vertices over Z₅ give the Petersen graph', () => {
  const graph = decodeGraph(seal('s1', [1, 5, 1, 2, 3, 1, 1, 1, 0, 1, 2]));
  expect(edgePairs(graph).join(' ')).toBe('0,1 0,4 0,5 1,2 1,6 2,3 2,7 3,4 3,8 4,9 5,7 5,8 6,8 6,9 7,9');
});

test.each([
  ['no group', [2, 7, 2, 1, 2, 1, 1], 'bad-link'],
  ['a mate out of range', [1, 5, 1, 1, 2, 9, 1], 'bad-link'],
  ['a voltage out of range', [1, 5, 1, 1, 2, 1, 5], 'bad-link'],
  ['a voltage past 32 bits', [1, 5, 1, 1, 2, 1, 2 ** 32 - 1], 'bad-link'],
  ['a half-edge that is no involution', [1, 5, 1, 1, 1, 0, 1], 'bad-link'],
  ['too few numbers', [1, 5, 1, 2, 3, 1, 1], 'bad-link'],
  ['a huge graph', [1, 2 ** 30, 1, 1, 2, 1, 1], 'too-large'],
])('form s1 refuses %s', (_, numbers, code) => {
  expect(() => decodeGraph(seal('s1', numbers))).toThrow(expect.objectContaining({ code }));
});
