// Any group as permutations of few points: it acts on the cosets of some large subgroups, found greedily,
// until only the identity fixes them all.
import { createRng, type Rng } from '../rng.ts';
import { type Action, type FiniteGroup, powersOf } from './group.ts';

/** Elements offered to each subgroup, and the products that all attempts at one subgroup may roughly take. */
const CANDIDATES = 16;
const EFFORT = 100_000;
/** While there are more cosets than this, attempts go on whatever they cost. */
const FEW_COSETS = 500;
const MAX_ATTEMPTS = 20;

/** The members of the subgroup that some elements generate. Nothing as soon as it is seen to hold `avoided`. */
function subgroupOf(
  { order, times }: FiniteGroup,
  generators: readonly number[],
  avoided: number,
): number[] | undefined {
  const members = [0];
  const isMember = new Uint8Array(order).fill(1, 0, 1);
  for (const member of members) {
    for (const generator of generators) {
      const product = times(member, generator);
      if (product === avoided) return undefined;
      if (!isMember[product]) members.push(product);
      isMember[product] = 1;
    }
  }
  return members;
}

/** A power of g of prime order, or of any order but 1. The small orders come up often. */
function somePower(group: FiniteGroup, g: number, rng?: Rng): number {
  const powers = powersOf(group, g);
  const exponents = [...powers.keys()].filter((k) => k > 0 && powers.length % k === 0);
  return powers[exponents[rng ? rng.below(exponents.length) : exponents.length - 1]];
}

function subgroupWithout(group: FiniteGroup, avoided: number, rng: Rng): number[] {
  let [generators, members] = [[] as number[], [0]];
  for (let tries = 0; tries < CANDIDATES; tries++) {
    const candidate = somePower(group, 1 + rng.below(group.order - 1), rng);
    const larger = members.includes(candidate)
      ? undefined
      : subgroupOf(group, [...generators, candidate], avoided);
    if (larger) [generators, members] = [[...generators, candidate], larger];
  }
  return members;
}

function largeSubgroupWithout(group: FiniteGroup, avoided: number, rng: Rng): number[] {
  const attempts = Math.min(8, EFFORT / (CANDIDATES * group.order));
  let best = [0];
  for (
    let made = 0;
    made < attempts || (made < MAX_ATTEMPTS && group.order > FEW_COSETS * best.length);
    made++
  ) {
    const found = subgroupWithout(group, avoided, rng);
    if (found.length > best.length) best = found;
  }
  return best;
}

interface Cosets {
  readonly imagesOf: Action;
  readonly fixes: (g: number) => boolean;
}

function rightCosets({ order, times }: FiniteGroup, subgroup: readonly number[]): Cosets {
  const cosetOf = new Int32Array(order).fill(-1);
  const leaders: number[] = [];
  for (let g = 0; g < order; g++) {
    if (cosetOf[g] >= 0) continue;
    for (const h of subgroup) cosetOf[times(h, g)] = leaders.length;
    leaders.push(g);
  }
  return {
    imagesOf: (g) => leaders.map((leader) => cosetOf[times(leader, g)]),
    fixes: (g) => leaders.every((leader, coset) => cosetOf[times(leader, g)] === coset),
  };
}

/** Several actions side by side, each on its own points. */
export const sideBySide =
  (actions: readonly Action[]): Action =>
  (g) => {
    const images: number[] = [];
    for (const action of actions) {
      const first = images.length;
      for (const image of Array.from(action(g))) images.push(first + image);
    }
    return images;
  };

/** A faithful action: the group's natural one if it has one. The same group always gets the same. */
export function actionOf(group: FiniteGroup): Action {
  if (group.action) return group.action();
  const rng = createRng(1);
  const others = [...Array(group.order).keys()].slice(1);
  const found: Cosets[] = [];
  for (let kernel = others; kernel.length > 0; ) {
    const avoided = somePower(group, kernel[rng.below(kernel.length)]);
    const cosets = rightCosets(group, largeSubgroupWithout(group, avoided, rng));
    found.push(cosets);
    kernel = kernel.filter(cosets.fixes);
  }
  // The later actions may have made an earlier one needless.
  let needed = found;
  for (const cosets of found) {
    const rest = needed.filter((other) => other !== cosets);
    if (!others.some((g) => rest.every(({ fixes }) => fixes(g)))) needed = rest;
  }
  return sideBySide(needed.map(({ imagesOf }) => imagesOf));
}
