import type { ReactNode } from 'react';
import { type CageReport, type CageRequest, cageMode } from '../../../jobs/modes/cage/mode.ts';
import type { CagePartial } from '../../../jobs/modes/cage/report.ts';
import { askedStored, goalOf } from '../../../jobs/modes/cage/request.ts';
import { Explorer } from '../../stage/Explorer.tsx';
import type { Page, PageProps } from '../../state/page.ts';
import { followBest, followStart, hasGraph, keepGraphUnless, prepareSearch } from '../../state/searchLink.ts';
import { useStore } from '../../state/store.ts';
import { CageFigures } from './CageFigures.tsx';
import { CageForm } from './CageForm.tsx';
import { Progress } from './Progress.tsx';
import { Records } from './Records.tsx';
import './cage.css';

type Props = PageProps<CageRequest, CageReport, CagePartial>;

/** Past this the symmetric drawing takes seconds to find, and shows only dots. */
const MAX_OPENED_SYMMETRIC = 1000;

const openingView = ({ excised, vertices }: CageReport): 'symmetry' | undefined =>
  excised || Number(vertices) > MAX_OPENED_SYMMETRIC ? undefined : 'symmetry';

function Stage({ result, partials, running }: Props): ReactNode {
  if (!result && !running) return <Records />;
  const final = result?.provisional || running ? undefined : result?.report;
  const progress = partials.length > 0 && <Progress partials={partials} report={final} />;
  return (
    <Explorer
      opening={final ? openingView(final) : 'progress'}
      extraViews={[
        {
          value: 'progress',
          label: 'Progress',
          note: 'How the number of vertices fell',
          content: progress || undefined,
        },
        {
          value: 'records',
          label: 'Records',
          note: 'The smallest graphs known',
          content: <Records chosen={result?.report.goal} />,
        },
      ]}
    />
  );
}

const page: Page<typeof cageMode.parameters, CageReport, CagePartial> = {
  mode: cageMode,
  Form: CageForm,
  Stage,
  Figures: CageFigures,
  beforeEdit: keepGraphUnless('d', 'girth'),
  onStart: followStart,

  async prepare(request, link) {
    if (request.stored && !hasGraph(link)) {
      // The address comes to carry the recipe, so that it still gives this graph once a smaller one is stored.
      const { d, girth, link: graph } = askedStored(request);
      const { stored: _, ...parameters } = link.parameters;
      const kept = { ...link, parameters: { ...parameters, keep: '1' }, graph };
      return prepareSearch({ ...request, d, girth, stored: false, keep: true }, kept);
    }
    if (hasGraph(link)) return prepareSearch(request, link);
    if (Object.keys(link.parameters).length > 0)
      return prepareSearch({ ...request, ...goalOf(request) }, link);
    useStore.setState({ result: undefined, partials: [] });
    return null;
  },

  // The run itself checks a start graph, which may lie beyond what a search from nothing reaches.
  cost: ({ request, input }) =>
    input && !request.keep ? { seconds: request.seconds, megabytes: 0 } : undefined,

  onPartial({ yardsticks, best }, request) {
    if (!best) {
      useStore.setState({ result: undefined });
      return undefined;
    }
    const { goal } = yardsticks;
    if (best.seconds > 0) followBest(request, goal, { kind: 'link', text: best.link });
    const degrees = { edges: (best.vertices * goal.d) / 2, minDegree: goal.d, maxDegree: goal.d };
    return {
      report: {
        ...yardsticks,
        ...best,
        ...degrees,
        searches: 0,
        ended: 'stopped',
        history: [],
        warnings: [],
      },
    };
  },

  onResult({ report, request, link }) {
    // What took no search and no start graph can be made again from its request.
    const isNew = report.searches > 0 || hasGraph(link);
    followBest(request, report.goal, isNew ? { kind: 'link', text: report.link } : undefined);
  },
};

export default page;
