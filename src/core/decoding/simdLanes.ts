import { kernel } from '../wasm/decode.generated.ts';
import { instantiate, MemoryPlan } from '../wasm/instantiate.ts';
import { type Code, largestDegree } from './code.ts';
import type { Arithmetic, Lanes } from './lanes.ts';
import type { MinSum } from './minSum.ts';
import { refined, SPLIT_CELLS, TABLE_SIZE } from './noise.ts';

const VECTOR = 16;
/** The checks go in blocks of about this many edges. Tuned at lengths 576 and 500,000. */
const BLOCK_EDGES = 256;
/** More totals than this outgrow a core's own cache, and are prefetched. */
const MAX_CACHED_BYTES = 768_000;
/** Flooding sum-product's bits go in tiles, whose messages fit that cache. */
const TILE_BITS = 4096;

type Exports = Record<
  | `${'flood' | 'layer'}${'SumProduct' | 'MinSum'}`
  | `${'receive' | 'codewordsOf'}${'Ratios' | 'Logs'}`
  | 'storeRatios'
  | 'answerBits',
  (...numbers: number[]) => number
>;

/** The address of each of the kernel's arrays. It works on eight bits at a time. */
function layOut({ graph, length }: Code, layered: boolean, isMinSum: boolean) {
  const perBit = VECTOR * (length + 7);
  const stride = isMinSum ? VECTOR : 2 * VECTOR;
  const plan = new MemoryPlan();
  // The kernel finds its first array at address 0.
  plan.take(stride * (length + 7));
  return {
    stride,
    /** Min-sum's totals of the iteration before, or sum-product's as plain floats. */
    spare: layered && isMinSum ? 0 : plan.take(perBit),
    channel: layered && isMinSum ? 0 : plan.take(perBit),
    messages: plan.take(VECTOR * graph.edges),
    scratch: plan.take(3 * VECTOR * (BLOCK_EDGES + 2 + largestDegree(graph, length, graph.vertices))),
    bits: plan.take(4 * (graph.edges + 7)),
    slots: plan.take(isMinSum ? 0 : 4 * (graph.edges + 7)),
    bitSlots: plan.take(isMinSum ? 0 : 4 * graph.edges),
    ends: plan.take(4 * (graph.vertices - length + 1)) + 4,
    blocks: plan.take(4 * (graph.vertices - length + 1)),
    rows: plan.take(4 * (length + 1)),
    targets: plan.take(4 * graph.edges),
    draws: plan.take(2 * length + VECTOR),
    splits: plan.take(length / 2 + VECTOR),
    table: plan.take(4 * TABLE_SIZE),
    /** Where a prefetch leaves what it read, or 0 for none. */
    sink: stride * length > MAX_CACHED_BYTES ? plan.take(4) : 0,
    bytes: plan.bytes,
  };
}

type Addresses = ReturnType<typeof layOut>;

/** Copies the graph in, without its empty checks. Gives the number of the others. */
function writeGraph({ graph, length }: Code, at: Addresses, words: Int32Array): number {
  const { vertices, edges, offsets, targets } = graph;
  const numbers = new Int32Array(vertices - length);
  let checks = 0;
  words[at.ends / 4 - 1] = at.bits;
  for (let check = length; check < vertices; check++) {
    if (offsets[check + 1] === offsets[check]) continue;
    numbers[check - length] = checks;
    words[at.ends / 4 + checks++] = at.bits + 4 * (offsets[check + 1] - edges);
  }
  words.set(offsets.subarray(0, length + 1), at.rows / 4);
  for (let edge = 0; edge < edges; edge++) {
    words[at.bits / 4 + edge] = at.stride * targets[edges + edge];
    words[at.targets / 4 + edge] = numbers[targets[edge] - length];
  }
  return checks;
}

/**
 * Places sum-product's messages. Those of a tile of bits stand together, check by check. So the checks read a few
 * runs, each in order, and the bits of a tile read what fits in the cache.
 */
function writeSlots({ graph, length }: Code, at: Addresses, words: Int32Array, tileBits: number): void {
  const { edges, offsets, targets } = graph;
  const nextOfBit = offsets.slice(0, length);
  const nextOfTile = new Int32Array(Math.ceil(length / tileBits)).map((_, tile) => offsets[tile * tileBits]);
  for (let edge = 0; edge < edges; edge++) {
    const bit = targets[edges + edge];
    const slot = at.messages + VECTOR * nextOfTile[Math.floor(bit / tileBits)]++;
    words[at.slots / 4 + edge] = slot;
    words[at.bitSlots / 4 + nextOfBit[bit]++] = slot;
  }
}

/** Groups the checks into blocks. In layered sum-product, no two checks of a block may share a bit. */
function writeBlocks(
  { length }: Code,
  at: Addresses,
  words: Int32Array,
  checks: number,
  disjoint: boolean,
): void {
  const lastSeenAt = new Int32Array(length);
  let block = at.blocks / 4;
  let first = at.bits / 4;
  for (let check = at.ends / 4; check < at.ends / 4 + checks; check++) {
    const [start, end] = [words[check - 1] / 4, words[check] / 4];
    let meets = false;
    for (let edge = start; edge < end && disjoint; edge++) {
      meets ||= lastSeenAt[words[edge] / at.stride] >= first;
      lastSeenAt[words[edge] / at.stride] = edge;
    }
    if (meets || start - first >= BLOCK_EDGES) [block, first] = [block + 1, start];
    words[block] = 4 * (check + 1);
  }
}

/** The lanes of kernels/decode.ts, or null where it cannot run. */
export function simdLanes(code: Code, arithmetic: Arithmetic | MinSum, layered: boolean): Lanes | null {
  const isMinSum = 'cap' in arithmetic;
  const at = layOut(code, layered, isMinSum);
  const instance = instantiate<Exports>(kernel, at.bytes);
  if (!instance) return null;
  const { exports, buffer } = instance;
  const { length, graph } = code;
  const { Values, neutral } = arithmetic;
  const { spare, channel, messages, scratch, bits, ends, blocks, rows, targets, sink } = at;
  const size = Values.BYTES_PER_ELEMENT;
  const count = VECTOR / size;
  const checks = writeGraph(code, at, new Int32Array(buffer));
  writeBlocks(code, at, new Int32Array(buffer), checks, layered && !isMinSum);
  const tile = layered ? length : TILE_BITS;
  if (!isMinSum) writeSlots(code, at, new Int32Array(buffer), tile);
  // Lanes without a frame are computed too, and must hold no NaN.
  new Values(buffer, 0, scratch / size).fill(neutral);

  const table = new Values(buffer, at.table, TABLE_SIZE);
  const received = new Values(buffer, channel, length * count);
  const totals = new Values(buffer, isMinSum ? 0 : spare, length * count);
  const draws = new Uint16Array(buffer, at.draws, length);
  const splits = new Int32Array(buffer, at.splits, Math.ceil(length / 8));
  const punctured = Int32Array.from(graph.punctured ?? []);
  const numbers = isMinSum ? 'Logs' : 'Ratios';
  const receive = exports[`receive${numbers}`];
  const codewords = exports[`codewordsOf${numbers}`];
  const sweep = exports[`${layered ? 'layer' : 'flood'}${isMinSum ? 'MinSum' : 'SumProduct'}`];
  const { scale = 0, cap = 0, clamps = false } = isMinSum ? arithmetic : {};
  const sweepChecks = isMinSum
    ? (fresh: number) =>
        sweep(bits, ends, blocks, messages, fresh, channel, length, spare, scale, cap, +clamps, sink)
    : (fresh: number) => sweep(bits, ends, blocks, at.slots, fresh, channel, length, scratch, sink);
  return {
    count,
    table,
    received,
    totals() {
      if (!isMinSum) exports.storeRatios(spare, length);
      return totals;
    },
    receive(lane, key) {
      const to = channel + lane * size;
      const listed = receive(to, at.table, at.draws, at.splits, length, key.first, key.second);
      for (let i = 0; i < listed; i++) {
        for (let bit = splits[i]; bit < Math.min(splits[i] + 8, length); bit++) {
          if (draws[bit] < SPLIT_CELLS) received[bit * count + lane] = table[refined(key, bit, draws[bit])];
        }
      }
      for (let i = 0; i < punctured.length; i++) received[punctured[i] * count + lane] = neutral;
    },
    iterate(fresh) {
      sweepChecks(fresh);
      if (isMinSum || layered) return;
      for (let bit = 0; bit < length; bit += tile)
        exports.answerBits(bit, Math.min(bit + tile, length), channel, rows, at.bitSlots, messages, sink);
    },
    codewords: (lanes) => codewords(lanes, length, rows, targets, ends),
  };
}
