// Refinement tells nothing in a strongly regular graph, so the search there tries every pair of vertices. The number
// of 4-cliques at a vertex, which in a Latin square graph counts its 2 × 2 subsquares, usually tells all.
import { countBits } from '../../arithmetic/integers.ts';
import { degree, type Graph } from '../../graph/graph.ts';
import { Refiner } from './refiner.ts';

/** A step of counting takes about this share of the time of an arc in refinement. */
const WORK_PER_STEP = 0.25;

/** In the units of `Refiner.work`. */
const workAt = (graph: Graph, vertex: number): number =>
  Math.ceil(WORK_PER_STEP * degree(graph, vertex) ** 2 * (1 + degree(graph, vertex) / 64));

/** The triangles among a vertex's other neighbours. `local` is −1 throughout between calls. */
export function cliquesAt({ offsets, targets }: Graph, vertex: number, local: Int32Array): number {
  const around: number[] = [];
  for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
    const w = targets[arc];
    if (w !== vertex && local[w] < 0) local[w] = around.push(w) - 1;
  }
  const words = (around.length + 31) >> 5;
  // For each neighbour, the earlier ones that it is joined to. They come in ascending order.
  const rows = new Int32Array(around.length * words);
  let count = 0;
  for (let i = 0; i < around.length; i++) {
    for (
      let arc = offsets[around[i]], end = offsets[around[i] + 1];
      arc < end && targets[arc] < around[i];
      arc++
    ) {
      const j = local[targets[arc]];
      if (j < 0 || rows[i * words + (j >> 5)] & (1 << j)) continue;
      for (let at = 0; at <= j >> 5; at++) count += countBits(rows[i * words + at] & rows[j * words + at]);
      rows[i * words + (j >> 5)] |= 1 << j;
    }
  }
  for (const w of around) local[w] = -1;
  return count;
}

/** Tells vertices apart once failed searches have cost as much as counting does, so easy graphs never pay for it. */
export class CliqueInvariant {
  private cellOf?: Int32Array;
  private workUntilCounted = 0;

  constructor(
    private readonly refiner: Refiner,
    private readonly shouldStop: () => boolean,
  ) {
    for (let v = 0; v < refiner.graph.vertices; v++) this.workUntilCounted += workAt(refiner.graph, v);
  }

  /** True only if no automorphism takes one to the other. */
  separates(u: number, v: number): boolean {
    return this.cellOf !== undefined && this.cellOf[u] !== this.cellOf[v];
  }

  addFailure(work: number): void {
    this.workUntilCounted -= work;
    if (this.cellOf || this.workUntilCounted > 0) return;
    const { graph } = this.refiner;
    const local = new Int32Array(graph.vertices).fill(-1);
    const counts = new Int32Array(graph.vertices);
    for (let v = 0; v < graph.vertices; v++) {
      if (this.shouldStop()) return;
      counts[v] = cliquesAt(graph, v, local);
      this.refiner.work += workAt(graph, v);
    }
    const own = new Refiner(graph);
    own.start(counts);
    this.cellOf = own.partition.cellOf;
  }
}
