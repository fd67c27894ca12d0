import { countOf } from '../../text.ts';
import { cool } from '../annealing/cool.ts';
import type { Effort, Found, Origin, Work } from '../effort.ts';
import { type AnyLift, liftedGraph, liftSize } from '../lifting/anyLift.ts';
import { inDiameterThreeRange, MAX_TABLED_VERTICES } from '../problem.ts';
import type { Fitted } from './fit.ts';
import { mend } from './mend.ts';
import { resplice } from './resplice.ts';

/** A graph of the size wanted, whose loose edges are still as chance placed them. */
export interface Draft extends Fitted, Origin {}

/** The share of the time for polishing, where the graph must be mended afterwards. */
const BEFORE_MENDING = 0.75;
/** The share of it for moving added vertices. */
const RESPLICING = 0.6;

export function describeFit(name: string, size: number, n: number): string {
  if (size === n) return name;
  return `${name}, with ${countOf(Math.abs(n - size), 'vertex', 'vertices')} ${size < n ? 'added' : 'removed'}`;
}

function canMend({ problem }: Effort): boolean {
  return (
    problem.objective === 'diameter' && problem.n <= MAX_TABLED_VERTICES && inDiameterThreeRange(problem)
  );
}

/** Offers a graph and, if it has diameter 4 where 3 is to be had, its mended form. Gives the better. */
export function* finish(effort: Effort, lift: AnyLift, origin: Origin, until: number): Work<Found> {
  const found = effort.offer(lift, origin);
  yield;
  if (found.diameter !== 4 || !canMend(effort)) return found;
  const mended = yield* mend(effort, lift, until);
  if (!mended) return found;
  return effort.offer(mended, { ...origin, recipe: `${origin.recipe}, mended to diameter 3` });
}

/** Finds better places for the vertices that were added to a lift, if any were. */
function* respliced(effort: Effort, draft: Draft, until: number): Work<Draft> {
  const { problem } = effort;
  const { parent, lift } = draft;
  const suits = problem.n <= MAX_TABLED_VERTICES && !inDiameterThreeRange(problem) && effort.goesOn(until);
  if (!suits || !parent || liftSize(parent) >= problem.n) return draft;
  effort.stage = 'Placing the extra vertices';
  return { ...draft, ...(yield* resplice(effort, liftedGraph(parent), lift, until)) };
}

/** Improves a draft by switches, most of them at its loose edges, and gives what comes of it. */
export function* polish(effort: Effort, given: Draft, until: number): Work<Found> {
  const draft = yield* respliced(effort, given, effort.after(RESPLICING, until));
  const unpolished = effort.offer(draft.lift, draft);
  if (effort.problem.n > MAX_TABLED_VERTICES || !effort.goesOn(until)) return unpolished;
  effort.stage = 'Polishing the best graph';
  const origin = { ...draft, recipe: `${draft.recipe}, polished by switches` };
  const share = inDiameterThreeRange(effort.problem) ? 0.9 : 0.6;
  const focus = draft.loose.length > 0 ? { slots: draft.loose, share } : undefined;
  const needsMending = canMend(effort) && unpolished.diameter > 3;
  const cooling = { until: effort.after(needsMending ? BEFORE_MENDING : 1, until), uphillRate: 0, focus };
  const found = yield* cool(effort, draft.lift, origin, cooling);
  return found.diameter === 4 && canMend(effort) ? yield* finish(effort, found.lift, origin, until) : found;
}
