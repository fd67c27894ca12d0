import { characteristic } from '../arithmetic/galoisField.ts';
import { divisorsOf, gcd } from '../arithmetic/integers.ts';
import { LINEAR_KINDS, linearOrder } from './fieldGroups.ts';
import { metacyclic, twistPowers } from './metacyclic.ts';
import { MAX_POINTS, permutationOrder } from './permutations.ts';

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
export const familyNames = (order: number): string[] => [
  `C${order}`,
  ...linearNames(order),
  ...affineNames(order),
  ...powerNames(order),
  ...metacyclicNames(order),
];
