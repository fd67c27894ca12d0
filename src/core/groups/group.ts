// Finite groups. A `Group` is a name, and `groupOf` in `names.ts` gives its arithmetic, a `FiniteGroup`.
// `metacyclic.ts`, `fieldGroups.ts`, `permutations.ts`, `products.ts` and `generated.ts` build the kinds.
// `notation.ts` reads and writes elements, and `cosetAction.ts` turns any group into permutations. For the searches,
// `catalogue.ts` finds groups of an order, and `table.ts` and `rowGroup.ts` multiply quickly.

export const MAX_GROUP_ORDER = 1_000_000;

/** The image of each point, from 0, under an element. A product acts from left to right. */
export type Action = (g: number) => ArrayLike<number>;

/**
 * A group as plain data, for threads, links and reports. Its name fixes its numbering in every release.
 * Its elements are the numbers below its order, with 0 the identity.
 */
export interface Group {
  readonly name: string;
  readonly order: number;
}

/** A group with its arithmetic. It holds a few numbers an element, and no multiplication table. */
export interface FiniteGroup extends Group {
  /** For a reader, such as "Z₃ ⋉ Z₇". Groups that differ may share one. */
  readonly title: string;
  /** Names give an automorphism by the images of these, so they too never change. */
  readonly generators: readonly number[];
  readonly inverse: Int32Array;
  readonly involutions: readonly number[];
  readonly times: (g: number, h: number) => number;
  /** A faithful action that comes with the definition. */
  readonly action?: () => Action;
  /** In a subgroup of PGL(2, prime): the entries of an element, row by row. */
  readonly matrices?: { readonly prime: number; readonly of: (g: number) => number[] };
}

/** Without the arithmetic, whose functions cannot pass between threads. */
export const plainGroup = ({ name, order }: Group): Group => ({ name, order });

type Multiplication = Pick<FiniteGroup, 'order' | 'times'>;

/** 1, g, g², … up to the last before 1 returns. */
export function powersOf(group: Multiplication, g: number): number[] {
  const powers = [0];
  for (let power = g; power !== 0; power = group.times(power, g)) powers.push(power);
  return powers;
}

/** Takes the candidates in turn, and keeps each that the earlier ones do not generate. */
function independent(
  group: Multiplication,
  candidates: Iterable<number>,
): { readonly generators: number[]; readonly isWhole: boolean } {
  const generators: number[] = [];
  const members = [0];
  const isMember = new Uint8Array(group.order);
  isMember[0] = 1;
  for (const candidate of candidates) {
    if (isMember[candidate]) continue;
    generators.push(candidate);
    for (let at = 0, old = members.length; at < members.length; at++) {
      for (let i = at < old ? generators.length - 1 : 0; i < generators.length; i++) {
        const product = group.times(members[at], generators[i]);
        if (!isMember[product]) members.push(product);
        isMember[product] = 1;
      }
      // By Lagrange's theorem, no other subgroup is so large.
      if (2 * members.length > group.order) return { generators, isWhole: true };
    }
  }
  return { generators, isWhole: group.order === 1 };
}

export const generates = (group: Multiplication, elements: Iterable<number>): boolean =>
  independent(group, elements).isWhole;

/** Those that are not given are found from the powers of each element. */
export function inversesOf(
  given: Multiplication & { readonly inverse?: Int32Array },
): Pick<FiniteGroup, 'inverse' | 'involutions'> {
  const { inverse = new Int32Array(given.order) } = given;
  const involutions = [];
  for (let g = 1; g < given.order; g++) {
    const powers = inverse[g] === 0 ? powersOf(given, g) : [];
    for (let k = 1; k < powers.length; k++) inverse[powers[k]] = powers[powers.length - k];
    if (inverse[g] === g) involutions.push(g);
  }
  return { inverse, involutions };
}

/** Completes a multiplication to a group. Its generators come from `candidates`, or else are the least. */
export function finiteGroup(
  given: Omit<FiniteGroup, 'generators' | 'inverse' | 'involutions'> & { readonly inverse?: Int32Array },
  candidates?: readonly number[],
): FiniteGroup {
  const { inverse, involutions } = inversesOf(given);
  const { generators } = independent(given, candidates ?? inverse.keys());
  return { ...given, inverse, involutions, generators };
}
