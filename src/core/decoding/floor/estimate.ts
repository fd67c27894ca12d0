import { degree, type Graph, neighbours } from '../../graph/graph.ts';
import { type Code, oddChecks } from '../code.ts';
import type { Bits } from './candidates.ts';
import type { Samples } from './sampling.ts';

/** A point is given once its failures are worth so many of equal weight. Then none holds a third of it. */
export const MIN_EFFECTIVE = 10;
/** Fewer failures can look even only because the heavy ones have yet to come. */
const MIN_FAILURES = 300;

/** What became of frames 0 … samples − 1 of a mixture. */
export interface WeightedTally {
  readonly samples: number;
  readonly iterations: number;
  readonly failures: number;
  /** The failures' weights: their sum, the sum of their squares, and their sum for each set. */
  readonly sum: number;
  readonly squares: number;
  readonly bySet: ReadonlyMap<number, number>;
}

export const NO_SAMPLES: WeightedTally = {
  samples: 0,
  iterations: 0,
  failures: 0,
  sum: 0,
  squares: 0,
  bySet: new Map(),
};

export function withSamples(tally: WeightedTally, { frames, iterations, failures }: Samples): WeightedTally {
  const bySet = new Map(tally.bySet);
  let { sum, squares } = tally;
  for (const { weight, set } of failures) {
    sum += weight;
    squares += weight ** 2;
    bySet.set(set, (bySet.get(set) ?? 0) + weight);
  }
  return {
    samples: tally.samples + frames,
    iterations: tally.iterations + iterations,
    failures: tally.failures + failures.length,
    sum,
    squares,
    bySet,
  };
}

/** How many failures of equal weight would give as good an estimate (Kish's effective sample size). */
export const effectiveErrors = ({ sum, squares }: WeightedTally): number =>
  squares > 0 ? sum ** 2 / squares : 0;

export const isSupported = (tally: WeightedTally): boolean =>
  tally.failures >= MIN_FAILURES && effectiveErrors(tally) >= MIN_EFFECTIVE;

/** The failures that began near sets of a bits with b odd checks. a = 0 stands for those near no set. */
export interface Cause {
  a: number;
  b: number;
  share: number;
  /** The set of this kind that has the largest share. */
  bits: Bits;
}

export interface Floor {
  /** The frame error rate, which may be low, with an approximate 95% interval. null if the samples cannot support one. */
  floor: number | null;
  floorLow: number | null;
  floorHigh: number | null;
  samples: number;
  effectiveErrors: number;
  /** The largest share first. */
  causes: Cause[];
}

/** A set without the bits that only add odd checks, as they ride on the rest. What is left is an absorbing set. */
function coreOf(graph: Graph, bits: Bits): Bits {
  const odd = new Set(oddChecks(graph, bits));
  const isLoose = (bit: number): boolean =>
    2 * neighbours(graph, bit).filter((check) => odd.has(check)).length > degree(graph, bit);
  const loose = bits.findIndex(isLoose);
  return loose < 0 || bits.length === 1 ? bits : coreOf(graph, bits.toSpliced(loose, 1));
}

function causesOf({ sum, bySet }: WeightedTally, { graph }: Code, sets: readonly Bits[]): Cause[] {
  const kinds = new Map<string, Cause>();
  for (const [set, weight] of [...bySet].sort((one, other) => other[1] - one[1])) {
    const bits = coreOf(graph, sets[set]);
    const [a, b] = [bits.length, oddChecks(graph, bits).length];
    const cause = kinds.get(`${a},${b}`) ?? { a, b, share: 0, bits };
    kinds.set(`${a},${b}`, cause);
    cause.share += weight / sum;
  }
  return [...kinds.values()].sort((one, other) => other.share - one.share);
}

/** Weights have a long upper tail, so the interval is symmetric in the logarithm. */
export function floorOf(tally: WeightedTally, code: Code, sets: readonly Bits[]): Floor {
  const { samples, sum } = tally;
  const effective = effectiveErrors(tally);
  const counts = { samples, effectiveErrors: Math.floor(effective) };
  if (!isSupported(tally)) return { floor: null, floorLow: null, floorHigh: null, ...counts, causes: [] };
  const floor = sum / samples;
  const factor = Math.exp(1.96 * Math.sqrt(Math.max(1 / effective - 1 / samples, 0)));
  const [rate, floorLow, floorHigh] = [floor, floor / factor, floor * factor].map((own) => Math.min(own, 1));
  return { floor: rate, floorLow, floorHigh, ...counts, causes: causesOf(tally, code, sets) };
}
