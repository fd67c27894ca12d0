import { useState } from 'react';
import type { GirthError } from '../../../core/errors.ts';
import type { TestedCode } from '../../../jobs/analyses/decoding/tasks.ts';
import type { Curve } from '../../../jobs/modes/simulate/request.ts';
import { createControl, runInWorker } from '../../state/work/runInWorker.ts';
import { type Attempt, useWork } from '../../state/work/useTask.ts';
import { floorsOf, learnFloor, MAX_FLOOR_EDGES } from './floors.ts';
import { curveKey, flushPoints, learnPoints, pointsOf } from './points.ts';

/** Threads that end their batches within this time stay warm for the next run. */
const WINDING_DOWN_MS = 600;

/** Improves the curves from the points that are known, until the signal ends it. */
async function improve(
  testedCodes: readonly TestedCode[],
  { settings, levels }: Curve,
  signal: AbortSignal,
): Promise<void> {
  // The run that this one replaces is ended just after it starts.
  flushPoints();
  const codes = new Map(testedCodes.map((tested) => [curveKey(tested, settings), tested.code]));
  const keys = [...codes.keys()];
  const control = createControl();
  const aborter = new AbortController();
  signal.addEventListener('abort', () => {
    control.stop();
    flushPoints();
    setTimeout(() => aborter.abort(), WINDING_DOWN_MS);
  });
  await runInWorker(
    'decoding.curves',
    {
      testedCodes: [...codes].map(([key, code]) => ({
        code,
        known: pointsOf(key),
        ...(settings.channel === 'awgn' && code.graph.edges <= MAX_FLOOR_EDGES && { floors: floorsOf(key) }),
      })),
      settings,
      levels,
    },
    {
      control,
      signal: aborter.signal,
      partial(news) {
        if (signal.aborted) return;
        if ('point' in news) learnPoints(keys[news.curve], [news.point]);
        else learnFloor(keys[news.curve], news.floor);
      },
    },
  );
}

interface Simulation {
  readonly isRunning: boolean;
  readonly error?: GirthError;
  toggle(): void;
}

/** Runs on every core until it is stopped. A new code or other settings start it again. */
export function useSimulation(testedCodes: readonly TestedCode[], curve: Curve): Simulation {
  const keys = testedCodes.map((tested) => `${curveKey(tested, curve.settings)} ${curve.levels}`);
  const [stopped, setStopped] = useState<readonly string[]>([]);
  const isStopped = keys.every((key) => stopped.includes(key));
  if (!isStopped && stopped.length > 0) setStopped([]);
  const run = ({ signal }: Attempt<never>): Promise<void> => improve(testedCodes, curve, signal);
  const { error, start } = useWork(
    isStopped ? undefined : { owner: testedCodes[0].code, key: keys.join(), run },
  );
  return {
    isRunning: !isStopped && !error,
    error,
    toggle: error ? start : () => setStopped(isStopped ? [] : keys),
  };
}
