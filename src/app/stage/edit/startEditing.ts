import { edgeEnds, graphFromEnds } from '../../../core/graph/graph.ts';
import type { Link } from '../../../jobs/request/link.ts';
import type { Drawn } from '../../state/drawn.ts';
import { openLink } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { labelAt } from '../../state/vertexNames.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { MIDDLE } from '../geometry.ts';
import { onStage } from './draft.ts';
import { draftOf, linkOf } from './draftLink.ts';

/** Leaves room around the graph for more vertices. */
const RADIUS = MIDDLE - 70;

/** Opens a copy of a small graph for editing, as the Symmetry view has it or as it was last edited. */
export async function startEditing(
  { subject, scene }: Drawn,
  open: (link: Link) => void = openLink,
): Promise<void> {
  const { link, view } = useStore.getState();
  const edited = link.mode === 'analyze' && draftOf(link.graph, view.at);
  if (edited) return open(linkOf(edited));
  const drawings = await runInWorker('symmetry.drawings', { subject });
  if (useStore.getState().link !== link) return;
  const { points } = drawings[Number(view.drawing)] ?? drawings[0];
  const { vertices, labels } = scene.graph;
  const names = scene.naming ? Array.from({ length: vertices }, (_, v) => labelAt(scene, v)) : labels;
  const graph = graphFromEnds(vertices, edgeEnds(scene.graph), names && { labels: names });
  open(linkOf({ graph, points: onStage(points.map((value) => MIDDLE + RADIUS * value)) }));
}
