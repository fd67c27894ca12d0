import { type ReactNode, useMemo } from 'react';
import type { Count } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { Chart } from '../../ui/charts/Chart.tsx';

/** How many pairs of vertices lie at each distance. */
export function DistanceChart({ counts }: { counts: readonly Count[] }): ReactNode {
  const spec = useMemo(
    (): ChartSpec => ({
      x: { label: 'Distance', whole: true },
      y: { label: 'Pairs', whole: true },
      series: [
        {
          label: 'Pairs of vertices',
          kind: 'bars',
          colour: 'blue',
          points: counts.slice(1).map((pairs, i) => [i + 1, Number(pairs)]),
        },
      ],
    }),
    [counts],
  );
  return <Chart title="Distances" spec={spec} height={150} />;
}
