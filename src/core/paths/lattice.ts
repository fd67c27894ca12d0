// The lifts of a pair (a, b) mod q whose squares sum to a given norm mod q². With (x, y) = (a, b) + q·(s, t)
// that is one linear condition on s and t, so they are a coset of a plane lattice of determinant q³.
import { floorSqrt } from '../arithmetic/integers.ts';
import { inverseMod, mod } from '../arithmetic/modular.ts';

export type Pair = readonly [bigint, bigint];

/** Lifts in a line: `count` of them, from `first` on, `step` apart. */
export interface Row {
  readonly first: Pair;
  readonly step: Pair;
  readonly count: bigint;
}

export const dot = (u: Pair, v: Pair): bigint => u[0] * v[0] + u[1] * v[1];
const cross = (u: Pair, v: Pair): bigint => u[0] * v[1] - u[1] * v[0];
export const along = (u: Pair, times: bigint, v: Pair): Pair => [u[0] + times * v[0], u[1] + times * v[1]];
const floorOver = (top: bigint, bottom: bigint): bigint => (top - mod(top, bottom)) / bottom;

/** Gauss's reduction: a shortest vector of the lattice, and a shortest that completes a basis. */
function reduced(one: Pair, other: Pair): [Pair, Pair] {
  for (let [short, long] = [one, other]; ; [short, long] = [long, short]) {
    const size = dot(short, short);
    long = along(long, -floorOver(2n * dot(short, long) + size, 2n * size), short);
    if (dot(long, long) >= size) return [short, cross(long, short) > 0n ? long : [-long[0], -long[1]]];
  }
}

/**
 * For a pair other than (0, 0), a function that lists the lifts with x² + y² ≡ norm mod q² and
 * x² + y² ≤ norm. The norm must be a² + b² mod q.
 */
export function liftsOf([a, b]: Pair, q: bigint): (norm: bigint) => Generator<Row> {
  const inverse = inverseMod(a || b, q);
  const axis: Pair = a ? [q, 0n] : [0n, q];
  const [step, across] = reduced(along([0n, 0n], q, axis), a ? [-q * ((b * inverse) % q), q] : [q, 0n]);
  const [size, area] = [dot(step, step), cross(across, step)];
  return function* rows(norm) {
    const shift = mod((((norm - a * a - b * b) / q) * inverse * (q + 1n)) / 2n, q);
    const origin = along([a, b], shift, axis);
    // |P|²·|step|² = cross(P, step)² + dot(P, step)², and the first term is the same all along a row.
    const reach = floorSqrt(norm * size);
    const offset = cross(origin, step);
    for (let row = -floorOver(reach + offset, area); offset + row * area <= reach; row++) {
      const start = along(origin, row, across);
      const half = floorSqrt(norm * size - (offset + row * area) ** 2n);
      const from = -floorOver(half + dot(start, step), size);
      const count = floorOver(half - dot(start, step), size) - from + 1n;
      yield { first: along(start, from, step), step, count };
    }
  };
}
