// What `Brandes` does, for 16 sources at a time and in single precision. It pays where the layers are few.
import { degreeRange, type Graph, neighbours } from '../graph/graph.ts';
import { kernel } from '../wasm/flows.generated.ts';
import { instantiate, MemoryPlan } from '../wasm/instantiate.ts';
import type { Sender } from './brandes.ts';

export const BATCH = 16;
/** The tables take over a kilobyte a vertex. */
const MAX_VERTICES = 200_000;
/** Leaves room in single precision for a count of paths and for its inverse. */
const MAX_PATHS = 1e30;
/** In steps: to pass a row along an arc and back, to make an entry, and to look at a vertex for one. */
const ARC_COST = 0.4;
const ENTRY_COST = 2;
const SCAN_COST = 0.1;

type Exports = Record<'gather' | 'pairs' | 'spread' | 'collect', (...values: (number | boolean)[]) => number>;

/** No two vertices are farther apart than their distances to a third add up to. */
const farthest = (levels: readonly number[]): number => 2 * (levels.length - 1);

/** About what each source of a batch costs, from the sizes of the layers around one vertex. Infinite if it cannot run. */
export function batchSteps(graph: Graph, levels: readonly number[]): number {
  const { vertices, targets } = graph;
  if (vertices > MAX_VERTICES || degreeRange(graph).maxDegree ** farthest(levels) > MAX_PATHS)
    return Infinity;
  return levels.reduce((steps, size, depth) => {
    const arcs = depth + 1 < levels.length ? targets.length / vertices : 0;
    const entries = Math.min(vertices, BATCH * size);
    return steps + (entries * (ENTRY_COST + ARC_COST * arcs) + SCAN_COST * vertices) / BATCH;
  }, 0);
}

/**
 * Bounds the relative error of a load. No term is negative, so each rounding adds at most 2⁻²⁴. A layer has about
 * as many as the degree in a count of paths, which enters twice, and again on the way back.
 */
export const batchError = (graph: Graph, levels: readonly number[]): number =>
  (3 * farthest(levels) * (degreeRange(graph).maxDegree + 1) + 9) / 2 ** 24;

/** A link to a neighbour is a path of its own, and parallel links share it. */
function sendToNeighbours(
  graph: Graph,
  hosts: Int32Array,
  [source, amount]: Sender,
  loads: Float64Array,
): void {
  const row = neighbours(graph, source);
  for (let first = 0, end = 0; first < row.length; first = end) {
    while (row[end] === row[first]) end++;
    for (let i = first; i < end; i++)
      loads[graph.offsets[source] + i] += (amount * hosts[row[i]]) / (end - first);
  }
}

export interface BrandesBatch {
  /** The load on each arc so far. */
  readonly loads: Float64Array;
  /** Takes up to BATCH different sources. */
  send(senders: readonly Sender[]): void;
}

/** For a connected graph without loops whose `batchSteps` are finite. Null where WebAssembly SIMD is not to be had. */
export function brandesBatch(graph: Graph, hosts: Int32Array): BrandesBatch | null {
  const { vertices } = graph;
  const arcs = graph.targets.length;
  const mostEntries = BATCH * vertices + 1;
  const plan = new MemoryPlan();
  const [table, rows, own] = [vertices, mostEntries, 1].map((count) => plan.take(4 * BATCH * count));
  const [sums, entries] = [arcs, mostEntries].map((count) => plan.take(8 * count));
  const [marks, counts, offsets, targets] = [vertices, vertices, vertices + 1, arcs].map((count) =>
    plan.take(4 * count),
  );
  const instance = instantiate<Exports>(kernel, plan.bytes);
  if (!instance) return null;
  const { exports, buffer } = instance;
  new Float32Array(buffer, counts).set(hosts);
  new Int32Array(buffer, offsets).set(graph.offsets);
  new Int32Array(buffer, targets).set(graph.targets);
  const cells = new Float32Array(buffer, table, BATCH * vertices);
  const received = new Float32Array(buffer, own, BATCH);
  const touched = new Int32Array(buffer, marks, vertices);
  const loads = new Float64Array(buffer, sums, arcs);

  /** Counts the shortest paths. Layer k has the entries from the k-th number given to the next. */
  function search(senders: readonly Sender[]): number[] {
    cells.fill(0);
    touched.fill(0);
    for (const [lane, [source]] of senders.entries()) {
      cells[BATCH * source + lane] = 1;
      touched[source] = 1 << lane;
    }
    const starts = [0];
    for (let unreached = senders.length * vertices, start = 0; ; ) {
      const end = exports.gather(vertices, marks, table, entries, rows, start);
      starts.push(end);
      unreached -= exports.pairs(entries, start, end);
      if (unreached === 0 || end === start) return starts;
      exports.spread(offsets, targets, marks, table, entries, rows, start, end);
      start = end;
    }
  }

  function send(senders: readonly Sender[]): void {
    const starts = search(senders);
    cells.fill(0);
    for (let last = starts.length - 2, depth = last; depth > 0; depth--) {
      for (const [lane, [, amount]] of senders.entries())
        received[lane] = depth > 1 ? amount / (depth - 1) : 0;
      const layer = [entries, rows, starts[depth], starts[depth + 1]];
      exports.collect(offsets, targets, sums, table, ...layer, own, 2 * depth, depth === last, counts);
    }
    for (const sender of senders) sendToNeighbours(graph, hosts, sender, loads);
  }
  return { loads, send };
}
