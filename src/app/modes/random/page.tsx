import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { type RandomReport, type RandomRequest, randomMode } from '../../../jobs/modes/random/mode.ts';
import { METHOD_NOTES, METHOD_TITLES, theoremText } from '../../../jobs/modes/random/notes.ts';
import type { parameters } from '../../../jobs/modes/random/request.ts';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Explorer } from '../../stage/Explorer.tsx';
import { type Grown, Growth } from '../../stage/growth/Growth.tsx';
import type { Page, PageProps } from '../../state/page.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { withFoundGirth } from '../../ui/forms/GirthField.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { RandomForm } from './RandomForm.tsx';
import { Uniformity } from './Uniformity.tsx';

/** How the graph was drawn, and what can be said of its distribution. */
function Sampling({ report }: { report: RandomReport }): ReactNode {
  const { method, restarts, evictions, theorem } = report;
  // The form describes the other methods, where they are chosen.
  return (
    <Panel title="How it was built" help={method === 'repair' ? METHOD_NOTES.repair : undefined}>
      <Facts>
        <Fact name="method" label="Method" value={method} help={METHOD_NOTES[method]}>
          {METHOD_TITLES[method]}
        </Fact>
        <Fact label="Attempts">
          {formatCount(restarts + 1)}
          {restarts > 0 && `, ${formatCount(restarts)} failed`}
        </Fact>
        <Fact
          name="restarts"
          label="Restarts"
          value={restarts}
          help="Attempts that failed. After each, the search starts again with no edges."
        />
        <Fact
          name="evictions"
          label="Edges moved"
          value={evictions}
          help="Edges that were removed to make way for others (evictions)."
        />
      </Facts>
      {theorem && <p className="note">{theoremText(theorem)}</p>}
    </Panel>
  );
}

function DegreeHistogram({ counts }: { counts: readonly number[] }): ReactNode {
  const spec = useMemo((): ChartSpec => {
    const least = counts.findIndex((count) => count > 0);
    const points = counts.map((count, degree) => [degree, count] as const).slice(least);
    return {
      x: { label: 'Degree', whole: true, min: Math.max(0, least - 1), max: counts.length },
      y: { label: 'Vertices', whole: true },
      series: [{ label: 'Vertices', kind: 'bars', points, colour: 'blue' }],
    };
  }, [counts]);
  return (
    <Panel title="Degrees" help="How many vertices have each number of neighbours.">
      <Chart title="Degree histogram" spec={spec} height={150} />
    </Panel>
  );
}

type Props = PageProps<RandomRequest, RandomReport>;

const PARTNER_NOTES: Partial<Record<RandomReport['method'], string>> = {
  rejection: 'Rejection may also draw a forbidden pair, and then starts again.',
  repair: 'Chances go by how many edges a vertex lacks, until the search is stuck and moves one.',
};

function Stage({ result }: Props): ReactNode {
  const grown: Grown | undefined = result;
  // The partners of a vertex go by the girth that was met, which `girth=max` leaves open.
  const settled = useMemo(
    () => result && { ...result, request: { ...result.request, girth: result.report.k + 1 } },
    [result],
  );
  const growth = settled && (
    <Growth result={settled} task="random.partners" note={PARTNER_NOTES[settled.report.method]} />
  );
  return (
    <Explorer
      opening={grown && !grown.steps ? 'rings' : 'growth'}
      extraViews={[
        { value: 'growth', label: 'Growth', note: 'The graph, edge by edge', content: growth },
        {
          value: 'uniformity',
          label: 'Uniformity',
          note: 'Whether every graph has the same chance',
          content: result && <Uniformity report={result.report} />,
        },
      ]}
    />
  );
}

function Figures({ result }: Props): ReactNode {
  return (
    <GraphFigures result={result}>
      {result && <Sampling report={result.report} />}
      {result && <DegreeHistogram counts={result.report.degreeCounts} />}
    </GraphFigures>
  );
}

const page: Page<typeof parameters, RandomReport> = {
  mode: randomMode,
  Form: RandomForm,
  Stage,
  Figures,
  onResult: (result) => withFoundGirth(result, result.report.k + 1),
};

export default page;
