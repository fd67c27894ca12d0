// Lifts of a few vertices by Z_l ⋊ Z_m, of any order. Such a voltage (x, y) can be chosen in two stages.
//   baseGraph.ts     random base graphs, and their short closed walks
//   quotient.ts      the y, so that few of those walks can close
//   hyperplanes.ts   the x, so that none does
//   trials.ts        the two in turn, for one base and one group
// This file is a bandit over pairs of a base and a group. A trial knows how many solutions it could expect, so the
// arms are ranked long before one succeeds. The constants were tuned on degrees 5 to 8 at girth 9 and 10, and on (3, 19).
import { divisorsOf, gcd } from '../../arithmetic/integers.ts';
import { twistPowers } from '../../groups/metacyclic.ts';
import { avalanche, type Rng } from '../../rng.ts';
import { type Goal, MAX_VERTICES, mooreOrder } from '../goal.ts';
import type { Thread } from '../lifts/groupSampler.ts';
import type { Found } from '../recipe.ts';
import {
  type BaseGraph,
  closedWalks,
  fingerprintOf,
  randomBase,
  type WalkClasses,
  walkCount,
} from './baseGraph.ts';
import { MAX_GIRTH, MAX_L, MAX_M, MAX_VOLTAGES, type Semidirect } from './hyperplanes.ts';
import { needsParity } from './quotient.ts';
import { MAX_EXPONENT, type Pairing, Trials } from './trials.ts';

const MAX_WALKS = 1.5e6;
/** Of all the bases together. */
const MAX_WORD_BYTES = 5e7;
/** The part of the work that may go to listing the walks of new bases, the work of one step of that, and the first steps for each walk. */
const LISTING = { share: 0.2, work: 60, first: 30 };
/** The part of the work that goes to arms that have had a trial. */
const RETRYING = 0.6;
/** New arms have up to this part fewer vertices than is asked. Most are near it, but a lucky group may lie far below. */
const SPREAD = 0.55;
const FIRST_TRIAL = 5e5;
const LONGEST_TRIAL = 3e7;
/** So many elements of Z_m, at most, act trivially. */
const MAX_KERNEL = 8;
/** An arm has another trial only if its rate is this part of that of the recent trials. */
const RETRY_BAR = 0.3;
/** The bases of b vertices and h half-edges share 2 / (b·(1 + h)). This much more goes to all by their rates. */
const PROMISING_SHARE = 4;
/** After about so many failures to find a new group, a base starts on them again. */
const EXHAUSTED = 100;
/** The recent trials are those of about one part in so many of the work. */
const RECENT = 4;
const MAX_ARMS = 2000;
/** Threads share the groups out between them, but take another's once in so many times. */
const OTHERS_GROUPS = 30;

interface Base {
  readonly id: number;
  readonly graph: BaseGraph;
  readonly classes: WalkClasses;
  /** The keys of its arms. */
  readonly entered: Set<number>;
  /** The work on its new arms over its share. The least goes next (stride scheduling). */
  clock: number;
  /** The work on its arms, and the solutions that they could expect. Both are halved as the order falls. */
  work: number;
  expected: number;
}

interface Arm extends Pairing {
  readonly base: Base;
  readonly vertices: number;
  work: number;
  /** The solutions that all its trials could expect. */
  expected: number;
  /** Solutions to be expected for a unit of work, by its recent trials. */
  rate: number;
}

/** The groups of this order in which Z_m acts almost faithfully, and fixes only 0. Others have short relations. */
export function groupsOfOrder(order: number): Semidirect[] {
  return divisorsOf(order).flatMap((l) => {
    const m = order / l;
    const least = Math.max(5, m / MAX_KERNEL);
    if (l > MAX_L || m > MAX_M || Math.min(l, m) < least) return [];
    // The order of r divides Euler's φ(l), and shares a factor with p − 1 for each prime p of l.
    const primes = divisorsOf(l).filter((p) => divisorsOf(p).length === 2);
    const totient = primes.reduce((rest, p) => (rest / p) * (p - 1), l);
    if (gcd(m, totient) < least || primes.some((p) => gcd(m, p - 1) === 1)) return [];
    return twistPowers(m, l)
      .filter((powers) => powers.length >= least && gcd(powers[1] - 1, l) === 1)
      .map((powers) => ({ l, m, powers }));
  });
}

export function suits({ l, m, powers }: Semidirect, base: BaseGraph, girth: number): boolean {
  // (x, m / 2) is an involution for every x if r^(m / 2) = −1.
  if (base.halfEdges > 0 && (m % 2 === 1 || powers[(m / 2) % powers.length] !== l - 1)) return false;
  return !needsParity(base, girth) || (base.halfEdges > 0 ? m % 4 === 2 : m % 2 === 0);
}

function shareOf(base: Base, bases: readonly Base[]): number {
  const rateOf = ({ expected, work }: Base): number => expected / (work + FIRST_TRIAL);
  const { vertices, halfEdges } = base.graph;
  const peers = bases.filter(
    ({ graph }) => graph.vertices === vertices && graph.halfEdges === halfEdges,
  ).length;
  const all = bases.reduce((sum, other) => sum + Math.sqrt(rateOf(other)), Number.MIN_VALUE);
  return 2 / (vertices * (1 + halfEdges) * peers) + (PROMISING_SHARE * Math.sqrt(rateOf(base))) / all;
}

export class TwoStageSearch {
  /** In equations evaluated, or their like. */
  work = 0;
  tried = 0;
  /** Solutions to be expected for a unit of work, by the recent trials. */
  private rate = 0;
  /** The solutions that were to be expected since the last smaller graph. */
  private expected = 0;
  private readonly walks: number;
  private readonly bases = new Map<string, Base>();
  private readonly groups = new Map<number, Semidirect[]>();
  private arms: Arm[] = [];
  private readonly spent = { listing: 0, retrying: 0, wordBytes: 0 };
  private trials?: Trials;

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
    private readonly thread: Thread,
  ) {
    this.walks = walkCount(goal);
  }

  /** The most vertices that a base can usefully have, for a lift of this order. 0 if this search has no chance. */
  largestBase(vertices: number): number {
    const { d, girth } = this.goal;
    if (d < 3 || girth > MAX_GIRTH || this.walks > MAX_WALKS) return 0;
    return Math.floor(Math.min((2 * (MAX_VOLTAGES - 1)) / (d - 2), (MAX_EXPONENT * vertices) / this.walks));
  }

  /** A few milliseconds of work. With no order to beat, it aims higher the longer it has taken. */
  step(most = this.guess()): Found | undefined {
    const [work, expected] = [this.work, this.expected];
    const found = this.advance(most);
    const weight = Math.min(1, (RECENT * (this.work - work)) / this.work);
    this.rate += weight * ((this.expected - expected) / (this.work - work) - this.rate);
    return found;
  }

  /** The chance that so much more work finds a smaller graph. Until it has got going, it has the benefit of the doubt. */
  promise(work: number): number {
    const doubt = 1 / (1 + this.work / (5e6 + 3000 * this.walks)) ** 2;
    return Math.min(1, this.rate * work + doubt) / (1 + this.expected / 2);
  }

  private advance(most: number): Found | undefined {
    const { spent } = this;
    const before = this.work;
    const listing = LISTING.share * before + LISTING.first * LISTING.work * this.walks;
    if (
      this.bases.size === 0 ||
      (spent.listing < listing && spent.wordBytes < MAX_WORD_BYTES && this.rng.below(2) === 0)
    ) {
      this.listBase(most);
      spent.listing += this.work - before;
      return undefined;
    }
    const best = spent.retrying < RETRYING * (before - spent.listing) ? this.bestArm(most) : undefined;
    if (best && best.rate > RETRY_BAR * this.rate) {
      const found = this.trial(best);
      spent.retrying += this.work - before;
      return found;
    }
    const bases = [...this.bases.values()];
    const base = bases.reduce((a, b) => (b.clock < a.clock ? b : a));
    const arm = this.newArm(base, most);
    const found = arm && this.trial(arm);
    this.work += 1000 + 100 * bases.length;
    // A base that has few groups left must not hold the others up.
    base.clock += (arm ? this.work - before : FIRST_TRIAL) / shareOf(base, bases);
    return found;
  }

  /** A smaller graph has been found, so what the trials have shown so far counts for less. */
  hear(): void {
    this.expected = 0;
    for (const base of this.bases.values()) [base.work, base.expected] = [base.work / 2, base.expected / 2];
  }

  guess(): number {
    const first = Math.max(3 * mooreOrder(this.goal), this.walks / 4);
    return Math.min(MAX_VERTICES, Math.round(first * (1 + this.work / (1e8 + 1e4 * this.walks))));
  }

  /** The arm that may gain the most for its work. */
  private bestArm(most: number): Arm | undefined {
    const worth = ({ rate, vertices }: Arm): number =>
      vertices > most ? -1 : rate * (1.03 - vertices / most);
    this.work += 1000 + 20 * this.arms.length;
    if (this.arms.length > MAX_ARMS)
      this.arms = this.arms.sort((a, b) => worth(b) - worth(a)).slice(0, MAX_ARMS / 2);
    let best: Arm | undefined;
    for (const arm of this.arms) if (worth(arm) > (best ? worth(best) : 0)) best = arm;
    return best;
  }

  /** Draws a base, more often a small one, and lists its walks if it is new. */
  private listBase(most: number): void {
    const { goal, rng, bases } = this;
    const vertices = 1 + Math.floor(this.largestBase(most) * rng.fraction() ** 3);
    const halfEdges = ((vertices * goal.d) % 2) + (rng.below(3) === 0 ? 2 : 0);
    const bipartite = goal.girth % 2 === 0 && vertices % 2 === 0 && halfEdges === 0 && rng.below(2) === 0;
    const graph = randomBase(goal.d, { vertices, halfEdges, bipartite }, rng);
    this.work += 1e4 * vertices;
    if (!graph || graph.slots.length > MAX_VOLTAGES || graph.slots.length <= Math.max(1, halfEdges)) return;
    const key = fingerprintOf(graph);
    if (bases.has(key)) return;
    const classes = closedWalks(graph, goal);
    const clock = bases.size > 0 ? Math.min(...[...bases.values()].map((base) => base.clock)) : 0;
    bases.set(key, { id: bases.size, graph, classes, entered: new Set(), clock, work: 0, expected: 0 });
    this.work += LISTING.work * classes.work;
    this.spent.wordBytes += classes.words.length + 20 * classes.sizes.length;
  }

  /** The base with a group that it has not had. */
  private newArm(base: Base, most: number): Arm | undefined {
    const { goal, rng, thread, groups } = this;
    const { entered } = base;
    const size = base.graph.vertices;
    for (let tries = 0; tries < 150; tries++) {
      const order = Math.floor((most * (1 - SPREAD * rng.fraction() ** 3)) / size);
      const choices = groups.get(order) ?? groupsOfOrder(order);
      this.work += 400;
      if (!groups.has(order))
        this.work += 5000 + 60 * [...new Set(choices.map(({ l }) => l))].reduce((sum, l) => sum + l, 0);
      groups.set(order, choices);
      const group = choices.length > 0 ? choices[rng.below(choices.length)] : undefined;
      if (!group || !suits(group, base.graph, goal.girth)) continue;
      // Those with a prime l and a faithful action have the fewest relations, and come first.
      const factors = divisorsOf(group.l).length - 1;
      if (rng.fraction() * factors * group.m > group.powers.length) continue;
      const hash = avalanche(avalanche(group.l * MAX_M + group.m) + group.powers[1]);
      const key = avalanche(hash + base.id);
      const isOurs = (hash >>> 0) % thread.of === thread.index || rng.below(OTHERS_GROUPS) === 0;
      if (entered.has(key) || !isOurs) continue;
      const arm = { key, base, group, vertices: size * order, work: 0, expected: 0, rate: 0 };
      entered.add(key);
      this.arms.push(arm);
      this.tried++;
      return arm;
    }
    // Nearly all have had a first trial, in which a good one may have had no luck.
    if (rng.below(EXHAUSTED) === 0) entered.clear();
    return undefined;
  }

  private trial(arm: Arm): Found | undefined {
    this.trials ??= new Trials(this.goal.girth, this.rng);
    const allowed = Math.max(FIRST_TRIAL + 20 * this.walks, Math.min(LONGEST_TRIAL, arm.work / 2));
    const { lift, expected, work } = this.trials.run(arm, allowed);
    arm.expected += expected;
    // An arm that should have succeeded by now has equations that are less independent than most.
    const rate = Math.min(1, expected) / work / (1 + arm.expected) ** 2;
    arm.rate = arm.work === 0 ? rate : (arm.rate + rate) / 2;
    arm.work += work;
    this.work += work;
    arm.base.work += work;
    arm.base.expected += rate * work;
    this.expected += rate * work;
    return lift && { source: lift, vertices: arm.vertices };
  }
}
