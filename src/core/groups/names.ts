// Links carry the names, so what one means, down to the numbering of its elements, never changes.
//
//   C12                cyclic                 SL5, PSL7, PGL9    2 × 2 matrices over GF(s)
//   AGL16.5            affine, over GF(16)    A5, S4             permutations
//   GxH                a direct product, where H is one of the above
//   G:m.i.j,t          G extended by a z that sends its generators to i, j, with zᵐ = t (0 if left out)
//   permutations (1,2) (1,2,3)                PGL 13 [0,1;12,0]  what the listed elements generate
//
// So C7:3.2 is Z₃ ⋉ Z₇, with m = 3, l = 7 and r = 2 in the terms of `metacyclic.ts`.
import { characteristic } from '../arithmetic/galoisField.ts';
import { affineGroup, type LinearKind, linearGroup, linearOrder } from './fieldGroups.ts';
import { generatedNamed, isGenerated } from './generated.ts';
import { type FiniteGroup, type Group, MAX_GROUP_ORDER } from './group.ts';
import { Metacyclic, metacyclicParts } from './metacyclic.ts';
import { MAX_POINTS, permutationGroup, permutationOrder } from './permutations.ts';
import { cyclicExtension, cyclicGroup, directProduct } from './products.ts';

interface Factor {
  readonly order: number;
  readonly build: () => FiniteGroup | undefined;
}

function readFactor(name: string): Factor | undefined {
  const [, kind, first, second] = /^(C|AGL|SL|PSL|PGL|A|S)([1-9]\d*)(?:\.([1-9]\d*))?$/.exec(name) ?? [];
  const [size, m] = [Number(first), Number(second)];
  if (!kind || (kind === 'AGL') !== (second !== undefined)) return undefined;
  if (kind === 'C') return { order: size, build: () => cyclicGroup(size) };
  if (kind === 'A' || kind === 'S') {
    const build = () => (size >= 2 && size <= MAX_POINTS ? permutationGroup(kind, size) : undefined);
    return { order: permutationOrder(kind, size), build };
  }
  if (kind === 'AGL') {
    const build = () => (characteristic(size) && (size - 1) % m === 0 ? affineGroup(size, m) : undefined);
    return { order: size * m, build };
  }
  const build = () => (characteristic(size) ? linearGroup(kind as LinearKind, size) : undefined);
  return { order: linearOrder(kind as LinearKind, size), build };
}

function factorNamed(name: string, most: number): FiniteGroup | undefined {
  const factor = readFactor(name);
  return factor && factor.order <= most ? factor.build() : undefined;
}

const STEPS = /(?=[x:])/;

/** The order that a name claims, with nothing built. NaN if it claims none, as one that lists generators. */
export function claimedOrder(name: string): number {
  const orderOf = (part: string): number =>
    part.startsWith(':')
      ? Number.parseInt(part.slice(1), 10)
      : (readFactor(part.replace(/^x/, ''))?.order ?? Number.NaN);
  return name.split(STEPS).reduce((order, part) => order * orderOf(part), 1);
}

function withStep(group: FiniteGroup, step: string, most: number): FiniteGroup | undefined {
  const room = most / group.order;
  if (step.startsWith('x')) {
    const factor = factorNamed(step.slice(1), room);
    return factor && factor.order > 1 ? directProduct(group, factor) : undefined;
  }
  const [, list, power = 0] = /^:(\d+(?:\.\d+)*)(?:,(\d+))?$/.exec(step) ?? [];
  const [m, ...images] = list?.split('.').map(Number) ?? [];
  return m > 1 && m <= room ? cyclicExtension(group, { m, images, power: Number(power) }) : undefined;
}

/** The group built last. One job asks for it many times, and a large one takes a second. */
let latest: FiniteGroup | undefined;

/** Spares `groupOf` the work of building it again. */
export function keepGroup(group: FiniteGroup): void {
  latest = group;
}

/** The group of a name. Nothing if it names none, or one of more than `most` elements. */
export function groupNamed(name: string, most = MAX_GROUP_ORDER): FiniteGroup | undefined {
  if (latest?.name === name && isGenerated(name) && latest.order <= most) return latest;
  const [first, ...steps] = isGenerated(name) ? [name] : name.split(STEPS);
  let group = isGenerated(name) ? generatedNamed(name, most) : factorNamed(first, most);
  for (const step of steps) group &&= withStep(group, step, most);
  if (group && !metacyclicParts(group.name)) latest = group;
  return group;
}

/** The arithmetic of a group that is known to be one. Z_m ⋉ Z_l comes as a `Metacyclic`. */
export function groupOf(group: Group): FiniteGroup {
  const { name, order } = group;
  if (latest?.name !== name) latest = metacyclicParts(name) ? new Metacyclic(group) : groupNamed(name, order);
  if (!latest) throw new Error(`${name} is not the name of a group.`);
  return latest;
}
