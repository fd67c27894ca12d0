import { OverBudget } from '../cycles/workBudget.ts';
import { degree, type Graph } from '../graph/graph.ts';
import { orbitOf } from './finds.ts';
import { Frontier, type Spend } from './frontier.ts';

export interface TrappingSizes {
  /** The most variables, and the most checks that meet the set once. */
  readonly a: number;
  readonly b: number;
}

export interface TrappingClass extends TrappingSizes {
  count: number;
  /** The first few that were found, each in ascending order. None is a shift of another. */
  readonly examples: number[][];
}

export interface Searched {
  readonly graph: Graph;
  /** No cycle is shorter. */
  readonly girth: number;
  /** The size of the code's circulants, or 1. */
  readonly z: number;
}

const MAX_EXAMPLES = 200;
const MAX_ORBITS = 2_000_000;

/** A set is found once from each of its short cycles, and stands for its shifts too. */
class Tally {
  readonly classes = new Map<string, TrappingClass>();
  private readonly seen = new Set<string>();

  constructor(private readonly z: number) {}

  add(members: readonly number[], b: number): void {
    const sorted = members.toSorted((u, v) => u - v);
    const { name, size } = orbitOf(sorted, this.z);
    if (this.seen.has(name)) return;
    if (this.seen.add(name).size > MAX_ORBITS) throw new OverBudget('There are too many sets to tell apart.');
    const a = members.length;
    const entry = this.classes.get(`${a},${b}`) ?? { a, b, count: 0, examples: [] };
    this.classes.set(`${a},${b}`, entry);
    entry.count += size;
    if (entry.examples.length < MAX_EXAMPLES) entry.examples.push(sorted);
  }
}

/** No graph with this girth and mean degree has fewer vertices (Alon, Hoory and Linial). */
function fewestVertices(girth: number, mean: number): number {
  let sum = 0;
  for (let depth = 0; depth < girth >> 1; depth++) sum += (mean - 1) ** depth;
  return girth % 2 === 0 ? 2 * sum : 1 + mean * sum;
}

/** Every set has a cycle of at most this many variables, since few odd checks leave many that join two. */
function longestSeed({ a, b }: TrappingSizes, leastDegree: number): number {
  let longest = 2;
  for (let size = 2; size <= a; size++) {
    const mean = Math.max(2, (2 * Math.ceil((leastDegree * size - b) / 2)) / size);
    while (fewestVertices(longest + 1, mean) <= size + 1e-9) longest++;
  }
  return longest;
}

class TrappingSearch {
  readonly frontier: Frontier;
  private readonly members: number[] = [];
  /** The member that opened each check, and how many more odd checks each variable may have. */
  private readonly opener: Int32Array;
  private readonly spare: Int32Array;
  private readonly longestSeed: number;
  private readonly leastDegree: number;
  private readonly mostDegree: number;

  constructor(
    private readonly graph: Graph,
    private readonly girth: number,
    private readonly most: TrappingSizes,
    private readonly tally: Tally,
    spend: Spend,
  ) {
    this.frontier = new Frontier(graph, spend);
    this.opener = new Int32Array(graph.vertices);
    this.spare = Int32Array.from({ length: graph.variables ?? 0 }, (_, v) => degree(graph, v) - 2);
    for (const [v, spare] of this.spare.entries()) if (spare < 0) this.frontier.bar(v, 1);
    const fit = this.spare.filter((spare) => spare >= 0);
    this.mostDegree = 2 + fit.reduce((a, b) => Math.max(a, b), 0);
    this.leastDegree = 2 + fit.reduce((a, b) => Math.min(a, b), this.mostDegree);
    this.longestSeed = longestSeed(most, this.leastDegree);
  }

  /** Adds a variable to a path without chords, whose first member is its least, and seeks the way back to that. */
  walk(variable: number): void {
    const { frontier, members, most } = this;
    const { offsets, targets } = this.graph;
    this.join(variable);
    const length = members.length;
    const isHopeful = frontier.needed(most.b) <= most.a - length;
    for (let arc = offsets[variable]; isHopeful && arc < offsets[variable + 1]; arc++) {
      const check = targets[arc];
      for (let at = offsets[check]; frontier.isOpen(check) && at < offsets[check + 1]; at++) {
        const next = targets[at];
        const gain = next > members[0] ? frontier.gainOf(next) : 0;
        if (gain === 1 && length + 2 <= this.longestSeed) this.walk(next);
        // A cycle can be walked either way, and one of the two is enough.
        else if (gain > 1 && (length === 1 || next > members[1]) && this.meetsRoot(next)) this.grow(next, 0);
      }
    }
    this.leave(variable);
  }

  private meetsRoot(variable: number): boolean {
    const { offsets, targets } = this.graph;
    for (let arc = offsets[variable]; arc < offsets[variable + 1]; arc++)
      if (this.frontier.isOpen(targets[arc]) && this.opener[targets[arc]] === this.members[0]) return true;
    return false;
  }

  private grow(variable: number, odd: number): void {
    const { frontier, most } = this;
    const room = most.a - this.members.length - 1;
    const metOnce = odd + frontier.size + this.spare[variable] + 2 - 2 * frontier.gainOf(variable);
    if (room < 0 || metOnce - room * this.mostDegree > most.b) return;
    this.join(variable);
    this.settle(odd);
    this.leave(variable);
  }

  /** A check met once is either declared odd or given a second variable. Then no other of its variables may join. */
  private settle(odd: number): void {
    const { frontier, members, most, spare } = this;
    const { offsets, targets } = this.graph;
    if (frontier.size === 0) this.tally.add(members, odd);
    const room = most.a - members.length;
    if (frontier.size === 0 || frontier.needed(most.b - odd) > room) return;
    if (odd + frontier.size - this.mostDrop(room) > most.b) return;
    const check = frontier.narrowest;
    const owner = this.opener[check];
    if (odd < most.b && spare[owner] > 0) {
      spare[owner]--;
      frontier.toggle(check, 1);
      this.settle(odd + 1);
      frontier.toggle(check, -1);
      spare[owner]++;
    }
    for (let arc = offsets[check]; arc < offsets[check + 1]; arc++)
      if (frontier.isFree(targets[arc])) this.grow(targets[arc], odd);
  }

  /** By how much so many more variables can lower b: each adds its degree, less 2 for every check that gets two. */
  private mostDrop(room: number): number {
    if (this.girth < 6) return Infinity;
    let most = 0;
    for (let taken = 1; taken <= room; taken++) {
      const amongThem = 2 * taken < this.girth ? taken - 1 : (taken * (taken - 1)) / 2;
      most = Math.max(most, taken * (2 * this.frontier.greatestGain - this.leastDegree) + 2 * amongThem);
    }
    return most;
  }

  private join(variable: number): void {
    const { frontier, opener } = this;
    const { offsets, targets } = this.graph;
    this.members.push(variable);
    frontier.bar(variable, 1);
    for (let arc = offsets[variable]; arc < offsets[variable + 1]; arc++) {
      const closes = frontier.isOpen(targets[arc]);
      if (!closes) opener[targets[arc]] = variable;
      frontier.toggle(targets[arc], closes ? 1 : 0);
    }
  }

  private leave(variable: number): void {
    const { frontier, opener } = this;
    const { offsets, targets } = this.graph;
    for (let arc = offsets[variable]; arc < offsets[variable + 1]; arc++)
      frontier.toggle(targets[arc], opener[targets[arc]] === variable ? 0 : -1);
    frontier.bar(variable, -1);
    this.members.pop();
  }
}

/**
 * The leafless elementary trapping sets, by (a, b): connected sets of a variables that every check meets at
 * most twice, b checks once, and in which each variable has two or more checks that meet the set twice.
 * Each is grown from a short cycle, of which there are far fewer than trees.
 */
export function trappingSets(
  { graph, girth, z }: Searched,
  most: TrappingSizes,
  spend: Spend,
): TrappingClass[] {
  const tally = new Tally(z);
  const search = new TrappingSearch(graph, girth, most, tally, spend);
  for (let root = 0; root < (graph.variables ?? 0); root += z)
    if (search.frontier.isFree(root)) search.walk(root);
  return [...tally.classes.values()].sort((one, other) => one.a - other.a || one.b - other.b);
}
