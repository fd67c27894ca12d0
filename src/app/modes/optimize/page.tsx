import type { ReactNode } from 'react';
import {
  type OptimizeReport,
  type OptimizeRequest,
  optimizeMode,
} from '../../../jobs/modes/optimize/mode.ts';
import { type OptimizePartial, RESULT_NAME } from '../../../jobs/modes/optimize/report.ts';
import { Explorer } from '../../stage/Explorer.tsx';
import type { Page, PageProps } from '../../state/page.ts';
import { OptimizeFigures } from './OptimizeFigures.tsx';
import { OptimizeForm } from './OptimizeForm.tsx';
import { Pattern } from './Pattern.tsx';
import { Progress } from './Progress.tsx';
import { editedLink, jobOf, pointAddressAt, prepare } from './resultLink.ts';
import { Switches } from './Switches.tsx';
import './optimize.css';

function Stage({
  result,
  partials,
  running,
}: PageProps<OptimizeRequest, OptimizeReport, OptimizePartial>): ReactNode {
  const final = result?.provisional ? undefined : result;
  const job = result && jobOf(result.request);
  const progress = result && partials.length > 0 && (
    <Progress
      partials={partials}
      budget={result.request.seconds}
      report={running ? undefined : final?.report}
    />
  );
  const switches = job && (
    <Switches job={job} vertices={Number(result.report.vertices)} degree={result.report.degree} />
  );
  return (
    <Explorer
      opening={final?.request.keep && final.report.lift ? 'lift' : 'progress'}
      empty={
        <p className="placeholder">
          The search wires n vertices, with d edges at each, so that the paths between them are as short as it
          can make them.
        </p>
      }
      extraViews={[
        {
          value: 'progress',
          label: 'Progress',
          note: 'The best graph over time',
          content: progress || undefined,
        },
        {
          value: 'lift',
          label: 'Pattern',
          note: 'The few edges that the whole graph repeats',
          content: final && <Pattern result={final} />,
        },
        {
          value: 'switches',
          label: 'Swaps',
          note: 'Edges swapped two at a time, step by step',
          content: switches,
        },
      ]}
    />
  );
}

const page: Page<typeof optimizeMode.parameters, OptimizeReport, OptimizePartial> = {
  mode: optimizeMode,
  Form: OptimizeForm,
  Stage,
  Figures: OptimizeFigures,
  prepare,
  beforeEdit: editedLink,

  onPartial(partial, request) {
    const { n, d, best, milestone, method, recipe, yardsticks } = partial;
    partial.best = undefined;
    if (best && milestone.seconds > 0) pointAddressAt(best, request);
    const figures = { ...milestone, vertices: n, degree: d, random: yardsticks.random, warnings: [] };
    const { objective } = request;
    return { report: { ...figures, method, recipe, objective, searches: 0, ended: 'stopped', history: [] } };
  },

  onResult({ report: { link }, subject, request }) {
    if (link) pointAddressAt({ kind: 'link', text: link }, request);
    else if (subject?.kind === 'stored')
      pointAddressAt({ kind: 'graph', name: RESULT_NAME, graph: subject.graph }, request);
  },
};

export default page;
