import type { OnProgress } from '../progress.ts';
import { lanczosSteps } from './lanczos.ts';
import { DENSITY_STEPS, probeCount } from './limits.ts';
import type { Operator } from './problem.ts';
import { endEigenpair, type Tridiagonal } from './tridiagonal.ts';

const MOMENTS = 2 * DENSITY_STEPS;

function probe(operator: Operator, start: number): Tridiagonal {
  let found: Tridiagonal = { diagonal: [], offDiagonal: [] };
  for (const { matrix } of lanczosSteps(operator, start)) {
    found = matrix;
    if (matrix.diagonal.length === DENSITY_STEPS) break;
  }
  return found;
}

/** The first entry of T_m(matrix/reach)·e₁ for each Chebyshev polynomial T_m. */
function chebyshevMoments({ diagonal, offDiagonal }: Tridiagonal, reach: number): Float64Array {
  const size = diagonal.length;
  let current = new Float64Array(size);
  let previous = new Float64Array(size);
  current[0] = 1;
  return new Float64Array(MOMENTS).map((_, m) => {
    const factor = (m === 0 ? 1 : 2) / reach;
    for (let i = 0; i < size; i++) {
      const before = i > 0 ? offDiagonal[i - 1] * current[i - 1] : 0;
      const after = i + 1 < size ? offDiagonal[i] * current[i + 1] : 0;
      previous[i] = factor * (before + diagonal[i] * current[i] + after) - previous[i];
    }
    [current, previous] = [previous, current];
    return previous[0];
  });
}

/** Jackson's damping of the mth term, which keeps a truncated Chebyshev series from going negative. */
function damping(m: number): number {
  const angle = Math.PI / (MOMENTS + 1);
  return ((MOMENTS - m + 1) * Math.cos(m * angle) + Math.sin(m * angle) / Math.tan(angle)) / (MOMENTS + 1);
}

/**
 * Estimates the share of the blocks' eigenvalues below x, by the kernel polynomial method: a random
 * vector weighs all eigenvectors about equally, so its moments are nearly those of the spectrum.
 */
export function estimateShareBelow(
  blocks: readonly Operator[],
  lambda: number,
  onProgress?: OnProgress,
): (x: number) => number {
  const probes = blocks.length * probeCount(blocks.length * blocks[0].size);
  const matrices = Array.from({ length: probes }, (_, index) => {
    onProgress?.({ stage: 'Estimating the eigenvalue density', fraction: index / probes });
    return probe(blocks[index % blocks.length], index);
  });
  // The series diverges outside ±reach, and an unconverged λ may be too small.
  const seen = matrices.flatMap((matrix) => [endEigenpair(matrix, 1).value, -endEigenpair(matrix, -1).value]);
  const reach = Math.max(lambda, ...seen) + 1e-6;
  const moments = matrices.map((matrix) => chebyshevMoments(matrix, reach));
  const terms = moments[0].map(
    (_, m) => (damping(m) * moments.reduce((sum, one) => sum + one[m], 0)) / probes,
  );
  return (x) => {
    const angle = Math.acos(Math.max(-1, Math.min(1, x / reach)));
    const above = terms.reduce(
      (sum, term, m) => sum + term * (m === 0 ? angle : (2 * Math.sin(m * angle)) / m),
      0,
    );
    return 1 - above / Math.PI;
  };
}
