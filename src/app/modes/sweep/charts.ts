import type { ChartSpec, Point, Series } from '../../../figures/charts/spec.ts';
import type { Bounds } from '../../../jobs/analyses/report.ts';
import type { SweepRow } from '../../../jobs/modes/sweep/mode.ts';

type Rows = readonly SweepRow[];
type Figure = (row: SweepRow) => number | null | undefined;

const X_AXIS = { label: 'Size (logₚ of the vertices)' };
const FEW_COLOURS = ['blue', 'amber', 'green', 'purple'] as const;
const KINDS: Record<number, string> = { 3: 'Not bipartite', 4: 'Bipartite' };
const SLOPES = { '2/3': 2 / 3, '1': 1, '4/3': 4 / 3, '2': 2 };

export const primesOf = (rows: Rows): number[] => [...new Set(rows.map(({ p }) => p))].sort((a, b) => a - b);

function pointsOf(rows: Rows, figure: Figure): Point[] {
  const points = rows.flatMap((row): Point[] => {
    const value = figure(row);
    return typeof value === 'number' ? [[row.logVertices, value]] : [];
  });
  return points.sort(([a], [b]) => a - b);
}

/** A colour for each p, or for each type when there is one p. */
function measured(rows: Rows, figure: Figure): Series[] {
  const primes = primesOf(rows);
  const groups =
    primes.length > 1
      ? primes.map((p) => ({ label: `p = ${p}`, members: rows.filter((row) => row.p === p) }))
      : [3, 4].map((type) => ({ label: KINDS[type], members: rows.filter((row) => row.type === type) }));
  return groups.map(({ label, members }, index) => ({
    label,
    kind: 'dots',
    points: pointsOf(members, figure),
    colour: groups.length > FEW_COLOURS.length ? index / (groups.length - 1) : FEW_COLOURS[index],
  }));
}

/** Lines through the origin, with a point under every row so that the chart's table lines up. */
function slopes(rows: Rows, names: (keyof typeof SLOPES)[]): Series[] {
  return names.map((name) => ({
    label: `Slope ${name}`,
    legend: `Slopes ${names.join(', ')}`,
    kind: 'dashed',
    points: pointsOf(rows, ({ logVertices }) => SLOPES[name] * logVertices),
    colour: 'ink',
  }));
}

function bound(label: string, rows: Rows, key: keyof Bounds): Series {
  return {
    label,
    legend: 'Bounds',
    kind: 'line',
    points: pointsOf(rows, ({ bounds }) => bounds?.[key]),
    colour: 'muted',
  };
}

/** The two types have bounds of their own on this side, and one line through both would zigzag. */
function boundByType(label: string, rows: Rows, key: keyof Bounds): Series[] {
  return [3, 4].map((type) =>
    bound(
      `${label}, type ${type}`,
      rows.filter((row) => row.type === type),
      key,
    ),
  );
}

function chart(label: string, series: Series[]): ChartSpec {
  return {
    x: X_AXIS,
    y: { label, whole: true, min: 0 },
    series: series.filter(({ points }) => points.length > 0),
  };
}

/** `p` is the prime whose bounds are drawn. */
export function girthChart(rows: Rows, p: number): ChartSpec {
  const own = rows.filter((row) => row.p === p);
  return chart('Shortest cycle (girth)', [
    ...boundByType('Lower bound', own, 'girthLower'),
    bound('Upper bound', own, 'girthUpper'),
    ...slopes(rows, ['2/3', '4/3', '2']),
    ...measured(rows, ({ girth }) => girth),
  ]);
}

export function diameterChart(rows: Rows, p: number): ChartSpec {
  const own = rows.filter((row) => row.p === p);
  return chart('Greatest distance (diameter)', [
    bound('Lower bound', own, 'diameterLower'),
    bound('Upper bound', own, 'diameterUpper'),
    ...slopes(rows, ['1', '4/3', '2']),
    ...measured(rows, ({ diameter }) => diameter),
  ]);
}

/** A value that has not converged is not drawn. */
function lambdas(rows: Rows, shown: (lambda: number, bound: number) => number): Series[] {
  return measured(rows, ({ p, lambda, spectrum }) =>
    spectrum?.converged ? shown(Number(lambda), 2 * Math.sqrt(p)) : undefined,
  );
}

/** Several p share one scale only as parts of their own bounds. */
export function lambdaChart(rows: Rows): ChartSpec {
  const isRatio = primesOf(rows).length > 1;
  const at = isRatio ? 1 : 2 * Math.sqrt(rows[0].p);
  return {
    x: X_AXIS,
    y: { label: `Expansion (${isRatio ? 'λ / 2√p' : 'λ'}): lower is better`, max: 1.02 * at },
    series: lambdas(rows, (lambda, bound) => (isRatio ? lambda / bound : lambda)),
    rules: [{ axis: 'y', at, colour: 'ink', label: 'Bound 2√p' }],
  };
}

/** λ soon comes too close to its bound to tell the two apart. A log scale of the room left does. */
export function marginChart(rows: Rows): ChartSpec {
  return {
    x: X_AXIS,
    y: { label: '2√p − λ', log: true },
    series: lambdas(rows, (lambda, bound) => bound - lambda),
  };
}
