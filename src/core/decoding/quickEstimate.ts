import { countdown } from '../budget.ts';
import type { Code } from './code.ts';
import { levelGrid } from './levelGrid.ts';
import type { Settings } from './settings.ts';
import { Simulator } from './simulator.ts';
import { type CurvePoint, emptyTally, rated, withBatch } from './tally.ts';

const ERRORS = 60;
const EDGE_VISITS = 4e8;
const MIN_ITERATIONS = 3000;
const MIN_FRAMES = 8;
const MAX_FRAMES = 50_000;
const LEVELS_SEARCHED = 48;
/** Only a machine that is slow, or lacks SIMD, meets this limit first. */
const MAX_SECONDS = 5;

/** The last level at which the first few frames all fail, or else the first. A long code stays there a long way. */
function waterfallOnset(simulator: Simulator, levels: readonly number[]): number {
  let [low, high] = [0, Math.min(levels.length, LEVELS_SEARCHED)];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (simulator.run(levels[middle], 0, MIN_FRAMES).failures.length === MIN_FRAMES) low = middle;
    else high = middle;
  }
  return low;
}

/** The top of a curve, from a fraction of a second's work. */
export function quickEstimate(code: Code, settings: Settings): CurvePoint[] {
  const simulator = new Simulator(code, settings);
  const levels = levelGrid(settings.channel, code.rate, code.length);
  const falling = levels.slice(waterfallOnset(simulator, levels));
  const secondsLeft = countdown(MAX_SECONDS);
  const points: CurvePoint[] = [];
  let iterationsLeft = Math.max(EDGE_VISITS / (code.graph.edges + code.length), MIN_ITERATIONS);
  const few = Math.min(Math.max(iterationsLeft / MIN_ITERATIONS, 4), ERRORS / 2);
  for (const level of falling) {
    let tally = emptyTally(level);
    // Where most frames fail, a few are enough to say so.
    const isKnown = (): boolean => tally.frameErrors >= Math.min(ERRORS, Math.max(few, tally.frames / 2));
    do tally = withBatch(tally, simulator.run(level, tally.frames, MIN_FRAMES + (tally.frames >> 2)));
    while (!isKnown() && tally.frames < MAX_FRAMES && tally.iterations < iterationsLeft && secondsLeft() > 0);
    points.push(rated(tally, code.length));
    iterationsLeft -= tally.iterations;
    const isSpent = iterationsLeft <= 0 || secondsLeft() <= 0;
    // Even a long code goes on to a level at which most frames decode.
    if (!isKnown() || (isSpent && 2 * tally.frameErrors < tally.frames)) break;
  }
  return points;
}
