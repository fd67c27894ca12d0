// The smallest regular graphs of a given girth. `CageSearch` shares one thread's time among the ways to search.
//   goal.ts, records.ts   what is sought, and what is known
//   recipe.ts             how to make a graph again, which is what a search finds and a link carries
//   construct.ts          what a formula gives, mostly the generalised polygons of geometry/
//   lifts/                a bandit over groups, whose trials are random walks among partial lifts
//   excision/             removes vertices, and completes what is left
// The shares of work and other constants were set by experiment. bench/suites/cages.ts measures their effect.
import { shortestCycle } from '../cycles/exact.ts';
import { degreeRange, type Graph } from '../graph/graph.ts';
import type { Rng } from '../rng.ts';
import { Excision } from './excision/excision.ts';
import { geometryOrder } from './geometry/shape.ts';
import { type Goal, type Method, orderStep } from './goal.ts';
import { LiftBandit } from './lifts/bandit.ts';
import type { Thread } from './lifts/groupSampler.ts';
import { type Found, isLift, type Source, sourceGraph } from './recipe.ts';

export interface SearchOrder {
  readonly goal: Goal;
  readonly method: Method;
  readonly thread: Thread;
  /** An order that would satisfy the user. */
  readonly enough?: number;
}

/** One way of searching. To add another, implement this and list it in `CageSearch`'s constructor. */
interface Strategy {
  /** Its work so far over its share, in the lift bandit's units of work. The least goes next (stride scheduling). */
  readonly clock: number;
  /** A few milliseconds of work, in search of a graph of at most `most` vertices. That is Infinity before the first. */
  step(most: number): Found | undefined;
  /** Hears of the smallest graph yet, whoever found it. False if it can no longer do better. */
  hear(best: Found): boolean;
}

function liftStrategy(bandit: LiftBandit, { enough = Infinity }: SearchOrder, rng: Rng): Strategy {
  return {
    get clock() {
      return bandit.work;
    },
    step(most) {
      const aim = Math.min(most, rng.below(2) === 0 ? enough : Infinity);
      return bandit.step(Number.isFinite(aim) ? aim : undefined);
    },
    hear({ vertices }) {
      bandit.dropAbove(vertices - 1);
      return true;
    },
  };
}

/** Excision does far better on a graph with girth to spare. Its units of work take a fifth as long as the bandit's. */
const EXCISION_SHARES = { spare: 4, tight: 0.15 };
/** Its share has halved once it has done this much work. */
const HALVING_WORK = 3e9;
/** It seldom removes more than this part of a geometry. */
const DEEPEST_CUT = 0.13;
/** The work that it is charged before it begins. Lifts thus go first, which spares building a graph that they beat at once. */
const SETUP_WORK = 1e5;

/** Excision from one geometry or lift. */
class ExcisionStrategy implements Strategy {
  private readonly source: Source;
  private readonly share: number;
  /** The largest cut that any thread has made. */
  private removed: readonly number[];
  private excision?: Excision;

  constructor(
    { source, cut }: Found,
    private readonly began: number,
    private readonly goal: Goal,
    private readonly rng: Rng,
  ) {
    this.source = source;
    this.removed = cut?.removed ?? [];
    this.share = EXCISION_SHARES[!isLift(source) && 2 * source.sides > goal.girth ? 'spare' : 'tight'];
  }

  get clock(): number {
    const spent = this.excision?.work ?? SETUP_WORK;
    return this.began + (spent * (1 + spent / HALVING_WORK)) / this.share;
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
  private readonly bandit?: LiftBandit;
  private strategies: Strategy[] = [];
  private least = Infinity;

  constructor(
    private readonly order: SearchOrder,
    private readonly rng: Rng,
  ) {
    if (order.method === 'construct') return;
    this.bandit = new LiftBandit(order.goal, rng, order.thread);
    this.strategies = [liftStrategy(this.bandit, order, rng)];
  }

  /** How many groups have been tried, each with its base. */
  get tried(): number {
    return this.bandit?.tried ?? 0;
  }

  /** From now on, only a smaller graph counts. */
  beat(best: Found): void {
    if (best.vertices >= this.least) return;
    this.least = best.vertices;
    this.strategies = this.strategies.filter((strategy) => strategy.hear(best));
    if (this.strategies.some((strategy) => strategy instanceof ExcisionStrategy && strategy.cuts(best)))
      return;
    this.strategies.push(new ExcisionStrategy(best, this.bandit?.work ?? 0, this.order.goal, this.rng));
  }

  /** A few milliseconds of work. Gives a graph only if it is the smallest yet. `construct` needs a graph to beat. */
  step(): Found | undefined {
    const next = this.strategies.reduce((a, b) => (b.clock < a.clock ? b : a));
    const found = next.step(this.least - orderStep(this.order.goal));
    if (!found || found.vertices >= this.least) return undefined;
    this.beat(found);
    return found;
  }
}

/** The degree and the exact girth. Nothing if the graph is not regular, or has no cycle. */
export function goalMetBy(graph: Graph): Goal | undefined {
  const { minDegree, maxDegree } = degreeRange(graph);
  const cycle = minDegree === maxDegree ? shortestCycle(graph).cycle : undefined;
  return cycle ? { d: minDegree, girth: cycle.length } : undefined;
}
