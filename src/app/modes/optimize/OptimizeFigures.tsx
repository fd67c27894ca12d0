import type { ReactNode } from 'react';
import { formatGap, type OptimizeReport, type OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Answer, Measure, Size } from '../../panels/facts/Headline.tsx';
import type { PageProps, Result } from '../../state/page.ts';
import { Fact } from '../../ui/Facts.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { SearchOn } from '../../ui/Search.tsx';

function Actions({ result }: { result: Result<OptimizeRequest, OptimizeReport> }): ReactNode {
  return (
    <div className="row">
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
  const answers = (
    <>
      <Measure name="aspl" report={report} />
      <Answer
        name="asplGap"
        label="Above the bound"
        value={report.asplGap}
        text={report.asplGap === undefined ? undefined : formatGap(report.asplGap)}
        meaning="No graph of this size and degree is below it"
      />
      <Measure name="diameter" report={report} />
    </>
  );
  const lead = result.provisional ? (
    <p className="note">The best graph so far. It is measured in full when the search ends or you stop it.</p>
  ) : (
    <>
      <Size report={report} />
      <Actions result={result} />
    </>
  );
  const facts = (
    <>
      <Fact name="girth" label="Girth" value={report.girth} help="The length of a shortest cycle." />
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
    </>
  );
  return (
    <GraphFigures {...{ result, answers, lead, facts }}>
      <Panel title="How it was built">
        <p className="note" data-fact="method" data-value={report.method}>
          From {report.recipe}.
        </p>
      </Panel>
    </GraphFigures>
  );
}
