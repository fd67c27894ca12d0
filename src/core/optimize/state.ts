import type { Graph } from '../graph/graph.ts';
import type { Fitting } from '../graph/origin.ts';
import { type Lift, liftedGraph, liftSize } from '../lifts/lift.ts';
import type { Rng } from '../rng.ts';
import { Arena } from './distances/arena.ts';
import { liftDistances } from './distances/distances.ts';
import { type Distances, isBetter, leastDistanceSum, type Method, type Problem } from './problem.ts';

/** How a graph came about. */
export interface Origin {
  /** `start` when nothing has improved on the start graph. */
  readonly method: Exclude<Method, 'auto'> | 'start';
  /** In words: "a lift of 4 base vertices by Z₈ ⋉ Z₃₂ (r = 3)". */
  readonly recipe: string;
  /** The graph of a nearby size that it was fitted from. */
  readonly fitting?: Fitting;
}

export const parentLift = ({ fitting }: Origin): Lift | undefined =>
  fitting && 'group' in fitting.source ? fitting.source : undefined;

/** A graph with its exact figures. One with no symmetry is a lift by the trivial group. */
export interface Found extends Distances, Origin {
  readonly lift: Lift;
}

/** With its origin: the lift itself, or else the construction that it was fitted from. */
export function foundGraph(found: Found): Graph {
  const { lift, fitting } = found;
  const graph = liftedGraph(lift);
  if (graph.origin || !fitting || parentLift(found)?.group.order === 1) return graph;
  return { ...graph, origin: { kind: 'fitted', ...fitting } };
}

/** A search yields every millisecond or so, to let its caller pause or end it. */
export type Work<Result = void> = Generator<void, Result>;

/** Which of the independent searches this is. They divide the groups and constructions among them. */
export interface Thread {
  readonly index: number;
  readonly of: number;
}

/** What the stages of one search share: the problem, the clock and the best graph so far. */
export class SearchState {
  /** What is under way, in a few words. */
  stage = 'Starting';
  /** For the score of the lift being annealed. Measuring has its own, as it happens in between. */
  readonly arena = new Arena();
  readonly filterArena = new Arena();
  private readonly measuringArena = new Arena();
  private readonly leastSum: number;

  constructor(
    readonly problem: Problem,
    public best: Found,
    readonly rng: Rng,
    /** Seconds since the search began, pauses left out. */
    readonly now: () => number,
    readonly thread: Thread = { index: 0, of: 1 },
  ) {
    this.leastSum = leastDistanceSum(problem);
  }

  get optimal(): boolean {
    return this.best.distanceSum <= this.leastSum;
  }

  /** Whether there is still time before `end`, and something to gain. */
  goesOn(end: number): boolean {
    return this.now() < end && !this.optimal;
  }

  /** The time at which this share of what is left until `end` will be spent. */
  after(share: number, end: number): number {
    const now = this.now();
    return now + share * (end - now);
  }

  /** Measures a lift, and keeps it if it is of the size wanted and the best so far. */
  offer(lift: Lift, { method, recipe, fitting }: Origin): Found {
    const found = { ...liftDistances(lift, this.measuringArena), lift, method, recipe, fitting };
    const { n, objective } = this.problem;
    if (liftSize(lift) === n && isBetter(found, this.best, objective)) this.best = found;
    return found;
  }
}

const MIN_REPORT_GAP = 0.1;
const WORK_PER_REPORT = 12;

/** Gives a function that calls `report` now and then, so seldom that it takes a small share of the time. */
export function throttled(state: SearchState, report: () => void): () => void {
  let due = state.now() + MIN_REPORT_GAP;
  return () => {
    const began = state.now();
    if (began < due) return;
    report();
    const ended = state.now();
    due = ended + Math.max(MIN_REPORT_GAP, WORK_PER_REPORT * (ended - began));
  };
}
