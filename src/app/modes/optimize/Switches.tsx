import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import type { OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import type { SwitchState } from '../../../jobs/modes/optimize/switches.ts';
import type { JobInput } from '../../../jobs/request/mode.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { switchFigure } from './switchFigure.ts';

export const SWITCH_EXAMPLE = '?mode=optimize&n=24&d=4&method=ifi&seconds=1&view=switches';
const MAX_VERTICES = 128;
const MAX_EDGES = 400;

const asplText = ({ aspl }: SwitchState): string => aspl?.toFixed(4) ?? 'none (disconnected)';

function sentence(states: readonly SwitchState[], step: number): string {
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
        {sentence(states, step)}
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
