import type { Metacyclic } from '../groups/metacyclic.ts';

/** An edge of a bipartite base graph. Its voltage in Z_m ⋉ Z_l is a shift by x in Z_l and a turn by y in Z_m. */
export interface Voltage {
  readonly variable: number;
  readonly check: number;
  readonly x: number;
  readonly y: number;
}

/**
 * The lift of a base graph, never stored. Copy (x, y) of base vertex b is vertex x of block b·m + y,
 * and each base edge joins m pairs of blocks by a cyclic shift.
 */
export class VoltageGraph {
  work = 0;
  private readonly width: number;
  /** Block b has its arcs at b·width … b·width + degree[b] − 1. */
  private readonly degree: Int32Array;
  private readonly target: Int32Array;
  private readonly shift: Int32Array;
  private readonly seenAt: Int32Array;
  private readonly queuedBlock: Int32Array;
  private readonly queuedX: Int32Array;
  private readonly queuedFrom: Int32Array;
  private search = 0;

  constructor(
    degrees: Int32Array | readonly number[],
    readonly group: Metacyclic,
  ) {
    const blocks = degrees.length * group.m;
    this.width = [...degrees].reduce((a, b) => Math.max(a, b), 0);
    this.degree = new Int32Array(blocks);
    this.target = new Int32Array(blocks * this.width);
    this.shift = new Int32Array(blocks * this.width);
    [this.seenAt, this.queuedBlock, this.queuedX, this.queuedFrom] = Array.from(
      { length: 4 },
      () => new Int32Array(blocks * group.l + 1),
    );
  }

  /** Visits the pairs of blocks that a base edge joins: vertex x of the first meets x + shift of the second. */
  eachBlock(
    { variable, check, x, y }: Voltage,
    visit: (from: number, to: number, shift: number) => void,
  ): void {
    const { m, l, twist } = this.group;
    for (let turn = 0; turn < m; turn++) {
      visit(variable * m + turn, check * m + ((turn + y) % m), twist[turn * l + x]);
    }
    this.work += 4 * m;
  }

  add(edge: Voltage): void {
    this.eachBlock(edge, (from, to, shift) => {
      this.append(from, to, shift);
      this.append(to, from, shift === 0 ? 0 : this.group.l - shift);
    });
  }

  remove(edge: Voltage): void {
    this.eachBlock(edge, (from, to, shift) => {
      this.drop(from, to, shift);
      this.drop(to, from, shift === 0 ? 0 : this.group.l - shift);
    });
  }

  /** Adds an edge unless it closes a cycle of length k or less. By symmetry, one would meet the first copy. */
  addIfOpen(edge: Voltage, k: number): boolean {
    this.add(edge);
    if (this.explore(edge.variable, k / 2, true) > 0) return true;
    this.remove(edge);
    return false;
  }

  /** Whether the first block of a base variable has an arc to this block. */
  meets(variable: number, block: number): boolean {
    const from = variable * this.group.m;
    for (let i = 0; i < this.degree[from]; i++) if (this.target[from * this.width + i] === block) return true;
    return false;
  }

  /** Whether the last search reached vertex x of a block. */
  reached(block: number, x: number): boolean {
    return this.seenAt[block * this.group.l + x] === this.search;
  }

  /**
   * Searches from the first copy of a base vertex, and gives the number of vertices within `radius`.
   * With `treeOnly` it gives 0 as soon as two paths meet, which shows a cycle of at most 2·radius.
   */
  explore(root: number, radius: number, treeOnly: boolean): number {
    const { width, degree, target, shift, seenAt, queuedBlock, queuedX, queuedFrom } = this;
    const { l, m } = this.group;
    const search = ++this.search;
    queuedBlock[0] = root * m;
    queuedX[0] = 0;
    queuedFrom[0] = -1;
    seenAt[root * m * l] = search;
    let tail = 1;
    let head = 0;
    for (let depth = 0; depth < radius && head < tail; depth++) {
      for (const layerEnd = tail; head < layerEnd; head++) {
        const block = queuedBlock[head];
        const from = queuedFrom[head];
        const here = block * l + queuedX[head];
        const x = queuedX[head] - l;
        for (let arc = block * width, end = arc + degree[block]; arc < end; arc++) {
          const next = target[arc];
          const wrapped = x + shift[arc];
          const nextX = wrapped + ((wrapped >> 31) & l);
          const vertex = next * l + nextX;
          if (seenAt[vertex] === search) {
            if (!treeOnly || vertex === from) continue;
            this.work += tail + head;
            return 0;
          }
          seenAt[vertex] = search;
          queuedBlock[tail] = next;
          queuedX[tail] = nextX;
          queuedFrom[tail++] = here;
        }
      }
    }
    this.work += tail + 2 * head;
    return tail;
  }

  private append(block: number, to: number, shift: number): void {
    const arc = block * this.width + this.degree[block]++;
    this.target[arc] = to;
    this.shift[arc] = shift;
  }

  private drop(block: number, to: number, shift: number): void {
    const last = block * this.width + --this.degree[block];
    let arc = last;
    while (this.target[arc] !== to || this.shift[arc] !== shift) arc--;
    this.target[arc] = this.target[last];
    this.shift[arc] = this.shift[last];
  }
}
