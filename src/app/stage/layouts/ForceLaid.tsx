import { type ReactNode, useMemo } from 'react';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { forceCaption, forceInput, forceLayout, smallerSceneInput } from '../../../figures/graph/force.ts';
import { prefersStillness } from '../../state/theme.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import type { LaidProps } from './Laid.tsx';

const waiting = <p className="placeholder">Laying out the graph…</p>;

/** A whole graph keeps its layout when the root moves. */
function Pulled({ drawn, children }: LaidProps): ReactNode {
  const { scene, subject } = drawn;
  const owner = scene.numbers ? scene : subject;
  const { partial, output, error } = useTask('view.layout', () => forceInput(scene), { owner });
  const points = output ?? (prefersStillness() ? undefined : partial);
  const caption = forceCaption(drawn);
  const layout = useMemo(() => points && forceLayout(scene, points, caption), [scene, points, caption]);
  if (error) return <Alert error={error} />;
  return layout ? children(layout) : waiting;
}

export default function ForceLaid({ drawn, children }: LaidProps): ReactNode {
  const { scene } = drawn;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the scene changes with all that it is made from
  const input = useMemo(() => smallerSceneInput(drawn), [scene]);
  const { output, error } = useTask('view.scene', input);
  const part: Drawn | undefined = input ? output && { ...drawn, scene: output } : drawn;
  if (error) return <Alert error={error} />;
  return part ? <Pulled drawn={part}>{children}</Pulled> : waiting;
}
