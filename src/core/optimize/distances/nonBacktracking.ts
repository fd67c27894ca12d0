import type { RowGroup } from '../../groups/rowGroup.ts';
import type { Lift } from '../../lifts/lift.ts';
import { type Arena, BLOCK, type Spread } from './arena.ts';

const BUFFERS = 3;
const wholeBlocks = (numbers: number): number => Math.ceil(numbers / BLOCK) * BLOCK;

/**
 * Counts the non-backtracking walks, from one vertex of a lift to all. The layout is that of `Balls`, with a
 * number for each vertex. An empty slot acts as a step on the spot, which keeps the graph regular.
 */
export class NonBacktrackingWalks {
  /** After `count`, the entry of (v, g) is at its result + v·`fibre` + `cells[g]`. */
  readonly sums: Float32Array;
  readonly cells: Int32Array;
  readonly fibre: number;
  private readonly spread: Spread;
  private readonly table: Int32Array;
  /** The v·|Γ| + g that `table` has for each slot. */
  private readonly noted: Int32Array;
  private readonly stride: number;

  constructor(
    private readonly lift: Lift,
    private readonly group: RowGroup,
    arena: Arena,
  ) {
    const { rows, length, cellOf } = group;
    this.stride = length + wholeBlocks(length);
    this.fibre = rows * this.stride;
    const entries = rows * lift.mate.length;
    const { buffer, exports } = arena.take(4 * (entries + BUFFERS * lift.base * this.fibre));
    this.spread = exports.spread;
    this.table = new Int32Array(buffer, 0, entries);
    this.sums = new Float32Array(buffer, 4 * entries, BUFFERS * lift.base * this.fibre);
    this.cells = cellOf.map((cell) => Math.floor(cell / length) * this.stride + (cell % length));
    this.noted = new Int32Array(lift.mate.length).fill(-1);
  }

  /** Catches up with the lift, but takes the first `count` of some slots as empty. */
  follow(emptied: Int32Array, count: number): void {
    const { degree, mate, voltage } = this.lift;
    for (let slot = 0; slot < mate.length; slot++) {
      let isEmpty = false;
      for (let i = 0; i < count; i++) isEmpty ||= emptied[i] === slot;
      this.note(slot, ((isEmpty ? slot : mate[slot]) / degree) | 0, isEmpty ? 0 : voltage[slot]);
    }
  }

  /**
   * Σ weights[k]·Q(k) at (source, 0), with the weights listed from the longest walks down to k = 0. Here
   * Q(k + 1) = A·Q(k) − (d − 1)·Q(k − 1) counts the walks of k, k − 2, … steps, and Clenshaw's rule sums them.
   */
  count(source: number, weights: readonly number[]): number {
    const { sums, stride, fibre } = this;
    const { base, degree } = this.lift;
    const { rows, length } = this.group;
    const size = base * fibre;
    const start = sums.byteOffset;
    sums.fill(0, 0, 2 * size);
    for (let k = 0, before = 0, from = size, to = 2 * size; ; k++) {
      for (let at = 0; at < stride; at += length) sums[from + source * fibre + at] += weights[k];
      if (k === weights.length - 1) return from;
      this.spread(
        start + 4 * before,
        start + 4 * from,
        start + 4 * to,
        base * rows,
        degree,
        4 * length,
        4 * stride,
      );
      const spare = before;
      before = from;
      from = to;
      to = spare;
    }
  }

  private note(slot: number, head: number, g: number): void {
    const { table, cells, noted, group } = this;
    if (noted[slot] === head * group.order + g) return;
    noted[slot] = head * group.order + g;
    const { degree } = this.lift;
    const { rows, products } = group;
    const column = group.column(g);
    const first = slot + ((slot / degree) | 0) * (rows - 1) * degree;
    for (let row = 0; row < rows; row++) {
      table[first + row * degree] = 4 * (head * this.fibre + cells[products[column + row]]);
    }
  }
}
