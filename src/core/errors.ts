import { formatCount } from './text.ts';

export type ErrorCode =
  | 'bad-parameter'
  | 'out-of-range'
  | 'not-prime'
  | 'equal-primes'
  | 'unfit-q'
  | 'wrong-type'
  | 'too-large'
  | 'impossible'
  | 'not-found'
  | 'bad-file'
  | 'bad-link'
  | 'worker-died';

/** A nearby request that works: the parameters to change, with null for one to remove. */
export interface Fix {
  readonly label: string;
  readonly parameters: Readonly<Record<string, string | null>>;
}

/** A failure that a user can cause. `message` names the cause and `suggestion` the way out. */
export class GirthError extends Error {
  override readonly name = 'GirthError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly suggestion: string,
    readonly fixes: readonly Fix[] = [],
  ) {
    super(message);
  }
}

/** The fix that sets one parameter. */
export function setTo(name: string, value: string | number | bigint): Fix {
  return { label: `${name} = ${value}`, parameters: { [name]: String(value) } };
}

/** The fix that asks a random graph or a code for a girth, whichever of `girth` and `k` the request gave. */
export function setGirth(girth: number): Fix {
  return { label: `girth = ${girth}`, parameters: { girth: String(girth), k: null } };
}

export function tooManyEdges(
  edges: number | bigint,
  most: number,
  suggestion: string,
  fixes: readonly Fix[] = [],
): GirthError {
  const message = `This graph would have ${formatCount(edges)} edges, and the limit is ${formatCount(most)}.`;
  return new GirthError('too-large', message, suggestion, fixes);
}
