import { type MouseEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import {
  designAt,
  rivalsCaption,
  rivalsFigure,
  rivalsPicture,
} from '../../../figures/network/rivalsFigure.ts';
import type { Cell, Table } from '../../../figures/table.ts';
import { MEASURES, verdict } from '../../../jobs/analyses/network/comparison.ts';
import { networkRefusal } from '../../../jobs/analyses/network/plan.ts';
import type { Comparison } from '../../../jobs/analyses/network/rivals.ts';
import { useExportable } from '../../state/exportables.ts';
import { openLink } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { TableButton, TableView } from '../../ui/DataTable.tsx';
import { FigureCanvas } from '../../ui/FigureCanvas.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { Legend } from '../../ui/Legend.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useTypeScale } from '../../ui/useTypeScale.ts';
import { optionsOf, sizeOf } from './result.ts';
import './networkView.css';

/** The view stays when its last field is emptied. */
const STAY = { view: 'rivals' };

const tableOf = ({ networks, absent }: Comparison): Table => ({
  columns: ['Network', ...MEASURES.map(({ title }) => title), 'Note'],
  rows: [
    ...networks.map((one) => [
      one.title,
      ...MEASURES.map(({ key }) => one[key]),
      [one.name, one.sources && 'hops and throughput estimated'].filter(Boolean).join('; '),
    ]),
    ...absent.map(({ title, reason }) => [title, ...MEASURES.map(() => null), reason]),
  ],
});

function Compared({ comparison }: { comparison: Comparison }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const scale = useTypeScale();
  const width = useSize(frame).width / scale;
  const [showsTable, setShowsTable] = useState(false);
  const figure = useMemo(() => rivalsFigure(comparison, width), [comparison, width]);
  const exportable = useMemo(() => {
    const picture = rivalsPicture(comparison);
    return { ...picture, leads: true, figure: () => picture.figure, table: () => tableOf(comparison) };
  }, [comparison]);
  useExportable(exportable);
  const [isOverRival, setOverRival] = useState(false);
  const linkAt = ({ nativeEvent }: MouseEvent): string | undefined =>
    designAt(comparison, width, nativeEvent.offsetY / scale)?.link;
  const renderCell = (title: Cell, row: number, column: number): ReactNode => {
    const href = comparison.networks[row]?.link;
    return column === 0 && href ? <PageLink href={href}>{title}</PageLink> : undefined;
  };
  return (
    <figure className="chart rivals">
      <p className="verdict">{verdict(comparison)}</p>
      <div className="frame" ref={frame} style={{ height: figure.height * scale }}>
        <FigureCanvas
          label="Rivals. The Table button gives its numbers."
          {...{ figure, scale }}
          className={isOverRival ? 'pointing' : undefined}
          onMouseMove={(event) => setOverRival(linkAt(event) !== undefined)}
          onClick={(event) => {
            const link = linkAt(event);
            if (link) openLink(link);
          }}
        />
      </div>
      <div className="row spread">
        <Legend entries={figure.legend} />
        <TableButton open={showsTable} onChange={setShowsTable} />
      </div>
      {showsTable && <TableView title="Rivals" table={exportable.table()} renderCell={renderCell} />}
      <p className="note">{rivalsCaption(comparison)} Choose a rival to open it.</p>
    </figure>
  );
}

/** The graph beside the smallest of each family that carries its hosts, and beside the graph that its search began from. */
export default function Rivals({ result }: GraphProps): ReactNode {
  const { subject, link } = result;
  const { start } = result as { start?: Subject };
  const refusal = networkRefusal(sizeOf(result));
  const input = refusal || !subject ? undefined : () => ({ subject, start, ...optionsOf(result) });
  const task = useTask('network.compare', input, { owner: subject, seconds: 3 });
  if (refusal) return <p className="placeholder">{refusal.message}</p>;
  const { output } = task;
  return (
    <div className="sheet">
      {/* Optimize has these in its form. */}
      {link.mode !== 'optimize' && (
        <div className="ports">
          {'total' in link.parameters ? (
            <TextField name="total" help="" also={STAY} />
          ) : (
            <TextField
              name="hosts"
              label="Hosts per switch"
              help=""
              also={STAY}
              placeholder={output && String(output.hostsPerSwitch)}
            />
          )}
          <TextField name="radix" help="" also={STAY} placeholder={output && String(output.radix)} />
        </div>
      )}
      <TaskStatus task={task} action="Measure the rivals" />
      {output && <Compared comparison={output} />}
    </div>
  );
}
