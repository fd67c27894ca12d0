import { edgeEnds, type Graph } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import type { OnProgress } from '../progress.ts';
import { type Rng, shuffle } from '../rng.ts';
import { Brandes, type Sender } from './brandes.ts';
import { BATCH, batchError, batchSteps, brandesBatch } from './brandesBatch.ts';
import { edgeOfArc, type Link, passSteps } from './links.ts';
import { type Orbits, rotationOrbits } from './rotations.ts';

// Sends traffic from many sources. Only the graph and the budget decide how many, so a seed gives one sample anywhere.

interface Routing {
  /** What each source costs. */
  readonly steps: number;
  /** Bounds the relative error of a load. */
  readonly error: number;
  /** Gives the load on each arc. */
  route(senders: readonly Sender[], onShare?: (share: number) => void): Float64Array;
}

/** One source at a time, in double precision. For a connected graph without loops. */
export const preciseRouting = (graph: Graph, hosts: Int32Array): Routing => ({
  steps: passSteps(graph),
  error: 1e-9,
  route(senders, onShare) {
    const flows = new Brandes(graph, hosts);
    const loads = new Float64Array(graph.targets.length);
    for (const [sent, [source, amount]] of senders.entries()) {
      onShare?.(sent / senders.length);
      flows.send(source, amount, loads);
    }
    return loads;
  },
});

/** In batches, where they cost less. */
export function quickRouting(graph: Graph, hosts: Int32Array): Routing {
  const precise = preciseRouting(graph, hosts);
  const { levels } = breadthFirst(graph, 0);
  const steps = batchSteps(graph, levels);
  if (steps >= precise.steps) return precise;
  return {
    steps,
    error: batchError(graph, levels),
    route(senders, onShare) {
      const batches = brandesBatch(graph, hosts);
      if (!batches) return precise.route(senders, onShare);
      for (let sent = 0; sent < senders.length; sent += BATCH) {
        onShare?.(sent / senders.length);
        batches.send(senders.slice(sent, sent + BATCH));
      }
      return batches.loads;
    },
  };
}

const MIN_SOURCES = 32;
/** Double precision is kept while it takes at most this share of the budget. */
const PRECISE_SHARE = 0.02;
const STAGE = 'Routing all traffic';

export interface Load {
  /** The busiest link's load over the mean. */
  readonly ratio: number;
  readonly busiest: Link;
  /** Of all links' loads, which is that of the distances between hosts, over unordered pairs. */
  readonly sum: number;
  /** The busiest link's betweenness, over unordered pairs; from single precision, rounded up. Absent in an estimate. */
  readonly most?: number;
  /** Present in an estimate: from how many vertices traffic was sent. */
  readonly sources?: number;
}

/** Adds up the two arcs of each edge, in the order of `edgeEnds`. */
function byEdge(graph: Graph, byArc: Float64Array): Float64Array {
  const loads = new Float64Array(graph.edges);
  const edgeOf = edgeOfArc(graph);
  for (let arc = 0; arc < byArc.length; arc++) loads[edgeOf[arc]] += byArc[arc];
  return loads;
}

/** Each edge's betweenness over unordered pairs of hosts. One source stands for its orbit, and an orbit of arcs shares its load. */
export function betweenness(
  graph: Graph,
  { sources, arcs }: Orbits,
  routing: Routing,
  onProgress?: OnProgress,
): Float64Array {
  const loads = routing.route([...sources], (fraction) => onProgress?.({ stage: STAGE, fraction }));
  const sums = new Float64Array(loads.length);
  for (let arc = 0; arc < loads.length; arc++) sums[arcs.find(arc)] += loads[arc];
  return byEdge(
    graph,
    loads.map((_, arc) => sums[arcs.find(arc)] / arcs.sizeOf(arc) / 2),
  );
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/**
 * The largest of many noisy loads is mostly noise. So one sample picks the 1, 4, 16, … busiest links, the other
 * estimates each such set, and the highest estimate, less its standard error, is taken. `share` is each one's part of all sources.
 */
function crossChecked(picking: Float64Array, judging: Float64Array, share: number): number {
  const mean = (total(picking) + total(judging)) / 2 / picking.length;
  const ranked = picking.toSorted().reverse();
  const variance = total(picking.map((load, edge) => (load - judging[edge]) ** 2)) / 2 / picking.length;
  let best = mean;
  for (let size = 1; size <= ranked.length; size *= 4) {
    let [sum, count] = [0, 0];
    for (let edge = 0; edge < picking.length; edge++) {
      if (picking[edge] < ranked[size - 1]) continue;
      sum += share * picking[edge] + (1 - share) * judging[edge];
      count++;
    }
    best = Math.max(best, sum / count - Math.sqrt(((1 - 2 * share) * variance) / count));
  }
  return best / mean;
}

function busiestOf(graph: Graph, loads: Float64Array, error: number): { busiest: Link; most: number } {
  const most = loads.reduce((a, b) => Math.max(a, b));
  const edge = loads.findIndex((load) => load >= most * (1 - 2 * error));
  const ends = edgeEnds(graph);
  return { busiest: [ends[2 * edge], ends[2 * edge + 1]], most };
}

function estimatedLoad(
  graph: Graph,
  hosts: Int32Array,
  routing: Routing,
  each: number,
  rng: Rng,
  onProgress?: OnProgress,
): Load {
  const order = hosts.map((_, v) => v).filter((v) => hosts[v] > 0);
  shuffle(order, rng);
  const [first, second] = [0, 1].map((sample) => {
    const sources = Array.from(
      order.subarray(sample * each, (sample + 1) * each),
      (v) => [v, hosts[v]] as const,
    );
    const report = (share: number): void => onProgress?.({ stage: STAGE, fraction: (sample + share) / 2 });
    return byEdge(graph, routing.route(sources, report));
  });
  const share = each / order.length;
  return {
    ratio: (crossChecked(first, second, share) + crossChecked(second, first, share)) / 2,
    busiest: busiestOf(
      graph,
      first.map((load, edge) => load + second[edge]),
      routing.error,
    ).busiest,
    sum: (total(first) + total(second)) / share / 4,
    sources: 2 * each,
  };
}

/** The load of a connected graph without loops under uniform traffic between hosts. Past `budget` steps it is estimated. */
export function measureLoad(
  graph: Graph,
  budget: number,
  rng: Rng,
  onProgress?: OnProgress,
  hosts: Int32Array = new Int32Array(graph.vertices).fill(1),
): Load {
  const orbits = rotationOrbits(graph, hosts);
  const precise = preciseRouting(graph, hosts);
  const routing =
    orbits.sources.size * precise.steps <= PRECISE_SHARE * budget ? precise : quickRouting(graph, hosts);
  const affordable = Math.max(MIN_SOURCES, Math.floor(budget / routing.steps));
  if (orbits.sources.size > affordable)
    return estimatedLoad(graph, hosts, routing, affordable >> 1, rng, onProgress);
  const loads = betweenness(graph, orbits, routing, onProgress);
  const { busiest, most } = busiestOf(graph, loads, routing.error);
  const sum = Math.round(total(loads));
  const ratio = (most * graph.edges) / sum;
  // A lower bound on the bisection divides by `most`, so rounding must not lessen it.
  const roundedUp = routing.steps < precise.steps ? most * (1 + routing.error) : most;
  return { ratio: ratio < 1 + 2 * routing.error ? 1 : ratio, busiest, sum, most: roundedUp };
}
