// Scaled min-sum on log-likelihood ratios, in 16-bit integers with four fraction bits.

import { type Code, largestDegree } from './code.ts';
import type { Arithmetic, Beliefs } from './lanes.ts';

const UNIT = 16;
const MAX_RECEIVED = 2047;
const MAX_TOTAL = 32_767;
/** Messages leave room for this many in a total. More would make them weaker than a received value. */
const MAX_SUMMANDS = 8;

export interface MinSum extends Arithmetic {
  /** The factor, in units of 2^−15. */
  readonly scale: number;
  /** No message is larger. */
  readonly cap: number;
  /** Whether a bit has so many checks that its total must be clamped, to 2^15 − 1 − cap. */
  readonly clamps: boolean;
}

export function minSum(code: Code, factor: number): MinSum {
  const scale = Math.min(Math.round(factor * 2 ** 15), MAX_TOTAL);
  const summands = Math.max(2, largestDegree(code.graph, 0, code.length));
  const cap = Math.floor((MAX_TOTAL - MAX_RECEIVED) / Math.min(summands, MAX_SUMMANDS));
  const clamps = summands > MAX_SUMMANDS;
  const limit = clamps ? MAX_TOTAL - cap : MAX_TOTAL;

  function iteration({ graph, length }: Code, layered: boolean, { received, totals }: Beliefs) {
    const { vertices, edges, offsets, targets } = graph;
    const messages = new Int16Array(edges);
    const before = layered ? totals : new Int16Array(length);
    return (isFresh: boolean): void => {
      if (isFresh) messages.fill(0);
      if (!layered) {
        before.set(isFresh ? received : totals);
        totals.set(received);
      }
      for (let check = length; check < vertices; check++) {
        let least = cap;
        let second = cap;
        let signs = 0;
        for (let arc = offsets[check]; arc < offsets[check + 1]; arc++) {
          const told = before[targets[arc]] - messages[arc - edges];
          messages[arc - edges] = told;
          signs ^= told;
          second = Math.min(second, Math.max(least, Math.abs(told)));
          least = Math.min(least, Math.abs(told));
        }
        for (let arc = offsets[check]; arc < offsets[check + 1]; arc++) {
          const bit = targets[arc];
          const told = messages[arc - edges];
          const size = ((Math.abs(told) === least ? second : least) * scale + 2 ** 14) >> 15;
          const answer = (signs ^ told) < 0 ? -size : size;
          totals[bit] = Math.min(Math.max((layered ? told : totals[bit]) + answer, -limit), limit);
          // A layered total must stay the sum of its messages, so an edge keeps only what was added.
          messages[arc - edges] = layered ? totals[bit] - told : answer;
        }
      }
    };
  }

  return {
    Values: Int16Array,
    neutral: 0,
    fromLlr: (llr) => Math.sign(llr) * Math.min(Math.round(Math.abs(llr) * UNIT), MAX_RECEIVED),
    toLlr: (value) => value / UNIT,
    iteration,
    scale,
    cap,
    clamps,
  };
}
