import { type ReactNode, useEffect, useMemo } from 'react';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { TestedCode } from '../../../jobs/analyses/decoding/tasks.ts';
import type { GraphProps } from '../../state/page.ts';
import { type TaskOf, useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Working } from '../../ui/Working.tsx';
import { type AskedCurve, useCurve } from './curveLink.ts';
import { curveKey, flushPoints, learnPoints, type Points, usePoints } from './points.ts';

const ESTIMATE_SECONDS_PER_VISIT = 1e-7;

/** The result's graph as a code that can be decoded, or the reason why it is none. */
export function useCode({ subject, report: { rank } }: GraphProps['result']): TaskOf<'decoding.prepare'> {
  const graph = subject?.kind === 'stored' ? subject.graph : undefined;
  return useTask(
    'decoding.prepare',
    useMemo(() => graph && { graph, rank }, [graph, rank]),
  );
}

/** The points that are known, or else the top of the curve. */
export function useQuickEstimate(
  tested: TestedCode,
  settings: Settings,
  unaskedSeconds?: number,
): { points: Points; task: TaskOf<'decoding.estimate'> } {
  const { code } = tested;
  const key = curveKey(tested, settings);
  const [points] = usePoints([key]);
  const isNeeded = points.length === 0;
  const task = useTask(
    'decoding.estimate',
    useMemo(() => (isNeeded ? { code, settings } : undefined), [isNeeded, code, settings]),
    { seconds: ESTIMATE_SECONDS_PER_VISIT * code.graph.edges * settings.iterations, unaskedSeconds },
  );
  const { output } = task;
  useEffect(() => {
    if (!output) return;
    learnPoints(key, output);
    flushPoints();
  }, [key, output]);
  return { points, task };
}

export interface CodeAndCurve {
  readonly tested: TestedCode;
  readonly curve: AskedCurve;
}

interface WithCodeProps extends GraphProps {
  /** The form in which a refused setting can be mended. */
  readonly settings: ReactNode;
  readonly children: (ready: CodeAndCurve) => ReactNode;
}

/** Shows a view once the graph has proved to be a code, and the link's settings to be good. */
export function WithCode({ result, settings, children }: WithCodeProps): ReactNode {
  const { output: tested, error: refusal, progress } = useCode(result);
  const { curve, error } = useCurve();
  if (refusal) return <Alert error={refusal} />;
  if (error) {
    return (
      <>
        {settings}
        <Alert error={error} />
      </>
    );
  }
  return tested ? (
    children({ tested, curve })
  ) : (
    <div className="placeholder">{progress && <Working progress={progress} />}</div>
  );
}
