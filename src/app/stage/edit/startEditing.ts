import { edgeEnds, graphFromEnds } from '../../../core/graph/graph.ts';
import { placeHosts, withHosts } from '../../../core/networks/hosts.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { MIDDLE } from '../../../figures/graph/geometry.ts';
import { labelAt } from '../../../figures/graph/vertexNames.ts';
import { portsOf } from '../../../jobs/analyses/parameters.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { graphName } from '../../state/graphNames.ts';
import { openLink } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { clampToStage, type Draft } from './draft.ts';
import { draftOf, linkOf } from './draftLink.ts';
import { beginEdit } from './useHistory.ts';

/** Leaves room around the graph for more vertices. */
const RADIUS = MIDDLE - 70;

/** Opens a copy of a small graph for editing, as the Symmetry view has it or as it was last edited. */
export async function startEditing(
  { subject, report, scene }: Drawn,
  open: (link: Link) => void = openLink,
): Promise<void> {
  const { link, view, result } = useStore.getState();
  const begin = (draft: Draft): void => {
    beginEdit(draft, graphName({ link: result?.link ?? link, report }));
    open(linkOf(draft));
  };
  const edited = link.mode === 'analyze' && draftOf(link.graph, view.at);
  // Only an edit under way goes on. A saved one, which a link names by its key, is copied like any graph.
  if (edited) return link.parameters.file === undefined ? open(linkOf(edited)) : begin(edited);
  const drawings = await runInWorker('symmetry.drawings', { subject });
  if (useStore.getState().link !== link) return;
  const { points } = drawings[Number(view.drawing)] ?? drawings[0];
  const { vertices, labels } = scene.graph;
  const names = scene.naming ? Array.from({ length: vertices }, (_, v) => labelAt(scene, v)) : labels;
  const copy = graphFromEnds(vertices, edgeEnds(scene.graph), names && { labels: names });
  const { hosts, total } = portsOf(result?.request ?? {});
  const graph = withHosts(copy, placeHosts(subject.graph ?? copy, { hosts, total }).counts);
  begin({ graph, points: clampToStage(points.map((value) => MIDDLE + RADIUS * value)) });
}
