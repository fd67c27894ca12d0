import { useEffect, useMemo } from 'react';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { Entrant } from '../../../jobs/analyses/decoding/tasks.ts';
import type { GraphProps } from '../../state/page.ts';
import { type TaskOf, useTask } from '../../state/work/useTask.ts';
import { curveKey, flushPoints, learnPoints, type Points, usePoints } from './points.ts';

const GLANCE_SECONDS_PER_VISIT = 1e-7;

/** The result's graph as a code that can be decoded, or the reason why it is none. */
export function useEntrant({ subject, report: { rank } }: GraphProps['result']): TaskOf<'decoding.entrant'> {
  const graph = subject?.kind === 'stored' ? subject.graph : undefined;
  return useTask(
    'decoding.entrant',
    useMemo(() => graph && { graph, rank }, [graph, rank]),
  );
}

/** The points that are known, or else the top of the curve. */
export function useGlance(
  entrant: Entrant,
  settings: Settings,
  unaskedSeconds?: number,
): { points: Points; task: TaskOf<'decoding.glance'> } {
  const { code } = entrant;
  const key = curveKey(entrant, settings);
  const [points] = usePoints([key]);
  const isNeeded = points.length === 0;
  const task = useTask(
    'decoding.glance',
    useMemo(() => (isNeeded ? { code, settings } : undefined), [isNeeded, code, settings]),
    { seconds: GLANCE_SECONDS_PER_VISIT * code.graph.edges * settings.iterations, unaskedSeconds },
  );
  const { output } = task;
  useEffect(() => {
    if (!output) return;
    learnPoints(key, output);
    flushPoints();
  }, [key, output]);
  return { points, task };
}
