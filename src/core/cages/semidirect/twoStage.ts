// Lifts of a few vertices by Z_l ⋊ Z_m, of any order. Such a voltage (x, y) can be chosen in two stages.
//   baseGraph.ts     random base graphs, and their short closed walks
//   quotient.ts      the y, so that few of those walks can close
//   hyperplanes.ts   the x, so that none does
// This file is a bandit over pairs of a base and a group. A trial knows how many solutions it could expect, so the
// arms are ranked long before one succeeds.
import { divisorsOf, gcd } from '../../arithmetic/integers.ts';
import { findComponents } from '../../graph/search.ts';
import { metacyclic, twistPowers } from '../../groups/metacyclic.ts';
import { emptyLift, type Lift, liftedGraph } from '../../lifts/lift.ts';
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
import {
  HyperplaneSearch,
  MAX_CLOSING,
  MAX_GIRTH,
  MAX_L,
  MAX_M,
  MAX_VOLTAGES,
  type Semidirect,
} from './hyperplanes.ts';
import { needsParity, QuotientSampler } from './quotient.ts';

const MAX_WALKS = 1.5e6;
/** Of all the bases together. */
const MAX_WORD_BYTES = 5e7;
/** Random voltages succeed with a chance of e to minus the walks for each group element. Past this, none will. */
const MAX_EXPONENT = 45;
/** The part of the work that may go to listing the walks of new bases, and the work of one step of that. */
const LISTING = { share: 0.1, work: 60 };
/** The part of the work that goes to arms that have had a trial. */
const RETRYING = 0.6;
/** New arms have up to this part fewer vertices than is asked. */
const SPREAD = 0.25;
const FIRST_TRIAL = 1e6;
const LONGEST_TRIAL = 3e7;
/** The search for the x of one y may take this much work for each walk that can close. */
const DEPTH = 2000;
/** So many elements of Z_m, at most, act trivially. */
const MAX_KERNEL = 3;
/** An arm has another trial only if its rate is this part of that of the recent trials. */
const RETRY_BAR = 0.3;
/** The temperature of the y lies between this and twice this, times l. */
const TEMPERATURE = 0.5;
/** A trial ends once each y has had about so many draws in a row that surely fail. */
const PATIENCE = 4;
const MAX_ARMS = 2000;
/** Threads share the groups out between them, but take another's once in so many times. */
const OTHERS_GROUPS = 30;
const MET_SLOTS = 1 << 21;

interface Base {
  readonly id: number;
  readonly graph: BaseGraph;
  readonly classes: WalkClasses;
}

interface Arm {
  readonly key: number;
  readonly base: Base;
  readonly group: Semidirect;
  readonly vertices: number;
  y?: readonly number[];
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
    if (l % 2 === 0 || l > MAX_L || m > MAX_M || m < 5 || m > MAX_KERNEL * l) return [];
    // The order of r divides Euler's φ(l), and shares a factor with p − 1 for each prime p of l.
    const primes = divisorsOf(l).filter((p) => divisorsOf(p).length === 2);
    const totient = primes.reduce((rest, p) => (rest / p) * (p - 1), l);
    if (gcd(m, totient) < Math.max(5, m / MAX_KERNEL) || primes.some((p) => gcd(m, p - 1) === 1)) return [];
    return twistPowers(m, l)
      .filter((powers) => powers.length >= Math.max(5, m / MAX_KERNEL) && gcd(powers[1] - 1, l) === 1)
      .map((powers) => ({ l, m, powers }));
  });
}

export function suits({ l, m, powers }: Semidirect, base: BaseGraph, girth: number): boolean {
  // (x, m / 2) is an involution for every x if r^(m / 2) = −1.
  if (base.halfEdges > 0 && (m % 2 === 1 || powers[(m / 2) % powers.length] !== l - 1)) return false;
  return !needsParity(base, girth) || (base.halfEdges > 0 ? m % 4 === 2 : m % 2 === 0);
}

/** `metacyclic` multiplies on the other side: (x, y) is its (y, x·r^−y), with r⁻¹ for r. */
export function liftOf(base: BaseGraph, group: Semidirect, x: readonly number[], y: readonly number[]): Lift {
  const { l, m, powers } = group;
  const { vertices, mate, slots } = base;
  const lift = emptyLift(metacyclic(m, l, powers[powers.length - 1]), vertices, mate.length / vertices);
  lift.mate.set(mate);
  for (const [j, slot] of slots.entries()) {
    lift.voltage[slot] = y[j] * l + ((x[j] * powers[(m - y[j]) % powers.length]) % l);
    lift.voltage[mate[slot]] = ((m - y[j]) % m) * l + ((l - x[j]) % l);
  }
  return lift;
}

export class TwoStageSearch {
  /** In equations evaluated, or their like. */
  work = 0;
  tried = 0;
  /** Solutions to be expected for a unit of work, by the recent trials. */
  rate = 0;
  /** The solutions that were to be expected since the last smaller graph. */
  disappointment = 0;
  private readonly walks: number;
  private readonly bases = new Map<string, Base>();
  private readonly groups = new Map<number, Semidirect[]>();
  private readonly entered = new Set<number>();
  private arms: Arm[] = [];
  private readonly spent = { listing: 0, retrying: 0, wordBytes: 0 };
  private solver?: HyperplaneSearch;
  /** Hashes of the arms and y for which every x has been tried. Each overwrites an older one. */
  private met?: Int32Array;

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
    const { spent } = this;
    const before = this.work - spent.listing;
    const best = spent.retrying < RETRYING * before ? this.bestArm(most, 1) : undefined;
    const known = best && best.rate > RETRY_BAR * this.rate ? best : undefined;
    const arm = known ?? this.newArm(most);
    const found = arm && this.trial(arm);
    if (known) spent.retrying += this.work - spent.listing - before;
    return found;
  }

  guess(): number {
    const first = Math.max(3 * mooreOrder(this.goal), this.walks / 4);
    return Math.min(MAX_VERTICES, Math.round(first * (1 + this.work / (1e8 + 1e4 * this.walks))));
  }

  /** The best of this part of the arms, by what it may gain for its work. */
  private bestArm(most: number, part: number): Arm | undefined {
    const worth = ({ rate, vertices }: Arm): number =>
      vertices > most ? -1 : rate * (1.03 - vertices / most);
    if (this.arms.length > MAX_ARMS)
      this.arms = this.arms.sort((a, b) => worth(b) - worth(a)).slice(0, MAX_ARMS / 2);
    const { arms } = this;
    const stride = Math.round(1 / part);
    let best: Arm | undefined;
    for (let i = this.rng.below(stride); i < arms.length; i += stride)
      if (worth(arms[i]) > (best ? worth(best) : 0)) best = arms[i];
    this.work += 1000 + (20 * arms.length) / stride;
    return best;
  }

  private anyBase(most: number): Base | undefined {
    const { goal, rng, bases, spent } = this;
    const vertices = 1 + Math.floor(this.largestBase(most) * rng.fraction() ** 2);
    const halfEdges = ((vertices * goal.d) % 2) + 2 * rng.below(2);
    const bipartite = goal.girth % 2 === 0 && vertices % 2 === 0 && halfEdges === 0 && rng.below(2) === 0;
    const graph = randomBase(goal.d, { vertices, halfEdges, bipartite }, rng);
    this.work += 2e4;
    if (!graph || graph.slots.length > MAX_VOLTAGES || graph.slots.length < Math.max(2, halfEdges + 1))
      return undefined;
    const key = fingerprintOf(graph);
    if (
      !bases.has(key) &&
      spent.listing <= LISTING.share * this.work + this.grace() &&
      spent.wordBytes < MAX_WORD_BYTES
    ) {
      const classes = closedWalks(graph, goal);
      bases.set(key, { id: bases.size, graph, classes });
      this.work += LISTING.work * classes.work;
      spent.listing += LISTING.work * classes.work;
      spent.wordBytes += classes.words.length + 20 * classes.sizes.length;
    }
    return bases.get(key);
  }

  /** The first few bases need not wait for their share. */
  private grace(): number {
    return 30 * LISTING.work * this.walks;
  }

  /** A pair that has had no trial. Its base, or else its group, is mostly that of a good arm. */
  private newArm(most: number): Arm | undefined {
    const { goal, rng, thread, groups } = this;
    const kept = rng.below(8);
    const model = kept < 5 ? this.bestArm(1.1 * most, 1 / (1 + rng.below(20))) : undefined;
    const base = model && kept > 0 ? model.base : this.anyBase(most);
    if (!base) return undefined;
    const size = base.graph.vertices;
    for (let tries = 0; tries < 30; tries++) {
      const order = Math.floor((most * (1 - SPREAD * rng.fraction() ** 2)) / size);
      if (!groups.has(order)) {
        const listed = groupsOfOrder(order);
        groups.set(order, listed);
        this.work += 5000 + 60 * [...new Set(listed.map(({ l }) => l))].reduce((sum, l) => sum + l, 0);
      }
      const choices = model && kept === 0 && tries === 0 ? [model.group] : (groups.get(order) ?? []);
      this.work += 300;
      if (choices.length === 0) continue;
      const group = choices[rng.below(choices.length)];
      const { l, m, powers } = group;
      const vertices = size * l * m;
      if (vertices > most || !suits(group, base.graph, goal.girth)) continue;
      const hash = avalanche(avalanche(l * MAX_M + m) + powers[1]);
      const key = avalanche(hash + base.id);
      if (
        this.entered.has(key) ||
        ((hash >>> 0) % thread.of !== thread.index && rng.below(OTHERS_GROUPS) > 0)
      )
        continue;
      const arm = { key, base, group, vertices, work: 0, expected: 0, rate: 0 };
      this.entered.add(key);
      this.arms.push(arm);
      this.tried++;
      return arm;
    }
    return undefined;
  }

  private trial(arm: Arm): Found | undefined {
    const { goal, rng } = this;
    const { l, m } = arm.group;
    this.solver ??= new HyperplaneSearch();
    this.met ??= new Int32Array(MET_SLOTS);
    const { solver, met } = this;
    solver.work = 0;
    const sampler = new QuotientSampler(arm.base.graph, arm.base.classes, arm.group, goal.girth, rng, arm.y);
    const temperature = l * TEMPERATURE * (1 + rng.fraction());
    if (!arm.y) for (let j = 0; j < sampler.free; j++) sampler.resample(j, temperature);
    const first = FIRST_TRIAL + 20 * this.walks;
    const allowed = solver.work + sampler.work + Math.max(first, Math.min(LONGEST_TRIAL, arm.work / 2));
    const units = [...Array(m >> 1).keys()].map((u) => u + 1).filter((u) => gcd(u, m) === 1);
    let expected = 0;
    let barred = 0;
    let found: Found | undefined;
    let wasOpen = arm.y !== undefined;
    while (!found && solver.work + sampler.work < allowed) {
      const j = rng.below(sampler.free);
      const old = sampler.y[j];
      if (!sampler.resample(j, temperature)) {
        if (wasOpen) sampler.set(j, old);
        if (++barred > PATIENCE * sampler.free) break;
        continue;
      }
      barred = 0;
      solver.setGroup(arm.group, goal.girth);
      const { runs, walks } = sampler.closing();
      let isOpen = walks < Math.min(MAX_CLOSING, MAX_EXPONENT * l);
      if (isOpen) solver.setWalks(runs, walks);
      // A multiple of the y by a unit lets the same walks close, but gives them other equations.
      const from = rng.below(units.length);
      for (let i = 0; i < Math.min(4, units.length) && isOpen && !found && solver.work < allowed; i++) {
        const unit = units[(from + i) % units.length];
        const hash = avalanche(sampler.fingerprint(unit) + arm.key);
        if (met[hash & (MET_SLOTS - 1)] === hash) continue;
        const y = sampler.y.map((value) => (value * unit) % m);
        isOpen = solver.setY(y);
        if (!isOpen) break;
        const attempt = solver.solve(rng.below(2 ** 31), Math.min(allowed, DEPTH * (walks + l)));
        expected += attempt.expected;
        if (attempt.complete) met[hash & (MET_SLOTS - 1)] = hash;
        const source = attempt.x && liftOf(arm.base.graph, arm.group, attempt.x, y);
        // Voltages that lie in a subgroup give several copies of a smaller lift, which is left to that subgroup.
        if (source && findComponents(liftedGraph(source)).sizes.length === 1)
          found = { source, vertices: arm.vertices };
        else if (source) solver.work += 200 * arm.vertices;
      }
      // Most y fail whatever the x are, so the chain keeps to those that do not.
      if (wasOpen && !isOpen) sampler.set(j, old);
      wasOpen ||= isOpen;
    }
    const work = solver.work + sampler.work;
    // A fresh start now and then reaches the y that the chain cannot.
    arm.y = wasOpen && rng.below(4) > 0 ? sampler.y : undefined;
    arm.expected += expected;
    // An arm that should have succeeded by now has equations that are not independent.
    const rate = Math.min(1, expected) / work / (1 + arm.expected) ** 2;
    arm.rate = arm.work === 0 ? rate : (arm.rate + rate) / 2;
    arm.work += work;
    this.work += work;
    this.disappointment += rate * work;
    this.rate += (rate - this.rate) * Math.min(1, (10 * work) / this.work);
    return found;
  }
}
