import { useEffect, useEffectEvent, useState } from 'react';
import type { GirthError } from '../../../core/errors.ts';
import type { TestedCode } from '../../../jobs/analyses/decoding/tasks.ts';
import type { Curve } from '../../../jobs/modes/simulate/request.ts';
import { explained } from '../../state/failures.ts';
import { createControl, runInWorker } from '../../state/work/runInWorker.ts';
import { curveKey, flushPoints, learnPoints, pointsOf } from './points.ts';

/** Threads that end their batches within this time stay warm for the next run. */
const WINDING_DOWN_MS = 600;

/** Starts improving the curves from the points that are known. The returned function ends it. */
function improve(
  testedCodes: readonly TestedCode[],
  { settings, levels }: Curve,
  onFailure: (error: GirthError) => void,
): () => void {
  const codes = new Map(testedCodes.map((tested) => [curveKey(tested, settings), tested.code]));
  const keys = [...codes.keys()];
  const control = createControl();
  const aborter = new AbortController();
  const isOn = (): boolean => control.state === 'running';
  runInWorker(
    'decoding.curves',
    { testedCodes: [...codes].map(([key, code]) => ({ code, known: pointsOf(key) })), settings, levels },
    {
      control,
      signal: aborter.signal,
      partial: ({ curve, point }) => isOn() && learnPoints(keys[curve], [point]),
    },
  ).catch((error: unknown) => isOn() && onFailure(explained(error)));
  return () => {
    control.stop();
    flushPoints();
    setTimeout(() => aborter.abort(), WINDING_DOWN_MS);
  };
}

interface Simulation {
  readonly isRunning: boolean;
  readonly error?: GirthError;
  toggle(): void;
}

/** Runs on every core until it is stopped. Other codes or settings start it again. */
export function useSimulation(testedCodes: readonly TestedCode[], curve: Curve): Simulation {
  const work = `${testedCodes.map((tested) => curveKey(tested, curve.settings))} ${curve.levels}`;
  const [halt, setHalt] = useState<{ work: string; error?: GirthError }>();
  const isRunning = halt?.work !== work;
  const start = useEffectEvent((own: string) =>
    improve(testedCodes, curve, (error) => setHalt({ work: own, error })),
  );
  useEffect(() => (isRunning ? start(work) : undefined), [work, isRunning]);
  return {
    isRunning,
    error: isRunning ? undefined : halt?.error,
    toggle: () => setHalt(isRunning ? { work } : undefined),
  };
}
