import { endsOf, type GrowingRows } from '../graph/growing.ts';

/** A record's start and degree. */
const HEADER = 2;

/**
 * A growing graph with one record for each vertex: `values` numbers of the caller's, then its row. A visit to a
 * vertex of a large graph then waits for memory once, and not for each of four arrays.
 * A row that outgrows its record moves behind the records.
 */
export class PackedGraph implements GrowingRows {
  readonly stride: number;
  readonly start: Int32Array;
  readonly degree: Int32Array;
  readonly targets: Int32Array;
  /** The caller's numbers for v, from v · stride / 2 on. They are 0 while there is no edge. */
  readonly values: Float64Array;
  edges = 0;
  private readonly room: number;
  private used = 0;

  constructor(
    readonly vertices: number,
    mostEdges: number,
    values: number,
  ) {
    this.room = 2 * Math.max(1, Math.ceil((1.5 * mostEdges) / vertices));
    this.stride = 2 * values + HEADER + this.room;
    // Rooms double, so a row of d has taken less than 4d behind the records. Pages never written cost nothing.
    this.targets = new Int32Array(vertices * this.stride + 8 * mostEdges);
    this.values = new Float64Array(this.targets.buffer);
    this.start = this.targets.subarray(2 * values);
    this.degree = this.targets.subarray(2 * values + 1);
    this.clear();
  }

  clear(): void {
    const { stride, room } = this;
    this.used = this.vertices * stride;
    this.targets.fill(0, 0, this.used);
    for (let at = 0; at < this.used; at += stride) this.start[at] = at + stride - room;
    this.edges = 0;
  }

  neighbours(v: number): Int32Array {
    const start = this.start[v * this.stride];
    return this.targets.subarray(start, start + this.degree[v * this.stride]);
  }

  /** The edge must be new. */
  add(u: number, v: number): void {
    this.append(u * this.stride, v);
    this.append(v * this.stride, u);
    this.edges++;
  }

  ends(): Int32Array {
    return endsOf(this);
  }

  private append(at: number, neighbour: number): void {
    const { start, targets, room } = this;
    const degree = this.degree[at]++;
    // A row is full at `room` times a power of 2.
    if (degree >= room && degree === room << (Math.clz32(room) - Math.clz32(degree))) {
      targets.copyWithin(this.used, start[at], start[at] + degree);
      start[at] = this.used;
      this.used += 2 * degree;
    }
    targets[start[at] + degree] = neighbour;
  }
}
