// Z_m ⋉ Z_l, where (a, c)(a′, c′) = (a + a′, c·r^a′ + c′) and r^m ≡ 1 mod l. With m = 1 it is cyclic.
import { gcd } from '../arithmetic/integers.ts';
import { subscript } from '../text.ts';
import type { FiniteGroup, Group } from './group.ts';

export const cyclic = (order: number): Group => ({ name: `C${order}`, order });

export const TRIVIAL = cyclic(1);

export const metacyclic = (m: number, l: number, r: number): Group =>
  m === 1 || l === 1 ? cyclic(m * l) : { name: `C${l}:${m}.${r}`, order: m * l };

/** The m, l and r in a name that `metacyclic` gives. */
export function metacyclicParts(name: string): { m: number; l: number; r: number } | undefined {
  const [, l, m = 1, r = 1] = /^C(\d+)(?::(\d+)\.(\d+))?$/.exec(name) ?? [];
  return l ? { m: Number(m), l: Number(l), r: Number(r) } : undefined;
}

/** Whether m, l and r define a group. */
export function isMetacyclic(m: number, l: number, r: number): boolean {
  if (m < 1 || l < 1 || r < 1 || r > l) return false;
  let power = 1;
  for (let rest = m, square = r; rest > 0; rest >>= 1, square = (square * square) % l) {
    if (rest % 2 === 1) power = (power * square) % l;
  }
  return power === 1 % l;
}

/** The element (a, c) goes by the number a·l + c, so 0 is the identity. */
export class Metacyclic implements FiniteGroup {
  readonly name: string;
  readonly title: string;
  readonly generators: readonly number[];
  readonly m: number;
  readonly l: number;
  readonly r: number;
  readonly order: number;
  /** Entry a·l + c is c·r^a mod l. */
  readonly twist: Int32Array;
  readonly inverse: Int32Array;
  readonly involutions: number[] = [];

  constructor({ name }: Group) {
    const parts = metacyclicParts(name);
    if (!parts) throw new Error(`${name} is not the name of a metacyclic group.`);
    const { m, l, r } = parts;
    this.name = name;
    this.title = m > 1 ? `Z${subscript(m)} ⋉ Z${subscript(l)}` : `Z${subscript(l)}`;
    this.generators = [l, 1].filter((g) => g < m * l);
    this.m = m;
    this.l = l;
    this.r = r;
    this.order = m * l;
    this.twist = new Int32Array(this.order);
    for (let g = 0; g < this.order; g++) this.twist[g] = g < l ? g : (this.twist[g - l] * r) % l;
    this.inverse = new Int32Array(this.order);
    for (let g = 1; g < this.order; g++) {
      const a = (m - Math.floor(g / l)) % m;
      this.inverse[g] = a * l + ((l - this.twist[a * l + (g % l)]) % l);
      if (this.inverse[g] === g) this.involutions.push(g);
    }
  }

  /** c·r^−a for the element (a, c). Multiplying on the right shifts it by an amount that depends on a alone. */
  untwisted(g: number): number {
    const c = g % this.l;
    return this.twist[((this.order - g + c) % this.order) + c];
  }

  readonly times = (g: number, h: number): number => {
    const { l, order } = this;
    const gc = g % l;
    const hc = h % l;
    return ((g - gc + h - hc) % order) + ((this.twist[h - hc + gc] + hc) % l);
  };
}

/** One r for each cyclic group of units mod l whose order divides m, other than {1}, with its powers 1, r, r², … */
export function twistPowers(m: number, l: number): number[][] {
  const found = [];
  const seen = new Uint8Array(l);
  for (let r = 2; r < l; r++) {
    if (seen[r] || !isMetacyclic(m, l, r)) continue;
    const powers = [1];
    for (let power = r; power !== 1; power = (power * r) % l) powers.push(power);
    for (const [k, power] of powers.entries()) if (gcd(k, powers.length) === 1) seen[power] = 1;
    found.push(powers);
  }
  return found;
}
