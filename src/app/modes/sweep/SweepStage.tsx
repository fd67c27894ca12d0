import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import { formatCell } from '../../../figures/format.ts';
import type { SweepReport, SweepRequest, SweepRow } from '../../../jobs/modes/sweep/mode.ts';
import type { Row } from '../../../jobs/request/mode.ts';
import { download, fileStem } from '../../files/export/download.ts';
import { toCsv } from '../../files/export/tables.ts';
import { openLink, setView } from '../../state/navigation.ts';
import type { PageProps } from '../../state/page.ts';
import { requestText } from '../../state/requestText.ts';
import { useStore } from '../../state/store.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { Warnings } from '../../ui/Warnings.tsx';
import { diameterChart, girthChart, lambdaChart, marginChart, primesOf } from './charts.ts';
import { graphLink, Q_COLUMN, sweepData, sweepTable } from './table.ts';
import './sweep.css';

const HEIGHT = 300;
const SCALES = [
  { value: 'linear', label: 'λ' },
  { value: 'log', label: 'Room left' },
];

function SweepCharts({ rows }: { rows: readonly SweepRow[] }): ReactNode {
  const shown = useStore((state) => state.view.show);
  const primes = useMemo(() => primesOf(rows), [rows]);
  const p = primes.find((prime) => String(prime) === shown) ?? primes[0];
  const scale = useStore((state) => (state.view.scale === 'log' ? 'log' : 'linear'));
  const [girth, diameter, lambda] = useMemo(() => {
    const has = (key: keyof SweepRow): boolean => rows.some((row) => key in row);
    return [
      has('girth') && girthChart(rows, p),
      has('diameter') && diameterChart(rows, p),
      has('lambda') && (scale === 'log' ? marginChart : lambdaChart)(rows),
    ];
  }, [rows, p, scale]);
  const open = (x: number): void => {
    const row = rows.find(({ logVertices }) => logVertices === x);
    if (row) openLink(graphLink(row));
  };
  return (
    <>
      {primes.length > 1 && (
        <div className="row">
          <span className="note">Bounds for</span>
          <Segments
            label="Bounds for"
            options={primes.map((prime) => ({ value: `${prime}`, label: `p = ${prime}` }))}
            value={`${p}`}
            onChange={(show) => setView({ show })}
          />
        </div>
      )}
      <div className="sweep-charts">
        {girth && <Chart title="Girth against size" spec={girth} height={HEIGHT} onPick={open} />}
        {diameter && <Chart title="Diameter against size" spec={diameter} height={HEIGHT} onPick={open} />}
        {lambda && (
          <Chart title="λ against size" spec={lambda} height={HEIGHT} onPick={open}>
            <Segments
              label="Show"
              options={SCALES}
              value={scale}
              onChange={(value) => setView({ scale: value })}
            />
          </Chart>
        )}
      </div>
    </>
  );
}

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
