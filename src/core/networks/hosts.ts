// Where a network's hosts are, and whether they fit its switches. Light enough for the main thread.
import { type Fix, GirthError, setTo } from '../errors.ts';
import { degree, degreeRange, type Graph, neighbours } from '../graph/graph.ts';
import { countOf, formatCount } from '../text.ts';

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

/** Hosts go on every switch of a graph without loops, one each unless told; in a fat tree, k/2 on each edge switch. */
export function placeHosts(graph: Graph, ports: Ports = {}): Placement {
  const edge = edgeSwitches(graph);
  const { maxDegree } = degreeRange(graph);
  const [switches, links] = edge ? [edge.length, maxDegree / 2] : [graph.vertices, maxDegree];
  if (edge && ports.radix !== undefined && ports.radix < maxDegree) {
    throw new GirthError(
      'impossible',
      `The core switches of this fat tree have ${maxDegree} links, and the radix is ${ports.radix}.`,
      'Give a larger radix, or a smaller fat tree.',
      [setTo('radix', Math.max(maxDegree, links + (ports.hosts ?? 0)))],
    );
  }
  const hosts = ports.hosts ?? (edge && ports.total === undefined ? links : undefined);
  const each = hostsEach({ ...ports, hosts }, switches, links);
  const total = ports.total ?? each * switches;
  const counts = new Int32Array(graph.vertices);
  for (let i = 0; i < switches; i++)
    counts[edge?.[i] ?? i] = Math.ceil(((i + 1) * total) / switches) - Math.ceil((i * total) / switches);
  return { counts, total, each, radix: ports.radix ?? Math.max(maxDegree, links + each) };
}
