import type { OnProgress } from '../../core/progress.ts';
import { withTimeLeft } from './timeLeft.ts';

const INTERVAL_MS = 50;
const STAGES_PER_INTERVAL = 8;

/**
 * Passes on one report in each interval, with the time left. A new stage passes at once, since it may be the last
 * word for a long while, unless stages come in a flood.
 */
export function throttled(listener: OnProgress, now: () => number = () => performance.now()): OnProgress {
  const timed = withTimeLeft(listener, now);
  let opened = -Infinity;
  let stages = 0;
  let lastStage = '';
  return (progress) => {
    const time = now();
    if (time - opened >= INTERVAL_MS) {
      opened = time;
      stages = 0;
    } else if (progress.stage === lastStage || ++stages >= STAGES_PER_INTERVAL) return;
    lastStage = progress.stage;
    timed(progress);
  };
}
