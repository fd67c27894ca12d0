import { type ReactNode, useMemo } from 'react';
import { type RandomReport, type RandomRequest, randomMode } from '../../../jobs/modes/random/mode.ts';
import type { parameters } from '../../../jobs/modes/random/request.ts';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Explorer } from '../../stage/Explorer.tsx';
import { type Grown, Growth } from '../../stage/growth/Growth.tsx';
import type { Page, PageProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { withFoundGirth } from '../../ui/forms/GirthField.tsx';
import { RandomForm } from './RandomForm.tsx';
import { DegreeHistogram, Sampling } from './Sampling.tsx';
import { Uniformity } from './Uniformity.tsx';

type Props = PageProps<RandomRequest, RandomReport>;

const PARTNER_NOTES: Partial<Record<RandomReport['method'], string>> = {
  rejection: 'Rejection may also draw a forbidden pair, and then starts again.',
  repair: 'Chances go by how many edges a vertex lacks, until the search is stuck and moves one.',
};

function Stage({ result }: Props): ReactNode {
  const namesLayer = useStore((state) => state.view.layer !== undefined);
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
      opening={namesLayer || (grown && !grown.steps) ? 'rings' : 'growth'}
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
    <GraphFigures result={result} first={result && <Sampling report={result.report} />}>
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
