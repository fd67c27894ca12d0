import type { Graph } from '../graph/graph.ts';
import { inducedGraph } from '../graph/induced.ts';
import { breadthFirst } from '../graph/search.ts';
import { type Adjacency, BLOCK } from './rows.ts';

/** How to find all distances. It is plain data, so that threads can share the blocks. */
export interface DistancePlan {
  /** The graph, perhaps renumbered. */
  readonly graph: Adjacency;
  /** `sweep` is only for a connected graph. */
  readonly search: 'sweep' | 'band' | 'plain';
  /** An estimate for one thread. */
  readonly seconds: number;
}

/** A random cubic graph has about log₂ n + 3 layers. With many more, most rows do not change in any one layer. */
const fewLayers = (vertices: number): number => 1.5 * Math.log2(vertices) + 2;
/** Seconds to visit an edge from one end, or a vertex: for one source, and for a row of them in either way. */
const PLAIN_STEP = 1.5e-9;
const SWEEP_STEP = 1e-9;
const BAND_STEP = 4e-9;
/** A sweep slows down as its rows outgrow the caches. */
const cachePenalty = (vertices: number): number => 1 + Math.min(vertices / 100_000, 3);

/** In search order the rows along tree edges are read in sequence. That matters in a sparse graph too large for the cache. */
const paysToRenumber = ({ vertices, edges }: Graph): boolean => vertices > 8000 && edges < 8 * vertices;

/** Orders the vertices so that each block is a ball, or a few. A row then changes in few layers. */
function orderByBalls({ vertices, offsets, targets }: Graph, seeds: Int32Array): Int32Array {
  const order = new Int32Array(vertices);
  const taken = new Uint8Array(vertices);
  let size = 0;
  const grow = (seed: number): void => {
    if (taken[seed] === 1) return;
    const full = size - (size % BLOCK) + BLOCK;
    taken[seed] = 1;
    order[size++] = seed;
    for (let head = size - 1; head < size; head++) {
      for (let arc = offsets[order[head]]; arc < offsets[order[head] + 1] && size < full; arc++) {
        if (taken[targets[arc]] === 1) continue;
        taken[targets[arc]] = 1;
        order[size++] = targets[arc];
      }
    }
  };
  seeds.forEach(grow);
  for (let v = 0; v < vertices; v++) grow(v);
  return order;
}

/** A vertex's row changes once for each different distance to the block: the mean of that over the blocks. */
function changesPerRow(order: Int32Array, distance: Int32Array): number {
  const lastBlock = new Int32Array(order.length + 1).fill(-1);
  let changes = 0;
  order.forEach((v, position) => {
    const block = Math.floor(position / BLOCK);
    if (lastBlock[distance[v] + 1] !== block) changes++;
    lastBlock[distance[v] + 1] = block;
  });
  return changes / Math.ceil(order.length / BLOCK);
}

/** Probes the graph with one search, and chooses the cheapest way. */
export function planDistances(graph: Graph): DistancePlan {
  const steps = graph.targets.length + 2 * graph.vertices;
  const plain = graph.vertices * steps * PLAIN_STEP;
  // A bit's position in the table must fit 31 bits.
  if (graph.vertices === 0 || graph.vertices * BLOCK >= 2 ** 31)
    return { graph, search: 'plain', seconds: plain };
  const blocks = Math.ceil(graph.vertices / BLOCK);
  const probe = breadthFirst(graph, 0);
  if (probe.levels.length <= fewLayers(graph.vertices) && probe.order.length === graph.vertices) {
    return {
      graph: paysToRenumber(graph) ? inducedGraph(graph, probe.order) : graph,
      search: 'sweep',
      seconds: blocks * probe.levels.length * steps * SWEEP_STEP * cachePenalty(graph.vertices),
    };
  }
  const order = orderByBalls(graph, probe.order);
  const band = blocks * changesPerRow(order, probe.distance) * steps * BAND_STEP;
  return {
    graph: inducedGraph(graph, order),
    search: band < plain ? 'band' : 'plain',
    seconds: Math.min(band, plain),
  };
}
