import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGirth } from '../../testing/oracles.ts';
import { groupNamed } from '../groups/names.ts';
import { emptyLift } from '../lifts/lift.ts';
import { encodeNamedLift, expandNamedLift, readNamedLift } from '../lifts/namedLift.ts';
import { createRng, shuffle } from '../rng.ts';
import { seal, unseal } from './envelope.ts';

const read = (link) => expandNamedLift(readNamedLift(unseal(link.slice(3))));

test('a link gives the same graph, with loops, half-edges and empty slots', () => {
  const names = fc.constantFrom('C1', 'C6', 'SL3', 'C7:3.2xC2');
  fc.assert(
    fc.property(names, fc.integer({ min: 1, max: 5 }), fc.nat(5), fc.nat(), (name, base, degree, seed) => {
      const { order, inverse, involutions } = groupNamed(name);
      const rng = createRng(seed);
      const lift = emptyLift(name, base, degree);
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
      expect(read(encodeNamedLift(lift))).toEqual(expandNamedLift(lift));
    }),
  );
});

test('three edges with voltages 0, 1 and 3 in Z₇ are the Heawood graph', () => {
  const graph = read(seal('g1', [2, 3, 2, 5, 11], 'C7'));
  expect([graph.vertices, graph.edges, bruteGirth(graph)]).toEqual([14, 21, 6]);
});

test.each([
  [[2, 3, 2, 5, 11], 'C3'],
  [[2, 3, 2, 5, 11], 'Q8'],
  [[2, 3, 2, 5], ''],
  [[1, 1, 2], 'C3'],
  [[1, 1, 1], 'C3'],
])('%j over “%s” is damaged', (numbers, name) => {
  expect(() => read(seal('g1', numbers, name))).toThrow(/damaged/);
});
