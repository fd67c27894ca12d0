import { edgeEnds, graphFromEnds } from '../../graph/graph.ts';
import { liftedGraph, liftSize } from '../../lifts/lift.ts';
import { shuffle } from '../../rng.ts';
import { inDiameterThreeRange, isBetter, MAX_TABLED_VERTICES } from '../problem.ts';
import type { Found, SearchState, Work } from '../state.ts';
import { fit, penaltyCounter } from './fit.ts';
import { type Draft, describeFit, polish } from './polish.ts';
import { repairGreedily } from './repair.ts';

const MAX_FITS = 60;
/** The share of the time for trying fits; polishing has the rest. */
const FITTING_SHARE = 0.4;

/** The most time for winning a diameter back, as a share of what the search has left. */
const REPAIR_SHARE = 0.3;

/** Wins back the diameter that a lift had before it was fitted, if that would make it the best graph. */
function* withDiameter(
  state: SearchState,
  draft: Draft & Found,
  diameter: number,
  latest: number,
): Work<Draft & Found> {
  const { problem } = state;
  const canRepair = problem.n <= MAX_TABLED_VERTICES && !inDiameterThreeRange(problem) && diameter >= 3;
  if (!canRepair || draft.diameter <= diameter || !isBetter({ ...draft, diameter }, state.best, 'diameter'))
    return draft;
  const repaired = yield* repairGreedily(state, draft.lift, diameter, state.after(REPAIR_SHARE, latest));
  // Repair moves the slots, so the loose ones are no longer known.
  return repaired ? { ...state.offer(repaired, draft), loose: [] } : draft;
}

/**
 * Brings a lift of a nearby size to n vertices and polishes it. Which vertices go, and how their neighbours
 * are paired, can decide the diameter, and switches seldom win that back: so several fits are tried first.
 */
export function* fitAndPolish(
  state: SearchState,
  winner: Found,
  until: number,
  latest = until,
): Work<Draft & Found> {
  const { problem, rng } = state;
  const size = liftSize(winner.lift);
  const origin = {
    method: 'symmetric',
    recipe: describeFit(winner.recipe, size, problem.n),
  } as const;
  const ends = edgeEnds(liftedGraph(winner.lift));
  const numbers = new Int32Array(size).map((_, v) => v);
  // In the range of diameter 3 the new edges are many, and polishing places them sooner.
  const penaltyFrom = inDiameterThreeRange(problem) ? undefined : penaltyCounter(problem.n, problem.d);
  const anyFit = (): Draft & Found => {
    // The last vertices are the ones to go.
    if (size > problem.n) shuffle(numbers, rng);
    const { lift, loose } = fit(
      graphFromEnds(
        size,
        ends.map((v) => numbers[v]),
      ),
      problem,
      rng,
      penaltyFrom,
    );
    const fitting = { source: winner.lift, ...(size > problem.n && { numbers: numbers.slice() }) };
    return { ...state.offer(lift, { ...origin, fitting }), loose };
  };

  const fittingEnd = state.after(FITTING_SHARE, until);
  let best = anyFit();
  for (let fits = 1; fits < MAX_FITS && state.goesOn(fittingEnd); fits++) {
    yield;
    const next = anyFit();
    if (isBetter(next, best, problem.objective)) best = next;
  }
  if (problem.objective === 'diameter') best = yield* withDiameter(state, best, winner.diameter, latest);
  if (!state.goesOn(until)) return best;
  return { ...(yield* polish(state, best, until)), loose: best.loose, recipe: origin.recipe };
}
