import type { PackedGraph } from './packedGraph.ts';

/**
 * How many walks of 0 … `longest` edges start at each vertex of a growing graph: the vectors Mᵇ·1.
 * A new edge changes the counts of length b only within b − 1 steps of itself. The longest would
 * cost more to keep than all the others together, so they are summed from the neighbours on demand.
 */
export class WalkCounts {
  /** The number of walks in the whole graph, for each length below `longest`. */
  readonly totals: Float64Array;
  /**
   * Vertex v's counts are its values in the graph, from v · step on. The count of length 0 is always 1, so
   * its place holds the vertex's pending gain instead, which then costs no further trip to memory.
   */
  private readonly counts: Float64Array;
  private readonly step: number;
  private readonly oldAtU: Float64Array;
  private readonly oldAtV: Float64Array;
  /** The vertices that gained walks of the last length, and how many. */
  private gainers: Int32Array;
  private nextGainers: Int32Array;
  private readonly gains: Float64Array;

  constructor(
    private readonly graph: PackedGraph,
    private readonly longest: number,
  ) {
    this.totals = new Float64Array(longest);
    this.counts = graph.values;
    this.step = graph.stride / 2;
    this.oldAtU = new Float64Array(longest);
    this.oldAtV = new Float64Array(longest);
    this.oldAtU[0] = this.oldAtV[0] = 1;
    this.gainers = new Int32Array(graph.vertices);
    this.nextGainers = new Int32Array(graph.vertices);
    this.gains = new Float64Array(graph.vertices);
    this.cleared();
  }

  /** The graph has cleared the counts with its edges. */
  cleared(): void {
    this.totals.fill(0);
    this.totals[0] = this.graph.vertices;
  }

  /** Writes the counts at v, of lengths 0 … `longest`, into `walks`. */
  read(v: number, walks: Float64Array): void {
    const { counts, step, longest } = this;
    const { stride, start, degree, targets } = this.graph;
    walks[0] = 1;
    for (let length = 1; length < longest; length++) walks[length] = counts[v * step + length];
    let sum = 0;
    for (let arc = start[v * stride], end = arc + degree[v * stride]; arc < end; arc++) {
      sum += counts[targets[arc] * step + longest - 1];
    }
    walks[longest] = longest === 1 ? degree[v * stride] : sum;
  }

  /**
   * Follows the graph's gaining the edge uv, and gives the steps taken. A new walk either starts
   * along uv and goes on as an old one, or starts along any edge and goes on as a new one.
   */
  added(u: number, v: number): number {
    const { counts, step, longest, oldAtU, oldAtV, gains } = this;
    for (let length = 1; length < longest; length++) {
      oldAtU[length] = counts[u * step + length];
      oldAtV[length] = counts[v * step + length];
    }
    let work = 1;
    for (let length = 1, size = 0; length < longest; length++) {
      size = this.spreadGains(size);
      size = this.raise(u, oldAtV[length - 1], size);
      size = this.raise(v, oldAtU[length - 1], size);
      const gainers = this.nextGainers;
      this.nextGainers = this.gainers;
      this.gainers = gainers;
      let total = 0;
      for (let i = 0; i < size; i++) {
        const at = gainers[i] * step;
        gains[i] = counts[at];
        counts[at] = 0;
        counts[at + length] += gains[i];
        total += gains[i];
      }
      this.totals[length] += total;
      work += 2 * size;
    }
    return work;
  }

  /** Passes each of `size` gains on to its vertex's neighbours, and gives the number of those. */
  private spreadGains(size: number): number {
    const { gainers, gains } = this;
    const { stride, start, degree, targets } = this.graph;
    let next = 0;
    for (let i = 0; i < size; i++) {
      const v = gainers[i];
      for (let arc = start[v * stride], end = arc + degree[v * stride]; arc < end; arc++) {
        next = this.raise(targets[arc], gains[i], next);
      }
    }
    return next;
  }

  /** Adds to a vertex's pending gain, and gives the new number of vertices that have one. */
  private raise(v: number, amount: number, size: number): number {
    if (amount === 0) return size;
    const pending = this.counts[v * this.step];
    this.counts[v * this.step] = pending + amount;
    if (pending > 0) return size;
    this.nextGainers[size] = v;
    return size + 1;
  }
}
