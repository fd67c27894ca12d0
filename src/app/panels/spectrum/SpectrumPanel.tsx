import { type ReactNode, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { SpectrumFigures } from '../../../core/spectrum/lambda.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { histogramSeconds, spectrumRefusal } from '../../../jobs/analyses/spectrum/plan.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { useTask } from '../../state/work/useTask.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { Eigenvalues } from './Eigenvalues.tsx';
import { OutOfReach } from './OutOfReach.tsx';
import { SpectrumFacts } from './SpectrumFacts.tsx';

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
