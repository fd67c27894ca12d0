// What the page's form works out from a request before it is run.
import type { Fix } from '../../../core/errors.ts';
import { lengthFixes, SIZED_METHODS } from '../../../core/ldpc/code.ts';
import { checkedProfile, sizesFor } from '../../../core/ldpc/feasible.ts';
import type { Profile } from '../../../core/ldpc/profile.ts';
import { ifValid } from '../../request/fixes.ts';
import type { RawParameters } from '../../request/parameters.ts';
import { codeOf } from './designs/common.ts';
import { firstPrimes, secondPrimes } from './designs/ramanujan.ts';
import { parameters } from './parameters.ts';

type Changes = Fix['parameters'] | undefined;

/** The next length, up or down, at which the degrees fit the method. */
export const stepLength = (raw: RawParameters, direction: 1 | -1): Changes =>
  ifValid(parameters, raw, (request) => {
    const code = codeOf(request);
    const { method, z } = request;
    const suits = (profile: Profile): boolean =>
      !SIZED_METHODS.includes(method) || sizesFor(method)(profile).some((size) => size === (z ?? size));
    return lengthFixes(code, code.n + direction, direction, suits)[0]?.parameters;
  });

/** The next circulant size that fits. From none, up gives the least and down the largest. */
export const stepCirculant = (raw: RawParameters, direction: 1 | -1): Changes =>
  ifValid(parameters, raw, (request) => {
    const { z } = request;
    const sizes = sizesFor(request.method)(checkedProfile(codeOf(request)));
    return stepAmong('z', sizes, z, direction);
  });

/** The next p or q that gives a Ramanujan code. */
export function stepPrime(name: 'p' | 'q', primes: { p: number; q: number }, direction: 1 | -1): Changes {
  const firsts = firstPrimes();
  const values = name === 'p' ? firsts : firsts.includes(primes.p) ? secondPrimes(primes.p) : [];
  return stepAmong(name, values, primes[name], direction);
}

function stepAmong(name: string, values: number[], from: number | undefined, direction: 1 | -1): Changes {
  const [next] = values
    .filter((value) => from === undefined || (value - from) * direction > 0)
    .sort((a, b) => (a - b) * direction);
  return next === undefined ? undefined : { [name]: String(next) };
}
