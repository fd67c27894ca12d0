import { leastExponent } from '../../arithmetic/integers.ts';
import { isPrime, smallFactor } from '../../arithmetic/primes.ts';
import type { Fix } from '../../errors.ts';
import type { RamanujanSpec } from '../../graph/subject.ts';
import { formatCount } from '../../text.ts';
import { nominalEdges } from '../family.ts';
import { MAX_P, MAX_Q, MAX_STORED_EDGES } from '../limits.ts';
import { fixFor, fixTo, neighbourFixes, type Requested } from '../nearest.ts';
import { refuse } from '../refuse.ts';
import { isStorable, morgensternPairs, type Pair } from './sizes.ts';

const isPowerOf = (base: bigint, n: bigint): boolean => base ** BigInt(leastExponent(base, n)) === n;

/** p is a prime power, and either q is a higher power of it or p is no prime but has graphs of this kind. */
export function wantsMorgenstern({ p, q }: Requested): boolean {
  if (p < 2n || p > MAX_P) return false;
  if (q > p && q <= MAX_Q && q % p === 0n) {
    const prime = smallFactor(p);
    if (prime && isPowerOf(prime, p) && isPowerOf(p, q)) return true;
  }
  return !isPrime(p) && morgensternPairs().some((pair) => pair.p === p);
}

/** The click that leads to one of Morgenstern's graphs, keeping what it can of the request. */
export function morgensternFix(requested: Requested, pair: Pair): Fix {
  const { type, method } = requested;
  const keepsType = type === 3 || (type === 4 && pair.p % 2n === 1n && isStorable(pair, 4));
  return fixTo(requested, {
    ...pair,
    type: keepsType ? type : undefined,
    method: method === 'search' ? method : undefined,
  });
}

export const morgensternFixes = (requested: Requested, p: bigint): Fix[] =>
  morgensternPairs().flatMap((pair) => (pair.p === p ? [morgensternFix(requested, pair)] : []));

export function checkedMorgenstern(requested: Requested): RamanujanSpec {
  const { p, q, type = 3, method, reduce = false } = requested;
  const nearby = (): Fix[] => [
    ...morgensternFixes(requested, p),
    ...(isPrime(p) ? [fixFor(requested, {})] : neighbourFixes(requested, 'p')),
  ];
  if (q <= p || q > MAX_Q || !isPowerOf(p * p, q)) {
    const message = isPrime(p)
      ? `q must be a prime, or an even power of p for Morgenstern’s graphs. ${q} is an odd power of ${p}.`
      : `p = ${p} is a prime power, which gives Morgenstern’s graphs. Their q must be an even power of p.`;
    refuse('not-prime', message, nearby());
  }
  const spec = { p: Number(p), q, type, reduce };
  const tooLarge = (stored: 3 | 4, fixes: Fix[]): never =>
    refuse(
      'too-large',
      `This graph has ${formatCount(nominalEdges({ ...spec, type: stored }))} edges. Morgenstern’s graphs are stored, up to ${formatCount(MAX_STORED_EDGES)}.`,
      fixes,
    );
  if (!isStorable(requested)) tooLarge(3, nearby());
  const mended = [morgensternFix(requested, { p, q })];
  if (type < 3) refuse('wrong-type', `Morgenstern’s graphs are of type 3 or 4, not ${type}.`, mended);
  if (type === 4 && p % 2n === 0n) {
    refuse('wrong-type', 'With q even, PGL(2,q) is PSL(2,q), and there is no bipartite type 4.', mended);
  }
  if (type === 4 && !isStorable(requested, 4)) tooLarge(4, mended);
  if (method === 'arithmetic') refuse('bad-parameter', 'Girth by arithmetic needs a prime q.', mended);
  return spec;
}
