// Elements as people write them: "(1,2,3)(4,5)" and "[0,-1;1,0]". A reader gives the element, or else the fault.
import { mod } from '../arithmetic/modular.ts';
import { formatCount, quote } from '../text.ts';

/** The chain of stabilisers stores up to two permutations a point. */
export const MAX_MOVED_POINT = 5000;

/** The image of each point, from 0. Points past its end are fixed. */
export type Images = ArrayLike<number>;

export class ElementFault {
  constructor(
    readonly cause: string,
    /** The text has not the form of an element, as against an element that cannot be used. */
    readonly isMalformed = false,
  ) {}
}

export const malformed = (text: string, expected: string): ElementFault =>
  new ElementFault(`${quote(text)} is not ${expected}`, true);

/** A whole number of any length and sign. */
export const residue = (digits: string, modulus: number): number =>
  Number(mod(BigInt(digits), BigInt(modulus)));

/** Cycles that share points are multiplied from left to right. */
export function readPermutation(text: string): Images | ElementFault {
  const cycles = text.split(/(?<=\))\s*(?:\*\s*)?(?=\()/);
  const images: number[] = [];
  const sources: number[] = [];
  for (const cycle of cycles) {
    if (!/^\([\d\s,]*\)$/.test(cycle)) return malformed(text, 'a permutation such as (1,2,3)(4,5)');
    const points = (cycle.match(/\d+/g) ?? []).map((point) => Number(point) - 1);
    if (points.includes(-1))
      return new ElementFault(`${quote(cycle)} has the point 0, but points count from 1`);
    if (points.some((point) => point >= MAX_MOVED_POINT))
      return new ElementFault(
        `${quote(cycle)} has a point past the limit of ${formatCount(MAX_MOVED_POINT)}`,
      );
    if (new Set(points).size < points.length)
      return new ElementFault(`the cycle ${quote(cycle)} has a point twice`);
    for (const point of points) while (images.length <= point) sources.push(images.push(images.length) - 1);
    for (const [at, source] of points.map((point) => sources[point]).entries()) {
      images[source] = points[(at + 1) % points.length];
      sources[images[source]] = source;
    }
  }
  return images;
}

export function writePermutation(images: Images): string {
  const seen = new Uint8Array(images.length);
  let text = '';
  for (let first = 0; first < images.length; first++) {
    const cycle = [];
    for (let point = first; !seen[point]; point = images[point]) {
      seen[point] = 1;
      cycle.push(point + 1);
    }
    if (cycle.length > 1) text += `(${cycle})`;
  }
  return text || '()';
}

/** The entries a, b, c, d of an invertible matrix mod a prime. Takes [[a,b],[c,d]] too. */
export function readMatrix(text: string, prime: number): number[] | ElementFault {
  const flat = text.replace(/^\[\s*(\[.*)\]\s*,?\s*\[(.*\])\s*\]$/, '$1;$2');
  const found = /^\[\s*([+-]?\d+)[\s,]+([+-]?\d+)\s*;\s*([+-]?\d+)[\s,]+([+-]?\d+)\s*\]$/.exec(flat);
  if (!found) return malformed(text, 'a 2 × 2 matrix such as [0,-1;1,0]');
  const [a, b, c, d] = found.slice(1).map((entry) => residue(entry, prime));
  if ((a * d - b * c) % prime === 0)
    return new ElementFault(`the matrix ${quote(text)} is singular: its determinant is 0 mod ${prime}`);
  return [a, b, c, d];
}

export const writeMatrix = ([a, b, c, d]: readonly (number | bigint)[]): string => `[${a},${b};${c},${d}]`;
