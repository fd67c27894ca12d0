/** The neighbours of v are the degree[v · stride] entries of `targets` from start[v · stride] on. */
export interface GrowingRows {
  readonly vertices: number;
  readonly edges: number;
  readonly stride: number;
  readonly start: Int32Array;
  readonly degree: Int32Array;
  readonly targets: Int32Array;
}

/** Every edge once, as the flat list that `graphFromEnds` takes. */
export function endsOf({ vertices, edges, stride, start, degree, targets }: GrowingRows): Int32Array {
  const ends = new Int32Array(2 * edges);
  let size = 0;
  for (let u = 0; u < vertices; u++) {
    for (let arc = start[u * stride], end = arc + degree[u * stride]; arc < end; arc++) {
      if (targets[arc] < u) continue;
      ends[size++] = u;
      ends[size++] = targets[arc];
    }
  }
  return ends;
}

/**
 * A simple graph that gains and loses edges. The neighbours of v are
 * targets[start[v] … start[v] + degree[v] − 1], in no particular order. A row that outgrows its
 * room moves to the end of `targets`, so read `start` and `targets` afresh after `add`.
 */
export class GrowingGraph implements GrowingRows {
  readonly stride = 1;
  readonly start: Int32Array;
  readonly degree: Int32Array;
  targets: Int32Array;
  edges = 0;
  private readonly room: Int32Array;
  private used = 0;

  /** `room` is the degree expected: one for all vertices, or one each. */
  constructor(
    readonly vertices: number,
    room: number | ArrayLike<number> = 4,
  ) {
    this.start = new Int32Array(vertices);
    this.degree = new Int32Array(vertices);
    this.room = typeof room === 'number' ? new Int32Array(vertices).fill(room) : Int32Array.from(room);
    for (let v = 0; v < vertices; v++) {
      this.start[v] = this.used;
      this.used += this.room[v];
    }
    this.targets = new Int32Array(this.used);
  }

  /** A view that the next change spoils. */
  neighbours(v: number): Int32Array {
    return this.targets.subarray(this.start[v], this.start[v] + this.degree[v]);
  }

  /** The edge must be new. */
  add(u: number, v: number): void {
    this.append(u, v);
    this.append(v, u);
    this.edges++;
  }

  /** The edge must be there. */
  remove(u: number, v: number): void {
    this.drop(u, v);
    this.drop(v, u);
    this.edges--;
  }

  clear(): void {
    this.degree.fill(0);
    this.edges = 0;
  }

  ends(): Int32Array {
    return endsOf(this);
  }

  private append(v: number, neighbour: number): void {
    if (this.degree[v] === this.room[v]) this.enlarge(v);
    this.targets[this.start[v] + this.degree[v]++] = neighbour;
  }

  private drop(v: number, neighbour: number): void {
    const last = this.start[v] + --this.degree[v];
    let arc = this.start[v];
    while (arc < last && this.targets[arc] !== neighbour) arc++;
    this.targets[arc] = this.targets[last];
  }

  private enlarge(v: number): void {
    this.room[v] = 2 * this.room[v] + 1;
    const needed = this.used + this.room[v];
    if (needed > this.targets.length) {
      const larger = new Int32Array(needed + (needed >> 1));
      larger.set(this.targets);
      this.targets = larger;
    }
    this.targets.copyWithin(this.used, this.start[v], this.start[v] + this.degree[v]);
    this.start[v] = this.used;
    this.used = needed;
  }
}
