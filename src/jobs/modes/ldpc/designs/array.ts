import { GirthError, setGirth, setTo } from '../../../../core/errors.ts';
import { fullArray, liftedProfile, sizeBound } from '../../../../core/ldpc/circulant/protograph.ts';
import { type Design, LONGEST_CODE } from '../../../../core/ldpc/code.ts';
import { formatCount } from '../../../../core/text.ts';
import type { LdpcRequest } from '../parameters.ts';
import { codeOf, sizeFrom, without } from './common.ts';

const ROWS = { least: 2, most: 6 };
const COLUMNS = { least: 3, most: 64 };
const LARGEST_CIRCULANT = 32_768;
const MAX_GIRTH = 12;

export const FIND_LEAST = without('The least z that can be found', 'n', 'z');

export const largestSize = (columns: number): number =>
  Math.min(LARGEST_CIRCULANT, Math.floor(LONGEST_CODE / columns));

export const seeksSize = ({ method, n, z }: LdpcRequest): boolean =>
  method === 'array' && n === undefined && z === undefined;

/** A full dv × dc array. Without n and z, the design has the least size that the bounds allow. */
export function arrayDesign(request: LdpcRequest): Design {
  const code = codeOf(request);
  const { k } = code;
  const [rows, columns] = (['dv', 'dc'] as const).map((name) => {
    const [{ degree }, other] = code[name];
    const { least, most } = name === 'dv' ? ROWS : COLUMNS;
    if (!other && degree >= least && degree <= most) return degree;
    throw new GirthError(
      'bad-parameter',
      `An array needs one degree from ${least} to ${most} for ${name}.`,
      'The method lift takes any degrees, and base a protograph.',
      [setTo('method', 'lift'), setTo(name, Math.min(Math.max(degree, least), most))],
    );
  });
  if (k >= MAX_GIRTH) {
    throw new GirthError(
      'impossible',
      `No full array of circulants has girth ${k + 2}: any 2 × 3 part of it has a cycle of length 12.`,
      'Ask for girth 12, or lift in two stages.',
      [setGirth(MAX_GIRTH)],
    );
  }
  let heaviest = 1;
  for (let factor = 2; factor <= rows + 1; factor++) heaviest *= factor;
  if (columns > rows && (request.distance ?? 0) > heaviest) {
    throw new GirthError(
      'impossible',
      `No array of ${rows} rows has distance ${request.distance}: circulants commute, which gives a word of weight at most ${heaviest}.`,
      'Ask for less, or lift in two stages.',
      [setTo('distance', heaviest)],
    );
  }
  const least = sizeBound({ rows, columns, k });
  const z = sizeFrom(request, columns) ?? least;
  if (z < least) {
    throw new GirthError(
      'impossible',
      `No ${rows} × ${columns} array of circulants of size ${formatCount(z)} has girth ${k + 2}: that needs z ≥ ${formatCount(least)}.`,
      'Give neither n nor z, and the least z that can be found is taken.',
      [FIND_LEAST],
    );
  }
  if (z > largestSize(columns)) {
    throw new GirthError(
      'too-large',
      `An array of ${columns} columns has circulants of size at most ${formatCount(largestSize(columns))}.`,
      'Choose a smaller one.',
      [FIND_LEAST],
    );
  }
  return { ...code, n: columns * z, profile: liftedProfile(fullArray(rows, columns), z), sizes: [z] };
}
