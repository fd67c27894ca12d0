import { type ReactNode, useMemo, useState } from 'react';
import type { GirthMethod } from '../../../core/cycles/guarantee.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { formatSeconds } from '../../../figures/format.ts';
import type { Table } from '../../../figures/table.ts';
import type { MethodRun } from '../../../jobs/analyses/cycles/compare.ts';
import { describeBranch } from '../../../jobs/analyses/cycles/describe.ts';
import { Pending } from '../../stage/cycles/Pending.tsx';
import type { CyclesProps } from '../../stage/cycles/subject.ts';
import { useTask } from '../../state/work/useTask.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Working } from '../../ui/Working.tsx';

const GUARANTEES: Readonly<Record<GirthMethod, string>> = {
  exact: 'g',
  plus1: '≤ g+1',
  plus3: '≤ g+3',
  times2: '≤ 2g',
};

function tableOf(runs: readonly MethodRun[]): Table {
  return {
    columns: ['Method', 'Length', 'Guarantee', 'Work', 'ms'],
    rows: runs.map(({ method, result, seconds = 0 }) => [
      method,
      result && (result.cycle?.length ?? 'none'),
      GUARANTEES[method],
      result?.work,
      result && String(Number((1000 * seconds).toPrecision(2))),
    ]),
  };
}

function noteOn({ method, result, seconds = 0, refusal }: MethodRun): string {
  if (!result)
    return refusal ?? `The ${method} method was left out: it would take about ${formatSeconds(seconds)}.`;
  return result.branch ? `${method}: ${describeBranch(result)}.` : '';
}

/** Runs every girth method on the graph, and sets them side by side. */
export function MethodTable({ graph, request: { c, seed } }: CyclesProps): ReactNode {
  const [untimedFor, setUntimedFor] = useState<Graph>();
  const untimed = untimedFor === graph;
  const input = useMemo(() => ({ graph, c, seed, untimed }), [graph, c, seed, untimed]);
  const { running, progress, partial, output, error } = useTask('cycles.compare', input);
  const runs = output ?? partial;
  const table = useMemo(() => tableOf(runs ?? []), [runs]);
  if (error) return <Pending error={error} />;
  const notes = runs?.map(noteOn).filter(Boolean) ?? [];
  return (
    <>
      <DataTable title="Girth methods" table={table} />
      {notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      {running && (
        <Working progress={progress}>
          {untimed && (
            <button type="button" onClick={() => setUntimedFor(undefined)}>
              Cancel
            </button>
          )}
        </Working>
      )}
      {output?.some(({ result, refusal }) => !result && !refusal) && (
        <button type="button" onClick={() => setUntimedFor(graph)}>
          Run every method to its end
        </button>
      )}
    </>
  );
}
