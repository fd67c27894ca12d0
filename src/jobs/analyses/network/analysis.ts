import type { Graph } from '../../../core/graph/graph.ts';
import { findComponents } from '../../../core/graph/search.ts';
import { measureLoad } from '../../../core/networks/betweenness.ts';
import { type Bisection, bisect, partedPairs, wholeLinks } from '../../../core/networks/bisection.ts';
import { type FailureRow, failLinks } from '../../../core/networks/failures.ts';
import { type Link, withoutLoops } from '../../../core/networks/links.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { createRng } from '../../../core/rng.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { Line } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { type Budgets, FULL, networkRefusal } from './plan.ts';
import { formatHops, formatInterval, formatLoad, formatShare, lowerReason } from './wording.ts';

export interface NetworkFigures {
  bisection: Bisection & {
    /** A second lower bound, where the loads are exact: the parted pairs over the busiest link's load. */
    readonly loadLower?: number;
  };
  failures: FailureRow[];
  /** The largest share of the links whose loss at least half of the trials survived. */
  failureTolerance: number;
  /** The busiest link's load over the mean, under uniform traffic on all shortest paths. */
  loadRatio: number;
  busiestLink: Link;
  /** Present when `loadRatio` is an estimate: from how many vertices traffic was sent. */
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

export const bisectionOf = (network: Graph, seed: number, budgets: Budgets): NetworkFigures['bisection'] =>
  bisect(network, budgets.bisection, createRng(seed, STREAMS.bisection));

export const loadOf = (network: Graph, seed: number, budgets: Budgets, progress?: OnProgress) =>
  measureLoad(network, budgets.load, createRng(seed, STREAMS.load), progress);

interface Listeners {
  readonly progress?: OnProgress;
  /** Hears all that is known, after each measurement. */
  readonly partial?: (keys: NetworkKeys) => void;
}

/** The figures of a connected graph of two vertices or more. */
export function networkFigures(
  graph: Graph,
  seed: number,
  budgets: Budgets,
  { progress, partial }: Listeners = {},
): NetworkFigures {
  const network = networkOf(graph);
  progress?.({ stage: 'Splitting the graph in half' });
  const bisection = bisectionOf(network, seed, budgets);
  partial?.({ bisection });
  const rngOf = (trial: number) => createRng(seed, STREAMS.trials + trial);
  const { rows, tolerance } = failLinks(network, budgets.failures, rngOf, progress);
  const survival = { failures: rows, failureTolerance: tolerance };
  partial?.({ bisection, ...survival });
  const { ratio, busiest, most, sources } = loadOf(network, seed, budgets, progress);
  const { side, ...interval } = bisection;
  return {
    bisection: {
      ...interval,
      ...(most && { loadLower: wholeLinks(partedPairs(graph.vertices) / most) }),
      side,
    },
    ...survival,
    loadRatio: ratio,
    busiestLink: busiest,
    ...(sources && { loadSources: sources }),
  };
}

export function unsuited({ subject: { graph }, report }: Known): string | undefined {
  // A graph that is not stored is a Cayley graph, and connected.
  const components = report.components ?? (graph ? findComponents(graph).sizes.length : 1);
  if (components === 1 && report.vertices !== 1) return undefined;
  return 'The network figures are left out: they need a connected graph of two vertices or more.';
}

export const run = (
  { subject }: Known,
  { seed = 1 }: AnalysisOptions,
  context: Context<NetworkKeys>,
): NetworkFigures => networkFigures(bareGraph(subject), seed, FULL, context);

function failureLine({ fraction, connected, diameter, aspl, sources }: FailureRow): Line {
  const hops = diameter === null || aspl === null ? '' : `, with ${formatHops(diameter, aspl, sources)}`;
  return [`  ${formatShare(fraction)} failed`, `connected in ${formatShare(connected)} of trials${hops}`];
}

export function describe(report: GraphReport): Line[] {
  const { bisection, failures, failureTolerance, loadRatio, busiestLink, loadSources } = report;
  if (!bisection || !failures || failureTolerance === undefined || !loadRatio || !busiestLink) return [];
  const sample = loadSources ? `, estimated from ${countOf(loadSources, 'source')}` : '';
  return [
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
