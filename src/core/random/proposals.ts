import type { Rng } from '../rng.ts';
import type { PackedGraph } from './packedGraph.ts';

const BATCH = 32;
const MAX_FETCHED = 2048;
/** A smaller graph stays in the processor's cache anyway. */
const MIN_VERTICES_TO_FETCH = 50_000;

/**
 * Uniform vertices, drawn a batch ahead. The work on a pair is a chain of reads near its ends, and
 * in a large graph each of them waits for memory. Reading a whole batch's surroundings beforehand,
 * in loops with no branch, lets those waits overlap. It changes no result.
 */
export class Proposals {
  /** The sum of what was read, kept so that the compiler cannot drop the reads. */
  fetched = 0;
  private readonly queue = new Int32Array(MAX_FETCHED);
  private used = BATCH;

  constructor(
    private readonly graph: PackedGraph,
    private readonly radius: number,
  ) {}

  /** Drops the vertices drawn ahead, as the next may come from another generator. */
  reset(): void {
    this.used = BATCH;
  }

  next(rng: Rng): number {
    if (this.used === BATCH) {
      for (let i = 0; i < BATCH; i++) this.queue[i] = rng.below(this.graph.vertices);
      this.used = 0;
      if (this.graph.vertices >= MIN_VERTICES_TO_FETCH) this.fetch();
    }
    return this.queue[this.used++];
  }

  private fetch(): void {
    const { queue } = this;
    const { stride, start, degree, targets } = this.graph;
    let sum = 0;
    for (let depth = 0, head = 0, size = BATCH; ; depth++) {
      // A record may lie across two cache lines.
      for (let i = head; i < size; i++)
        sum |= targets[queue[i] * stride] | targets[(queue[i] + 1) * stride - 1];
      this.fetched = sum;
      if (depth === this.radius) return;
      for (const layerEnd = size; head < layerEnd; head++) {
        const v = queue[head];
        if (size + degree[v * stride] > MAX_FETCHED) return;
        for (let arc = start[v * stride], end = arc + degree[v * stride]; arc < end; arc++)
          queue[size++] = targets[arc];
      }
    }
  }
}
