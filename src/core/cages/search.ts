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

interface Surgery {
  readonly source: Source;
  /** The largest cut that any thread has made. */
  removed: readonly number[];
  /** Its work for each unit that lifts get. */
  readonly share: number;
  /** The lift search's work when it began. */
  readonly began: number;
  excision?: Excision;
}

/** Excision does far better on a graph with girth to spare. Its units of work take a fifth as long. */
const SHARES = { spare: 4, tight: 0.15 };
/** Its share has halved once it has done this much work. */
const PATIENCE = 3e9;
/** It seldom takes more than this part of a geometry. */
const DEEPEST_CUT = 0.13;
const HEAD_START = 1e5;

/** One thread's search: lifts, and excision from a geometry and from the best lift. It runs in small steps. */
export class CageSearch {
  private readonly lifts?: LiftBandit;
  private surgeries: Surgery[] = [];
  private least = Infinity;

  constructor(
    private readonly order: SearchOrder,
    private readonly rng: Rng,
  ) {
    if (order.method !== 'construct') this.lifts = new LiftBandit(order.goal, rng, order.thread);
  }

  /** How many groups have been tried, each with its base. */
  get tried(): number {
    return this.lifts?.tried ?? 0;
  }

  /** From now on, only a smaller graph counts. */
  beat({ source, cut, vertices }: Found): void {
    if (vertices >= this.least) return;
    this.lower(vertices);
    // A geometry that a lift has only just beaten may yet be cut below it.
    this.surgeries = this.surgeries.filter(
      (old) => !isLift(old.source) && (1 - DEEPEST_CUT) * geometryOrder(old.source) < vertices,
    );
    const removed = cut?.removed ?? [];
    const same = this.surgeries.find((old) => JSON.stringify(old.source) === JSON.stringify(source));
    if (same) same.removed = removed;
    else {
      const hasSpare = !isLift(source) && 2 * source.sides > this.order.goal.girth;
      const share = SHARES[hasSpare ? 'spare' : 'tight'];
      this.surgeries.push({ source, removed, share, began: this.lifts?.work ?? 0 });
    }
  }

  /** A few milliseconds of work. Gives a graph only if it is the smallest yet. */
  step(): Found | undefined {
    const due = this.surgeries.find((surgery) => this.isDue(surgery));
    return due ? this.cut(due) : this.lift();
  }

  private lower(vertices: number): void {
    this.least = vertices;
    this.lifts?.dropAbove(vertices - 1);
  }

  /** Lifts go first, which spares building a graph that they beat at once. */
  private isDue({ excision, share, began }: Surgery): boolean {
    const spent = excision?.work ?? HEAD_START;
    return !this.lifts || spent * (1 + spent / PATIENCE) < share * (this.lifts.work - began);
  }

  private cut(surgery: Surgery): Found | undefined {
    const { source } = surgery;
    surgery.excision ??= new Excision(sourceGraph(source), this.order.goal, this.rng);
    const cut = surgery.excision.step(surgery.removed);
    if (!cut) return undefined;
    surgery.removed = cut.removed;
    const vertices = surgery.excision.graph.vertices - cut.removed.length;
    if (vertices >= this.least) return undefined;
    this.lower(vertices);
    return { source, cut, vertices };
  }

  private lift(): Found | undefined {
    const { goal, enough = Infinity } = this.order;
    const most = Math.min(this.least - orderStep(goal), this.rng.below(2) === 0 ? enough : Infinity);
    const found = this.lifts?.step(Number.isFinite(most) ? most : undefined);
    if (found) this.beat(found);
    return found;
  }
}

/** The degree and the exact girth. Nothing if the graph is not regular, or has no cycle. */
export function goalMetBy(graph: Graph): Goal | undefined {
  const { minDegree, maxDegree } = degreeRange(graph);
  const cycle = minDegree === maxDegree ? shortestCycle(graph).cycle : undefined;
  return cycle ? { d: minDegree, girth: cycle.length } : undefined;
}
