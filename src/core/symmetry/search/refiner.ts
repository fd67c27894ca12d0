// Colour refinement: cells are split until the vertices of each have equally many neighbours in every cell.
import type { Graph } from '../../graph/graph.ts';
import { Partition } from './partition.ts';

/** A hash of each step of a refinement. An automorphism maps a refinement to one with the same trace. */
export type Trace = number[];

const SHORT = 12;

const mix = (hash: number, value: number): number =>
  (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value) >> 1;

function sortStart(values: Int32Array, length: number): void {
  if (length > SHORT) return void values.subarray(0, length).sort();
  for (let i = 1; i < length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

export class Refiner {
  readonly partition: Partition;
  /** Arcs scanned, and the like. */
  work = 0;
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  /** By vertex: its neighbours in the splitting cell. By cell: how many of its vertices have any. */
  private readonly count: Int32Array;
  private readonly hits: Int32Array;
  private readonly hitVertices: Int32Array;
  private readonly hitCells: Int32Array;
  private hash = 0;

  constructor(readonly graph: Graph) {
    const { vertices } = graph;
    this.partition = new Partition(vertices);
    this.isQueued = new Uint8Array(vertices);
    this.count = new Int32Array(vertices);
    this.hits = new Int32Array(vertices);
    this.hitVertices = new Int32Array(vertices);
    this.hitCells = new Int32Array(vertices);
  }

  /** Splits the one first cell by a colour of each vertex, and refines. */
  start(colours: Int32Array): Trace {
    this.count.set(colours);
    this.enqueue(0);
    this.splitCell(0, 0);
    this.count.fill(0);
    const trace = [this.hash];
    this.refine(trace, false);
    return trace;
  }

  /** Gives a vertex its own cell, and refines. `reached` gets the cells that this came to. */
  record(vertex: number, reached: number[]): Trace {
    const trace: Trace = [];
    this.isolate(vertex);
    this.refine(trace, false, reached);
    return trace;
  }

  /** The same, but it gives up at the first step that differs from the trace. */
  follow(vertex: number, trace: Trace): boolean {
    this.isolate(vertex);
    return this.refine(trace, true);
  }

  private isolate(vertex: number): void {
    const { partition } = this;
    const cell = partition.cellOf[vertex];
    const last = partition.end[cell] - 1;
    partition.move(vertex, last);
    partition.cut(cell, last);
    this.enqueue(last);
  }

  private enqueue(cell: number): void {
    this.isQueued[cell] = 1;
    this.queue.push(cell);
  }

  private refine(trace: Trace, compares: boolean, reached?: number[]): boolean {
    const { queue, isQueued, partition } = this;
    let agrees = true;
    let step = 0;
    for (; agrees && step < queue.length && !partition.isDiscrete; step++) {
      isQueued[queue[step]] = 0;
      this.splitBy(queue[step], reached);
      if (compares) agrees = step < trace.length && trace[step] === this.hash;
      else trace.push(this.hash);
    }
    for (let rest = step; rest < queue.length; rest++) isQueued[queue[rest]] = 0;
    queue.length = 0;
    return agrees && step === trace.length;
  }

  /** Counts the neighbours in a cell, and lists the vertices that have some and are not yet alone. */
  private countFrom(splitter: number): number {
    const { count, hitVertices } = this;
    const { offsets, targets } = this.graph;
    const { order, cellOf, end } = this.partition;
    let hit = 0;
    for (let i = splitter; i < end[splitter]; i++) {
      const from = offsets[order[i]];
      const to = offsets[order[i] + 1];
      for (let arc = from; arc < to; arc++) {
        const w = targets[arc];
        if (end[cellOf[w]] - cellOf[w] > 1 && count[w]++ === 0) hitVertices[hit++] = w;
      }
      this.work += to - from + 1;
    }
    return hit;
  }

  private splitBy(splitter: number, reached?: number[]): void {
    const { count, hits, hitVertices, hitCells, partition } = this;
    const { cellOf, end } = partition;
    const vertices = this.countFrom(splitter);
    let cells = 0;
    for (let i = 0; i < vertices; i++) {
      const cell = cellOf[hitVertices[i]];
      if (hits[cell]++ === 0) hitCells[cells++] = cell;
      partition.move(hitVertices[i], end[cell] - hits[cell]);
    }
    // The order of the splits must not depend on how the vertices are numbered.
    sortStart(hitCells, cells);
    this.hash = splitter;
    for (let i = 0; i < cells; i++) {
      const cell = hitCells[i];
      const past = end[cell];
      const firstHit = past - hits[cell];
      hits[cell] = 0;
      this.splitCell(cell, firstHit);
      if (reached) for (let part = firstHit; part < past; part = end[part]) reached.push(part);
    }
    for (let i = 0; i < vertices; i++) count[hitVertices[i]] = 0;
    this.work += 2 * vertices + 4;
  }

  /** Splits a cell by `count`, which is 0 before the place `firstHit`. */
  private splitCell(cell: number, firstHit: number): void {
    const { count, partition } = this;
    const { order, end } = partition;
    const past = end[cell];
    this.sortByCount(firstHit, past);
    let hash = mix(mix(this.hash, firstHit), count[order[firstHit]]);
    for (let at = past - 1; at >= firstHit && at > cell; at--) {
      if (count[order[at]] === count[order[at - 1]]) continue;
      partition.cut(cell, at);
      hash = mix(mix(hash, at), count[order[at]]);
    }
    this.hash = hash;
    // Hopcroft's saving: the counts into one part follow from those into the whole and the other parts.
    let spared = cell;
    if (!this.isQueued[cell]) {
      for (let part = end[cell]; part < past; part = end[part])
        if (partition.size(part) > partition.size(spared)) spared = part;
    }
    for (let part = cell; part < past; part = end[part]) if (part !== spared) this.enqueue(part);
  }

  private sortByCount(from: number, to: number): void {
    const { count, partition } = this;
    const { order, place } = partition;
    let sorted = from + 1;
    while (sorted < to && count[order[sorted - 1]] <= count[order[sorted]]) sorted++;
    if (sorted >= to) return;
    if (to - from > SHORT) {
      order.subarray(from, to).sort((u, v) => count[u] - count[v]);
      for (let i = from; i < to; i++) place[order[i]] = i;
      return;
    }
    for (; sorted < to; sorted++) {
      for (let at = sorted; at > from && count[order[at - 1]] > count[order[at]]; at--)
        partition.move(order[at], at - 1);
    }
  }
}
