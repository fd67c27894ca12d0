import { isPrime } from '../arithmetic/primes.ts';
import type { Fix } from '../errors.ts';
import { limitOnP } from './limits.ts';
import { morgensternFixes } from './morgenstern/validate.ts';
import { fixFor, type Requested } from './nearest.ts';

function graphsWith(p: bigint, requested: Requested): Fix[] {
  const hasPrimeQ = p <= limitOnP(requested.type, requested.method).most && isPrime(p);
  return [...(hasPrimeQ ? [fixFor(requested, { p })] : []), ...morgensternFixes(requested, p)];
}

/** The graphs of a degree that are nearest to the request. Where there are none, those of the nearest degrees. */
export function graphsOfDegree(degree: number, requested: Requested): Fix[] {
  const p = BigInt(degree - 1);
  const exact = graphsWith(p, requested);
  if (exact.length > 0) return exact;
  const { most } = limitOnP(requested.type, requested.method);
  return [-1n, 1n].flatMap((step) => {
    for (let other = p > most && step < 0n ? most : p + step; other >= 2n && other <= most; other += step) {
      const [first] = graphsWith(other, requested);
      if (first) return [first];
    }
    return [];
  });
}
