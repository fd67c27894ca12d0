import type { Graph } from '../graph/graph.ts';
import { OverBudget } from './workBudget.ts';

const ON_PATH = 1;
const MAX_KEPT_WORDS = 2 ** 25;
const WORK_PER_CHECK = 1 << 20;

/**
 * Counts the cycles of any length from 3 through a vertex, by pairing paths of half the length that
 * share nothing but their ends. Parallel edges make different cycles.
 */
export class PathJoiner {
  work = 0;
  /** Records of kept paths: the previous record with the same end (0 for none), the end, the inner vertices. */
  private records = new Int32Array(1024);
  private used = 1;
  private readonly latestAt: Int32Array;
  private readonly path: Int32Array;
  private readonly cursor: Int32Array;

  constructor(private readonly graph: Graph) {
    this.latestAt = new Int32Array(graph.vertices);
    this.path = new Int32Array(graph.vertices);
    this.cursor = new Int32Array(graph.vertices);
  }

  /** Pairs the halves that leave by each edge with those that left by earlier ones, so each cycle counts once. */
  through(root: number, length: number, state: Uint8Array, check: () => void): number {
    const { offsets, targets } = this.graph;
    const short = length >> 1;
    const long = length - short;
    let cycles = 0;
    const join = (end: number): void => {
      cycles += this.disjointKept(end, long - 1, state);
    };
    const keep = (end: number): void => this.keep(end, long - 1);
    state[root] = ON_PATH;
    for (let arc = offsets[root]; arc < offsets[root + 1]; arc++) {
      if (state[targets[arc]] !== 0) continue;
      if (this.used > 1) this.eachPath(targets[arc], short - 1, state, join, check);
      this.eachPath(targets[arc], long - 1, state, keep, check);
      check();
    }
    state[root] = 0;
    for (let record = 1; record < this.used; record += long + 1) this.latestAt[this.records[record + 1]] = 0;
    this.used = 1;
    return cycles;
  }

  /** Visits the end of each path of `edges` edges from `start`, while its other vertices are marked and in `path`. */
  private eachPath(
    start: number,
    edges: number,
    state: Uint8Array,
    visit: (end: number) => void,
    check: () => void,
  ): void {
    const { path, cursor } = this;
    const { offsets, targets } = this.graph;
    let checked = this.work;
    let size = 0;
    for (let v = start; ; this.work++) {
      if (state[v] === 0 && size === edges) visit(v);
      else if (state[v] === 0) {
        state[v] = ON_PATH;
        path[size] = v;
        cursor[size++] = offsets[v];
      }
      while (size > 0 && cursor[size - 1] === offsets[path[size - 1] + 1]) state[path[--size]] = 0;
      if (size === 0) return;
      v = targets[cursor[size - 1]++];
      if (this.work - checked < WORK_PER_CHECK) continue;
      checked = this.work;
      check();
    }
  }

  private disjointKept(end: number, inner: number, state: Uint8Array): number {
    const { records } = this;
    let found = 0;
    let tried = 0;
    for (let record = this.latestAt[end]; record > 0; record = records[record], tried++) {
      let shared = 0;
      for (let i = 0; i < inner; i++) shared |= state[records[record + 2 + i]];
      found += shared ^ ON_PATH;
    }
    this.work += tried * inner;
    return found;
  }

  private keep(end: number, inner: number): void {
    const record = this.used;
    this.used += inner + 2;
    if (this.used > MAX_KEPT_WORDS) throw new OverBudget('There are too many paths to keep.');
    if (this.used > this.records.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.records);
      this.records = larger;
    }
    this.records[record] = this.latestAt[end];
    this.records[record + 1] = end;
    for (let i = 0; i < inner; i++) this.records[record + 2 + i] = this.path[i];
    this.latestAt[end] = record;
    this.work += inner;
  }
}
