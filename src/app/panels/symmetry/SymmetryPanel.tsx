import type { ReactNode } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { givenSymmetry } from '../../../jobs/analyses/symmetry/analysis.ts';
import { PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import { formatSeconds } from '../../drawing/format.ts';
import { useAnalysis } from '../../state/analyses.ts';
import type { GraphProps } from '../../state/page.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { SymmetryFacts } from './SymmetryFacts.tsx';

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
