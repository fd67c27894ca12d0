/** What a shared address holds, as text: nothing in it has been checked yet. */
export interface Link {
  readonly mode: string;
  /** Everything in the query but `mode`, view state included. */
  readonly parameters: Record<string, string>;
  /** The encoded graph that follows `#graph=`. */
  readonly graph?: string;
}

/** The parameters of a link that change what the page shows, and not what is computed. */
export const VIEW_KEYS = [
  'view',
  'layer',
  'root',
  'vertex',
  'step',
  'scale',
  'show',
  'open',
  'rival',
  'zoom',
  'drawing',
  'beside',
  'set',
  'present',
  'embed',
  'curve',
  'against',
  'frame',
  'spot',
  'broken',
  'at',
  'to',
  'start',
] as const;

export const isViewKey = (name: string): name is (typeof VIEW_KEYS)[number] =>
  (VIEW_KEYS as readonly string[]).includes(name);

const GRAPH_PREFIX = 'graph=';

function impliedMode({ parameters, graph }: Omit<Link, 'mode'>): string | undefined {
  if ('p' in parameters || 'q' in parameters) return 'ramanujan';
  if ('n' in parameters) return 'random';
  return graph === undefined ? undefined : 'analyze';
}

function cutAt(text: string, mark: string): [before: string, after: string | undefined] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

/** Undoes the escapes that mail and chat programs add. A broken one is left for the decoder to refuse. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A link escaped whole, once or more, has its first `=` escaped. A value may hold escapes of its own. */
function unwrapped(url: string): string {
  const plain = /^([^?#=]*[?#])?[^?#=]*%(25)*3D/i.test(url) ? unescaped(url) : url;
  return plain === url ? url : unwrapped(plain);
}

/** Names are read in any case. Where two spellings of one disagree, both stay, for `checkLink` to refuse. */
function pairsOf(query: string): Record<string, string> {
  const given = Object.fromEntries(new URLSearchParams(query));
  const pairs = new Map<string, string>();
  for (const [spelled, value] of Object.entries(given)) {
    const name = spelled.toLowerCase().replace(/^[\s?]*(amp;)*|\s+$/g, '');
    const other = Object.hasOwn(given, name) ? given[name] : pairs.get(name);
    pairs.set(other === undefined || other === value ? name : spelled, value);
  }
  return Object.fromEntries(pairs);
}

/** Reads a whole address, or only its query and fragment. It never throws. */
export function readLink(url: string): Link {
  const [address, fragment = ''] = cutAt(unwrapped(url.trim()), '#');
  const [path, query = path.includes('=') ? path : ''] = cutAt(address, '?');
  const carried = /^graph(?:=|%3D)(.*)/is.exec(fragment)?.[1];
  // A request that has slipped behind the # is still a request.
  const slipped = carried === undefined && fragment.includes('=') ? `${fragment}&` : '';
  const { mode, graph: inQuery, ...parameters } = pairsOf(slipped + query);
  const graph = carried === undefined ? inQuery : unescaped(carried);
  const rest = graph === undefined ? { parameters } : { parameters, graph };
  return { mode: mode?.trim().toLowerCase() || (impliedMode(rest) ?? 'ramanujan'), ...rest };
}

/** The query and fragment of a link, without `mode` where `p`, `q` or `n` implies it. */
export function writeLink({ mode, parameters, graph }: Link): string {
  const named = impliedMode({ parameters }) === mode ? parameters : { mode, ...parameters };
  // Commas and colons are legal in a query, and lists read better with them.
  const query = String(new URLSearchParams(named)).replaceAll('%2C', ',').replaceAll('%3A', ':');
  return `?${query}${graph === undefined ? '' : `#${GRAPH_PREFIX}${graph}`}`;
}

export const wholeNumberIn = (text?: string): number | undefined =>
  text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;
