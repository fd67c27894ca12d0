// A word of length g for a matrix T is two words u and v, of lengths ⌊g/2⌋ and ⌈g/2⌉, with u = T·v:
// a bidirectional search. With T the identity, and u ≠ v, it closes a cycle.
import type { SmallField } from '../../arithmetic/field.ts';
import { keySlots, splitOf } from './letters.ts';
import { Products } from './products.ts';
import type { Words, WordTable } from './words.ts';

/** The words of one length, as products of a left factor of `split` letters and a right one. */
interface Half {
  readonly products: Products;
  readonly rights: Words;
  spell(left: number, right: number): number[];
}

/** The slot that holds a key, or the empty one where it belongs. No key is 0, as no row is. */
function slotOf(keys: Int32Array, key: number): number {
  let slot = Math.imul(key, 0x9e3779b1) >>> (Math.clz32(keys.length) + 1);
  while (keys[slot] !== 0 && keys[slot] !== key) slot = (slot + 1) & (keys.length - 1);
  return slot;
}

/** A word of each half, both in one class and with one product. Where the halves are the same, two different words. */
function meetingIn(point: number, near: Half, far: Half, keys: Int32Array): number[][] | undefined {
  const words: number[][] = [];
  let met = 0;
  keys.fill(0);
  if (near !== far) {
    near.products.some(point, near.rights, (key) => {
      keys[slotOf(keys, key)] = key;
      return false;
    });
  }
  far.products.some(point, far.rights, (key, left, right) => {
    const slot = slotOf(keys, key);
    if (keys[slot] === 0) {
      if (near === far) keys[slot] = key;
      return false;
    }
    met = key;
    words[1] = far.spell(left, right);
    return true;
  });
  if (!met) return undefined;
  // The table holds keys alone, so the earlier word is looked for again.
  near.products.some(point, near.rights, (key, left, right) => {
    if (key === met) words[0] = near.spell(left, right);
    return key === met;
  });
  return words;
}

const sortedOnce = new WeakMap<Words, Products>();

function halfOf(
  length: number,
  lefts: WordTable,
  plain: WordTable,
  field: SmallField,
  bucket?: number,
): Half {
  const split = splitOf(length, plain.letters, field, bucket);
  const words = lefts.ofLength(split);
  const products = sortedOnce.get(words) ?? new Products(words, plain.letters, field);
  sortedOnce.set(words, products);
  return {
    products,
    rights: plain.ofLength(length - split),
    spell: (left, right) => [...lefts.spell(split, left), ...plain.spell(length - split, right)],
  };
}

/**
 * The letters of a word of a given length that multiplies out to where the words of `fromTarget` start.
 * `proceed` is asked before each of the q + 1 classes, with the share done, and may give the search up.
 */
export function wordOfLength(
  length: number,
  plain: WordTable,
  fromTarget: WordTable,
  field: SmallField,
  proceed: (share: number) => boolean,
  bucket?: number,
): number[] | undefined {
  const near = halfOf(length >> 1, plain, plain, field, bucket);
  const isSame = fromTarget === plain && length % 2 === 0;
  const far = isSame ? near : halfOf(length - (length >> 1), fromTarget, plain, field, bucket);
  const keys = new Int32Array(keySlots(near.rights.count, near.products.largestBucket, field.q));
  for (let point = 0; point <= field.q && proceed(point / (field.q + 1)); point++) {
    const words = meetingIn(point, near, far, keys);
    if (words) return [...words[0], ...words[1].reverse().map((letter) => plain.letters[letter].inverse)];
  }
  return undefined;
}
