import type { Cell, Table } from '../../../figures/table.ts';
import type { SweepRow } from '../../../jobs/modes/sweep/mode.ts';
import { writeLink } from '../../../jobs/request/link.ts';

export const graphLink = ({ p, q }: SweepRow): string =>
  writeLink({ mode: 'ramanujan', parameters: { p: `${p}`, q: `${q}` } });

/** The titles on the page, by the keys that the JSON rows and the CSV file use. */
const TITLES = {
  p: 'p',
  q: 'q',
  type: 'Type',
  vertices: 'Vertices',
  logVertices: 'logₚ n',
  girth: 'Girth',
  girthLower: 'Girth ≥',
  girthUpper: 'Girth ≤',
  diameter: 'Diameter',
  diameterLower: 'Diameter ≥',
  diameterUpper: 'Diameter ≤',
  aspl: 'Mean distance',
  lambda: 'λ',
  ramanujanBound: '2√p',
};
const KEYS = Object.keys(TITLES) as (keyof typeof TITLES)[];

export const Q_COLUMN = KEYS.indexOf('q');

function flattened({ bounds, spectrum, ...row }: SweepRow): Partial<Record<keyof typeof TITLES, Cell>> {
  return { ...row, ...bounds, ramanujanBound: spectrum?.ramanujanBound };
}

/** For a reader: without the columns that no row fills. */
export function sweepTable(rows: readonly SweepRow[]): Table {
  const records = rows.map((row) => ({
    ...flattened(row),
    ...(row.spectrum?.converged === false && { lambda: `≈ ${row.lambda?.toFixed(4)}, not converged` }),
  }));
  const keys = KEYS.filter((key) => records.some((record) => (record[key] ?? null) !== null));
  return {
    columns: keys.map((key) => TITLES[key]),
    rows: records.map((record) => keys.map((key) => record[key])),
  };
}

/** For a program: always the same columns. */
export function sweepData(rows: readonly SweepRow[]): Table {
  return {
    columns: [...KEYS, 'residual'],
    rows: rows.map((row) => [...KEYS.map((key) => flattened(row)[key]), row.spectrum?.residual]),
  };
}
