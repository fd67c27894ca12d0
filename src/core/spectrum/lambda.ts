// λ, the largest non-trivial eigenvalue in absolute value. subject.ts poses the problem, on the stored graph or on
// Fourier blocks; lanczos.ts solves it; consequences.ts draws bounds from it, and histogram.ts bins the spectrum.
import type { OnProgress } from '../progress.ts';
import { type SpectralBounds, spectralBounds } from './consequences.ts';
import { lanczosEnds } from './lanczos.ts';
import { FINE_TOLERANCE, TOLERANCE } from './limits.ts';
import type { Eigenproblem } from './problem.ts';
import { isRamanujan, judge, ramanujanBound, rounding, type Verdict } from './verdict.ts';

/** What goes with λ in a report. */
export interface SpectrumDetails {
  /** Lanczos on the whole graph, or on its Fourier blocks. */
  method: Eigenproblem['method'];
  steps: number;
  /** Each eigenvalue here is within this distance of a true one. */
  residual: number;
  /** When false, `lambda` is an estimate, and `bounds` is absent. */
  converged: boolean;
  /** λ₁, λ₂ and λₙ. `second` is null in a graph of one vertex, and so is `gap`. */
  largest: number;
  second: number | null;
  least: number;
  /** λ₁ − λ₂ */
  gap: number | null;
  /** 2√(d−1); null when the graph is not regular. */
  ramanujanBound: number | null;
  /** null when the graph is not regular, and absent when the verdict is `undecided`. */
  ramanujan?: boolean | null;
  verdict: Verdict;
  bounds?: SpectralBounds;
}

export interface SpectrumFigures {
  /** The largest absolute value of a non-trivial eigenvalue; null when all are trivial. */
  lambda: number | null;
  spectrum: SpectrumDetails;
}

export interface LambdaOptions {
  /** The residual to reach; 10⁻⁷ unless given. */
  readonly tolerance?: number;
  readonly maxSteps?: number;
  readonly onProgress?: OnProgress;
}

/** Drops the digits that are only rounding error, so that 2 is reported as 2. */
export const tidy = (eigenvalue: number): number => Number(eigenvalue.toFixed(11)) + 0;

/** The ends of the non-trivial spectrum, or null if it is empty. */
function nontrivialEnds(
  { shape, blocks, ...problem }: Eigenproblem,
  tolerance: number,
  options: LambdaOptions,
) {
  const { maxSteps = problem.maxSteps, onProgress } = options;
  if (blocks.length === 0) return null;
  const runs = blocks.map((block, start) =>
    // A bipartite graph's spectrum is symmetric about 0, so one end tells the other.
    lanczosEnds(block, shape.bipartite ? [1] : [1, -1], {
      tolerance,
      maxSteps,
      start,
      onProgress: ({ stage, fraction = 0 }) =>
        onProgress?.({ stage, fraction: (start + fraction) / blocks.length }),
    }),
  );
  const values = runs.flat().map(({ value }) => value);
  // Each further component of a regular graph repeats the degree.
  const repeated = !shape.connected && shape.minDegree === shape.maxDegree;
  const top = repeated ? shape.maxDegree : Math.max(...values, shape.bipartite ? 0 : -Infinity);
  return {
    top,
    bottom: shape.bipartite ? -top : Math.min(...values),
    residual: Math.max(...runs.flat().map(({ residual }) => residual)),
    steps: runs.reduce((sum, run) => sum + Math.max(...run.map(({ coordinates }) => coordinates.length)), 0),
  };
}

function figuresAt(problem: Eigenproblem, tolerance: number, options: LambdaOptions): SpectrumFigures {
  const { method, shape } = problem;
  const ends = nontrivialEnds(problem, tolerance, options);
  const largest = tidy(problem.largest);
  const least = tidy(shape.bipartite ? -largest : (ends?.bottom ?? largest));
  const second = shape.vertices < 2 ? null : tidy(ends?.top ?? least);
  const lambda = ends && tidy(Math.max(ends.top, -ends.bottom));
  const converged = Math.max(problem.residual, ends?.residual ?? 0) <= Math.max(tolerance, TOLERANCE);
  // The excess of 6% survives rounding to two digits.
  const residual = Number(
    (1.06 * (problem.residual + (ends?.residual ?? 0) + rounding(shape))).toPrecision(2),
  );
  const verdict = judge(shape, { lambda, residual, converged });
  const ramanujan = isRamanujan(verdict);
  return {
    lambda,
    spectrum: {
      method,
      steps: ends?.steps ?? 0,
      residual,
      converged,
      largest,
      second,
      least,
      gap: second === null ? null : tidy(largest - second),
      ramanujanBound: ramanujanBound(shape),
      ...(ramanujan !== undefined && { ramanujan }),
      verdict,
      ...(converged &&
        second !== null && { bounds: spectralBounds(shape, { largest, second, least, residual }) }),
    },
  };
}

/** λ with its gap, its Ramanujan verdict and the bounds that follow. */
export function solveLambda(problem: Eigenproblem, options: LambdaOptions = {}): SpectrumFigures {
  const { tolerance = TOLERANCE } = options;
  const figures = figuresAt(problem, tolerance, options);
  const tooClose = figures.spectrum.verdict === 'boundary' && figures.spectrum.residual > FINE_TOLERANCE;
  return tooClose ? figuresAt(problem, FINE_TOLERANCE, options) : figures;
}
