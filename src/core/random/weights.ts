/**
 * The energy E of the allowed pairs of a growing graph. A pair's weight is exp(−E), where E is about
 * the number of short cycles that the edges still to come would close through it.
 */
export interface PairWeights {
  /** The steps that one call of `to` takes, roughly. */
  readonly cost: number;
  /** No allowed pair has less energy. */
  readonly floor: number;
  /** The graph has lost all its edges. */
  cleared(): void;
  /** The graph has gained this edge. Gives the steps taken. */
  added(u: number, v: number): number;
  /** Readies the rest for the present graph and the density ρ. */
  prepare(density: number): void;
  /** Fixes one end of the pairs that `to` is asked about. */
  from(source: number): void;
  to(partner: number): number;
  /**
   * Gives each of the vertices a share, so that an allowed pair's energy is at least the sum of its
   * ends' shares. Every vertex that still has an allowed partner must be among them.
   */
  share(vertices: Int32Array, shares: Float64Array): void;
}

/** Every allowed pair alike. */
export const equalWeights: PairWeights = {
  cost: 1,
  floor: 0,
  cleared() {},
  added: () => 1,
  prepare() {},
  from() {},
  to: () => 0,
  share: (_vertices, shares) => shares.fill(0),
};
