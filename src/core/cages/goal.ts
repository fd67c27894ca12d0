import { regularLeastVertices } from '../bounds/girth.ts';

/** A d-regular graph with no cycle shorter than `girth`, on as few vertices as can be. */
export interface Goal {
  readonly d: number;
  readonly girth: number;
}

export const mooreOrder = ({ d, girth }: Goal): number => Number(regularLeastVertices(d, girth));

/** An odd degree needs an even number of vertices. */
export const orderStep = ({ d }: Goal): number => 1 + (d % 2);

/** The largest graph that is built or sought. */
export const MAX_VERTICES = 100_000;
export const MAX_DEGREE = 64;

export const METHODS = ['auto', 'search', 'construct'] as const;
export type Method = (typeof METHODS)[number];
