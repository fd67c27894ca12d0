import { gcd } from '../arithmetic/integers.ts';
import { type FiniteGroup, powersOf } from './group.ts';

/** What a group's conjugacy classes tell of it. */
export interface Profile {
  readonly group: FiniteGroup;
  /** The chance that two random elements commute. Elements that commute close short cycles in a lift. */
  readonly commuting: number;
  /** The chance that two random elements have the same square, which closes short cycles too. */
  readonly sameSquare: number;
  /** For each element, a number that no isomorphism changes. */
  readonly kinds: Int32Array;
  /** Isomorphic groups have the same. Others seldom do. */
  readonly fingerprint: number;
}

function mix(hash: number, value: number): number {
  const spread = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) + 1;
}

/** For each element the least of its conjugates, and for that one how many they are. */
function conjugacyClasses(group: FiniteGroup): { representative: Int32Array; size: Int32Array } {
  const { order, generators, inverse, times } = group;
  const representative = new Int32Array(order).fill(-1);
  const size = new Int32Array(order);
  for (let g = 0; g < order; g++) {
    if (representative[g] >= 0) continue;
    representative[g] = g;
    const members = [g];
    for (const member of members) {
      for (const by of generators) {
        const conjugate = times(times(inverse[by], member), by);
        if (representative[conjugate] < 0) members.push(conjugate);
        representative[conjugate] = g;
      }
    }
    size[g] = members.length;
  }
  return { representative, size };
}

export function profileOf(group: FiniteGroup): Profile {
  const { order, times } = group;
  const { representative, size } = conjugacyClasses(group);
  const squares = representative.map((_, g) => times(g, g));
  const roots = new Int32Array(order);
  for (const square of squares) roots[square]++;

  // Which powers of an element are its conjugates is the same for all generators of its cyclic subgroup.
  const conjugatePowers = new Int32Array(order);
  const elementOrders = new Int32Array(order).fill(1);
  for (let g = 1; g < order; g++) {
    if (representative[g] !== g || conjugatePowers[g] !== 0) continue;
    const powers = powersOf(group, g);
    const hash = powers.reduce((sum, power, k) => (representative[power] === g ? mix(sum, k) : sum), 0) | 1;
    for (const [k, power] of powers.entries()) {
      if (gcd(k, powers.length) > 1) continue;
      conjugatePowers[representative[power]] = hash;
      elementOrders[representative[power]] = powers.length;
    }
  }
  const own = representative.map((first, g) =>
    mix(mix(mix(elementOrders[first], size[first] << 12), roots[g]), conjugatePowers[first]),
  );
  const kinds = own.map((kind, g) => mix(mix(0, kind), own[squares[g]]));
  return {
    group,
    commuting: size.filter((members) => members > 0).length / order,
    sameSquare: roots.reduce((sum, count) => sum + count * count, 0) / order ** 2,
    kinds,
    fingerprint: kinds.reduce((sum, kind) => (sum + kind) | 0, 0),
  };
}
