import { type ReactNode, useMemo } from 'react';
import type { Point, Rule } from '../../../figures/charts/spec.ts';
import { formatGap, type OptimizeReport } from '../../../jobs/modes/optimize/mode.ts';
import type { Figures, OptimizePartial, Yardsticks } from '../../../jobs/modes/optimize/report.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { type SearchHistory, SearchProgress } from '../../ui/Search.tsx';

/** What made a graph, in plain words. Its recipe is among the details. */
const MADE: Readonly<Record<OptimizeReport['method'], string>> = {
  start: 'The best graph is the one that the search started from.',
  symmetric: 'The best graph was made by repeating a small pattern.',
  construct: 'The best graph was made from a formula.',
  anneal: 'The best graph was made by swapping edges at random.',
  ifi: 'The best graph was made by swapping the best edges.',
};

interface ProgressProps {
  /** Not empty. */
  readonly partials: readonly OptimizePartial[];
  /** Present once the search has ended. */
  readonly report?: OptimizeReport;
}

function historyOf(partials: readonly OptimizePartial[]): SearchHistory {
  const { asplLower, random, published } = partials[0].yardsticks;
  const rules: Rule[] = [
    { axis: 'y', at: random.aspl, colour: 'muted', label: `Random graph, ${random.aspl.toFixed(4)}` },
    { axis: 'y', at: asplLower, colour: 'green', label: `Lower bound, ${asplLower.toFixed(4)}` },
  ];
  if (published) {
    const label = `Published, ${published.aspl} (${published.source})`;
    rules.push({ axis: 'y', at: published.aspl, colour: 'amber', label });
  }
  const margin = Math.max(random.aspl - asplLower, 0.01) / 20;
  return {
    y: { label: 'Mean distance', min: asplLower - margin, max: random.aspl + margin },
    points: partials.map(({ milestone }): Point => [milestone.seconds, milestone.aspl]),
    rules,
  };
}

function comparison({ asplLower, random, published }: Yardsticks): (string | number)[][] {
  const row = (name: string, { diameter, aspl }: Figures): (string | number)[] => [
    name,
    diameter,
    aspl.toFixed(4),
    formatGap(aspl / asplLower - 1),
  ];
  return [...(published ? [row(published.source, published)] : []), row('Random graph', random)];
}

/** The ASPL over time, against the lower bound, a random graph and the published figure. */
export function Progress({ partials, report }: ProgressProps): ReactNode {
  const { yardsticks, method } = partials[partials.length - 1];
  const history = useMemo(() => historyOf(partials), [partials]);
  const table = useMemo(
    () => ({
      columns: ['To compare with', 'Diameter', 'Mean distance', 'Above the bound'],
      rows: comparison(yardsticks),
    }),
    [yardsticks],
  );
  return (
    <SearchProgress title="Mean distance over time" history={history} report={report} sentence={MADE[method]}>
      <DataTable title="Comparison" table={table} />
    </SearchProgress>
  );
}
