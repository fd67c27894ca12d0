import { type ReactNode, useCallback, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import { formatCount } from '../../../core/text.ts';
import { MAX_RIVAL_EDGES } from '../../../jobs/analyses/network/rivals.ts';
import type { Cell } from '../../drawing/table.ts';
import { seedOf } from '../../stage/network/result.ts';
import { useExportable } from '../../state/exportables.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { TableView } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { briefTable, type Contender, failureChart, failureTable, fullTable, sizeText } from './comparison.ts';
import { entriesFor, ownContender } from './contenders.ts';

const TITLE = 'Beside its rivals';
const SECONDS_EACH = 0.7;

function RivalTable({ all }: { all: readonly Contender[] }): ReactNode {
  const table = useMemo(() => briefTable(all), [all]);
  useExportable(useMemo(() => ({ title: TITLE, table: () => fullTable(all) }), [all]));
  const renderCell = (cell: Cell, row: number, column: number): ReactNode => {
    const { title, href, hops } = all[row];
    if (column === 0) {
      return (
        <>
          {href ? <PageLink href={href}>{title}</PageLink> : <strong>{title}</strong>}
          <small>{sizeText(all[row])}</small>
        </>
      );
    }
    if (column > 1 || !hops) return undefined;
    return (
      <>
        {cell}
        <small>
          max {hops.sources && '≥'}
          {hops.diameter}
        </small>
      </>
    );
  };
  return <TableView title={TITLE} table={table} renderCell={renderCell} />;
}

/** The graph beside the nearest member of each family, and beside the graph that its search began from. */
export function Rivals({ result }: GraphProps): ReactNode {
  const { report, link } = result;
  const { start } = result as { start?: Subject };
  const own = useMemo(() => ownContender(report), [report]);
  const [{ vertices, degree }, seed, { example }] = [own, seedOf(result), link.parameters];
  const { entries, tooLarge } = useMemo(
    () => entriesFor({ vertices, degree, seed, start, example }),
    [vertices, degree, seed, start, example],
  );
  const input = useMemo(() => ({ entrants: entries.map(({ entrant }) => entrant), seed }), [entries, seed]);
  const task = useTask('network.compareAll', input, {
    seconds: SECONDS_EACH * entries.length,
    unaskedSeconds: Infinity,
  });
  const known = task.output ?? task.partial;
  const all = useMemo(
    () => [own, ...entries.map((entry, i) => ({ ...entry, ...known?.[i] }))],
    [own, entries, known],
  );
  const spec = useMemo(() => failureChart(all), [all]);
  const table = useCallback(() => failureTable(all), [all]);
  const isSampled = all.some(({ figures }) => figures?.failures[0].sources);
  return (
    <div className="stack rivals">
      <h3>Beside the nearest of each family</h3>
      <RivalTable all={all} />
      <TaskStatus task={task} action="Measure the rivals" />
      {spec.series.length > 0 && <Chart title="Hops as links fail" spec={spec} table={table} height={210} />}
      <p className="note">
        Sizes and degrees differ, and more links buy better figures. A line ends where most trials fall apart.
        {isSampled && ' In the larger networks, hops are estimated from a few random vertices.'}
        {tooLarge.length > 0 &&
          ` Left out, at over ${formatCount(MAX_RIVAL_EDGES)} links: ${tooLarge.join(', ')}.`}
      </p>
    </div>
  );
}
