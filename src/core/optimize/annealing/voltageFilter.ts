import type { RowGroup } from '../../groups/rowGroup.ts';
import { type Lift, liftSize } from '../../lifts/lift.ts';
import type { Arena } from '../distances/arena.ts';
import { NonBacktrackingWalks } from '../distances/nonBacktracking.ts';

/**
 * The penalty on a new edge for each non-backtracking walk between its ends, from the longest that matter down to length 0.
 * The ASPL is decided at the radius r where the B paths of a ball differ most in what they reach, which is where
 * B·e^(−B/n) peaks. A cycle of length 2r wastes one of those paths, one of 2r − 1 two, and a shorter one whole branches.
 */
export function walkPenalties(n: number, d: number): number[] {
  const stake = (ball: number): number => ball * Math.exp(-ball / n);
  const penalties = [1, 2];
  for (
    let layer = d * (d - 1), ball = 1 + d;
    stake(ball + layer) > stake(ball);
    ball += layer, layer *= d - 1
  ) {
    penalties.push(...penalties.slice(-2).map((penalty) => 1.5 * d * penalty));
  }
  return penalties;
}

/**
 * Finds the voltages worth trying on a base edge. In a good lift nearly all others close too many short cycles, and
 * one count of the walks in the rest of the graph tells that of every voltage at once.
 */
export class VoltageFilter {
  private readonly walks: NonBacktrackingWalks;
  private readonly weights: readonly number[];
  /** For each edge of the last survey, the lowest penalty first. It ends in 0s if the group has too few. */
  private readonly shortlists: readonly Int32Array[];
  private readonly penalties: Float32Array;

  constructor(
    private readonly lift: Lift,
    private readonly group: RowGroup,
    arena: Arena,
    /** How many voltages it suggests for an edge. */
    readonly count: number,
  ) {
    this.walks = new NonBacktrackingWalks(lift, group, arena);
    this.weights = walkPenalties(liftSize(lift), lift.degree);
    this.shortlists = [new Int32Array(count), new Int32Array(count)];
    this.penalties = new Float32Array(count);
  }

  /** Prepares for one or two new edges, given as pairs of slots, in place of what those slots hold. */
  survey(slots: Int32Array, edges: number): void {
    this.walks.follow(slots, 2 * edges);
    for (let i = 0; i < edges; i++) this.shortlist(slots[2 * i], slots[2 * i + 1], this.shortlists[i]);
  }

  /** One of the `count` suggestions for an edge of the last survey. */
  voltage(edge: number, turn: number): number {
    return this.shortlists[edge][turn];
  }

  private shortlist(p: number, q: number, list: Int32Array): void {
    const { walks, penalties, count } = this;
    const { sums, cells } = walks;
    const { order, inverse } = this.group;
    const u = (p / this.lift.degree) | 0;
    const v = (q / this.lift.degree) | 0;
    const fibre = walks.count(u, this.weights) + v * walks.fibre;
    list.fill(0);
    penalties.fill(Infinity);
    for (let g = u === v ? 1 : 0, worst = Infinity; g < order; g++) {
      const penalty = sums[fibre + cells[g]];
      // A half-edge needs an involution. A loop must have none, and is the same with g as with its inverse.
      if (penalty >= worst || (u === v && (p === q ? inverse[g] !== g : inverse[g] <= g))) continue;
      let at = count - 1;
      for (; at > 0 && penalties[at - 1] > penalty; at--) {
        penalties[at] = penalties[at - 1];
        list[at] = list[at - 1];
      }
      penalties[at] = penalty;
      list[at] = g;
      worst = penalties[count - 1];
    }
  }
}
