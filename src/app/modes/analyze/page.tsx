import type { ReactNode } from 'react';
import { isSmallLift } from '../../../figures/graph/suits.ts';
import { type AnalyzeReport, type AnalyzeRequest, analyzeMode } from '../../../jobs/modes/analyze/mode.ts';
import type { AnalyzeOutcome } from '../../../jobs/modes/analyze/run.ts';
import { CyclePanels } from '../../panels/cycles/CyclePanels.tsx';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { cycleViews } from '../../stage/cycles/views.tsx';
import { Explorer } from '../../stage/Explorer.tsx';
import { rewriteLink } from '../../state/navigation.ts';
import type { Page, PageProps } from '../../state/page.ts';
import { inputOfLink, keepParameters } from '../../state/savedGraphs.ts';
import { useStore } from '../../state/store.ts';
import { AnalyzeForm } from './AnalyzeForm.tsx';
import { ReadingChoices } from './ReadingChoices.tsx';
import { useInspection } from './useInspection.ts';

type Props = PageProps<AnalyzeRequest, AnalyzeReport>;

function Stage({ result }: Props): ReactNode {
  const asks = useStore(
    ({ job }) =>
      job.status === 'failed' &&
      job.error.code === 'bad-file' &&
      job.error.fixes.some(({ parameters }) => !parameters.index),
  );
  const inspection = useInspection(asks);
  if (inspection?.others.length) return <ReadingChoices inspection={inspection} />;
  return (
    <Explorer
      opening={isSmallLift(result?.subject) ? 'symmetry' : undefined}
      extraViews={cycleViews(result)}
      empty={<p className="placeholder">Drop a graph file here, paste one, or choose an example.</p>}
    />
  );
}

const Figures = ({ result }: Props): ReactNode => (
  <GraphFigures result={result} cycles={result?.request} first={<CyclePanels result={result} leading />}>
    <CyclePanels result={result} />
  </GraphFigures>
);

const page: Page<typeof analyzeMode.parameters, AnalyzeReport> = {
  mode: analyzeMode,
  Form: AnalyzeForm,
  Stage,
  Figures,

  async prepare(request, link) {
    const input = await inputOfLink(link);
    return input || request.example ? { request, input } : null;
  },

  onResult(result) {
    const { link } = result;
    const { encoded }: AnalyzeOutcome = result;
    const { file } = link.parameters;
    if (file === undefined) return;
    keepParameters(file, link.parameters);
    if (encoded !== link.graph) rewriteLink({ ...link, graph: encoded });
  },
};

export default page;
