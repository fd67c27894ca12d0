import { edgeEnds, type Graph } from '../../graph/graph.ts';
import type { GrowingGraph } from '../../graph/growing.ts';
import { growingCopy } from '../fitting/fit.ts';
import type { Work } from '../state.ts';

// A pair's three counts share a word, and so a cache miss. Degrees up to 1,023 fit.
const ONE = 1;
const TWO = 1 << 1;
const THREE = 1 << 11;
const p1 = (entry: number): number => entry & 1;
const p2 = (entry: number): number => (entry >> 1) & 1023;
const p3 = (entry: number): number => entry >> 11;
/** 3△ + 2□ over the cycles that an edge between the pair closes. */
const weight = (entry: number): number => 3 * p2(entry) + 2 * p3(entry);
/** From the entry of ad or of bc, the weight counted for ac and bd that runs through ab or cd, and goes with them. */
const broken = (entry: number): number => 6 * p1(entry) + 4 * p2(entry);

/**
 * Shimizu and Mori's tables P₁, P₂ and P₃: the simple paths of each length between every two vertices.
 * A pair's entry is the sum of the cells (u, v) and (v, u), so an update may write to whichever lies in
 * the row at hand. That keeps a switch within 2d rows or so, and is what makes it fast.
 */
export class PathTables {
  /** The edges, as the flat list u₀, v₀, u₁, v₁, … */
  readonly ends: Int32Array;
  private readonly graph: GrowingGraph;
  private readonly cells: Int32Array;
  /** The length of a row: an odd number of cache lines, so that rows do not compete for the same few. */
  private readonly stride: number;
  /** The places in `ends`, grouped by their vertex, and where each place stands in that list. */
  private readonly byVertex: Int32Array;
  private readonly standing: Int32Array;

  /** Takes a simple graph with no degree above `degree`. The tables are ready once `count` has run. */
  constructor(
    private readonly first: Graph,
    degree: number,
  ) {
    this.stride = 16 * (Math.ceil(first.vertices / 16) | 1);
    this.ends = edgeEnds(first);
    this.graph = growingCopy(first, first.vertices, degree);
    this.cells = new Int32Array(first.vertices * this.stride);
    const next = first.offsets.slice();
    this.standing = this.ends.map((v) => next[v]++);
    this.byVertex = new Int32Array(this.ends.length);
    for (let place = 0; place < this.ends.length; place++) this.byVertex[this.standing[place]] = place;
  }

  /** Fills the tables, in O(n²d). */
  *count(): Work {
    const twos = new Int32Array(this.first.vertices);
    for (let u = 0; u < twos.length; u++) {
      this.countRow(this.first, u, twos.fill(0));
      if (u % 8 === 0) yield;
    }
  }

  /** For each edge, the share of 3△ + 2□ that lies on it. */
  carried(): Int32Array {
    const { ends, cells, stride, byVertex } = this;
    const entries = new Int32Array(ends.length / 2);
    for (let i = 0; i < byVertex.length; i++) {
      const place = byVertex[i];
      entries[place >> 1] += cells[ends[place] * stride + ends[place ^ 1]];
    }
    for (let edge = 0; edge < entries.length; edge++) entries[edge] = weight(entries[edge]);
    return entries;
  }

  /** The change in 3△ + 2□ if edges ab and cd gave way to ac and bd; Infinity where they cannot. */
  cost(a: number, b: number, c: number, d: number): number {
    if (a === c || a === d || b === c || b === d) return Infinity;
    const ac = this.entry(a, c);
    const bd = this.entry(b, d);
    const ad = this.entry(a, d);
    const bc = this.entry(b, c);
    const removed = weight(this.entry(a, b)) + weight(this.entry(c, d));
    const lost = broken(ad) + broken(bc) - 4 * p1(ad & bc);
    return p1(ac | bd) === 1 ? Infinity : weight(ac) + weight(bd) - removed - lost;
  }

  /**
   * What each vertex would add to the cost of a switch with ab, if joined to a or to b. The cost of taking in
   * ac and bd is at least toA[c] + toB[d], less what ab and cd carry.
   */
  prices(a: number, b: number): { toA: Int32Array; toB: Int32Array } {
    const toA = new Int32Array(this.first.vertices);
    const toB = new Int32Array(toA.length);
    for (let v = 0; v < toA.length; v++) {
      const av = this.entry(a, v);
      const bv = this.entry(b, v);
      toA[v] = weight(av) - broken(bv);
      toB[v] = weight(bv) - broken(av);
    }
    return { toA, toB };
  }

  /** The change in △ alone, for a switch that can be made. */
  triangleChange(a: number, b: number, c: number, d: number): number {
    const at = (u: number, v: number): number => this.entry(u, v);
    return p2(at(a, c)) + p2(at(b, d)) - p2(at(a, b)) - p2(at(c, d)) - 2 * (p1(at(a, d)) + p1(at(b, c)));
  }

  /** Switches the edges ab and cd, given by the places of a and c in `ends`, for ac and bd, in O(d²). */
  switch(aPlace: number, cPlace: number): void {
    const { ends, byVertex, standing } = this;
    const bPlace = aPlace ^ 1;
    const [a, b, c, d] = [ends[aPlace], ends[bPlace], ends[cPlace], ends[cPlace ^ 1]];
    this.remove(a, b);
    this.remove(d, c);
    this.add(d, b);
    this.add(a, c);
    [ends[bPlace], ends[cPlace]] = [c, b];
    [standing[bPlace], standing[cPlace]] = [standing[cPlace], standing[bPlace]];
    byVertex[standing[bPlace]] = bPlace;
    byVertex[standing[cPlace]] = cPlace;
  }

  private entry(u: number, v: number): number {
    return (this.cells[u * this.stride + v] + this.cells[v * this.stride + u]) | 0;
  }

  private countRow({ offsets, targets }: Graph, u: number, twos: Int32Array): void {
    const { cells } = this;
    const row = u * this.stride;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      const v = targets[arc];
      for (let next = offsets[v]; next < offsets[v + 1]; next++) twos[targets[next]]++;
      // The sum below also takes in the walks u, v, w, v.
      if (v < u) cells[row + v] = ONE - THREE * (offsets[v + 1] - offsets[v] - 1);
    }
    twos[u] = 0;
    for (let v = 0; v < u; v++) {
      let threes = 0;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) threes += twos[targets[arc]];
      cells[row + v] += TWO * twos[v] + THREE * threes;
    }
  }

  private add(u: number, v: number): void {
    this.countThrough(u, v, 1);
    this.graph.add(u, v);
  }

  private remove(u: number, v: number): void {
    this.graph.remove(u, v);
    this.countThrough(u, v, -1);
  }

  /** Adds or takes away the paths that use the edge uv, which must be absent from the graph. */
  private countThrough(u: number, v: number, sign: 1 | -1): void {
    const { cells, graph, stride } = this;
    // The loops below also count the walks v, u, x, u and u, v, y, v, which are no paths.
    cells[u * stride + v] += sign * (ONE - THREE * (graph.degree[u] + graph.degree[v]));
    for (const x of graph.neighbours(u)) {
      cells[v * stride + x] += sign * TWO;
      this.countOnward(x, v, sign);
      this.countOnward(v, x, sign);
    }
    for (const y of graph.neighbours(v)) {
      cells[u * stride + y] += sign * TWO;
      this.countOnward(u, y, sign);
    }
  }

  /** One path of length 3 from `source` to each neighbour of `via`. The diagonal is never read. */
  private countOnward(source: number, via: number, sign: 1 | -1): void {
    const { cells } = this;
    const { start, degree, targets } = this.graph;
    const row = source * this.stride;
    for (let arc = start[via], end = arc + degree[via]; arc < end; arc++)
      cells[row + targets[arc]] += sign * THREE;
  }
}
