import { type Direction, isPrime, primeBeyond } from '../arithmetic/primes.ts';
import type { Fix } from '../errors.ts';
import type { RamanujanType } from '../graph/subject.ts';
import { cayleyType, isCayley, suitsTwo } from './family.ts';
import { LAST_SEARCH_Q, limitOnP, limitOnQ, type RamanujanMethod, withinSearch } from './limits.ts';

/** A graph as a user asks for it, not yet checked. */
export interface Requested {
  readonly p: bigint;
  readonly q: bigint;
  readonly type?: RamanujanType;
  readonly reduce?: boolean;
  readonly method?: RamanujanMethod;
  readonly only?: string;
}

/** Whether the request is refused unless its layers fit in memory. With p = 2 the search is the only method, so the girth stands alone. */
export const needsLayers = ({ p, type, method, only }: Requested): boolean =>
  method === 'search' && p !== 2n && isCayley(type ?? 3) && only !== 'girth' && only !== 'graph';

function suits(requested: Requested, q: bigint): boolean {
  const { p } = requested;
  return (
    q > 2n && q !== p && (p !== 2n || suitsTwo(q)) && (!needsLayers(requested) || withinSearch({ p, q }))
  );
}

/** The next valid prime q above or below the request's, for its p, which must be prime. */
export function qBeyond(requested: Requested, direction: Direction): bigint | undefined {
  const most = needsLayers(requested)
    ? LAST_SEARCH_Q
    : limitOnQ(requested.p, requested.type, requested.method).most;
  return primeBeyond(requested.q, direction, most, (prime) => suits(requested, prime));
}

/** The next prime p above or below the request's, other than its q. */
export function pBeyond({ p, q, type, method }: Requested, direction: Direction): bigint | undefined {
  return primeBeyond(p, direction, limitOnP(type, method).most, (prime) => prime !== q);
}

/** The requested's q if it is valid, or else the closest that is. */
function nearestQ(requested: Requested): bigint {
  const { p, q, type, method } = requested;
  if (q <= limitOnQ(p, type, method).most && isPrime(q) && suits(requested, q)) return q;
  const below = qBeyond(requested, -1);
  const above = qBeyond(requested, 1);
  return (below && (!above || q - below <= above - q) ? below : above) ?? q;
}

/**
 * The one click that makes a change to the request, which must leave p prime, together with whatever
 * else the request then needs to be valid.
 */
export function fixFor(requested: Requested, change: Partial<Requested>): Fix {
  const changed = { ...requested, ...change };
  const { p, type } = changed;
  const arithmeticFails = p === 2n || (type !== undefined && !isCayley(type));
  const method = changed.method === 'arithmetic' && arithmeticFails ? undefined : changed.method;
  const q = nearestQ({ ...changed, method });
  const typeFails = type !== undefined && isCayley(type) && type !== cayleyType(p, q);
  return fixTo(requested, { p, q, type: typeFails ? undefined : type, method });
}

/** The click that turns one request into another. */
export function fixTo(requested: Requested, valid: Requested): Fix {
  const names = (['p', 'q', 'type', 'method'] as const).filter((name) => valid[name] !== requested[name]);
  return {
    label: names
      .map((name) => (valid[name] === undefined ? `automatic ${name}` : `${name} = ${valid[name]}`))
      .join(', '),
    parameters: Object.fromEntries(names.map((name) => [name, valid[name]?.toString() ?? null])),
  };
}

/** Fixes that move p or q to its valid neighbours, the lower first. */
export function neighbourFixes(requested: Requested, name: 'p' | 'q'): Fix[] {
  return ([-1, 1] as const).flatMap((direction) => {
    const value = (name === 'p' ? pBeyond : qBeyond)(requested, direction);
    return value === undefined ? [] : [fixFor(requested, { [name]: value })];
  });
}
