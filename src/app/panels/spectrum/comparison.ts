import type { Count } from '../../../core/text.ts';
import { formatDecimal } from '../../../figures/format.ts';
import type { Cell, Table } from '../../../figures/table.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { VERDICTS } from '../../../jobs/analyses/spectrum/wording.ts';

/** A figure, or its bounds where it was not measured. */
function bounded(report: GraphReport, key: 'girth' | 'diameter'): Cell {
  if (report[key] !== undefined) return report[key] ?? 'none';
  const [lower, upper] = [report.bounds?.[`${key}Lower`], report.bounds?.[`${key}Upper`]];
  return lower && upper ? `${lower} to ${upper}` : undefined;
}

/** The mean distance from the root, if its layers hold every vertex. */
function meanFromRoot(levels: readonly Count[], vertices: number): number | undefined {
  const sizes = levels.map(Number);
  if (sizes.reduce((sum, size) => sum + size, 0) !== vertices) return undefined;
  return sizes.reduce((sum, size, distance) => sum + size * distance, 0) / (vertices - 1);
}

function aspl({ aspl, levels = [], vertices }: GraphReport): Cell {
  if (aspl !== undefined) return aspl ?? 'none';
  const mean = meanFromRoot(levels, Number(vertices));
  return mean && `≈ ${mean.toFixed(2)} from one root`;
}

function lambda({ lambda, spectrum }: GraphReport): Cell {
  return lambda && spectrum?.converged === false ? `≈ ${formatDecimal(lambda)}, not converged` : lambda;
}

const FIGURES: Record<string, (report: GraphReport) => Cell> = {
  Vertices: ({ vertices }) => vertices,
  Girth: (report) => bounded(report, 'girth'),
  Diameter: (report) => bounded(report, 'diameter'),
  'Mean distance': aspl,
  λ: lambda,
  'λ ≤ 2√(d − 1)': ({ spectrum }) => spectrum && VERDICTS[spectrum.verdict][0],
};

export function comparisonTable(ramanujan: GraphReport, random: GraphReport): Table {
  return {
    columns: ['Figure', 'Ramanujan', 'Random'],
    rows: Object.entries(FIGURES).map(([name, figure]) => [name, figure(ramanujan), figure(random)]),
  };
}
