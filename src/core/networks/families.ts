// The topologies that interconnects are built in: their names and sizes. Light enough for the main thread.
// topologies.ts builds them, and hosts.ts puts hosts on any network. bisection.ts, failures.ts and traffic.ts measure it.
import { characteristic } from '../arithmetic/galoisField.ts';

export type FamilyName = 'torus' | 'hypercube' | 'dragonfly' | 'slimfly' | 'polarfly' | 'fattree';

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
  /** Those worth a look for so many hosts on switches of this radix. Some may not be allowed, or not fit. */
  candidates(radix: number, hosts: number): number[][];
  /** The most hosts, for a family that cannot fill every free port. */
  hosts?(numbers: readonly number[]): number;
}

const upTo = (last: number): number[] => Array.from({ length: Math.ceil(last) }, (_, i) => i + 1);
const singly = (last: number): number[][] => upTo(last).map((value) => [value]);
const isPrimePower = (q: number): boolean => characteristic(q) !== undefined;

/** The tori of about this size whose sides differ by one at most. */
function evenTori(dimensions: number, vertices: number): number[][] {
  const side = Math.max(3, Math.floor(vertices ** (1 / dimensions)));
  return upTo(dimensions + 1).map((short) => upTo(dimensions).map((i) => (i < short ? side + 1 : side)));
}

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
    // The very smallest is a ring, which nobody would build in place of a network.
    candidates: (radix, hosts) =>
      [2, 3]
        .filter((count) => 2 * count < radix)
        .flatMap((count) => evenTori(count, hosts / (radix - 2 * count))),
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
    candidates: singly,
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
    candidates: (radix) => upTo(radix).flatMap((a) => upTo(radix - a).map((h) => [a, h])),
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
    candidates: singly,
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
    candidates: singly,
  },
  fattree: {
    title: 'Fat tree',
    form: 'fattree:k, of k pods of switches with k ports, for k³/4 hosts',
    separator: ',',
    count: 1,
    sample: [8],
    rule: 'A fat tree needs an even k',
    allows: ([k]) => k > 0 && k % 2 === 0,
    size: ([k]) => ({ vertices: (5 * k * k) / 4, degree: k }),
    candidates: singly,
    hosts: ([k]) => k ** 3 / 4,
  },
};

export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export const memberName = ({ family, numbers }: Member): MemberName =>
  `${family}:${numbers.join(FAMILIES[family].separator)}`;

export const sampleOf = (family: FamilyName): Member => ({ family, numbers: FAMILIES[family].sample });

export const memberSize = ({ family, numbers }: Member): Size => FAMILIES[family].size(numbers);

/** The most hosts that a member carries on switches of this radix, as many on each. 0 if its links do not fit. */
export function capacity(member: Member, radix: number): number {
  const { vertices, degree } = memberSize(member);
  if (degree > radix) return 0;
  return FAMILIES[member.family].hosts?.(member.numbers) ?? vertices * (radix - degree);
}

/** Every family has a member of this degree or less for the most hosts that are allowed. */
const MAX_CANDIDATE_DEGREE = 400;

/** The members that might carry so many hosts on switches of this radix. */
export function membersFor(family: FamilyName, radix: number, hosts: number): Member[] {
  const { candidates, allows } = FAMILIES[family];
  return candidates(family === 'torus' ? radix : Math.min(radix, MAX_CANDIDATE_DEGREE), hosts)
    .filter(allows)
    .map((numbers) => ({ family, numbers }));
}

/** A miss in size counts for more than one in degree. */
const SIZE_WEIGHT = 3;

/** The torus that is nearest in size and degree. A last side of 2 gives the odd degrees. */
export function nearestTorus(wanted: Size): Member {
  const tori = (size: number): number[][] =>
    upTo(Math.log2(size + 1)).flatMap((count) => evenTori(count, size));
  const miss = (sides: number[]): number => {
    const { vertices, degree } = FAMILIES.torus.size(sides);
    return (
      SIZE_WEIGHT * Math.abs(Math.log(vertices / wanted.vertices)) +
      Math.abs(Math.log(degree / wanted.degree))
    );
  };
  const all = [...tori(wanted.vertices), ...tori(wanted.vertices / 2).map((sides) => [...sides, 2])];
  return { family: 'torus', numbers: all.reduce((best, one) => (miss(one) < miss(best) ? one : best)) };
}
