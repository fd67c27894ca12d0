// A word of about 7 log_p q letters for any target, after Carvalho Pinto and Petit. Write the target as
// A + Bj mod q, with A and B complex. It is d₁·s·d₂ up to scale, where s is an integer quaternion of norm
// about q, and d₁ and d₂ are complex mod q. Each of those two lifts to a quaternion of norm about q³.
import { leastExponent } from '../arithmetic/integers.ts';
import { inverseMod, isSquareMod, mod } from '../arithmetic/modular.ts';
import { conjugate, mapParts, norm, product, type Quaternion } from '../arithmetic/quaternion.ts';
import { mayBeTwoSquares, twoSquares } from '../arithmetic/squares.ts';
import { factorQuaternion } from '../ramanujan/arithmeticGirth.ts';
import { scaledTo } from './exactLift.ts';
import { along, dot, liftsOf } from './lattice.ts';

const ONE: Quaternion = [1n, 0n, 0n, 0n];
const I: Quaternion = [0n, 1n, 0n, 0n];

/** A and B of A + Bj. */
const halves = ([a, b, c, d]: Quaternion): Quaternion[] => [
  [a, b, 0n, 0n],
  [c, d, 0n, 0n],
];

const productMod = (factors: readonly Quaternion[], q: bigint): Quaternion =>
  mapParts(factors.reduce(product), (part) => mod(part, q));

/** With generator parity, a₀ is odd just when the norm is 1 mod 4, a₁ is the opposite, and a₂ and a₃ then follow. */
const realParity = (size: bigint): bigint => (size % 4n === 1n ? 1n : 0n);

/** Quaternions α + βj with generator parity, by rising norm pᵏ ≥ modulus, in which N(α) ≡ share·pᵏ. */
function* withShare(share: bigint, modulus: bigint, p: bigint): Generator<Quaternion> {
  for (let size = p ** BigInt(leastExponent(p, modulus)); ; size *= p) {
    let u = (share * size) % modulus;
    while (u % 4n !== 1n) u += modulus;
    for (; u <= size; u += 4n * modulus) {
      const alpha = mayBeTwoSquares(u) && mayBeTwoSquares(size - u) && twoSquares(u);
      const beta = alpha && twoSquares(size - u);
      if (!alpha || !beta) continue;
      const [real, imaginary] = alpha[0] % 2n === realParity(size) ? alpha : alpha.toReversed();
      yield [real, imaginary, ...beta];
      yield [real, -imaginary, ...beta];
    }
  }
}

/** An integer quaternion with generator parity and norm a power of p that is a multiple of d mod q. */
function liftComplex(d: Quaternion, p: bigint, q: bigint): Quaternion {
  if (d[1] === 0n) return ONE;
  for (let size = p ** BigInt(leastExponent(p, q ** 3n)); ; size *= p) {
    const scaled = scaledTo(d, size, q);
    for (const { first, step, count } of scaled ? liftsOf([scaled[0], scaled[1]], q)(size) : []) {
      for (let index = 0n; index < count; index++) {
        const point = along(first, index, step);
        if ((point[0] & 1n) !== realParity(size) || ((point[0] ^ point[1]) & 1n) === 0n) continue;
        const rest = twoSquares((size - dot(point, point)) / (q * q));
        if (rest) return [...point, q * rest[0], q * rest[1]];
      }
    }
  }
}

/** Three integer quaternions whose product is a multiple of t mod q. Neither half of t may have norm 0. */
function threeFactors(t: Quaternion, p: bigint, q: bigint): Quaternion[] {
  const [a, b] = halves(t);
  // Where p is a square, so is the norm of every word.
  const liftable = (d: Quaternion): boolean =>
    norm(d) % q !== 0n && (!isSquareMod(p, q) || isSquareMod(norm(d), q));
  const middles = withShare((norm(a) * inverseMod(norm(t), q)) % q, q, p);
  for (;;) {
    const middle: Quaternion = middles.next().value;
    const [alpha, beta] = halves(middle);
    // d₁·d₂ = A/α and d₁·d̄₂ = B/β. Their ratio z has norm 1, so d₂ = 1 + z will do, or i when z = −1.
    const ratio = product(product(a, conjugate(alpha)), product(beta, conjugate(b)));
    const sum = mapParts(ratio, (part, index) => mod(index ? part : part + norm(alpha) * norm(b), q));
    const right = norm(sum) === 0n ? I : sum;
    if (!liftable(right)) continue;
    const left = productMod([a, conjugate(alpha), conjugate(right)], q);
    return [liftComplex(left, p, q), middle, liftComplex(right, p, q)];
  }
}

/** The generators of a short word for a quaternion mod q. It is seldom the shortest. */
export function shortWord(target: Quaternion, p: bigint, q: bigint): Quaternion[] {
  // Most targets need no first step, and the first quaternion listed is 1.
  const firstSteps = withShare(0n, 1n, p);
  for (;;) {
    const first: Quaternion = firstSteps.next().value;
    const rest = productMod([conjugate(first), target], q);
    if (halves(rest).some((half) => norm(half) % q === 0n)) continue;
    let whole = [first, ...threeFactors(rest, p, q)].reduce(product);
    // Where the factors meet, letters may cancel.
    while (whole.every((part) => part % p === 0n)) whole = mapParts(whole, (part) => part / p);
    return factorQuaternion(whole, p, leastExponent(p, norm(whole)));
  }
}
