import { divisorsOf } from '../arithmetic/integers.ts';
import type { Rng } from '../rng.ts';
import type { FiniteGroup } from './group.ts';
import { automorphism } from './homomorphism.ts';
import { cyclicExtension } from './products.ts';
import type { Profile } from './profile.ts';

const TRIES = 12;

/** Sends each generator to an element of its kind, whose products with the earlier are of the right kinds too. */
export function randomAutomorphism({ group, kinds }: Profile, rng: Rng): Int32Array | undefined {
  const { generators, times } = group;
  const alike = generators.map((g) => [...kinds.keys()].filter((h) => kinds[h] === kinds[g]));
  for (let tries = 0; tries < TRIES; tries++) {
    const images: number[] = [];
    for (const [i, g] of generators.entries()) {
      const options = alike[i];
      const start = rng.below(options.length);
      const fits = (h: number): boolean =>
        images.every((image, j) => kinds[times(image, h)] === kinds[times(generators[j], g)]);
      const image = options.find((h, at) => at >= start && fits(h)) ?? options.find(fits);
      images.push(image ?? g);
    }
    const found = automorphism(group, generators, images);
    if (found) return found;
  }
  return undefined;
}

/** The images of the generators under the powers 0, 1, 2, … of an automorphism, until they return. */
export function imagesUnderPowers({ generators }: FiniteGroup, action: Int32Array): (readonly number[])[] {
  const powers = [generators];
  for (;;) {
    const next = powers[powers.length - 1].map((g) => action[g]);
    if (next.every((g, i) => g === generators[i])) return powers;
    powers.push(next);
  }
}

/** A random group with this normal subgroup and a cyclic quotient of order m. It may fail to find one. */
export function randomExtension(normal: Profile, m: number, rng: Rng): FiniteGroup | undefined {
  const { group } = normal;
  const { generators, times } = group;
  const action = randomAutomorphism(normal, rng);
  if (!action) return undefined;
  const powers = imagesUnderPowers(group, action);
  // The least power of the automorphism that will serve is the furthest from the identity.
  for (const k of divisorsOf(powers.length)) {
    const fullTurn = powers[(k * m) % powers.length];
    const isFixed = (t: number): boolean => {
      let image = t;
      for (let turns = 0; turns < k; turns++) image = action[image];
      return image === t;
    };
    const options = [...action.keys()].filter(
      (t) => generators.every((g, i) => times(g, t) === times(t, fullTurn[i])) && isFixed(t),
    );
    if (options.length === 0) continue;
    const power = options[rng.below(2) === 0 ? 0 : rng.below(options.length)];
    return cyclicExtension(group, { m, images: powers[k % powers.length], power });
  }
  return undefined;
}
