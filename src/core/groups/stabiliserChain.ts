// The Schreier–Sims algorithm, in the form of Knuth's "Efficient representation of perm groups" (1991).
// It finds the order of a permutation group without listing it, and numbers the elements by their cosets.
import type { Images } from './notation.ts';

type Permutation = Uint16Array;

/** The subgroup that fixes the points of the levels before. `out[i]` takes `point` to the i-th of its orbit. */
interface Level {
  readonly point: number;
  readonly generators: Permutation[];
  readonly placeInOrbit: Int32Array;
  readonly out: Permutation[];
  readonly back: Permutation[];
}

function product(first: Permutation, second: Permutation): Permutation {
  const result = new Uint16Array(first.length);
  for (let x = 0; x < first.length; x++) result[x] = second[first[x]];
  return result;
}

function inverted(permutation: Permutation): Permutation {
  const result = new Uint16Array(permutation.length);
  for (let x = 0; x < result.length; x++) result[permutation[x]] = x;
  return result;
}

/**
 * Each element is one product of an `out` of each level, the deepest first. Its rank has their places as digits,
 * the first level's the most significant.
 */
export class StabiliserChain {
  private readonly levels: Level[] = [];
  private readonly identity: Permutation;
  /** Where the element in hand takes each level's point. */
  private readonly images = new Uint16Array(32);

  constructor(
    points: number,
    private readonly maxOrder: number,
  ) {
    this.identity = new Uint16Array(points).map((_, x) => x);
  }

  get order(): number {
    return this.levels.reduce((order, { out }) => order * out.length, 1);
  }

  /** False, and the chain of no more use, once the group is seen to be past the limit. */
  add(images: Images): boolean {
    const permutation = this.identity.slice();
    permutation.set(images);
    return this.extend(0, permutation);
  }

  private contains(depth: number, permutation: Permutation): boolean {
    let rest = permutation;
    for (const { point, placeInOrbit, back } of this.levels.slice(depth)) {
      const place = placeInOrbit[rest[point]];
      if (place < 0) return false;
      if (place > 0) rest = product(rest, back[place]);
    }
    for (let x = 0; x < rest.length; x++) if (rest[x] !== x) return false;
    return true;
  }

  private extend(depth: number, added: Permutation): boolean {
    if (this.contains(depth, added)) return true;
    if (depth === this.levels.length) {
      const point = added.findIndex((image, x) => image !== x);
      const placeInOrbit = new Int32Array(added.length).fill(-1).fill(0, point, point + 1);
      this.levels.push({ point, generators: [], placeInOrbit, out: [this.identity], back: [this.identity] });
    }
    const { point, generators, placeInOrbit, out, back } = this.levels[depth];
    generators.push(added);
    for (let at = 0, old = out.length; at < out.length; at++) {
      for (const generator of at < old ? [added] : generators) {
        const next = product(out[at], generator);
        const place = placeInOrbit[next[point]];
        if (place < 0) {
          placeInOrbit[next[point]] = out.push(next) - 1;
          back.push(inverted(next));
        }
        if (place < 0 ? this.order > this.maxOrder : !this.extend(depth + 1, product(next, back[place])))
          return false;
      }
    }
    return true;
  }

  /** Moves the first `count` of some points by the element of a rank. */
  private move(points: Uint16Array, count: number, rank: number): void {
    for (let depth = this.levels.length - 1, rest = rank; rest > 0; depth--) {
      const { out } = this.levels[depth];
      const place = rest % out.length;
      rest = ((rest - place) / out.length) | 0;
      const step = out[place];
      if (place > 0) for (let i = 0; i < count; i++) points[i] = step[points[i]];
    }
  }

  private rankInHand(): number {
    const { levels, images } = this;
    let rank = 0;
    for (let depth = 0; depth < levels.length; depth++) {
      const { placeInOrbit, back } = levels[depth];
      const place = placeInOrbit[images[depth]];
      rank = rank * back.length + place;
      const step = back[place];
      if (place > 0) for (let i = depth + 1; i < levels.length; i++) images[i] = step[images[i]];
    }
    return rank;
  }

  /** Of a member. */
  rankOf(permutation: Images): number {
    for (const [depth, { point }] of this.levels.entries()) this.images[depth] = permutation[point] ?? point;
    return this.rankInHand();
  }

  permutationOf(rank: number): Images {
    const permutation = this.identity.slice();
    this.move(permutation, permutation.length, rank);
    return permutation;
  }

  times(first: number, second: number): number {
    const { levels, images } = this;
    for (let depth = 0; depth < levels.length; depth++) images[depth] = levels[depth].point;
    this.move(images, levels.length, first);
    this.move(images, levels.length, second);
    return this.rankInHand();
  }
}
