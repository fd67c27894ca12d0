import { copyLift } from '../../lifts/lift.ts';
import { Balls } from '../distances/balls.ts';
import { type Effort, type Found, nowAndThen, type Origin, type Work } from '../effort.ts';
import { type AnyLift, liftSize } from '../lifting/anyLift.ts';
import { rowGroup } from '../lifting/rowGroup.ts';
import { inDiameterThreeRange } from '../problem.ts';
import { Annealer, type Focus } from './annealer.ts';
import { CoverScore } from './coverScore.ts';
import { DistanceScore } from './distanceScore.ts';
import { Guide } from './guide.ts';

/** A share of moves to take uphill that suits most graphs. */
export const UPHILL_RATE = 0.01;
/** The share falls by this factor in the course of a run. */
const COOLING = 5;
const PULL = 12;
const FEW_MOVES = 1500;
const FEW_GUIDED_MOVES = 300;
const MAX_BATCH = 128;
/** Bytes of rows that the distance score joins in a batch of moves, per level. */
const BATCH_BYTES = 1_000_000;

export interface Cooling {
  readonly until: number;
  /** A run that has made few moves by then, as on a busy machine, may go on up to this time. */
  readonly latest?: number;
  /** The share of moves to take uphill at first; 0 for a good lift that is too large to find its way back. */
  readonly uphillRate: number;
  /** How hard to pull toward a lower diameter, when that is the objective. See DistanceScore. */
  readonly pull?: number;
  readonly focus?: Focus;
  /** How many voltages a `Guide` picks for a base edge. Without it they are tried at random. */
  readonly shortlist?: number;
}

/** One annealing run from a lift. Offers the best it meets as it goes, and gives it. */
export function* cool(
  effort: Effort,
  start: AnyLift,
  origin: Origin,
  { until, latest = until, uphillRate, pull = PULL, focus, shortlist }: Cooling,
): Work<Found> {
  const { n, d, objective } = effort.problem;
  const lift = copyLift(start);
  const group = rowGroup(lift.group);
  const covering = inDiameterThreeRange(effort.problem);
  const score = covering
    ? new CoverScore(lift, group)
    : new DistanceScore(lift, new Balls(lift, group, effort.arena), objective === 'diameter' ? pull : 0);
  const guide = shortlist ? new Guide(lift, group, effort.guideArena, shortlist) : undefined;
  // A first guess at the size of a move's effect. The annealer corrects it.
  const temperature = covering ? Math.sqrt(d) / 4 : n / (8 * d);
  const annealer = new Annealer(lift, group, score, effort.rng, uphillRate > 0 ? temperature : 0, {
    focus,
    guide,
  });
  const levelBytes = liftSize(lift) * d * Math.ceil(lift.base / 8);
  const batch = covering && !guide ? MAX_BATCH : Math.min(MAX_BATCH, Math.ceil(BATCH_BYTES / levelBytes));

  const few = guide ? FEW_GUIDED_MOVES : FEW_MOVES;

  let offered = Infinity;
  const report = nowAndThen(effort, () => {
    if (annealer.bestRank < offered) effort.offer(annealer.best(), origin);
    offered = annealer.bestRank;
  });
  const began = effort.now();
  for (let now = began, moves = 0; now < (moves < few ? latest : until) && !effort.optimal; moves += batch) {
    const rate = uphillRate / COOLING ** (now < until ? (now - began) / (until - began) : 1);
    for (let move = 0; move < batch; move++) annealer.step(rate);
    report();
    yield;
    now = effort.now();
  }
  return effort.offer(annealer.best(), origin);
}
