// For odd p, the non-backtracking words of length g are, up to sign, the quaternions of norm p^g
// with generator parity that p does not divide. A word is closed when its quaternion is real mod q.
import { floorSqrt, isSumOfThreeSquares } from '../arithmetic/integers.ts';
import { inverseMod, isSquareMod, mod, sqrtMod } from '../arithmetic/modular.ts';
import { conjugate, mapParts, product, type Quaternion, rightFactor } from '../arithmetic/quaternion.ts';
import { threeSquares } from '../arithmetic/squares.ts';

/** p^girth = real² + q²·rest, where the rest is a sum of three squares of the other parity than `real`. */
export interface NormEquation {
  readonly girth: number;
  readonly real: bigint;
  readonly rest: bigint;
}

/** A square root of p mod q², by one step of Hensel's lemma. */
function liftedRoot(p: bigint, q: bigint): bigint {
  const root = sqrtMod(p, q);
  return mod(root - (root * root - p) * inverseMod(2n * root, q), q * q);
}

/** Three even squares must sum to a multiple of 4, and three odd ones to 3 mod 8. */
const splitsAgainst = (real: bigint, rest: bigint): boolean =>
  real % 2n === 1n ? rest % 4n === 0n && isSumOfThreeSquares(rest) : rest % 8n === 3n;

/** The girth of the type 3 or 4 graph: the least g for which the norm equation has a solution. */
export function solveNormEquation(p: bigint, q: bigint): NormEquation {
  const modulus = q * q;
  // In type 4 an odd power of p is no square mod q, so only even lengths can close.
  const [stride, rootStep] = isSquareMod(p, q) ? [1, liftedRoot(p, q)] : [2, p];
  let power = 1n;
  let root = 1n;
  for (let girth = stride; ; girth += stride) {
    power *= p ** BigInt(stride);
    root = (root * rootStep) % modulus;
    const top = floorSqrt(power - 1n);
    for (const rootClass of [root, -root]) {
      for (let real = top - mod(top - rootClass, modulus); real > 0n; real -= modulus) {
        const rest = (power - real * real) / modulus;
        if (splitsAgainst(real, rest)) return { girth, real, rest };
      }
    }
  }
}

/** The quaternion real + q(b₁i + b₂j + b₃k) of a solution. */
export function closingQuaternion({ real, rest }: NormEquation, q: bigint): Quaternion {
  const [b1, b2, b3] = threeSquares(rest);
  return [real, q * b1, q * b2, q * b3];
}

/** The generators whose product, from left to right, is ± a quaternion of norm p^length. */
export function factorQuaternion(quaternion: Quaternion, p: bigint, length: number): Quaternion[] {
  const factors: Quaternion[] = [];
  for (let left = quaternion; factors.length < length; ) {
    const factor = rightFactor(left, p);
    factors.push(factor);
    left = mapParts(product(left, conjugate(factor)), (part) => part / p);
  }
  return factors.reverse();
}
