import { treeLevels } from '../bounds/moore.ts';

export const MAX_VERTICES = 100_000;
export const MAX_DEGREE = 1000;
export const MAX_EDGES = 5_000_000;

export const OBJECTIVES = ['diameter', 'aspl'] as const;
export type Objective = (typeof OBJECTIVES)[number];

export const METHODS = ['auto', 'symmetric', 'construct', 'anneal', 'ifi'] as const;
export type Method = (typeof METHODS)[number];

/** The order/degree problem: a simple connected graph with n vertices and no degree above d. */
export interface Problem {
  readonly n: number;
  readonly d: number;
  readonly objective: Objective;
}

/** Both are Infinity for a disconnected graph. */
export interface Distances {
  readonly diameter: number;
  readonly distanceSum: number;
  /** In a lift with symmetry: the pairs at the diameter, with one end among the vertices (s, 0). */
  readonly farthest?: number;
}

/** The most vertices for which a search keeps a table of all pairs: at most 4n² bytes, so 576 MB. */
export const MAX_TABLED_VERTICES = 12_000;

export function isBetter(a: Distances, b: Distances, objective: Objective): boolean {
  if (objective === 'diameter' && a.diameter !== b.diameter) return a.diameter < b.diameter;
  return a.distanceSum < b.distanceSum || (a.distanceSum === b.distanceSum && a.diameter < b.diameter);
}

/** The distance sum if every vertex saw a perfect tree. When n·d is odd, one of them has a branch fewer. */
export function leastDistanceSum({ n, d }: Pick<Problem, 'n' | 'd'>): number {
  const sum = (levels: bigint[]): number =>
    levels.reduce((all, size, depth) => all + Number(size) * depth, 0);
  const full = sum(treeLevels(BigInt(n), d));
  if ((n * d) % 2 === 0) return Math.ceil((n * full) / 2);
  let short = 0;
  for (let depth = 1, left = n - 1, layer = d - 1; left > 0; depth++, left -= layer, layer *= d - 1) {
    short += depth * Math.min(layer, left);
  }
  return Math.ceil(((n - 1) * full + short) / 2);
}

/** Whether paths of length 3 are so many that a random graph is likely to have diameter 3 or less. */
export function inDiameterThreeRange({ n, d }: Pick<Problem, 'n' | 'd'>): boolean {
  return d * (d - 1) ** 2 >= 1.5 * n * Math.log(n);
}
