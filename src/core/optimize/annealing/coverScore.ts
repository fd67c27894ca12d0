import type { RowGroup } from '../../groups/rowGroup.ts';
import { type Lift, liftSize } from '../../lifts/lift.ts';
import type { Score } from './annealer.ts';

const EMPTY = -1;

/**
 * Scores a lift by the pairs that no path of length 1 or 2 joins, which decide the ASPL at diameter 3.
 * A path of length 2 is two slots of one base vertex, so a slot's change costs O(d) and no search.
 */
export class CoverScore implements Score {
  /** Entry s·n + v·|Γ| + g counts the paths from (s, 0) to (v, g): at most d + 1. */
  private readonly paths: Uint8Array | Uint16Array;
  /** What was last noted of each slot: the base vertex it leads to, and its voltage as a sum, a·l + c in Z_m ⋉ Z_l. */
  private readonly head: Int32Array;
  private readonly outer: Int32Array;
  private readonly inner: Int32Array;
  private readonly vertices: number;
  private uncovered: number;

  constructor(
    private readonly lift: Lift,
    private readonly group: RowGroup,
  ) {
    this.vertices = liftSize(lift);
    this.paths = new (lift.degree > 254 ? Uint16Array : Uint8Array)(lift.base * this.vertices);
    this.head = new Int32Array(lift.mate.length);
    this.outer = new Int32Array(lift.mate.length);
    this.inner = new Int32Array(lift.mate.length);
    for (let slot = 0; slot < lift.mate.length; slot++) this.note(slot);
    this.uncovered = this.paths.length;
    for (let source = 0; source < lift.base; source++) this.countFrom(source);
  }

  update(slot: number): void {
    if (this.head[slot] !== EMPTY) this.count(slot, -1);
    this.note(slot);
    if (this.head[slot] !== EMPTY) this.count(slot, 1);
  }

  energy(): number {
    return this.uncovered;
  }

  accept(): number {
    return this.uncovered;
  }

  private note(slot: number): void {
    const { degree, mate, voltage } = this.lift;
    this.head[slot] = mate[slot] === slot && voltage[slot] === 0 ? EMPTY : (mate[slot] / degree) | 0;
    this.inner[slot] = voltage[slot] % this.group.length;
    this.outer[slot] = voltage[slot] - this.inner[slot];
  }

  /** Fills one source's row. Adding slot after slot would give the same, with a cache miss for each path. */
  private countFrom(source: number): void {
    const { paths, head, group } = this;
    const { degree, mate, voltage } = this.lift;
    const reach = (v: number, g: number): void => {
      if (paths[source * this.vertices + v * group.order + g]++ === 0) this.uncovered--;
    };
    reach(source, 0);
    for (let slot = source * degree; slot < (source + 1) * degree; slot++) {
      if (head[slot] === EMPTY) continue;
      reach(head[slot], voltage[slot]);
      for (let next = head[slot] * degree, end = next + degree; next < end; next++) {
        if (head[next] === EMPTY || next === mate[slot]) continue;
        reach(head[next], group.order > 1 ? group.times(voltage[slot], voltage[next]) : 0);
      }
    }
  }

  /** Adds or takes away the slot's own edge, and its paths through every other slot of its vertex. */
  private count(slot: number, sign: 1 | -1): void {
    const { paths, head, outer, inner, vertices } = this;
    const { group } = this;
    const { length: l, order, inverse } = group;
    const twist = group.metacyclic?.twist;
    const { degree } = this.lift;
    const tail = (slot / degree) | 0;
    const from = head[slot];
    const voltage = outer[slot] + inner[slot];
    const backInner = inverse[voltage] % l;
    const backOuter = inverse[voltage] - backInner;
    // Coverage changes when a count leaves 0 or comes to it. The comparisons are arithmetic, to spare branches.
    const edge = sign > 0 ? 0 : 1;
    const own = tail * vertices + from * order + voltage;
    let changes = Number(paths[own] === edge);
    paths[own] += sign;
    for (let other = tail * degree, end = other + degree; other < end; other++) {
      const to = head[other];
      if (to === EMPTY || other === slot) continue;
      let g: number;
      if (twist) {
        const a = backOuter + outer[other] - order;
        const c = twist[outer[other] + backInner] + inner[other] - l;
        g = a + ((a >> 31) & order) + c + ((c >> 31) & l);
      } else g = group.times(backOuter + backInner, outer[other] + inner[other]);
      const there = from * vertices + to * order + g;
      const back = to * vertices + from * order + inverse[g];
      changes += ((paths[there] ^ edge) - 1) >>> 31;
      paths[there] += sign;
      changes += ((paths[back] ^ edge) - 1) >>> 31;
      paths[back] += sign;
    }
    this.uncovered -= sign * changes;
  }
}
