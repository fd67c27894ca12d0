// What a designer would build in place of a network: the smallest of each family with the same hosts and switch.
import { isPrime } from '../../../core/arithmetic/primes.ts';
import { evenOrder } from '../../../core/degrees/feasible.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import {
  capacity,
  FAMILIES,
  FAMILY_NAMES,
  type FamilyName,
  type Member,
  memberName,
  memberSize,
  membersFor,
  type Size,
} from '../../../core/networks/families.ts';
import { cayleyType, suitsTwo, vertexCount } from '../../../core/ramanujan/family.ts';
import { formatCount } from '../../../core/text.ts';
import type { Link } from '../../request/link.ts';

/** A larger rival would take longer than the graph it is set beside. */
const MAX_RIVAL_EDGES = 1_000_000;
/** No larger p gives a smaller Ramanujan graph for the hosts that are allowed. */
const MAX_P = 200;

export type RivalSpec =
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'random'; readonly n: number; readonly d: number }
  | ({ readonly kind: 'ramanujan' } & RamanujanSpec);

export interface Candidate extends Size {
  readonly title: string;
  /** Which of its family it is. */
  readonly name: string;
  /** The most hosts that it carries. */
  readonly capacity: number;
  readonly spec: RivalSpec;
  readonly link: Link;
}

/** A family that is not in the comparison, and why. */
export interface Absent {
  readonly title: string;
  readonly reason: string;
}

interface Need {
  readonly total: number;
  readonly radix: number;
}

const members = (family: FamilyName, { total, radix }: Need): Candidate[] =>
  membersFor(family, radix, total).map((member) => ({
    title: FAMILIES[family].title,
    name: memberName(member),
    ...memberSize(member),
    capacity: capacity(member, radix),
    spec: { kind: 'member', member },
    link: { mode: 'analyze', parameters: { example: memberName(member) } },
  }));

const primesUpTo = (last: number): number[] =>
  Array.from({ length: Math.ceil(last) }, (_, i) => i + 1).filter((value) => isPrime(BigInt(value)));

/** The Cayley graphs with q > 2√p, which are simple and connected. One of PSL₂ has half the vertices, so p matters. */
function ramanujanGraphs({ total, radix }: Need): Candidate[] {
  // Far enough for p = 2, which few q suit.
  const moduli = primesUpTo(4 * Math.cbrt(total) + 20).map(BigInt);
  return primesUpTo(Math.min(radix - 2, MAX_P)).flatMap((p) =>
    moduli
      .filter((q) => q >= 5n && q * q > 4 * p && q !== BigInt(p) && (p > 2 || suitsTwo(q)))
      .map((q): Candidate => {
        const spec = { p, q, type: cayleyType(p, q), reduce: false };
        const [vertices, degree] = [Number(vertexCount(spec)), p + 1];
        return {
          title: 'Ramanujan',
          name: `p = ${p}, q = ${q}`,
          vertices,
          degree,
          capacity: vertices * (radix - degree),
          spec: { kind: 'ramanujan', ...spec },
          link: { mode: 'ramanujan', parameters: { p: `${p}`, q: `${q}` } },
        };
      }),
  );
}

/** Random graphs come in every size, so this one has the network's own switches, and its degree if that fits. */
function randomGraph({ vertices, degree }: Size, { total, radix }: Need, seed: number): Candidate | Absent {
  const d = Math.min(degree, radix - Math.ceil(total / vertices), vertices - 1);
  if (d < 3) return { title: 'Jellyfish', reason: 'None holds together with under 3 links to a switch' };
  const n = evenOrder(vertices, d);
  return {
    title: 'Jellyfish',
    name: `random, d = ${d}`,
    vertices: n,
    degree: d,
    capacity: n * (radix - d),
    spec: { kind: 'random', n, d },
    link: { mode: 'random', parameters: { n: `${n}`, d: `${d}`, k: '2', seed: `${seed}` } },
  };
}

/** By switches, and then by links. */
function smallest(title: string, all: readonly Candidate[], { total, radix }: Need): Candidate | Absent {
  const [best] = all
    .filter((one) => one.capacity >= total)
    .sort((a, b) => a.vertices - b.vertices || a.degree - b.degree);
  if (best) return best;
  const most = all.reduce((sofar, one) => Math.max(sofar, one.capacity), 0);
  const ports = `${formatCount(radix)} ports`;
  return {
    title,
    reason: most > 0 ? `None carries over ${formatCount(most)} hosts on ${ports}` : `None fits ${ports}`,
  };
}

export function fairRivals(own: Size, need: Need, seed: number): (Candidate | Absent)[] {
  return [
    randomGraph(own, need, seed),
    ...FAMILY_NAMES.toReversed().map((family) =>
      smallest(FAMILIES[family].title, members(family, need), need),
    ),
    smallest('Ramanujan', ramanujanGraphs(need), need),
  ].map((rival) =>
    'spec' in rival && rival.vertices * rival.degree > 2 * MAX_RIVAL_EDGES
      ? { title: rival.title, reason: `Not measured, at over ${formatCount(MAX_RIVAL_EDGES)} links` }
      : rival,
  );
}
