import { capacityLimit } from './capacity.ts';
import { type Channel, LEVEL_LIMITS, tidyLevel } from './settings.ts';

const MAX_LEVELS = 150;
const HALVINGS = 12;

function roundStep(wanted: number): number {
  const unit = 10 ** Math.floor(Math.log10(wanted));
  return unit * ([5, 2.5, 2].find((size) => size * unit <= wanted) ?? 1);
}

/** Levels for a curve, from Shannon's limit toward less noise. A longer code falls faster, and gets finer steps. */
export function levelGrid(channel: Channel, rate: number, length: number): number[] {
  const limit = capacityLimit(channel, rate);
  const coarseness = length < 400 ? 0.5 : length < 5000 ? 0.25 : 0.1;
  const levels = (count: number, at: (i: number) => number): number[] =>
    Array.from({ length: count }, (_, i) => tidyLevel(at(i)));
  if (channel === 'awgn') {
    const first = Math.ceil((limit ?? 0) / coarseness);
    return levels(MAX_LEVELS, (i) => (first + i) * coarseness).filter((at) => at <= LEVEL_LIMITS.awgn.max);
  }
  const top = limit ?? 1 / (length + 1);
  const step = roundStep((top * coarseness) / 4);
  const steps = Math.floor(top / step + 1e-9);
  return [...levels(steps, (i) => (steps - i) * step), ...levels(HALVINGS, (i) => step / 2 ** (i + 1))];
}
