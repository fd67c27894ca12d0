import { BoundedSearch } from '../graph/boundedSearch.ts';
import { GrowingGraph } from '../graph/growing.ts';
import type { GrowthLog } from '../graph/growth.ts';
import type { Rng } from '../rng.ts';
import type { Search } from './search.ts';
import { Stubs } from './stubs.ts';

/** A set of unordered pairs of vertices, one bit each. */
class PairSet {
  /** 16 MB of bits. */
  static readonly MAX_VERTICES = 16_384;
  private readonly bits: Int32Array;

  constructor(vertices: number) {
    this.bits = new Int32Array((place(vertices, 0) >> 5) + 1);
  }

  has(u: number, v: number): boolean {
    const bit = place(u, v);
    return (this.bits[bit >> 5] & (1 << bit)) !== 0;
  }

  toggle(u: number, v: number): void {
    const bit = place(u, v);
    this.bits[bit >> 5] ^= 1 << bit;
  }
}

function place(u: number, v: number): number {
  return u > v ? ((u * (u - 1)) >> 1) + v : ((v * (v - 1)) >> 1) + u;
}

export interface Demand {
  readonly degrees: Int32Array;
  /** Makes the graph bipartite: every edge joins a vertex below this number to one of the rest. */
  readonly variables?: number;
  /** No cycle of this length or less. */
  readonly k: number;
}

/** Random pairs tried before the ball around one vertex is searched in full. */
const PROBES = 8;
/** The vertex of a stub that cannot move loses an edge once in so many visits. No value suits all graphs, so epochs alternate. */
const REMOVAL_PERIODS = [16, 2];
/** The first epochs last this many visits for each edge; later ones grow slowly longer. */
const EPOCH_LENGTH = 10;
/** An epoch ends with a perturbation that removes one edge in so many, to leave a dead end. */
const PERTURBATION_PERIOD = 8;
const NONE = -1;
const SEVERAL = -2;

/**
 * Joins random free stubs that are at least k apart. When none are, it evicts: an edge xw becomes vw,
 * for a vertex v with a free stub, so that the free stub wanders until it meets a partner. No step
 * ever closes a short cycle. The result is not a uniform sample.
 */
export class Repair implements Search {
  readonly graph: GrowingGraph;
  mostEdges = 0;
  evictions = 0;
  private readonly nearby: BoundedSearch;
  private readonly sides: readonly [Stubs, Stubs];
  private readonly k: number;
  /** With k = 2 only neighbours are too near, and a table beats a scan of long rows. */
  private readonly joined?: PairSet;
  private visits = 0;
  private epoch = 0;

  constructor(
    { degrees, variables, k }: Demand,
    private readonly rng: Rng,
    private readonly log?: GrowthLog,
  ) {
    this.k = k;
    this.graph = new GrowingGraph(degrees.length, degrees);
    this.nearby = new BoundedSearch(this.graph);
    if (k === 2 && degrees.length <= PairSet.MAX_VERTICES) this.joined = new PairSet(degrees.length);
    const first = new Stubs(degrees, 0, variables ?? degrees.length);
    this.sides = [first, variables === undefined ? first : new Stubs(degrees, variables, degrees.length)];
  }

  advance(work: number): boolean {
    const { nearby, sides } = this;
    for (const end = nearby.work + work; sides[0].size > 0 && nearby.work < end; nearby.work++) {
      if (this.joinRandomPair()) continue;
      if (this.visits > EPOCH_LENGTH * (1 + (this.epoch >> 2)) * this.graph.edges) this.perturb();
      const side = this.rng.below(2);
      this.unblock(sides[side], sides[1 - side]);
    }
    return sides[0].size === 0;
  }

  private joinRandomPair(): boolean {
    const [left, right] = this.sides;
    for (let probes = Math.min(PROBES, left.size >> 2); probes > 0; probes--) {
      const i = this.rng.below(left.size);
      const j = this.rng.below(right.size);
      const u = left.owner[i];
      const v = right.owner[j];
      if (this.joined ? u === v || this.joined.has(u, v) : this.nearby.within(u, v, this.k - 1)) continue;
      this.join(left, i, right, j);
      return true;
    }
    return false;
  }

  /** Gives one free stub a partner if it has any, and otherwise moves it. */
  private unblock(own: Stubs, other: Stubs): void {
    const { rng, graph } = this;
    const stub = rng.below(own.size);
    const v = own.owner[stub];
    this.nearby.ball(v, this.k - 2);
    if (this.joinFree(own, stub, other)) return;
    this.visits++;
    if (this.takeOver(own, stub, other)) return;
    if (graph.degree[v] === 0 || rng.below(REMOVAL_PERIODS[this.epoch % REMOVAL_PERIODS.length]) > 0) return;
    const w = this.randomNeighbour(v);
    this.evict(v, w);
    own.put(v);
    other.put(w);
  }

  private perturb(): void {
    const ends = this.graph.ends();
    for (let i = 0; i < ends.length; i += 2) {
      if (this.rng.below(PERTURBATION_PERIOD) > 0) continue;
      this.evict(ends[i], ends[i + 1]);
      this.sides[0].put(ends[i]);
      this.sides[1].put(ends[i + 1]);
    }
    this.epoch++;
    this.visits = 0;
  }

  private joinFree(own: Stubs, stub: number, other: Stubs): boolean {
    const v = own.owner[stub];
    const { size, owner } = other;
    for (let left = size, j = this.rng.below(size); left > 0; left--, j = j + 1 < size ? j + 1 : 0) {
      if (this.contact(v, owner[j]) !== NONE) continue;
      this.join(own, stub, other, j);
      return true;
    }
    return false;
  }

  /** Turns some edge xw into vw, which hands the free stub of v to x. */
  private takeOver(own: Stubs, stub: number, { from, to }: Stubs): boolean {
    const v = own.owner[stub];
    for (
      let left = to - from, w = from + this.rng.below(left);
      left > 0;
      left--, w = w + 1 < to ? w + 1 : from
    ) {
      const contact = this.contact(v, w);
      if (contact === SEVERAL || contact === v) continue;
      const x = contact === NONE ? this.randomNeighbour(w) : contact;
      this.evict(x, w);
      this.add(v, w);
      own.owner[stub] = x;
      return true;
    }
    return false;
  }

  /**
   * The neighbour of w in the ball of radius k − 2 around v. With NONE, w is at least k from v; with
   * just one, it will be once that edge is gone.
   */
  private contact(v: number, w: number): number {
    if (w === v) return SEVERAL;
    if (this.joined) return this.joined.has(v, w) ? v : NONE;
    const { start, degree, targets } = this.graph;
    let found = NONE;
    this.nearby.work += degree[w];
    for (let arc = start[w], end = arc + degree[w]; arc < end; arc++) {
      if (!this.nearby.inBall(targets[arc])) continue;
      if (found !== NONE) return SEVERAL;
      found = targets[arc];
    }
    return found;
  }

  private randomNeighbour(v: number): number {
    return this.graph.targets[this.graph.start[v] + this.rng.below(this.graph.degree[v])];
  }

  private join(left: Stubs, i: number, right: Stubs, j: number): void {
    this.add(left.owner[i], right.owner[j]);
    // The sides may be one list, where taking the later stub first leaves the earlier in place.
    if (i > j) left.take(i);
    right.take(j);
    if (i <= j) left.take(i);
    this.mostEdges = Math.max(this.mostEdges, this.graph.edges);
  }

  private add(u: number, v: number): void {
    this.graph.add(u, v);
    this.joined?.toggle(u, v);
    this.log?.add(u, v);
  }

  private evict(u: number, v: number): void {
    this.graph.remove(u, v);
    this.evictions++;
    this.joined?.toggle(u, v);
    this.log?.remove(u, v);
  }
}
