import { type Lift, liftSize } from '../../lifts/lift.ts';
import type { Balls } from '../distances/balls.ts';
import type { Score } from './annealer.ts';

const FEW_PAIRS = 6;

/**
 * Scores a lift by its true distances. With U(k) pairs more than k apart, the distance sum is Σ U(k).
 * To lower the diameter as well, the energy adds `pull` times Σ √U(k), which is steep where a
 * level is nearly empty. With no pull, the rank too ignores the diameter. With a `diameter` to reach,
 * only the pairs beyond it pull, by their logarithm, and the fewer they are the better the rank.
 */
export class DistanceScore implements Score {
  private readonly vertices: number;
  private readonly pairs: number;
  /** Entry k is the energy of the levels up to k + 2: in the current lift, and in the last one tried. */
  private partial: number[] = [];
  private tried: number[] = [];
  private levels = 0;
  private triedLevels = 0;
  private triedRank = Infinity;

  constructor(
    lift: Lift,
    private readonly balls: Balls,
    private readonly pull: number,
    private readonly diameter?: number,
  ) {
    this.vertices = liftSize(lift);
    this.pairs = lift.base * this.vertices;
  }

  update(slot: number): void {
    this.balls.update(slot);
  }

  /** A lift that falls behind the current one by more than the limit allows seldom catches up, so it is dropped there. */
  energy(limit: number): number {
    const { balls, partial, tried, levels, pairs } = this;
    // What the pairs beyond the diameter cost now may all be won back at the end.
    const settled = Math.min(levels, (this.diameter ?? Infinity) - 2);
    const slack = settled > 0 ? limit - partial[settled - 1] : Infinity;
    balls.reset();
    let energy = 0;
    let sum = 0;
    for (let k = 0, before = pairs; ; k++) {
      const left = pairs - balls.grow();
      const stuck = left === before;
      energy += stuck ? left * this.vertices : left + this.pull * this.steepPart(left, k + 2);
      if (energy > (k < settled ? partial[k] + slack : limit)) return Infinity;
      tried[k] = energy;
      sum += left;
      if (left === 0 || stuck) {
        this.triedLevels = k + 1;
        this.triedRank = stuck ? Infinity : sum / pairs + (this.pull > 0 ? k * this.vertices : 0);
        if (k + 1 === this.diameter) this.triedRank += (before * this.vertices) / pairs;
        return energy;
      }
      before = left;
    }
  }

  private steepPart(left: number, distance: number): number {
    if (this.diameter === undefined) return Math.sqrt(left);
    return distance < this.diameter ? 0 : Math.log1p(left / FEW_PAIRS);
  }

  accept(): number {
    [this.partial, this.tried] = [this.tried, this.partial];
    this.levels = this.triedLevels;
    return this.triedRank;
  }
}
