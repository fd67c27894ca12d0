import { type FiniteGroup, plainGroup } from '../../groups/group.ts';
import type { GroupTable } from '../../groups/table.ts';
import type { Lift } from '../../lifts/lift.ts';

export const FREE = -1;
export const SEVERAL = -2;

/** A lift whose base graph still has free slots. It is never stored: (v, g) is vertex v·|Γ| + g. */
export class PartialLift {
  /** As in `Lift`, but FREE for an empty slot. */
  readonly mate: Int32Array;
  readonly voltage: Int32Array;
  /** Free slots, at each base vertex and in all. */
  readonly lacking: Int32Array;
  free: number;
  /** Arcs followed so far. */
  work = 0;
  /** A hash of the last ball's layer sizes. Partial lifts that differ only in their numbering share it. */
  signature = 0;
  /** For each slot: the first vertex over its head, and its voltage's column in the table. */
  private readonly head: Int32Array;
  private readonly column: Int32Array;
  /** The next slot in use at the same vertex, in a circle. Going round it needs no branch that cannot be predicted. */
  private readonly ring: Int32Array;
  /** The last ball, and the last tree, that reached each vertex. */
  private readonly seenAt: Int32Array;
  private readonly treeAt: Int32Array;
  /** A queued vertex is its element, and the slot by which it was entered. */
  private readonly queuedElement: Int32Array;
  private readonly queuedSlot: Int32Array;
  private search = 0;
  private trees = 0;

  constructor(
    readonly group: FiniteGroup,
    readonly base: number,
    readonly degree: number,
    private readonly table: GroupTable,
  ) {
    table.use(group);
    this.free = base * degree;
    this.mate = new Int32Array(this.free).fill(FREE);
    this.voltage = new Int32Array(this.free);
    this.head = new Int32Array(this.free);
    this.column = new Int32Array(this.free);
    this.ring = new Int32Array(this.free);
    this.lacking = new Int32Array(base).fill(degree);
    this.seenAt = new Int32Array(base * group.order);
    this.treeAt = new Int32Array(base * group.order);
    this.queuedElement = new Int32Array(base * group.order + 1);
    this.queuedSlot = new Int32Array(base * group.order + 1);
  }

  /** Adds the edges (u, g)–(v, g·h), and gives their slot at u. A loop with an involution takes one slot. */
  join(u: number, v: number, h: number): number {
    const back = this.group.inverse[h];
    const slot = this.take(u, v, h);
    const other = u === v && back === h ? slot : this.take(v, u, back);
    this.mate[slot] = other;
    this.mate[other] = slot;
    return slot;
  }

  cut(slot: number): void {
    const other = this.mate[slot];
    this.release(slot);
    if (other !== slot) this.release(other);
  }

  /** Marks the vertices within `radius` ≥ 1 of (u, 1), and counts them. */
  markBall(u: number, radius: number): number {
    const { mate, head, column, ring, seenAt, queuedElement, queuedSlot, degree } = this;
    const { products } = this.table;
    const search = ++this.search;
    seenAt[u * this.group.order] = search;
    let tail = 0;
    for (let slot = u * degree; slot < (u + 1) * degree; slot++) {
      if (mate[slot] === FREE) continue;
      seenAt[head[slot] + this.voltage[slot]] = search;
      queuedElement[tail] = this.voltage[slot];
      queuedSlot[tail++] = mate[slot];
    }
    let at = 0;
    let signature = 0;
    for (let depth = 1; depth < radius && at < tail; depth++) {
      for (const layerEnd = tail; at < layerEnd; at++) {
        const g = queuedElement[at];
        const entered = queuedSlot[at];
        for (let slot = ring[entered]; slot !== entered; slot = ring[slot]) {
          const h = products[column[slot] + g];
          const vertex = head[slot] + h;
          // Writing always, and counting only a new vertex, spares another such branch.
          queuedElement[tail] = h;
          queuedSlot[tail] = mate[slot];
          tail += (seenAt[vertex] - search) >>> 31;
          seenAt[vertex] = search;
        }
      }
      signature = (Math.imul(signature, 1021) + tail) & 0x3fffffff;
    }
    this.signature = signature;
    this.work += at * degree;
    return tail + 1;
  }

  /** Lists the h for which the last `markBall` did not reach (v, h), from `size` on. Gives the new size. */
  listUnmarked(v: number, list: Int32Array, size: number): number {
    const { seenAt, search } = this;
    const { order } = this.group;
    for (let vertex = v * order, end = vertex + order; vertex < end; vertex++) {
      list[size] = vertex;
      size += (seenAt[vertex] - search) >>> 31;
    }
    this.work += order >> 1;
    return size;
  }

  /** The slot by which the last `markBall` touches (v, h): FREE if by none, and SEVERAL if by more than one. */
  contact(v: number, h: number): number {
    const { mate, head, column, seenAt, search, degree } = this;
    let found = FREE;
    this.work += degree + 2;
    for (let slot = v * degree; slot < (v + 1) * degree; slot++) {
      if (mate[slot] === FREE || seenAt[head[slot] + this.table.products[column[slot] + h]] !== search)
        continue;
      if (found !== FREE) return SEVERAL;
      found = slot;
    }
    return found;
  }

  /**
   * Bidirectional search from the two ends of an edge, to find any cycle through it of at most `longest` edges.
   * Gives 0 if no two branches meet, and otherwise the size of the tree when they did.
   */
  collision(slot: number, longest: number): number {
    const { mate, head, column, ring, treeAt, queuedElement, queuedSlot } = this;
    const { products } = this.table;
    const search = ++this.trees;
    treeAt[head[mate[slot]]] = search;
    treeAt[head[slot] + this.voltage[slot]] = search;
    queuedElement[0] = 0;
    queuedSlot[0] = slot;
    queuedElement[1] = this.voltage[slot];
    queuedSlot[1] = mate[slot];
    let tail = 2;
    // The layer to grow is at … layerEnd − 1, and the other end's last layer follows it.
    for (let length = 1, at = 0, layerEnd = 1; length < longest; length++) {
      const nextEnd = tail;
      for (; at < layerEnd; at++) {
        const g = queuedElement[at];
        const entered = queuedSlot[at];
        for (let next = ring[entered]; next !== entered; next = ring[next]) {
          const h = products[column[next] + g];
          if (treeAt[head[next] + h] === search) {
            this.work += 2 * tail + 20;
            return tail;
          }
          treeAt[head[next] + h] = search;
          queuedElement[tail] = h;
          queuedSlot[tail++] = mate[next];
        }
      }
      layerEnd = nextEnd;
    }
    this.work += 2 * tail;
    return 0;
  }

  /** Once no slot is free. */
  finished(): Lift {
    const { group, base, degree, mate, voltage } = this;
    return { group: plainGroup(group), base, degree, mate: mate.slice(), voltage: voltage.slice() };
  }

  private take(u: number, v: number, h: number): number {
    const { mate, ring, degree } = this;
    let slot = u * degree;
    while (mate[slot] !== FREE) slot++;
    let before = u * degree;
    if (this.lacking[u] < degree) while (mate[before] === FREE) before++;
    ring[slot] = ring[before];
    ring[before] = slot;
    mate[slot] = slot;
    this.voltage[slot] = h;
    this.head[slot] = v * this.group.order;
    this.column[slot] = this.table.column(h);
    this.lacking[u]--;
    this.free--;
    return slot;
  }

  private release(slot: number): void {
    const { ring } = this;
    let before = slot;
    while (ring[before] !== slot) before = ring[before];
    ring[before] = ring[slot];
    this.mate[slot] = FREE;
    this.lacking[(slot / this.degree) | 0]++;
    this.free++;
  }
}
