import type { Graph } from '../graph/graph.ts';
import { GONE } from './twoCore.ts';

/** For each arc u → v of a simple graph, the arc v → u. Rows are sorted, so they fill in order. */
function reverseArcs({ offsets, targets }: Graph): Int32Array {
  const cursor = offsets.slice();
  return targets.map((target) => cursor[target]++);
}

/**
 * Counts the cycles through a vertex of a simple graph, for lengths below twice the girth. A closed
 * non-backtracking walk that short is a cycle, since a repeated vertex would split it into two.
 * So half-walks need not be told apart: only how many end on each arc is kept.
 */
export class WalkJoiner {
  work = 0;
  private readonly reverse: Int32Array;
  /** The walks from one neighbour of the root: their last arcs, each once, and how many end on each. */
  private readonly arcs: Int32Array;
  private readonly walks: Float64Array;
  private size = 0;
  /** Scratch for one step; zero between steps. */
  private readonly arrived: Float64Array;
  private readonly barred: Float64Array;
  private readonly ends: Int32Array;
  /** The finished walks from the root's earlier neighbours, by last vertex and by last arc. */
  private readonly keptAt: Float64Array;
  private readonly keptOn: Float64Array;
  private readonly keptArcs: Int32Array;
  private keptSize = 0;

  constructor(private readonly graph: Graph) {
    const arcs = graph.targets.length;
    this.reverse = reverseArcs(graph);
    this.arcs = new Int32Array(arcs);
    this.walks = new Float64Array(arcs);
    this.arrived = new Float64Array(graph.vertices);
    this.barred = new Float64Array(arcs);
    this.ends = new Int32Array(graph.vertices);
    this.keptAt = new Float64Array(graph.vertices);
    this.keptOn = new Float64Array(arcs);
    this.keptArcs = new Int32Array(arcs);
  }

  /** Pairs the halves that leave by each edge with those that left by earlier ones, so each cycle counts once. */
  through(root: number, length: number, state: Uint8Array, check: () => void): number {
    const { offsets, targets } = this.graph;
    let cycles = 0;
    state[root] = GONE;
    for (let arc = offsets[root]; arc < offsets[root + 1]; arc++) {
      if (state[targets[arc]] === GONE) continue;
      this.arcs[0] = arc;
      this.walks[0] = 1;
      this.size = 1;
      for (let steps = 1; steps < length >> 1 && this.size > 0; steps++) this.step(state);
      cycles += this.join();
      if (length % 2 === 1) this.step(state);
      this.keep();
      check();
    }
    state[root] = 0;
    for (const arc of this.keptArcs.subarray(0, this.keptSize)) {
      this.keptOn[arc] = 0;
      this.keptAt[targets[arc]] = 0;
    }
    this.keptSize = 0;
    return cycles;
  }

  /** The walks that leave v by an arc are those that arrived at v, less those that came along its reverse. */
  private step(state: Uint8Array): void {
    const { arcs, walks, arrived, barred, ends, reverse } = this;
    const { offsets, targets } = this.graph;
    let endCount = 0;
    for (let i = 0; i < this.size; i++) {
      const v = targets[arcs[i]];
      if (arrived[v] === 0) ends[endCount++] = v;
      arrived[v] += walks[i];
      barred[reverse[arcs[i]]] = walks[i];
    }
    let size = 0;
    let scanned = 0;
    for (let i = 0; i < endCount; i++) {
      const v = ends[i];
      const last = offsets[v + 1];
      scanned += last - offsets[v];
      for (let arc = offsets[v]; arc < last; arc++) {
        const leaving = arrived[v] - barred[arc];
        barred[arc] = 0;
        if (leaving === 0 || state[targets[arc]] === GONE) continue;
        arcs[size] = arc;
        walks[size++] = leaving;
      }
      arrived[v] = 0;
    }
    this.size = size;
    this.work += scanned;
  }

  /** Two halves close up when they end at one vertex by different arcs. */
  private join(): number {
    const { arcs, walks, keptAt, keptOn, size } = this;
    const { targets } = this.graph;
    let cycles = 0;
    for (let i = 0; i < size; i++) cycles += walks[i] * (keptAt[targets[arcs[i]]] - keptOn[arcs[i]]);
    this.work += size;
    return cycles;
  }

  private keep(): void {
    const { arcs, walks, keptAt, keptOn, keptArcs, size } = this;
    const { targets } = this.graph;
    for (let i = 0; i < size; i++) {
      if (keptOn[arcs[i]] === 0) keptArcs[this.keptSize++] = arcs[i];
      keptOn[arcs[i]] += walks[i];
      keptAt[targets[arcs[i]]] += walks[i];
    }
    this.work += size;
  }
}
