import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import type { SweepReport, SweepRequest, SweepRow } from '../../../jobs/modes/sweep/mode.ts';
import type { Row } from '../../../jobs/request/mode.ts';
import { formatCell } from '../../drawing/format.ts';
import { download, fileStem } from '../../files/export/download.ts';
import { toCsv } from '../../files/export/tables.ts';
import type { PageProps } from '../../state/page.ts';
import { requestText } from '../../state/requestText.ts';
import { useStore } from '../../state/store.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Warnings } from '../../ui/Warnings.tsx';
import { SweepCharts } from './SweepCharts.tsx';
import { graphLink, Q_COLUMN, sweepData, sweepTable } from './table.ts';
import './sweep.css';

export function SweepStage({
  result,
  running,
}: PageProps<SweepRequest, SweepReport, Row<SweepRow>>): ReactNode {
  const table = useMemo(() => result && sweepTable(result.report.rows), [result]);
  const isGrowing = useStore(({ link }) => running && result?.provisional && result.link === link);
  if (!result || !table)
    return <p className="placeholder">{running ? 'Measuring the first graph…' : 'No rows yet.'}</p>;

  const { rows, warnings } = result.report;
  const save = (): void => download(`${fileStem(result.link)}.csv`, toCsv(sweepData(rows)));
  return (
    <div className="sheet sweep">
      <h2>Sweep of {requestText(result.link).replaceAll(' = ', '\u00a0=\u00a0')}</h2>
      <p>
        Each dot is one Ramanujan graph, and one step to the right is p times as many vertices. As the graphs
        grow, their shortest cycles lengthen and their distances stay short: both rise only with the logarithm
        of the size.
      </p>
      <SweepCharts rows={rows} />
      <div className="row spread">
        <p className="note">
          <strong data-fact="rows" data-value={rows.length}>
            {countOf(rows.length, 'graph')}
            {isGrowing && ' so far'}.
          </strong>{' '}
          Choose a q, or a point of a chart, to open its graph.
        </p>
        <button type="button" onClick={save}>
          Download CSV
        </button>
      </div>
      {!isGrowing && <Warnings warnings={warnings} />}
      <DataTable
        title="Sweep"
        table={table}
        renderCell={(cell, row, column) =>
          column === Q_COLUMN ? (
            <PageLink
              href={graphLink(rows[row])}
              aria-label={`Open p = ${rows[row].p}, q = ${formatCell(cell)}`}
            >
              {formatCell(cell)}
            </PageLink>
          ) : undefined
        }
      />
    </div>
  );
}
