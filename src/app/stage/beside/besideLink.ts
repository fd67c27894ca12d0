// The link's `beside`: "random" or "torus" for one of this graph's size, "link" until one is given, or any graph's link.
import { GirthError } from '../../../core/errors.ts';
import { memberName } from '../../../core/networks/families.ts';
import { formatCount, quote } from '../../../core/text.ts';
import { randomLike, sizeOf, torusLike } from '../../../jobs/analyses/expansion/rivals.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { WHOLE_EDGES, WHOLE_VERTICES } from '../../../jobs/analyses/scene/scene.ts';
import { isTracker } from '../../../jobs/request/checkLink.ts';
import { type Link, readLink, VIEW_KEYS, writeLink } from '../../../jobs/request/link.ts';

/** Past this size the distances between all pairs would keep the picture waiting. */
const MAX_MEASURED = 12_000;

export const holdsNoGraph = (text: string): GirthError =>
  new GirthError(
    'bad-link',
    `${quote(text)} is not the link of a graph.`,
    'Open the other graph, copy its link from Share, and paste that here.',
  );

/** The request alone, without the site's address or how it was being viewed. */
function requestIn(text: string): Link {
  const link = readLink(text);
  const entries = Object.entries(link.parameters).filter(
    ([name]) => !isTracker(name) && !VIEW_KEYS.some((key) => key === name),
  );
  return { ...link, parameters: Object.fromEntries(entries) };
}

const isEmpty = ({ parameters, graph }: Link): boolean =>
  graph === undefined && Object.keys(parameters).length === 0;

/** What is no link stays as it was typed, for the refusal to quote. */
export const shortLink = (text: string): string =>
  isEmpty(requestIn(text)) ? text : writeLink(requestIn(text));

export function besideLink(beside: string, report: GraphReport): Link {
  if (beside !== 'random' && beside !== 'torus') {
    const link = requestIn(beside);
    if (isEmpty(link)) throw holdsNoGraph(beside);
    return link;
  }
  const size = sizeOf(report);
  if (size.vertices > WHOLE_VERTICES || Number(report.edges) > WHOLE_EDGES) {
    throw new GirthError(
      'too-large',
      `A rival of this graph’s size is built up to ${formatCount(WHOLE_VERTICES)} vertices and ${formatCount(WHOLE_EDGES)} edges.`,
      'Choose a smaller graph, or give the link of another.',
    );
  }
  const only: Record<string, string> = size.vertices > MAX_MEASURED ? { only: 'girth' } : {};
  if (beside === 'torus')
    return { mode: 'analyze', parameters: { example: memberName(torusLike(size)), ...only } };
  const { n, d } = randomLike(size);
  return { mode: 'random', parameters: { n: `${n}`, d: `${d}`, k: '2', seed: '1', ...only } };
}
