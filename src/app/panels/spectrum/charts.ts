import type { EigenvalueHistogram } from '../../../core/spectrum/histogram.ts';
import type { Eigenvalue } from '../../../core/spectrum/problem.ts';
import type { Count } from '../../../core/text.ts';
import type { ChartSpec, Rule, Series } from '../../../figures/charts/spec.ts';
import type { Table } from '../../../figures/table.ts';

function edgeRules(bound: number | null, label: string): Rule[] {
  return bound ? [-bound, bound].map((at) => ({ axis: 'x', at, colour: 'amber', label: `±${label}` })) : [];
}

const countLabel = ({ eigenvalues }: EigenvalueHistogram): string =>
  eigenvalues ? 'Eigenvalues' : 'Eigenvalues (estimate)';

export function histogramChart(
  histogram: EigenvalueHistogram,
  bound: number | null,
  boundLabel: string,
): ChartSpec {
  const { bins, curve } = histogram;
  const law: Series[] = curve
    ? [{ label: 'Kesten–McKay law', kind: 'line', points: curve, colour: 'ink' }]
    : [];
  return {
    x: { label: 'Eigenvalue' },
    y: { label: 'Count', whole: true },
    series: [
      {
        label: countLabel(histogram),
        kind: 'bars',
        points: bins.map(({ middle, count }) => [middle, Math.round(count)]),
        colour: 'blue',
      },
      ...law,
    ],
    rules: edgeRules(bound, boundLabel),
  };
}

export function histogramTable(histogram: EigenvalueHistogram): Table {
  const { bins, curve } = histogram;
  return {
    columns: ['From', 'To', countLabel(histogram), ...(curve ? ['Kesten–McKay law'] : [])],
    rows: bins.map(({ from, to, count, expected }) => [
      from,
      to,
      Math.round(count),
      ...(curve ? [expected] : []),
    ]),
  };
}

export function multiplicityChart(
  eigenvalues: readonly Eigenvalue[],
  bound: number | null,
  boundLabel: string,
): ChartSpec {
  return {
    x: { label: 'Eigenvalue' },
    y: { label: 'Multiplicity', whole: true },
    series: [
      {
        label: 'Multiplicity',
        kind: 'bars',
        points: eigenvalues.map(({ value, multiplicity }) => [value, multiplicity]),
        colour: 'blue',
      },
    ],
    rules: edgeRules(bound, boundLabel),
  };
}

export function layerChart(ramanujan: readonly Count[], random: readonly Count[], log: boolean): ChartSpec {
  const bars = (label: string, levels: readonly Count[], colour: Series['colour']): Series => ({
    label,
    kind: 'bars',
    points: levels.map((size, layer) => [layer, Number(size)]),
    colour,
  });
  return {
    x: { label: 'Distance from the root', whole: true },
    y: { label: 'Vertices', log },
    series: [bars('Ramanujan', ramanujan, 'blue'), bars('Random', random, 'amber')],
  };
}
