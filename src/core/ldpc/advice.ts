// How long a code must be before a method is likely to find it. These estimates only shape advice and never
// decide a graph. They come from trials over degrees from (2,4) to (6,32), and lean to the safe side.
import { bipartiteLeastLeft } from '../bounds/girth.ts';
import { type Fix, setGirth } from '../errors.ts';
import { branching, type Code, lengthFixes, USE_REPAIR } from './code.ts';
import { circulantSizes, frobeniusGroups } from './groups.ts';
import { nodesOf, type Profile } from './profile.ts';

/** Beyond this k, a lift of a tiny graph has short cycles whatever its group. */
const MAX_K_FOR_TINY_BASES = 10;
/** How far above the Moore bound the searches begin to succeed. */
const ABOVE_MOORE = 1.7;

/** How many k-cycles an edge of a random graph may expect to lie on, before a method has trouble. */
function maxCyclesPerEdge(
  method: Code['method'],
  { variables, edges }: Profile,
  k: number,
  paths: number,
): number {
  const unevenness = variables[variables.length - 1].degree / (edges / nodesOf(variables));
  if (method === 'sample') return 0.35 / unevenness;
  if (method === 'lift') return (k * k) / 7;
  const cycles = Math.min(k / 3, Math.log2(paths) / 6);
  return method === 'twostage' ? cycles / 2 : cycles;
}

/** A length from which the method is likely to succeed within seconds. A lift also needs `hasGoodGroups`. */
export function likelyLength({ method, k }: Pick<Code, 'method' | 'k'>, profile: Profile): number {
  const { variables, checks, edges } = profile;
  const [left, right] = [nodesOf(variables), nodesOf(checks)];
  const largest = Math.max(...[...variables, ...checks].map(({ degree }) => degree));
  if (k < 4) return 2 * largest;
  const paths = Math.max(2, branching(profile)) ** (k / 2);
  const minDegree = Math.min(variables[0].degree, checks[0].degree);
  const moore = bipartiteLeastLeft({ left, right, edges, minDegree }, k + 2) ?? Infinity;
  const sparseEnough = (paths * left) / (edges * maxCyclesPerEdge(method, profile, k, paths));
  return Math.ceil(Math.max(sparseEnough, ABOVE_MOORE * moore, (largest * largest) / 2));
}

const hasGoodGroups = (profile: Profile, k: number): boolean =>
  k <= MAX_K_FOR_TINY_BASES && frobeniusGroups(profile) > 1;

/** Whether the estimates promise this code. */
export function isLikely(code: Code, profile: Profile): boolean {
  const { n, method, k } = code;
  if (method !== 'lift') return n >= likelyLength(code, profile);
  // With room to spare, any group will do for girth 8.
  const isRoomy = k <= 6 && n >= 2 * likelyLength({ method: 'repair', k }, profile);
  return isRoomy || (n >= likelyLength(code, profile) && hasGoodGroups(profile, k));
}

/** The fix that gives a greater length which the estimates promise: with this method, or else with repair. */
export function longerFixes(code: Code, profile: Profile): Fix[] {
  const { n, method, k } = code;
  const start = Math.max(n + 1, likelyLength(code, profile));
  if (method !== 'lift' && method !== 'twostage') return lengthFixes(code, start, 1);
  const suits = (longer: Profile): boolean =>
    method === 'lift'
      ? hasGoodGroups(longer, k)
      : nodesOf(longer.variables) % 48 === 0 && circulantSizes(longer).length > 0;
  const own = lengthFixes(code, start, 1, suits);
  if (own.length > 0)
    return own.map(({ label, parameters }) => ({ label, parameters: { ...parameters, z: null } }));
  return longerFixes({ ...code, method: 'repair' }, profile).map(({ label, parameters }) => ({
    label: `${USE_REPAIR.label}, ${label}`,
    parameters: { ...USE_REPAIR.parameters, ...parameters },
  }));
}

/** The fix that gives the highest girth below this one which the estimates promise at this length. */
export function lowerGirthFix(code: Code, profile: Profile, below = code.k): Fix {
  let k = below - 2;
  while (k > 2 && !isLikely({ ...code, k }, profile)) k -= 2;
  return setGirth(k + 2);
}
