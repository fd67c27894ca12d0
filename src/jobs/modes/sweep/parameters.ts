import { isPrime, primeBeyond } from '../../../core/arithmetic/primes.ts';
import { type Fix, GirthError, setTo } from '../../../core/errors.ts';
import { MAX_P, MAX_Q, MAX_Q_DIGITS } from '../../../core/ramanujan/limits.ts';
import { quote } from '../../../core/text.ts';
import { analysisParameters } from '../../analyses/parameters.ts';
import { choice, custom, flag, integer, type Parameters, type RequestOf } from '../../request/parameters.ts';

export const MAX_PRIMES = 8;
export const MAX_POINTS = 200;

const NUMBER = String.raw`\d+(?:e\d+)?|10\^\d+`;
const RANGE = new RegExp(String.raw`^(${NUMBER})(?:\s*(?:\.{2,3}|[…–-])\s*(${NUMBER}))?$`, 'i');

export interface Range {
  readonly from: bigint;
  readonly to: bigint;
}

/** Digits, 1e30 or 10^30. undefined above `MAX_Q`, so that no time goes into a runaway exponent. */
function readEnd(text: string): bigint | undefined {
  const [digits, exponent = '0'] = text.replace('10^', '1e').split(/e/i);
  if (digits.length + Number(exponent) > MAX_Q_DIGITS + 1) return undefined;
  const value = BigInt(digits) * 10n ** BigInt(exponent);
  return value <= MAX_Q ? value : undefined;
}

/** "3..500", with both ends included, or one number. */
export function readRange(text: string): Range {
  const [, first, last = first] = RANGE.exec(text.trim()) ?? [];
  if (first === undefined) {
    throw new GirthError(
      'bad-parameter',
      `q must be a range, not ${quote(text)}.`,
      'Write it as 3..500, or 3..1e30 for a wide one.',
      [setTo('q', '3..500')],
    );
  }
  const [from, to] = [readEnd(first), readEnd(last)];
  if (from === undefined || to === undefined) {
    throw new GirthError(
      'too-large',
      `q has at most ${MAX_Q_DIGITS} digits.`,
      `End the range at 1e${MAX_Q_DIGITS} or below.`,
      [setTo('q', `${from === undefined ? 3 : first}..1e${MAX_Q_DIGITS}`)],
    );
  }
  if (from <= to) return { from, to };
  throw new GirthError(
    'bad-parameter',
    `The range ${quote(text)} runs backward.`,
    'Put the smaller end first.',
    [setTo('q', `${last}..${first}`)],
  );
}

/** The list with one entry replaced by the prime below it, and by the prime above. */
function neighbourFixes(primes: bigint[], wrong: bigint): Fix[] {
  return ([-1, 1] as const).flatMap((direction) => {
    const prime = primeBeyond(wrong, direction, MAX_P);
    return prime ? [setTo('p', [...new Set(primes.map((p) => (p === wrong ? prime : p)))].join())] : [];
  });
}

/** "5" or "3,5,13", in ascending order and without repeats. */
export function readPrimes(text: string): bigint[] {
  const entries = text.split(/[\s,]+/).filter(Boolean);
  if (entries.length === 0 || !entries.every((entry) => /^\d+$/.test(entry))) {
    throw new GirthError(
      'bad-parameter',
      `p must be a prime or a list of primes, not ${quote(text)}.`,
      'Write it as 5, or as 3,5,13.',
      [setTo('p', 5)],
    );
  }
  const primes = [...new Set(entries.map(BigInt))].sort((a, b) => (a < b ? -1 : 1));
  if (primes.length > MAX_PRIMES) {
    throw new GirthError(
      'too-large',
      `A sweep takes up to ${MAX_PRIMES} values of p, not ${primes.length}.`,
      'Split it in several.',
      [setTo('p', primes.slice(0, MAX_PRIMES).join())],
    );
  }
  const wrong = primes.find((p) => p > MAX_P || !isPrime(p));
  if (wrong === undefined) return primes;
  const fixes = neighbourFixes(primes, wrong);
  throw wrong > MAX_P
    ? new GirthError('too-large', 'p goes up to 10¹⁵.', 'Choose a smaller prime.', fixes)
    : new GirthError('not-prime', `p = ${wrong} is not prime.`, 'Choose a prime beside it.', fixes);
}

/** A request keeps the text as it was typed, once it is known to read. */
const checkedBy =
  (read: (text: string) => unknown) =>
  (text: string): string => {
    read(text);
    return text.trim();
  };

export const sweepParameters = {
  p: custom({
    help: `A prime, or up to ${MAX_PRIMES} with commas between`,
    fallback: '5',
    read: checkedBy(readPrimes),
  }),
  q: custom({
    help: 'A range such as 3..500 or 3..1e30. Every valid q in it gives a row',
    fallback: '3..100',
    read: checkedBy(readRange),
  }),
  points: integer({
    help: 'Take at most this many values of q, spread evenly on a log scale',
    min: 2,
    max: MAX_POINTS,
    fallback: undefined,
  }),
  type: choice({
    help: 'Keep only PSL(2,q), type 3, or only PGL(2,q), type 4',
    choices: [3, 4],
    fallback: undefined,
  }),
  only: analysisParameters.only,
  spectrum: flag('Compute λ wherever possible, even where it is slow'),
} satisfies Parameters;

export type SweepRequest = RequestOf<typeof sweepParameters>;
