import type { ReactNode } from 'react';
import { provedLeastVertices } from '../../../core/cages/records.ts';
import { WRITTEN } from '../../../core/formats/list.ts';
import type { CageReport, CageRequest } from '../../../jobs/modes/cage/mode.ts';
import {
  beatsRecord,
  checkingFormats,
  describeStanding,
  whyNoRecord,
} from '../../../jobs/modes/cage/wording.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Answer, Measure } from '../../panels/facts/Headline.tsx';
import type { PageProps, Result } from '../../state/page.ts';
import { DistanceFacts, Fact } from '../../ui/Facts.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { SearchOn } from '../../ui/Search.tsx';

type CageResult = Result<CageRequest, CageReport>;

const isCage = ({ vertices, goal }: CageReport): boolean =>
  Number(vertices) <= provedLeastVertices(goal.d, goal.girth);

function recordMeaning({ goal, record, recordProved, recordFormer }: CageReport): string {
  if (record === null) return whyNoRecord(goal);
  if (recordProved) return 'It is proved that none has fewer';
  return recordFormer ? 'Since dropped from the House of Graphs' : 'The fewest in the House of Graphs';
}

const Downloads = ({ result }: { result: CageResult }): ReactNode => (
  <div className="row cage-downloads">
    <span className="note">Check:</span>
    {checkingFormats(result.report).map((format) => (
      <DownloadGraph key={format} result={result} format={format}>
        {format === 'lift' ? '.lift' : WRITTEN[format].title}
      </DownloadGraph>
    ))}
  </div>
);

function Standing({ result }: { result: CageResult }): ReactNode {
  const { report, provisional, link } = result;
  const vertices = Number(report.vertices);
  const isNew = beatsRecord(vertices, report);
  return (
    <div className="stack">
      <p className={isNew ? 'cage-news' : undefined}>
        <strong>{describeStanding(vertices, report)}</strong>
      </p>
      {!provisional && !isCage(report) && (
        <div className="row">
          <SearchOn link={link} drop="n" />
          <Downloads result={result} />
        </div>
      )}
    </div>
  );
}

export function CageFigures({ result }: PageProps<CageRequest, CageReport, unknown>): ReactNode {
  if (!result) return null;
  const { report } = result;
  const answers = (
    <>
      <Answer
        name="vertices"
        label="Vertices"
        value={Number(report.vertices)}
        meaning="In this graph: the fewer, the better"
      />
      <Answer
        name="record"
        label={report.recordProved ? 'Minimum' : 'Listed record'}
        value={report.record}
        meaning={recordMeaning(report)}
      />
      <Answer
        name="moore"
        label="Moore bound"
        value={report.moore}
        meaning="With no short cycle, a tree this large must fit"
      />
      <Measure name="girth" report={{ ...report, bounds: undefined }} />
    </>
  );
  return (
    <GraphFigures
      {...{ result, answers }}
      lead={<Standing result={result} />}
      facts={
        <>
          <DistanceFacts {...report} />
          <Fact name="edges" label="Edges" value={report.edges} />
        </>
      }
    >
      <Panel title="How it was built" help={`From ${report.recipe}.`}>
        {report.foundBy && <p className="note">Found by {report.foundBy}.</p>}
        {isCage(report) && <Downloads result={result} />}
      </Panel>
    </GraphFigures>
  );
}
