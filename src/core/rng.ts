import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** The one source of randomness. Seeded links depend on its exact output, which tests pin. */
export interface Rng {
  /** Uniform in 0 … bound − 1. */
  below(bound: number): number;
  /** Uniform in [0, 1). */
  fraction(): number;
}

/** Spreads every input bit over the word, so that seeds 1 and 2 share nothing. */
export function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Word `index` of the stream that `key` names, for inner loops that a call to an `Rng` would slow. Draw the key from one. */
export const hashedWord = (key: number, index: number): number =>
  avalanche((key + Math.imul(index, 0x9e3779b9)) | 0);

/** A generator for a 32-bit seed. Different streams of one seed are independent. */
export function createRng(seed: number, stream = 0): Rng {
  const state = [1, 2, 3, 4].map((word) => avalanche(avalanche(seed + Math.imul(word, 0x9e3779b9)) + stream));
  const generator = xoroshiro128plusFromState(state);
  return {
    below: (bound) => uniformInt(generator, 0, bound - 1),
    fraction: () => uniformFloat64(generator),
  };
}

export function shuffle<T>(items: { length: number; [index: number]: T }, rng: Rng): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = rng.below(last + 1);
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
}
