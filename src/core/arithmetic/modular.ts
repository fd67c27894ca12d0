// Exact number theory. This file is arithmetic modulo a BigInt; `integers.ts` has roots, gcd and divisors,
// `primes.ts` primality, `field.ts` and `galoisField.ts` finite fields as tables, and `squares.ts` and
// `quaternion.ts` sums of squares. `exp.ts` is the one real function, the same in every engine.
import { splitTwos } from './integers.ts';

/** The remainder in 0 … modulus − 1, whatever the sign of n. */
export function mod(n: bigint, modulus: bigint): bigint {
  const rest = n % modulus;
  return rest < 0n ? rest + modulus : rest;
}

export function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return mod(result, modulus);
}

const LARGEST_SMALL_MODULUS = 2n ** 31n;

/** `inverseMod` in machine numbers, which allocate nothing. */
function smallInverse(n: number, modulus: number): number {
  let before = 0;
  let after = 1;
  for (let larger = modulus, smaller = n; smaller > 1; ) {
    const rest = larger % smaller;
    const next = before - ((larger - rest) / smaller) * after;
    larger = smaller;
    smaller = rest;
    before = after;
    after = next;
  }
  return (after + modulus) % modulus;
}

/** The inverse of n, which must be coprime to the modulus, by Euclid's algorithm. */
export function inverseMod(n: bigint, modulus: bigint): bigint {
  if (modulus < LARGEST_SMALL_MODULUS) return BigInt(smallInverse(Number(mod(n, modulus)), Number(modulus)));
  let larger = modulus;
  let smaller = mod(n, modulus);
  // Modulo the modulus, larger = n · before and smaller = n · after.
  let before = 0n;
  let after = 1n;
  while (smaller > 1n) {
    const quotient = larger / smaller;
    const rest = larger - quotient * smaller;
    const next = before - quotient * after;
    larger = smaller;
    smaller = rest;
    before = after;
    after = next;
  }
  return mod(after, modulus);
}

/** The Jacobi symbol (n / modulus), for an odd modulus > 0, by quadratic reciprocity. */
export function jacobi(n: bigint, modulus: bigint): number {
  let top = mod(n, modulus);
  let bottom = modulus;
  let sign = 1;
  while (top > 0n) {
    const { odd, twos } = splitTwos(top);
    if (twos % 2 === 1 && (bottom % 8n === 3n || bottom % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && bottom % 4n === 3n) sign = -sign;
    top = bottom % odd;
    bottom = odd;
  }
  return bottom === 1n ? sign : 0;
}

/** Whether n is a square modulo an odd prime. 0 counts as one. */
export const isSquareMod = (n: bigint, prime: bigint): boolean => jacobi(n, prime) >= 0;

/** The smaller of the two square roots of a square modulo an odd prime (Tonelli and Shanks). */
export function sqrtMod(square: bigint, prime: bigint): bigint {
  const symbol = jacobi(square, prime);
  if (symbol === 0) return 0n;
  if (symbol < 0) throw new RangeError(`${square} is not a square mod ${prime}.`);
  let nonSquare = 2n;
  while (isSquareMod(nonSquare, prime)) nonSquare++;

  // root² = square · error throughout. The unit has order 2^twos, and the error a smaller power of 2.
  let { odd, twos } = splitTwos(prime - 1n);
  let root = powerMod(square, (odd + 1n) / 2n, prime);
  let error = powerMod(square, odd, prime);
  let unit = powerMod(nonSquare, odd, prime);
  while (error !== 1n) {
    let errorTwos = 0;
    for (let power = error; power !== 1n; power = (power * power) % prime) errorTwos++;
    const correction = powerMod(unit, 1n << BigInt(twos - errorTwos - 1), prime);
    root = (root * correction) % prime;
    unit = (correction * correction) % prime;
    error = (error * unit) % prime;
    twos = errorTwos;
  }
  return 2n * root < prime ? root : prime - root;
}
