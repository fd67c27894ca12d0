import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec, Point } from '../../../figures/charts/spec.ts';
import type { Census } from '../../../jobs/analyses/cycles/census.ts';
import { Pending } from '../../stage/cycles/Pending.tsx';
import type { CyclesProps } from '../../stage/cycles/subject.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setParameters } from '../../state/navigation.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';

const SHOWN_AS_FIGURES = 6;

function Counts({ cycleCounts, cycleCountsUpTo: upTo = 0 }: Partial<Census>): ReactNode {
  const points = useMemo(
    () => Object.entries(cycleCounts ?? {}).map(([length, count]): Point => [Number(length), count]),
    [cycleCounts],
  );
  const spec = useMemo(
    (): ChartSpec => ({
      x: { label: 'Length', whole: true, ticks: points.map(([length]) => length) },
      y: { label: 'Cycles', whole: true, log: points.some(([, count]) => count > 100 * points[0][1]) },
      series: [{ label: 'Cycles', kind: 'bars', colour: 'blue', points }],
    }),
    [points],
  );
  if (!cycleCounts) return null;
  if (points.length === 0) return <p>No cycle has length {formatCount(upTo)} or less.</p>;
  return (
    <>
      <Facts>
        {points.slice(0, SHOWN_AS_FIGURES).map(([length, count]) => (
          <Fact key={length} name={`cycleCounts.${length}`} label={`Length ${length}`} value={count} />
        ))}
      </Facts>
      <Chart title="Cycles by length" spec={spec} height={150} />
    </>
  );
}

/** The report's cycle counts, or the first three lengths when it has none. */
export function CycleCounts({ subject, graph, request, report }: CyclesProps): ReactNode {
  const { girth, cycleCounts: known, bipartite } = report;
  const task = useAnalysis('cycleCounts', { subject, report }, {});
  if (girth === null) return <p>The graph has no cycle.</p>;
  const census = known ? report : task.output;
  if (!census) return <Pending {...task} />;
  const upTo = census.cycleCountsUpTo ?? Infinity;
  const warning = task.output?.warnings?.[0];
  const ranOut = warning !== undefined || upTo < (request.depth ?? 0);
  const depth = upTo + (bipartite ? 2 : 1);
  return (
    <>
      <Counts {...census} />
      {warning && <p className="note">{warning}</p>}
      {!ranOut && upTo < graph.vertices && (
        <div className="row spread">
          <span className="note">Counted up to length {formatCount(upTo)}.</span>
          <button type="button" onClick={() => setParameters({ depth })}>
            Count to {formatCount(depth)}
          </button>
        </div>
      )}
    </>
  );
}
