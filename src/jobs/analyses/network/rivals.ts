// What a designer would build in place of a graph. Light enough for the main thread.
import { isPrime } from '../../../core/arithmetic/primes.ts';
import { evenOrder } from '../../../core/degrees/feasible.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import {
  FAMILIES,
  FAMILY_NAMES,
  type Member,
  memberName,
  memberSize,
  membersAround,
  nearestBy,
  nearestOf,
  type Size,
} from '../../../core/networks/families.ts';
import { cayleyType, suitsTwo, vertexCount } from '../../../core/ramanujan/family.ts';
import type { Link } from '../../request/link.ts';

/** A larger rival would take longer than the graph it is set beside. */
export const MAX_RIVAL_EDGES = 1_000_000;

export type RivalSpec =
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'random'; readonly n: number; readonly d: number }
  | ({ readonly kind: 'ramanujan' } & RamanujanSpec);

export interface Rival extends Size {
  readonly title: string;
  readonly spec: RivalSpec;
  /** Opens it on its own. */
  readonly link: Link;
}

function memberRival(member: Member): Rival {
  return {
    title: FAMILIES[member.family].title,
    ...memberSize(member),
    spec: { kind: 'member', member },
    link: { mode: 'analyze', parameters: { example: memberName(member) } },
  };
}

/** Of degree 2, a random graph falls into pieces. */
function randomRival({ vertices, degree }: Size): Rival[] {
  const [n, d] = [evenOrder(vertices, degree), degree];
  if (d < 3 || d >= n) return [];
  const link = { mode: 'random', parameters: { n: `${n}`, d: `${d}`, k: '2' } };
  return [{ title: 'Random', vertices: n, degree, spec: { kind: 'random', n, d }, link }];
}

const primesUpTo = (last: number): number[] =>
  Array.from({ length: Math.ceil(last) }, (_, i) => i + 1).filter((value) => isPrime(BigInt(value)));

/** The Cayley graphs with q > 2√p, which are simple and connected. */
function ramanujanRival(wanted: Size): Rival[] {
  const moduli = primesUpTo(Math.cbrt(4 * wanted.vertices) + 12).map(BigInt);
  const rivals = primesUpTo(Math.min(2 * wanted.degree, 1000)).flatMap((p) =>
    moduli
      .filter((q) => q >= 5n && q * q > 4 * p && q !== BigInt(p) && (p > 2 || suitsTwo(q)))
      .map((q): Rival => {
        const spec = { p, q, type: cayleyType(p, q), reduce: false };
        const link = { mode: 'ramanujan', parameters: { p: `${p}`, q: `${q}` } };
        const size = { vertices: Number(vertexCount(spec)), degree: p + 1 };
        return { title: 'Ramanujan', ...size, spec: { kind: 'ramanujan', ...spec }, link };
      }),
  );
  return rivals.length > 0 ? [nearestBy(rivals, (rival) => rival, wanted)] : [];
}

/** The member of each family that is nearest in size and degree. */
export function nearestRivals(wanted: Size): Rival[] {
  const members = FAMILY_NAMES.map((family) => nearestOf(membersAround(family, wanted.vertices), wanted));
  return [...members.map(memberRival), ...randomRival(wanted), ...ramanujanRival(wanted)];
}

export const isAffordable = ({ vertices, degree }: Size): boolean => vertices * degree <= 2 * MAX_RIVAL_EDGES;
