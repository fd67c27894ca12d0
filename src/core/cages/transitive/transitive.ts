// Vertex-transitive graphs in which k symmetries fix each vertex. Up to symmetry there are a k-th as many short cycles
// to avoid as in a Cayley graph, and so few graphs that most can be tried. The groups are simple or nearly so, as those
// have the fewest short relations. Affine groups over GF(s), SL(2, s) and random extensions give nothing smaller.
//   action.ts           Cayley graphs with an automorphism, and coset graphs
//   neighbourhoods.ts   the graphs of one action
// This file shares the work among the actions. The constants were tuned on degrees 3 to 8 at girth 9, 10 and 20.
import { findComponents } from '../../graph/search.ts';
import { type NearlySimple, nearlySimpleGroups } from '../../groups/catalogue.ts';
import { parities } from '../../groups/homomorphism.ts';
import { groupOf } from '../../groups/names.ts';
import { type Profile, profileOf } from '../../groups/profile.ts';
import { liftedGraph, liftSize } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import { type Goal, mooreOrder } from '../goal.ts';
import type { Found } from '../recipe.ts';
import { cayleyActions, cosetActions } from './action.ts';
import { Ball, Neighbourhoods } from './neighbourhoods.ts';

const MAX_ORDER = 150_000;
const MAX_SUBGROUP = 16;
/** A graph is tried if it has at least this part of the vertices that are asked. */
const LEAST_PART = 0.5;
/** In products: one step, and for each element of a group, its profile, one automorphism and the tables of an action. */
const WORK = { step: 2e4, profile: 15, automorphism: 12, tables: 5 };
/** A source counts as used up after so many draws in a row that give no new action. */
const PATIENCE = 12;
/** The part of the work that goes to new actions while there are any. */
const EXPLORING = 0.5;

/** A group, and the order of a subgroup whose cosets are the vertices. */
interface Source {
  readonly group: NearlySimple;
  readonly subgroup: number;
  readonly vertices: number;
  /** The keys of its actions. */
  readonly met: Set<number>;
  draws: number;
  idle: number;
}

interface Arm {
  readonly source: Source;
  readonly neighbourhoods: Neighbourhoods;
  /** Its work over its share. The least goes next (stride scheduling). */
  clock: number;
}

function allSources(): Source[] {
  return nearlySimpleGroups(MAX_ORDER).flatMap((group) =>
    // Most cosets in a direct product give Cayley graphs of a factor.
    Array.from({ length: group.factor > 2 ? 1 : MAX_SUBGROUP }, (_, i) => i + 1)
      .filter((subgroup) => group.order % subgroup === 0)
      .map((subgroup) => ({
        group,
        subgroup,
        vertices: group.order / subgroup,
        met: new Set(),
        draws: 0,
        idle: 0,
      })),
  );
}

export class TransitiveSearch {
  /** In products. */
  work = 0;
  tried = 0;
  /** Every action that suits the last order asked for has been used up. */
  isSpent = false;
  private exploring = 0;
  private sources?: Source[];
  private ball?: Ball;
  private arms: Arm[] = [];
  /** Of the groups whose sources are open, with the gradings that make a graph bipartite if the girth is even. */
  private readonly profiles = new Map<NearlySimple, { profile: Profile; gradings: Int32Array[] }>();

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
  ) {}

  /** A few milliseconds of work, in search of a graph of at most `most` vertices. */
  step(most: number): Found | undefined {
    const { d, girth } = this.goal;
    const least = Math.max(mooreOrder(this.goal), LEAST_PART * most);
    this.sources ??= allSources().filter(({ subgroup }) => subgroup <= 2 * d || subgroup % d === 0);
    this.ball ??= new Ball(MAX_ORDER, girth);
    this.arms = this.arms.filter(
      ({ source, neighbourhoods }) => source.vertices <= most && !neighbourhoods.isSpent,
    );
    const suited = this.sources.filter(({ vertices }) => vertices >= least && vertices <= most);
    const open = suited.filter(({ idle }) => idle < PATIENCE);
    for (const group of this.profiles.keys())
      if (!open.some((source) => source.group === group)) this.profiles.delete(group);
    const before = this.work;
    this.work += 1000;
    this.isSpent = open.length + this.arms.length === 0;
    // A rare automorphism may have been missed.
    if (this.isSpent) for (const source of suited) source.idle = 0;
    if (open.length === 0 || (this.arms.length > 0 && this.exploring > EXPLORING * this.work)) {
      const arm = this.arms.reduce((a, b) => (b.clock < a.clock ? b : a), this.arms[0]);
      return arm && this.trial(arm, this.ball);
    }
    // Direct factors add short relations, and a large subgroup takes a large group.
    const place = ({ draws, group, subgroup, vertices }: Source): number =>
      ((draws + 4) * group.factor * subgroup) / vertices;
    this.draw(
      open.reduce((a, b) => (place(b) < place(a) ? b : a)),
      this.ball,
    );
    this.exploring += this.work - before;
    return undefined;
  }

  private draw(source: Source, ball: Ball): void {
    const { goal, rng } = this;
    const { order } = source.group;
    const known = this.profiles.get(source.group);
    if (!known) {
      const group = groupOf(source.group);
      const gradings = goal.girth % 2 === 0 ? parities(group).slice(1) : [];
      this.profiles.set(source.group, { profile: profileOf(group), gradings });
      this.work += WORK.profile * order;
      return;
    }
    const isCayley = source.subgroup === 1;
    const actions = isCayley
      ? cayleyActions(known.profile, goal.d + 1, rng)
      : cosetActions(known.profile, source.subgroup, rng);
    if (isCayley) this.work += WORK.automorphism * order;
    source.draws += isCayley ? 1 : 0.25;
    source.idle++;
    for (const action of actions) {
      const gradings = known.gradings.filter((odd) => action.subgroup.every((h) => odd[h] === 0));
      // One past the last stands for none, which allows odd cycles.
      const grading = rng.below(gradings.length + 1);
      if (source.met.has(action.key + grading)) continue;
      source.met.add(action.key + grading);
      source.idle = 0;
      this.arms.push({
        source,
        neighbourhoods: new Neighbourhoods(action, goal.d, ball, rng, gradings[grading]),
        clock: 0,
      });
      this.work += WORK.tables * order;
      this.tried++;
    }
  }

  private trial(arm: Arm, ball: Ball): Found | undefined {
    const { neighbourhoods, source } = arm;
    let found: Found | undefined;
    for (ball.work = 0; !found && ball.work < WORK.step && !neighbourhoods.isSpent; ) {
      const lift = neighbourhoods.next();
      if (!lift) continue;
      // Neighbours in a subgroup give several copies of a smaller graph, which is left to that subgroup.
      ball.work += 2 * source.vertices * lift.degree;
      if (findComponents(liftedGraph(lift)).sizes.length === 1)
        found = { source: lift, vertices: liftSize(lift) };
    }
    this.work += ball.work;
    arm.clock += (ball.work * source.group.factor) / neighbourhoods.action.fixing;
    return found;
  }
}
