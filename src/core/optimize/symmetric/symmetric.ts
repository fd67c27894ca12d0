import { isSymmetric, liftSize } from '../../lifts/lift.ts';
import { annealLift } from '../annealing/schedule.ts';
import { type Draft, polish } from '../fitting/polish.ts';
import { fitAndPolish } from '../fitting/refit.ts';
import {
  inDiameterThreeRange,
  isBetter,
  leastDistanceSum,
  MAX_TABLED_VERTICES,
  type Problem,
} from '../problem.ts';
import type { Found, SearchState, Work } from '../state.ts';
import { NearMisses } from './nearMisses.ts';
import { compareLifts } from './ranking.ts';
import { GroupSampler, type Shape, shapesFor } from './shapes.ts';
import { anySettings, SuccessiveHalving } from './successiveHalving.ts';

const TRIALS = 64;
const MIN_TRIALS = 8;
const MAX_TRIALS = 256;
/** The moves of a trial's first run. */
const FIRST_MOVES = 700;
/** A race takes at least this share of the time gone before it, so that runs lengthen in a long search. */
const GROWTH = 0.2;
/** While the bandits' gaps to the bound are within this factor, the nearby sizes have every third race, or every other if they lead. */
const CLOSE = 1.5;
/** Otherwise the bandit that is behind has one race in this many. */
const TRAILING_TURN = 8;
/** After a race, near misses of the best diameter get so many times its time. */
const NEAR_MISSES = 2;
/** The share of a race's time for polishing its winner, and of the whole search for polishing the best. */
const FIRST_POLISH = 0.2;
const LAST_POLISH = 0.15;
/** Past this many edges a switch is so slow to score by distances, and gains so little, that those shares shrink. */
const POLISHED_EDGES = 6000;

/** About how long a race of `TRIALS` trials needs. */
function fullRaceSeconds(problem: Problem): number {
  const { n, d } = problem;
  const move = inDiameterThreeRange(problem) ? 3e-7 * d : 1e-6 + 2e-10 * n * d;
  return Math.log2(TRIALS) * TRIALS * FIRST_MOVES * move;
}

/** Time to spare goes to more trials and to longer runs alike. */
function trialsFor(seconds: number, problem: Problem): number {
  const fill = seconds / fullRaceSeconds(problem);
  const size = TRIALS * Math.min(2 * fill, Math.max(1, Math.sqrt(fill)));
  return Math.round(Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, size)));
}

function areClose(a: Found | undefined, b: Found | undefined, problem: Problem): boolean {
  if (!a || !b || (problem.objective === 'diameter' && a.diameter !== b.diameter)) return false;
  const [gapA, gapB] = [a, b].map(({ distanceSum }) => distanceSum - leastDistanceSum(problem));
  return gapA < CLOSE * gapB && gapB < CLOSE * gapA;
}

/** A graph this large takes seconds to measure, so all sizes race together and only the winner is fitted. */
function* raceLarge(state: SearchState, shapes: readonly Shape[], until: number): Work {
  const { problem } = state;
  const bandit = new SuccessiveHalving(state, shapes, new GroupSampler(state));
  const seed = isSymmetric(state.best.lift) ? state.best : undefined;
  if (seed) bandit.admit(seed);
  const raceEnd = state.after(0.6, until);
  const winner = yield* bandit.race(trialsFor(raceEnd - state.now(), problem), raceEnd);
  const leader = seed && (!winner || compareLifts(seed, winner, problem) < 0) ? seed : winner;
  if (!leader) return;
  state.stage = 'Refining the best pattern';
  const best = yield* annealLift(
    state,
    leader.lift,
    { ...leader, method: 'symmetric' },
    { until, ...anySettings(leader.lift, problem.d, state.rng) },
  );
  if (liftSize(best.lift) !== problem.n) yield* fitAndPolish(state, best, until);
}

/**
 * Races lifts of exactly n vertices in one bandit and lifts of nearby sizes in another. The second's
 * winners are fitted to n and polished, and the bandit with the better graph gets most of the time.
 */
export function* symmetric(state: SearchState, until: number): Work {
  const { problem } = state;
  const shapes = shapesFor(problem);
  const exactShapes = shapes.filter((shape) => liftSize(shape) === problem.n);
  const nearbyShapes = shapes.filter((shape) => liftSize(shape) !== problem.n);
  if (shapes.length === 0) return;
  if (problem.n > MAX_TABLED_VERTICES) return yield* raceLarge(state, shapes, until);
  const sampler = new GroupSampler(state);
  const [exact, nearby] = [exactShapes, nearbyShapes].map(
    (list) => new SuccessiveHalving(state, list, sampler),
  );
  if (isSymmetric(state.best.lift)) exact.admit(state.best);
  const nearMisses = new NearMisses(state, sampler);
  let bestExact: Found | undefined;
  let bestNearby: (Draft & Found) | undefined;
  const beats = (a?: Found, b?: Found): boolean => !!a && (!b || isBetter(a, b, problem.objective));

  const began = state.now();
  const full = fullRaceSeconds(problem);
  const polishing = inDiameterThreeRange(problem)
    ? 1
    : Math.min(1, (2 * POLISHED_EDGES) / (problem.n * problem.d));
  for (let turn = 0; !state.optimal; turn++) {
    const nearbyLeads = beats(bestNearby, bestExact);
    const now = state.now();
    const left = until - now - (nearbyLeads ? polishing * LAST_POLISH * (until - began) : 0);
    if (left <= 0) break;
    const wanted = Math.max(GROWTH * (now - began), Math.min(full, (until - began) / (turn < 2 ? 6 : 2)));
    const seconds = left < 1.5 * wanted ? left : wanted;
    const size = trialsFor(seconds, problem);
    const nearbyTurn =
      turn < 2 || areClose(bestExact, bestNearby, problem)
        ? turn % (nearbyLeads ? 2 : 3) === 1
        : nearbyLeads !== (turn % TRAILING_TURN === 0);
    if (exactShapes.length > 0 && !(nearbyTurn && nearbyShapes.length > 0)) {
      const winner = yield* exact.race(size, now + seconds);
      if (beats(winner, bestExact)) bestExact = winner;
      if (turn >= 2 && nearMisses.admit(exact.lifts))
        bestExact =
          (yield* nearMisses.run(Math.min(until, state.now() + NEAR_MISSES * seconds))) ?? bestExact;
    } else {
      const winner = yield* nearby.race(size, now + (1 - polishing * FIRST_POLISH) * seconds);
      const fitted = winner && (yield* fitAndPolish(state, winner, now + seconds, until));
      if (beats(fitted, bestNearby)) bestNearby = fitted;
    }
    yield;
  }
  if (bestNearby && state.goesOn(until)) yield* polish(state, bestNearby, until);
}
