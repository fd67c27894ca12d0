// A timed search cannot be repeated, so the address follows its best graph, with keep=1: a reload then shows that
// graph. `own` says whether the graph came from the user's, and so outlasts a change of the problem.
import type { Link } from '../../jobs/request/link.ts';
import type { GraphInput, JobInput } from '../../jobs/request/mode.ts';
import { rewriteAddress } from './addressBar.ts';
import { addressOf, rewriteLink } from './navigation.ts';
import { inputOfLink, storeGraph } from './savedGraphs.ts';
import { useStore } from './store.ts';

interface SearchRequest {
  readonly keep: boolean;
}

interface Search {
  readonly asked: Link;
  readonly input?: GraphInput;
  /** Where its best graph is stored, once one is too large for a link. */
  key?: string;
}

const searches = new WeakMap<SearchRequest, Search>();

export const hasGraph = ({ graph, parameters }: Link): boolean => graph !== undefined || 'file' in parameters;

/** Without `own`, a graph to search from is the user's, and one to keep is a result. */
export function hasOwnGraph(link: Link): boolean {
  const { own, keep } = link.parameters;
  return hasGraph(link) && (own === undefined ? keep === undefined : own !== '0');
}

export function withoutGraph({ mode, parameters: { keep, own, file, ...parameters } }: Link): Link {
  return { mode, parameters };
}

/** The link that searches on from this one's graph. */
export function onwardLink(link: Link): Link {
  const { keep, own, ...parameters } = link.parameters;
  const isResult = hasGraph(link) && !hasOwnGraph(link);
  return { ...link, parameters: { ...parameters, ...(isResult && { own: '0' }) } };
}

/** The link that shows this one's graph, and runs no search. */
function keptLink(link: Link): Link {
  const { own, ...parameters } = link.parameters;
  return { ...link, parameters: { ...parameters, ...(hasOwnGraph(link) && { own: '1' }), keep: '1' } };
}

/** For `Page.beforeEdit`: the search goes on from its best graph, unless a parameter of the problem changes. */
export const keepGraphUnless =
  (...problem: string[]) =>
  (link: Link, changes: Readonly<Record<string, unknown>>): Link => {
    const isNew = problem.some((name) => name in changes && String(changes[name]) !== link.parameters[name]);
    return isNew && !hasOwnGraph(link) ? withoutGraph(link) : onwardLink(link);
  };

export async function prepareSearch<Request extends SearchRequest>(
  request: Request,
  asked: Link,
): Promise<JobInput<Request>> {
  const input = await inputOfLink(asked);
  searches.set(request, { asked, input });
  return { request, input };
}

/** The graph that a search began from, if it had one. A kept result is no start. */
export function startOf(request: SearchRequest): GraphInput | undefined {
  const search = searches.get(request);
  return search && (!request.keep || hasOwnGraph(search.asked)) ? search.input : undefined;
}

/** For `Page.onStart`: until a search finds a better graph, its best is the one that it starts from. */
export function followStart(link: Link): void {
  if (!hasGraph(link) || 'keep' in link.parameters) return;
  useStore.setState({ link: keptLink(link) });
  // At once: a reload takes the address as it stands, before a write that is waiting.
  rewriteAddress(addressOf(), 0);
}

/**
 * Points the address at the best graph of a search, if one is given. It also spells the problem out, which may have
 * come from the start graph or the defaults, as the form shows only what the link says.
 */
export function followBest(request: SearchRequest, problem: object, best?: GraphInput): void {
  const search = searches.get(request);
  if (!search) return;
  let link = search.asked;
  if (best && !request.keep) {
    const { mode, parameters } = withoutGraph(link);
    const kept = { ...parameters, ...(hasOwnGraph(link) && { own: '1' }), keep: '1' };
    if (best.kind === 'link') link = { mode, parameters: kept, graph: best.text };
    else {
      search.key = storeGraph(best, search.key);
      link = { mode, parameters: { ...kept, file: search.key } };
    }
  }
  const spelled = Object.entries(problem).map(([name, value]) => [name, String(value)]);
  rewriteLink({ ...link, parameters: { ...Object.fromEntries(spelled), ...link.parameters } });
}
