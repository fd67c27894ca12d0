import { subscript } from '../text.ts';
import { actionOf, sideBySide } from './cosetAction.ts';
import { type Action, type FiniteGroup, finiteGroup } from './group.ts';
import { automorphism } from './homomorphism.ts';

export function cyclicGroup(order: number): FiniteGroup {
  const times = (g: number, h: number): number => (g + h < order ? g + h : g + h - order);
  return finiteGroup({ name: `C${order}`, title: `Z${subscript(order)}`, order, times });
}

const bracketed = ({ title }: FiniteGroup): string => (/ [⋉·×] /.test(title) ? `(${title})` : title);

/** The pair (x, a) goes by a·|first| + x. The second factor is one whose name has no product in it. */
export function directProduct(first: FiniteGroup, second: FiniteGroup): FiniteGroup {
  const size = first.order;
  const times = (g: number, h: number): number => {
    const a = (g / size) | 0;
    const b = (h / size) | 0;
    return second.times(a, b) * size + first.times(g - a * size, h - b * size);
  };
  const title = `${/[⋉·]/.test(first.title) ? bracketed(first) : first.title} × ${bracketed(second)}`;
  function action(): Action {
    const [onFirst, onSecond] = [actionOf(first), actionOf(second)];
    return sideBySide([(g) => onFirst(g % size), (g) => onSecond(Math.floor(g / size))]);
  }
  return finiteGroup(
    { name: `${first.name}x${second.name}`, title, order: size * second.order, times, action },
    [...second.generators.map((a) => a * size), ...first.generators],
  );
}

/** A new element z, of order m modulo the normal subgroup. */
export interface Extension {
  readonly m: number;
  /** z⁻¹·x·z for each generator x of the subgroup. */
  readonly images: readonly number[];
  /** zᵐ. The identity gives a semidirect product. */
  readonly power: number;
}

/**
 * The group in which zᵃ·x goes by a·|normal| + x. Every solvable group is a chain of these. By Hölder's
 * conditions it exists when z acts as an automorphism that fixes zᵐ, and m times over acts as zᵐ does.
 */
export function cyclicExtension(
  normal: FiniteGroup,
  { m, images, power }: Extension,
): FiniteGroup | undefined {
  const { order: size, generators, times: inner } = normal;
  if (images.length !== generators.length || [...images, power].some((x) => x >= size)) return undefined;
  const action = automorphism(normal, generators, images);
  if (action?.[power] !== power) return undefined;
  const order = m * size;
  // Entry a·size + x is z⁻ᵃ·x·zᵃ.
  const twist = new Int32Array(order);
  for (let g = 0; g < order; g++) twist[g] = g < size ? g : action[twist[g - size]];
  const fullTurn = (x: number): number => action[twist[order - size + x]];
  if (generators.some((x) => inner(x, power) !== inner(power, fullTurn(x)))) return undefined;

  const carried = new Int32Array(size).map((_, x) => inner(power, x));
  const times = (g: number, h: number): number => {
    const x = g % size;
    const y = h % size;
    const top = g - x + h - y;
    const rest = inner(twist[h - y + x], y);
    return top < order ? top + rest : top - order + carried[rest];
  };
  const name = `${normal.name}:${[m, ...images].join('.')}${power === 0 ? '' : `,${power}`}`;
  const top = `Z${subscript(m)}`;
  const title = power === 0 ? `${top} ⋉ ${bracketed(normal)}` : `${bracketed(normal)} · ${top}`;
  return finiteGroup({ name, title, order, times }, m > 1 ? [size, ...generators] : generators);
}
