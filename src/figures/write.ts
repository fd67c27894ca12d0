// A result's figure as the text of a file, as the page's Export writes it.
import { GirthError } from '../core/errors.ts';
import type { Subject } from '../core/graph/subject.ts';
import { encodeIfSmall } from '../core/links/graphLink.ts';
import { quote } from '../core/text.ts';
import { portParameters } from '../jobs/analyses/parameters.ts';
import type { GraphReport } from '../jobs/analyses/report.ts';
import { isTracker } from '../jobs/request/checkLink.ts';
import { isViewKey, type Link, writeLink } from '../jobs/request/link.ts';
import type { GraphInput, Outcome } from '../jobs/request/mode.ts';
import type { RawParameters } from '../jobs/request/parameters.ts';
import { createContext } from '../jobs/runtime/inline.ts';
import { captioned } from './captioned.ts';
import type { Measured } from './graph/drawn.ts';
import { bestView, hasSymmetryView, isNetwork, isSmallLift, opensOnRivals } from './graph/suits.ts';
import { graphTitle } from './graph/title.ts';
import { toSvg } from './svg.ts';
import { fitsTikz, TOO_LARGE_FOR_TIKZ, toTikz } from './tikz.ts';
import { VIEWS } from './views.ts';

export type FigureFormat = 'svg' | 'tikz';

/** The request that gave a result. Its parameters include the view state, as a link's do. */
export interface Asked {
  readonly mode: string;
  readonly parameters: RawParameters;
  readonly input?: GraphInput;
  /** The link that it came as, whose site the figure then names. */
  readonly url?: string;
  /** The result is one of many that the request gives. */
  readonly isRow?: boolean;
}

const refusal = (message: string, way: string): GirthError => new GirthError('bad-parameter', message, way);

function linkOf({ mode, parameters, input }: Asked): Link {
  const given = Object.entries(parameters)
    .filter(([name, value]) => value !== undefined && value !== false && !isTracker(name))
    .map(([name, value]) => [name, value === true ? '1' : String(value)]);
  const ordered = given.toSorted(([a], [b]) => Number(isViewKey(a)) - Number(isViewKey(b)));
  const link = {
    mode,
    parameters: Object.fromEntries(ordered),
    graph: input?.kind === 'link' ? input.text : undefined,
  };
  // Released links name How it is made `lift`.
  if (link.parameters.view === 'lift') link.parameters.view = 'made';
  return link;
}

/** Refuses what no graph would make possible, so that it can be said before the work. */
export function checkView(asked: Asked): void {
  const { view, beside } = linkOf(asked).parameters;
  if (view !== undefined && !VIEWS.has(view))
    throw refusal(
      `The view ${quote(view)} cannot be written as a figure.`,
      `Choose one of ${[...VIEWS.keys()].join(', ')}.`,
    );
  if (beside !== undefined)
    throw refusal('Only the page draws two graphs side by side.', 'Take beside out of the link.');
}

/** The link under the figure. A file, or a timed search, comes again only from one that carries the graph. */
function addressOf(link: Link, { input, url = '', isRow }: Asked, subject: Subject): string {
  let shared = link;
  const isSearch = ['optimize', 'cage'].includes(link.mode) && !(link.graph && link.parameters.keep);
  if (subject.graph && (isSearch || isRow || (input && input.kind !== 'link'))) {
    const graph = encodeIfSmall(subject.graph);
    if (graph === undefined) return '';
    const kept = Object.entries(link.parameters).filter(
      ([name]) => isViewKey(name) || ['multigraph', 'rivals'].includes(name) || name in portParameters,
    );
    shared = { mode: 'analyze', parameters: Object.fromEntries(kept), graph };
  }
  const isWhole = /^https?:/.test(url) && URL.canParse(url);
  const { href, search, hash } = new URL(writeLink(shared), isWhole ? url : 'file:///');
  return isWhole ? href : search + hash;
}

function openingView({ mode, parameters }: Link, result: Measured): string {
  const { layer, to } = parameters;
  if (layer === undefined && opensOnRivals(parameters) && isNetwork(result)) return 'rivals';
  const isSymmetric =
    mode === 'cage'
      ? !('excised' in result.report && result.report.excised)
      : mode === 'analyze' && isSmallLift(result.subject);
  return isSymmetric && hasSymmetryView(result.report)
    ? 'symmetry'
    : bestView(result, (layer ?? to) !== undefined);
}

export async function writeFigure(
  asked: Asked,
  { subject, report: given }: Outcome,
  format: FigureFormat,
): Promise<string> {
  checkView(asked);
  if (!subject) throw refusal('There is no one graph to draw.', 'Ask for a single graph.');
  const result = { subject, report: given as GraphReport };
  const link = linkOf(asked);
  const name = link.parameters.view ?? openingView(link, result);
  const view = VIEWS.get(name);
  if (!view?.suits(result)) {
    const suited = [...VIEWS].filter(([, { suits }]) => suits(result)).map(([other]) => other);
    throw refusal(`The view ${name} does not suit this graph.`, `Choose one of ${suited.join(', ')}.`);
  }
  const { title, figure, finding } = await view.picture({
    ...result,
    state: link.parameters,
    context: createContext(),
  });
  const fileName = asked.input?.kind === 'file' ? asked.input.name.split(/[\\/]/).at(-1) : undefined;
  const notes = [graphTitle({ link, report: result.report }, fileName), finding?.() ?? ''];
  const sheet = captioned(figure, title, addressOf(link, asked, subject), notes);
  if (format === 'svg') return toSvg(sheet);
  if (fitsTikz(sheet)) return toTikz(sheet);
  throw refusal(TOO_LARGE_FOR_TIKZ, 'Write it as SVG, or choose the view cycle.');
}
