import { isSquareMod, mod, sqrtMod } from '../arithmetic/modular.ts';
import { conjugate, mapParts, type Quaternion } from '../arithmetic/quaternion.ts';
import { GirthError } from '../errors.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { formatCount, subscript } from '../text.ts';
import { MAX_LISTED_P } from './limits.ts';
import { type Matrix, matrixMod } from './matrix.ts';

export interface Generator {
  readonly name: string;
  /** The index of its inverse: its own for a self-inverse generator. */
  readonly inverse: number;
  /** Absent for p = 2. */
  readonly quaternion?: Quaternion;
  readonly matrix: Matrix;
}

/** The letters that are not already the quaternion units or the primes, nor look like digits. */
const LETTERS = 'abcdefghmnrstuvwxyz';

/** The name of one of `count` generators, not counting inverses. */
export const generatorName = (index: number, count: number): string =>
  count <= LETTERS.length ? LETTERS[index] : `g${subscript(index + 1)}`;

/** Chiu's three generators. */
function generatorsForTwo(q: bigint): Generator[] {
  const s = sqrtMod(-2n, q);
  const t = s * sqrtMod(13n, q);
  return [
    { name: 'a', inverse: 0, matrix: matrixMod([1n, 0n, 0n, -1n], q) },
    { name: 'b', inverse: 2, matrix: matrixMod([2n + s, t, t, 2n - s], q) },
    { name: 'b⁻¹', inverse: 1, matrix: matrixMod([2n - s, -t, -t, 2n + s], q) },
  ];
}

/** g and h with g² + h² = −1 mod q. */
export function rootsOfMinusOne(q: bigint): [bigint, bigint] {
  let square = q - 1n;
  while (!isSquareMod(square, q)) square--;
  return [sqrtMod(square, q), sqrtMod(q - 1n - square, q)];
}

/** Twice the quaternion mod q that has this matrix. */
export function matrixToQuaternion([a, b, c, d]: Matrix, q: bigint): Quaternion {
  const [g, h] = rootsOfMinusOne(q);
  return mapParts([a + d, (b + c) * h - (a - d) * g, b - c, (d - a) * h - (b + c) * g], (part) =>
    mod(part, q),
  );
}

/** The ring map from quaternions to matrices mod q. It takes norm to determinant. */
export function quaternionToMatrix(q: bigint): (quaternion: Quaternion) => Matrix {
  const [g, h] = rootsOfMinusOne(q);
  return ([a0, a1, a2, a3]) =>
    matrixMod([a0 + a1 * g + a3 * h, a2 + a3 * g - a1 * h, a3 * g - a2 - a1 * h, a0 - a1 * g - a3 * h], q);
}

/**
 * The quaternions of norm p in which a₁, a₂ and a₃ share a parity that a₀ lacks, up to sign and
 * conjugation: a₀ ≥ 0, and the first of the others that is not 0 is positive.
 */
function quaternionsOfNorm(p: number): Quaternion[] {
  const parity = p % 4 === 3 ? 1 : 0;
  const reach = Math.floor(Math.sqrt(p));
  const top = reach - ((reach + parity) % 2);
  const found: Quaternion[] = [];
  for (let a0 = 1 - parity; a0 <= reach; a0 += 2) {
    for (let a1 = top; a1 >= 0; a1 -= 2) {
      for (let a2 = top; a2 >= (a1 > 0 ? -top : 0); a2 -= 2) {
        const rest = p - a0 * a0 - a1 * a1 - a2 * a2;
        const a3 = Math.round(Math.sqrt(rest));
        if (a3 * a3 !== rest) continue;
        const signs = a3 > 0 && (a1 > 0 || a2 > 0) ? [1, -1] : [1];
        for (const sign of signs) found.push([BigInt(a0), BigInt(a1), BigInt(a2), BigInt(sign * a3)]);
      }
    }
  }
  return found;
}

/** Each quaternion as a generator, followed by its conjugate unless it is self-inverse. */
export function generatorsFrom(
  quaternions: readonly Quaternion[],
  q: bigint,
  nameOf = generatorName,
): Generator[] {
  const toMatrix = quaternionToMatrix(q);
  const generators: Generator[] = [];
  const add = (name: string, quaternion: Quaternion, toInverse: number): void => {
    generators.push({
      name,
      inverse: generators.length + toInverse,
      quaternion,
      matrix: toMatrix(quaternion),
    });
  };
  quaternions.forEach((quaternion, index) => {
    const name = nameOf(index, quaternions.length);
    const selfInverse = quaternion[0] === 0n;
    add(name, quaternion, selfInverse ? 0 : 1);
    if (!selfInverse) add(`${name}⁻¹`, conjugate(quaternion), -1);
  });
  return generators;
}

/** All p + 1 generators. Reported words use their names, so the order must never change. */
export function listGenerators({ p, q }: Pick<RamanujanSpec, 'p' | 'q'>): Generator[] {
  if (p > MAX_LISTED_P) {
    throw new GirthError(
      'too-large',
      `A vertex has ${formatCount(p + 1)} neighbours, too many to list.`,
      `Choose a p below ${formatCount(MAX_LISTED_P)}.`,
    );
  }
  return p === 2 ? generatorsForTwo(q) : generatorsFrom(quaternionsOfNorm(p), q);
}
