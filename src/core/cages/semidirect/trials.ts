import { gcd } from '../../arithmetic/integers.ts';
import { findComponents } from '../../graph/search.ts';
import { metacyclic } from '../../groups/metacyclic.ts';
import { emptyLift, type Lift, liftedGraph } from '../../lifts/lift.ts';
import { avalanche, type Rng } from '../../rng.ts';
import type { BaseGraph, WalkClasses } from './baseGraph.ts';
import { HyperplaneSearch, MAX_CLOSING, type Semidirect } from './hyperplanes.ts';
import { QuotientSampler } from './quotient.ts';

/** N walks that can close leave any x a chance of exp(−N / l). Past this exponent, no x will do. */
export const MAX_EXPONENT = 45;
/** The search for the x of one y may take this much work for each walk that can close. */
const DEPTH = 2000;
/** The temperature of the y lies between this and twice this, times l. */
const TEMPERATURE = 0.5;
/** A trial ends once each y has had about so many draws in a row that surely fail, or that were met before. */
const PATIENCE = 5;
/** Of the multiples of one y, so many are tried. */
const MULTIPLES = 12;
const MET_SLOTS = 1 << 21;

/** A base and a group to try. */
export interface Pairing {
  /** A hash of the two. */
  readonly key: number;
  readonly base: { readonly graph: BaseGraph; readonly classes: WalkClasses };
  readonly group: Semidirect;
  /** Where the last trial left off. */
  y?: readonly number[];
}

interface Outcome {
  readonly lift?: Lift;
  /** How many solutions were to be expected. */
  readonly expected: number;
  readonly work: number;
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

/** Runs the two stages in turn: draws one y again, and searches for x. */
export class Trials {
  private readonly solver = new HyperplaneSearch();
  /** Hashes of the pairings and y for which every x has been tried. Each overwrites an older one. */
  private readonly met = new Int32Array(MET_SLOTS);

  constructor(
    private readonly girth: number,
    private readonly rng: Rng,
  ) {}

  run(pairing: Pairing, work: number): Outcome {
    const { girth, rng, solver, met } = this;
    const { key, base, group } = pairing;
    const { l, m } = group;
    const sampler = new QuotientSampler(base.graph, base.classes, group, girth, rng, pairing.y);
    const temperature = l * TEMPERATURE * (1 + rng.fraction());
    if (!pairing.y) for (let j = 0; j < sampler.free; j++) sampler.resample(j, temperature);
    solver.work = 100 * m;
    const spent = (): number => solver.work + sampler.work;
    const allowed = spent() + work;
    // A multiple of the y by a unit lets the same walks close, but gives them other equations.
    // The fingerprint does not tell y from −y, which are the same up to symmetry only on the smallest bases.
    const isChiral = base.graph.vertices > 2;
    const units = [...Array(isChiral ? m : 1 + (m >> 1)).keys()].filter((u) => gcd(u, m) === 1);
    let expected = 0;
    let wasOpen = pairing.y !== undefined;
    for (let idle = 0; spent() < allowed && idle < PATIENCE * sampler.free; idle++) {
      const j = rng.below(sampler.free);
      const old = sampler.y[j];
      const closing = sampler.resample(j, temperature) ? sampler.closing() : undefined;
      let isOpen = closing !== undefined && closing.walks < Math.min(MAX_CLOSING, MAX_EXPONENT * l);
      const from = rng.below(units.length);
      for (let i = 0; closing && isOpen && i < Math.min(MULTIPLES, units.length) && spent() < allowed; i++) {
        const unit = units[(from + i) % units.length];
        const y = sampler.y.map((value) => (value * unit) % m);
        const hash = avalanche(sampler.fingerprint(unit) + key + Number(isChiral && 2 * y[0] > m));
        if (met[hash & (MET_SLOTS - 1)] === hash) continue;
        solver.setGroup(group, girth);
        solver.setWalks(closing);
        isOpen = solver.setY(y);
        if (!isOpen) break;
        idle = 0;
        const attempt = solver.solve(rng.below(2 ** 31), Math.min(work, DEPTH * (closing.walks + l)));
        expected += attempt.expected;
        if (attempt.complete) met[hash & (MET_SLOTS - 1)] = hash;
        if (!attempt.x) continue;
        // Voltages that lie in a subgroup give several copies of a smaller lift, which is left to that subgroup.
        const lift = liftOf(base.graph, group, attempt.x, y);
        solver.work += 30 * l * m * lift.mate.length;
        if (findComponents(liftedGraph(lift)).sizes.length === 1) return { lift, expected, work: spent() };
      }
      // Most y fail whatever the x are, so the chain keeps to those that do not.
      if (wasOpen && !isOpen) sampler.set(j, old);
      wasOpen ||= isOpen;
    }
    // A fresh start now and then reaches the y that the chain cannot.
    pairing.y = wasOpen && spent() >= allowed && rng.below(4) > 0 ? sampler.y : undefined;
    return { expected, work: spent() };
  }
}
