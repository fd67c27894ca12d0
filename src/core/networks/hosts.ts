// Where a network's hosts are, and whether they fit its switches. Light enough for the main thread.
import { type Fix, GirthError, setTo } from '../errors.ts';
import { degree, degreeRange, type Graph, neighbours } from '../graph/graph.ts';
import { countOf, formatCount } from '../text.ts';
import { withoutLoops } from './links.ts';

export const MAX_HOSTS = 10_000_000;

/** What a request says of them. */
export interface Ports {
  /** On each switch that has any. Beside `total`, the most on one. */
  readonly hosts?: number;
  /** In all, spread as evenly as they go. */
  readonly total?: number;
  /** The ports of a switch, which its hosts and links share. */
  readonly radix?: number;
}

export interface Placement {
  /** The hosts on each switch. */
  readonly counts: Int32Array;
  readonly total: number;
  /** The most on one switch. */
  readonly each: number;
  /** As given, or else the least that fits. */
  readonly radix: number;
}

/** The edge switches, if the graph is a fat tree. It is told by its shape, so that it stays one in any file or link. */
function edgeSwitches(graph: Graph): number[] | undefined {
  const k = Math.sqrt((4 * graph.vertices) / 5);
  // The least fat tree is a path, which is taken for one only by its labels.
  if (k % 2 !== 0 || graph.edges !== k ** 3 / 2 || (k <= 2 && !graph.labels?.[0].startsWith('edge')))
    return undefined;
  const all = Array.from({ length: graph.vertices }, (_, v) => v);
  const isEdge = (v: number): boolean => degree(graph, v) === k / 2;
  const below = all.map((v) => neighbours(graph, v).filter(isEdge).length);
  const isAggregation = (v: number): boolean => below[v] > 0;
  const fits = (v: number): boolean =>
    (isEdge(v) || degree(graph, v) === k) &&
    (!isAggregation(v) || below[v] === k / 2) &&
    neighbours(graph, v).every((w) => isAggregation(w) !== isAggregation(v));
  return all.every(fits) ? all.filter(isEdge) : undefined;
}

const asTotal = (hosts: number): Fix => ({
  label: `${formatCount(hosts)} hosts in all`,
  parameters: { total: String(hosts), hosts: null },
});

/**
 * The hosts on the fullest of so many switches, each with up to `links` links. Refuses those that do not fit, with
 * `others` among the fixes.
 */
export function hostsEach(ports: Ports, switches: number, links: number, others: Fix[] = []): number {
  const { hosts, total, radix = Infinity } = ports;
  const each = total === undefined ? (hosts ?? 1) : Math.ceil(total / switches);
  if (hosts !== undefined && each > hosts) {
    throw new GirthError(
      'impossible',
      `${countOf(switches, 'switch', 'switches')} with ${countOf(hosts, 'host')} each carry ${formatCount(hosts * switches)}, and total is ${formatCount(total ?? 0)}.`,
      'Leave out hosts or total.',
      [setTo('hosts', each), setTo('total', hosts * switches), ...others],
    );
  }
  const isTooMany = total === undefined && each * switches > MAX_HOSTS;
  if (total === undefined && hosts !== undefined && (hosts > radix || isTooMany)) {
    const most = Math.min(radix - links, Math.floor(MAX_HOSTS / switches));
    throw new GirthError(
      isTooMany ? 'too-large' : 'impossible',
      `hosts counts those of one switch, and ${formatCount(hosts)} ${hosts > radix ? `do not fit its ${formatCount(radix)} ports` : `on each pass the limit of ${formatCount(MAX_HOSTS)} in all`}.`,
      'Give fewer, or give the hosts of the whole network as total.',
      [asTotal(hosts), ...(most > 0 ? [setTo('hosts', most)] : [])],
    );
  }
  if (links + each <= radix) return each;
  const free = radix - links;
  let fewer = total === undefined ? setTo('hosts', free) : setTo('total', free * switches);
  // Where the two set the number of switches, a lower total alone leaves as many hosts on each.
  if (total !== undefined && hosts !== undefined)
    fewer = {
      label: `hosts = ${free}, ${fewer.label}`,
      parameters: { ...fewer.parameters, hosts: String(free) },
    };
  throw new GirthError(
    'impossible',
    `A switch with ${countOf(links, 'link')} and ${countOf(each, 'host')} needs ${formatCount(links + each)} ports, and the radix is ${formatCount(radix)}.`,
    free > 0
      ? `Give a larger radix, fewer links, or at most ${countOf(free, 'host')} to a switch.`
      : 'Give a larger radix, or fewer links.',
    [setTo('radix', links + each), ...(free > 0 ? [fewer] : []), ...others],
  );
}

/** The hosts on each switch unless a request says otherwise: those of its file, k/2 at a fat tree's edge, or one. */
export function usualHosts(graph: Graph): Int32Array {
  if (graph.hosts) return graph.hosts;
  const edge = edgeSwitches(graph);
  const counts = new Int32Array(graph.vertices).fill(edge ? 0 : 1);
  for (const v of edge ?? []) counts[v] = degree(graph, v);
  return counts;
}

const sumOf = (counts: Int32Array): number => counts.reduce((sum, count) => sum + count, 0);

export function checkHostCount(total: number): void {
  if (total <= MAX_HOSTS) return;
  throw new GirthError(
    'too-large',
    `This network has more than ${formatCount(MAX_HOSTS)} hosts.`,
    'Leave the hosts out of the file.',
  );
}

/** Attaches hosts, unless they are the usual ones. Fewer than two hosts make no traffic, and count as none given. */
export function withHosts(graph: Graph, hosts: Int32Array): Graph {
  const total = sumOf(hosts);
  checkHostCount(total);
  const usual = usualHosts(withoutLoops(graph));
  return total < 2 || usual.every((count, v) => count === hosts[v]) ? graph : { ...graph, hosts };
}

/** In a graph without loops. A request spreads its own hosts over the switches that usually have any. */
export function placeHosts(graph: Graph, ports: Ports = {}): Placement {
  const usual = usualHosts(graph);
  const switches = [...usual.keys()].filter((v) => usual[v] > 0);
  const most = (of: (v: number) => number): number => switches.reduce((top, v) => Math.max(top, of(v)), 0);
  const { maxDegree } = degreeRange(graph);
  const links = most((v) => degree(graph, v));
  if (ports.radix !== undefined && ports.radix < maxDegree && links < maxDegree) {
    throw new GirthError(
      'impossible',
      `A switch without hosts has ${countOf(maxDegree, 'link')}, and the radix is ${formatCount(ports.radix)}.`,
      'Give a larger radix, or a smaller network.',
      [setTo('radix', Math.max(maxDegree, links + (ports.hosts ?? most((v) => usual[v]))))],
    );
  }
  const ownTotal = sumOf(usual);
  if (ports.hosts === undefined && (ports.total === undefined || (graph.hosts && ports.total === ownTotal))) {
    const needed = most((v) => degree(graph, v) + usual[v]);
    const fullest = switches.find((v) => degree(graph, v) + usual[v] === needed) ?? 0;
    hostsEach({ hosts: usual[fullest], radix: ports.radix }, 1, degree(graph, fullest));
    const radix = ports.radix ?? Math.max(maxDegree, needed);
    return { counts: usual, total: ownTotal, each: most((v) => usual[v]), radix };
  }
  const each = hostsEach(ports, switches.length, links);
  const total = ports.total ?? each * switches.length;
  const counts = new Int32Array(graph.vertices);
  for (const [i, v] of switches.entries())
    counts[v] = Math.ceil(((i + 1) * total) / switches.length) - Math.ceil((i * total) / switches.length);
  return { counts, total, each, radix: ports.radix ?? Math.max(maxDegree, links + each) };
}
