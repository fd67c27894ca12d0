import { floorSqrt, isSquare, splitTwos } from './integers.ts';
import { sqrtMod } from './modular.ts';
import { isPrime, smallFactor } from './primes.ts';

/** Some small numbers leave no prime whichever square is taken away, so small rests are searched. */
const SEARCHED_BELOW = 20_000n;

/** A prime ≡ 1 mod 4 as two squares, by Cornacchia's method. */
function splitPrime(prime: bigint): [bigint, bigint] {
  let [larger, smaller] = [prime, sqrtMod(-1n, prime)];
  while (smaller * smaller > prime) [larger, smaller] = [smaller, larger % smaller];
  return [smaller, floorSqrt(prime - smaller * smaller)];
}

/** n as two squares, where that takes no factoring. */
function easyTwoSquares(n: bigint): [bigint, bigint] | undefined {
  if (n < SEARCHED_BELOW) {
    for (let x = 0n; 2n * x * x <= n; x++) if (isSquare(n - x * x)) return [floorSqrt(n - x * x), x];
  } else if (n % 4n === 1n && isPrime(n)) {
    return splitPrime(n);
  } else if (n % 8n === 2n && isPrime(n / 2n)) {
    const [x, y] = splitPrime(n / 2n);
    return [x + y, x > y ? x - y : y - x];
  }
  return undefined;
}

/** False for most n ≥ 0 that `twoSquares` fails on, at a small part of its cost. */
export function mayBeTwoSquares(n: bigint): boolean {
  const odd = n && splitTwos(n).odd;
  return odd < SEARCHED_BELOW || (odd % 4n === 1n && smallFactor(odd) === undefined);
}

/** n ≥ 0 as two squares, where it is a power of 2 times a small number or a prime. */
export function twoSquares(n: bigint): [bigint, bigint] | undefined {
  if (n === 0n) return [0n, 0n];
  const scale = 1n << BigInt(splitTwos(n).twos >> 1);
  const pair = easyTwoSquares(n / (scale * scale));
  return pair && [pair[0] * scale, pair[1] * scale];
}

/** Three integers whose squares sum to n > 0, which must pass `isSumOfThreeSquares` (Rabin and Shallit). */
export function threeSquares(n: bigint): [bigint, bigint, bigint] {
  const scale = 1n << BigInt(splitTwos(n).twos >> 1);
  const core = n / (scale * scale);
  // From the top, the rest has only half as many digits, and so is prime twice as often.
  for (let x = floorSqrt(core); x >= 0n; x--) {
    const pair = easyTwoSquares(core - x * x);
    if (pair) return [x * scale, pair[0] * scale, pair[1] * scale];
  }
  throw new RangeError(`${n} was not found to be a sum of three squares.`);
}
