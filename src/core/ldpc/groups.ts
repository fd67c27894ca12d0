import { divisorsOf, gcd } from '../arithmetic/integers.ts';
import type { Group } from '../groups/group.ts';
import { metacyclic, twistPowers } from '../groups/metacyclic.ts';
import { branching } from './code.ts';
import { simpleGraphExists } from './galeRyser.ts';
import { nodesOf, type Profile, shrink } from './profile.ts';

/** How a report names Z_r ⋉ Z_z, in which the generator of Z_r multiplies a shift by `twist`. */
export interface CodeGroup {
  readonly z: number;
  readonly r: number;
  readonly twist: number;
}

/** A group much smaller than the largest possible rarely finds what the larger ones miss. */
const MAX_TIMES_SMALLER = 4;

/** A lift multiplies the number of nodes of every degree by the order of its group. */
function largestOrder({ variables, checks }: Profile): number {
  return [...variables, ...checks].reduce((order, { count }) => gcd(order, count), 0);
}

/** The sizes z ≥ 2, largest first, at which H can be made of zero blocks and shifted identities. */
export function circulantSizes(profile: Profile): number[] {
  return divisorsOf(largestOrder(profile))
    .reverse()
    .filter((z) => z > 1 && simpleGraphExists(shrink(profile, z)));
}

/** The groups worth a try, given some circulant sizes, those with the largest circulants first. */
export function* groupsFor(profile: Profile, sizes: readonly number[]): Generator<Group> {
  const largest = largestOrder(profile);
  for (const z of sizes) {
    for (const r of divisorsOf(largest / z).reverse()) {
      const large = z * r * MAX_TIMES_SMALLER >= largest;
      if (r === 1 && (large || z === sizes[0])) yield metacyclic(r, z, 1);
      if (large) for (const [, twist] of twistPowers(r, z)) yield metacyclic(r, z, twist);
    }
  }
}

/**
 * How many groups of the largest order are Frobenius groups Z_r ⋉ Z_z with r ≥ 3. Their
 * elements commute least, and a lift with two or more to choose from reaches the shortest lengths.
 */
export function frobeniusGroups(profile: Profile): number {
  const largest = largestOrder(profile);
  let groups = 0;
  for (const z of divisorsOf(largest).slice(1)) {
    const r = largest / z;
    const primes = divisorsOf(z).filter((d) => divisorsOf(d).length === 2);
    if (r > 2 && primes.every((prime) => prime % r === 1) && simpleGraphExists(shrink(profile, z)))
      groups += 2 ** (primes.length - 1);
  }
  return groups;
}

/** The work of the first of two stages grows with its edges and with the paths from each. */
const MAX_FIRST_STAGE_WORK = 300_000;
/** A first stage with this many columns for each edge of a check is sparse enough. */
const SPARSE_ENOUGH = 4;

export const suitsFirstStage = (small: Profile): boolean =>
  small.edges * (10 + branching(small)) <= MAX_FIRST_STAGE_WORK;

/** The sizes at which the blocks of H are no full array, the one to prefer first. */
export function twoStageSizes(profile: Profile): number[] {
  const widest = profile.checks[profile.checks.length - 1].degree;
  const columns = (z: number): number => nodesOf(profile.variables) / z;
  const sizes = circulantSizes(profile).filter(
    (z) => columns(z) > widest && suitsFirstStage(shrink(profile, z)),
  );
  const best = sizes.find((z) => columns(z) >= SPARSE_ENOUGH * widest);
  return best ? [best, ...sizes.filter((z) => z !== best)] : sizes.reverse();
}
