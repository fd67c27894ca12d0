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
  if (typeof value !== 'number') return String(value);
  return value > 0 && value < 0.01 ? value.toExponential(2) : decimals(value);
}

/** The row's values, with those that are only estimates or upper bounds marked as such. */
function labelled(row: Partial<GraphReport>): Record<string, unknown> {
  const { girth, cycle, lambda, spectrum } = row;
  return {
    ...row,
    girth: girth === undefined && cycle ? `≤${cycle.length}` : girth,
    lambda: lambda && spectrum?.converged === false ? `≈${decimals(lambda)}` : lambda,
  };
}

/** Lays out rows as they come. The header is repeated only when a row brings a new column. */
export function createTable(widths = WIDTHS): (row: object) => string[] {
  let columns: string[] = [];
  const line = (text: (key: string) => string): string =>
    columns.map((key) => text(key).padStart(widths[key])).join('  ');
  return (row) => {
    const values = labelled(row);
    const known = columns.length;
    columns = Object.keys(widths).filter((key) => columns.includes(key) || values[key] !== undefined);
    return [...(columns.length > known ? [line((key) => key)] : []), line((key) => cell(values[key]))];
  };
}
