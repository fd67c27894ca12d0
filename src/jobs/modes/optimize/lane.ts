import type { Method, Problem } from '../../../core/optimize/problem.ts';
import { search } from '../../../core/optimize/search.ts';
import { type Found, SearchState, type Thread, type Work } from '../../../core/optimize/state.ts';
import { createRng } from '../../../core/rng.ts';

export interface LaneOrder {
  readonly problem: Problem;
  readonly method: Method;
  readonly seconds: number;
  readonly seed: number;
  readonly start: Found;
  readonly ownStart: boolean;
  readonly lane: Thread;
}

export interface LaneNews {
  /** Present when it is better than the last one sent. */
  readonly best?: Found;
  readonly stage: string;
  readonly done: boolean;
}

interface Running {
  readonly state: SearchState;
  readonly work: Work;
  /** The search's clock shows performance.now() / 1000 − origin. */
  readonly clock: { origin: number };
}

const SLICE_MILLISECONDS = 50;
/** Room to fit and measure the lift in hand. */
const LAST_SLICE_MILLISECONDS = 1000;

/** The searches that this thread holds between their slices. */
const running = new Map<number, Running>();
let begun = 0;

/** Sets a search up on this thread, and gives its number here. */
export function beginLane({ problem, method, seconds, seed, start, ownStart, lane }: LaneOrder): number {
  const clock = { origin: 0 };
  const now = (): number => performance.now() / 1000 - clock.origin;
  const state = new SearchState(problem, start, createRng(seed, 1 + lane.index), now, lane);
  running.set(++begun, { state, work: search(state, method, seconds, ownStart), clock });
  return begun;
}

/** Sets a search's clock to `elapsed` and runs it for a moment. After a `last` slice it is dropped. */
export function advanceLane({ id, elapsed, last }: { id: number; elapsed: number; last: boolean }): LaneNews {
  const { state, work, clock } = running.get(id) as Running;
  const before = state.best;
  const began = performance.now();
  clock.origin = began / 1000 - elapsed;
  const end = began + (last ? LAST_SLICE_MILLISECONDS : SLICE_MILLISECONDS);
  let done = false;
  while (!done && performance.now() < end) done = work.next().done === true;
  if (done || last) running.delete(id);
  return { best: state.best === before ? undefined : state.best, stage: state.stage, done };
}
