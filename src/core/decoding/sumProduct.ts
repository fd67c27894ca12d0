// Sum-product on likelihood ratios r = P(1)/P(0), in 32-bit floats, with no exp or log.
//
// A bit multiplies ratios. Its product is a mantissa with an exponent of its own, so it never overflows.
// A check works on each bit's doubt u = 1 − |tanh(L/2)|, which is twice the chance that its sign is wrong.
// The sum of two bits has the doubt u + v(1 − u). A small doubt keeps all its digits in that, whereas tanh
// rounds to 1 at L = 17, and so makes an error floor. Only the exponent limits a message, at L = 83.

import type { Code } from './code.ts';
import type { Arithmetic, Beliefs } from './lanes.ts';

const { fround } = Math;
const HIGHEST = 2 ** 120;
const LOWEST = 2 ** -120;
/** Below the surest message, so that a check can overrule any received value. */
const MAX_RECEIVED_LLR = 70;
/** A total this near to 1 is a tie that rounding has blurred. */
const TIE = 2 ** -15;

const float = new Float32Array(1);
const word = new Int32Array(float.buffer);
/** Exact, which `**` need not be. */
const POWERS = Float64Array.from({ length: 511 }, (_, i) => Number(1n << BigInt(i)) / Number(1n << 255n));

function exponentOf(value: number): number {
  float[0] = value;
  return (word[0] >> 23) - 127;
}

const mantissaOf = (value: number): number => value * POWERS[255 - exponentOf(value)];

/** value · 2^exponent, within the range of a message. */
const scaled = (value: number, exponent: number): number =>
  Math.min(Math.max(value * POWERS[255 + Math.min(Math.max(exponent, -255), 255)], LOWEST), HIGHEST);

const doubtOfSum = (u: number, v: number): number => fround(u + fround(v * fround(1 - u)));

function iteration({ graph, length }: Code, layered: boolean, { received, totals }: Beliefs) {
  const { vertices, edges, offsets, targets } = graph;
  const messages = new Float32Array(edges);
  const [mantissas, exponents] = [new Float32Array(length), new Int32Array(length)];
  const mantissasBefore = layered ? mantissas : new Float32Array(length);
  const exponentsBefore = layered ? exponents : new Int32Array(length);
  const doubts: number[] = [];
  const prefixes: number[] = [];
  const signs: boolean[] = [];

  function startProducts(): void {
    for (let bit = 0; bit < length; bit++) {
      mantissas[bit] = mantissaOf(received[bit]);
      exponents[bit] = exponentOf(received[bit]);
    }
  }

  function setTotal(bit: number, mantissa: number): void {
    mantissas[bit] = mantissaOf(mantissa);
    exponents[bit] += exponentOf(mantissa);
  }

  function updateCheck(start: number, degree: number): void {
    let prefix = degree === 1 ? LOWEST : 0;
    let parity = false;
    for (let i = 0; i < degree; i++) {
      const bit = targets[start + i];
      // Twice P(0)/P(1), as the kernel has it.
      const told = scaled(
        fround(messages[start + i - edges] * fround(2 / mantissasBefore[bit])),
        -exponentsBefore[bit],
      );
      doubts[i] = fround((2 * Math.min(told, 2)) / fround(told + 2));
      if (layered) setTotal(bit, fround(mantissas[bit] / messages[start + i - edges]));
      prefixes[i] = prefix;
      signs[i] = told < 2;
      parity = parity !== signs[i];
      prefix = doubtOfSum(doubts[i], prefix);
    }
    for (let i = degree - 1, suffix = 0; i >= 0; i--) {
      const bit = targets[start + i];
      const odd = doubtOfSum(suffix, prefixes[i]);
      const even = fround(2 - odd);
      const ratio = fround(parity === signs[i] ? odd / even : even / odd);
      messages[start + i - edges] = ratio;
      setTotal(bit, fround(mantissas[bit] * ratio));
      suffix = doubtOfSum(doubts[i], suffix);
    }
  }

  return (isFresh: boolean): void => {
    if (isFresh) {
      messages.fill(1);
      startProducts();
    }
    if (!layered) {
      mantissasBefore.set(mantissas);
      exponentsBefore.set(exponents);
      startProducts();
    }
    for (let check = length; check < vertices; check++)
      updateCheck(offsets[check], offsets[check + 1] - offsets[check]);
    for (let bit = 0; bit < length; bit++) totals[bit] = scaled(mantissas[bit], exponents[bit]);
  };
}

export const sumProduct: Arithmetic = {
  Values: Float32Array,
  neutral: 1,
  fromLlr: (llr) => Math.exp(-Math.min(Math.max(llr, -MAX_RECEIVED_LLR), MAX_RECEIVED_LLR)),
  toLlr: (ratio) => (Math.abs(ratio - 1) <= TIE ? 0 : -Math.log(ratio)),
  iteration,
};
