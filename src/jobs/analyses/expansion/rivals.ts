// The two graphs that show what expansion is worth: one that expands almost as well as any, and one that hardly does.
import { evenOrder } from '../../../core/degrees/feasible.ts';
import { type Member, nearestTorus, type Size } from '../../../core/networks/families.ts';
import type { GraphReport } from '../report.ts';

/** An irregular graph goes by its mean degree. */
export const sizeOf = ({ vertices, edges, minDegree, maxDegree }: GraphReport): Size => ({
  vertices: Number(vertices),
  degree:
    maxDegree !== undefined && minDegree === maxDegree
      ? maxDegree
      : Math.round((2 * Number(edges)) / Number(vertices)),
});

/** Of a degree below 3, a random graph falls into pieces. */
export function randomLike({ vertices, degree }: Size): { n: number; d: number } {
  const d = Math.max(3, Math.min(degree, vertices - 1));
  return { n: evenOrder(Math.max(vertices, d + 1), d), d };
}

export const torusLike = ({ vertices, degree }: Size): Member =>
  nearestTorus({
    vertices: Math.max(vertices, 4),
    degree: Math.max(degree, 4),
  });
