import type { Eigenvalue } from './problem.ts';
import { normalize } from './vectors.ts';

/** A symmetric tridiagonal matrix. offDiagonal[i] joins rows i and i + 1; a further last entry is ignored. */
export interface Tridiagonal {
  readonly diagonal: number[];
  readonly offDiagonal: number[];
}

/** Bisection stops at this share of the matrix's norm. */
const RESOLUTION = 2e-15;
const TINY_PIVOT = 1e-150;
const INVERSE_ITERATIONS = 3;

/** Above every eigenvalue's absolute value (Gershgorin). */
function radius({ diagonal, offDiagonal }: Tridiagonal): number {
  const rowSum = (entry: number, i: number): number =>
    Math.abs(entry) + Math.abs(offDiagonal[i - 1] ?? 0) + Math.abs(offDiagonal[i] ?? 0);
  return 1 + diagonal.reduce((most, entry, i) => Math.max(most, rowSum(entry, i)), 0);
}

/** How many eigenvalues lie below x: as many as T − x has negative pivots (Sylvester's law of inertia). */
function countBelow({ diagonal, offDiagonal }: Tridiagonal, x: number): number {
  let count = 0;
  let carried = 0;
  for (let i = 0; i < diagonal.length; i++) {
    const pivot = diagonal[i] - x - carried || TINY_PIVOT;
    if (pivot < 0) count++;
    if (i < offDiagonal.length) carried = (offDiagonal[i] * offDiagonal[i]) / pivot;
  }
  return count;
}

/** The eigenvalues of rank `first` to `last`, counted from 0 at the least, by bisection. */
export function tridiagonalEigenvalues(
  matrix: Tridiagonal,
  first = 0,
  last = matrix.diagonal.length - 1,
): Eigenvalue[] {
  const reach = radius(matrix);
  const found: Eigenvalue[] = [];
  const split = (low: number, high: number, belowLow: number, belowHigh: number): void => {
    if (belowLow === belowHigh || belowHigh <= first || belowLow > last) return;
    const middle = (low + high) / 2;
    if (high - low <= RESOLUTION * reach) {
      found.push({ value: middle, multiplicity: belowHigh - belowLow });
      return;
    }
    const belowMiddle = Math.min(Math.max(countBelow(matrix, middle), belowLow), belowHigh);
    split(low, middle, belowLow, belowMiddle);
    split(middle, high, belowMiddle, belowHigh);
  };
  split(-reach, reach, 0, matrix.diagonal.length);
  return found;
}

/** x ← (T − shift)⁻¹·x. The shift lies outside the spectrum, so elimination needs no pivoting. */
function solveShifted({ diagonal, offDiagonal }: Tridiagonal, shift: number, x: Float64Array): void {
  const pivots = Float64Array.from(diagonal, (entry) => entry - shift);
  for (let i = 1; i < x.length; i++) {
    const factor = offDiagonal[i - 1] / pivots[i - 1];
    pivots[i] -= factor * offDiagonal[i - 1];
    x[i] -= factor * x[i - 1];
  }
  x[x.length - 1] /= pivots[x.length - 1];
  for (let i = x.length - 2; i >= 0; i--) x[i] = (x[i] - offDiagonal[i] * x[i + 1]) / pivots[i];
}

/** 1 for the top of a spectrum and −1 for its bottom. */
export type End = 1 | -1;

/** The eigenvalue at one end, with a unit eigenvector found by inverse iteration. */
export function endEigenpair(matrix: Tridiagonal, end: End): { value: number; vector: Float64Array } {
  const size = matrix.diagonal.length;
  const rank = end > 0 ? size - 1 : 0;
  const [{ value }] = tridiagonalEigenvalues(matrix, rank, rank);
  const shift = value + end * 16 * RESOLUTION * radius(matrix);
  const vector = new Float64Array(size);
  vector[0] = 1;
  for (let round = 0; round < INVERSE_ITERATIONS; round++) {
    solveShifted(matrix, shift, vector);
    normalize(vector);
  }
  return { value, vector };
}
