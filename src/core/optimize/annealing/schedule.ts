import { rowGroup } from '../../groups/rowGroup.ts';
import { copyLift, type Lift, liftSize } from '../../lifts/lift.ts';
import { Balls } from '../distances/balls.ts';
import { inDiameterThreeRange } from '../problem.ts';
import { type Found, type Origin, type SearchState, throttled, type Work } from '../state.ts';
import { Annealer, type Focus } from './annealer.ts';
import { CoverScore } from './coverScore.ts';
import { DistanceScore } from './distanceScore.ts';
import { VoltageFilter } from './voltageFilter.ts';

/** A share of moves to take uphill that suits most graphs. */
export const UPHILL_RATE = 0.01;
/** The share falls by this factor in the course of a run. */
const COOLING = 5;
const PULL = 12;
const FEW_MOVES = 1500;
const FEW_FILTERED_MOVES = 300;
const MAX_BATCH = 128;
/** Bytes of rows that the distance score joins in a batch of moves, per level. */
const BATCH_BYTES = 1_000_000;

export interface Schedule {
  readonly until: number;
  /** A run that has made few moves by then, as on a busy machine, may go on up to this time. */
  readonly latest?: number;
  /** The share of moves to take uphill at first; 0 for a good lift that is too large to find its way back. */
  readonly uphillRate: number;
  /** How hard to pull toward a lower diameter, when that is the objective. See DistanceScore. */
  readonly pull?: number;
  /** The diameter to pull toward, if one is known to be within reach. */
  readonly diameter?: number;
  readonly focus?: Focus;
  /** How many voltages a `VoltageFilter` picks for a base edge. Without it they are tried at random. */
  readonly shortlist?: number;
}

/** One annealing run from a lift. Offers the best it meets as it goes, and gives it. */
export function* annealLift(
  state: SearchState,
  start: Lift,
  origin: Origin,
  { until, latest = until, uphillRate, pull = PULL, diameter, focus, shortlist }: Schedule,
): Work<Found> {
  const { n, d, objective } = state.problem;
  const lift = copyLift(start);
  const group = rowGroup(lift.group);
  const covering = inDiameterThreeRange(state.problem);
  const score = covering
    ? new CoverScore(lift, group)
    : new DistanceScore(
        lift,
        new Balls(lift, group, state.arena),
        objective === 'diameter' ? pull : 0,
        diameter,
      );
  const filter = shortlist ? new VoltageFilter(lift, group, state.filterArena, shortlist) : undefined;
  // A first guess at the size of a move's effect. The annealer corrects it.
  const temperature = covering ? Math.sqrt(d) / 4 : n / (8 * d);
  const annealer = new Annealer(lift, group, score, state.rng, uphillRate > 0 ? temperature : 0, {
    focus,
    filter,
  });
  const levelBytes = liftSize(lift) * d * Math.ceil(lift.base / 8);
  const batch = covering && !filter ? MAX_BATCH : Math.min(MAX_BATCH, Math.ceil(BATCH_BYTES / levelBytes));

  const few = filter ? FEW_FILTERED_MOVES : FEW_MOVES;

  let offered = Infinity;
  const report = throttled(state, () => {
    if (annealer.bestRank < offered) state.offer(annealer.best(), origin);
    offered = annealer.bestRank;
  });
  const began = state.now();
  for (let now = began, moves = 0; now < (moves < few ? latest : until) && !state.optimal; moves += batch) {
    const rate = uphillRate / COOLING ** (now < until ? (now - began) / (until - began) : 1);
    for (let move = 0; move < batch; move++) annealer.step(rate);
    report();
    yield;
    now = state.now();
  }
  return state.offer(annealer.best(), origin);
}
