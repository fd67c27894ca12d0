import { GroupTable } from '../../groups/table.ts';
import type { Rng } from '../../rng.ts';
import { type Goal, MAX_VERTICES, mooreOrder } from '../goal.ts';
import type { Found } from '../recipe.ts';
import { type League, leaguesFor, type Shape, SMALL_ORDER, shareOf } from './league.ts';
import { PartialLift } from './partialLift.ts';
import { type Lane, Scout } from './scout.ts';
import { LiftWalk } from './walk.ts';

/** How a league divides its work: finding groups, their first games, and later ones. */
const SHARES = {
  scouting: 0.2,
  trying: 0.4,
  retrying: 0.4,
};
type Activity = keyof typeof SHARES;

/** Work that finds nothing new counts so many times over, which leaves the time to other duties. */
const IDLE = 10;
/** How fast a shape's merit fades as it takes more work. */
const DECAY = 0.4;
/** A first game's work, for each slot, vertex and unit of degree. */
const FIRST = 4;
/** The promise that every shape is credited with, so that one poor game does not rule it out. */
const HOPE = 0.03;
const LONGEST_GAME = 5e7;
const STEP = 1e6;
/** A base with more slots has more states than a search can meet, so none are noted. */
const MAX_EXHAUSTED_SLOTS = 30;
const MET_BYTES = 2048;

interface Duty {
  readonly league: League;
  readonly activity: Activity;
  /** Its work over its share. The duty that is furthest behind comes next. */
  clock: number;
}

interface Game {
  readonly shape: Shape;
  readonly walk: LiftWalk;
  readonly allowed: number;
  readonly duty: Duty;
}

/**
 * Looks for a lift below a given order. Which groups will do cannot be known beforehand, so many get a short
 * game, those with the fewest relations first, and those that came close get longer ones.
 */
export class LiftSearch {
  /** In arcs followed, or their like. */
  work = 0;
  tried = 0;
  private readonly scout: Scout;
  private readonly table = new GroupTable();
  private readonly leagues: League[];
  private readonly duties: Duty[];
  private readonly moore: number;
  private most = 0;
  private game?: Game;
  private champion?: League;

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
    lane: Lane,
  ) {
    this.scout = new Scout(goal, rng, lane);
    this.leagues = leaguesFor(goal.d);
    const activities = Object.keys(SHARES) as Activity[];
    this.duties = this.leagues.flatMap((league) =>
      activities.map((activity) => ({ league, activity, clock: 0 })),
    );
    this.moore = mooreOrder(goal);
  }

  /** Forgets the shapes that can no longer win. */
  dropAbove(most: number): void {
    if (this.game && this.game.shape.vertices > most) this.game = undefined;
    for (const { tried, untried } of this.leagues)
      for (const bench of [tried, untried]) bench.dropAbove(most);
  }

  /** A few milliseconds of work. With no order to beat, it aims higher the longer it has taken. */
  step(most = this.guess()): Found | undefined {
    this.most = most;
    if (this.game) return this.play(this.game);
    const duty = this.duties.reduce((a, b) => (b.clock < a.clock ? b : a));
    const { league, activity } = duty;
    const spread = league.spread * Math.min(1, 2 * (1 - this.moore / most));
    // A lucky group shows itself early, so the longer games keep nearer to the best order.
    const limit = Math.round(most * (1 - spread * this.rng.fraction() ** (activity === 'retrying' ? 4 : 2)));
    if (activity === 'scouting') this.findShapes(duty, limit);
    else {
      const bench = activity === 'trying' ? league.untried : league.tried;
      const shape = bench.take(activity === 'trying' ? limit * (1 - league.spread / 2) : 0, limit);
      this.charge(duty, 1000 + 4 * bench.size, !shape);
      if (shape) this.begin(shape, duty);
    }
    return undefined;
  }

  private guess(): number {
    const { moore, work } = this;
    return Math.min(MAX_VERTICES, Math.round(moore * (3 + work / (1e7 + 1e4 * moore))));
  }

  private findShapes(duty: Duty, limit: number): void {
    const { scout, rng, most, moore } = this;
    const { league } = duty;
    const base = league.fewest + rng.below(league.most - league.fewest + 1);
    const order = Math.floor(limit / base);
    const before = scout.work;
    const shapes = base * order >= moore ? scout.shapes(base, order) : [];
    for (const shape of shapes) league.untried.add(shape);
    // A small order soon has no more groups to give.
    this.charge(duty, 500 + scout.work - before, shapes.length === 0 && most <= SMALL_ORDER);
  }

  private begin(shape: Shape, duty: Duty): void {
    const { goal, table } = this;
    const before = table.work;
    const lift = new PartialLift(shape.group, shape.base, goal.d, table);
    if (shape.base * goal.d <= MAX_EXHAUSTED_SLOTS) shape.met ??= new Uint8Array(MET_BYTES);
    const walk = new LiftWalk(lift, goal.girth, this.rng, shape.parity, shape.met);
    const first = FIRST * (shape.base + 2) * goal.d ** 2 * shape.vertices;
    this.game = { shape, walk, allowed: Math.min(LONGEST_GAME, Math.max(shape.work / 2, first)), duty };
    if (shape.work === 0) this.tried++;
    this.charge(duty, 5000 + lift.work + table.work - before);
  }

  private play({ shape, walk, allowed, duty }: Game): Found | undefined {
    const { lift } = walk;
    const before = lift.work + this.table.work;
    for (const end = Math.min(allowed, lift.work + STEP); lift.free > 0 && lift.work < end; ) walk.step();
    const isStale = duty.activity === 'retrying' && walk.repeats >= 0.95 * walk.states;
    this.charge(duty, lift.work + this.table.work - before, isStale);
    if (lift.free > 0 && lift.work < allowed) return undefined;
    this.game = undefined;
    shape.work += lift.work;
    // Voltages that lie in a subgroup give several copies of a smaller lift, which is left to that subgroup.
    if (lift.free === 0 && lift.markBall(0, shape.vertices) === shape.vertices) {
      this.champion = duty.league;
      return { source: lift.finished(), vertices: shape.vertices };
    }
    shape.recentPromise = shape.recentPromise / 2 + walk.promise;
    shape.recentWork = shape.recentWork / 2 + lift.work;
    shape.merit = (shape.recentPromise + HOPE) / shape.recentWork / shape.work ** DECAY;
    duty.league.tried.add(shape);
    return undefined;
  }

  private charge(duty: Duty, work: number, isIdle = false): void {
    const { league, activity } = duty;
    const share = shareOf(league, this.most, league === this.champion);
    this.work += work;
    duty.clock += ((isIdle ? IDLE : 1) * work) / (share * SHARES[activity]);
  }
}
