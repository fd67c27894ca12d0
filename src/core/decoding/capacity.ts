// What a code's curve is judged against: the best that any code can do, and no code at all.
import { sigmaOf } from './channel.ts';
import type { Code } from './code.ts';
import { bisect } from './interval.ts';
import { normalDensity, upperTail } from './normal.ts';
import { type Channel, LEVEL_LIMITS } from './settings.ts';

/** The mean and the variance of 1 − log₂(1 + e^−L), over the log-likelihood ratios L of a 0. */
function bpskInformation(sigma: number): { capacity: number; dispersion: number } {
  const step = 1 / 16;
  let [lost, squares] = [0, 0];
  for (let z = -9; z <= 9; z += step) {
    const bits = Math.log1p(Math.exp((-2 * (1 + sigma * z)) / sigma ** 2)) / Math.LN2;
    lost += step * normalDensity(z) * bits;
    squares += step * normalDensity(z) * bits ** 2;
  }
  return { capacity: 1 - lost, dispersion: squares - lost ** 2 };
}

export const entropy = (p: number): number => -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);

/** Shannon's limit: the level at which the channel's capacity is this rate. A rate of 1 has none. */
export function capacityLimit(channel: Channel, rate: number): number | undefined {
  if (rate >= 1) return undefined;
  if (channel === 'bec') return 1 - rate;
  if (channel === 'bsc') return bisect((p) => entropy(p) - (1 - rate), 0, 0.5);
  return bisect((ebn0) => bpskInformation(sigmaOf(ebn0, rate)).capacity - rate, -2, LEVEL_LIMITS.awgn.max);
}

type Size = Pick<Code, 'dimension' | 'rate'>;

/** About the least frame error rate of any code of this size on AWGN (Polyanskiy, Poor and Verdú). */
export function normalApproximation({ dimension, rate }: Size, ebn0: number): number {
  const sent = dimension / rate;
  const { capacity, dispersion } = bpskInformation(sigmaOf(ebn0, rate));
  const z = (sent * capacity - dimension + Math.log2(sent) / 2) / Math.sqrt(sent * dispersion);
  return z < 0 ? 1 - upperTail(-z) : upperTail(z) || 0;
}

/** The Eb/N0 at which the normal approximation reaches this frame error rate. */
export const normalLimit = (size: Size, fer: number): number =>
  bisect((ebn0) => fer - normalApproximation(size, ebn0), LEVEL_LIMITS.awgn.min, LEVEL_LIMITS.awgn.max);

/** The bit error rate with no code. An erased bit is guessed. */
export function uncodedBer(channel: Channel, level: number): number {
  if (channel === 'awgn') return upperTail(1 / sigmaOf(level, 1));
  return channel === 'bsc' ? level : level / 2;
}
