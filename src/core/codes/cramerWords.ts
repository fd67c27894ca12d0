import type { CirculantBlocks } from '../graph/circulants.ts';
import { type Rng, shuffle } from '../rng.ts';
import type { Finds } from './finds.ts';

/** By the number of block rows m: how many sets of columns are tried. Each has up to (m + 1)! terms. */
const TRIES = [0, 100, 200, 200, 100, 20, 4];
const MAX_SHIFTS_IN_BLOCK = 3;

/**
 * Circulants commute, so Cramer's rule holds for them: any m + 1 block columns of m block rows carry a
 * codeword whose blocks are their minors. With single shifts it has at most (m + 1)! ones (MacKay and Davey).
 */
export function offerCramerWords({ z, shifts }: CirculantBlocks, finds: Finds, rng: Rng): void {
  const rows = shifts.length;
  const columns = shifts[0].map((_, column) => column);
  if (rows >= TRIES.length || columns.length <= rows) return;
  if (shifts.flat().some((block) => block.length > MAX_SHIFTS_IN_BLOCK)) return;

  /** For each of the columns, the exponents in the minor of the others and the first rows. */
  const cofactors = (among: number[]): number[][] => among.map((_, i) => minor(among.toSpliced(i, 1)));
  function minor(among: number[]): number[] {
    if (among.length === 0) return [0];
    const terms = new Set<number>();
    cofactors(among).forEach((exponents, i) => {
      for (const shift of shifts[among.length - 1][among[i]]) {
        for (const term of exponents.map((exponent) => (exponent + z - shift) % z))
          if (!terms.delete(term)) terms.add(term);
      }
    });
    return [...terms];
  }

  for (let tried = 0; tried < TRIES[rows]; tried++) {
    shuffle(columns, rng);
    const among = columns.slice(0, rows + 1);
    finds.offer(
      cofactors(among).flatMap((exponents, i) => exponents.map((exponent) => among[i] * z + exponent)),
    );
  }
}
