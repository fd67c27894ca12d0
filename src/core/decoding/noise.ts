// Noise is a function of the seed, the level, the frame and the bit, so no thread or lane can change it.
// A bit draws one of 65,536 equally likely cells of a table. Cells 0 and 1 are split into 256 parts,
// part 0 of them again, and so on. That gives a Gaussian its tails, and a probability its last digits.
import { avalanche } from '../rng.ts';

export const CELLS = 65_536;
export const SPLIT_CELLS = 2;
export const PARTS = 256;
export const DEPTHS = 6;
export const TABLE_SIZE = CELLS + SPLIT_CELLS * DEPTHS * PARTS;

export const partIndex = (cell: number, depth: number, part: number): number =>
  CELLS + (cell * DEPTHS + depth) * PARTS + part;

/** Word number `index` of the stream that a 64-bit key names. */
export const keyedWord = (first: number, second: number, index: number): number =>
  avalanche(avalanche((first + index) | 0) ^ second);

export interface Key {
  readonly first: number;
  readonly second: number;
}

export function pointKey(seed: number, level: number): Key {
  let [first, second] = [avalanche(seed), 0x9e3779b9];
  for (const char of `${level};;`)
    [first, second] = [second, first ^ keyedWord(char.charCodeAt(0), second, 0)];
  return { first, second };
}

export function frameKey({ first, second }: Key, frame: number): Key {
  const high = Math.floor(frame / 2 ** 32);
  return { first: keyedWord(first, second, frame), second: keyedWord(second, first + high, frame) };
}

/** The entry of the table for a bit that drew a split cell. */
export function refined({ first, second }: Key, bit: number, cell: number): number {
  for (let depth = 0; ; depth++) {
    const part = keyedWord(first, second + 1 + depth, bit) & (PARTS - 1);
    if (part > 0 || depth === DEPTHS - 1) return partIndex(cell, depth, part);
  }
}

/** The entry of the table that a bit of a frame draws. */
export function drawn(key: Key, bit: number): number {
  const cell = (keyedWord(key.first, key.second, bit >> 1) >>> (16 * (bit & 1))) & (CELLS - 1);
  return cell < SPLIT_CELLS ? refined(key, bit, cell) : cell;
}

/** A fair coin for each bit, which settles a tie. */
export const isTieWrong = ({ first, second }: Key, bit: number): boolean =>
  keyedWord(first, second - 1, bit) < 0;
