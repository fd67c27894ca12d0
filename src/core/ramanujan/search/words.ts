import type { SmallField } from '../../arithmetic/field.ts';
import { type Letter, normalised } from './letters.ts';

/** The non-backtracking words of one length: no letter is followed by its inverse. */
export interface Words {
  readonly count: number;
  /** Four entries for each word: its product, scaled so that the second row is (1, y) or (0, 1). */
  readonly matrices: Int32Array;
  /** The first and last letters; −1 in the empty word. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** The word without its last letter, among the words one shorter. */
  readonly parent: Int32Array;
}

/** Below this 2q³ is a small integer, whose `%` is quick even before the engine has compiled it. */
const INTEGER_Q = 300;

/** Exact for 0 ≤ n ≤ 2q³, and several times as fast as `%` on doubles. */
export const reduceMod = (n: number, q: number): number =>
  q < INTEGER_Q ? n % q : (n - q * Math.floor(n / q)) | 0;

/** The words one letter longer. */
function extendWords(words: Words, letters: readonly Letter[], { q, inverse }: SmallField): Words {
  const isEmpty = words.last[0] < 0;
  const count = isEmpty ? letters.length : words.count * (letters.length - 1);
  const matrices = new Int32Array(4 * count);
  const [first, last, parent] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  const from = words.matrices;
  for (let word = 0, made = 0; word < words.count; word++) {
    for (let letter = 0; letter < letters.length; letter++) {
      if (letters[letter].inverse === words.last[word]) continue;
      const by = letters[letter].matrix;
      const left = reduceMod(from[4 * word + 2] * by[0] + from[4 * word + 3] * by[2], q);
      const right = reduceMod(from[4 * word + 2] * by[1] + from[4 * word + 3] * by[3], q);
      const scale = inverse[left || right];
      matrices[4 * made] = reduceMod((from[4 * word] * by[0] + from[4 * word + 1] * by[2]) * scale, q);
      matrices[4 * made + 1] = reduceMod((from[4 * word] * by[1] + from[4 * word + 1] * by[3]) * scale, q);
      matrices[4 * made + 2] = left ? 1 : 0;
      matrices[4 * made + 3] = reduceMod(right * scale, q);
      first[made] = isEmpty ? letter : words.first[word];
      last[made] = letter;
      parent[made++] = word;
    }
  }
  return { count, matrices, first, last, parent };
}

/** The words of each length, made when first asked for. Their products begin with the matrix `start`. */
export class WordTable {
  private readonly byLength: Words[];

  constructor(
    readonly letters: readonly Letter[],
    private readonly field: SmallField,
    start: readonly number[] = [1, 0, 0, 1],
  ) {
    const none = Int32Array.of(-1);
    const matrices = new Int32Array(normalised(start, field));
    this.byLength = [{ count: 1, matrices, first: none, last: none, parent: none }];
  }

  ofLength(length: number): Words {
    this.byLength[length] ??= extendWords(this.ofLength(length - 1), this.letters, this.field);
    return this.byLength[length];
  }

  spell(length: number, word: number): number[] {
    if (length === 0) return [];
    const { parent, last } = this.byLength[length];
    return [...this.spell(length - 1, parent[word]), last[word]];
  }
}
