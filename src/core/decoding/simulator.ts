// Monte Carlo error rates. noise.ts and channel.ts make the received values. sumProduct.ts and minSum.ts are
// the decoders, which lanes.ts runs in TypeScript and simdLanes.ts in the kernel. tally.ts counts the errors,
// with intervals from interval.ts. levelGrid.ts picks the levels of noise, and watch.ts follows one frame.

import { type Graph, neighbours } from '../graph/graph.ts';
import { channelTable } from './channel.ts';
import type { Code } from './code.ts';
import { type Arithmetic, type Lanes, plainLanes } from './lanes.ts';
import { minSum } from './minSum.ts';
import { frameKey, isTieWrong, type Key, pointKey } from './noise.ts';
import type { Settings } from './settings.ts';
import { simdLanes } from './simdLanes.ts';
import { sumProduct } from './sumProduct.ts';

/** A set no larger makes a readable drawing. */
export const SMALL_TRAP = 32;
const MAX_MEASURED = 64;

/**
 * Ranks what failed frames were left with: a + 2b for a bits of which b checks have only one. A set with
 * fewer edges than nodes has no cycle to hold it, and was most likely on its way out, so it comes last.
 */
export function trapSize(graph: Graph, bits: readonly number[]): number {
  if (bits.length > MAX_MEASURED) return graph.edges + bits.length;
  const met = new Map<number, number>();
  let edges = 0;
  for (const bit of bits) {
    for (const check of neighbours(graph, bit)) {
      met.set(check, (met.get(check) ?? 0) + 1);
      edges++;
    }
  }
  const lone = [...met.values()].filter((times) => times === 1).length;
  const isLoose = lone > 0 && edges < bits.length + met.size;
  return bits.length + 2 * lone + (isLoose ? 3 * graph.edges : 0);
}

interface Failure {
  readonly frame: number;
  readonly wrongBits: number;
  /** Of the set that the decoder was left with, as `trapSize` measures it. */
  readonly size: number;
  /** Whether the decoder ended on another codeword. */
  readonly undetected: boolean;
  /** The iterations of its batch's frames, up to and with this one. */
  readonly iterations: number;
}

/** What became of some consecutive frames. */
export interface Batch {
  readonly first: number;
  readonly frames: number;
  readonly iterations: number;
  /** In the order of their frames. */
  readonly failures: readonly Failure[];
}

/** Sends the zero word through a channel and decodes it. The decoders are symmetric, so it stands for any word. */
export class Simulator {
  readonly #arithmetic: Arithmetic;
  readonly #lanes: Lanes;
  #level?: number;

  constructor(
    private readonly code: Code,
    private readonly settings: Settings,
    useKernel = true,
  ) {
    const { channel, decoder, factor, schedule } = settings;
    // On erasures both decoders do the same, which unscaled min-sum does without rounding.
    if (channel === 'bec') this.#arithmetic = minSum(code, 1);
    else this.#arithmetic = decoder === 'spa' ? sumProduct : minSum(code, factor);
    const parts = [code, this.#arithmetic, schedule === 'layered'] as const;
    this.#lanes = (useKernel ? simdLanes(...parts) : null) ?? plainLanes(...parts);
  }

  /** A lane takes the next frame as soon as its own ends, so a slow frame holds up no other. */
  run(level: number, first: number, frames: number): Batch {
    const point = this.#tune(level);
    const lanes = this.#lanes;
    const most = this.settings.iterations;
    const spent = new Uint16Array(frames);
    const held = new Int32Array(lanes.count);
    const failed: Omit<Failure, 'iterations'>[] = [];
    let next = 0;
    let busy = 0;
    while (next < frames || busy) {
      let fresh = 0;
      for (let lane = 0; lane < lanes.count && next < frames; lane++) {
        if (busy & (1 << lane)) continue;
        lanes.receive(lane, frameKey(point, first + next));
        held[lane] = next++;
        fresh |= 1 << lane;
      }
      busy |= fresh;
      lanes.iterate(fresh);
      const found = lanes.codewords(busy);
      for (let lane = 0; lane < lanes.count; lane++) {
        const own = 1 << lane;
        if (!(busy & own) || (++spent[held[lane]] < most && !(found & own))) continue;
        busy ^= own;
        const undetected = (found & (own << 8)) !== 0;
        if (found & own && !undetected) continue;
        const frame = first + held[lane];
        const left = this.#leftOver(lane, frameKey(point, frame));
        // A lucky guess at an erased bit recovers nothing.
        if (left.wrongBits > 0 || this.settings.channel === 'bec')
          failed.push({ frame, undetected, ...left });
      }
    }
    return batchOf(first, spent, failed);
  }

  /** One frame's log-likelihood ratios, as received and then after each iteration. */
  *replay(level: number, frame: number): Generator<Float32Array> {
    const lanes = this.#lanes;
    const llrs = (values: ArrayLike<number>): Float32Array =>
      new Float32Array(this.code.length).map((_, bit) => this.#arithmetic.toLlr(values[bit * lanes.count]));
    lanes.receive(0, frameKey(this.#tune(level), frame));
    yield llrs(lanes.received);
    for (let done = 0; done < this.settings.iterations; done++) {
      lanes.iterate(done === 0 ? 1 : 0);
      yield llrs(lanes.totals());
      if (lanes.codewords(1)) return;
    }
  }

  #tune(level: number): Key {
    if (level !== this.#level) {
      const llrs = channelTable(this.settings.channel, level, this.code.rate);
      for (let i = 0; i < llrs.length; i++) this.#lanes.table[i] = this.#arithmetic.fromLlr(llrs[i]);
      this.#level = level;
    }
    return pointKey(this.settings.seed, level);
  }

  /** A tie is wrong half the time: calling it 0 would favour the word that was sent. */
  #leftOver(lane: number, key: Key): Pick<Failure, 'wrongBits' | 'size'> {
    const { count } = this.#lanes;
    const totals = this.#lanes.totals();
    const stuck: number[] = [];
    let wrongBits = 0;
    for (let bit = 0; bit < this.code.length; bit++) {
      const llr = this.#arithmetic.toLlr(totals[bit * count + lane]);
      if (llr <= 0) stuck.push(bit);
      if (llr < 0 || (llr === 0 && isTieWrong(key, bit))) wrongBits++;
    }
    return { wrongBits, size: trapSize(this.code.graph, stuck) };
  }
}

function batchOf(first: number, spent: Uint16Array, failed: Omit<Failure, 'iterations'>[]): Batch {
  let iterations = 0;
  let summed = 0;
  const sumTo = (end: number): number => {
    while (summed < end) iterations += spent[summed++];
    return iterations;
  };
  const failures = failed
    .sort((a, b) => a.frame - b.frame)
    .map((failure) => ({ ...failure, iterations: sumTo(failure.frame - first + 1) }));
  return { first, frames: spent.length, iterations: sumTo(spent.length), failures };
}
