import { isSquareMod } from '../arithmetic/modular.ts';
import { isPrime, smallFactor } from '../arithmetic/primes.ts';
import type { Fix } from '../errors.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { formatCount, superscript, withMinus } from '../text.ts';
import { cayleyType, isCayley, suitsTwo } from './family.ts';
import {
  type Limit,
  limitOnP,
  limitOnQ,
  MAX_P,
  MAX_Q,
  MAX_SEARCH_BYTES,
  searchEffort,
  withinSearch,
} from './limits.ts';
import { checkedMorgenstern, wantsMorgenstern } from './morgenstern/validate.ts';
import { fixFor, needsLayers, neighbourFixes, type Requested } from './nearest.ts';
import { refuse } from './refuse.ts';

const LEAST = { p: 2n, q: 3n };

const formatLimit = (most: bigint): string =>
  most === MAX_P || most === MAX_Q ? `10${superscript(String(most).length - 1)}` : formatCount(most);

/** What is too large to search may be within reach of arithmetic, which needs an odd p. */
function arithmeticFixes(requested: Requested): Fix[] {
  const { p, q, type, method } = requested;
  if ((type && !isCayley(type)) || p > MAX_P || q > MAX_Q || !isPrime(p)) return [];
  return [fixFor(requested, { p: p === 2n ? 3n : p, method: method && 'arithmetic' })];
}

/** The range comes first, so that no time goes into testing a number of a million digits. */
function checkPrime(requested: Requested, name: 'p' | 'q', { most, of }: Limit): void {
  const value = requested[name];
  if (value < LEAST[name]) {
    const what = name === 'p' ? 'a prime' : 'an odd prime';
    refuse(
      'out-of-range',
      `${name} must be ${what}, so at least ${LEAST[name]}.`,
      neighbourFixes(requested, name),
    );
  }
  if (value > most) {
    refuse('too-large', `${name} is too large. ${of} goes up to ${name} = ${formatLimit(most)}.`, [
      ...arithmeticFixes(requested),
      ...neighbourFixes(requested, name),
    ]);
  }
  if (!isPrime(value)) {
    const factor = smallFactor(value);
    const reason = factor ? `: ${factor} divides it` : '';
    refuse('not-prime', `${name} = ${value} is not prime${reason}.`, neighbourFixes(requested, name));
  }
}

function checkMethod(requested: Requested): void {
  if (requested.method !== 'arithmetic') return;
  const search = (): Fix => fixFor(requested, { method: 'search' });
  if (requested.p === 2n) {
    refuse('bad-parameter', 'Girth by arithmetic needs an odd p.', [
      search(),
      ...neighbourFixes(requested, 'p'),
    ]);
  }
  if (requested.type && !isCayley(requested.type)) {
    refuse('bad-parameter', `Girth by arithmetic is for types 3 and 4, not type ${requested.type}.`, [
      search(),
      fixFor(requested, { type: undefined }),
    ]);
  }
}

function checkMemory(requested: Requested): void {
  if (!needsLayers(requested) || withinSearch(requested)) return;
  const [needed, most] = [searchEffort(requested).bytes, MAX_SEARCH_BYTES].map((bytes) =>
    formatCount(Math.ceil(bytes / 1e6)),
  );
  refuse(
    'too-large',
    `Searching every layer of this graph needs about ${needed} MB, and the limit is ${most} MB.`,
    [...arithmeticFixes(requested), ...neighbourFixes(requested, 'q')],
  );
}

function checkPair(requested: Requested): void {
  const { p, q, type } = requested;
  if (p === q) {
    refuse(
      'equal-primes',
      `p and q must be different primes, but both are ${p}.`,
      neighbourFixes(requested, 'q'),
    );
  }
  if (p === 2n && !suitsTwo(q)) {
    const failing = [-2n, 13n].filter((n) => !isSquareMod(n, q));
    const verdict = failing.length > 1 ? 'neither is' : `${withMinus(failing[0])} is not`;
    refuse('unfit-q', `With p = 2, both −2 and 13 must be squares mod q. Mod ${q}, ${verdict}.`, [
      ...neighbourFixes(requested, 'q'),
      ...neighbourFixes(requested, 'p'),
    ]);
  }
  const right = cayleyType(p, q);
  if (type && isCayley(type) && type !== right) {
    const [needed, actual] = type === 3 ? ['a square', 'is not'] : ['a non-square', 'is'];
    refuse(
      'wrong-type',
      `Type ${type} needs p to be ${needed} mod q, but ${p} ${actual} a square mod ${q}.`,
      [fixFor(requested, { type: right })],
    );
  }
}

/** Names the requested graph, or throws a GirthError whose every fix is a valid request. */
export function checkedSpec(requested: Requested): RamanujanSpec {
  const { p, q, type, method, reduce = false } = requested;
  if (wantsMorgenstern(requested)) return checkedMorgenstern(requested);
  checkPrime(requested, 'p', limitOnP(type, method));
  checkMethod(requested);
  checkPrime(requested, 'q', limitOnQ(p, type, method));
  checkMemory(requested);
  checkPair(requested);
  return { p: Number(p), q, type: type ?? cayleyType(p, q), reduce };
}
