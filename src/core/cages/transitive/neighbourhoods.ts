// Tries the graphs of one action. The neighbours of vertex 0 tell the whole graph.
import type { Lift } from '../../lifts/lift.ts';
import { avalanche, type Rng } from '../../rng.ts';
import type { Goal } from '../goal.ts';
import { type Action, liftOf, type Tables } from './action.ts';

/** Breadth-first search from one vertex, which sees every length of cycle in a vertex-transitive graph. */
export class Ball {
  /** In products. */
  work = 0;
  private readonly queue: Int32Array;
  private readonly parent: Int32Array;
  /** The number of the last search that met a vertex, times the girth, plus its distance. */
  private readonly met: Float64Array;
  private searches = 0;

  constructor(
    mostElements: number,
    private readonly girth: number,
  ) {
    this.queue = new Int32Array(mostElements);
    this.parent = new Int32Array(mostElements).fill(-1);
    this.met = new Float64Array(mostElements);
  }

  hasGirth(
    times: (g: number, h: number) => number,
    vertexOf: Int32Array,
    neighbours: readonly number[],
  ): boolean {
    const { queue, parent, met, girth } = this;
    const zero = girth * ++this.searches;
    met[0] = zero;
    for (let head = 0, tail = 1; head < tail; head++) {
      const u = queue[head];
      const next = met[u] + 1;
      if (2 * (next - zero) > girth) break;
      this.work += neighbours.length;
      for (let i = 0; i < neighbours.length; i++) {
        const v = vertexOf[times(u, neighbours[i])];
        if (met[v] < zero) {
          met[v] = next;
          parent[v] = u;
          queue[tail++] = v;
        } else if (v !== parent[u] && next + met[v] - 2 * zero < girth) return false;
      }
    }
    return true;
  }
}

/** One in so many Cayley graphs of even degree gets a generator too many, as the orbits may not add up to the degree. */
const OVERSHOOT = 4;
/** An action counts as used up after so many starts in a row that fail or were met before. */
const PATIENCE = 60;

/** Draws a few orbits as a start, and then tries each orbit that completes them. */
export class Neighbourhoods {
  private readonly tables: Tables;
  /** By size, one vertex of each orbit. */
  private readonly orbits: number[][];
  private readonly met = new Set<number>();
  private idle = 0;
  private start: readonly number[] = [];
  private last: readonly number[] = [];
  private left = 0;

  /** With `odd`, which grades the group's elements, only bipartite graphs are tried. */
  constructor(
    readonly action: Action,
    private readonly d: Goal['d'],
    private readonly ball: Ball,
    private readonly rng: Rng,
    odd?: Int32Array,
  ) {
    this.tables = action.tabulate();
    this.orbits = Array.from({ length: d + 2 }, () => []);
    const isMet = new Uint8Array(action.profile.group.order).fill(1, 0, 1);
    for (const v of this.tables.vertexOf) {
      if (isMet[v] || odd?.[v] === 0) continue;
      const orbit = this.orbitOf(v);
      for (const other of orbit) isMet[other] = 1;
      if (orbit.every((other) => odd?.[other] !== 0)) this.orbits[orbit.length]?.push(v);
    }
  }

  get isSpent(): boolean {
    return this.idle >= PATIENCE;
  }

  /** One try. A lift that it gives has the degree and the girth, but need not be connected. */
  next(): Lift | undefined {
    if (this.left === 0) {
      this.begin();
      return undefined;
    }
    const v = this.last[--this.left];
    const all = [...this.start, ...this.orbitOf(v)];
    if (this.start.includes(v) || !this.hasGirth(all)) return undefined;
    // An odd number of generators includes an involution.
    const spare =
      all.length > this.d ? all.find((g) => this.action.profile.group.inverse[g] === g) : undefined;
    return liftOf(
      this.action,
      this.tables,
      all.filter((g) => g !== spare),
    );
  }

  /** With the paired orbit, since edges go both ways. */
  private orbitOf(v: number): number[] {
    const { imagesOf, vertexOf } = this.tables;
    this.ball.work += 4 * this.action.fixing;
    return [...new Set([...imagesOf(v), ...imagesOf(vertexOf[this.action.profile.group.inverse[v]])])];
  }

  private hasGirth(neighbours: readonly number[]): boolean {
    return this.ball.hasGirth(this.action.profile.group.times, this.tables.vertexOf, neighbours);
  }

  private begin(): void {
    const { orbits, rng, d } = this;
    this.idle++;
    this.ball.work += 50;
    const overshoots = d % 2 === 0 && this.action.subgroup.length === 1 && rng.below(OVERSHOOT) === 0;
    const parts: number[] = [];
    for (let room = d + Number(overshoots); room > 0; room -= parts[parts.length - 1]) {
      const sizes = [...orbits.keys()].filter((size) => size <= room && orbits[size].length > 0);
      if (sizes.length === 0) return;
      // Large orbits leave the most choice.
      parts.push(sizes[Math.max(rng.below(sizes.length), rng.below(sizes.length))]);
    }
    const [last, ...others] = parts.sort((a, b) => orbits[b].length - orbits[a].length);
    const start = others.flatMap((size) => this.orbitOf(orbits[size][rng.below(orbits[size].length)]));
    if (new Set(start).size < start.length || !this.hasGirth(start)) return;
    const key = this.fingerprintOf(start) + last;
    if (this.met.has(key)) return;
    this.met.add(key);
    [this.start, this.last, this.left, this.idle] = [start, orbits[last], orbits[last].length, 0];
  }

  /** A hash of some short words, which no automorphism changes. */
  private fingerprintOf(neighbours: readonly number[]): number {
    const { profile, subgroup } = this.action;
    const { kinds, group } = profile;
    const letters = neighbours.flatMap((s) => subgroup.map((h) => group.times(s, h)));
    this.ball.work += 3 * neighbours.length * letters.length ** 2;
    let sum = 0;
    for (const ab of neighbours.flatMap((a) => letters.map((b) => group.times(a, b)))) {
      const words = letters.map((c) => group.times(ab, c));
      const hash = words.reduce(
        (all, abc) => all + avalanche(kinds[abc] + 3 * kinds[group.times(abc, ab)]),
        kinds[ab],
      );
      sum = (sum + avalanche(hash | 0)) | 0;
    }
    return sum;
  }
}
