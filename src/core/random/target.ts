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
