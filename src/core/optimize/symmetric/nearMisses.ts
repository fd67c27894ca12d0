// Lifts of a larger base often have a lower ASPL than the best graph, and a few pairs that are one step too far apart.
// Which pairs those are is close to chance, so only a long run of good lifts meets one with none. The constants were
// tuned on 512 vertices of degree 4.
import { annealLift } from '../annealing/schedule.ts';
import type { Found, SearchState, Work } from '../state.ts';
import { describeShape, type GroupSampler, randomLift, type Shape } from './shapes.ts';

/** With more pairs too far apart than this, a lift is no near miss. */
const FEW_FARTHEST = 24;
/** Colder than a race, since a low ASPL leaves fewer pairs far apart. */
const SETTINGS = { pull: 50, shortlist: 10, uphillRate: 0.015 };
/** A run takes this long, times the square of the base graph's slots, for each thousand arcs of the lift. */
const RUN_SECONDS = 4e-4;
/** The share of runs that go to a new group of the same order. */
const SAMPLED = 0.15;
/** Each pair less makes a lift with none about this many times as likely. */
const ODDS_PER_PAIR = 1.8;

/** A shape, and what its runs have shown. */
interface Arm extends Shape {
  /** The distance sums that they ended with. One that comes up again shows that the shape has few good lifts. */
  readonly sums: Set<number>;
  runs: number;
  chances: number;
}

export class NearMisses {
  private readonly arms = new Map<string, Arm>();

  constructor(
    private readonly state: SearchState,
    private readonly sampler: GroupSampler,
  ) {}

  /** Takes up the shape of each lift that would be the best but for a few pairs. False if there is none. */
  admit(lifts: readonly Found[]): boolean {
    const { best, problem } = this.state;
    const near = lifts.filter(
      ({ diameter, distanceSum, farthest = Infinity }) =>
        diameter === best.diameter + 1 && distanceSum < best.distanceSum && farthest <= FEW_FARTHEST,
    );
    for (const { lift } of near) this.armOf(lift);
    return problem.objective === 'diameter' && near.length > 0;
  }

  /** Anneals random lifts of those shapes toward the best graph's diameter, the likeliest shapes most often. */
  *run(until: number): Work<Found | undefined> {
    const { state } = this;
    const { n, d } = state.problem;
    const before = state.best;
    const worth = ({ chances, runs, sums }: Arm): number =>
      (chances / (runs + 1)) * ((sums.size + 1) / (runs + 1)) ** 3;
    while (state.goesOn(until)) {
      const leader = [...this.arms.values()].reduce((a, b) => (worth(b) > worth(a) ? b : a));
      const sampled = state.rng.fraction() < SAMPLED ? yield* this.sampler.another(leader, until) : undefined;
      const arm = sampled ? this.armOf(sampled) : leader;
      const start = randomLift(arm, d, state.rng);
      arm.runs++;
      yield;
      if (!start) continue;
      state.stage = 'Lowering the diameter of a good pattern';
      const { diameter, distanceSum } = state.best;
      const end = Math.min(until, state.now() + (RUN_SECONDS * (arm.base * d) ** 2 * n * d) / 1000);
      const origin = { method: 'symmetric', recipe: describeShape(arm) } as const;
      const found = yield* annealLift(state, start, origin, { ...SETTINGS, until: end, diameter });
      arm.sums.add(found.distanceSum);
      if (found.distanceSum < distanceSum)
        arm.chances += ODDS_PER_PAIR ** -(found.diameter > diameter ? (found.farthest ?? Infinity) : 0);
    }
    return state.best === before ? undefined : state.best;
  }

  private armOf({ base, group }: Shape): Arm {
    // Until it has had a run, a shape counts as one that came within a few pairs.
    const arm = this.arms.get(group.name) ?? {
      base,
      group,
      sums: new Set(),
      runs: 0,
      chances: ODDS_PER_PAIR ** -7,
    };
    this.arms.set(group.name, arm);
    return arm;
  }
}
