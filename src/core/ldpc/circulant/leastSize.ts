import { countdown, DEFAULT_BUDGET } from '../../budget.ts';
import type { SearchOptions } from '../../degrees/search.ts';
import { createRng } from '../../rng.ts';
import { formatCount } from '../../text.ts';
import { ArraySearch } from './array.ts';
import type { ArrayShape } from './pairRules.ts';
import { sizeBound, type Unsized } from './protograph.ts';

/** The work that a size gets on the way up. The stride is z times the work that has failed, over WIDENING. */
const QUICK = 400_000;
const WIDENING = 1_000_000_000;
/** Then passes go down from the best so far. Each gives a size `work`, and ends after `stall` with no success. */
const PASSES = [
  { work: 1_600_000, stall: 50_000_000 },
  { work: 6_400_000, stall: 100_000_000 },
  { work: 25_000_000, stall: 75_000_000 },
];
/** Up to girth 8, the least size of 6 columns takes the work of the first pass, and each column triples it. */
const mostWork = (columns: number): number =>
  Math.min(PASSES[0].work * 3 ** Math.max(0, columns - 6), 110_000_000);
const SLICE = 100_000;

/** Past girth 8, the least sizes have an a with a² − a + 1 ≡ 0, which makes the most forms alike. */
function hasSixthRoot(z: number): boolean {
  for (let a = 2; a < z; a++) if ((a * a - a + 1) % z === 0) return true;
  return false;
}

/** Whether the search for an array succeeds with this seed, in a few hundredths of a second. */
export function isQuicklyFound(shape: ArrayShape, seed: number): boolean {
  const search = new ArraySearch(shape, createRng(seed));
  while (search.work < PASSES[1].work) if (search.advance(SLICE)) return true;
  return false;
}

/** The least z up to `largest` at which the search for an array succeeds with this seed, of those tried in time. */
export function leastSize(
  shape: Unsized,
  largest: number,
  seed: number,
  { budget = DEFAULT_BUDGET, progress }: SearchOptions,
): number | undefined {
  const secondsLeft = countdown(budget);
  const least = sizeBound(shape);
  const dropped = new Set<number>();
  let best: number | undefined;
  let spent = 0;

  function succeeds(z: number, work: number): boolean {
    const stage = best ? `Looking below z = ${formatCount(best)}` : `Trying z = ${formatCount(z)}`;
    progress?.({ stage, maxSecondsLeft: secondsLeft() });
    const search = new ArraySearch({ ...shape, z }, createRng(seed));
    let found = false;
    while (!found && !search.isUnpromising && search.work < work && secondsLeft() > 0)
      found = search.advance(SLICE);
    if (search.isUnpromising) dropped.add(z);
    spent += search.work + z;
    return found;
  }

  // The stride grows with the work that has failed, and sizes with no symmetric rows cost next to none.
  for (let z = least; !best && z <= largest && secondsLeft() > 0; z++) {
    const before = spent;
    if (succeeds(z, QUICK)) best = z;
    else if (spent - before >= QUICK) z += Math.floor((z * spent) / WIDENING);
  }
  function lookBelow(work: number, stall: number, suits: (z: number) => boolean): void {
    spent = 0;
    for (let z = (best ?? 0) - 1; z >= least && spent < stall && secondsLeft() > 0; z--) {
      if (dropped.has(z) || !suits(z) || !succeeds(z, work)) continue;
      best = z;
      spent = 0;
    }
  }
  const always = (): boolean => true;
  if (shape.k > 6) {
    for (const { work, stall } of PASSES) lookBelow(work, stall, hasSixthRoot);
    lookBelow(PASSES[0].work, PASSES[0].stall / 2, always);
  } else {
    // Here each size is harder than the one above it, so a few failures in a row are enough.
    for (let work = PASSES[0].work; work <= mostWork(shape.columns); work *= 4)
      lookBelow(work, 2 * work, always);
  }
  return best;
}
