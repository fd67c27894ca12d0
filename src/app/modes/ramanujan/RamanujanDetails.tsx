import { lazy, type ReactNode } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { RamanujanReport } from '../../../jobs/modes/ramanujan/mode.ts';
import { formatQuaternion } from '../../../jobs/modes/ramanujan/notation.ts';
import type { Reasons } from '../../panels/facts/boundRows.ts';
import Details, { type DetailsProps } from '../../panels/facts/Details.tsx';
import { Fact } from '../../ui/Facts.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { Sequence } from '../../ui/Sequence.tsx';

const ComparePanel = lazy(() => import('../../panels/spectrum/ComparePanel.tsx'));

const MOORE_GIRTH = 'At most: the tree around a vertex must fit in the graph (Moore).';
const DIAMETER_REASON =
  'At least: no layer is larger than the perfect tree’s (Moore). At most: with λ ≤ 2√p, walks spread over the whole graph by then (Lubotzky, Phillips and Sarnak; as Knuth notes, their proof needs a small correction in the bipartite case, which this bound includes).';

function reasonsFor({ type, morgenstern }: RamanujanReport): Reasons | undefined {
  if (type < 3) return undefined;
  const least = morgenstern
    ? 'a short product of generators has entries of too low a degree in x to vanish in GF(q)'
    : 'a short product of generators has entries too small to vanish mod q: a cycle of length g needs pᵍ > q² (odd p)';
  return { girth: `At least: ${least}. ${MOORE_GIRTH}`, diameter: DIAMETER_REASON };
}

function Word({ report: { word, quaternion, p, girth } }: { report: RamanujanReport }): ReactNode {
  if (!word) return null;
  return (
    <>
      <Sequence name="word" value={word}>
        <span className="word">{word.join(' ')}</span>
      </Sequence>
      {quaternion && (
        <>
          <p className="note">
            Up to sign the word multiplies out to this quaternion, of norm {formatCount(p)}
            <sup>{girth}</sup> and real mod q:
          </p>
          <Sequence name="quaternion" value={quaternion}>
            {formatQuaternion(quaternion)}
          </Sequence>
        </>
      )}
    </>
  );
}

export default function RamanujanDetails(props: DetailsProps): ReactNode {
  const { result } = props;
  const report = result.report as RamanujanReport;
  return (
    <Details
      {...props}
      reasons={reasonsFor(report)}
      witness={<Word report={report} />}
      facts={
        <Fact
          name="biggsBoshier"
          label="By formula"
          value={report.biggsBoshier}
          help="The girth from p and q alone, for a bipartite graph with odd p. The formula is due to Margulis, and independently to Biggs and Boshier."
        />
      }
    >
      {!report.morgenstern && (
        <Panel
          folded
          name="compare"
          title="Compare"
          help="This graph beside a random regular graph of the same size and degree."
        >
          {result.subject && !result.provisional && <ComparePanel subject={result.subject} report={report} />}
        </Panel>
      )}
    </Details>
  );
}
