// The topologies that interconnects are built in: their names and sizes. Light enough for the main thread.
// topologies.ts builds them. bisection.ts, failures.ts and betweenness.ts measure any network.
import { characteristic } from '../arithmetic/galoisField.ts';

export type FamilyName = 'torus' | 'hypercube' | 'dragonfly' | 'slimfly' | 'polarfly';

/** Such as "torus:16x16". */
export type MemberName = `${FamilyName}:${string}`;

export interface Member {
  readonly family: FamilyName;
  readonly numbers: readonly number[];
}

export interface Size {
  readonly vertices: number;
  /** The largest. */
  readonly degree: number;
}

interface Family {
  readonly title: string;
  /** How a member is named, and what its numbers mean. */
  readonly form: string;
  readonly separator: string;
  /** How many numbers name a member; any number if absent. */
  readonly count?: number;
  readonly sample: readonly number[];
  /** What `allows` asks, in words. */
  readonly rule: string;
  allows(numbers: readonly number[]): boolean;
  size(numbers: readonly number[]): Size;
  /** Those worth a look when about this many vertices are wanted. Some may not be allowed. */
  candidates(vertices: number): number[][];
}

const upTo = (last: number): number[] => Array.from({ length: Math.ceil(last) }, (_, i) => i + 1);
const singly = (last: number): number[][] => upTo(last).map((value) => [value]);
const isPrimePower = (q: number): boolean => characteristic(q) !== undefined;

/** In each dimension count, sides that differ by one at most; and the same doubled, for the odd degrees. */
function evenTori(vertices: number): number[][] {
  const tori = (size: number): number[][] =>
    upTo(Math.log2(size + 1)).flatMap((dimensions) => {
      const side = Math.max(3, Math.floor(size ** (1 / dimensions)));
      return upTo(dimensions + 1).map((short) => upTo(dimensions).map((i) => (i < short ? side + 1 : side)));
    });
  return [...tori(vertices), ...tori(vertices / 2).map((sides) => [...sides, 2])];
}

/** For each group size, the link counts that come nearest, with no more global links than routers to a group. */
const likelyDragonflies = (vertices: number): number[][] =>
  upTo(Math.sqrt(vertices) + 1).flatMap((a) =>
    [Math.floor, Math.ceil].map((round) => [a, Math.min(a, round((vertices / a - 1) / a))]),
  );

export const FAMILIES: Readonly<Record<FamilyName, Family>> = {
  torus: {
    title: 'Torus',
    form: 'torus:AxBx…, a wrapped grid with these sides',
    separator: 'x',
    sample: [16, 16],
    rule: 'Each side of a torus is at least 2',
    allows: (sides) => sides.every((side) => side >= 2),
    size: (sides) => ({
      vertices: sides.reduce((product, side) => product * side, 1),
      degree: sides.reduce((sum, side) => sum + (side > 2 ? 2 : 1), 0),
    }),
    candidates: evenTori,
  },
  hypercube: {
    title: 'Hypercube',
    form: 'hypercube:k, in k dimensions',
    separator: ',',
    count: 1,
    sample: [8],
    rule: 'A hypercube has at least 1 dimension',
    allows: ([k]) => k >= 1,
    size: ([k]) => ({ vertices: 2 ** k, degree: k }),
    candidates: (vertices) => singly(Math.log2(vertices) + 2),
  },
  dragonfly: {
    title: 'Dragonfly',
    form: 'dragonfly:a,h, with a routers to a group and h global links at each',
    separator: ',',
    count: 2,
    sample: [8, 4],
    rule: 'A Dragonfly has at least 1 router to a group, and 1 global link at each',
    allows: ([a, h]) => a >= 1 && h >= 1,
    size: ([a, h]) => ({ vertices: a * (a * h + 1), degree: a - 1 + h }),
    candidates: likelyDragonflies,
  },
  slimfly: {
    title: 'Slim Fly',
    form: 'slimfly:q, on 2q² vertices for a prime power q',
    separator: ',',
    count: 1,
    sample: [11],
    rule: 'A Slim Fly needs a prime power q above 2',
    allows: ([q]) => q > 2 && isPrimePower(q),
    size: ([q]) => ({ vertices: 2 * q * q, degree: (3 * q - (((q + 1) % 4) - 1)) / 2 }),
    candidates: (vertices) => singly(Math.sqrt(vertices) + 3),
  },
  polarfly: {
    title: 'PolarFly',
    form: 'polarfly:q, on q² + q + 1 vertices for a prime power q',
    separator: ',',
    count: 1,
    sample: [16],
    rule: 'A PolarFly needs a prime power q',
    allows: ([q]) => isPrimePower(q),
    size: ([q]) => ({ vertices: q * q + q + 1, degree: q + 1 }),
    candidates: (vertices) => singly(1.5 * Math.sqrt(vertices) + 2),
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export const memberName = ({ family, numbers }: Member): MemberName =>
  `${family}:${numbers.join(FAMILIES[family].separator)}`;

export const sampleOf = (family: FamilyName): Member => ({ family, numbers: FAMILIES[family].sample });

export const memberSize = ({ family, numbers }: Member): Size => FAMILIES[family].size(numbers);

/** The members that a search for one of about this many vertices should weigh. */
export function membersAround(family: FamilyName, vertices: number): Member[] {
  const { candidates, allows } = FAMILIES[family];
  return candidates(vertices)
    .filter(allows)
    .map((numbers) => ({ family, numbers }));
}

/** A designer has so many routers to connect, so a miss in size counts for more than one in degree. */
const SIZE_WEIGHT = 3;

export function nearestBy<T>(all: readonly T[], sizeOf: (one: T) => Size, wanted: Size): T {
  const miss = (one: T): number => {
    const { vertices, degree } = sizeOf(one);
    return (
      SIZE_WEIGHT * Math.abs(Math.log(vertices / wanted.vertices)) +
      Math.abs(Math.log(degree / wanted.degree))
    );
  };
  return all.reduce((best, one) => (miss(one) < miss(best) ? one : best));
}

export const nearestOf = (members: readonly Member[], wanted: Size): Member =>
  nearestBy(members, memberSize, wanted);
