import type { ReactNode } from 'react';
import { provedLeastVertices } from '../../../core/cages/records.ts';
import type { CageReport, CageRequest } from '../../../jobs/modes/cage/mode.ts';
import { beatsRecord, describeStanding } from '../../../jobs/modes/cage/wording.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { GraphFacts } from '../../panels/facts/GraphFacts.tsx';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import type { PageProps, Result } from '../../state/page.ts';
import { Fact } from '../../ui/Facts.tsx';
import { SearchOn } from '../../ui/Search.tsx';

type CageResult = Result<CageRequest, CageReport>;

function Standing({ result }: { result: CageResult }): ReactNode {
  const { report, provisional, link } = result;
  const vertices = Number(report.vertices);
  const isNew = beatsRecord(vertices, report);
  return (
    <div className="stack cage-standing">
      <p className={isNew ? 'cage-news' : undefined}>
        <strong>{describeStanding(vertices, report)}</strong>
      </p>
      <p className="note">Made from {report.recipe}.</p>
      {!provisional && (
        <div className="row">
          <DownloadGraph result={result} format="graph6" className={isNew ? 'primary' : undefined}>
            Download graph6
          </DownloadGraph>
          {vertices > provedLeastVertices(report.goal.d, report.goal.girth) && (
            <SearchOn link={link} drop="n" />
          )}
        </div>
      )}
    </div>
  );
}

export function CageFigures({ result }: PageProps<CageRequest, CageReport, unknown>): ReactNode {
  if (!result) return null;
  const { report } = result;
  const facts = (
    <>
      <Fact
        name="record"
        label={report.recordProved ? 'Minimum' : 'Record'}
        value={report.record}
        help={`The fewest vertices known for this degree and girth, as listed in ${report.recordDate}.`}
      />
      <Fact
        name="moore"
        label="Moore bound"
        value={report.moore}
        help="With no short cycle, the vertices near one form a tree. No graph is smaller than that tree."
      />
    </>
  );
  if (!result.provisional)
    return <GraphFigures result={result} facts={facts} first={<Standing result={result} />} />;
  return (
    <>
      <div className="stack summary">
        <GraphFacts report={report}>{facts}</GraphFacts>
      </div>
      <Standing result={result} />
    </>
  );
}
