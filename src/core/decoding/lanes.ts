import type { Code } from './code.ts';
import { drawn, type Key, TABLE_SIZE } from './noise.ts';

type Values = Float32Array | Int16Array;

/** What the channel said of each bit, and what the decoder makes of it. A layered decoder has one array for both. */
export interface Beliefs {
  readonly received: Values;
  readonly totals: Values;
}

/** A decoder's numbers, and its rule for a check. */
export interface Arithmetic {
  readonly Values: Float32ArrayConstructor | Int16ArrayConstructor;
  /** The value that says nothing about a bit. */
  readonly neutral: number;
  fromLlr(llr: number): number;
  /** Positive for 0, negative for 1, and exactly 0 for a tie. */
  toLlr(value: number): number;
  /** Gives a function that runs one iteration, in TypeScript. */
  iteration(code: Code, layered: boolean, beliefs: Beliefs): (isFresh: boolean) => void;
}

/** Frames that are decoded side by side. A set of lanes is a number with a bit for each. */
export interface Lanes {
  readonly count: number;
  /** The channel's values, for the caller to fill. */
  readonly table: Values;
  /**
   * What the channel said of bit v in lane l is at v · count + l, until a layered iteration changes it.
   * A caller with noise of its own writes it here, in place of `receive`.
   */
  readonly received: Values;
  /** In the same order, once the frame has had an iteration. */
  totals(): Values;
  /** Puts a new frame in a lane. */
  receive(lane: number, key: Key): void;
  /** One iteration in every lane. `fresh` are those with a new frame. */
  iterate(fresh: number): void;
  /** Those of `lanes` that hold a codeword with no tie, and 8 bits higher those where it is not zero. */
  codewords(lanes: number): number;
}

/** One lane, in TypeScript. It agrees with the kernel to the last bit. */
export function plainLanes(code: Code, arithmetic: Arithmetic, layered: boolean): Lanes {
  const { graph, length } = code;
  const { vertices, offsets, targets, punctured = [] } = graph;
  const { Values, neutral, toLlr } = arithmetic;
  const table = new Values(TABLE_SIZE);
  const totals = new Values(length);
  const received = layered ? totals : new Values(length);
  const iterate = arithmetic.iteration(code, layered, { received, totals });
  const word = new Uint8Array(length);
  return {
    count: 1,
    table,
    received,
    totals: () => totals,
    receive(_lane, key) {
      for (let bit = 0; bit < length; bit++) received[bit] = table[drawn(key, bit)];
      for (const bit of punctured) received[bit] = neutral;
    },
    iterate: (fresh) => iterate(fresh !== 0),
    codewords() {
      for (let bit = 0; bit < length; bit++) {
        const llr = toLlr(totals[bit]);
        if (llr === 0) return 0;
        word[bit] = llr < 0 ? 1 : 0;
      }
      for (let check = length; check < vertices; check++) {
        let parity = 0;
        for (let arc = offsets[check]; arc < offsets[check + 1]; arc++) parity ^= word[targets[arc]];
        if (parity) return 0;
      }
      return word.includes(1) ? 0x101 : 1;
    },
  };
}
