import type { Lift } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import { countOf } from '../../text.ts';
import { annealLift, type Schedule } from '../annealing/schedule.ts';
import type { Found, SearchState, Work } from '../state.ts';
import { compareLifts, ranking } from './ranking.ts';
import { describeShape, type GroupSampler, randomLift, type Shape } from './shapes.ts';

/**
 * No one setting suits every size, so each trial draws its own from these ranges and the race selects.
 * Uphill moves are counted per |Γ| moves, which is what it takes to try every voltage of an edge.
 */
const UPHILL_MOVES = [0.3, 6] as const;
const MAX_UPHILL_RATE = 0.025;
const PULLS = [0.5, 40] as const;
/** A group of this order is worth a `VoltageFilter`. Its moves are better, so more of them go uphill. */
const MIN_FILTERED_ORDER = 16;
const SHORTLISTS = [3, 16] as const;
/** Over the square root of the order. */
const FILTERED_UPHILL_RATES = [0.15, 1.2] as const;

/** Even on a logarithmic scale. */
const between = ([low, high]: readonly [number, number], rng: Rng): number =>
  low * (high / low) ** rng.fraction();

type Settings = Pick<Schedule, 'uphillRate' | 'pull' | 'shortlist'>;

/** A filter judges an edge by the rest of the base graph, which says little where that has only a cycle or two. */
function filteredShare(base: number, degree: number): number {
  const otherCycles = (base * (degree - 2)) / 2;
  return Math.min(0.9, Math.max(0.2, (otherCycles - 1) / 5));
}

export function anySettings({ base, group }: Shape, degree: number, rng: Rng): Settings {
  const order = group.order;
  const pull = between(PULLS, rng);
  if (order < MIN_FILTERED_ORDER || rng.fraction() >= filteredShare(base, degree)) {
    return { pull, uphillRate: Math.min(MAX_UPHILL_RATE, between(UPHILL_MOVES, rng) / order) };
  }
  const shortlist = Math.round(Math.min(order / 4, between(SHORTLISTS, rng)));
  return { pull, shortlist, uphillRate: between(FILTERED_UPHILL_RATES, rng) / Math.sqrt(order) };
}

const FINALISTS = 2;
/**
 * The kinds of race, in turn. A `wide` one has the full number of trials. The others have few: `leaders` on the arms
 * that have done best, and `long` on any that may show their worth only in long runs.
 */
const RACES = ['wide', 'long', 'wide', 'leaders', 'wide', 'leaders'] as const;
type Kind = (typeof RACES)[number];
const FEW_TRIALS = 8;
const LEADERS = 8;
/** A base with fewer slots settles sooner, and gets fewer trials in long races, in proportion. */
const SLOW_SLOTS = 64;
/** After the first race, the share of trials that go to the next untried arms. */
const EXPLORATION = 0.25;
/** The list's order says little within its head, so the share is larger until this many have been tried. */
const HEAD = 160;
const EARLY_EXPLORATION = 0.6;
/** The share of a race's trials that may come from the catalogue, and of its time for finding them. */
const SAMPLED = 0.4;
const SAMPLING_TIME = 0.08;
/** Of the rest, the share drawn from the head of the list whatever their results: one run can mislead. */
const RETRIES = 0.25;
/** The chance that a trial takes over the base graph of its arm's best lift. */
const SAME_BASE = 0.3;

/** Place k in a list is drawn with a chance of about 1/k. */
const nearTheTop = (list: readonly Arm[], rng: Rng): Arm =>
  list[Math.floor(between([1, list.length + 1], rng)) - 1];

interface Arm extends Shape {
  best?: Found;
  /** How often a trial has come to the same best again: a sign that the arm has no more to give. */
  repeats: number;
}

interface Trial {
  readonly arm: Arm;
  readonly start: Lift;
  readonly settings: Settings;
  best?: Found;
}

/** A larger base has more voltages to settle, so it gets more of the time. */
const timeShare = ({ arm }: Trial): number => Math.sqrt(arm.base);

/**
 * A bandit whose arms are (group, base size) pairs. A trial anneals one random lift of an arm, and a race is one run of
 * successive halving over trials (Karnin, Koren and Somekh 2013). Arms that did well get more trials in later races.
 */
export class SuccessiveHalving {
  private readonly arms: Arm[];
  private entered = 0;
  private races = 0;

  constructor(
    private readonly state: SearchState,
    shapes: readonly Shape[],
    private readonly sampler: GroupSampler,
  ) {
    // Odd and even threads begin with different halves of the list.
    const turn = (place: number): number => (place + state.thread.index) % Math.min(2, state.thread.of);
    this.arms = [0, 1].flatMap((half) =>
      shapes.filter((_, place) => turn(place) === half).map((shape) => ({ ...shape, repeats: 0 })),
    );
  }

  /** The best lift of each arm that has one. */
  get lifts(): Found[] {
    return this.arms.flatMap(({ best }) => best ?? []);
  }

  /** Adds an arm for a lift found earlier. */
  admit(best: Found): void {
    this.arms.unshift({ base: best.lift.base, group: best.lift.group, best, repeats: 0 });
  }

  /** Every round takes the same time and keeps the better half. Gives the best lift that is new. */
  *race(fullSize: number, until: number): Work<Found | undefined> {
    const { state } = this;
    const kind = RACES[this.races++ % RACES.length];
    const size = kind === 'wide' ? fullSize : FEW_TRIALS;
    const sampled =
      kind !== 'wide' ? [] : yield* this.sampled(SAMPLED * size, state.after(SAMPLING_TIME, until));
    const trials = yield* this.newTrials(size, kind, sampled);
    let survivors = trials;
    for (let rounds = Math.ceil(Math.log2(size / FINALISTS)) + 1; rounds > 0; rounds--) {
      state.stage = `Trying ${countOf(survivors.length, 'symmetric pattern')}`;
      const roundEnd = state.after(1 / rounds, until);
      const unfinished = [];
      let shares = survivors.reduce((sum, trial) => sum + timeShare(trial), 0);
      for (const trial of survivors) {
        if (!state.goesOn(until)) break;
        if (yield* this.run(trial, state.after(timeShare(trial) / shares, roundEnd), until))
          unfinished.push(trial);
        shares -= timeShare(trial);
        yield;
      }
      survivors = ranking(unfinished, state.problem).slice(
        0,
        Math.max(FINALISTS, Math.ceil(survivors.length / 2)),
      );
    }
    return ranking(trials, state.problem).at(0)?.best;
  }

  /** Adds arms whose groups are new, with the bases and sizes that have done well. */
  private *sampled(count: number, until: number): Work<Arm[]> {
    const ranked = ranking(this.arms, this.state.problem);
    const arms: Arm[] = [];
    for (let i = 0; i < count && ranked.length > 0; i++) {
      const shape = yield* this.sampler.another(nearTheTop(ranked, this.state.rng), until);
      if (shape) arms.push({ ...shape, repeats: 0 });
    }
    this.arms.push(...arms);
    return arms;
  }

  private *newTrials(size: number, kind: Kind, sampled: Arm[]): Work<Trial[]> {
    const { problem, rng } = this.state;
    const ranked = ranking(this.arms, problem);
    const isEarly = kind === 'wide' && this.entered < Math.min(HEAD, this.arms.length);
    const exploration = this.entered === 0 ? 1 : isEarly ? EARLY_EXPLORATION : EXPLORATION;
    const anyArm = (): Arm => {
      if (kind === 'leaders' && ranked.length > 0) return nearTheTop(ranked.slice(0, LEADERS), rng);
      if (rng.fraction() < exploration) return this.arms[this.entered++ % this.arms.length];
      return nearTheTop(ranked.length === 0 || rng.fraction() < RETRIES ? this.arms : ranked, rng);
    };
    const trials: Trial[] = [];
    for (let tries = 0; trials.length < size && tries < 50 * size; tries++) {
      const arm = sampled.pop() ?? anyArm();
      if (kind === 'long' && rng.below(SLOW_SLOTS) >= arm.base * problem.d) continue;
      // A large base has too many lifts to run out of them so soon.
      if (rng.below(arm.base + 2 * arm.repeats) >= arm.base) continue;
      const base = rng.fraction() < SAME_BASE ? arm.best?.lift.mate : undefined;
      const start = randomLift(arm, problem.d, rng, base);
      if (start) trials.push({ arm, start, settings: anySettings(arm, problem.d, rng) });
      yield;
    }
    return trials;
  }

  /** Anneals a trial on from its best lift, and tells whether it is worth running again. */
  private *run(trial: Trial, until: number, latest: number): Work<boolean> {
    const { problem } = this.state;
    const { arm, settings } = trial;
    const origin = { method: 'symmetric', recipe: describeShape(arm) } as const;
    const found = yield* annealLift(this.state, trial.best?.lift ?? trial.start, origin, {
      until,
      latest,
      ...settings,
    });
    if (found.diameter === Infinity) return false;
    if (trial.best && compareLifts(found, trial.best, problem) >= 0) return true;
    trial.best = found;
    const order = arm.best ? compareLifts(found, arm.best, problem) : -1;
    if (order < 0) Object.assign(arm, { best: found, repeats: 0 });
    if (order !== 0) return true;
    arm.repeats++;
    trial.best = undefined;
    return false;
  }
}
