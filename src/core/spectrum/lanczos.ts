import type { OnProgress } from '../progress.ts';
import { createRng } from '../rng.ts';
import type { Operator, Workspace } from './problem.ts';
import { type End, endEigenpair, type Tridiagonal } from './tridiagonal.ts';
import { combine, dot, normalize } from './vectors.ts';

export interface LanczosOptions {
  /** The residual at which a value has converged. */
  readonly tolerance: number;
  readonly maxSteps: number;
  /** Which of the seeded start vectors to take. */
  readonly start: number;
  readonly onProgress?: OnProgress;
}

/** An estimate of the eigenvalue at one end of a spectrum. It never lies beyond that end. */
export interface RitzValue {
  readonly value: number;
  /** ‖Ay − value·y‖ for its unit vector y. Some eigenvalue lies within this distance. */
  readonly residual: number;
  /** y in the Lanczos basis, with one entry for each step taken. */
  readonly coordinates: Float64Array;
}

/** Convergence is tested each time the steps have grown by a factor: a small one once it is near. */
const CHECK_GROWTH = { far: 1.15, near: 1.04 };
const NEAR = 300;
/** A new direction shorter than this is rounding error: the start vector has shown all it holds. */
const EXHAUSTED = 1e-11;

function plainWorkspace({ size, apply }: Operator): Workspace {
  return { vectors: [new Float64Array(size), new Float64Array(size)], apply, dot, combine };
}

/**
 * The Lanczos recurrence β_k·v_(k+1) = A·v_k − α_k·v_k − β_(k−1)·v_(k−1), in two vectors of memory.
 * Each step yields v_k and the matrix of the α's and β's so far. The v's are not kept orthogonal:
 * that only makes converged eigenvalues appear again (Paige).
 */
export function* lanczosSteps(
  operator: Operator,
  start: number,
): Generator<{ matrix: Tridiagonal; vector: Float64Array }> {
  const space = operator.workspace?.() ?? plainWorkspace(operator);
  /** Takes α·from and the excluded vectors out of x, and then its length, which it gives. */
  const settle = (x: Float64Array, alpha: number, from: Float64Array): number => {
    let square = alpha === 0 ? space.dot(x, x) : space.combine(x, 1, from, -alpha);
    for (const unwanted of operator.excluded ?? []) square = combine(x, 1, unwanted, -dot(x, unwanted));
    if (square > 0) space.combine(x, 1 / Math.sqrt(square), x, 0);
    return Math.sqrt(square);
  };
  const rng = createRng(1, start);
  let [vector, other] = space.vectors;
  for (let i = 0; i < vector.length; i++) vector[i] = rng.fraction() - 0.5;
  settle(vector, 0, other);
  const matrix: Tridiagonal = { diagonal: [], offDiagonal: [] };
  for (let step = 0, beta = 0; step === 0 || beta > EXHAUSTED; step++) {
    space.apply(vector, other, -beta, step % 2);
    const alpha = operator.alternating ? 0 : space.dot(vector, other);
    beta = settle(other, alpha, vector);
    matrix.diagonal.push(alpha);
    matrix.offDiagonal.push(beta);
    yield { matrix, vector };
    [vector, other] = [other, vector];
  }
}

function ritzValue(matrix: Tridiagonal, end: End): RitzValue {
  const { value, vector } = endEigenpair(matrix, end);
  const last = vector.length - 1;
  return { value, residual: Math.abs(matrix.offDiagonal[last] * vector[last]), coordinates: vector };
}

/** The eigenvalues at the given ends of the spectrum. One that did not converge shows it in its residual. */
export function lanczosEnds(operator: Operator, ends: readonly End[], options: LanczosOptions): RitzValue[] {
  const { tolerance, maxSteps, start, onProgress } = options;
  let found: RitzValue[] = [];
  let nextCheck = 1;
  let fraction = 0;
  for (const { matrix } of lanczosSteps(operator, start)) {
    const steps = matrix.diagonal.length;
    const last = steps >= maxSteps || matrix.offDiagonal[steps - 1] <= Math.max(tolerance, EXHAUSTED);
    if (steps < nextCheck && !last) continue;
    // A converged value is kept as it is, since its residual rises again while a copy of it forms.
    found = ends.map((end, i) => (found[i]?.residual <= tolerance ? found[i] : ritzValue(matrix, end)));
    const worst = Math.max(...found.map(({ residual }) => residual));
    if (last || worst <= tolerance) break;
    nextCheck = steps * CHECK_GROWTH[worst < NEAR * tolerance ? 'near' : 'far'];
    fraction = Math.max(fraction, steps / maxSteps, Math.log(worst) / Math.log(tolerance));
    onProgress?.({ stage: `Lanczos step ${steps}, residual ${worst.toExponential(0)}`, fraction });
  }
  return found;
}

/** The unit vector behind a Ritz value. The basis was not stored, so its steps are taken again. */
export function ritzVector(operator: Operator, { coordinates }: RitzValue, start: number): Float64Array {
  const sum = new Float64Array(operator.size);
  let step = 0;
  for (const { vector } of lanczosSteps(operator, start)) {
    combine(sum, 1, vector, coordinates[step++]);
    if (step === coordinates.length) break;
  }
  normalize(sum);
  return sum;
}
