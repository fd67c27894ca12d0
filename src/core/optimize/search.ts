import { cool, UPHILL_RATE } from './annealing/cool.ts';
import { construct, draftConstructions, worthConstructing } from './construct/construct.ts';
import type { Effort, Work } from './effort.ts';
import { polish } from './fitting/finish.ts';
import { fit } from './fitting/fit.ts';
import { type AnyLift, liftedGraph } from './lifting/anyLift.ts';
import { inDiameterThreeRange, MAX_TABLED_VERTICES, type Method } from './problem.ts';
import { anneal, improveFirst } from './switching/switching.ts';
import { backtrack } from './symmetric/backtrack.ts';
import { symmetric } from './symmetric/symmetric.ts';

/** Below this many vertices, a search with no symmetry settles in time and may find what no lift does. */
const FEW_VERTICES = 100;

/** The best graph so far, with any edges added that its degrees leave room for. */
function filledBest(effort: Effort): AnyLift {
  return fit(liftedGraph(effort.best.lift), effort.problem, effort.rng).lift;
}

function* improveBest(effort: Effort, until: number, uphillRate: number): Work {
  effort.stage = 'Swapping edges at random';
  const measure = inDiameterThreeRange(effort.problem) ? 'the pairs within distance 2' : 'the distance sum';
  yield* cool(
    effort,
    filledBest(effort),
    { method: 'anneal', recipe: `annealing on ${measure}` },
    { until, uphillRate },
  );
}

/** Gives each method that suits the problem a trial, and the rest of the time to the one that leads. */
function* auto(effort: Effort, until: number, ownStart: boolean): Work {
  const { problem } = effort;
  const small = problem.n <= FEW_VERTICES;
  const canSwitch = problem.n <= MAX_TABLED_VERTICES;
  if (ownStart && canSwitch) yield* improveBest(effort, effort.after(0.25, until), small ? UPHILL_RATE : 0);
  const constructing = effort.goesOn(until) && worthConstructing(problem);
  const draft = constructing ? yield* draftConstructions(effort, effort.after(0.3, until)) : undefined;
  if (small && effort.goesOn(until)) yield* improveBest(effort, effort.after(0.1, until), UPHILL_RATE);
  if (small) yield* backtrack(effort, effort.after(0.1, until));
  const draftLeads = (): boolean => effort.best.method === 'construct' && effort.goesOn(until);
  if (draftLeads()) yield* symmetric(effort, effort.after(0.2, until));
  if (draft && draftLeads()) yield* polish(effort, draft, until);
  if (effort.goesOn(until)) yield* symmetric(effort, until);
}

/**
 * Improves `effort.best` until the clock shows `until`, the lower bound is met or the method has no more
 * to give. `ownStart` tells that the start graph is the user's, and so worth building on.
 */
export function* search(effort: Effort, method: Method, until: number, ownStart = false): Work {
  const { mate, voltage } = effort.best.lift;
  if (ownStart && mate.some((other, slot) => other === slot && voltage[slot] === 0)) {
    effort.offer(filledBest(effort), { method: 'start', recipe: 'the start graph, with edges added' });
  }
  if (effort.optimal) return;
  if (method === 'auto') yield* auto(effort, until, ownStart);
  else if (method === 'symmetric') yield* symmetric(effort, until);
  else if (method === 'construct') yield* construct(effort, until);
  else yield* (method === 'ifi' ? improveFirst : anneal)(effort, filledBest(effort), until);
}
