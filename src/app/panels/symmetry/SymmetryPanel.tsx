import type { ReactNode } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import { formatCount } from '../../../core/text.ts';
import { formatSeconds } from '../../../figures/format.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { givenSymmetry, type SymmetryKeys } from '../../../jobs/analyses/symmetry/analysis.ts';
import { PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import { useAnalysis } from '../../state/analyses.ts';
import type { GraphProps } from '../../state/page.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { meaningOf } from './meaning.ts';

const SYMMETRIES =
  'The ways to renumber the vertices that keep every edge, counting the one that changes nothing: the order of the automorphism group.';
const KINDS = 'Two vertices are of one kind, or orbit, if some symmetry takes one to the other.';

/** A bound has its own key, so that it is never taken for the figure. */
function SymmetryFacts({ keys }: { keys: SymmetryKeys }): ReactNode {
  const { automorphisms, orbits, automorphismsDivisor: divisor, orbitsUpper } = keys;
  if (orbits === undefined && orbitsUpper === undefined) return null;
  return (
    <>
      <Facts>
        <Fact name="automorphisms" label="Symmetries" value={automorphisms} help={SYMMETRIES} />
        {divisor !== undefined && (
          <Fact name="automorphismsDivisor" label="Symmetries" value={divisor} help={SYMMETRIES}>
            {divisor === 1 ? 'not known' : `a multiple of ${formatCount(divisor)}`}
          </Fact>
        )}
        <Fact name="orbits" label="Kinds of vertex" value={orbits} help={KINDS} />
        {orbitsUpper !== undefined && (
          <Fact name="orbitsUpper" label="Kinds of vertex" value={orbitsUpper} help={KINDS}>
            at most {formatCount(orbitsUpper)}
          </Fact>
        )}
      </Facts>
      <p className="note">{meaningOf(keys)}</p>
    </>
  );
}

/** A Ramanujan graph must be built for the search, and one with more edges is not. */
const MAX_BUILT_EDGES = 3_000_000;
const LONGER = 10;

function Searched({ subject, report }: { subject: Subject; report: GraphReport }): ReactNode {
  const task = useAnalysis('symmetry', { subject, report }, {});
  const isKnown = report.automorphisms !== undefined;
  const wasTried = isKnown || report.automorphismsDivisor !== undefined;
  const budget = task.budget ?? PAGE_POLICY.unaskedSeconds;
  const next = task.cancelled ? budget : LONGER * budget;
  return (
    <>
      <SymmetryFacts keys={wasTried ? report : givenSymmetry(subject)} />
      <TaskStatus task={task} action="Count" />
      {!isKnown && !task.running && !task.error && (
        <>
          <p className="note">The search stopped before its end, so there may be more symmetries.</p>
          <button type="button" onClick={() => task.extend(next)}>
            Search for up to {formatSeconds(next)}
          </button>
        </>
      )}
    </>
  );
}

export default function SymmetryPanel({ result: { subject, report } }: GraphProps): ReactNode {
  if (!subject) return <p className="note">There is no graph to search.</p>;
  if (subject.graph || report.automorphisms !== undefined || Number(report.edges) <= MAX_BUILT_EDGES)
    return <Searched subject={subject} report={report} />;
  return (
    <>
      <SymmetryFacts keys={givenSymmetry(subject)} />
      <p className="note">The graph is too large for the page to count all its symmetries.</p>
    </>
  );
}
