import { GroupTable } from '../../groups/table.ts';
import type { Rng } from '../../rng.ts';
import { type Goal, MAX_VERTICES, mooreOrder } from '../goal.ts';
import type { Found } from '../recipe.ts';
import { type Arm, SMALL_ORDER, shareOf, type Tier, tiersFor } from './arms.ts';
import { GroupSampler, type Thread } from './groupSampler.ts';
import { PartialLift } from './partialLift.ts';
import { LiftWalk } from './walk.ts';

/** How a tier divides its work: finding groups, their first trials, and later ones. */
const SHARES = {
  sampling: 0.2,
  trying: 0.4,
  retrying: 0.4,
};
type Activity = keyof typeof SHARES;

/** Work that finds nothing new is charged this many times over, which leaves the time to other activities. */
const IDLE = 10;
/** An arm's priority falls with its total work to this power. */
const DECAY = 0.4;
/** A first trial's work, for each slot, vertex and unit of degree. */
const FIRST = 4;
/** Prior score of each (group, base) arm, so that one bad trial does not eliminate it. */
const PRIOR = 0.03;
const LONGEST_TRIAL = 5e7;
const STEP = 1e6;
/** A base with more slots has more states than a search can meet, so none are noted. */
const MAX_EXHAUSTED_SLOTS = 30;
const MET_BYTES = 2048;

/** The work that one tier spends on one activity. */
interface Budget {
  readonly tier: Tier;
  readonly activity: Activity;
  /** Its work over its share. The least goes next (stride scheduling). */
  clock: number;
}

interface Trial {
  readonly arm: Arm;
  readonly walk: LiftWalk;
  readonly allowed: number;
  readonly budget: Budget;
}

/**
 * A multi-armed bandit that looks for a lift below a given order. Which groups will do cannot be known beforehand, so
 * many get a short trial, those with the fewest relations first. Those with the best score per work get longer ones.
 */
export class LiftBandit {
  /** In arcs followed, or their like. */
  work = 0;
  tried = 0;
  private readonly sampler: GroupSampler;
  private readonly table = new GroupTable();
  private readonly tiers: Tier[];
  private readonly budgets: Budget[];
  private readonly moore: number;
  private most = 0;
  private trial?: Trial;
  private leader?: Tier;

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
    thread: Thread,
  ) {
    this.sampler = new GroupSampler(goal, rng, thread);
    this.tiers = tiersFor(goal.d);
    const activities = Object.keys(SHARES) as Activity[];
    this.budgets = this.tiers.flatMap((tier) => activities.map((activity) => ({ tier, activity, clock: 0 })));
    this.moore = mooreOrder(goal);
  }

  /** Forgets the arms that can no longer win. */
  dropAbove(most: number): void {
    if (this.trial && this.trial.arm.vertices > most) this.trial = undefined;
    for (const { tried, untried } of this.tiers) for (const queue of [tried, untried]) queue.dropAbove(most);
  }

  /** A few milliseconds of work. With no order to beat, it aims higher the longer it has taken. */
  step(most = this.guess()): Found | undefined {
    this.most = most;
    if (this.trial) return this.advance(this.trial);
    const budget = this.budgets.reduce((a, b) => (b.clock < a.clock ? b : a));
    const { tier, activity } = budget;
    const spread = tier.spread * Math.min(1, 2 * (1 - this.moore / most));
    // A lucky group shows itself early, so the longer trials keep nearer to the best order.
    const limit = Math.round(most * (1 - spread * this.rng.fraction() ** (activity === 'retrying' ? 4 : 2)));
    if (activity === 'sampling') this.findArms(budget, limit);
    else {
      const queue = activity === 'trying' ? tier.untried : tier.tried;
      const arm = queue.take(activity === 'trying' ? limit * (1 - tier.spread / 2) : 0, limit);
      this.charge(budget, 1000 + 4 * queue.size, !arm);
      if (arm) this.begin(arm, budget);
    }
    return undefined;
  }

  private guess(): number {
    const { moore, work } = this;
    return Math.min(MAX_VERTICES, Math.round(moore * (3 + work / (1e7 + 1e4 * moore))));
  }

  private findArms(budget: Budget, limit: number): void {
    const { sampler, rng, most, moore } = this;
    const { tier } = budget;
    const base = tier.fewest + rng.below(tier.most - tier.fewest + 1);
    const order = Math.floor(limit / base);
    const before = sampler.work;
    const arms = base * order >= moore ? sampler.arms(base, order) : [];
    for (const arm of arms) tier.untried.add(arm);
    // A small order soon has no more groups to give.
    this.charge(budget, 500 + sampler.work - before, arms.length === 0 && most <= SMALL_ORDER);
  }

  private begin(arm: Arm, budget: Budget): void {
    const { goal, table } = this;
    const before = table.work;
    const lift = new PartialLift(arm.group, arm.base, goal.d, table);
    if (arm.base * goal.d <= MAX_EXHAUSTED_SLOTS) arm.met ??= new Uint8Array(MET_BYTES);
    const walk = new LiftWalk(lift, goal.girth, this.rng, arm.parity, arm.met);
    const first = FIRST * (arm.base + 2) * goal.d ** 2 * arm.vertices;
    this.trial = { arm, walk, allowed: Math.min(LONGEST_TRIAL, Math.max(arm.work / 2, first)), budget };
    if (arm.work === 0) this.tried++;
    this.charge(budget, 5000 + lift.work + table.work - before);
  }

  private advance({ arm, walk, allowed, budget }: Trial): Found | undefined {
    const { lift } = walk;
    const before = lift.work + this.table.work;
    for (const end = Math.min(allowed, lift.work + STEP); lift.free > 0 && lift.work < end; ) walk.step();
    const isStale = budget.activity === 'retrying' && walk.repeats >= 0.95 * walk.states;
    this.charge(budget, lift.work + this.table.work - before, isStale);
    if (lift.free > 0 && lift.work < allowed) return undefined;
    this.trial = undefined;
    arm.work += lift.work;
    // Voltages that lie in a subgroup give several copies of a smaller lift, which is left to that subgroup.
    if (lift.free === 0 && lift.markBall(0, arm.vertices) === arm.vertices) {
      this.leader = budget.tier;
      return { source: lift.finished(), vertices: arm.vertices };
    }
    arm.recentScore = arm.recentScore / 2 + walk.score;
    arm.recentWork = arm.recentWork / 2 + lift.work;
    arm.priority = (arm.recentScore + PRIOR) / arm.recentWork / arm.work ** DECAY;
    budget.tier.tried.add(arm);
    return undefined;
  }

  private charge(budget: Budget, work: number, isIdle = false): void {
    const { tier, activity } = budget;
    const share = shareOf(tier, this.most, tier === this.leader);
    this.work += work;
    budget.clock += ((isIdle ? IDLE : 1) * work) / (share * SHARES[activity]);
  }
}
