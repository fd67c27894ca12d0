// μ₂, the Laplacian's second eigenvalue, from below. Lanczos alone gives it from above, which proves nothing of a cut.
import type { Graph } from '../graph/graph.ts';
import { lanczosSteps, ritzVector } from '../spectrum/lanczos.ts';
import type { Operator } from '../spectrum/problem.ts';
import { endEigenpair, type Tridiagonal } from '../spectrum/tridiagonal.ts';
import { hasCholeskyFactor } from './cholesky.ts';

/** The bound fails only if each of the independent starts all but misses the eigenvector. */
export const STARTS = 3;
const RISK_PER_START = 1e-4;
export const LANCZOS_RISK = 1e-12;
const CHECK_GROWTH = 1.3;
const HALVINGS = 50;

export interface SecondEigenvalue {
  /** At least μ₂. */
  readonly above: number;
  /** At most μ₂, but for a chance below LANCZOS_RISK. */
  readonly below: number;
  /** An approximate eigenvector from each start. Each takes as long again as its value did. */
  readonly vectors: (() => Float64Array)[];
}

/** to ← L·from + keep·to. */
export function applyLaplacian(graph: Graph, from: Float64Array, to: Float64Array, keep: number): void {
  const { offsets, targets } = graph;
  for (let v = 0, arc = 0; v < to.length; v++) {
    const end = offsets[v + 1];
    let sum = keep * to[v] + (end - arc) * from[v];
    for (; arc < end; arc++) sum -= from[targets[arc]];
    to[v] = sum;
  }
}

/**
 * The k-th Lanczos vector is p(L)·v and has length 1. So an eigenvalue x whose eigenvector makes up γ of the
 * start v has |p(x)| ≤ 1/γ, and |p| only grows below the least Ritz value. Gives where it passes 1/γ.
 */
function excludedBelow({ diagonal, offDiagonal }: Tridiagonal, ritz: number, overlap: number): number {
  const excludes = (x: number): boolean => {
    let size = overlap;
    for (let k = 0, carried = 0; k < diagonal.length; k++) {
      const pivot = diagonal[k] - x - carried;
      if (pivot <= 0) return false;
      size *= pivot / offDiagonal[k];
      if (size > 1) return true;
      carried = (offDiagonal[k] * offDiagonal[k]) / pivot;
    }
    return false;
  };
  let [low, high] = [0, ritz];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (excludes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Encloses μ₂. Each start runs until `isNarrow` accepts its two ends, or for `maxSteps`. `onStep` hears of the vectors' steps too. */
export function secondEigenvalue(
  graph: Graph,
  maxSteps: number,
  isNarrow: (below: number, above: number) => boolean,
  onStep?: () => void,
): SecondEigenvalue {
  const size = graph.vertices;
  const operator: Operator = {
    size,
    apply(from, to, keep) {
      applyLaplacian(graph, from, to, keep);
      onStep?.();
    },
    excluded: [new Float64Array(size).fill(1 / Math.sqrt(size))],
  };
  // A start is uniform in a cube. It is at most √n/2 long, and its part along any axis has density at most √2.
  const overlap = RISK_PER_START / Math.sqrt(2 * size);
  const run = (start: number) => {
    let found = { below: 0, value: Infinity, coordinates: new Float64Array() as Float64Array };
    let nextCheck = 1;
    for (const { matrix } of lanczosSteps(operator, start)) {
      const steps = matrix.diagonal.length;
      const isSpent = steps >= maxSteps || matrix.offDiagonal[steps - 1] < 1e-6;
      if (steps < nextCheck && !isSpent) continue;
      const { value, vector } = endEigenpair(matrix, -1);
      found = { below: excludedBelow(matrix, value, overlap), value, coordinates: vector };
      if (steps >= maxSteps || isNarrow(found.below, value)) break;
      nextCheck = steps * CHECK_GROWTH;
    }
    return found;
  };
  const runs = Array.from({ length: STARTS }, (_, start) => run(start));
  return {
    above: Math.min(...runs.map(({ value }) => value)),
    below: Math.min(...runs.map(({ below }) => below)),
    vectors: runs.map((found, start) => () => ritzVector(operator, { ...found, residual: 0 }, start)),
  };
}

/**
 * Proves that μ₂ > x, in n³/6 steps: L + (x + 1)·J/n − x·I then has a Cholesky factor. The diagonal is first
 * lowered by more than rounding can add to it, in any order of summing.
 */
export function exceeds({ vertices, offsets, targets }: Graph, x: number): boolean {
  const margin = 4 * Number.EPSILON * (vertices + 2) * (targets.length + x + 1);
  return hasCholeskyFactor(vertices, (i, row) => {
    row.fill((x + 1) / vertices);
    row[i] += offsets[i + 1] - offsets[i] - x - margin;
    for (let arc = offsets[i]; arc < offsets[i + 1]; arc++) if (targets[arc] <= i) row[targets[arc]]--;
  });
}
