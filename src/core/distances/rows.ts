import type { Graph } from '../graph/graph.ts';
import { kernel } from '../wasm/distances.generated.ts';
import { instantiate, MemoryPlan } from '../wasm/instantiate.ts';

/** Sources searched at once. A vertex's row has a bit for each, and fills one cache line. */
export const BLOCK_BITS = 9;
export const BLOCK = 1 << BLOCK_BITS;
export const ROW_WORDS = BLOCK / 32;

export type Adjacency = Pick<Graph, 'vertices' | 'offsets' | 'targets'>;

/** Setting one bit costs about as much as merging this many rows. */
const ROWS_PER_BIT = 3;

export const queueLength = ({ vertices, targets }: Adjacency): number =>
  BLOCK + Math.floor((targets.length + 2 * vertices) / ROWS_PER_BIT);

/** To merge a vertex is to set its row in `to` to the OR of its own and its neighbours' rows in `from`. */
export interface Rows {
  readonly tables: readonly [Int32Array, Int32Array];
  readonly list: Int32Array;
  readonly gains: Int32Array;
  /** Positions of bits in a table: vertex · BLOCK + source. */
  readonly queue: Int32Array;
  /** Passes the queue's bits head … tail − 1 on to the neighbours, queues the new ones, and gives the new tail. */
  push(table: Int32Array, head: number, tail: number): number;
  /** How many of the queue's bits head … tail − 1 are in the row of this vertex or a later one. */
  countFrom(head: number, tail: number, vertex: number): number;
  /** Merges the vertices low … high − 1. `nearlyFull` is a hint that most rows will fill early. */
  sweep(from: Int32Array, to: Int32Array, low: number, high: number, nearlyFull: boolean): void;
  /** The zero bits in the rows low … high − 1. */
  unreached(table: Int32Array, low: number, high: number): number;
  /** Puts in `list` those of the vertices low … high − 1 whose rows have a zero, and gives their number. */
  unfinished(table: Int32Array, low: number, high: number): number;
  /** Merges the first `size` vertices of `list`, and puts in `gains` how many bits each gained. */
  pull(from: Int32Array, to: Int32Array, size: number): void;
}

type Exports = Record<
  'push' | 'countFrom' | 'sweep' | 'unreached' | 'unfinished' | 'pull',
  (...values: (number | boolean)[]) => number
>;

/** Faster than `set`, which converts each element by a general routine. */
function copyNarrow(from: Int32Array, to: Uint16Array): void {
  for (let at = 0; at < from.length; at++) to[at] = from[at];
}

/** Null where WebAssembly SIMD is not to be had. `load` puts a spanning subgraph in the graph's place. */
export function simdRows(graph: Adjacency): (Rows & { load(part: Adjacency): void }) | null {
  const { vertices } = graph;
  const plan = new MemoryPlan();
  const cells = ROW_WORDS * vertices;
  const lengths = [cells, cells, vertices + 1, vertices, vertices, queueLength(graph)];
  const starts = lengths.map((length) => plan.take(4 * length));
  const targets = plan.take(4 * graph.targets.length);
  const instance = instantiate<Exports>(kernel, plan.bytes);
  if (!instance) return null;
  const { exports, buffer } = instance;
  const [first, second, offsets, list, gains, queue] = lengths.map(
    (length, i) => new Int32Array(buffer, starts[i], length),
  );
  const tables = [first, second] as const;
  // Narrow targets leave more of the cache to the rows.
  const narrow = vertices <= 2 ** 16;
  const load = (part: Adjacency): void => {
    offsets.set(part.offsets);
    if (narrow) copyNarrow(part.targets, new Uint16Array(buffer, targets));
    else new Int32Array(buffer, targets).set(part.targets);
  };
  load(graph);
  const layout = [offsets.byteOffset, targets, narrow];
  return {
    load,
    tables,
    list,
    gains,
    queue,
    push: (table, ...range) => exports.push(...layout, table.byteOffset, queue.byteOffset, ...range),
    countFrom: (...range) => exports.countFrom(queue.byteOffset, ...range),
    unfinished: (table, ...range) => exports.unfinished(table.byteOffset, ...range, list.byteOffset),
    sweep: (from, to, ...range) => exports.sweep(...layout, from.byteOffset, to.byteOffset, ...range),
    unreached: (table, low, high) => exports.unreached(table.byteOffset, low, high),
    pull: (from, to, size) =>
      exports.pull(...layout, from.byteOffset, to.byteOffset, list.byteOffset, size, gains.byteOffset),
  };
}
