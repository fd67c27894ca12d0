import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../testing/graphs.ts';
import { smallField } from './field.ts';
import { floorSqrt, isSumOfThreeSquares } from './integers.ts';
import { inverseMod, isSquareMod, mod, sqrtMod } from './modular.ts';
import { isPrime, primeBeyond } from './primes.ts';
import { threeSquares } from './squares.ts';

function byTrialDivision(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n >= 2;
}

test('isPrime agrees with trial division', () => {
  for (const start of [-5, 65_000, 4_000_000]) {
    const numbers = range(6000).map((n) => start + n);
    expect(numbers.filter((n) => isPrime(BigInt(n)))).toEqual(numbers.filter(byTrialDivision));
  }
});

test.each([
  [1093n, 1093n], // a square that passes Miller–Rabin to base 2
  [829n, 1657n], // passes it to bases 2 and 3
  [399_165_290_221n, 798_330_580_441n], // passes it to every prime base up to 37
  [569n, 571n], // passes the strong Lucas test
  [2n ** 61n - 1n, 2n ** 127n - 1n],
])('%s × %s is composite, and its factors are prime', (a, b) => {
  expect([isPrime(a), isPrime(b), isPrime(a * b)]).toEqual([true, true, false]);
});

test('primeBeyond stays within its range', () => {
  expect(primeBeyond(-(10n ** 30n), 1, 100n)).toBe(2n);
  expect(primeBeyond(10n ** 30n, -1, 100n)).toBe(97n);
  expect(primeBeyond(97n, 1, 100n)).toBeUndefined();
  expect(primeBeyond(2n, -1, 100n)).toBeUndefined();
  expect(primeBeyond(10n ** 100n, -1, 10n ** 100n)).toBe(10n ** 100n - 797n);
});

test.each([3, 5, 17, 43, 97, 257])('roots, inverses and logarithms mod %i agree with trying all', (q) => {
  const { inverse, log } = smallField(q);
  for (const n of range(q).slice(1)) {
    const root = range(q).find((x) => (x * x) % q === n);
    expect(isSquareMod(BigInt(n), BigInt(q))).toBe(root !== undefined);
    if (root) expect(sqrtMod(BigInt(n), BigInt(q))).toBe(BigInt(root));
    expect((n * inverse[n]) % q).toBe(1);
    expect(inverseMod(BigInt(n - q), BigInt(q))).toBe(BigInt(inverse[n]));
    expect(log[(2 * n) % q]).toBe((log[2] + log[n]) % (q - 1));
  }
  expect(new Set(log.slice(1)).size).toBe(q - 1);
});

test('roots of large numbers', () => {
  // q − 1 has 96 factors of 2, the hard case for Tonelli and Shanks.
  const q = 2n ** 224n - 2n ** 96n + 1n;
  const property = fc.property(fc.bigInt(1n, q / 2n), (x) => {
    expect(sqrtMod(mod(x * x, q), q)).toBe(x);
    expect([floorSqrt(x * x - 1n), floorSqrt(x * x)]).toEqual([x - 1n, x]);
  });
  fc.assert(property, { numRuns: 20 });
});

const sumOfSquares = (parts) => parts.reduce((sum, part) => sum + part * part, 0n);

test('just the numbers that Legendre allows are three squares', () => {
  const sums = new Set(range(32 ** 3).map((n) => (n & 31) ** 2 + ((n >> 5) & 31) ** 2 + (n >> 10) ** 2));
  for (const n of range(1000).slice(1)) expect(isSumOfThreeSquares(BigInt(n))).toBe(sums.has(n));
});

test('threeSquares splits small and large numbers, and those that leave no prime', () => {
  const splits = (n) => !isSumOfThreeSquares(n) || sumOfSquares(threeSquares(n)) === n;
  const awkward = [9634n, 2986n, 1906n, 3n ** 80n, 4n ** 50n, 2n * 4n ** 50n];
  expect([...range(3000).map((n) => BigInt(n + 1)), ...awkward].filter((n) => !splits(n))).toEqual([]);
  fc.assert(fc.property(fc.bigInt(1n, 10n ** 60n), splits));
});
