import { type Graph, graphFromEnds, neighbours } from '../../graph/graph.ts';
import { type Lift, liftedGraph, liftSize } from '../../lifts/lift.ts';
import { countOf } from '../../text.ts';
import { annealLift } from '../annealing/schedule.ts';
import { graphDistances } from '../distances/distances.ts';
import { inDiameterThreeRange, isBetter, MAX_TABLED_VERTICES } from '../problem.ts';
import { type Found, type Origin, parentLift, type SearchState, type Work } from '../state.ts';
import { asFitted, canJoin, type Fitted, growingCopy, penaltyCounter, spliceGreedily } from './fit.ts';
import { repair } from './repair.ts';

/** Penalties are perturbed by up to this share, so that each try finds another of the good edges. */
const NOISE = 0.4;

/**
 * Moves the vertices that were added to `parent` from one of its edges to another, while the graph gets no worse.
 * Such a move changes three edges at once, so switches cannot make it.
 */
function* resplice(state: SearchState, parent: Graph, start: Lift, until: number): Work<Fitted> {
  const { rng, problem } = state;
  const { n, d, objective } = problem;
  const penaltyFrom = penaltyCounter(n, d);
  let best = liftedGraph(start);
  let least = graphDistances(best);
  while (state.goesOn(until)) {
    yield;
    const v = parent.vertices + rng.below(n - parent.vertices);
    const graph = growingCopy(best, n, d);
    const x = graph.neighbours(v)[rng.below(graph.degree[v])];
    const y = graph
      .neighbours(v)
      .find((w) => x < parent.vertices && neighbours(parent, x).includes(w) && canJoin(graph, x, w));
    if (y === undefined) continue;
    graph.remove(v, x);
    graph.remove(v, y);
    graph.add(x, y);
    const noise = NOISE * rng.fraction();
    spliceGreedily(
      graph,
      v,
      penaltyFrom(graph, v).map((penalty) => penalty * (1 + noise * rng.fraction())),
      rng,
    );
    const tried = graphFromEnds(n, graph.ends());
    const distances = graphDistances(tried);
    if (!isBetter(least, distances, objective)) [best, least] = [tried, distances];
  }
  return asFitted(best, parent, d);
}

/** A graph of the size wanted, whose loose edges are still as chance placed them. */
export interface Draft extends Fitted, Origin {}

/** The share of the time for polishing, where the graph must be repaired afterwards. */
const BEFORE_REPAIR = 0.75;
/** The share of it for moving added vertices. */
const RESPLICING = 0.6;

export function describeFit(name: string, size: number, n: number): string {
  if (size === n) return name;
  return `${name}, with ${countOf(Math.abs(n - size), 'vertex', 'vertices')} ${size < n ? 'added' : 'removed'}`;
}

function canRepair({ problem }: SearchState): boolean {
  return (
    problem.objective === 'diameter' && problem.n <= MAX_TABLED_VERTICES && inDiameterThreeRange(problem)
  );
}

/** Offers a graph and, if it has diameter 4 where 3 is to be had, its repaired form. Gives the better. */
export function* offerRepaired(state: SearchState, lift: Lift, origin: Origin, until: number): Work<Found> {
  const found = state.offer(lift, origin);
  yield;
  if (found.diameter !== 4 || !canRepair(state)) return found;
  const repaired = yield* repair(state, lift, until);
  if (!repaired) return found;
  return state.offer(repaired, { ...origin, recipe: `${origin.recipe}, repaired to diameter 3` });
}

/** Finds better places for the vertices that were added to a lift, if any were. */
function* respliced(state: SearchState, draft: Draft, until: number): Work<Draft> {
  const { problem } = state;
  const { lift } = draft;
  const parent = parentLift(draft);
  const suits = problem.n <= MAX_TABLED_VERTICES && !inDiameterThreeRange(problem) && state.goesOn(until);
  if (!suits || !parent || liftSize(parent) >= problem.n) return draft;
  state.stage = 'Placing the extra vertices';
  return { ...draft, ...(yield* resplice(state, liftedGraph(parent), lift, until)) };
}

/** Improves a draft by switches, most of them at its loose edges, and gives what comes of it. */
export function* polish(state: SearchState, given: Draft, until: number): Work<Found> {
  const draft = yield* respliced(state, given, state.after(RESPLICING, until));
  const unpolished = state.offer(draft.lift, draft);
  if (state.problem.n > MAX_TABLED_VERTICES || !state.goesOn(until)) return unpolished;
  state.stage = 'Polishing the best graph';
  const origin = { ...draft, recipe: `${draft.recipe}, polished by switches` };
  const share = inDiameterThreeRange(state.problem) ? 0.9 : 0.6;
  const focus = draft.loose.length > 0 ? { slots: draft.loose, share } : undefined;
  const needsRepair = canRepair(state) && unpolished.diameter > 3;
  const schedule = { until: state.after(needsRepair ? BEFORE_REPAIR : 1, until), uphillRate: 0, focus };
  const found = yield* annealLift(state, draft.lift, origin, schedule);
  return found.diameter === 4 && canRepair(state)
    ? yield* offerRepaired(state, found.lift, origin, until)
    : found;
}
