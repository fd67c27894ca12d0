import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { givenSymmetry } from '../../../jobs/analyses/symmetry/given.ts';
import { PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import { formatSeconds } from '../../drawing/format.ts';
import type { GraphProps } from '../../state/page.ts';
import { amendReport } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { SymmetryFacts } from './SymmetryFacts.tsx';

/** A Ramanujan graph must be built for the search, and one with more edges is not. */
const MAX_BUILT_EDGES = 3_000_000;
const LONGER = 10;
const NOTHING = { automorphismsDivisor: undefined, orbitsUpper: undefined };

interface Search {
  readonly subject: Subject;
  readonly budget: number;
  readonly isCancelled?: boolean;
}

function Searched({ subject, report }: { subject: Subject; report: GraphReport }): ReactNode {
  const [asked, setAsked] = useState<Search>();
  const isKnown = report.automorphisms !== undefined;
  const wasTried = isKnown || report.automorphismsDivisor !== undefined;
  const search = asked?.subject === subject ? asked : undefined;
  const budget = search?.budget ?? PAGE_POLICY.unaskedSeconds;
  const isWanted = search ? !search.isCancelled && !isKnown : !wasTried;
  const input = useMemo(() => (isWanted ? { subject, budget } : undefined), [isWanted, subject, budget]);
  const task = useTask('symmetry.count', input);
  useEffect(() => {
    if (!task.output) return;
    const { warnings: _, ...keys } = task.output;
    amendReport({ subject }, { ...NOTHING, ...keys });
  }, [task.output, subject]);
  const next = search?.isCancelled ? budget : LONGER * budget;
  const start = (): void => setAsked({ subject, budget: next });
  const cancel = (): void => setAsked({ subject, budget, isCancelled: true });
  return (
    <>
      <SymmetryFacts keys={wasTried ? report : givenSymmetry(subject)} />
      <TaskStatus task={{ ...task, start, cancel }} action="Count" />
      {!isKnown && !task.running && !task.error && (
        <>
          <p className="note">The search stopped before its end, so there may be more symmetries.</p>
          <button type="button" onClick={start}>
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
