import type { GrowingRows } from './growing.ts';

const UNSEEN = 0;
const FROM_FIRST = 1;
const FROM_SECOND = 2;
const MET = -1;

/** Searches of bounded depth in a growing graph. Each costs what it visits, whatever the graph's size. */
export class BoundedSearch {
  /** Arcs scanned so far: a measure of effort that does not depend on the machine. */
  work = 0;
  private readonly mark: Uint8Array;
  private readonly first: Int32Array;
  private readonly second: Int32Array;
  private firstSize = 0;
  private secondSize = 0;

  constructor(private readonly graph: GrowingRows) {
    this.mark = new Uint8Array(graph.vertices);
    this.first = new Int32Array(graph.vertices);
    this.second = new Int32Array(graph.vertices);
  }

  /** Whether some path of at most `radius` edges joins u to v. A bidirectional search. */
  within(u: number, v: number, radius: number): boolean {
    if (u === v) return true;
    this.begin(u);
    this.mark[v] = FROM_SECOND;
    this.second[this.secondSize++] = v;
    let firstHead = 0;
    let secondHead = 0;
    for (let left = radius; left > 0; left--) {
      const { firstSize, secondSize } = this;
      if (firstHead === firstSize || secondHead === secondSize) return false;
      const fromFirst = firstSize - firstHead <= secondSize - secondHead;
      const queue = fromFirst ? this.first : this.second;
      const head = fromFirst ? firstHead : secondHead;
      const size = fromFirst ? firstSize : secondSize;
      const own = fromFirst ? FROM_FIRST : FROM_SECOND;
      if (left === 1) return this.touches(queue, head, size, FROM_FIRST + FROM_SECOND - own);
      const grown = this.spread(queue, head, size, own);
      if (grown === MET) return true;
      if (fromFirst) {
        firstHead = size;
        this.firstSize = grown;
      } else {
        secondHead = size;
        this.secondSize = grown;
      }
    }
    return false;
  }

  /**
   * The vertices at most `radius` from the centre, nearest first. The view, and the answers of
   * `inBall`, last until the next search.
   */
  ball(centre: number, radius: number): Int32Array {
    this.begin(centre);
    for (let depth = 0, head = 0; depth < radius && head < this.firstSize; depth++) {
      const size = this.firstSize;
      this.firstSize = this.spread(this.first, head, size, FROM_FIRST);
      head = size;
    }
    return this.first.subarray(0, this.firstSize);
  }

  inBall(v: number): boolean {
    return this.mark[v] === FROM_FIRST;
  }

  private begin(root: number): void {
    const { mark, first, second, firstSize, secondSize } = this;
    for (let i = 0; i < firstSize; i++) mark[first[i]] = UNSEEN;
    for (let i = 0; i < secondSize; i++) mark[second[i]] = UNSEEN;
    mark[root] = FROM_FIRST;
    first[0] = root;
    this.firstSize = 1;
    this.secondSize = 0;
  }

  /** Queues the layer after queue[head … size − 1] and gives the new size, or MET with the layer undone. */
  private spread(queue: Int32Array, head: number, size: number, own: number): number {
    const { mark } = this;
    const { stride, start, degree, targets } = this.graph;
    let tail = size;
    for (let i = head; i < size; i++) {
      const v = queue[i];
      this.work += degree[v * stride];
      for (let arc = start[v * stride], end = arc + degree[v * stride]; arc < end; arc++) {
        const w = targets[arc];
        if (mark[w] === own) continue;
        if (mark[w] !== UNSEEN) {
          while (tail > size) mark[queue[--tail]] = UNSEEN;
          return MET;
        }
        mark[w] = own;
        queue[tail++] = w;
      }
    }
    return tail;
  }

  /** The last layer is the largest, and need only be looked at. */
  private touches(queue: Int32Array, head: number, size: number, other: number): boolean {
    const { mark } = this;
    const { stride, start, degree, targets } = this.graph;
    for (let i = head; i < size; i++) {
      const v = queue[i];
      this.work += degree[v * stride];
      for (let arc = start[v * stride], end = arc + degree[v * stride]; arc < end; arc++) {
        if (mark[targets[arc]] === other) return true;
      }
    }
    return false;
  }
}
