// The letters of a search for words, and the sizes of its tables.
import type { SmallField } from '../../arithmetic/field.ts';
import type { Generator } from '../generators.ts';
import { smallMatrix } from '../matrix.ts';

/** A step that a word may take. */
export interface Letter {
  /** Its index among the generators. */
  readonly generator: number;
  /** The index of the letter that undoes it, which may not follow it. */
  readonly inverse: number;
  readonly matrix: readonly number[];
}

export function normalised([a, b, c, d]: readonly number[], { q, inverse }: SmallField): number[] {
  const scale = inverse[c || d];
  return [(a * scale) % q, (b * scale) % q, (c * scale) % q, (d * scale) % q];
}

/** With `reduce`, generators that are the identity mod q are dropped, and equal ones are merged. */
export function lettersOf(generators: readonly Generator[], field: SmallField, reduce: boolean): Letter[] {
  const letters = generators.map(({ matrix, inverse }, generator) => ({
    generator,
    inverse,
    matrix: normalised(smallMatrix(matrix), field),
  }));
  if (!reduce) return letters;
  const distinct = new Map(letters.toReversed().map((letter) => [letter.matrix.join(), letter]));
  distinct.delete('1,0,0,1');
  const indexOf = new Map([...distinct.keys()].map((key, index) => [key, index]));
  return [...distinct.values()].map((letter) => ({
    ...letter,
    inverse: indexOf.get(letters[letter.inverse].matrix.join()) as number,
  }));
}

/** How many words of a length do not backtrack. */
export const wordCount = (letters: readonly Letter[], length: number): number =>
  length === 0 ? 1 : letters.length * (letters.length - 1) ** (length - 1);

/** Left factors for each point: enough to repay the work done once for each right factor. */
const BUCKET_SIZE = 16;

/** How many of a word's letters go to its left factor. */
export function splitOf(
  length: number,
  letters: readonly Letter[],
  { q }: SmallField,
  bucket = BUCKET_SIZE,
): number {
  const enough = 2 * q * bucket;
  let split = Math.ceil(length / 2);
  while (split < length && wordCount(letters, split + 1) < enough) split++;
  return split;
}

/** A power of two that is over twice the keys of any class. */
export const keySlots = (rights: number, largestBucket: number, q: number): number =>
  4 << (31 - Math.clz32(Math.min(rights * largestBucket, q * q)));
