// For odd p, a word of k letters for a target t is a quaternion of norm pᵏ, with generator parity, that is
// a multiple of t mod q. The norm fixes that multiple up to sign, so the candidates can be listed: a few
// while pᵏ < q², and about pᵏ/q² beyond. So a target near the start is found exactly, for q of any size.
import { floorSqrt } from '../arithmetic/integers.ts';
import { inverseMod, isSquareMod, mod, sqrtMod } from '../arithmetic/modular.ts';
import { hasGeneratorParity, mapParts, norm, type Quaternion } from '../arithmetic/quaternion.ts';
import { factorQuaternion } from '../ramanujan/arithmeticGirth.ts';
import type { Attempt } from './bidirectional.ts';
import { along, dot, liftsOf, type Pair } from './lattice.ts';

/** The multiple of x mod q that has a given norm mod q, if there is one. */
export function scaledTo(x: Quaternion, wanted: bigint, q: bigint): Quaternion | undefined {
  const ratio = (wanted * inverseMod(norm(x), q)) % q;
  if (!isSquareMod(ratio, q)) return undefined;
  const scale = sqrtMod(ratio, q);
  return mapParts(x, (part) => mod(part * scale, q));
}

/** The integers of a class mod q whose squares are at most a bound. */
function* within(residue: bigint, q: bigint, bound: bigint): Generator<bigint> {
  const reach = floorSqrt(bound);
  for (let n = mod(residue + reach, q) - reach; n <= reach; n += q) yield n;
}

/** Every lift of t with exactly this norm, and `undefined` for each piece of work that finds none. */
function* liftsWithNorm(t: Quaternion, wanted: bigint, q: bigint): Generator<Quaternion | undefined> {
  const swapped = t[0] === 0n && t[1] === 0n;
  const [a, b, c, d] = swapped ? [t[2], t[3], t[0], t[1]] : t;
  let rows: ReturnType<typeof liftsOf> | undefined;
  for (const z of within(c, q, wanted)) {
    for (const w of within(d, q, wanted - z * z)) {
      yield undefined;
      const rest = wanted - z * z - w * w;
      rows ??= liftsOf([a, b], q);
      for (const { first, step, count } of rows(rest)) {
        yield undefined;
        // Only the ends of a row can lie on the circle.
        const ends: Pair[] = count > 0n ? [first, along(first, count - 1n, step)] : [];
        for (const end of ends) if (dot(end, end) === rest) yield swapped ? [z, w, ...end] : [...end, z, w];
      }
    }
  }
}

/** A shortest word for a quaternion mod q, given that none is shorter than `atLeast`, within a budget of work. */
export function liftExactly(
  target: Quaternion,
  p: bigint,
  q: bigint,
  atLeast: number,
  budget: number,
): Attempt<Quaternion> {
  let work = 0;
  for (let length = atLeast; ; length++) {
    const wanted = p ** BigInt(length);
    const scaled = scaledTo(target, wanted, q);
    for (const lift of scaled ? liftsWithNorm(scaled, wanted, q) : []) {
      if (lift && hasGeneratorParity(lift))
        return { word: factorQuaternion(lift, p, length), atLeast: length };
      if (++work > budget) return { atLeast: length };
    }
  }
}
