import fc from 'fast-check';
import { expect, test } from 'vitest';
import { specOf } from '../../testing/ramanujan.ts';
import { mod } from '../arithmetic/modular.ts';
import { breadthFirst } from '../graph/search.ts';
import { listGenerators, matrixToQuaternion, quaternionToMatrix } from '../ramanujan/generators.ts';
import { IDENTITY, multiply } from '../ramanujan/matrix.ts';
import { matrixOf, vertexOf } from '../ramanujan/numbering.ts';
import { unlabelledGraph } from '../ramanujan/stored.ts';
import { bidirectionalSearch } from './bidirectional.ts';
import { liftExactly } from './exactLift.ts';
import { along, liftsOf } from './lattice.ts';
import { shortWord } from './threeFactors.ts';

const vertexReached = ({ q, type }, matrices) =>
  Number(
    vertexOf(
      matrices.reduce((sofar, matrix) => multiply(sofar, matrix, q), IDENTITY),
      q,
      type,
    ),
  );

/** Some vertices with their distances from the identity, the farthest among them. */
function targetsOf(spec, count) {
  const { order, distance } = breadthFirst(unlabelledGraph(spec), vertexReached(spec, []));
  const places = new Set(
    Array.from({ length: count }, (_, at) => Math.round(((order.length - 1) * at) / (count - 1))),
  );
  return [...places].map((place) => {
    const vertex = order[place];
    return { vertex, matrix: matrixOf(BigInt(vertex), spec.q, spec.type), distance: distance[vertex] };
  });
}

const ODD = [
  [3, 5],
  [3, 13],
  [3, 23],
  [5, 3],
  [5, 11],
  [5, 17],
  [7, 3],
  [7, 19],
  [11, 5],
  [13, 29],
  [101, 5],
  [103, 7],
];

test.each([[2, 3], [2, 17], [2, 43], ...ODD])(
  'the search from both ends finds the distances of (%i, %i)',
  (p, q) => {
    const spec = specOf({ p, q });
    const generators = listGenerators(spec);
    for (const { vertex, matrix, distance } of targetsOf(spec, 25)) {
      const { word } = bidirectionalSearch(spec, generators, matrix, Infinity);
      expect(word).toHaveLength(distance);
      expect(
        vertexReached(
          spec,
          word.map((letter) => generators[letter].matrix),
        ),
      ).toBe(vertex);
    }
  },
);

test.each(ODD)('arithmetic finds the distances of (%i, %i), and three factors find some path', (p, q) => {
  const spec = specOf({ p, q });
  const toMatrix = quaternionToMatrix(spec.q);
  for (const { vertex, matrix, distance } of targetsOf(spec, 16)) {
    const target = matrixToQuaternion(matrix, spec.q);
    const { word } = liftExactly(target, BigInt(p), spec.q, 0, Infinity);
    expect(word).toHaveLength(distance);
    for (const factors of [word, shortWord(target, BigInt(p), spec.q)]) {
      expect(vertexReached(spec, factors.map(toMatrix))).toBe(vertex);
    }
  }
});

test('a search that runs out of budget gives a true lower bound', () => {
  const spec = specOf({ p: 3, q: 23 });
  const { matrix, distance } = targetsOf(spec, 2)[1];
  const quaternion = matrixToQuaternion(matrix, spec.q);
  for (const { word, atLeast } of [
    bidirectionalSearch(spec, listGenerators(spec), matrix, 1500),
    liftExactly(quaternion, 3n, spec.q, 0, 20),
  ]) {
    expect(word).toBeUndefined();
    expect(atLeast).toBeGreaterThan(2);
    expect(atLeast).toBeLessThanOrEqual(distance);
  }
});

test('the lifts of a pair are those that brute force finds', () => {
  const property = fc.property(
    fc.constantFrom(3n, 5n, 7n, 11n),
    fc.bigInt(1n, 120n),
    fc.bigInt(0n, 900n),
    (q, pair, more) => {
      const [a, b] = [pair % q, (pair / q) % q];
      fc.pre(a > 0n || b > 0n);
      const norm = ((a * a + b * b) % q) + q * more;
      const expected = [];
      for (let x = a - 40n * q; x < 110n; x += q) {
        for (let y = b - 40n * q; y < 110n; y += q) {
          const rest = norm - x * x - y * y;
          if (rest >= 0n && mod(rest, q * q) === 0n) expected.push(`${x},${y}`);
        }
      }
      const found = [...liftsOf([a, b], q)(norm)].flatMap(({ first, step, count }) =>
        Array.from({ length: Number(count) }, (_, index) => along(first, BigInt(index), step).join()),
      );
      expect(found.sort()).toEqual(expected.sort());
    },
  );
  fc.assert(property, { numRuns: 150 });
});
