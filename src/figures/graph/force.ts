import { edgeEnds } from '../../core/graph/graph.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import { numberAt, SCENE_EDGES, SCENE_VERTICES } from '../../jobs/analyses/scene/scene.ts';
import type { InputOf } from '../../jobs/runtime/table.ts';
import type { Drawn } from './drawn.ts';
import { sceneInput } from './drawn.ts';
import { fitted } from './geometry.ts';
import type { Layout } from './layout.ts';
import { plainLayout } from './plainLayout.ts';
import { sceneCaption } from './sentence.ts';

const LONGEST_FREE_ARC = 24;

/** The part of a witness through the root that lies past the ball, if it is long. */
function longArc({ witness, root, layer, depth }: Scene): number[] {
  const arc = witness[0] === root ? witness.filter((vertex) => layer[vertex] > depth) : [];
  return arc.length > LONGEST_FREE_ARC ? arc : [];
}

export const forceInput = (scene: Scene): InputOf<'view.layout'> => ({
  vertices: scene.graph.vertices,
  ends: edgeEnds(scene.graph),
  held: longArc(scene),
});

/** The forces place as much of the graph as can be drawn with its edges. Nothing, if the scene is that already. */
export function smallerSceneInput(drawn: Drawn): InputOf<'view.scene'> | undefined {
  const { scene } = drawn;
  const fits = scene.numbers || (scene.graph.vertices <= SCENE_VERTICES && scene.graph.edges <= SCENE_EDGES);
  return fits ? undefined : { ...sceneInput(drawn, Number(numberAt(scene, scene.root))), withEdges: true };
}

export const forceCaption = (drawn: Drawn): string => `${sceneCaption(drawn)} Edges pull like springs.`;

export const forceLayout = (scene: Scene, points: Float32Array, caption: string): Layout =>
  plainLayout(scene, fitted(points), 'Force layout', caption);
