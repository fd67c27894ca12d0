import type { ReactNode } from 'react';
import { formatGap, type OptimizeReport, type OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { GraphFacts } from '../../panels/facts/GraphFacts.tsx';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import type { PageProps, Result } from '../../state/page.ts';
import { Fact } from '../../ui/Facts.tsx';
import { SearchOn } from '../../ui/Search.tsx';
import { METHOD_WORDS } from './Progress.tsx';

function Actions({ result }: { result: Result<OptimizeRequest, OptimizeReport> }): ReactNode {
  return (
    <div className="row search-actions">
      <DownloadGraph result={result} format="edges" className="primary">
        Download edge list
      </DownloadGraph>
      {result.report.ended !== 'optimal' && <SearchOn link={result.link} />}
    </div>
  );
}

export function OptimizeFigures({ result }: PageProps<OptimizeRequest, OptimizeReport, unknown>): ReactNode {
  if (!result) return null;
  const { report } = result;
  if (result.provisional) {
    return (
      <div className="stack summary">
        <GraphFacts report={report} />
        <p className="note">
          The best graph so far. It is measured in full when the search ends or you stop it.
        </p>
      </div>
    );
  }
  const facts = (
    <>
      <Fact
        name="asplGap"
        label="Above bound"
        value={report.asplGap}
        help="How far the mean distance lies above its lower bound, as a share of the bound."
      >
        {report.asplGap === undefined ? undefined : formatGap(report.asplGap)}
      </Fact>
      <Fact
        name="triangles"
        label="Triangles"
        value={report.triangles}
        help="Cycles of length 3. Each wastes three short paths."
      />
      <Fact
        name="squares"
        label="Squares"
        value={report.squares}
        help="Cycles of length 4. Each wastes two short paths."
      />
      <Fact
        name="method"
        label="Made by"
        value={report.method === 'start' ? undefined : report.method}
        help={`${METHOD_WORDS[report.method].lead} ${report.recipe}.`}
      >
        {METHOD_WORDS[report.method].title}
      </Fact>
    </>
  );
  return <GraphFigures result={result} facts={facts} first={<Actions result={result} />} />;
}
