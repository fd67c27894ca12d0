import { type ReactNode, useMemo } from 'react';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { rivalRefusal, rivalSeconds, rivalSize } from '../../../jobs/analyses/spectrum/rival.ts';
import type { Comparison } from '../../../jobs/analyses/spectrum/tasks.ts';
import { writeLink } from '../../../jobs/request/link.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { layerChart } from './charts.ts';
import { comparisonTable } from './comparison.ts';
import { OutOfReach } from './OutOfReach.tsx';
import type { PanelProps } from './SpectrumPanel.tsx';

function SideBySide({ report, comparison }: { report: GraphReport; comparison: Comparison }): ReactNode {
  const { ramanujan, random } = comparison;
  const log = useStore((state) => state.view.scale === 'log');
  const table = useMemo(
    () => comparisonTable({ ...report, ...ramanujan }, random),
    [report, ramanujan, random],
  );
  const spec = useMemo(
    () => layerChart(report.levels ?? [], random.levels ?? [], log),
    [report.levels, random, log],
  );
  return (
    <>
      <DataTable title="Ramanujan beside random" table={table} />
      <Chart title="Layers beside a random graph" spec={spec} />
    </>
  );
}

function Compare({ spec, report }: { spec: RamanujanSpec; report: GraphReport }): ReactNode {
  const seed = (useViewNumber('rival') ?? 1) >>> 0;
  const input = useMemo(() => ({ spec, seed }), [spec, seed]);
  const quick = useTask('spectrum.compare', input, { seconds: rivalSeconds(spec) });
  const untimedSeconds = quick.output?.untimedSeconds;
  const untimed = useMemo(
    () => (untimedSeconds ? { ...input, untimed: true } : undefined),
    [input, untimedSeconds],
  );
  const full = useTask('spectrum.compare', untimed, { seconds: untimedSeconds });
  const comparison = full.output ?? quick.output;
  if (!comparison) return <TaskStatus task={quick} action="Build a random graph" />;

  const { n, d } = rivalSize(spec);
  return (
    <>
      <SideBySide report={report} comparison={comparison} />
      <TaskStatus task={full} action="Measure the rest" />
      <div className="row spread">
        <button type="button" onClick={() => setView({ rival: seed + 1 })}>
          Another random graph
        </button>
        <PageLink
          href={writeLink({ mode: 'random', parameters: { n: `${n}`, d: `${d}`, k: '2', seed: `${seed}` } })}
        >
          Open this one (seed {seed})
        </PageLink>
      </div>
    </>
  );
}

/** A Ramanujan graph beside a random regular graph of its size and degree. */
export default function ComparePanel({ subject, report }: PanelProps): ReactNode {
  if (subject.kind !== 'ramanujan') return null;
  const refusal = rivalRefusal(subject);
  return refusal ? <OutOfReach refusal={refusal} /> : <Compare spec={subject} report={report} />;
}
