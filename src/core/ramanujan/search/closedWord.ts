// `wordOfLength` for the identity, in WebAssembly. It finds the same word, and needs no time to warm up.
import type { SmallField } from '../../arithmetic/field.ts';
import { instantiate, MemoryPlan } from '../../wasm/instantiate.ts';
import { kernel } from '../../wasm/words.generated.ts';
import { keySlots, type Letter, splitOf, wordCount } from './letters.ts';

/** See kernels/words.ts. Addresses are in bytes. */
interface WordKernel {
  extend(
    words: number,
    count: number,
    longer: number,
    letters: number,
    degree: number,
    inverses: number,
    q: number,
  ): void;
  sort(words: number, count: number, starts: number, sorted: number, q: number): void;
  /**
   * Goes through a class's products, and `adds` their keys to the table if asked. It ends at the key `wanted` or, if it
   * `stops`, at one already there. It then writes the two factors at `found` and returns the key; otherwise 0.
   */
  scan(
    point: number,
    starts: number,
    sorted: number,
    rights: number,
    count: number,
    keys: number,
    slots: number,
    adds: boolean,
    stops: boolean,
    wanted: number,
    found: number,
    inverses: number,
    q: number,
  ): number;
}

const WORD_NUMBERS = 6;

export function closedWord(
  length: number,
  letters: readonly Letter[],
  field: SmallField,
  proceed: (share: number) => boolean,
  bucket?: number,
): number[] | undefined | 'unavailable' {
  const { q } = field;
  const count = (size: number): number => wordCount(letters, size);
  const plan = new MemoryPlan();
  const halfOf = (size: number) => {
    const split = splitOf(size, letters, field, bucket);
    return {
      split,
      rest: size - split,
      starts: plan.take(4 * (q + 2)),
      sorted: plan.take(16 * count(split)),
    };
  };
  const near = halfOf(length >> 1);
  const far = length % 2 === 0 ? near : halfOf(length - (length >> 1));
  const words = Array.from({ length: far.split + 1 }, (_, size) => plan.take(4 * WORD_NUMBERS * count(size)));
  const alphabet = plan.take(4 * WORD_NUMBERS * letters.length);
  const inverses = plan.take(2 * q);
  const found = plan.take(8);
  const slotsFor = (bucket: number): number => keySlots(count(near.rest), bucket, q);
  // The graph expands, so the left factors spread evenly over the points.
  const room = slotsFor((4 * count(near.split)) / q + 32);
  const keys = plan.take(4 * room);
  const started = instantiate<WordKernel>(kernel, plan.bytes);
  if (!started) return 'unavailable';
  const { extend, sort, scan } = started.exports;
  const memory = new Int32Array(started.buffer);
  new Uint16Array(started.buffer, inverses).set(field.inverse);
  letters.forEach(({ matrix, inverse }, letter) => {
    memory.set([...matrix, letter, inverse], alphabet / 4 + WORD_NUMBERS * letter);
  });
  memory.set([1, 0, 0, 1, -1, -2], words[0] / 4);
  for (let size = 0; size < far.split; size++)
    extend(words[size], count(size), words[size + 1], alphabet, letters.length, inverses, q);
  for (const { split, starts, sorted } of new Set([near, far]))
    sort(words[split], count(split), starts, sorted, q);
  let largestBucket = 0;
  for (let at = near.starts / 4; at <= near.starts / 4 + q; at++)
    largestBucket = Math.max(largestBucket, memory[at + 1] - memory[at]);
  const slots = slotsFor(largestBucket);
  if (slots > room) return 'unavailable';

  const scanHalf = (
    { starts, sorted, rest }: typeof near,
    point: number,
    adds: boolean,
    stops: boolean,
    wanted = 0,
  ): number =>
    scan(
      point,
      starts,
      sorted,
      words[rest],
      count(rest),
      keys,
      slots,
      adds,
      stops,
      wanted,
      found,
      inverses,
      q,
    );
  // Every word of a letter or more has as many extensions, so its index gives that of its prefix.
  const spell = (size: number, word: number): number[] =>
    size === 0
      ? []
      : [
          ...spell(size - 1, Math.floor(word / (letters.length - 1))),
          letters[memory[words[size] / 4 + WORD_NUMBERS * word + 5]].inverse,
        ];
  const spellFound = ({ split, rest }: typeof near): number[] => [
    ...spell(split, memory[found / 4]),
    ...spell(rest, memory[found / 4 + 1]),
  ];
  for (let point = 0; point <= q && proceed(point / (q + 1)); point++) {
    memory.fill(0, keys / 4, keys / 4 + slots);
    if (near !== far) scanHalf(near, point, true, false);
    const key = scanHalf(far, point, near === far, true);
    if (key === 0) continue;
    const back = spellFound(far).map((letter) => letters[letter].inverse);
    scanHalf(near, point, false, false, key);
    return [...spellFound(near), ...back.reverse()];
  }
  return undefined;
}
