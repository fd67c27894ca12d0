import { pairCount } from '../../arithmetic/integers.ts';
import { liftSize } from '../../lifts/lift.ts';
import { MAX_TABLED_VERTICES, type Problem } from '../problem.ts';
import type { Found } from '../state.ts';

/** The share of a lift's lead that a greedy fit loses, relative to what a random fit loses. */
const SPOILED = 0.35;

/** With no more pairs than this at its diameter, a lift may well reach a lower one. */
const FEW_FARTHEST = 12;

/** About the ASPL of a random graph: w walks miss a vertex with a chance of e^(−w/n). */
function randomAspl(n: number, d: number): number {
  let aspl = 1;
  for (let layer = d, walks = d; walks < 20 * n; layer *= d - 1, walks += layer) aspl += Math.exp(-walks / n);
  return aspl;
}

/**
 * The ASPL that a lift is likely to have once it is fitted to n vertices. It owes its lead over a random graph to
 * missing cycles of about twice the ASPL in length, and loses some on those that pass a vertex added or removed.
 */
function expectedAspl({ distanceSum, lift }: Found, { n, d }: Problem): number {
  const size = liftSize(lift);
  const aspl = distanceSum / pairCount(size);
  if (size === n) return aspl;
  const random = randomAspl(n, d);
  const lead = randomAspl(size, d) - aspl;
  const spoiled = Math.min(1, (SPOILED * 2 * random * Math.abs(size - n)) / n);
  return random - lead + spoiled * Math.max(0, lead);
}

/** A lift too large to repair loses, when it is fitted, a diameter that a random graph would not have. */
function fittedDiameter({ diameter, lift }: Found, { n, d }: Problem): number {
  if (n <= MAX_TABLED_VERTICES || liftSize(lift) === n) return diameter;
  const isUsual = d * (d - 1) ** (diameter - 1) >= 1.5 * n * Math.log(n);
  return isUsual ? diameter : diameter + 1;
}

/** Negative when `a` is the better of two connected lifts, whose sizes may differ a little. */
export function compareLifts(a: Found, b: Found, problem: Problem): number {
  const diameters =
    problem.objective === 'diameter' ? fittedDiameter(a, problem) - fittedDiameter(b, problem) : 0;
  return diameters || expectedAspl(a, problem) - expectedAspl(b, problem);
}

/**
 * Those that have a result, best first. They are drawn in turn by the objective, by how few pairs keep them from a
 * lower diameter, and by ASPL alone, since a group with short paths often finds the lower diameter in a longer run.
 */
export function ranking<T extends { best?: Found }>(
  all: readonly T[],
  problem: Problem,
): (T & { best: Found })[] {
  const placed = all.filter((one): one is T & { best: Found } => one.best !== undefined);
  const byObjective = placed.toSorted((a, b) => compareLifts(a.best, b.best, problem));
  const byAspl = placed.toSorted((a, b) => expectedAspl(a.best, problem) - expectedAspl(b.best, problem));
  const farthest = ({ best }: { best: Found }): number =>
    best.diameter === byObjective[0].best.diameter && problem.objective === 'diameter'
      ? (best.farthest ?? Infinity)
      : Infinity;
  const byFarthest = byAspl
    .filter((one) => farthest(one) <= FEW_FARTHEST)
    .sort((a, b) => farthest(a) - farthest(b));
  return [...new Set(byObjective.flatMap((one, place) => [one, byFarthest[place] ?? one, byAspl[place]]))];
}
