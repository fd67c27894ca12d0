import type { GraphReport } from '../jobs/analyses/report.ts';
import { decimals } from '../jobs/request/mode.ts';

/** The keys that a table of many results shows, where its rows have them, and their widths. */
const WIDTHS: Readonly<Record<string, number>> = {
  index: 6,
  seed: 10,
  p: 4,
  q: 6,
  type: 4,
  vertices: 14,
  edges: 14,
  components: 10,
  girth: 5,
  diameter: 8,
  aspl: 10,
  lambda: 10,
};

function cell(value: unknown): string {
  if (value === undefined) return '-';
  if (value === null) return 'none';
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value);
  return value > 0 && value < 0.01 ? value.toExponential(2) : decimals(value);
}

/** A value of the row, marked if it is only an estimate or an upper bound. */
function labelled(row: Partial<GraphReport>, key: string): unknown {
  const value = row[key as keyof GraphReport];
  if (key === 'girth' && value === undefined && row.cycle) return `≤${row.cycle.length}`;
  if (key === 'lambda' && row.lambda && row.spectrum?.converged === false) return `≈${decimals(row.lambda)}`;
  return value;
}

/** Lays out rows as they come. The header is repeated only when a row brings a new column. */
export function createTable(widths = WIDTHS): (row: object) => string[] {
  const columns = Object.entries(widths).map(([key, width]) => ({
    key,
    width,
    isShown: false,
    value: NaN as unknown,
    text: '',
  }));
  return (row) => {
    const cells: string[] = [];
    let hasNewColumn = false;
    for (const column of columns) {
      const value = labelled(row, column.key);
      if (!column.isShown && value === undefined) continue;
      hasNewColumn ||= !column.isShown;
      column.isShown = true;
      // In a long table most cells repeat the one above.
      if (value !== column.value) column.text = cell(value).padStart(column.width);
      column.value = value;
      cells.push(column.text);
    }
    const line = cells.join('  ');
    if (!hasNewColumn) return [line];
    const header = columns.filter(({ isShown }) => isShown).map(({ key, width }) => key.padStart(width));
    return [header.join('  '), line];
  };
}
