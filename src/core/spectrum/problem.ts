import type { combine, dot } from './vectors.ts';

/** Two vectors, and the arithmetic that works on them. One Lanczos run uses it at a time. */
export interface Workspace {
  readonly vectors: readonly [Float64Array, Float64Array];
  readonly apply: Operator['apply'];
  readonly dot: typeof dot;
  readonly combine: typeof combine;
}

/** A real symmetric matrix A, known only by what it does to a vector. */
export interface Operator {
  readonly size: number;
  /** to ← A·from + keep·to. `side` matters only to an alternating operator. */
  apply(from: Float64Array, to: Float64Array, keep: number, side: number): void;
  /**
   * A is [0 Bᵀ; B 0] with B square, and a vector holds one side only: `apply` is B from side 0 and
   * Bᵀ from side 1. That halves the work on a bipartite graph.
   */
  readonly alternating?: boolean;
  /** Orthonormal eigenvectors to stay clear of, so that their eigenvalues are not seen. */
  readonly excluded?: readonly Float64Array[];
  /** A faster place to work than plain arrays, where there is one. Not with `excluded`. */
  readonly workspace?: () => Workspace | null;
}

export interface Eigenvalue {
  readonly value: number;
  readonly multiplicity: number;
}

/** What the theorems need to know of a graph besides its eigenvalues. Degrees are row sums. */
export interface Shape {
  readonly vertices: number;
  readonly minDegree: number;
  readonly maxDegree: number;
  readonly connected: boolean;
  readonly bipartite: boolean;
  readonly loops: boolean;
}

/**
 * A graph's adjacency matrix with its trivial eigenvalues set apart: one copy of the largest and,
 * in a bipartite graph, one of its negative.
 */
export interface Eigenproblem {
  readonly method: 'lanczos' | 'fourier' | 'pairs';
  readonly shape: Shape;
  readonly largest: number;
  /** How far setting the trivial eigenvalues apart may have moved any eigenvalue. */
  readonly residual: number;
  /** Where Lanczos gives up on a block. */
  readonly maxSteps: number;
  /** Between them they have every non-trivial eigenvalue, and no trivial one. */
  readonly blocks: readonly Operator[];
  /**
   * All eigenvalues in ascending order, the trivial ones too. Absent when there are too many. It is handed
   * dense.ts, which λ alone does not need and so does not load.
   */
  readonly allEigenvalues?: (
    dense: typeof import('./dense.ts'),
    onShare?: (share: number) => void,
  ) => Eigenvalue[];
}

export function trivialEigenvalues({ shape, largest }: Pick<Eigenproblem, 'shape' | 'largest'>): number[] {
  return shape.bipartite && shape.maxDegree > 0 ? [-largest, largest] : [largest];
}
