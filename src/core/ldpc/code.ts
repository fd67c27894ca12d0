import { type Fix, setTo } from '../errors.ts';
import type { Protograph } from './circulant/protograph.ts';
import { simpleGraphExists } from './galeRyser.ts';
import { type Distribution, type Profile, roundProfile, type Side, stubsOf } from './profile.ts';

export const LDPC_METHODS = [
  'repair',
  'lift',
  'twostage',
  'array',
  'ramanujan',
  'sample',
  'peg',
  'lookahead',
] as const;
export type LdpcMethod = (typeof LDPC_METHODS)[number];

export const isPeg = (method: LdpcMethod): boolean => method === 'peg' || method === 'lookahead';

/** These report the girth that they reach, whatever was asked for. */
export const promisesNoGirth = (method: LdpcMethod): boolean => isPeg(method) || method === 'ramanujan';

/** The methods that take the size of their circulants. */
export const SIZED_METHODS: readonly LdpcMethod[] = ['lift', 'twostage', 'array'];

export const LONGEST_CODE = 1_000_000;
export const MAX_CODE_EDGES = 10_000_000;
export const LARGEST_DEGREE = 256;

/** The fix for a lift that cannot be had. */
export const USE_REPAIR: Fix = { label: 'method = repair', parameters: { method: 'repair', z: null } };

/** A code as asked for. */
export interface Code {
  readonly n: number;
  readonly dv: Distribution;
  readonly dc: Distribution;
  /** No cycle of this length or less. It is even. */
  readonly k: number;
  readonly method: LdpcMethod;
}

/** A request that has passed its checks. */
export interface Design extends Code {
  readonly profile: Profile;
  /** The circulant sizes that may be used. All methods but `lift` take the first. */
  readonly sizes: readonly number[];
  /** The user's protograph, and those of its columns whose bits are not sent. */
  readonly base?: Protograph;
  readonly unsent?: readonly number[];
}

/** How many edges lead on from the end of a random edge on this side. */
const onward = (side: Side): number =>
  side.reduce((sum, { degree, count }) => sum + count * degree * (degree - 1), 0) / stubsOf(side);

/** The factor by which paths multiply with every two edges. */
export const branching = ({ variables, checks }: Profile): number => onward(variables) * onward(checks);

/** The fix that sets n to a length near `start`, going up or down, at which the degrees fit. Perhaps none. */
export function lengthFixes(
  { dv, dc }: Pick<Code, 'dv' | 'dc'>,
  start: number,
  direction: 1 | -1,
  suits: (profile: Profile) => boolean = () => true,
): Fix[] {
  // The lengths that fit recur with the greatest common divisor of the check degrees, or sooner.
  const tries = (2 * LARGEST_DEGREE) / dc.length;
  for (let tried = 0, n = start; tried < tries && n >= 1 && n <= LONGEST_CODE; tried++) {
    const profile = roundProfile(n, dv, dc);
    const tooShort = profile && !simpleGraphExists(profile);
    if (direction < 0 ? tooShort : (profile?.edges ?? 0) > MAX_CODE_EDGES) break;
    if (profile && !tooShort && profile.edges <= MAX_CODE_EDGES && suits(profile)) return [setTo('n', n)];
    // Rounding is slowest where the degrees are far too large for the length, so hurry past those.
    n += tooShort ? 1 + (n >> 2) : direction;
  }
  return [];
}
