import { type ReactNode, useMemo } from 'react';
import type { Figure, Mark } from '../../../figures/figure.ts';
import { formatCell, formatDecimal } from '../../../figures/format.ts';
import type { Cell } from '../../../figures/table.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { useExportable } from '../../state/exportables.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Term } from '../../ui/Term.tsx';
import { type BoundRow, boundRows, type Reasons } from './boundRows.ts';
import { useSpectrumOpen } from './useSpectrumOpen.ts';

const INTERVAL_HEIGHT = 44;
const NAME_WIDTH = 92;
const END_MARGIN = 26;
const LABEL_ROOM = 44;

const isKnown = (value: number | null | undefined): value is number => typeof value === 'number';

/** Each row has a scale of its own. An end that has no bound trails off in dashes. */
function intervalMarks({ name, lower, value, upper }: BoundRow, y: number, width: number): Mark[] {
  const known = [lower, value, upper].filter(isKnown);
  const [least, most] = [Math.min(...known), Math.max(...known)];
  const slack = Math.max((most - least) * 0.35, Math.abs(most) * 0.1, 1e-6);
  const low = isKnown(lower) ? least : least - slack;
  const high = isKnown(upper) ? most : most + slack;
  const [left, right] = [NAME_WIDTH + END_MARGIN / 2, width - END_MARGIN];
  const place = (at: number): number =>
    left + (right - left) * (high > low ? (at - low) / (high - low) : 0.5);
  const [start, end] = [place(least), place(most)];
  const ends = [...new Set([lower, upper].filter(isKnown))];

  const open = [
    ...(isKnown(lower) ? [] : [[left, y, start, y]]),
    ...(isKnown(upper) ? [] : [[end, y, right, y]]),
  ];
  const marks: Mark[] = [
    { kind: 'text', text: name, x: 0, y, align: 'start', colour: 'ink' },
    { kind: 'lines', paths: open, width: 1.5, colour: 'muted', dashed: true, opacity: 0.6 },
    {
      kind: 'lines',
      paths: [[start, y, end, y], ...ends.map((at) => [place(at), y - 6, place(at), y + 6])],
      width: 1.5,
      colour: 'muted',
    },
    ...ends.map((at): Mark => {
      const align =
        ends.length === 2 && end - start < LABEL_ROOM ? (at === least ? 'end' : 'start') : 'middle';
      return {
        kind: 'text',
        text: formatDecimal(at),
        x: place(at),
        y: y + 15,
        size: 11,
        align,
        colour: 'muted',
      };
    }),
  ];
  if (!isKnown(value)) return marks;
  return [
    ...marks,
    { kind: 'dots', points: [place(value), y], radius: 5, colour: 'blue' },
    { kind: 'text', text: formatDecimal(value), x: place(value), y: y - 14, bold: true, colour: 'blue' },
  ];
}

function intervalsFigure(rows: readonly BoundRow[], width: number): Figure {
  return {
    width,
    height: rows.length * INTERVAL_HEIGHT,
    marks: rows.flatMap((row, i) => intervalMarks(row, (i + 0.5) * INTERVAL_HEIGHT, width)),
    legend: [
      { label: 'True value', colour: 'blue', symbol: 'dot' },
      { label: 'What the bounds allow', colour: 'muted', symbol: 'line' },
    ],
  };
}

const COLUMNS = ['Figure', 'At least', 'True', 'At most'];
const KEY_ENDINGS = [undefined, 'Lower', undefined, 'Upper'];
const EXPORT_WIDTH = 480;

/** The bounds as a table, and for export as intervals with the true value marked. */
export function Bounds({ report, reasons }: { report: GraphReport; reasons?: Reasons }): ReactNode {
  const isSpectral = useSpectrumOpen();
  const rows = useMemo(
    () => boundRows(isSpectral ? report : { ...report, spectrum: undefined }, reasons),
    [report, reasons, isSpectral],
  );
  useExportable(
    useMemo(() => {
      const pictured = rows.filter(({ key }) => key);
      return { title: 'Bounds as intervals', figure: () => intervalsFigure(pictured, EXPORT_WIDTH) };
    }, [rows]),
  );
  if (rows.length === 0) return <p className="note">No bound applies to this graph.</p>;

  const renderCell = (cell: Cell, row: number, column: number): ReactNode => {
    const { name, why, key } = rows[row];
    if (column === 0) return <Term help={why}>{name}</Term>;
    if (!key || !KEY_ENDINGS[column] || typeof cell !== 'number') return undefined;
    return (
      <span data-fact={key + KEY_ENDINGS[column]} data-value={cell}>
        {formatCell(cell)}
      </span>
    );
  };
  const table = {
    columns: COLUMNS,
    rows: rows.map(({ name, lower, value, upper }) => [name, lower, value, upper]),
  };
  return <DataTable title="Bounds" table={table} renderCell={renderCell} />;
}
