// The smallest regular graphs of a given girth. `CageSearch` shares one thread's time among the ways to search.
//   goal.ts, records.ts   what is sought, and what is known
//   recipe.ts             how to make a graph again, which is what a search finds and a link carries
//   girth.ts              measures what was found
//   construct.ts          what a formula gives, mostly the generalised polygons of geometry/
//   lifts/                a bandit over groups, whose trials are random walks among partial lifts
//   semidirect/           lifts by Z_l ⋊ Z_m of any order, whose voltages are chosen in two stages
//   transitive/           graphs of nearly simple groups, with more symmetry than a lift has
//   excision/             removes vertices, and completes what is left
// The shares of work and other constants were set by experiment. bench/suites/cages.ts measures their effect.
import type { Rng } from '../rng.ts';
import { Excision } from './excision/excision.ts';
import { geometryOrder } from './geometry/shape.ts';
import { type Goal, MAX_VERTICES, type Method, orderStep } from './goal.ts';
import { LiftBandit } from './lifts/bandit.ts';
import type { Thread } from './lifts/groupSampler.ts';
import { type Found, isLift, type Source, sourceGraph } from './recipe.ts';
import { TwoStageSearch } from './semidirect/twoStage.ts';
import { TransitiveSearch } from './transitive/transitive.ts';

export interface SearchOrder {
  readonly goal: Goal;
  readonly method: Method;
  readonly thread: Thread;
  /** An order that would satisfy the user. */
  readonly enough?: number;
}

/** One way of searching. To add another, implement this and list it in `CageSearch`'s constructor. */
interface Strategy {
  /** So far, in the lift bandit's units. */
  readonly work: number;
  /** Its claim on the time from now on. Those of the two searches for lifts sum to 1. */
  readonly share: number;
  /** A few milliseconds of work, in search of a graph of at most `most` vertices. That is Infinity before the first. */
  step(most: number): Found | undefined;
  /** Hears of the smallest graph yet, whoever found it. False if it can no longer do better. */
  hear(best: Found): boolean;
}

/** The two-stage search does so many of its units of work in the time of one of the bandit's. */
const TWO_STAGE_SPEED = 11;
/** However little a search for lifts promises, it keeps this part of their time. */
const MIN_SHARE = 0.05;
/** The bandit counts for at least this much on a small graph, and half at this order, as its steps grow slow. */
const BANDIT_PRIOR = { promise: 2, halvesAt: 1500 };

/**
 * The two searches for lifts. Each has a share in proportion to its promise: the chance that it would find a smaller
 * graph in as much time again. The two-stage search can estimate that. The bandit is judged by how lately it found one.
 */
function liftStrategies(
  bandit: LiftBandit,
  twoStage: TwoStageSearch,
  order: SearchOrder,
  rng: Rng,
): Strategy[] {
  const { enough = Infinity } = order;
  let least = twoStage.guess();
  let foundAt = 0;
  function aimFor(most: number): number | undefined {
    const aim = Math.min(most, rng.below(2) === 0 ? enough : Infinity);
    return Number.isFinite(aim) ? aim : undefined;
  }
  function twoStageShare(): number {
    const work = bandit.work + twoStage.work / TWO_STAGE_SPEED;
    const prior = BANDIT_PRIOR.promise / (1 + (least / BANDIT_PRIOR.halvesAt) ** 3);
    const theirs = Math.max(prior, foundAt / (1 + work));
    const ours = twoStage.promise(work * TWO_STAGE_SPEED);
    return MIN_SHARE + ((1 - 2 * MIN_SHARE) * ours) / (ours + theirs);
  }
  const byWalk: Strategy = {
    get work() {
      return bandit.work;
    },
    get share() {
      return twoStage.largestBase(least) > 0 ? 1 - twoStageShare() : 1;
    },
    step(most) {
      const found = bandit.step(aimFor(most));
      if (found) foundAt = bandit.work + twoStage.work / TWO_STAGE_SPEED;
      return found;
    },
    hear({ vertices }) {
      least = vertices;
      bandit.dropAbove(vertices - 1);
      return true;
    },
  };
  const inTwoStages: Strategy = {
    get work() {
      return twoStage.work / TWO_STAGE_SPEED;
    },
    get share() {
      return twoStageShare();
    },
    step: (most) => twoStage.step(aimFor(most)),
    hear({ vertices }) {
      twoStage.hear();
      return twoStage.largestBase(vertices) > 0;
    },
  };
  return twoStage.largestBase(MAX_VERTICES) > 0 ? [byWalk, inTwoStages] : [byWalk];
}

/** One of its products takes as long as so many of the bandit's units. */
const PRODUCT_WORK = 12;
/** Most of its finds come early, so its first share has halved after this many products for each vertex. */
const TRANSITIVE = { share: 0.6, halvesAt: 5000, leastShare: 0.1, spentShare: 0.005 };

function transitiveStrategy(search: TransitiveSearch, guess: number): Strategy {
  let least = guess;
  return {
    get work() {
      return PRODUCT_WORK * search.work;
    },
    get share() {
      if (search.isSpent) return TRANSITIVE.spentShare;
      return Math.max(
        TRANSITIVE.leastShare,
        TRANSITIVE.share / (1 + search.work / (TRANSITIVE.halvesAt * least)),
      );
    },
    step: (most) => search.step(Math.min(most, least)),
    hear({ vertices }) {
      least = vertices;
      return true;
    },
  };
}

/** Excision does far better on a graph with girth to spare. Its units of work take a fifth as long as the bandit's. */
const EXCISION_SHARES = { spare: 4, tight: 0.15 };
/** A large lift is seldom cut at all, so from one of this order it has half the share. */
const LARGE_LIFT = 1500;
/** Its share has halved once it has done this much work. */
const HALVING_WORK = 3e9;
/** It seldom removes more than this part of a geometry. */
const DEEPEST_CUT = 0.13;
/** The work that it is charged before it begins. Lifts thus go first, which spares building a graph that they beat at once. */
const SETUP_WORK = 1e5;

/** Excision from one geometry or lift. */
class ExcisionStrategy implements Strategy {
  private readonly source: Source;
  private readonly firstShare: number;
  /** The largest cut that any thread has made. */
  private removed: readonly number[];
  private excision?: Excision;

  constructor(
    { source, cut, vertices }: Found,
    private readonly goal: Goal,
    private readonly rng: Rng,
  ) {
    this.source = source;
    this.removed = cut?.removed ?? [];
    this.firstShare = isLift(source)
      ? EXCISION_SHARES.tight / (1 + vertices / LARGE_LIFT)
      : EXCISION_SHARES[2 * source.sides > goal.girth ? 'spare' : 'tight'];
  }

  get work(): number {
    return this.excision?.work ?? 0;
  }

  get share(): number {
    return this.firstShare / (1 + (2 * this.work) / HALVING_WORK);
  }

  cuts({ source }: Found): boolean {
    return source === this.source || JSON.stringify(source) === JSON.stringify(this.source);
  }

  step(): Found | undefined {
    const { source } = this;
    this.excision ??= new Excision(sourceGraph(source), this.goal, this.rng);
    const cut = this.excision.step(this.removed);
    if (!cut) return undefined;
    this.removed = cut.removed;
    return { source, cut, vertices: this.excision.graph.vertices - cut.removed.length };
  }

  hear(best: Found): boolean {
    // A geometry that a lift has only just beaten may yet be cut below it.
    if (!this.cuts(best))
      return !isLift(this.source) && (1 - DEEPEST_CUT) * geometryOrder(this.source) < best.vertices;
    this.removed = best.cut?.removed ?? [];
    return true;
  }
}

/** One thread's search: lifts, and excision from a geometry and from the best lift. It runs in small steps. */
export class CageSearch {
  private readonly lifts: readonly { readonly tried: number }[] = [];
  /** For each strategy, its work over its share. The least goes next (stride scheduling). */
  private readonly clocks = new Map<Strategy, number>();
  private now = 0;
  private least = Infinity;

  constructor(
    private readonly order: SearchOrder,
    private readonly rng: Rng,
  ) {
    if (order.method === 'construct') return;
    const bandit = new LiftBandit(order.goal, rng, order.thread);
    const twoStage = new TwoStageSearch(order.goal, rng, order.thread);
    const transitive = new TransitiveSearch(order.goal, rng);
    this.lifts = [bandit, twoStage, transitive];
    for (const strategy of liftStrategies(bandit, twoStage, order, rng)) this.clocks.set(strategy, 0);
    this.clocks.set(transitiveStrategy(transitive, twoStage.guess()), 0);
  }

  /** How many groups have been tried, each with its base. */
  get tried(): number {
    return this.lifts.reduce((sum, { tried }) => sum + tried, 0);
  }

  /** From now on, only a smaller graph counts. */
  beat(best: Found): void {
    if (best.vertices >= this.least) return;
    this.least = best.vertices;
    const { clocks } = this;
    for (const strategy of clocks.keys()) if (!strategy.hear(best)) clocks.delete(strategy);
    if ([...clocks.keys()].some((strategy) => strategy instanceof ExcisionStrategy && strategy.cuts(best)))
      return;
    const excision = new ExcisionStrategy(best, this.order.goal, this.rng);
    clocks.set(excision, this.now + SETUP_WORK / excision.share);
  }

  /** A few milliseconds of work. Gives a graph only if it is the smallest yet. `construct` needs a graph to beat. */
  step(): Found | undefined {
    const [next, clock] = [...this.clocks].reduce((a, b) => (b[1] < a[1] ? b : a));
    const before = next.work;
    const found = next.step(this.least - orderStep(this.order.goal));
    this.now = clock;
    this.clocks.set(next, clock + (next.work - before) / next.share);
    if (!found || found.vertices >= this.least) return undefined;
    this.beat(found);
    return found;
  }
}
