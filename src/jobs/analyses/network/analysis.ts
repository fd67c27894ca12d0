import type { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { findComponents } from '../../../core/graph/search.ts';
import { type Bisection, bisect, partedPairs, wholeLinks } from '../../../core/networks/bisection.ts';
import { type FailureRow, failLinks } from '../../../core/networks/failures.ts';
import { hostsEach, type Placement, type Ports, placeHosts } from '../../../core/networks/hosts.ts';
import { type Link, withoutLoops } from '../../../core/networks/links.ts';
import { isEven, measureTraffic, type Traffic } from '../../../core/networks/traffic.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { createRng } from '../../../core/rng.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { decimals, type Line } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { hasPorts } from '../parameters.ts';
import type { GraphReport } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { BUDGETS, networkRefusal } from './plan.ts';
import {
  formatHops,
  formatInterval,
  formatLoad,
  formatMeasured,
  formatShare,
  lowerReason,
  ROUTING,
} from './wording.ts';

export interface NetworkFigures extends Traffic {
  /** All of them. */
  hosts: number;
  /** The most on one switch. */
  hostsPerSwitch: number;
  radix: number;
  bisection: Bisection & {
    /** A second lower bound, where the loads are exact: the parted pairs over the busiest link's load. */
    readonly loadLower?: number;
  };
  failures: FailureRow[];
  /** The largest share of the links whose loss at least half of the trials survived. */
  failureTolerance: number;
  /** The busiest link's load over the mean, under uniform traffic between hosts on all shortest paths. */
  loadRatio: number;
  busiestLink: Link;
  /** Present when `loadRatio`, `hops` and `throughput` are estimates: from how many vertices traffic was sent. */
  loadSources?: number;
}

export type NetworkKeys = Partial<NetworkFigures>;

/** Each measurement has streams of its own, so that it is the same when it is made alone. */
const STREAMS = { bisection: 101, load: 102, trials: 1000 };

export function networkOf(graph: Graph): Graph {
  const refusal = networkRefusal(graph);
  if (refusal) throw refusal;
  return withoutLoops(graph);
}

export const bisectionOf = (
  network: Graph,
  seed: number,
  progress?: OnProgress,
): NetworkFigures['bisection'] =>
  bisect(network, BUDGETS.bisection, createRng(seed, STREAMS.bisection), progress);

export const trafficOf = (
  network: Graph,
  placement: Placement,
  seed: number,
  budget: number,
  progress?: OnProgress,
) => measureTraffic(network, placement, budget, createRng(seed, STREAMS.load), progress);

/** Throws where the hosts do not fit. */
export function unsuited({ subject, report }: Known, ports: Ports): GirthError | string | undefined {
  const { graph } = subject;
  // A graph that is not stored is a Cayley graph, and connected.
  const components = report.components ?? (graph ? findComponents(graph).sizes.length : 1);
  if (components !== 1 || report.vertices === 1)
    return 'The network figures are left out: they need a connected graph of two vertices or more.';
  if (graph) placeHosts(withoutLoops(graph), ports);
  else if (hasPorts(ports)) hostsEach(ports, Number(report.vertices), report.maxDegree ?? 0);
  return undefined;
}

/** Streams all that is known, after each measurement. */
export function run(
  { subject }: Known,
  { seed = 1, ...ports }: AnalysisOptions,
  { progress, partial }: Context<NetworkKeys>,
): NetworkFigures {
  const network = networkOf(bareGraph(subject));
  const placement = placeHosts(network, ports);
  const { load, ...traffic } = trafficOf(network, placement, seed, BUDGETS.load, progress);
  const loaded = {
    hosts: placement.total,
    hostsPerSwitch: placement.each,
    radix: placement.radix,
    ...traffic,
    loadRatio: load.ratio,
    busiestLink: load.busiest,
    ...(load.sources && { loadSources: load.sources }),
  };
  partial(loaded);
  const { side, ...interval } = bisectionOf(network, seed, progress);
  const most = isEven(placement) && load.most;
  const bisection = {
    ...interval,
    ...(most && { loadLower: wholeLinks(partedPairs(network.vertices) / most) }),
    side,
  };
  partial({ ...loaded, bisection });
  const rngOf = (trial: number) => createRng(seed, STREAMS.trials + trial);
  const { rows, tolerance } = failLinks(network, BUDGETS.failures, rngOf, progress);
  return { ...loaded, bisection, failures: rows, failureTolerance: tolerance };
}

function failureLine({ fraction, connected, diameter, aspl, sources }: FailureRow): Line {
  const hops = diameter === null || aspl === null ? '' : `, with ${formatHops(diameter, aspl, sources)}`;
  return [`  ${formatShare(fraction)} failed`, `connected in ${formatShare(connected)} of trials${hops}`];
}

export function describe(report: GraphReport): Line[] {
  const figures = report as NetworkFigures;
  const { bisection, failures, failureTolerance, loadRatio, busiestLink, loadSources } = figures;
  const sample = loadSources ? `, estimated from ${countOf(loadSources, 'source')}` : '';
  return [
    [
      'Hosts',
      `${formatCount(figures.hosts)}, at most ${formatCount(figures.hostsPerSwitch)} to a switch of ${formatCount(figures.radix)} ports`,
    ],
    ['Links per host', decimals(figures.linksPerHost)],
    ['Hops', `${formatMeasured(figures.hops, loadSources)} between two hosts, on average`],
    ['Throughput', `${formatMeasured(figures.throughput, loadSources)}, with ${ROUTING}`],
    [
      'Bisection',
      `${formatInterval(bisection)}: a cut of ${countOf(bisection.upper, 'link')} was found; ${lowerReason(bisection)}`,
    ],
    ['Load ratio', `${formatLoad({ loadRatio, loadSources })} on link ${busiestLink.join('–')}${sample}`],
    [
      'Link failures',
      `half of ${formatCount(failures[0].trials)} trials stay connected until ${formatShare(failureTolerance)} have failed`,
    ],
    ...failures.slice(1).map(failureLine),
  ];
}
