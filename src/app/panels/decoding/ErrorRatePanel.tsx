import { type ReactNode, useCallback, useMemo } from 'react';
import { CurveSummary } from '../../stage/decoding/CurveSummary.tsx';
import { curveChart, curveTable } from '../../stage/decoding/curveChart.ts';
import { useCurve } from '../../stage/decoding/curveLink.ts';
import type { CodeAndCurve } from '../../stage/decoding/WithCode.tsx';
import { useCode, useQuickEstimate } from '../../stage/decoding/WithCode.tsx';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { showPicture } from '../../ui/showPicture.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';

function open(view: string): void {
  setView({ view, step: null });
  showPicture();
}

function QuickEstimate({ tested, curve: { settings } }: CodeAndCurve): ReactNode {
  const { channel } = settings;
  const { points, task } = useQuickEstimate(tested, settings);
  const curves = useMemo(
    () => [{ name: 'This code', colour: 'blue', code: tested.code, points } as const],
    [tested, points],
  );
  const spec = useMemo(() => curveChart(curves, channel, 'both'), [curves, channel]);
  const table = useCallback(() => curveTable(curves, channel), [curves, channel]);
  if (points.length === 0) return <TaskStatus task={task} action="Decode some frames" />;
  return (
    <>
      <Chart title="Error rates" {...{ spec, table }} />
      <p className="note">
        <CurveSummary isBrief {...{ points, channel }} />
      </p>
    </>
  );
}

function Body({ result }: GraphProps): ReactNode {
  const { output: tested, error } = useCode(result);
  const { curve } = useCurve();
  if (error) return <p className="note">{error.message}</p>;
  return (
    <>
      {tested && curve && <QuickEstimate {...{ tested, curve }} />}
      <div className="row">
        <button type="button" onClick={() => open('errors')}>
          Go deeper
        </button>
        <button type="button" onClick={() => open('decode')}>
          Watch it decode
        </button>
      </div>
    </>
  );
}

/** The top of a code's curve. It gives way to the view that draws the whole. */
export default function ErrorRatePanel({ result }: GraphProps): ReactNode {
  const isOnStage = useStore((state) => state.view.view === 'errors');
  return (
    !isOnStage && (
      <Panel title="Error rates">
        <Body result={result} />
      </Panel>
    )
  );
}
