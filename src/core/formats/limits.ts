import { GirthError } from '../errors.ts';
import { formatCount } from '../text.ts';

/** What a file or a link may hold. */
export const LIMITS = {
  /** After unpacking. A JavaScript string ends at 2^29 characters. */
  bytes: 500_000_000,
  /** A JavaScript Map ends at 2^24 entries. */
  vertices: 16_000_000,
  /** As listed, so that ten million edges fit with both directions given. */
  edges: 20_000_000,
  /** Numbers, names and inner lists together: ten million edges as JSON. */
  'values in brackets': 50_000_000,
  'levels of nesting': 100,
} as const;

/** Past this many vertices and edges, not even a very regular graph is worth trying to fit in a link. */
export const MAX_LINKED_ITEMS = 200_000;

/** Refuses an amount past its limit. Call it before allocating for that amount. */
export function checkLimit(what: keyof typeof LIMITS, amount: number): void {
  if (amount <= LIMITS[what]) return;
  throw new GirthError(
    'too-large',
    `The input is too large: the limit is ${formatCount(LIMITS[what])} ${what}, and it has ${formatCount(amount)} or more.`,
    'Open a smaller graph, or a part of this one.',
  );
}
