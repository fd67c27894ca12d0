import { pairCount } from '../arithmetic/integers.ts';

export const MAX_VERTICES = 5_000_000;
export const MAX_EDGES = 10_000_000;

/** n labelled vertices, m edges and no cycle of length k or less. */
export interface Target {
  readonly n: number;
  readonly m: number;
  readonly k: number;
}

export const SAMPLING_METHODS = ['surrogate', 'exact', 'greedy', 'rejection'] as const;
export type SamplingMethod = (typeof SAMPLING_METHODS)[number];

/** `repair` is for regular graphs. */
export type GrowthMethod = SamplingMethod | 'repair';

/** ρ: the chance that an absent pair is among the edges still to come, were they placed blindly. */
export function densityLeft({ n, m }: Target, placed: number): number {
  return (m - placed) / (pairCount(n) - placed);
}

/** Where a request stands beside the range of Bayati, Montanari and Saberi's theorem. */
export interface TheoremRange {
  /** log_n(m) − 1, so that m = n^(1 + α). Null when there are no edges. */
  readonly alpha: number | null;
  /** 1 / (2k(k + 3)). */
  readonly alphaLimit: number;
  /** Whether 0 ≤ α ≤ the limit. The theorem is asymptotic, so even then it promises nothing for this n. */
  readonly inRange: boolean;
}

/**
 * For n ≤ m = O(n^(1 + α)) with α ≤ 1 / (2k(k + 3)), RandGraph's chance of failure and its distance
 * from uniform are both O(n^(−1/2 + k(k + 3)α)).
 */
export function theoremRange({ n, m, k }: Target): TheoremRange {
  const reciprocal = 2 * k * (k + 3);
  const power = BigInt(reciprocal);
  return {
    // Rounded, so that engines whose logarithms differ in the last place report the same.
    alpha: m > 0 ? Number((Math.log(m / n) / Math.log(n)).toPrecision(9)) : null,
    alphaLimit: 1 / reciprocal,
    inRange: m >= n && BigInt(m) ** power <= BigInt(n) ** (power + 1n),
  };
}
