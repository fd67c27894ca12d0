import { GroupCatalogue } from '../../groups/catalogue.ts';
import { parities } from '../../groups/homomorphism.ts';
import type { Profile } from '../../groups/profile.ts';
import { MAX_TABLED_ORDER } from '../../groups/table.ts';
import { type Rng, shuffle } from '../../rng.ts';
import type { Goal } from '../goal.ts';
import type { Shape } from './league.ts';
import type { Parity } from './walk.ts';

/** Which of several threads this is. */
export interface Lane {
  readonly index: number;
  readonly of: number;
}

/** Threads share the orders out between them, but look at another's once in so many times. */
const TRESPASS = 30;
/** A group's relations are only a hint, so chance may move it up by a factor of e to this power. */
const NOISE = 1.5;
const MAX_PARITIES = 4;
/** A group with more generators than this has too many parities to list, and too many short relations. */
const MAX_GENERATORS = 7;
/** An even girth is sought in a graph with odd cycles once in so many times. */
const ODD_CYCLES = 8;

/** Finds shapes that have not been tried. */
export class Scout {
  work = 0;
  private readonly catalogue: GroupCatalogue;
  /** For each base and order, the fingerprints of the groups that have been entered. */
  private readonly entered = new Map<string, Set<number>>();

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
    private readonly lane: Lane,
  ) {
    this.catalogue = new GroupCatalogue(rng);
  }

  /** Looks for one more group of this order, and gives all the shapes that are new for this base. */
  shapes(base: number, order: number): Shape[] {
    const { goal, rng, lane, catalogue } = this;
    this.work += 200;
    if (order < 1 || order > MAX_TABLED_ORDER || (base * order * goal.d) % 2 === 1) return [];
    const owner = (Math.imul(order, 0x9e3779b1) >>> 16) % lane.of;
    if (owner !== lane.index && rng.below(TRESPASS) > 0) return [];
    const before = catalogue.work;
    catalogue.discover(order);
    this.work += 2000 + 60 * (catalogue.work - before);
    const entered = this.entered.get(`${base} ${order}`) ?? new Set();
    this.entered.set(`${base} ${order}`, entered);
    const fresh = catalogue.known(order).filter(({ fingerprint }) => !entered.has(fingerprint));
    for (const { fingerprint } of fresh) entered.add(fingerprint);
    return fresh.flatMap((profile) => this.shapesOf(profile, base));
  }

  private shapesOf(profile: Profile, base: number): Shape[] {
    const { rng, goal } = this;
    const { group, commuting, sameSquare } = profile;
    // With an odd number of slots one edge must be its own reverse, which takes an involution.
    if (group.generators.length > MAX_GENERATORS || ((base * goal.d) % 2 === 1 && group.order % 2 === 1))
      return [];
    const vertices = base * group.order;
    return this.paritiesOf(profile, base).map((parity) => {
      const merit = Math.exp(NOISE * rng.fraction()) / (commuting + sameSquare);
      return { group, base, vertices, parity, merit, work: 0, recentPromise: 0, recentWork: 0 };
    });
  }

  private paritiesOf({ group }: Profile, base: number): (Parity | undefined)[] {
    const { rng, goal } = this;
    if (goal.girth % 2 === 1) return [undefined];
    this.work += 10 * group.order * 2 ** group.generators.length;
    const swapping = parities(group).slice(1);
    shuffle(swapping, rng);
    const options = [...(base % 2 === 0 ? [{}] : []), ...swapping.map((odd) => ({ odd }))].slice(
      0,
      MAX_PARITIES,
    );
    return options.length === 0 || rng.below(ODD_CYCLES) === 0 ? [...options, undefined] : options;
  }
}
