import type { Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';
import type { Rng } from '../rng.ts';
import { type Load, measureLoad } from './betweenness.ts';
import type { Placement } from './hosts.ts';

/** Every host sends one unit, spread evenly over the other hosts and split evenly over shortest paths. */
export interface Traffic {
  /** Links between switches, over the hosts. */
  readonly linksPerHost: number;
  /** The mean number of such links between two hosts: 0 for two on one switch. */
  readonly hops: number;
  /** 1 over the busiest direction's load, and at most 1, as a link carries one unit each way. */
  readonly throughput: number;
}

export const isEven = ({ counts, total, each }: Placement): boolean => total === each * counts.length;

/** For a connected graph without loops. Where all switches have as many hosts, `load` counts one on each. */
export function measureTraffic(
  graph: Graph,
  placement: Placement,
  budget: number,
  rng: Rng,
  onProgress?: OnProgress,
): Traffic & { readonly load: Load } {
  const { counts, total, each } = placement;
  const load = measureLoad(graph, budget, rng, onProgress, isEven(placement) ? undefined : counts);
  const distanceSum = load.sum * (isEven(placement) ? each * each : 1);
  // Of the two messages of a pair whose path takes a link, one goes each way.
  const busiest = (load.ratio * distanceSum) / graph.edges / (total - 1);
  return {
    linksPerHost: graph.edges / total,
    hops: (2 * distanceSum) / total / (total - 1),
    throughput: Math.min(1, 1 / busiest),
    load,
  };
}
