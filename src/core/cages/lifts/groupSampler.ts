import { GroupCatalogue } from '../../groups/catalogue.ts';
import { parities } from '../../groups/homomorphism.ts';
import type { Profile } from '../../groups/profile.ts';
import { MAX_TABLED_ORDER } from '../../groups/table.ts';
import { type Rng, shuffle } from '../../rng.ts';
import type { Goal } from '../goal.ts';
import type { Arm } from './arms.ts';
import type { Parity } from './walk.ts';

/** Which of several threads this is. */
export interface Thread {
  readonly index: number;
  readonly of: number;
}

/** Threads share the orders out between them, but look at another's once in so many times. */
const OTHERS_ORDERS = 30;
/** A group's relations are only a hint, so chance may move it up by a factor of e to this power. */
const NOISE = 1.5;
const MAX_PARITIES = 4;
/** A group with more generators than this has too many parities to list, and too many short relations. */
const MAX_GENERATORS = 7;
/** An even girth is sought in a graph with odd cycles once in so many times. */
const ODD_CYCLES = 8;

/** Samples groups from the catalogue, and makes arms of those that are new. */
export class GroupSampler {
  work = 0;
  private readonly catalogue: GroupCatalogue;
  /** For each base and order, the fingerprints of the groups that have been entered. */
  private readonly entered = new Map<string, Set<number>>();

  constructor(
    private readonly goal: Goal,
    private readonly rng: Rng,
    private readonly thread: Thread,
  ) {
    this.catalogue = new GroupCatalogue(rng);
  }

  /** Looks for one more group of this order, and gives all the arms that are new for this base. */
  arms(base: number, order: number): Arm[] {
    const { goal, rng, thread, catalogue } = this;
    this.work += 200;
    if (order < 1 || order > MAX_TABLED_ORDER || (base * order * goal.d) % 2 === 1) return [];
    const owner = (Math.imul(order, 0x9e3779b1) >>> 16) % thread.of;
    if (owner !== thread.index && rng.below(OTHERS_ORDERS) > 0) return [];
    const before = catalogue.work;
    catalogue.discover(order);
    this.work += 2000 + 60 * (catalogue.work - before);
    const entered = this.entered.get(`${base} ${order}`) ?? new Set();
    this.entered.set(`${base} ${order}`, entered);
    const fresh = catalogue.known(order).filter(({ fingerprint }) => !entered.has(fingerprint));
    for (const { fingerprint } of fresh) entered.add(fingerprint);
    return fresh.flatMap((profile) => this.armsOf(profile, base));
  }

  private armsOf(profile: Profile, base: number): Arm[] {
    const { rng, goal } = this;
    const { group, commuting, sameSquare } = profile;
    // With an odd number of slots one edge must be its own reverse, which takes an involution.
    if (group.generators.length > MAX_GENERATORS || ((base * goal.d) % 2 === 1 && group.order % 2 === 1))
      return [];
    const vertices = base * group.order;
    return this.paritiesOf(profile, base).map((parity) => {
      const priority = Math.exp(NOISE * rng.fraction()) / (commuting + sameSquare);
      return { group, base, vertices, parity, priority, work: 0, recentScore: 0, recentWork: 0 };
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
