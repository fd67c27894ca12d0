import { type Fix, GirthError, setGirth, setTo, tooManyEdges } from '../../../../core/errors.ts';
import { type Code, LONGEST_CODE, MAX_CODE_EDGES } from '../../../../core/ldpc/code.ts';
import { formatCount } from '../../../../core/text.ts';
import { readDistribution } from '../distribution.ts';
import { DEFAULT_GIRTH, DEFAULT_LENGTH, type LdpcRequest, MAX_GIRTH, parameters } from '../parameters.ts';

/** The fix that leaves parameters out. */
export const without = (label: string, ...names: string[]): Fix => ({
  label,
  parameters: Object.fromEntries(names.map((name) => [name, null])),
});

const ANY_LENGTH = without('Any length that fits', 'n', 'z');

export const givesDegrees = ({ dv, dc }: LdpcRequest): boolean =>
  dv !== parameters.dv.fallback || dc !== parameters.dc.fallback;

/** A Tanner graph has no odd cycle, so an odd girth asks as much as the even one above it. `max` starts from 4. */
export function codeOf(request: LdpcRequest): Code {
  const { n = DEFAULT_LENGTH, dv, dc, method, girth: asked = DEFAULT_GIRTH } = request;
  const girth = asked === 'max' ? 4 : asked + (asked % 2);
  if (girth > MAX_GIRTH) {
    throw new GirthError('too-large', `A code’s girth can be asked up to ${MAX_GIRTH}.`, 'Ask for less.', [
      setGirth(DEFAULT_GIRTH),
    ]);
  }
  return { n, dv: readDistribution(dv, 'dv'), dc: readDistribution(dc, 'dc'), k: girth - 2, method };
}

/** For a length that follows from other parameters. */
export function checkSize(n: number, edges: number, suggestion: string, fixes: Fix[]): void {
  if (edges > MAX_CODE_EDGES) throw tooManyEdges(edges, MAX_CODE_EDGES, suggestion, fixes);
  if (n <= LONGEST_CODE) return;
  const message = `This code would have length ${formatCount(n)}, and the limit is ${formatCount(LONGEST_CODE)}.`;
  throw new GirthError('too-large', message, suggestion, fixes);
}

/** The circulant size that makes this many columns of blocks as long as n, where n is given. */
export function sizeFrom({ n, z }: LdpcRequest, columns: number): number | undefined {
  if (n === undefined) return z;
  if (z !== undefined && n !== columns * z) {
    throw new GirthError(
      'bad-parameter',
      `${columns} columns of circulants of size ${formatCount(z)} make length ${formatCount(columns * z)}, not ${formatCount(n)}.`,
      'Give n or z.',
      [without(`Keep z = ${z}`, 'n'), without(`Keep n = ${n}`, 'z'), ANY_LENGTH],
    );
  }
  if (n % columns === 0 && n > columns) return n / columns;
  const nearest = new Set([Math.floor(n / columns), Math.ceil(n / columns)].map((size) => Math.max(2, size)));
  throw new GirthError(
    'impossible',
    `Length ${formatCount(n)} does not divide among ${columns} columns of circulants.`,
    `Choose a multiple of ${columns}.`,
    [...[...nearest].map((size) => setTo('n', size * columns)), ANY_LENGTH],
  );
}
