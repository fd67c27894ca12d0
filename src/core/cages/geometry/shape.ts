import { characteristic } from '../../arithmetic/galoisField.ts';
import type { Goal } from '../goal.ts';

export const POLYGON_NAMES = {
  3: 'projective plane',
  4: 'generalised quadrangle',
  6: 'generalised hexagon',
  8: 'generalised octagon',
} as const;

export type Sides = keyof typeof POLYGON_NAMES;

/** A regular graph of girth at least 2·sides: a polygon of order q if the degree is q + 1, or else part of one. */
export interface Geometry {
  readonly sides: Sides;
  readonly q: number;
  readonly degree: number;
}

/** 1 + q + … + q^(length − 1): the nodes of a q-ary tree above that depth. */
export const shorterThan = (length: number, q: number): number => (q ** length - 1) / (q - 1);

/** The only one with eight sides. */
export const OCTAGON: Geometry = { sides: 8, q: 2, degree: 3 };

/** The whole polygon. The octagon has order (q, q²), and the others (q, q). */
export function countsOf({ sides, q }: Geometry): {
  points: number;
  lines: number;
  onLine: number;
  onPoint: number;
} {
  if (sides !== 8)
    return { points: shorterThan(sides, q), lines: shorterThan(sides, q), onLine: q + 1, onPoint: q + 1 };
  const flags = (1 + q ** 3) * (1 + q ** 6);
  return { points: (1 + q) * flags, lines: (1 + q * q) * flags, onLine: q + 1, onPoint: q * q + 1 };
}

export function geometryOrder({ sides, q, degree }: Geometry): number {
  // A fifth of the octagon's points, and as many lines.
  if (sides === 8) return (2 * countsOf({ sides, q, degree }).points) / 5;
  if (degree > q) return 2 * shorterThan(sides, q);
  return 2 * q ** (sides - 3) * (degree === q ? q * q - 1 : q * degree);
}

/** The smallest that has the goal's degree, d ≥ 3, and at least its girth. */
export function geometryFor({ d, girth }: Goal): Geometry | undefined {
  if (girth > 12) return d === OCTAGON.degree && girth <= 16 ? OCTAGON : undefined;
  const sides = ([3, 4, 6] as const).find((some) => 2 * some >= girth);
  let q = d - 1;
  while (!characteristic(q)) q++;
  return sides && { sides, q, degree: d };
}
