import { type ReactNode, useMemo, useState } from 'react';
import type { CompareReport } from '../../../jobs/analyses/symmetry/comparison.ts';
import { PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import { useExportable } from '../../state/exportables.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { useWork } from '../../state/work/useTask.ts';
import { TableView } from '../../ui/DataTable.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import './sameGraph.css';
import type { Drawn } from '../../../figures/graph/drawn.ts';

const LONGER_SECONDS = 60;
const EDGES_A_SECOND = 500_000;

function Mapping({ report: { mapping = [], mappingLabels } }: { report: CompareReport }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const table = useMemo(
    () => ({
      columns: ['First graph', 'Second graph'],
      rows: mappingLabels ?? mapping.map((w, v) => [`${v}`, `${w}`]),
    }),
    [mapping, mappingLabels],
  );
  useExportable(useMemo(() => ({ title: 'Mapping', table: () => table }), [table]));
  return (
    <>
      <button type="button" className="quiet" onClick={() => setOpen(true)}>
        Mapping
      </button>
      {isOpen && (
        <Dialog title="Mapping" onClose={() => setOpen(false)}>
          <p className="note">
            Renaming the first graph’s vertices like this gives the second. Export saves the table.
          </p>
          <TableView title="Mapping" table={table} />
        </Dialog>
      )}
    </>
  );
}

/** Whether the two graphs on the stage are isomorphic. */
export function SameGraph({ first, second }: { first: Drawn; second: Drawn }): ReactNode {
  const pair = useMemo(
    () => [{ subject: first.subject }, { subject: second.subject }],
    [first.subject, second.subject],
  );
  const task = useWork<CompareReport>({
    owner: pair,
    key: 'compare',
    seconds:
      first.report.vertices === second.report.vertices ? Number(first.report.edges) / EDGES_A_SECOND : 0,
    run: ({ signal, progress, budget = PAGE_POLICY.unaskedSeconds }) =>
      runInWorker('symmetry.compare', { pair, budget }, { signal, progress }),
  });
  const { output, running, error } = task;
  const verdict = output?.isomorphic
    ? 'The same graph.'
    : output?.isomorphic === false
      ? 'Not the same graph.'
      : 'Not known.';
  return (
    <div className="same-graph">
      {error ? (
        <p className="note">They were not compared. {error.message}</p>
      ) : output && !running ? (
        <p className="note" data-fact="isomorphic" data-value={String(output.isomorphic)}>
          <strong>{verdict}</strong> {output.reason} {output.mapping && <Mapping report={output} />}
          {output.isomorphic === null && task.budget === undefined && (
            <button type="button" className="quiet" onClick={() => task.extend(LONGER_SECONDS)}>
              Search for a minute
            </button>
          )}
        </p>
      ) : (
        <TaskStatus task={task} action="Are they the same graph?" />
      )}
    </div>
  );
}
