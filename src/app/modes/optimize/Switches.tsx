import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import type { Figure, Mark } from '../../../figures/figure.ts';
import { edgePath, MIDDLE, polar, STAGE } from '../../../figures/graph/geometry.ts';
import type { OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import type { SwitchState } from '../../../jobs/modes/optimize/switches.ts';
import type { JobInput } from '../../../jobs/request/mode.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Stepper } from '../../ui/Stepper.tsx';

const RADIUS = MIDDLE - 50;

/** The vertices on a circle, where they stay put while the edges change. */
export function switchFigure(vertices: number, { ends, made }: SwitchState): Figure {
  const all = Array.from({ length: vertices }, (_, v) => v);
  const at = (v: number, radius = RADIUS): [number, number] =>
    polar(radius, 2 * Math.PI * (v / vertices - 0.25));
  const points = all.flatMap((v) => at(v));
  const paths = Array.from({ length: ends.length / 2 }, (_, edge) =>
    edgePath(points, ends[2 * edge], ends[2 * edge + 1]),
  );
  const radius = Math.min(8, 400 / vertices);
  const marks: Mark[] = [{ kind: 'lines', paths, width: 1.2, colour: 'muted', opacity: made ? 0.35 : 0.6 }];
  if (made) {
    const [a, b, c, d] = made.ends;
    marks.push(
      {
        kind: 'lines',
        paths: [edgePath(points, a, b), edgePath(points, c, d)],
        width: 3.5,
        colour: 'amber',
        dashed: true,
      },
      { kind: 'lines', paths: [edgePath(points, a, c), edgePath(points, b, d)], width: 3.5, colour: 'green' },
    );
  }
  marks.push(
    { kind: 'dots', points, radius, colour: 'blue' },
    ...all.map((v): Mark => {
      const [x, y] = at(v, RADIUS + 24);
      const bold = made?.ends.includes(v);
      return {
        kind: 'text',
        text: String(v),
        x,
        y,
        bold,
        colour: bold ? 'ink' : 'muted',
        minScale: bold ? 0 : vertices / 130,
      };
    }),
  );
  return {
    width: STAGE,
    height: STAGE,
    marks,
    legend: [
      { label: 'Two edges out', colour: 'amber', symbol: 'dashed' },
      { label: 'Two edges in', colour: 'green', symbol: 'line' },
    ],
  };
}

export const SWITCH_EXAMPLE = '?mode=optimize&n=24&d=4&method=ifi&seconds=1&view=switches';
const MAX_VERTICES = 128;
const MAX_EDGES = 400;

const asplText = ({ aspl }: SwitchState): string => aspl?.toFixed(4) ?? 'none (disconnected)';

export function switchSentence(states: readonly SwitchState[], step: number): string {
  const [before, now] = [states[step - 1], states[step]];
  const ending = step === states.length - 1 ? ' No further swap leaves fewer short cycles (3△ + 2□).' : '';
  if (!now.made) {
    const counts = `${countOf(now.triangles, 'triangle')}, ${countOf(now.squares, 'square')}`;
    return `The search starts from ${counts} and mean distance ${asplText(now)}.${ending}`;
  }
  const [a, b, c, d] = now.made.ends;
  return (
    `Out: ${a}–${b} and ${c}–${d}. In: ${a}–${c} and ${b}–${d}. Triangles ${before.triangles} → ${now.triangles}, ` +
    `squares ${before.squares} → ${now.squares}, mean distance ${asplText(before)} → ${asplText(now)}.${ending}`
  );
}

function Steps({ vertices, states }: { vertices: number; states: readonly SwitchState[] }): ReactNode {
  const last = states.length - 1;
  const step = Math.min(useViewNumber('step') ?? 0, last);
  const figure = useMemo(() => switchFigure(vertices, states[step]), [vertices, states, step]);
  return (
    <>
      <Drawing
        title="Swaps"
        figure={figure}
        caption="Each step swaps the ends of two edges, to leave fewer triangles and squares."
      />
      <Stepper noun="swap" value={step} last={last} onChange={(to) => setView({ step: to })}>
        {switchSentence(states, step)}
      </Stepper>
    </>
  );
}

interface SwitchesProps {
  readonly job: JobInput<OptimizeRequest>;
  readonly vertices: number;
  readonly degree: number;
}

/** Steps through first improvement on a small graph. */
export function Switches({ job, vertices, degree }: SwitchesProps): ReactNode {
  const small = vertices <= MAX_VERTICES && vertices * degree <= 2 * MAX_EDGES;
  const { output, error } = useTask('optimize.switches', small ? job : undefined);
  if (error) return <Alert error={error} />;
  if (output) return <Steps vertices={vertices} states={output} />;
  return (
    <div className="placeholder">
      {!small && (
        <p>
          Swaps can be followed on up to {MAX_VERTICES} vertices and {MAX_EDGES} edges.{' '}
          <PageLink href={SWITCH_EXAMPLE}>Try 24 vertices of degree 4.</PageLink>
        </p>
      )}
    </div>
  );
}
