import type { Graph } from '../../../core/graph/graph.ts';
import { measureLoad } from '../../../core/networks/betweenness.ts';
import { bisect, partedPairs, wholeLinks } from '../../../core/networks/bisection.ts';
import { failLinks } from '../../../core/networks/failures.ts';
import { withoutLoops } from '../../../core/networks/links.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { createRng } from '../../../core/rng.ts';
import { type Budgets, networkRefusal } from './plan.ts';
import type { NetworkFigures, NetworkKeys } from './report.ts';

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
