import type { ReactNode } from 'react';
import { type CageReport, type CageRequest, cageMode } from '../../../jobs/modes/cage/mode.ts';
import type { CagePartial } from '../../../jobs/modes/cage/report.ts';
import { goalOf } from '../../../jobs/modes/cage/request.ts';
import { Explorer } from '../../stage/Explorer.tsx';
import type { Page, PageProps } from '../../state/page.ts';
import { inputOfLink } from '../../state/savedGraphs.ts';
import { useStore } from '../../state/store.ts';
import { CageFigures } from './CageFigures.tsx';
import { CageForm } from './CageForm.tsx';
import { FallingOrder } from './FallingOrder.tsx';
import { Records } from './Records.tsx';
import { pointAddressAt, spellOut, withoutGraph } from './resultLink.ts';
import './cage.css';

type Props = PageProps<CageRequest, CageReport, CagePartial>;

function Stage({ result, partials, running }: Props): ReactNode {
  const seconds = useStore(({ link }) =>
    Number(link.parameters.seconds ?? cageMode.parameters.seconds.fallback),
  );
  if (!result && !running) return <Records />;
  const final = result?.provisional || running ? undefined : result?.report;
  const progress = partials.length > 0 && (
    <FallingOrder partials={partials} budget={seconds} report={final} />
  );
  return (
    <Explorer
      opening={final ? (final.excised ? undefined : 'symmetry') : 'progress'}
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
  beforeEdit: withoutGraph,

  async prepare(request, link) {
    const input = await inputOfLink(link);
    if (input) return { request, input };
    if (Object.keys(link.parameters).length > 0) return { request: { ...request, ...goalOf(request) } };
    useStore.setState({ result: undefined, partials: [] });
    return null;
  },

  // The run itself checks a start graph, which may lie beyond what a search from nothing reaches.
  cost: ({ request, input }) =>
    input && !request.keep ? { seconds: request.seconds, megabytes: 0 } : undefined,

  onPartial({ yardsticks, best }, { keep }) {
    if (!best) {
      useStore.setState({ result: undefined });
      return undefined;
    }
    const { goal } = yardsticks;
    if (best.seconds > 0 && !keep) pointAddressAt(best.link, goal);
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

  onResult({ report }) {
    if (report.searches > 0) pointAddressAt(report.link, report.goal);
    else spellOut(report.goal);
  },
};

export default page;
