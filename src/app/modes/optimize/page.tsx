import { type ReactNode, useMemo } from 'react';
import { hasConstruction } from '../../../figures/graph/suits.ts';
import { portParameters } from '../../../jobs/analyses/parameters.ts';
import {
  type OptimizeReport,
  type OptimizeRequest,
  optimizeMode,
} from '../../../jobs/modes/optimize/mode.ts';
import { type OptimizePartial, RESULT_NAME } from '../../../jobs/modes/optimize/report.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { Explorer } from '../../stage/Explorer.tsx';
import { setParameters } from '../../state/navigation.ts';
import type { Page, PageProps } from '../../state/page.ts';
import {
  followBest,
  followStart,
  hasGraph,
  keepGraphUnless,
  prepareSearch,
  startOf,
} from '../../state/searchLink.ts';
import { OptimizeFigures } from './OptimizeFigures.tsx';
import { OptimizeForm } from './OptimizeForm.tsx';
import { Progress } from './Progress.tsx';
import { Switches } from './Switches.tsx';

function NoPattern({ report }: { report: OptimizeReport }): ReactNode {
  return (
    <div className="placeholder">
      <div className="stack">
        <p>This graph does not repeat a pattern. It came from {report.recipe}.</p>
        {report.method !== 'symmetric' && (
          <p>
            <button type="button" onClick={() => setParameters({ method: 'symmetric' })}>
              Search among symmetric graphs
            </button>
          </p>
        )}
      </div>
    </div>
  );
}

function Stage({
  result,
  partials,
  running,
}: PageProps<OptimizeRequest, OptimizeReport, OptimizePartial>): ReactNode {
  const final = result?.provisional ? undefined : result;
  const request = result?.request;
  const job = useMemo(() => request && { request, input: startOf(request) }, [request]);
  const progress = result && partials.length > 0 && (
    <Progress partials={partials} report={running ? undefined : final?.report} />
  );
  const switches = result && job && (
    <Switches job={job} vertices={Number(result.report.vertices)} degree={result.report.degree} />
  );
  return (
    <Explorer
      opening={final?.request.keep && final.report.lift ? 'made' : 'progress'}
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
        ...(final && !hasConstruction(final)
          ? [{ value: 'made', label: 'How it is made', content: <NoPattern report={final.report} /> }]
          : []),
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

/** Where the hosts and the radix decide the size, the link leaves it to them. */
const spelledSize = ({ total, radix }: OptimizeRequest, size: object): object => (total || radix ? {} : size);

/** Other hosts on a graph of a given size need no new search. */
function beforeEdit(link: Link, changes: Readonly<Record<string, unknown>>): Link {
  const ports = Object.keys(portParameters);
  if (!('n' in link.parameters && 'd' in link.parameters))
    return keepGraphUnless('n', 'd', ...ports)(link, changes);
  return Object.keys(changes).every((name) => ports.includes(name))
    ? link
    : keepGraphUnless('n', 'd')(link, changes);
}

const page: Page<typeof optimizeMode.parameters, OptimizeReport, OptimizePartial> = {
  mode: optimizeMode,
  Form: OptimizeForm,
  Stage,
  Figures: OptimizeFigures,
  prepare: prepareSearch,
  beforeEdit,
  onStart: followStart,

  onPartial(partial, request) {
    const { n, d, best, milestone, method, recipe, yardsticks } = partial;
    partial.best = undefined;
    if (best && milestone.seconds > 0) followBest(request, spelledSize(request, { n, d }), best);
    const figures = { ...milestone, vertices: n, degree: d, random: yardsticks.random, warnings: [] };
    const { objective } = request;
    return { report: { ...figures, method, recipe, objective, searches: 0, ended: 'stopped', history: [] } };
  },

  onResult({ report, subject, request, link }) {
    const problem = spelledSize(request, { n: report.vertices, d: report.degree });
    // What took no search and no start graph can be made again from its seed.
    if (report.searches === 0 && !hasGraph(link)) followBest(request, problem);
    else if (report.link) followBest(request, problem, { kind: 'link', text: report.link });
    else if (subject?.kind === 'stored')
      followBest(request, problem, { kind: 'graph', name: RESULT_NAME, graph: subject.graph });
  },
};

export default page;
