// A graph meets the lower bound only if it has no cycle short enough to spoil the full layers of the perfect
// tree. Where few graphs are like that, annealing stops a cycle or two short of them, and backtracking does not.

import { divisorsOf } from '../../arithmetic/integers.ts';
import { treeLevels } from '../../bounds/moore.ts';
import { cyclic } from '../../groups/metacyclic.ts';
import { emptyLift, type Lift } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import type { SearchState, Work } from '../state.ts';
import { describeShape } from './shapes.ts';

const MAX_ORDER = 8;
/** A try that has not succeeded by then most likely went wrong in its first edges. */
const STEPS_PER_TRY = 400;

/** A lift by Z_l, grown edge by edge so that its balls of some radius stay trees. (v, g) goes by v·l + g. */
class Backtracker {
  readonly lift: Lift;
  private readonly used: Int32Array;
  /** Entry u·n + w is set while the edge from (u, 0) to w is ruled out. */
  private readonly banned: Uint8Array;
  private readonly seenAt: Int32Array;
  private walks = 0;
  private steps = 0;

  constructor(
    private readonly n: number,
    degree: number,
    private readonly l: number,
    private readonly radius: number,
    private readonly rng: Rng,
  ) {
    this.lift = emptyLift(cyclic(l), n / l, degree);
    this.used = new Int32Array(n / l);
    this.banned = new Uint8Array((n / l) * n);
    this.seenAt = new Int32Array(n);
  }

  /** Fills every slot, or gives up. The vertex with the fewest options to spare goes first. */
  complete(): boolean {
    const { lift, used, l, n, banned } = this;
    if (++this.steps > STEPS_PER_TRY) return false;
    let tightest: { u: number; options: number[]; spare: number } | undefined;
    for (let u = 0; u < lift.base; u++) {
      if (used[u] === lift.degree) continue;
      const options = this.options(u);
      const spare = options.length - (lift.degree - used[u]);
      if (spare < 0) return false;
      if (!tightest || spare < tightest.spare) tightest = { u, options, spare };
    }
    if (!tightest) return true;

    const { u, options } = tightest;
    const w = options[this.rng.below(options.length)];
    const [v, g, back] = [Math.floor(w / l), w % l, (l - (w % l)) % l];
    if (this.completeWith(u, v, g, back)) return true;
    banned[u * n + w] = banned[v * n + u * l + back] = 1;
    const done = this.complete();
    banned[u * n + w] = banned[v * n + u * l + back] = 0;
    return done;
  }

  private completeWith(u: number, v: number, g: number, back: number): boolean {
    const { used } = this;
    const { degree, mate, voltage } = this.lift;
    const isHalf = u === v && g === back;
    if (u === v && !isHalf && used[u] + 2 > degree) return false;
    const p = u * degree + used[u]++;
    const q = isHalf ? p : v * degree + used[v]++;
    [mate[p], voltage[p], mate[q], voltage[q]] = [q, g, p, back];
    this.walks++;
    if (this.walk(u, 0, -1, this.radius) === 0 && this.complete()) return true;
    used[u]--;
    if (!isHalf) used[v]--;
    return false;
  }

  private options(u: number): number[] {
    const { lift, used, l, n, banned, seenAt } = this;
    this.walks++;
    this.walk(u, 0, -1, 2 * this.radius - 1);
    const options = [];
    for (let v = 0; v < lift.base; v++) {
      if (used[v] === lift.degree) continue;
      for (let w = v * l; w < (v + 1) * l; w++)
        if (seenAt[w] !== this.walks && !banned[u * n + w]) options.push(w);
    }
    return options;
  }

  /** Marks the ends of all non-backtracking walks, and counts those that were marked already. */
  private walk(v: number, g: number, cameBy: number, length: number): number {
    const { l, seenAt } = this;
    const { degree, mate, voltage } = this.lift;
    let repeats = Number(seenAt[v * l + g] === this.walks);
    seenAt[v * l + g] = this.walks;
    if (length === 0) return repeats;
    for (let slot = v * degree, end = slot + this.used[v]; slot < end; slot++) {
      if (slot !== cameBy)
        repeats += this.walk((mate[slot] / degree) | 0, (g + voltage[slot]) % l, mate[slot], length - 1);
    }
    return repeats;
  }
}

/** Offers lifts by small cyclic groups that have the girth which the lower bound asks for. */
export function* backtrack(state: SearchState, until: number): Work {
  const { n, d } = state.problem;
  const radius = treeLevels(BigInt(n), d).length - 2;
  const orders = divisorsOf(n).filter((l) => l > 1 && l <= MAX_ORDER);
  if (radius < 2 || orders.length === 0 || (n * d) % 2 === 1) return;
  state.stage = 'Building graphs with no short cycle';
  for (let tries = state.thread.index; state.goesOn(until); tries++) {
    const search = new Backtracker(n, d, orders[tries % orders.length], radius, state.rng);
    if (search.complete())
      state.offer(search.lift, { method: 'symmetric', recipe: describeShape(search.lift) });
    yield;
  }
}
