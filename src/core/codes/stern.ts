import { countBits } from '../arithmetic/integers.ts';
import { type Rng, shuffle } from '../rng.ts';
import type { Finds } from './finds.ts';
import type { Sliced, Systematic } from './systematic.ts';

/** The pairs of so many rows still fit the cache, more or less. */
const LARGEST_HALF = 1024;
/** What a pair and a find cost, beside adding one word to another. */
const PAIR_WORK = 8;
const FIND_WORK = 4000;
/** A window over sparse columns matches far too often, and is dropped after this many matches for each pair. */
const MAX_MATCHES = 3;
const FIRST_MATCHES = 6;

/**
 * Stern's search, which moves from one information set to the next by a few pivots (Canteaut and Chabaud).
 * It finds a word that has at most two ones in each half of the set and none in a window of the other
 * positions, by matching the pairs of one half with those of the other on that window.
 */
class Stern {
  work = 0;
  private readonly half: number;
  private readonly order: number[];
  private readonly windowBits: number;
  /** The pairs of the first half, chained by their sums on the window. 0 ends a chain. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly pairs: Int32Array;

  constructor(
    private readonly form: Systematic,
    private readonly finds: Finds,
    private readonly rng: Rng,
  ) {
    this.order = form.information.map((_, row) => row);
    this.half = Math.min(Math.ceil(this.order.length / 2), LARGEST_HALF);
    const pairs = ((this.half + 2) * (this.half + 1)) / 2;
    this.windowBits = Math.min(Math.ceil(Math.log2(pairs)) + 1, form.redundant.length >> 2);
    this.first = new Int32Array(2 ** this.windowBits);
    this.next = new Int32Array(pairs + 1);
    this.pairs = new Int32Array(2 * pairs + 2);
  }

  /** Spends about as much on pivots as a match takes. */
  move(): void {
    const { form, rng } = this;
    const [rows, columns] = [form.information.length, form.redundant.length];
    for (
      const end = this.work + 2 * PAIR_WORK * this.next.length;
      this.work < end && columns > 0;
      this.work += 20
    ) {
      const [row, column] = [rng.below(rows), rng.below(columns)];
      if (!form.bit(row, column)) continue;
      form.pivot(row, column);
      this.work += rows * (2 + form.words / 2);
    }
  }

  match(): void {
    const { form, order, half, first, next, pairs, rng } = this;
    const zero = order.length;
    for (const row of order) this.weigh(row, zero, zero, zero);
    shuffle(order, rng);
    const window = Array.from({ length: this.windowBits }, () => rng.below(form.redundant.length));
    // With the row of zeros twice, the pairs include the single rows and the empty sum.
    const [left, right] = [0, half].map((from) => [zero, zero, ...order.slice(from, from + half)]);
    const [leftKeys, rightKeys] = [left, right].map((rows) =>
      Int32Array.from(rows, (row) => window.reduce((key, column) => 2 * key + form.bit(row, column), 0)),
    );
    first.fill(0);
    for (let i = 1, pair = 1; i < left.length; i++) {
      for (let j = 0; j < i; j++, pair++) {
        const key = leftKeys[i] ^ leftKeys[j];
        next[pair] = first[key];
        first[key] = pair;
        pairs[2 * pair] = left[i];
        pairs[2 * pair + 1] = left[j];
      }
    }
    let matches = MAX_MATCHES * next.length;
    for (let i = 1; i < right.length; i++) {
      for (let j = 0; j < i; j++) {
        for (let pair = first[rightKeys[i] ^ rightKeys[j]]; pair > 0 && matches-- > 0; pair = next[pair])
          this.weigh(pairs[2 * pair], pairs[2 * pair + 1], right[i], right[j]);
      }
    }
    this.work += 2 * PAIR_WORK * next.length + 100 * order.length;
  }

  private weigh(a: number, b: number, c: number, d: number): void {
    const { rows, words } = this.form;
    const zero = this.order.length;
    let room = this.finds.weight - Number(a < zero) - Number(b < zero) - Number(c < zero) - Number(d < zero);
    let word = 0;
    for (; word < words && room >= 0; word++)
      room -= countBits(
        rows[a * words + word] ^ rows[b * words + word] ^ rows[c * words + word] ^ rows[d * words + word],
      );
    this.work += PAIR_WORK + 4 * word;
    if (room < 0) return;
    this.finds.offer(this.form.positions([a, b, c, d]));
    this.work += FIND_WORK;
  }
}

/** Offers light words until it has done this much work. It changes the form. */
export function* sternSearch(form: Systematic, finds: Finds, rng: Rng, work: number): Sliced<void> {
  const search = new Stern(form, finds, rng);
  for (let round = 1; form.information.length > 0 && search.work < work; round++) {
    const before = search.work;
    search.match();
    // The first set was chosen with care, so it is split in halves several ways before it is left.
    if (round >= FIRST_MATCHES) search.move();
    yield search.work - before;
  }
}
