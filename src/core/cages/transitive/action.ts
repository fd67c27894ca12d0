// The two kinds of vertex-transitive graph that are tried. In both, a few elements fix one vertex, and its neighbours
// are a union of their orbits. Vertex v is joined to v·s for each neighbour s of that vertex.
import { divisorsOf } from '../../arithmetic/integers.ts';
import { powersOf } from '../../groups/group.ts';
import { cyclic } from '../../groups/metacyclic.ts';
import type { Profile } from '../../groups/profile.ts';
import { imagesUnderPowers, randomAutomorphism } from '../../groups/randomExtension.ts';
import { type BaseEdge, type Lift, liftFromEdges } from '../../lifts/lift.ts';
import { avalanche, type Rng } from '../../rng.ts';

export interface Action {
  readonly profile: Profile;
  /** The vertices are its left cosets. It is trivial in a Cayley graph. */
  readonly subgroup: readonly number[];
  /** How many elements fix a vertex. */
  readonly fixing: number;
  /** Conjugate actions have the same. */
  readonly key: number;
  /** Takes time in proportion to the group's order. */
  tabulate(): Tables;
}

export interface Tables {
  /** The least element of each coset names its vertex. */
  readonly vertexOf: Int32Array;
  /** The images of a vertex under what fixes vertex 0. */
  imagesOf(v: number): number[];
}

/** Cayley graphs whose generators are permuted by a power of one random automorphism, of order up to `most`. */
export function cayleyActions(profile: Profile, most: number, rng: Rng): Action[] {
  const { group, kinds } = profile;
  const { inverse, times } = group;
  const outer = randomAutomorphism(profile, rng);
  const by = rng.below(group.order);
  const drawn = inverse.map((_, g) => times(times(inverse[by], outer ? outer[g] : g), by));
  const period = imagesUnderPowers(group, drawn).length;
  const orders = divisorsOf(period).filter((order) => order > 1 && order <= most);
  return orders.map((fixing) => {
    const image = drawn.map((first) => {
      let g = first;
      for (let turns = period / fixing; turns > 1; turns--) g = drawn[g];
      return g;
    });
    const key = image.reduce((sum, h, g) => (sum + avalanche(kinds[times(h, g)])) | 0, fixing);
    function imagesOf(v: number): number[] {
      const images = [v];
      for (let g = image[v]; g !== v; g = image[g]) images.push(g);
      return images;
    }
    return {
      profile,
      subgroup: [0],
      fixing,
      key,
      tabulate: () => ({ vertexOf: image.map((_, g) => g), imagesOf }),
    };
  });
}

const ELEMENTS_TRIED = 30;

/** A random subgroup of this order that is cyclic or dihedral. It may fail to find one. */
function smallSubgroup({ group }: Profile, order: number, rng: Rng): number[] | undefined {
  const { inverse, involutions, times } = group;
  const turns = order % 2 === 0 && order > 2 && rng.below(2) === 0 ? order / 2 : order;
  for (let tries = 0; tries < ELEMENTS_TRIED; tries++) {
    const all = powersOf(group, rng.below(group.order));
    if (all.length % turns > 0) continue;
    const powers = all.filter((_, k) => k % (all.length / turns) === 0);
    if (turns === order) return powers;
    const g = powers[1];
    const mirrors = involutions.filter((t) => times(t, g) === times(inverse[g], t) && !powers.includes(t));
    if (mirrors.length === 0) return undefined;
    const mirror = mirrors[rng.below(mirrors.length)];
    return [...powers, ...powers.map((power) => times(power, mirror))];
  }
  return undefined;
}

/** The action on the cosets of a random subgroup of this order (Sabidussi 1964). */
export function cosetActions(profile: Profile, order: number, rng: Rng): Action[] {
  const { group, kinds } = profile;
  const subgroup = smallSubgroup(profile, order, rng);
  if (!subgroup) return [];
  const tabulate = (): Tables => {
    const vertexOf = new Int32Array(group.order).fill(-1);
    for (let g = 0; g < group.order; g++)
      if (vertexOf[g] < 0) for (const h of subgroup) vertexOf[group.times(g, h)] = g;
    return { vertexOf, imagesOf: (v) => subgroup.map((h) => vertexOf[group.times(h, v)]) };
  };
  const key = subgroup.reduce((sum, h) => (sum + avalanche(kinds[h])) | 0, 0);
  return [{ profile, subgroup, fixing: order, key, tabulate }];
}

/** A coset graph is no lift by its whole group. It is one by the powers of an element, if none of them fixes a vertex. */
export function liftOf(
  { profile, subgroup }: Action,
  { vertexOf }: Tables,
  neighbours: readonly number[],
): Lift {
  const { group, kinds } = profile;
  const { name, order, inverse, times } = group;
  if (subgroup.length === 1)
    return liftFromEdges(
      { name, order },
      neighbours.filter((g) => g <= inverse[g]).map((g) => [0, 0, g]),
    );

  const fixing = new Set(subgroup.slice(1).map((h) => kinds[h]));
  const oneOfEachKind = new Map([...kinds].map((kind, g) => [kind, g])).values();
  const powers = Array.from(oneOfEachKind, (g) => powersOf(group, g))
    .filter((all) => !all.some((g) => fixing.has(kinds[g])))
    .reduce((a, b) => (b.length > a.length ? b : a));
  const m = powers.length;
  const base: number[] = [];
  const numbers = new Int32Array(order).fill(-1);
  for (const v of vertexOf) {
    if (numbers[v] >= 0) continue;
    for (const [k, power] of powers.entries()) numbers[vertexOf[times(power, v)]] = base.length * m + k;
    base.push(v);
  }
  const edges = base.flatMap((v, u) =>
    neighbours.flatMap((s): BaseEdge[] => {
      const number = numbers[vertexOf[times(v, s)]];
      const [w, k] = [Math.floor(number / m), number % m];
      return u < w || (u === w && 2 * k <= m) ? [[u, w, k]] : [];
    }),
  );
  return liftFromEdges(cyclic(m), edges);
}
