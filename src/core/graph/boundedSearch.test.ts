import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteDistances, graphOf } from '../../testing/oracles.ts';
import { BoundedSearch } from './boundedSearch.ts';
import { edgePairs, graphFromEnds } from './graph.ts';
import { GrowingGraph } from './growing.ts';

const N = 12;
const toggles = fc.array(fc.uniqueArray(fc.nat(N - 1), { minLength: 2, maxLength: 2 }), {
  maxLength: 30,
  size: 'max',
});

/** Adds each pair, or removes it if it is there, beside a plain record of the same. */
function toggled(pairs) {
  const growing = new GrowingGraph(N, 1);
  const present = new Map();
  for (const [u, v] of pairs) {
    const key = (1 << u) | (1 << v);
    if (present.delete(key)) growing.remove(u, v);
    else {
      present.set(key, [u, v]);
      growing.add(u, v);
    }
  }
  return { growing, plain: graphOf(N, [...present.values()]) };
}

test('a growing graph holds the edges added and not removed', () => {
  fc.assert(
    fc.property(toggles, (pairs) => {
      const { growing, plain } = toggled(pairs);
      expect(edgePairs(graphFromEnds(N, growing.ends()))).toEqual(edgePairs(plain));
    }),
  );
});

test('bounded searches agree with the distance matrix', () => {
  fc.assert(
    fc.property(toggles, fc.nat(7), (pairs, radius) => {
      const { growing, plain } = toggled(pairs);
      const nearby = new BoundedSearch(growing);
      bruteDistances(plain).forEach((row, u) => {
        const near = row.map((distance) => distance <= radius);
        expect(row.map((_, v) => nearby.within(u, v, radius))).toEqual(near);
        expect(nearby.ball(u, radius).length).toBe(near.filter(Boolean).length);
        expect(row.map((_, v) => nearby.inBall(v))).toEqual(near);
      });
    }),
  );
});
