import { divisorsOf } from '../arithmetic/integers.ts';
import type { Rng } from '../rng.ts';
import { familyNames } from './families.ts';
import type { FiniteGroup } from './group.ts';
import { groupNamed } from './names.ts';
import { type Profile, profileOf } from './profile.ts';
import { randomExtension } from './randomExtension.ts';

interface OfOrder {
  readonly groups: Profile[];
  readonly fingerprints: Set<number>;
  /** The families' groups that have not been built yet, the next last. */
  readonly waiting: string[];
}

/** The elements of all the groups kept, at about 20 bytes each. Past it the catalogue starts afresh. */
const MAX_ELEMENTS = 4_000_000;

/**
 * Finds groups of any order, one at a time: first those of the families, then random extensions of smaller
 * ones, which can reach every solvable group. Nothing is stored beforehand.
 */
export class GroupCatalogue {
  /** The orders of all the groups that were attempted, as a measure of effort. */
  work = 0;
  private readonly byOrder = new Map<number, OfOrder>();
  private elements = 0;

  constructor(private readonly rng: Rng) {}

  /** The groups of this order that have been found. No two are isomorphic. */
  known(order: number): readonly Profile[] {
    return this.ofOrder(order).groups;
  }

  /** One try, in time about linear in the order. It gives a group only if that is new. */
  discover(order: number): Profile | undefined {
    if (this.elements > MAX_ELEMENTS) {
      this.byOrder.clear();
      this.elements = 0;
    }
    const { groups, fingerprints, waiting } = this.ofOrder(order);
    const name = waiting.pop();
    this.work += order;
    const group = name ? groupNamed(name) : this.extension(order);
    const profile = group && profileOf(group);
    if (!profile || fingerprints.has(profile.fingerprint)) return undefined;
    fingerprints.add(profile.fingerprint);
    groups.push(profile);
    this.elements += order;
    return profile;
  }

  private extension(order: number): FiniteGroup | undefined {
    const { rng } = this;
    const divisors = divisorsOf(order).slice(1, -1);
    if (divisors.length === 0) return undefined;
    const m = divisors[Math.min(rng.below(divisors.length), rng.below(divisors.length))];
    do this.discover(order / m);
    while (this.known(order / m).length === 0);
    const normals = this.known(order / m);
    return randomExtension(normals[rng.below(normals.length)], m, rng);
  }

  private ofOrder(order: number): OfOrder {
    let entry = this.byOrder.get(order);
    if (!entry) {
      entry = { groups: [], fingerprints: new Set(), waiting: familyNames(order).reverse() };
      this.byOrder.set(order, entry);
    }
    return entry;
  }
}
