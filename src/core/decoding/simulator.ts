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

/** Sets the log-likelihood ratio that was received for a bit. */
type Write = (bit: number, llr: number) => void;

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

  /** Consecutive frames of one level. `alter` may change what was received of each. */
  run(level: number, first: number, frames: number, alter?: (key: Key, write: Write) => void): Batch {
    const point = this.#tune(level);
    const failed: Omit<Failure, 'iterations'>[] = [];
    const spent = this.#decode(
      frames,
      (lane, index) => {
        const key = frameKey(point, first + index);
        this.#lanes.receive(lane, key);
        alter?.(key, this.#writer(lane));
      },
      (lane, index, undetected) => {
        const frame = first + index;
        const key = frameKey(point, frame);
        const { stuck, ties } = this.#leftOver(lane);
        // A tie is wrong half the time: calling it 0 would favour the word that was sent.
        const wrongBits = stuck.length - ties.filter((bit) => !isTieWrong(key, bit)).length;
        // A lucky guess at an erased bit recovers nothing.
        if (wrongBits === 0 && this.settings.channel !== 'bec') return;
        const size = trapSize(this.code.graph, stuck);
        failed.push({ frame, undetected, wrongBits, size });
      },
    );
    return batchOf(first, spent, failed);
  }

  /** Decodes frames with no noise: some bits have one log-likelihood ratio, and all the others `background`. */
  impulses(background: number, frames: readonly { bits: readonly number[]; llr: number }[]) {
    const { received, count } = this.#lanes;
    const { length, graph } = this.code;
    const usual = this.#arithmetic.fromLlr(background);
    const stuck = new Array<number[] | undefined>(frames.length);
    const spent = this.#decode(
      frames.length,
      (lane, index) => {
        const write = this.#writer(lane);
        for (let at = lane; at < length * count; at += count) received[at] = usual;
        for (const bit of graph.punctured ?? []) received[bit * count + lane] = this.#arithmetic.neutral;
        for (const bit of frames[index].bits) write(bit, frames[index].llr);
      },
      (lane, index) => {
        stuck[index] = this.#leftOver(lane).stuck;
      },
    );
    return { stuck, iterations: spent.reduce((a, b) => a + b, 0) };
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

  #writer(lane: number): Write {
    const { received, count } = this.#lanes;
    return (bit, llr) => {
      received[bit * count + lane] = this.#arithmetic.fromLlr(llr);
    };
  }

  /**
   * Gives each frame's iterations. `onFailure` hears of those that do not end on the zero word.
   * A lane takes the next frame as soon as its own ends, so a slow frame holds up no other.
   */
  #decode(
    frames: number,
    load: (lane: number, index: number) => void,
    onFailure: (lane: number, index: number, undetected: boolean) => void,
  ): Uint16Array {
    const lanes = this.#lanes;
    const most = this.settings.iterations;
    const spent = new Uint16Array(frames);
    const held = new Int32Array(lanes.count);
    let next = 0;
    let busy = 0;
    while (next < frames || busy) {
      let fresh = 0;
      for (let lane = 0; lane < lanes.count && next < frames; lane++) {
        if (busy & (1 << lane)) continue;
        load(lane, next);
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
        if (undetected || !(found & own)) onFailure(lane, held[lane], undetected);
      }
    }
    return spent;
  }

  /** The bits that do not say 0, and those of them that say nothing. */
  #leftOver(lane: number): { stuck: number[]; ties: number[] } {
    const { count } = this.#lanes;
    const totals = this.#lanes.totals();
    const [stuck, ties]: number[][] = [[], []];
    for (let bit = 0; bit < this.code.length; bit++) {
      const llr = this.#arithmetic.toLlr(totals[bit * count + lane]);
      if (llr <= 0) stuck.push(bit);
      if (llr === 0) ties.push(bit);
    }
    return { stuck, ties };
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
