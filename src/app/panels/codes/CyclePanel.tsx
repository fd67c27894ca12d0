import { type ReactNode, useMemo } from 'react';
import { buildSeconds } from '../../../core/ldpc/cost.ts';
import type { Side } from '../../../core/ldpc/profile.ts';
import { codeOf } from '../../../figures/code/code.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { type ComparedCode, comparisonTable, cycleChart } from './comparison.ts';

/** A comparison estimated to take longer waits to be asked for. */
const UNASKED_SECONDS = 0.75;

const RIVAL_NOTE =
  ' The rival is the standard construction, PEG, with look-ahead and the same degrees and punctured bits.';

const sideOf = (counts: Record<string, number>): Side =>
  Object.entries(counts).map(([degree, count]) => ({ degree: Number(degree), count }));

function Comparison({ result, hasRival }: GraphProps & { hasRival: boolean }): ReactNode {
  const { graph, report, request } = codeOf(result);
  const { seed = 1 } = request;
  const girth = report.girth ?? 0;
  const rival = hasRival && girth >= 4 ? { graph, girth, seed, depth: report.cycleCountsUpTo } : undefined;
  const profile = {
    variables: sideOf(report.variableDegrees),
    checks: sideOf(report.checkDegrees),
    edges: graph.edges,
  };
  const peg = useTask('codes.rival', rival, {
    owner: result.subject,
    seconds: buildSeconds({ method: 'lookahead', profile, k: girth - 2 }),
    unaskedSeconds: UNASKED_SECONDS,
  });

  const { table, chart } = useMemo(() => {
    const codes: ComparedCode[] = [{ label: 'This code', colour: 'blue', report }];
    if (peg.output) codes.push({ label: 'PEG', colour: 'amber', report: peg.output });
    return { table: comparisonTable(codes), chart: cycleChart(codes) };
  }, [report, peg.output]);
  return (
    <>
      <DataTable title="Short cycles beside PEG" table={table} />
      <TaskStatus task={peg} action="Compare with PEG" />
      {chart && <Chart title="Cycles by length" spec={chart} height={160} />}
    </>
  );
}

export function CyclePanel({ result }: GraphProps): ReactNode {
  const hasRival = result.link.parameters.method !== 'lookahead';
  if (!result.report.girth) return null;
  return (
    <Panel
      title="Short cycles"
      help={`Short cycles mislead a message-passing decoder.${hasRival ? RIVAL_NOTE : ''}`}
    >
      <Comparison {...{ result, hasRival }} />
    </Panel>
  );
}
