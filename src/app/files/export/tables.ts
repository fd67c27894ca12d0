import { csvFormatRows } from 'd3-dsv';
import { guardCell } from '../../../core/formats/cells.ts';
import { formatDecimal } from '../../../figures/format.ts';
import { latexText } from '../../../figures/latexText.ts';
import type { Cell, Table } from '../../../figures/table.ts';

/** Numbers keep every digit. Text that a spreadsheet would run as a formula is marked as text. */
export function toCsv({ columns, rows }: Table): string {
  const written = (cell: Cell): string => (typeof cell === 'string' ? guardCell(cell) : String(cell ?? ''));
  return `${csvFormatRows([columns, ...rows].map((cells) => cells.map(written)))}\n`;
}

export function toLatex({ columns, rows }: Table, address: string): string {
  const written = (cell: Cell): string =>
    latexText(typeof cell === 'number' ? formatDecimal(cell) : (cell ?? '–'));
  const line = (cells: readonly Cell[]): string => `${cells.map(written).join(' & ')} \\\\`;
  return [
    `% ${address}`,
    `\\begin{tabular}{l${'r'.repeat(columns.length - 1)}}`,
    '\\hline',
    line(columns),
    '\\hline',
    ...rows.map(line),
    '\\hline',
    '\\end{tabular}\n',
  ].join('\n');
}
