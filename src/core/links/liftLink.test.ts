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
import { decodeGraph } from './graphLink.ts';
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
