import { smallField } from '../../arithmetic/field.ts';
import { leastExponent } from '../../arithmetic/integers.ts';
import type { RamanujanSpec } from '../../graph/subject.ts';
import type { OnProgress } from '../../progress.ts';
import { girthLower } from '../bounds.ts';
import type { Generator } from '../generators.ts';
import { closedWord } from './closedWord.ts';
import { lettersOf } from './letters.ts';

/** With a smaller q, making many left factors takes longer than a search that ends early. */
const SMALL_Q = 300;

/**
 * Chiu's a·√−2 and b/4 have norm 2 and generate a definite quaternion order. A cycle of length g is an element of it
 * with norm 2^g and odd trace t that is a scalar mod q, so q² divides the discriminant 4·2^g − t² > 0.
 * In type 4, where g is even, that makes q² divide one of 2^(g/2 + 1) ± t.
 */
export const chiuGirthLower = ({ q, type }: RamanujanSpec): number =>
  (type === 4 ? 2 : 1) * (leastExponent(2n, q * q) - 2);

/**
 * A shortest cycle of a type 3 or 4 graph, as indices of generators: the first closed word, trying each
 * length in turn from the proved lower bound. Time grows as q², memory as q.
 */
export async function searchShortestWord(
  spec: RamanujanSpec,
  generators: readonly Generator[],
  onProgress?: OnProgress,
): Promise<number[]> {
  const field = smallField(Number(spec.q));
  const letters = lettersOf(generators, field, spec.reduce);
  const stride = spec.type === 4 ? 2 : 1;
  // In type 4 the lower bound is nearly always the girth, and a cycle turns up at once.
  const bucket = spec.type === 4 && spec.p > 2 && field.q < SMALL_Q ? 1 : undefined;
  for (let length = girthLower(spec) ?? chiuGirthLower(spec); ; length += stride) {
    const stage = `Looking for a cycle of length ${length}`;
    const proceed = (fraction: number): boolean => {
      onProgress?.({ stage, fraction });
      return true;
    };
    let word = closedWord(length, letters, field, proceed, bucket);
    if (word === 'unavailable') {
      // The twin is loaded only here, to keep it out of the first view's script.
      const [{ wordOfLength }, { WordTable }] = await Promise.all([
        import('./meetInTheMiddle.ts'),
        import('./words.ts'),
      ]);
      const table = new WordTable(letters, field);
      word = wordOfLength(length, table, table, field, proceed, bucket);
    }
    if (word) return word.map((letter) => letters[letter].generator);
  }
}

/** The degree of a type 3 or 4 graph once loops are dropped and parallel edges merged. */
export const reducedDegree = (q: bigint, generators: readonly Generator[]): number =>
  lettersOf(generators, smallField(Number(q)), true).length;
