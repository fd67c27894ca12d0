import { edgeEnds, graphFromEnds } from '../../graph/graph.ts';
import { shuffle } from '../../rng.ts';
import type { Effort, Found, Work } from '../effort.ts';
import { liftedGraph, liftSize } from '../lifting/anyLift.ts';
import { inDiameterThreeRange, isBetter, MAX_TABLED_VERTICES } from '../problem.ts';
import { type Draft, describeFit, polish } from './finish.ts';
import { fit } from './fit.ts';
import { harmCounter } from './harm.ts';
import { mendOneByOne } from './mend.ts';

const MAX_FITS = 60;
/** The share of the time for trying fits; polishing has the rest. */
const FITTING_SHARE = 0.4;

/** The most time for winning a diameter back, as a share of what the search has left. */
const MENDING_SHARE = 0.3;

/** Wins back the diameter that a lift had before it was fitted, if that would make it the best graph. */
function* withDiameter(
  effort: Effort,
  draft: Draft & Found,
  diameter: number,
  latest: number,
): Work<Draft & Found> {
  const { problem } = effort;
  const canMend = problem.n <= MAX_TABLED_VERTICES && !inDiameterThreeRange(problem) && diameter >= 3;
  if (!canMend || draft.diameter <= diameter || !isBetter({ ...draft, diameter }, effort.best, 'diameter'))
    return draft;
  const mended = yield* mendOneByOne(effort, draft.lift, diameter, effort.after(MENDING_SHARE, latest));
  // Mending moves the slots, so the loose ones are no longer known.
  return mended ? { ...effort.offer(mended, draft), loose: [] } : draft;
}

/**
 * Brings a lift of a nearby size to n vertices and polishes it. Which vertices go, and how their neighbours
 * are paired, can decide the diameter, and switches seldom win that back: so several fits are tried first.
 */
export function* fitAndPolish(
  effort: Effort,
  winner: Found,
  until: number,
  latest = until,
): Work<Draft & Found> {
  const { problem, rng } = effort;
  const size = liftSize(winner.lift);
  const origin = {
    method: 'symmetric',
    recipe: describeFit(winner.recipe, size, problem.n),
    parent: winner.lift,
  } as const;
  const ends = edgeEnds(liftedGraph(winner.lift));
  const numbers = new Int32Array(size).map((_, v) => v);
  // In the range of diameter 3 the new edges are many, and polishing places them sooner.
  const harmFrom = inDiameterThreeRange(problem) ? undefined : harmCounter(problem.n, problem.d);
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
      harmFrom,
    );
    return { ...effort.offer(lift, origin), loose };
  };

  const fittingEnd = effort.after(FITTING_SHARE, until);
  let best = anyFit();
  for (let fits = 1; fits < MAX_FITS && effort.goesOn(fittingEnd); fits++) {
    yield;
    const next = anyFit();
    if (isBetter(next, best, problem.objective)) best = next;
  }
  if (problem.objective === 'diameter') best = yield* withDiameter(effort, best, winner.diameter, latest);
  if (!effort.goesOn(until)) return best;
  return { ...(yield* polish(effort, best, until)), loose: best.loose, recipe: origin.recipe };
}
