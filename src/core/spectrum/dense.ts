import type { Eigenvalue, Operator } from './problem.ts';
import { type Tridiagonal, tridiagonalEigenvalues } from './tridiagonal.ts';
import { combine, dot, normalize } from './vectors.ts';

/** Eigenvalues closer than this are one. It is far above the rounding error, near 10⁻¹³. */
const SAME_EIGENVALUE = 1e-9;
/** Entries this small are rounding error, and reflecting them would only end in underflow. */
const NEGLIGIBLE = 1e-18;

/** The lower triangle of A, row by row; of BᵀB for an alternating operator. */
function lowerTriangle(
  { size, apply, alternating }: Operator,
  onRows?: (share: number) => void,
): Float64Array[] {
  return Array.from({ length: size }, (_, row) => {
    onRows?.(row / size);
    const unit = new Float64Array(size);
    const image = new Float64Array(size);
    unit[row] = 1;
    apply(unit, image, 0, 0);
    if (alternating) apply(image, unit, 0, 1);
    return (alternating ? unit : image).slice(0, row + 1);
  });
}

/** The leading rows become H·A·H for the reflection H = I − 2uuᵀ. That is A − 2uwᵀ − 2wuᵀ, with w = Au − (uᵀAu)u. */
function reflect(rows: Float64Array[], u: Float64Array): void {
  const w = new Float64Array(u.length);
  for (let i = 0; i < u.length; i++) {
    const row = rows[i];
    const ui = u[i];
    let sum = row[i] * ui;
    for (let j = 0; j < i; j++) {
      sum += row[j] * u[j];
      w[j] += row[j] * ui;
    }
    w[i] = sum;
  }
  combine(w, 1, u, -dot(u, w));
  for (let i = 0; i < u.length; i++) {
    const row = rows[i];
    const ui = 2 * u[i];
    const wi = 2 * w[i];
    for (let j = 0; j <= i; j++) row[j] -= ui * w[j] + wi * u[j];
  }
}

/** Householder's reduction: from the last row up, a reflection clears all but the subdiagonal entry. */
function tridiagonalize(rows: Float64Array[]): Tridiagonal {
  const offDiagonal: number[] = [];
  for (let i = rows.length - 1; i > 0; i--) {
    const u = rows[i].subarray(0, i);
    const length = normalize(u);
    offDiagonal.push(length);
    if (length < NEGLIGIBLE) continue;
    u[i - 1] += u[i - 1] < 0 ? -1 : 1;
    normalize(u);
    reflect(rows, u);
  }
  return { diagonal: rows.map((row, i) => row[i]), offDiagonal: offDiagonal.reverse() };
}

/** Sorts eigenvalues, and adds up the multiplicities of those that differ by rounding only. */
export function mergeEigenvalues(eigenvalues: readonly Eigenvalue[]): Eigenvalue[] {
  const merged: { value: number; multiplicity: number }[] = [];
  for (const { value, multiplicity } of eigenvalues.toSorted((a, b) => a.value - b.value)) {
    const last = merged.at(-1);
    if (last && value - last.value < SAME_EIGENVALUE) last.multiplicity += multiplicity;
    else merged.push({ value, multiplicity });
  }
  return merged;
}

/**
 * Every eigenvalue, the excluded ones too, in ascending order. Takes 4/3·size³ operations, about a second at most,
 * once the rows are formed. At a high degree that takes minutes, so `onRows` hears of it.
 */
export function denseEigenvalues(operator: Operator, onRows?: (share: number) => void): Eigenvalue[] {
  const found = tridiagonalEigenvalues(tridiagonalize(lowerTriangle(operator, onRows)));
  if (!operator.alternating) return mergeEigenvalues(found);
  const noise = 1e-13 * Math.max(1, found[found.length - 1].value);
  return mergeEigenvalues(
    found.flatMap(({ value: square, multiplicity }) => {
      const value = square < noise ? 0 : Math.sqrt(square);
      return [-value, value].map((signed) => ({ value: signed, multiplicity }));
    }),
  );
}
