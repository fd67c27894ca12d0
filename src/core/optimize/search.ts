// The order/degree problem: the least diameter and ASPL for n vertices of degree d. `search` runs a method.
//   problem.ts, state.ts   the problem, and what the stages of one search share
//   symmetric/             lifts, chosen by a bandit (successive halving) and annealed
//   construct.ts           graphs over finite fields
//   switching/             Shimizu and Mori's 2-switches, with no symmetry
//   annealing/, distances/ the annealer, and its scores of a lift
//   fitting/               brings a graph of a nearby size to n vertices, and repairs its diameter
// The shares of time and other constants were set by experiment. bench/suites/optimize.ts measures their effect.
import { regularGraph } from '../degrees/regular.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { type Lift, liftedGraph } from '../lifts/lift.ts';
import type { OnProgress } from '../progress.ts';
import type { Rng } from '../rng.ts';
import { annealLift, UPHILL_RATE } from './annealing/schedule.ts';
import { construct, draftConstructions, worthConstructing } from './construct.ts';
import { fit } from './fitting/fit.ts';
import { polish } from './fitting/polish.ts';
import { inDiameterThreeRange, MAX_TABLED_VERTICES, type Method, type Problem } from './problem.ts';
import type { SearchState, Work } from './state.ts';
import { anneal, improveFirst } from './switching/switching.ts';
import { backtrack } from './symmetric/backtrack.ts';
import { symmetric } from './symmetric/symmetric.ts';

/** Below this many vertices, a search with no symmetry settles in time and may find what no lift does. */
const FEW_VERTICES = 100;

/** The best graph so far, with any edges added that its degrees leave room for. */
function filledBest(state: SearchState): Lift {
  return fit(liftedGraph(state.best.lift), state.problem, state.rng).lift;
}

function* improveBest(state: SearchState, until: number, uphillRate: number): Work {
  state.stage = 'Swapping edges at random';
  const measure = inDiameterThreeRange(state.problem) ? 'the pairs within distance 2' : 'the distance sum';
  yield* annealLift(
    state,
    filledBest(state),
    { method: 'anneal', recipe: `annealing on ${measure}` },
    { until, uphillRate },
  );
}

/** Gives each method that suits the problem a trial, and the rest of the time to the one that leads. */
function* auto(state: SearchState, until: number, ownStart: boolean): Work {
  const { problem } = state;
  const small = problem.n <= FEW_VERTICES;
  const canSwitch = problem.n <= MAX_TABLED_VERTICES;
  if (ownStart && canSwitch) yield* improveBest(state, state.after(0.25, until), small ? UPHILL_RATE : 0);
  const constructing = state.goesOn(until) && worthConstructing(problem);
  const draft = constructing ? yield* draftConstructions(state, state.after(0.3, until)) : undefined;
  if (small && state.goesOn(until)) yield* improveBest(state, state.after(0.1, until), UPHILL_RATE);
  if (small) yield* backtrack(state, state.after(0.1, until));
  const draftLeads = (): boolean => state.best.method === 'construct' && state.goesOn(until);
  if (draftLeads()) yield* symmetric(state, state.after(0.2, until));
  if (draft && draftLeads()) yield* polish(state, draft, until);
  if (state.goesOn(until)) yield* symmetric(state, until);
}

/**
 * Improves `state.best` until the clock shows `until`, the lower bound is met or the method has no more
 * to give. `ownStart` tells that the start graph is the user's, and so worth building on.
 */
export function* search(state: SearchState, method: Method, until: number, ownStart = false): Work {
  const { mate, voltage } = state.best.lift;
  if (ownStart && mate.some((other, slot) => other === slot && voltage[slot] === 0)) {
    state.offer(filledBest(state), { method: 'start', recipe: 'the start graph, with edges added' });
  }
  if (state.optimal) return;
  if (method === 'auto') yield* auto(state, until, ownStart);
  else if (method === 'symmetric') yield* symmetric(state, until);
  else if (method === 'construct') yield* construct(state, until);
  else yield* (method === 'ifi' ? improveFirst : anneal)(state, filledBest(state), until);
}

/** A random connected graph of degree d, but for one vertex of degree d − 1 when n·d is odd. */
export function randomStart({ n, d }: Pick<Problem, 'n' | 'd'>, rng: Rng, progress?: OnProgress): Graph {
  // The cycle is the only one of degree 2.
  if (d === 2)
    return graphFromEnds(
      n,
      Array.from({ length: 2 * n }, (_, end) => ((end + 1) >> 1) % n),
    );
  for (;;) {
    const odd = (n * d) % 2;
    const regular = regularGraph({ n: n + odd, d, k: 2 }, rng, { progress }).graph;
    const graph = odd === 1 ? liftedGraph(fit(regular, { n, d }, rng).lift) : regular;
    if (findComponents(graph).sizes.length === 1) return graph;
  }
}
