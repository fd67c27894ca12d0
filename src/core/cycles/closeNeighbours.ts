import type { NearTrees } from './nearTrees.ts';
import type { CycleSearcher } from './searcher.ts';
import type { PathPair } from './trace.ts';
import type { WorkMeter } from './workBudget.ts';

/** A record is a path from x to y in one tree: its length, its first step, and the slots of x and y. */
const [LENGTH, FIRST_STEP, FROM, TO, RECORD] = [0, 1, 2, 3, 4];
const NONE = 2 ** 20;

/** Two paths that part at their start enclose a cycle up to where they first meet again. */
function enclosedCycle([one, other]: PathPair): number[] {
  const meeting = one.findIndex((v, index) => index > 0 && other.includes(v));
  return one.slice(0, meeting).concat(other.slice(1, other.indexOf(one[meeting]) + 1).reverse());
}

/** For one x at a time and each y, the shortest record, then the shortest with another first step. */
class Records {
  readonly ends: number[] = [];
  private readonly table: Int32Array;

  constructor(vertices: number) {
    this.table = new Int32Array(2 * RECORD * vertices).fill(NONE);
  }

  add(y: number, length: number, firstStep: number, from: number, to: number): void {
    const { table } = this;
    let at = 2 * RECORD * y;
    const sameStep = table[at + FIRST_STEP] === firstStep;
    if (table[at + LENGTH] === NONE) this.ends.push(y);
    else if (length >= table[at + LENGTH]) {
      at += RECORD;
      if (sameStep || length >= table[at + LENGTH]) return;
    } else if (!sameStep) table.copyWithin(at + RECORD, at, at + RECORD);
    table[at + LENGTH] = length;
    table[at + FIRST_STEP] = firstStep;
    table[at + FROM] = from;
    table[at + TO] = to;
  }

  /** The two records of least total length, if that is below `limit`. Forgets them all. */
  takeBest(trees: NearTrees, limit: number): PathPair | null {
    const { table } = this;
    let best = -1;
    let least = Math.min(limit, NONE);
    for (const y of this.ends) {
      const at = 2 * RECORD * y;
      const total = table[at + LENGTH] + table[at + RECORD + LENGTH];
      if (total < least) [best, least] = [at, total];
      table[at + LENGTH] = table[at + RECORD + LENGTH] = NONE;
    }
    this.ends.length = 0;
    const path = (at: number): number[] => trees.path(table[at + FROM], table[at + TO]);
    return best < 0 ? null : [path(best), path(best + RECORD)];
  }
}

/** Records the paths from the vertex in a slot through that tree's root, and returns how many it tried. */
function recordPaths(trees: NearTrees, from: number, longest: number, records: Records): number {
  const { size, filled, member, parent, depth, branch } = trees;
  const base = from - (from % size);
  const end = base + filled[base / size];
  let to = base;
  for (; to < end && depth[from] + depth[to] <= longest; to++) {
    if (branch[to] === branch[from]) continue;
    const firstStep = member[base + (from === base ? branch[to] : parent[from])];
    records.add(member[to], depth[from] + depth[to], firstStep, from, to);
  }
  return to - base;
}

/**
 * Finds a shortest cycle if each of its halves lies in the tree of its middle vertex. The n·R² records
 * are made for one end x at a time, and only those that could be half of a better cycle.
 */
export function closeNeighbours(searcher: CycleSearcher, trees: NearTrees, meter: WorkMeter): void {
  const { vertices } = searcher.graph;
  const records = new Records(vertices);
  for (let x = 0; x < vertices && searcher.bestLength > 3; x++) {
    const longest = Math.floor(searcher.bestLength / 2);
    for (const from of trees.slotsOf(x)) searcher.work += recordPaths(trees, from, longest, records);
    const paths = records.takeBest(trees, searcher.bestLength);
    if (paths) {
      const cycle = enclosedCycle(paths);
      searcher.best = cycle;
      searcher.trace?.(() => ({ kind: 'pair', phase: 'close-neighbours', paths, cycle }), true);
    }
    meter(searcher.work, (x + 1) / vertices);
  }
}
