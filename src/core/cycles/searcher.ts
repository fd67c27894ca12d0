import type { Graph } from '../graph/graph.ts';
import type { PathPair, SearchPhase, SearchStep, Tracer } from './trace.ts';
import type { WorkMeter } from './workBudget.ts';

export interface CycleSearch {
  /** A checked simple cycle, or null when the graph has none. */
  readonly cycle: number[] | null;
  /** Edges scanned. */
  readonly work: number;
}

/** A reached vertex is marked with its depth modulo 3, which tells the three layers a neighbour can be in apart. */
const nextMark = (mark: number): number => (mark % 3) + 1;

/**
 * Breadth-first searches for a cycle in a simple graph, which share their buffers and keep the
 * shortest cycle found. A search costs only what it scans.
 */
export class CycleSearcher {
  best: number[] | null = null;
  work = 0;
  private readonly queue: Int32Array;
  /** By position in the queue. */
  private readonly parents: Int32Array;
  private size = 0;
  /** The closing edge: a position in the queue, or −1 for none, and the vertex at its other end. */
  private closingFrom = -1;
  private closingTo = 0;

  constructor(
    readonly graph: Graph,
    readonly trace?: Tracer,
    /** 0 for a vertex that a search may enter. */
    readonly state: Uint8Array = new Uint8Array(graph.vertices),
  ) {
    this.queue = new Int32Array(graph.vertices);
    this.parents = new Int32Array(graph.vertices);
  }

  get bestLength(): number {
    return this.best?.length ?? Infinity;
  }

  /** BFS-cycle: stops at the first edge that reaches a seen vertex other than by the tree edge. */
  firstCycle(source: number, phase: SearchPhase): void {
    this.grow(source, Infinity, false);
    this.finish(source, phase);
  }

  /** BFS-cycle from each source in turn. Nothing beats a triangle, so one ends it. */
  firstCycles(sources: ArrayLike<number>, phase: SearchPhase, meter: WorkMeter): void {
    for (let i = 0; i < sources.length && this.bestLength > 3; i++) {
      this.firstCycle(sources[i], phase);
      meter(this.work, (i + 1) / sources.length);
    }
  }

  /** Finds a cycle no longer than the shortest through the source, if that has at most `longest` edges. */
  shortestThrough(source: number, longest: number, phase: SearchPhase): void {
    this.grow(source, longest, true);
    this.finish(source, phase);
  }

  /** An edge within layer r closes a walk of 2r + 1 edges, and a second edge into layer r + 1 one of 2r + 2. */
  private grow(source: number, longest: number, preferOdd: boolean): void {
    this.queue[0] = source;
    this.parents[0] = -1;
    this.size = 1;
    this.closingFrom = -1;
    this.state[source] = 1;
    for (let start = 0, odd = 1, mark = 1; start < this.size && odd <= longest; odd += 2) {
      const end = this.size;
      const stop = odd < longest ? this.expand(start, end, mark) : start;
      const closed = this.closingFrom >= 0;
      if (closed ? preferOdd : odd === longest) this.findEdgeWithin(stop, end, mark);
      if (closed) return;
      start = end;
      mark = nextMark(mark);
    }
  }

  /** Queues the next layer up to the first closing edge, and returns the position it stopped at. */
  private expand(start: number, end: number, mark: number): number {
    const { queue, parents, state } = this;
    const { offsets, targets } = this.graph;
    const next = nextMark(mark);
    let size = this.size;
    let scanned = 0;
    let head = start;
    layer: for (; head < end; head++) {
      const first = offsets[queue[head]];
      const last = offsets[queue[head] + 1];
      for (let arc = first; arc < last; arc++) {
        const w = targets[arc];
        const seen = state[w];
        if (seen === 0) {
          state[w] = next;
          parents[size] = head;
          queue[size++] = w;
        } else if (seen === mark || seen === next) {
          this.closingFrom = head;
          this.closingTo = w;
          scanned += arc - first + 1;
          break layer;
        }
      }
      scanned += last - first;
    }
    this.size = size;
    this.work += scanned;
    return head;
  }

  private findEdgeWithin(start: number, end: number, mark: number): void {
    const { queue, state } = this;
    const { offsets, targets } = this.graph;
    for (let head = start; head < end; head++) {
      const first = offsets[queue[head]];
      const last = offsets[queue[head] + 1];
      this.work += last - first;
      for (let arc = first; arc < last; arc++) {
        if (state[targets[arc]] !== mark) continue;
        this.closingFrom = head;
        this.closingTo = targets[arc];
        return;
      }
    }
  }

  private pathTo(position: number): number[] {
    const path: number[] = [];
    for (let at = position; at >= 0; at = this.parents[at]) path.push(this.queue[at]);
    return path.reverse();
  }

  /** A parent stands before its children in the queue, so climbing from the later position finds the common ancestor. */
  private treeDistance(from: number, to: number): number {
    let edges = 0;
    for (let one = from, other = to; one !== other; edges++) {
      if (one > other) one = this.parents[one];
      else other = this.parents[other];
    }
    return edges;
  }

  private finish(source: number, phase: SearchPhase): void {
    const { queue, state, size, closingFrom } = this;
    for (let at = 0; at < size; at++) state[queue[at]] = 0;
    const closingTo = closingFrom < 0 ? -1 : queue.lastIndexOf(this.closingTo, size - 1);
    const closingPaths = (): PathPair => [this.pathTo(closingFrom), this.pathTo(closingTo)];
    const improved = closingFrom >= 0 && this.treeDistance(closingFrom, closingTo) + 1 < this.bestLength;
    if (improved) this.best = joinAtAncestor(closingPaths());
    this.trace?.((): SearchStep => {
      const [reached, parents] = [queue, this.parents].map((list) => Array.from(list.subarray(0, size)));
      const paths = closingFrom < 0 ? null : closingPaths();
      return {
        kind: 'search',
        phase,
        source,
        reached,
        parents,
        paths,
        cycle: paths && joinAtAncestor(paths),
      };
    }, improved);
  }
}

/** Two tree paths whose ends are adjacent make a simple cycle from their lowest common ancestor on. */
function joinAtAncestor([one, other]: PathPair): number[] {
  let shared = 1;
  while (one[shared] === other[shared]) shared++;
  return one.slice(shared - 1).concat(other.slice(shared).reverse());
}
