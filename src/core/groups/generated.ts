// The group that some permutations generate, or some matrices up to a scalar. Its name lists the generators.
// Links depend on the numbering: each generator in turn, unless it is a member already, is multiplied onto the
// right of the members so far, and then all the generators onto each new member, breadth first.
import { characteristic, finiteField } from '../arithmetic/galoisField.ts';
import { subscript } from '../text.ts';
import { linearOrder } from './fieldGroups.ts';
import { type FiniteGroup, inversesOf, MAX_GROUP_ORDER } from './group.ts';
import {
  ElementFault,
  type Images,
  readMatrix,
  readPermutation,
  writeMatrix,
  writePermutation,
} from './notation.ts';
import { permutationOrder } from './permutations.ts';
import { StabiliserChain } from './stabiliserChain.ts';

/** The group and the number in it of each given element, or the index of the one that takes it past the limit. */
export type Generated =
  { readonly group: FiniteGroup; readonly numbers: number[] } | { readonly pastLimit: number };

/** The members found so far. Each function gives an element's number, and a new element the next. */
interface Members<Element> {
  readonly count: () => number;
  readonly numberOf: (element: Element) => number;
  readonly times: (g: number, h: number) => number;
}

type Description = Pick<FiniteGroup, 'name' | 'title' | 'action' | 'matrices'>;

function closure<Element>(
  elements: readonly Element[],
  { count, numberOf, times }: Members<Element>,
  most: number,
  describe: (generators: readonly number[], order: number) => Description,
): Generated {
  const generators: number[] = [];
  const numbers: number[] = [];
  for (const [index, element] of elements.entries()) {
    const old = count();
    numbers.push(numberOf(element));
    if (count() === old) continue;
    generators.push(old);
    for (let g = 1; g < count(); g++) {
      for (let i = g < old ? generators.length - 1 : 0; i < generators.length; i++) times(g, generators[i]);
      if (count() > most) return { pastLimit: index };
    }
  }
  const order = count();
  return {
    group: { ...describe(generators, order), ...inversesOf({ order, times }), order, generators, times },
    numbers,
  };
}

function chainOf(elements: readonly Images[], most: number): { chain: StabiliserChain; pastLimit: number } {
  const points = elements.reduce((longest, { length }) => Math.max(longest, length), 1);
  const chain = new StabiliserChain(points, most);
  return { chain, pastLimit: elements.findIndex((element) => !chain.add(element)) };
}

export function generatedByPermutations(elements: readonly Images[], most = MAX_GROUP_ORDER): Generated {
  const { chain, pastLimit } = chainOf(elements, most);
  if (pastLimit >= 0) return { pastLimit };

  const [ranks, numbers] = [new Int32Array(chain.order), new Int32Array(chain.order)];
  let count = 1;
  function numberOfRank(rank: number): number {
    if (rank > 0 && numbers[rank] === 0) {
      ranks[count] = rank;
      numbers[rank] = count++;
    }
    return numbers[rank];
  }
  const members: Members<Images> = {
    count: () => count,
    numberOf: (element) => numberOfRank(chain.rankOf(element)),
    times: (g, h) => numberOfRank(chain.times(ranks[g], ranks[h])),
  };
  const imagesOf = (g: number): Images => chain.permutationOf(ranks[g]);
  return closure(elements, members, most, (generators, order) => {
    const cycles = generators.map((g) => writePermutation(imagesOf(g)));
    const moved = new Set(cycles.join().match(/\d+/g)).size || 1;
    const whole = (['S', 'A'] as const).find((kind) => permutationOrder(kind, moved) === order);
    return {
      name: `permutations ${cycles.join(' ')}`,
      title: (whole ?? 'G < S') + subscript(moved),
      action: () => imagesOf,
    };
  });
}

/** Each is kept scaled to begin with 1, and found by its hash with linear probing. */
function projectiveMatrices(
  p: number,
  capacity: number,
): Members<readonly number[]> & { of: (g: number) => number[] } {
  const { inverse } = finiteField(p);
  const entries = new Int32Array(4 * capacity);
  const shift = Math.clz32(capacity) - 1;
  const mask = -1 >>> shift;
  // A number + 1, or 0 in a free place.
  const table = new Int32Array(mask + 1);
  let count = 0;
  function numberOf(w: number, x: number, y: number, z: number): number {
    const scale = inverse(w || x);
    const a = w ? 1 : 0;
    const b = (x * scale) % p;
    const c = (y * scale) % p;
    const d = (z * scale) % p;
    const hash = Math.imul(Math.imul(Math.imul(2 * b + a, 0x9e3779b1) + c, 0x85ebca6b) + d, 0xc2b2ae35);
    let place = hash >>> shift;
    for (; table[place] > 0; place = (place + 1) & mask) {
      const at = 4 * table[place] - 4;
      if (entries[at + 3] === d && entries[at + 2] === c && entries[at + 1] === b && entries[at] === a)
        return table[place] - 1;
    }
    entries[4 * count] = a;
    entries[4 * count + 1] = b;
    entries[4 * count + 2] = c;
    entries[4 * count + 3] = d;
    table[place] = ++count;
    return count - 1;
  }
  const entry = (row: number, column: number): number =>
    (entries[row] * entries[column] + entries[row + 1] * entries[column + 2]) % p;
  numberOf(1, 0, 0, 1);
  return {
    count: () => count,
    numberOf: ([a, b, c, d]) => numberOf(a, b, c, d),
    times: (g, h) =>
      numberOf(
        entry(4 * g, 4 * h),
        entry(4 * g, 4 * h + 1),
        entry(4 * g + 2, 4 * h),
        entry(4 * g + 2, 4 * h + 1),
      ),
    of: (g) => [...entries.subarray(4 * g, 4 * g + 4)],
  };
}

/** Each generator at least doubles the group, so one member's products overshoot the limit by less than this. */
const OVERSHOOT = 32;

export function generatedByMatrices(
  elements: readonly (readonly number[])[],
  prime: number,
  most = MAX_GROUP_ORDER,
): Generated {
  const members = projectiveMatrices(prime, Math.min(most, linearOrder('PGL', prime)) + OVERSHOOT);
  return closure(elements, members, most, (generators, order) => {
    const whole = (['PGL', 'PSL'] as const).find((kind) => linearOrder(kind, prime) === order);
    return {
      name: [`PGL ${prime}`, ...generators.map((g) => writeMatrix(members.of(g)))].join(' '),
      title: `${whole ?? 'G < PGL'}(2, ${prime})`,
      matrices: { prime, of: members.of },
    };
  });
}

/** No other kind of name has a space. */
export const isGenerated = (name: string): boolean => name.includes(' ');

const valid = <Element>(all: (Element | ElementFault)[]): Element[] =>
  all.filter((element): element is Element => !(element instanceof ElementFault));

function generatedBy(name: string, most: number): Generated | undefined {
  const [kind, ...words] = name.split(' ').filter(Boolean);
  const prime = kind === 'PGL' ? Number(words.shift()) : 2;
  if (!(Number.isInteger(prime) && prime <= MAX_GROUP_ORDER) || characteristic(prime) !== prime)
    return undefined;
  return kind === 'PGL'
    ? generatedByMatrices(valid(words.map((word) => readMatrix(word, prime))), prime, most)
    : generatedByPermutations(valid(words.map(readPermutation)), most);
}

/** Nothing unless it is just the name that the group would be given. */
export function generatedNamed(name: string, most: number): FiniteGroup | undefined {
  const generated = generatedBy(name, most);
  return generated && 'group' in generated && generated.group.name === name ? generated.group : undefined;
}

const QUICKLY_LISTED = 20_000;

/** The order of permutations, or of matrices that are quick to list, and else an upper bound within the limit. */
export function generatedOrderBound(name: string): number {
  const [kind, ...words] = name.split(' ').filter(Boolean);
  if (kind !== 'PGL')
    return Math.min(chainOf(valid(words.map(readPermutation)), MAX_GROUP_ORDER).chain.order, MAX_GROUP_ORDER);
  const quick = generatedBy(name, QUICKLY_LISTED);
  if (!quick || 'group' in quick) return quick?.group.order ?? 1;
  return Math.min(linearOrder('PGL', Number(words[0])), MAX_GROUP_ORDER);
}

export const generatesPastLimit = (name: string): boolean =>
  'pastLimit' in (generatedBy(name, MAX_GROUP_ORDER) ?? {});
