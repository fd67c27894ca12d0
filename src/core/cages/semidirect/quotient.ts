// The first stage: voltages y in the quotient Z_m. Only a walk whose y sum to 0 can close, so few should.
import { gcd } from '../../arithmetic/integers.ts';
import { avalanche, type Rng } from '../../rng.ts';
import type { BaseGraph, WalkClasses } from './baseGraph.ts';
import type { Closing, Semidirect } from './hyperplanes.ts';

/** A walk that is sure to close counts as so many that may. */
const BARRED = 100_000;

/** A Gibbs sampler of the y, in which N walks that can close have the weight exp(−N / temperature). */
export class QuotientSampler {
  work = 0;
  readonly y: number[];
  /** How many walks have each sum. */
  private readonly walksAt: Int32Array;
  /** The sum of each class, mod m. */
  private readonly sums: Int32Array;
  /** By a voltage's net uses plus the girth, and then by sum. */
  private readonly table: Int32Array;
  private readonly weights: Float64Array;
  /** If it is 2, each y keeps the parity of its cycle, which makes the lift bipartite. */
  private readonly step: number;
  private readonly m: number;
  /** If r^y ≠ 1, then (x, y) has the order of y whatever x is. These are the y of low order, the lowest first. */
  private readonly torsion: readonly { value: number; order: number }[];

  constructor(
    private readonly base: BaseGraph,
    private readonly classes: WalkClasses,
    { m, powers }: Semidirect,
    private readonly girth: number,
    private readonly rng: Rng,
    start?: readonly number[],
  ) {
    this.m = m;
    this.torsion = Array.from({ length: m }, (_, value) => ({ value, order: m / gcd(value, m) }))
      .filter(({ value, order }) => order < girth && value % powers.length > 0)
      .sort((a, b) => a.order - b.order);
    this.step = needsParity(base, girth) ? 2 : 1;
    this.y = base.slots.map(() => 0);
    this.walksAt = new Int32Array(m);
    this.sums = new Int32Array(classes.sizes.length);
    this.table = new Int32Array(2 * girth * m);
    this.weights = new Float64Array(m);
    for (const [j, slot] of base.slots.entries()) {
      const any = this.step * rng.below(m / this.step) + (base.odd[j] ? this.step - 1 : 0);
      this.set(j, start?.[j] ?? (base.mate[slot] === slot ? m / 2 : any));
    }
  }

  /** How many y may vary. Those of half-edges are m / 2. */
  get free(): number {
    return this.y.length - this.base.halfEdges;
  }

  set(j: number, value: number): void {
    const { m, girth, sums, y } = this;
    const uses = this.classes.uses[j];
    const shifts = this.table;
    for (let a = -girth; a < girth; a++) shifts[a + girth] = (a * (value - y[j]) + girth * m) % m;
    for (let c = 0; c < sums.length; c++) {
      const over = sums[c] + shifts[uses[c] + girth] - m;
      sums[c] = over + (m & (over >> 31));
    }
    y[j] = value;
    this.work += 4 * sums.length + 20 * girth;
  }

  /** Draws voltage j again, as any value but the one that it has. False if a short power then surely closes. */
  resample(j: number, temperature: number): boolean {
    const { m, girth, sums, table, weights, step, y } = this;
    const { sizes } = this.classes;
    const uses = this.classes.uses[j];
    const reach = this.classes.reach[j];
    table.fill(0, (girth - reach) * m, (girth + reach + 1) * m);
    for (let c = 0; c < sums.length; c++) table[(uses[c] + girth) * m + sums[c]] += sizes[c];
    for (const root of this.classes.roots) {
      let sum = girth * m;
      for (let i = 0; i < y.length; i++) sum += root.uses[i] * y[i];
      for (const { value, order } of this.torsion) {
        if (order > root.power) break;
        table[(root.uses[j] + girth) * m + ((sum + m - value) % m)] += BARRED;
      }
    }
    weights.fill(0);
    for (let a = -reach; a <= reach; a++) {
      const fall = (a * step + 2 * girth * m) % m;
      // Raising y by `change` closes the classes whose sum is −a·change.
      for (let change = step, sum = 0; change < m; change += step) {
        sum -= fall;
        sum += m & (sum >> 31);
        weights[change] += table[(a + girth) * m + sum];
      }
    }
    let least = Infinity;
    for (let change = step; change < m; change += step) least = Math.min(least, weights[change]);
    let total = 0;
    for (let change = step; change < m; change += step) {
      const excess = (weights[change] - least) / temperature;
      if (excess < 20) total += Math.exp(-excess);
      weights[change] = total;
    }
    const drawn = total * this.rng.fraction();
    let change = step;
    while (weights[change] < drawn) change += step;
    this.set(j, (y[j] + change) % m);
    this.work += 4 * sums.length + (6 * reach + 20) * m + 1000 + 50 * this.classes.roots.length;
    return least < BARRED;
  }

  closing(): Closing {
    const { sums, walksAt } = this;
    const { sizes, words, starts } = this.classes;
    const runs = [];
    walksAt.fill(0);
    for (let c = 0; c < sums.length; c++) {
      walksAt[sums[c]] += sizes[c];
      if (sums[c] === 0) runs.push(words.subarray(starts[c], starts[c + 1]));
    }
    this.work += 4 * sums.length;
    return { runs, walks: walksAt[0] };
  }

  /** After `closing`, a hash of the y times a unit, which no symmetry of the base changes. */
  fingerprint(unit: number): number {
    const { m, walksAt } = this;
    let hash = 0;
    for (let t = 0, image = 0; t < m; t++, image = (image + unit) % m)
      hash = (hash + Math.imul(walksAt[t], avalanche(1 + Math.min(image, m - image)))) | 0;
    this.work += 15 * m;
    return hash;
  }
}

/** Whether an even girth is sought over a base that is not bipartite itself. Then m must be even. */
export const needsParity = ({ odd }: BaseGraph, girth: number): boolean =>
  girth % 2 === 0 && odd.includes(true);
