/** Union-find over 0 … size − 1, with union by size and path halving (Tarjan and van Leeuwen). */
export class UnionFind {
  /** How many sets there are. */
  count: number;
  /** A root holds minus the size of its set. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.count = size;
    this.parent = new Int32Array(size).fill(-1);
  }

  find(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] >= 0) {
      if (parent[parent[at]] >= 0) parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Tells whether they were apart. */
  union(x: number, y: number): boolean {
    const { parent } = this;
    const a = this.find(x);
    const b = this.find(y);
    if (a === b) return false;
    const larger = parent[a] <= parent[b] ? a : b;
    const smaller = a + b - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    this.count--;
    return true;
  }

  sizeOf(member: number): number {
    return -this.parent[this.find(member)];
  }

  /** How many sets there are of each size. */
  countBySize(): Record<number, number> {
    const counts: Record<number, number> = {};
    for (const entry of this.parent) if (entry < 0) counts[-entry] = (counts[-entry] ?? 0) + 1;
    return counts;
  }
}
