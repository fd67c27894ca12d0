import type { PackedGraph } from './packedGraph.ts';
import { WalkCounts } from './walkCounts.ts';
import type { PairWeights } from './weights.ts';

/** Divides a power series in z by 1 + ρz, in place. */
function divide(series: Float64Array, density: number): void {
  for (let i = 1; i < series.length; i++) series[i] -= density * series[i - 1];
}

/**
 * The energy E′: entry ij of X² + … + X^(k−1), where X has 1 on the edges, ρ on the other pairs and
 * 0 on the diagonal, found without any matrix.
 *
 * Write X = B + ρJ, with J all ones and B = (1 − ρ)M − ρI, and let R = (I − zB)⁻¹. Then
 *
 *     Σ zʳXʳ = R + (R·1) H (R·1)ᵀ,   where H = ρz / (1 − ρz · 1ᵀR·1).
 *
 * An allowed pair is k or more apart, so R adds nothing to it below zᵏ. And R·1 is the sum of the
 * walk counts wₐ = Mᵃ·1, each times ((1 − ρ)z)ᵃ / (1 + ρz)ᵃ⁺¹. So E′(i, j) = Σ C(a + b) wₐ(i) w_b(j)
 * over a + b ≤ k − 2, with coefficients C that all pairs share.
 */
export class SurrogateWeights implements PairWeights {
  readonly cost: number;
  floor = 0;
  private readonly walkCounts: WalkCounts;
  private readonly coefficients: Float64Array;
  /** 1ᵀR·1 and H / z, as power series. */
  private readonly totalSeries: Float64Array;
  private readonly middleSeries: Float64Array;
  /** No vertex that has an allowed partner has fewer walks. Counts only grow, so it stays true. */
  private readonly fewestWalks: Float64Array;
  /** What each of the partner's counts is multiplied by, for the present source. */
  private readonly factors: Float64Array;
  private readonly walks: Float64Array;
  /** Whether more walks always mean more energy. That can fail only when n < k or so. */
  private monotone = true;

  /** k must be 3 or more, and the graph must have room for k − 2 values. */
  constructor(graph: PackedGraph, k: number) {
    this.cost = k + 4;
    this.walkCounts = new WalkCounts(graph, k - 2);
    this.totalSeries = new Float64Array(k - 2);
    [this.coefficients, this.middleSeries, this.fewestWalks, this.factors, this.walks] = Array.from(
      { length: 5 },
      () => new Float64Array(k - 1),
    );
    this.fewestWalks[0] = 1;
  }

  cleared(): void {
    this.walkCounts.cleared();
    this.fewestWalks.fill(0, 1);
  }

  added(u: number, v: number): number {
    return this.walkCounts.added(u, v) + this.cost * this.cost;
  }

  prepare(density: number): void {
    const { coefficients, middleSeries: series } = this;
    this.expandMiddle(density);
    divide(series, density);
    this.monotone = true;
    for (let edges = 0, scale = 1; edges < coefficients.length; edges++, scale *= 1 - density) {
      divide(series, density);
      // Term c stands for walks of edges + c + 1 steps, and those of 2 … k − 1 count.
      let sum = 0;
      for (let c = edges === 0 ? 1 : 0; edges + c < series.length; c++) sum += series[c];
      coefficients[edges] = scale * sum;
      if (edges > 0 && sum < 0) this.monotone = false;
    }
    this.settleFloor();
  }

  from(source: number): void {
    this.walkCounts.read(source, this.walks);
    this.setFactors(this.walks);
  }

  to(partner: number): number {
    this.walkCounts.read(partner, this.walks);
    return this.weigh(this.walks);
  }

  /** With ℓ the fewest walks, E′(i, j) − E′(i, ℓ) − E′(ℓ, j) + E′(ℓ, ℓ) has no negative term. */
  share(vertices: Int32Array, shares: Float64Array): void {
    const { walks, fewestWalks } = this;
    fewestWalks.fill(Infinity);
    for (let i = 0; i < vertices.length; i++) {
      this.walkCounts.read(vertices[i], walks);
      for (let b = 0; b < walks.length; b++) if (walks[b] < fewestWalks[b]) fewestWalks[b] = walks[b];
    }
    this.settleFloor();
    if (!this.monotone) shares.fill(0);
    else
      for (let i = 0; i < vertices.length; i++) shares[vertices[i]] = this.to(vertices[i]) - this.floor / 2;
  }

  private expandMiddle(density: number): void {
    const { totalSeries: total, middleSeries: middle } = this;
    total.fill(0);
    // Horner's rule in (1 − ρ)z / (1 + ρz).
    for (let length = total.length - 1; length >= 0; length--) {
      for (let i = total.length - 1; i > 0; i--) total[i] = (1 - density) * total[i - 1];
      total[0] = this.walkCounts.totals[length];
      divide(total, density);
    }
    middle[0] = density;
    for (let c = 1; c < middle.length; c++) {
      let sum = 0;
      for (let x = 0; x < c; x++) sum += total[x] * middle[c - 1 - x];
      middle[c] = density * sum;
    }
  }

  private settleFloor(): void {
    this.setFactors(this.fewestWalks);
    this.floor = this.monotone ? this.weigh(this.fewestWalks) : 0;
  }

  private setFactors(walks: Float64Array): void {
    const { coefficients, factors } = this;
    for (let b = 0; b < factors.length; b++) {
      let sum = 0;
      for (let a = 0; a + b < factors.length; a++) sum += coefficients[a + b] * walks[a];
      factors[b] = sum;
    }
  }

  private weigh(walks: Float64Array): number {
    const { factors } = this;
    let sum = 0;
    for (let b = 0; b < factors.length; b++) sum += factors[b] * walks[b];
    return sum;
  }
}
