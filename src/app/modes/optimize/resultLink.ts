// A timed search cannot be repeated, so the address follows its best graph. A reload then shows that graph.

import type { OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import type { Link } from '../../../jobs/request/link.ts';
import type { GraphInput, JobInput } from '../../../jobs/request/mode.ts';
import { rewriteLink } from '../../state/navigation.ts';
import { inputOfLink, storeGraph } from '../../state/savedGraphs.ts';

interface Search {
  /** The request with its start graph: the user's, but not an earlier result. */
  readonly job: JobInput<OptimizeRequest>;
  readonly asked: Link;
  /** Where its best graph is stored, once one is too large for a link. */
  key?: string;
}

const searches = new WeakMap<OptimizeRequest, Search>();

function without(link: Link, ...names: string[]): Link {
  const parameters = Object.entries(link.parameters).filter(([name]) => !names.includes(name));
  return { ...link, parameters: Object.fromEntries(parameters) };
}

/** Whether the link's graph is the user's, or what searching made of it, and so outlasts a change in the form. */
export function hasOwnStart({ graph, parameters }: Link): boolean {
  return (graph !== undefined || 'file' in parameters) && ('own' in parameters || !('keep' in parameters));
}

export const withoutGraph = (link: Link): Link => ({
  ...without(link, 'keep', 'own', 'file'),
  graph: undefined,
});

/** The link that searches on from a result's graph. */
export const onwardLink = (link: Link): Link => without(link, 'keep', 'own');

export const editedLink = (link: Link): Link => (hasOwnStart(link) ? onwardLink(link) : withoutGraph(link));

export async function prepare(request: OptimizeRequest, link: Link): Promise<JobInput<OptimizeRequest>> {
  const job = { request, input: await inputOfLink(link) };
  searches.set(request, { job: hasOwnStart(link) ? job : { request }, asked: link });
  return job;
}

export const jobOf = (request: OptimizeRequest): JobInput<OptimizeRequest> | undefined =>
  searches.get(request)?.job;

/** Makes the address that of `best`, as the result of the request. */
export function pointAddressAt(best: GraphInput, request: OptimizeRequest): void {
  const search = searches.get(request);
  if (!search || request.keep) return;
  const bare = withoutGraph(search.asked);
  const parameters = { ...bare.parameters, ...(hasOwnStart(search.asked) && { own: '1' }), keep: '1' };
  if (best.kind === 'link') {
    rewriteLink({ ...bare, parameters, graph: best.text });
    return;
  }
  search.key = storeGraph(best, search.key);
  rewriteLink({ ...bare, parameters: { ...parameters, file: search.key } });
}
