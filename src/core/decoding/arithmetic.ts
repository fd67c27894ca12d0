import type { Code } from './code.ts';

export type Values = Float32Array | Int16Array;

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
