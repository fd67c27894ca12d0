// The graphs of Lubotzky, Phillips and Sarnak, in the Stanford GraphBase's four types. validate.ts checks p and q,
// generators.ts lists the quaternions, numbering.ts names the vertices, and stored.ts builds the graph.
// search/ and arithmeticGirth.ts measure it without storing it. morgenstern/ has the graphs of prime powers.
import { isSquareMod } from '../arithmetic/modular.ts';
import type { RamanujanSpec, RamanujanType } from '../graph/subject.ts';

/** Types 3 and 4 are Cayley graphs, so every vertex looks like every other. */
export const isCayley = (type: RamanujanType): type is 3 | 4 => type >= 3;

/** PSL(2,q) when p is a square mod q, and PGL(2,q) when it is not. */
export const cayleyType = (p: number | bigint, q: bigint): 3 | 4 => (isSquareMod(BigInt(p), q) ? 3 : 4);

/** Chiu's generators for p = 2 need square roots of −2 and 13. */
export const suitsTwo = (q: bigint): boolean => isSquareMod(-2n, q) && isSquareMod(13n, q);

export function vertexCount({ q, type }: Pick<RamanujanSpec, 'q' | 'type'>): bigint {
  if (type === 1) return q + 1n;
  if (type === 2) return (q * (q + 1n)) / 2n;
  // Where q is even, as it may be in Morgenstern's graphs, PSL(2,q) is all of PGL(2,q).
  return (q ** 3n - q) / (type === 3 && q % 2n === 1n ? 2n : 1n);
}

/** n(p + 1)/2: exact for types 3 and 4 before `reduce`. In types 1 and 2 some loops add a half each. */
export const nominalEdges = (spec: Pick<RamanujanSpec, 'p' | 'q' | 'type'>): bigint =>
  (vertexCount(spec) * BigInt(spec.p + 1)) / 2n;
