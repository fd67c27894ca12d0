import { type ReactNode, useMemo } from 'react';
import { cutoffStep } from '../../../core/expansion/walk.ts';
import { memberSize } from '../../../core/networks/families.ts';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec, Series } from '../../../figures/charts/spec.ts';
import type { Colour } from '../../../figures/figure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { sizeOf } from '../../../jobs/analyses/expansion/rivals.ts';
import type { RivalWalk, Walk } from '../../../jobs/analyses/expansion/tasks.ts';
import { setView } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Chart } from '../../ui/charts/Chart.tsx';

const MAX_RIVAL_EDGES = 2_000_000;
const RIVALS = { random: ['Random', 'amber'], torus: ['Torus', 'muted'] } as const;

const curve = (
  label: string,
  colour: Colour,
  variations: readonly number[],
  kind: Series['kind'] = 'line',
): Series => ({
  ...{ label, colour, kind },
  points: variations.map((variation, step) => [step, variation]),
});

function rivalsNote([random, torus]: readonly RivalWalk[]): string {
  return `Beside a random graph of ${formatCount(random.shape[0])} vertices and degree ${random.shape[1]}, and a ${torus.shape.join('\u00a0×\u00a0')} torus of degree ${memberSize({ family: 'torus', numbers: torus.shape }).degree}.`;
}

interface WalkChartProps {
  readonly drawn: Drawn;
  readonly own: Walk;
  /** The graph beside it takes the place of the usual two rivals. */
  readonly beside?: { readonly name: string; readonly walk?: Walk };
  readonly step: number;
}

export function WalkChart({ drawn: { report, scene }, own, beside, step }: WalkChartProps): ReactNode {
  const { vertices, degree } = sizeOf(report);
  const steps = own.variations.length - 1;
  const hasRivals = !beside && vertices * degree <= 2 * MAX_RIVAL_EDGES;
  const input = useMemo(
    () => (hasRivals ? { size: { vertices, degree }, steps } : undefined),
    [hasRivals, vertices, degree, steps],
  );
  const { output: rivals, error } = useTask('expansion.rivalWalks', input);
  const drop =
    (report.spectrum?.ramanujan ?? scene.transitive) && degree >= 3 ? cutoffStep(vertices, degree) : Infinity;
  const [otherName, other] = [beside?.name, beside?.walk];
  const spec = useMemo(
    (): ChartSpec => ({
      x: { label: 'Steps', whole: true },
      y: { label: 'How far from even (total variation)', min: 0, max: 1 },
      series: [
        curve('This graph', 'blue', own.variations),
        ...(otherName && other ? [curve(otherName, 'amber', other.variations.slice(0, steps + 1))] : []),
        ...(rivals ?? [])
          .toReversed()
          .map(({ kind, variations }) =>
            curve(RIVALS[kind][0], RIVALS[kind][1], variations, kind === 'random' ? 'dashed' : 'line'),
          ),
      ],
      rules: drop <= steps ? [{ axis: 'x', at: drop, colour: 'purple', label: 'Predicted drop' }] : [],
      selected: step,
    }),
    [own, otherName, other, rivals, drop, steps, step],
  );
  return (
    <div className="stage-chart">
      <Chart
        title="How fast a walk spreads"
        spec={spec}
        height={beside ? 160 : 220}
        onPick={(at) => setView({ step: at })}
      />
      {error && <Alert error={error} />}
      {!beside && (
        <p className="note">
          {rivals
            ? rivalsNote(rivals)
            : !hasRivals && `Rivals are walked up to ${formatCount(MAX_RIVAL_EDGES)} edges.`}
        </p>
      )}
    </div>
  );
}
