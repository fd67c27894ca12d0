/** One way to draw a graph. */
export interface SymmetricDrawing {
  /** x₀, y₀, x₁, y₁, … by vertex number, within the unit circle about the origin, with y downward. */
  readonly points: Float32Array;
  /** A turn by one part in this many maps the drawing onto itself; 1 where none was found. */
  readonly turns: number;
  /** Whether swapping left and right maps it onto itself too. */
  readonly mirrored?: boolean;
  /** One plain sentence on what the drawing shows. */
  readonly caption: string;
}

/** The largest graph that the Symmetry view draws. */
export const MAX_SYMMETRIC_VERTICES = 10_000;
export const MAX_SYMMETRIC_EDGES = 40_000;
