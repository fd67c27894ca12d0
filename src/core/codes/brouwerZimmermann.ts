// Brouwer and Zimmermann's proof. Once the sums of up to w rows of a systematic form are listed, any other
// word has more than w ones in its information set. Over sets that hardly overlap, those ones add up.
import { countBits } from '../arithmetic/integers.ts';
import type { Finds } from './finds.ts';
import type { Spend } from './frontier.ts';
import type { Systematic } from './systematic.ts';

const MAX_SETS = 32;
/** A set that shares more positions with those before it adds nothing at any w within reach. */
const MAX_SHARED = 6;
const SUM_WORK = 6;
const WORK_BETWEEN_CALLS = 1_000_000;

export interface InformationSet {
  readonly form: Systematic;
  /** How many of its positions lie in earlier sets. */
  readonly shared: number;
}

export function informationSets(start: Systematic): InformationSet[] {
  const sets = [{ form: start.copy(), shared: 0 }];
  const used = new Set(start.information);
  while (sets.length < MAX_SETS) {
    const form = sets[sets.length - 1].form.copy();
    let shared = 0;
    for (let row = 0; row < form.information.length; row++) {
      const column = form.redundant.findIndex((position, j) => form.bit(row, j) && !used.has(position));
      if (column < 0) shared++;
      else form.pivot(row, column);
    }
    if (shared > MAX_SHARED || shared === form.information.length) break;
    for (const position of form.information) used.add(position);
    sets.push({ form, shared });
  }
  return sets;
}

/** Each set and number of rows in turn, with the weight below which every word is then listed. */
function* stages(
  sets: readonly InformationSet[],
): Generator<{ form: Systematic; rows: number; below: number }> {
  const dimension = sets[0].form.information.length;
  let below = sets.filter(({ shared }) => shared === 0).length;
  for (let rows = 1; rows < dimension; rows++) {
    for (const { form, shared } of sets) {
      if (rows >= shared) below++;
      yield { form, rows, below };
    }
  }
  yield { form: sets[0].form, rows: dimension, below: Infinity };
}

/** About how much work lists every word below this weight. */
export function proofWork(sets: readonly InformationSet[], weight: number): number {
  let work = 0;
  for (const { form, rows, below } of stages(sets)) {
    let sums = 1;
    for (let i = 0; i < rows; i++) sums *= (form.information.length - i) / (i + 1);
    work += SUM_WORK * sums;
    if (below >= weight) break;
  }
  return work;
}

function listSums(form: Systematic, count: number, finds: Finds, spend: Spend): void {
  const { rows, words } = form;
  const dimension = form.information.length;
  const chosen = new Array<number>(count).fill(0);
  /** The sum of the first `depth` chosen rows starts at depth·words. */
  const sums = new Int32Array(count * words);
  let work = 0;

  function finish(from: number): void {
    const at = (count - 1) * words;
    const most = Math.min(finds.weight - count, 32 * words);
    for (let row = from; row < dimension; row++) {
      let room = most;
      for (let word = 0; word < words && room >= 0; word++)
        room -= countBits(sums[at + word] ^ rows[row * words + word]);
      if (room < 0) continue;
      chosen[count - 1] = row;
      finds.offer(form.positions(chosen));
    }
    work += SUM_WORK * (dimension - from);
    if (work < WORK_BETWEEN_CALLS) return;
    spend(work);
    work = 0;
  }

  function extend(depth: number, from: number): void {
    if (depth === count - 1) finish(from);
    for (let row = from; depth < count - 1 && row + count - depth <= dimension; row++) {
      chosen[depth] = row;
      for (let word = 0; word < words; word++)
        sums[(depth + 1) * words + word] = sums[depth * words + word] ^ rows[row * words + word];
      extend(depth + 1, row + 1);
    }
  }
  extend(0, 0);
}

/** Goes on until the lightest words are all found. That is quick where the dimension is small, however dense H is. */
export function brouwerZimmermann(sets: readonly InformationSet[], finds: Finds, spend: Spend): void {
  for (const { form, rows, below } of stages(sets)) {
    if (finds.isComplete) return;
    listSums(form, rows, finds, spend);
    finds.exhaust(below);
  }
}
