import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { EigenvalueHistogram } from '../../../core/spectrum/histogram.ts';
import type { SpectrumFigures } from '../../../core/spectrum/lambda.ts';
import { countOf } from '../../../core/text.ts';
import { formatDecimal } from '../../../figures/format.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { histogramSeconds, spectrumRefusal } from '../../../jobs/analyses/spectrum/plan.ts';
import { describeRun, VERDICTS } from '../../../jobs/analyses/spectrum/wording.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { histogramChart, histogramTable, multiplicityChart } from './charts.ts';
import { OutOfReach } from './OutOfReach.tsx';

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

function SpectrumFacts({
  figures: { lambda, spectrum },
  boundLabel,
}: {
  figures: SpectrumFigures;
  boundLabel: string;
}): ReactNode {
  const { ramanujanBound, gap, verdict, converged } = spectrum;
  const [answer, reason] = VERDICTS[verdict];
  const shown = (value: number | null): string =>
    value === null ? 'none' : `${converged ? '' : '≈ '}${value.toFixed(6)}`;
  return (
    <>
      <Facts>
        <Fact
          name="lambda"
          label={converged ? 'λ' : 'λ, not converged'}
          value={lambda}
          help="The largest absolute value of an eigenvalue of the adjacency matrix, once the trivial ones are set aside."
        >
          {shown(lambda)}
        </Fact>
        {ramanujanBound !== null && (
          <Fact
            name="ramanujanBound"
            label={boundLabel}
            value={ramanujanBound}
            help="Where the spectrum of the infinite tree ends. No infinite family of this degree keeps λ below a smaller number."
          >
            {ramanujanBound.toFixed(6)}
          </Fact>
        )}
        <Fact
          name="gap"
          label="Spectral gap"
          value={gap}
          help="The largest eigenvalue less the second. The wider it is, the better the graph expands."
        >
          {shown(gap)}
        </Fact>
        <Fact
          name="verdict"
          label="Ramanujan"
          value={verdict}
          help="A connected graph in which every vertex has degree d is Ramanujan when λ ≤ 2√(d − 1)."
        >
          {answer}
        </Fact>
      </Facts>
      <p className="note" role="status">
        {sentence(reason)} {lambda !== null && sentence(describeRun(spectrum))}
      </p>
    </>
  );
}

interface EigenvaluesProps {
  readonly histogram: EigenvalueHistogram;
  readonly bound: number | null;
  readonly boundLabel: string;
}

const VIEWS = [
  { value: 'histogram', label: 'Histogram' },
  { value: 'multiplicities', label: 'Multiplicities' },
] as const;

function Eigenvalues({ histogram, bound, boundLabel }: EigenvaluesProps): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]['value']>('histogram');
  const { eigenvalues, trivial } = histogram;
  const listed = view === 'multiplicities' ? eigenvalues : undefined;
  const spec = useMemo(
    () =>
      listed ? multiplicityChart(listed, bound, boundLabel) : histogramChart(histogram, bound, boundLabel),
    [listed, histogram, bound, boundLabel],
  );
  const table = useCallback(() => histogramTable(histogram), [histogram]);
  return (
    <>
      <Chart
        title={listed ? 'Eigenvalue multiplicities' : 'Eigenvalue histogram'}
        spec={spec}
        table={listed ? undefined : table}
      >
        {eigenvalues && <Segments label="Eigenvalues as" options={VIEWS} value={view} onChange={setView} />}
      </Chart>
      <p className="note">
        {eigenvalues
          ? `Exact: every eigenvalue is counted, and they take ${countOf(eigenvalues.length, 'different value')}.`
          : 'An estimate from random vectors, slightly smoothed: the graph is too large to list its eigenvalues.'}
        {!listed &&
          ` The trivial ${trivial.length === 2 ? '±' : ''}${formatDecimal(trivial[trivial.length - 1])} is left out.`}
      </p>
    </>
  );
}

export interface PanelProps {
  readonly subject: Subject;
  readonly report: GraphReport;
}

function Found({ subject, lambda, spectrum }: { subject: Subject } & SpectrumFigures): ReactNode {
  const seconds = useMemo(() => histogramSeconds(subject), [subject]);
  const task = useTask('spectrum.histogram', { subject, lambda }, { owner: subject, seconds });
  const boundLabel = subject.kind === 'ramanujan' && spectrum.largest === subject.p + 1 ? '2√p' : '2√(d − 1)';
  return (
    <>
      <SpectrumFacts figures={{ lambda, spectrum }} boundLabel={boundLabel} />
      <TaskStatus task={task} action="Draw the histogram" />
      {task.output && (
        <Eigenvalues histogram={task.output} bound={spectrum.ramanujanBound} boundLabel={boundLabel} />
      )}
    </>
  );
}

export default function SpectrumPanel({ subject, report }: PanelProps): ReactNode {
  const { vertices, lambda, spectrum } = report;
  const refusal = spectrumRefusal(subject);
  const task = useAnalysis('spectrum', { subject, report }, vertices === 0 || refusal ? undefined : {});
  if (vertices === 0) return <p className="note">A graph with no vertex has no eigenvalue.</p>;
  if (spectrum && lambda !== undefined)
    return <Found subject={subject} lambda={lambda} spectrum={spectrum} />;
  return refusal ? <OutOfReach refusal={refusal} /> : <TaskStatus task={task} action="Compute λ" />;
}
