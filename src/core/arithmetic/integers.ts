/** The largest integer whose square is at most n ≥ 0, by Newton's method from above. */
export function floorSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt(2 * n.toString(16).length);
  for (;;) {
    const better = (root + n / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

export const isSquare = (n: bigint): boolean => n >= 0n && floorSqrt(n) ** 2n === n;

/** The least e ≥ 0 with base^e ≥ target. */
export function leastExponent(base: bigint, target: bigint): number {
  let exponent = 0;
  for (let power = 1n; power < target; power *= base) exponent++;
  return exponent;
}

/** Writes n > 0 as odd · 2^twos. */
export function splitTwos(n: bigint): { odd: bigint; twos: number } {
  let odd = n;
  let twos = 0;
  for (; (odd & 1n) === 0n; odd >>= 1n) twos++;
  return { odd, twos };
}

export const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** C(n, 2): the unordered pairs among n things. */
export const pairCount = (n: number): number => (n * (n - 1)) / 2;

/** In ascending order, with 1 and n. */
export function divisorsOf(n: number): number[] {
  const small = [];
  for (let divisor = 1; divisor * divisor <= n; divisor++) if (n % divisor === 0) small.push(divisor);
  const large = small.filter((divisor) => divisor * divisor < n).map((divisor) => n / divisor);
  return [...small, ...large.reverse()];
}

/** The number of ones in a 32-bit word. */
export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Legendre's theorem: n > 0 is a sum of three squares unless it is 4^t(8k + 7). */
export function isSumOfThreeSquares(n: bigint): boolean {
  const { odd, twos } = splitTwos(n);
  return twos % 2 === 1 || odd % 8n !== 7n;
}
