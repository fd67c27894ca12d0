import type { SmallField } from '../../arithmetic/field.ts';
import type { Letter } from './letters.ts';
import { reduceMod, type Words } from './words.ts';

/** Takes a product's key and its two factors. Returns true to stop. */
export type Visit = (key: number, left: number, right: number) => boolean;

/**
 * Lists the products u·v of two sets of words, one class at a time, where a class is the products
 * whose second row is a given projective point. Equal products are in one class, so no more than a
 * class, a (q + 1)-th of them, need ever be held.
 */
export class Products {
  /** The most left factors that share a second row. */
  readonly largestBucket: number;
  /** The left factors whose second row is the point y are starts[y] … starts[y + 1] − 1. */
  private readonly starts: Int32Array;
  /** Four numbers for each: its first row, the letter that may not follow it, and its index. */
  private readonly sorted: Int32Array;

  constructor(
    { count, matrices, last }: Words,
    letters: readonly Letter[],
    private readonly field: SmallField,
  ) {
    const pointOf = (word: number): number => (matrices[4 * word + 2] ? matrices[4 * word + 3] : field.q);
    this.starts = new Int32Array(field.q + 2);
    for (let word = 0; word < count; word++) this.starts[pointOf(word)]++;
    this.largestBucket = this.starts.reduce((most, size) => Math.max(most, size));
    for (let y = 0; y <= field.q; y++) this.starts[y + 1] += this.starts[y];
    this.sorted = new Int32Array(4 * count);
    for (let word = 0; word < count; word++) {
      const at = 4 * --this.starts[pointOf(word)];
      this.sorted[at] = matrices[4 * word];
      this.sorted[at + 1] = matrices[4 * word + 1];
      this.sorted[at + 2] = last[word] < 0 ? letters.length : letters[last[word]].inverse;
      this.sorted[at + 3] = word;
    }
  }

  /** Visits the products in a class that do not backtrack. Their keys are equal just when they are. */
  some(point: number, { count, matrices, first }: Words, visit: Visit): boolean {
    const { starts, sorted } = this;
    const { q, inverse } = this.field;
    const [y0, y1] = point < q ? [1, point] : [0, 1];
    for (let right = 0; right < count; right++) {
      const a = matrices[4 * right];
      const b = matrices[4 * right + 1];
      const c = matrices[4 * right + 2];
      const d = matrices[4 * right + 3];
      // The class's point, moved back by v, is the second row that u must have: μ·ŷ.
      const back0 = reduceMod(y0 * d + y1 * (q - c), q);
      const back1 = reduceMod(y0 * (q - b) + y1 * a, q);
      const y = back0 ? reduceMod(back1 * inverse[back0], q) : q;
      // Then ŷ·v is det v/μ times the point, and the key is the first row on that scale.
      const scale = reduceMod((back0 || back1) * inverse[reduceMod(a * d + (q - b) * c, q)], q);
      for (let at = 4 * starts[y]; at < 4 * starts[y + 1]; at += 4) {
        if (sorted[at + 2] === first[right]) continue;
        const row0 = reduceMod((sorted[at] * a + sorted[at + 1] * c) * scale, q);
        const row1 = reduceMod((sorted[at] * b + sorted[at + 1] * d) * scale, q);
        if (visit(row0 * q + row1, sorted[at + 3], right)) return true;
      }
    }
    return false;
  }
}
