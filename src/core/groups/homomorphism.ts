import type { FiniteGroup } from './group.ts';

/** The image of every element under the homomorphism that sends generators to `images`, if there is one. */
export function homomorphism(
  from: FiniteGroup,
  generators: readonly number[],
  to: Pick<FiniteGroup, 'times'>,
  images: readonly number[],
): Int32Array | undefined {
  const map = new Int32Array(from.order).fill(-1);
  map[0] = 0;
  const queue = [0];
  for (const g of queue) {
    for (let i = 0; i < generators.length; i++) {
      const product = from.times(g, generators[i]);
      const image = to.times(map[g], images[i]);
      if (map[product] < 0) queue.push(product);
      else if (map[product] !== image) return undefined;
      map[product] = image;
    }
  }
  return map;
}

/** The same from a group to itself, if it is one to one. */
export function automorphism(
  group: FiniteGroup,
  generators: readonly number[],
  images: readonly number[],
): Int32Array | undefined {
  const map = homomorphism(group, generators, group, images);
  return map?.lastIndexOf(0) === 0 ? map : undefined;
}

/** Every way to call elements even (0) or odd (1) that products respect. The first calls all even. */
export function parities(group: FiniteGroup): Int32Array[] {
  const { generators } = group;
  return Array.from({ length: 1 << generators.length }, (_, odd) => {
    const images = generators.map((_, i) => (odd >> i) & 1);
    return homomorphism(group, generators, { times: (x, y) => x ^ y }, images);
  }).filter((parity) => parity !== undefined);
}
