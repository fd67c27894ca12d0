import { graphFromEnds } from '../../graph/graph.ts';
import { type Lift, liftedGraph, plainLift } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import { annealLift, UPHILL_RATE } from '../annealing/schedule.ts';
import { inDiameterThreeRange } from '../problem.ts';
import { type Origin, type SearchState, throttled, type Work } from '../state.ts';
import { firstImprovement } from './firstImprovement.ts';
import { PathTables } from './pathTables.ts';

/** The temperature is this over ln(step + 1), as in the paper. */
const TEMPERATURE = 11;
/** The share of the time for annealing; first improvement has the rest. */
const ANNEALING_SHARE = 0.6;
const STEPS_PER_BATCH = 4096;

/** Tries random switches under the Metropolis rule until one is made, and gives the number tried. */
function metropolis(tables: PathTables, temperature: number, rng: Rng): number {
  const { ends } = tables;
  for (let step = 1; step <= STEPS_PER_BATCH; step++) {
    const a = rng.below(ends.length);
    const c = rng.below(ends.length);
    const cost = tables.cost(ends[a], ends[a ^ 1], ends[c], ends[c ^ 1]);
    if (cost > 0 && rng.fraction() >= Math.exp(-cost / temperature)) continue;
    tables.switch(a, c);
    return step;
  }
  return STEPS_PER_BATCH;
}

/** Lowers 3△ + 2□ by annealing until one time, and by first improvement until another or a local optimum. */
function* lowerShortCycles(
  state: SearchState,
  start: Lift,
  origin: Origin,
  annealUntil: number,
  until: number,
): Work {
  const { n, d } = state.problem;
  state.stage = 'Counting paths';
  const tables = new PathTables(liftedGraph(start), d);
  for (const _ of tables.count()) {
    if (state.now() >= until) return;
    yield;
  }
  const offer = (): void => void state.offer(plainLift(graphFromEnds(n, tables.ends), d), origin);
  const report = throttled(state, offer);
  state.stage = 'Swapping edges at random';
  for (let step = 1; state.goesOn(annealUntil); ) {
    step += metropolis(tables, TEMPERATURE / Math.log(step + 1), state.rng);
    report();
    yield;
  }
  state.stage = 'Swapping the best edges';
  for (const _ of firstImprovement(tables)) {
    if (!state.goesOn(until)) break;
    report();
    yield;
  }
  offer();
}

export function improveFirst(state: SearchState, start: Lift, until: number): Work {
  return lowerShortCycles(state, start, { method: 'ifi', recipe: 'first improvement of 3△ + 2□' }, 0, until);
}

/** Annealing with no symmetry: on 3△ + 2□ in the range of diameter 3, and on the true distances outside it. */
export function* anneal(state: SearchState, start: Lift, until: number): Work {
  if (inDiameterThreeRange(state.problem)) {
    const origin: Origin = { method: 'anneal', recipe: 'annealing on 3△ + 2□, then first improvement' };
    yield* lowerShortCycles(state, start, origin, state.after(ANNEALING_SHARE, until), until);
    return;
  }
  state.stage = 'Swapping edges at random';
  yield* annealLift(
    state,
    start,
    { method: 'anneal', recipe: 'annealing on the distance sum' },
    { until, uphillRate: UPHILL_RATE },
  );
}
