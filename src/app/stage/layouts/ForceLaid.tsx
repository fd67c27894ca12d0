import { type ReactNode, useMemo } from 'react';
import { edgeEnds } from '../../../core/graph/graph.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { sceneInput } from '../../../figures/graph/drawn.ts';
import { fitted } from '../../../figures/graph/geometry.ts';
import { plainLayout } from '../../../figures/graph/plainLayout.ts';
import { sceneCaption } from '../../../figures/graph/sentence.ts';
import { numberAt, SCENE_EDGES, SCENE_VERTICES, type Scene } from '../../../jobs/analyses/scene/scene.ts';
import { prefersStillness } from '../../state/theme.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import type { LaidProps } from './Laid.tsx';

const LONGEST_FREE_ARC = 24;

const waiting = <p className="placeholder">Laying out the graph…</p>;

/** The part of a witness through the root that lies past the ball, if it is long. */
function longArc({ witness, root, layer, depth }: Scene): number[] {
  const arc = witness[0] === root ? witness.filter((vertex) => layer[vertex] > depth) : [];
  return arc.length > LONGEST_FREE_ARC ? arc : [];
}

/** A whole graph keeps its layout when the root moves. */
function Pulled({ drawn, children }: LaidProps): ReactNode {
  const { scene, subject } = drawn;
  const owner = scene.numbers ? scene : subject;
  const { partial, output, error } = useTask(
    'view.layout',
    () => ({
      vertices: scene.graph.vertices,
      ends: edgeEnds(scene.graph),
      held: longArc(scene),
    }),
    { owner },
  );
  const points = output ?? (prefersStillness() ? undefined : partial);
  const caption = `${sceneCaption(drawn)} Edges pull like springs.`;
  const layout = useMemo(
    () => points && plainLayout(scene, fitted(points), 'Force layout', caption),
    [scene, points, caption],
  );
  if (error) return <Alert error={error} />;
  return layout ? children(layout) : waiting;
}

/** The forces place as much of the graph as can be drawn with its edges. */
export default function ForceLaid({ drawn, children }: LaidProps): ReactNode {
  const { scene } = drawn;
  const fits = scene.numbers || (scene.graph.vertices <= SCENE_VERTICES && scene.graph.edges <= SCENE_EDGES);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the scene changes with all that it is made from
  const input = useMemo(
    () => (fits ? undefined : { ...sceneInput(drawn, Number(numberAt(scene, scene.root))), withEdges: true }),
    [scene],
  );
  const { output, error } = useTask('view.scene', input);
  const part: Drawn | undefined = fits ? drawn : output && { ...drawn, scene: output };
  if (error) return <Alert error={error} />;
  return part ? <Pulled drawn={part}>{children}</Pulled> : waiting;
}
