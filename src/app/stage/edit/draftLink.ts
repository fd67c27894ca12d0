// A draft lives in the link: its graph after `#graph=`, and its places in `at`.
import { tinyCycle } from '../../../core/cycles/tiny.ts';
import { decodeGraph, encodeGraph } from '../../../core/links/graphLink.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { useStore } from '../../state/store.ts';
import { clampToStage, type Draft } from './draft.ts';
import { canEdit } from './limits.ts';

export function linkOf({ graph, points }: Draft): Link {
  const { present, zoom } = useStore.getState().view;
  const parameters = {
    ...(tinyCycle(graph) && { multigraph: '1' }),
    view: 'edit',
    ...(present && { present }),
    ...(zoom && { zoom }),
    at: points.join(','),
  };
  return { mode: 'analyze', parameters, graph: encodeGraph(graph) };
}

/** undefined unless the link carries a small graph and a place for each of its vertices. */
export function draftOf(encoded: string | undefined, at = ''): Draft | undefined {
  if (encoded === undefined || !/^\d+(,\d+)+$/.test(at)) return undefined;
  try {
    const [graph, points] = [decodeGraph(encoded), clampToStage(at.split(',').map(Number))];
    return canEdit(graph) && points.length === 2 * graph.vertices ? { graph, points } : undefined;
  } catch {
    // The job reads the same link, and says what is wrong with it.
    return undefined;
  }
}
