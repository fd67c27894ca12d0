import { smallField } from '../arithmetic/field.ts';
import { isSquareMod } from '../arithmetic/modular.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import type { OnProgress } from '../progress.ts';
import type { Generator } from '../ramanujan/generators.ts';
import { determinant, type Matrix } from '../ramanujan/matrix.ts';
import { lettersOf, splitOf, wordCount } from '../ramanujan/search/letters.ts';
import { wordOfLength } from '../ramanujan/search/meetInTheMiddle.ts';
import { WordTable } from '../ramanujan/search/words.ts';

/** The most words of one length to hold, at 44 bytes each. */
const MAX_HELD = 4_000_000;

/** A shortest word, or else the length at which the search gave up: none is shorter. */
export interface Attempt<Letter> {
  readonly word?: Letter[];
  readonly atLeast: number;
}

/**
 * A shortest word for a matrix of a type 3 or 4 graph, by a bidirectional search that forms at most
 * `budget` products. A typical target takes about √n of them, and little memory.
 */
export function bidirectionalSearch(
  { q, type }: RamanujanSpec,
  generators: readonly Generator[],
  target: Matrix,
  budget: number,
  onProgress?: OnProgress,
): Attempt<number> {
  const field = smallField(Number(q));
  // Loops and parallel edges shorten no path.
  const letters = lettersOf(generators, field, true);
  const plain = new WordTable(letters, field);
  const fromTarget = new WordTable(letters, field, target.map(Number));
  const workPerClass = (half: number): number => {
    const split = splitOf(half, letters, field);
    if (wordCount(letters, split) > MAX_HELD) return Infinity;
    return wordCount(letters, half - split) + wordCount(letters, half) / (field.q + 1);
  };
  let left = budget;
  // In type 4 the determinant tells the side, and so whether the length is odd.
  for (let length = isSquareMod(determinant(target, q), q) ? 0 : 1; ; length += type === 4 ? 2 : 1) {
    const work = workPerClass(length >> 1) + workPerClass(length - (length >> 1));
    if (work > left) return { atLeast: length };
    const word = wordOfLength(length, plain, fromTarget, field, (fraction) => {
      onProgress?.({ stage: `Looking for a path of length ${length}`, fraction });
      left -= work;
      return left >= 0;
    });
    if (word) return { word: word.map((letter) => letters[letter].generator), atLeast: length };
    if (left < 0) return { atLeast: length };
  }
}
