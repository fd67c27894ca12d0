import { capacityLimit } from './capacity.ts';
import { type Channel, LEVEL_LIMITS, tidyLevel } from './settings.ts';

const MAX_RUNGS = 150;
const HALVINGS = 12;

function roundStep(wanted: number): number {
  const unit = 10 ** Math.floor(Math.log10(wanted));
  return unit * ([5, 2.5, 2].find((size) => size * unit <= wanted) ?? 1);
}

/** Levels for a curve, from Shannon's limit toward less noise. A longer code falls faster, and gets finer steps. */
export function ladder(channel: Channel, rate: number, length: number): number[] {
  const limit = capacityLimit(channel, rate);
  const coarseness = length < 400 ? 0.5 : length < 5000 ? 0.25 : 0.1;
  const rungs = (count: number, at: (rung: number) => number): number[] =>
    Array.from({ length: count }, (_, rung) => tidyLevel(at(rung)));
  if (channel === 'awgn') {
    const first = Math.ceil((limit ?? 0) / coarseness);
    return rungs(MAX_RUNGS, (rung) => (first + rung) * coarseness).filter(
      (at) => at <= LEVEL_LIMITS.awgn.max,
    );
  }
  const top = limit ?? 1 / (length + 1);
  const step = roundStep((top * coarseness) / 4);
  const steps = Math.floor(top / step + 1e-9);
  return [
    ...rungs(steps, (rung) => (steps - rung) * step),
    ...rungs(HALVINGS, (rung) => step / 2 ** (rung + 1)),
  ];
}
