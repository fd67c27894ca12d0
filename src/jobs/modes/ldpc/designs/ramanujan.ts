import { isSquareMod } from '../../../../core/arithmetic/modular.ts';
import { isPrime } from '../../../../core/arithmetic/primes.ts';
import { GirthError, setTo } from '../../../../core/errors.ts';
import { type Design, MAX_CODE_EDGES } from '../../../../core/ldpc/code.ts';
import { formatCount } from '../../../../core/text.ts';
import { type LdpcRequest, parameters } from '../parameters.ts';
import { codeOf, givesDegrees, without } from './common.ts';

const DEFAULT_Q = 17;

const lengthOf = (q: number): number => q * q * q - q;
const upTo = (most = 0): number[] => Array.from({ length: most }, (_, i) => i + 1);
const nearest = (values: number[], distance: (value: number) => number): number[] =>
  values.toSorted((a, b) => distance(a) - distance(b)).slice(0, 2);

/** With p ≡ 1 mod 4 no generator is its own inverse, so they split in halves. */
const suitsAsP = (p: number): boolean => p % 4 === 1 && isPrime(BigInt(p));

export const firstPrimes = (): number[] =>
  upTo(parameters.p.max).filter((p) => suitsAsP(p) && secondPrimes(p).length > 0);

/** The q for which the graph is bipartite and simple, and the code within the limits. */
export const secondPrimes = (p: number): number[] =>
  upTo(parameters.q.max).filter(
    (q) =>
      q * q > 4 * p &&
      isPrime(BigInt(q)) &&
      !isSquareMod(BigInt(p), BigInt(q)) &&
      (lengthOf(q) * (p + 1)) / 2 <= MAX_CODE_EDGES,
  );

/** Rosenthal and Vontobel's code. Its degrees are (p + 1)/2 and p + 1. */
export function ramanujanDesign(request: LdpcRequest): Design {
  const code = codeOf(request);
  const { n, p = code.dc[0].degree - 1 } = request;
  const [dv, dc] = [(p + 1) / 2, p + 1];
  if (givesDegrees(request) && !(suitsAsP(p) && request.dv === String(dv) && request.dc === String(dc))) {
    throw new GirthError(
      'bad-parameter',
      'A Ramanujan code has the degrees (p + 1)/2 and p + 1, for a prime p that is 1 more than a multiple of 4.',
      'Give p, and leave dv and dc out.',
      [without('The degrees that p gives', 'dv', 'dc')],
    );
  }
  if (!suitsAsP(p)) {
    const others = nearest(firstPrimes(), (other) => Math.abs(other - p));
    throw new GirthError(
      'bad-parameter',
      `A Ramanujan code needs a prime p that is 1 more than a multiple of 4, not ${p}.`,
      `The nearest are ${others.join(' and ')}.`,
      others.map((other) => setTo('p', other)),
    );
  }
  const fitting = secondPrimes(p);
  const [byLength] = nearest(fitting, (other) => Math.abs(lengthOf(other) - (n ?? lengthOf(DEFAULT_Q))));
  const { q = byLength } = request;
  if (!fitting.includes(q)) {
    const others = nearest(fitting, (other) => Math.abs(other - q));
    throw new GirthError(
      'unfit-q',
      `q = ${q} gives no code for p = ${p}: it must be a prime above 2√p modulo which p is no square, and the code within the limits.`,
      `The nearest that fit are ${others.join(' and ')}.`,
      others.map((other) => setTo('q', other)),
    );
  }
  const length = lengthOf(q);
  if (n !== undefined && n !== length) {
    throw new GirthError(
      'bad-parameter',
      `A Ramanujan code has length q³ − q, which for q = ${q} is ${formatCount(length)}, not ${formatCount(n)}.`,
      'Give q, and leave n out.',
      [{ label: `q = ${q}`, parameters: { q: String(q), n: null } }],
    );
  }
  const variables = [{ degree: dv, count: length }];
  const checks = [{ degree: dc, count: length / 2 }];
  return { ...code, n: length, profile: { variables, checks, edges: length * dv }, sizes: [q] };
}
