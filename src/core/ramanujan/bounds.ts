import { isSumOfThreeSquares, leastExponent } from '../arithmetic/integers.ts';
import { regularLeastVertices } from '../bounds/girth.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { vertexCount } from './family.ts';

/** The greatest girth that the Moore bound allows a regular graph, and never below 3. */
export function regularGirthUpper(vertices: bigint, degree: number): number {
  let girth = 3;
  while (regularLeastVertices(degree, girth + 1) <= vertices) girth++;
  return girth;
}

/** From λ ≤ 2√p, after Lubotzky, Phillips and Sarnak: 2 log_p(2n) in type 3, and 2 log_p n + 1 in type 4, rounded up. */
export function diameterUpper(spec: RamanujanSpec): number {
  const [p, n] = [BigInt(spec.p), vertexCount(spec)];
  return spec.type === 3 ? leastExponent(p, 4n * n * n) : leastExponent(p, n * n) + 1;
}

/** From p^g = a₀² + q²(b₁² + b₂² + b₃²): about 2 log_p q in type 3 and 4 log_p q in type 4. None for p = 2. */
export function girthLower({ p, q, type }: RamanujanSpec): number | null {
  if (p === 2) return null;
  const least = (target: bigint): number => leastExponent(BigInt(p), target);
  if (type === 4) return 2 * least(q * q + 1n);
  const withEvenParts = least(1n + 4n * q * q);
  const withOddParts = p % 4 === 3 ? least(4n + 3n * q * q) | 1 : Infinity;
  return Math.min(withEvenParts, withOddParts);
}

/**
 * Biggs and Boshier's exact girth of type 4 with odd p: 2r for the least r with p^r > q², unless
 * p^r − q² is 4^t(8k + 7), and then 2r for the least r with p^r > 2q².
 */
export function biggsBoshierGirth({ p, q, type }: RamanujanSpec): number | null {
  if (p === 2 || type !== 4) return null;
  const r = leastExponent(BigInt(p), q * q + 1n);
  if (isSumOfThreeSquares(BigInt(p) ** BigInt(r) - q * q)) return 2 * r;
  return 2 * leastExponent(BigInt(p), 2n * q * q + 1n);
}
