import { characteristic } from '../arithmetic/galoisField.ts';
import { divisorsOf, gcd } from '../arithmetic/integers.ts';
import type { Rng } from '../rng.ts';
import { LINEAR_KINDS, linearOrder, planeGroup } from './fieldGroups.ts';
import type { FiniteGroup, Group } from './group.ts';
import { metacyclic, twistPowers } from './metacyclic.ts';
import { groupNamed } from './names.ts';
import { MAX_POINTS, permutationOrder } from './permutations.ts';
import { type Profile, profileOf } from './profile.ts';
import { randomExtension } from './randomExtension.ts';

function linearNames(order: number): string[] {
  const names = [];
  for (let s = 3; linearOrder('PSL', s | 1) <= 2 * order; s++) {
    const kinds = characteristic(s) ? LINEAR_KINDS : [];
    for (const kind of kinds) if (linearOrder(kind, s) === order) names.push(`${kind}${s}`);
  }
  for (let points = 6; points <= MAX_POINTS; points++) {
    for (const kind of ['A', 'S'] as const)
      if (permutationOrder(kind, points) === order) names.push(kind + points);
  }
  return names;
}

/** Names and orders. */
const SMALL_FACTORS = { C2: 2, C3: 3, C4: 4, C5: 5, C6: 6, S3: 6, C7: 7, C8: 8, A4: 12 };

export interface NearlySimple extends Group {
  /** The order of its small direct factor, or 1. */
  readonly factor: number;
}

/** Groups of matrices and of permutations, alone or times a small group, of up to `most` elements. */
export function nearlySimpleGroups(most: number): NearlySimple[] {
  const cores: Group[] = [];
  for (let s = 5; linearOrder('PSL', s | 1) <= 2 * most; s++) {
    if (!characteristic(s)) continue;
    cores.push({ name: `PGL${s}`, order: linearOrder('PGL', s) });
    if (s % 2 === 1) cores.push({ name: `PSL${s}`, order: linearOrder('PSL', s) });
  }
  for (let points = 6; points <= MAX_POINTS; points++)
    for (const kind of ['A', 'S'] as const)
      cores.push({ name: kind + points, order: permutationOrder(kind, points) });
  const planes = [3, 4].map((s) => ({ ...planeGroup(s), factor: 1 }));
  const products = Object.entries(SMALL_FACTORS).flatMap(([second, factor]) =>
    cores.map(({ name, order }) => ({ name: `${name}x${second}`, order: order * factor, factor })),
  );
  return [...cores.map((core) => ({ ...core, factor: 1 })), ...planes, ...products].filter(
    ({ order }) => order <= most,
  );
}

/** Over a prime field they are metacyclic. */
const affineNames = (order: number): string[] =>
  divisorsOf(order)
    .filter((s) => s < order && (s - 1) % (order / s) === 0 && (characteristic(s) ?? s) < s)
    .map((s) => `AGL${s}.${order / s}`);

/** Z_l × … × Z_l, which has the most automorphisms to extend by. */
const powerNames = (order: number): string[] =>
  divisorsOf(order).flatMap((l) => {
    const factors = [];
    let rest = order;
    for (; l > 1 && rest % l === 0; rest /= l) factors.push(`C${l}`);
    return rest === 1 && factors.length > 1 ? factors.join('x') : [];
  });

/** Those whose elements commute least come first, since they give the best lifts. */
function metacyclicNames(order: number): string[] {
  const rated = divisorsOf(order)
    .slice(1, -1)
    .flatMap((m) => {
      const l = order / m;
      return twistPowers(m, l).map(({ 1: r, length }) => ({
        name: metacyclic(m, l, r).name,
        commuting: 1 / length ** 2 + gcd(r - 1, l) / l,
      }));
    });
  return rated.sort((a, b) => a.commuting - b.commuting).map(({ name }) => name);
}

/** The groups of an order that are in a family with a formula. Some of them are isomorphic. */
const familyNames = (order: number): string[] => [
  `C${order}`,
  ...linearNames(order),
  ...affineNames(order),
  ...powerNames(order),
  ...metacyclicNames(order),
];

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
