import { degreeRange, type Graph } from '../graph/graph.ts';
import { cutSize, passSteps } from './links.ts';

const NONE = -1;
const MIN_PATIENCE = 100;

/** Fiduccia and Mattheyses's method: moves the vertex that gains most, once each, and keeps the best split met. */
export class CutRefiner {
  /** The work done so far. */
  steps = 0;
  /** For each side and gain, the first vertex of a doubly linked list. */
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** The list that each vertex is on; NONE once it has moved. */
  private readonly list: Int32Array;
  private readonly moved: Int32Array;
  /** No list of a side lies above its entry. */
  private readonly tops = new Int32Array(2);
  private readonly maxDegree: number;

  constructor(private readonly graph: Graph) {
    this.maxDegree = degreeRange(graph).maxDegree;
    this.heads = new Int32Array(2 * (2 * this.maxDegree + 1));
    this.next = new Int32Array(graph.vertices);
    this.previous = new Int32Array(graph.vertices);
    this.list = new Int32Array(graph.vertices);
    this.moved = new Int32Array(graph.vertices);
  }

  /** Improves an even split in place, until a pass gains nothing or `steps` reaches `limit`. Gives its cut. */
  refine(side: Uint8Array, limit: number): number {
    while (this.pass(side) > 0 && this.steps < limit);
    return cutSize(this.graph, side);
  }

  /** A list's number is 2·(gain + maxDegree) + side. */
  private insert(v: number, list: number): void {
    const { heads, next, previous, tops } = this;
    this.list[v] = list;
    next[v] = heads[list];
    previous[v] = NONE;
    if (heads[list] !== NONE) previous[heads[list]] = v;
    heads[list] = v;
    if (list > tops[list & 1]) tops[list & 1] = list;
  }

  private remove(v: number): void {
    const { next, previous } = this;
    if (previous[v] === NONE) this.heads[this.list[v]] = next[v];
    else next[previous[v]] = next[v];
    if (next[v] !== NONE) previous[next[v]] = previous[v];
  }

  private topOf(side: number): number {
    const { heads, tops } = this;
    while (tops[side] >= 0 && heads[tops[side]] === NONE) tops[side] -= 2;
    return tops[side];
  }

  /** Lists every vertex, and gives how many more are on side 1 than on side 0. */
  private fill(side: Uint8Array): number {
    const { vertices, offsets, targets } = this.graph;
    this.heads.fill(NONE);
    this.tops.fill(NONE);
    let surplus = 0;
    for (let v = 0; v < vertices; v++) {
      let gain = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) gain += 2 * (side[v] ^ side[targets[arc]]) - 1;
      this.insert(v, 2 * (gain + this.maxDegree) + side[v]);
      surplus += 2 * side[v] - 1;
    }
    this.steps += passSteps(this.graph);
    return surplus;
  }

  private pass(side: Uint8Array): number {
    const { vertices, offsets, targets } = this.graph;
    const { list, moved } = this;
    const patience = MIN_PATIENCE + (vertices >> 3);
    let surplus = this.fill(side);
    let [gained, best, kept, count] = [0, 0, 0, 0];
    while (count < kept + patience) {
      const top = surplus === 0 ? Math.max(this.topOf(0), this.topOf(1)) : this.topOf(surplus > 0 ? 1 : 0);
      if (top < 0) break;
      const v = this.heads[top];
      this.remove(v);
      list[v] = NONE;
      moved[count++] = v;
      gained += (top >> 1) - this.maxDegree;
      side[v] ^= 1;
      surplus += 4 * side[v] - 2;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const w = targets[arc];
        if (list[w] === NONE) continue;
        this.remove(w);
        this.insert(w, list[w] + (side[w] === side[v] ? -4 : 4));
      }
      this.steps += 6 * (offsets[v + 1] - offsets[v]);
      if (gained >= best && Math.abs(surplus) <= 1) [best, kept] = [gained, count];
    }
    while (count > kept) side[moved[--count]] ^= 1;
    return best;
  }
}
