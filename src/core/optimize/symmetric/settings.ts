import type { Rng } from '../../rng.ts';
import type { Schedule } from '../annealing/schedule.ts';
import type { Shape } from './shapes.ts';

/**
 * No one setting suits every size, so each trial draws its own from these ranges and the race selects.
 * Uphill moves are counted per |Γ| moves, which is what it takes to try every voltage of an edge.
 */
const UPHILL_MOVES = [0.3, 6] as const;
const MAX_UPHILL_RATE = 0.025;
const PULLS = [0.5, 40] as const;
/** A group of this order is worth a `VoltageFilter`. Its moves are better, so more of them go uphill. */
const MIN_FILTERED_ORDER = 16;
const SHORTLISTS = [3, 16] as const;
/** Over the square root of the order. */
const FILTERED_UPHILL_RATES = [0.15, 1.2] as const;

/** Even on a logarithmic scale. */
export const between = ([low, high]: readonly [number, number], rng: Rng): number =>
  low * (high / low) ** rng.fraction();

export type Settings = Pick<Schedule, 'uphillRate' | 'pull' | 'shortlist'>;

/** A filter judges an edge by the rest of the base graph, which says little where that has only a cycle or two. */
function filteredShare(base: number, degree: number): number {
  const otherCycles = (base * (degree - 2)) / 2;
  return Math.min(0.9, Math.max(0.2, (otherCycles - 1) / 5));
}

export function anySettings({ base, group }: Shape, degree: number, rng: Rng): Settings {
  const order = group.order;
  const pull = between(PULLS, rng);
  if (order < MIN_FILTERED_ORDER || rng.fraction() >= filteredShare(base, degree)) {
    return { pull, uphillRate: Math.min(MAX_UPHILL_RATE, between(UPHILL_MOVES, rng) / order) };
  }
  const shortlist = Math.round(Math.min(order / 4, between(SHORTLISTS, rng)));
  return { pull, shortlist, uphillRate: between(FILTERED_UPHILL_RATES, rng) / Math.sqrt(order) };
}
