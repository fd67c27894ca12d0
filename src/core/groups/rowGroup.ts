import { type FiniteGroup, type Group, powersOf } from './group.ts';
import { Metacyclic } from './metacyclic.ts';
import { groupOf } from './names.ts';

interface CosetRows {
  readonly rows: number;
  readonly length: number;
  /** Entry row·length + place is the element there. The identity is first. */
  readonly elementAt: Int32Array;
  /** The inverse of `elementAt`. */
  readonly cellOf: Int32Array;
}

/** The powers of the first element of the highest order. */
function largestCyclicSubgroup(group: FiniteGroup): number[] {
  const isPower = new Uint8Array(group.order);
  let largest = [0];
  for (let g = 1; g < group.order; g++) {
    const powers = isPower[g] ? [] : powersOf(group, g);
    for (const power of powers) isPower[power] = 1;
    if (powers.length > largest.length) largest = powers;
  }
  return largest;
}

function cosetRows(group: FiniteGroup): CosetRows {
  const { order } = group;
  const cycle = largestCyclicSubgroup(group);
  const elementAt = new Int32Array(order);
  const cellOf = new Int32Array(order).fill(-1);
  for (let g = 0, cell = 0; g < order; g++) {
    if (cellOf[g] >= 0) continue;
    for (const power of cycle) {
      elementAt[cell] = group.times(power, g);
      cellOf[elementAt[cell]] = cell++;
    }
  }
  return { rows: order / cycle.length, length: cycle.length, elementAt, cellOf };
}

/** The most products kept for one group, and for all groups together: 16 and 48 MB. */
const MAX_PRODUCTS = 1 << 22;
const MAX_KEPT = 3 * MAX_PRODUCTS;

/** Entry h·|heads| + i is heads[i]·h. If h = h′·s for a generator s, that is one look-up from the entry of h′. */
function productTable({ order, generators, times }: FiniteGroup, heads: Int32Array): Int32Array {
  const rows = heads.length;
  const products = new Int32Array(order * rows);
  const steps = generators.map((s) => new Int32Array(order).map((_, g) => times(g, s)));
  const reached = [0];
  products.set(heads);
  for (const from of reached) {
    for (const step of steps) {
      const h = step[from];
      if (products[h * rows] === h) continue;
      reached.push(h);
      for (let i = 0; i < rows; i++) products[h * rows + i] = step[products[from * rows + i]];
    }
  }
  return products;
}

/** A group in rows, the right cosets of a cyclic subgroup. A voltage sends each row to a row, and rotates it. */
export class RowGroup {
  readonly order: number;
  readonly inverse: Int32Array;
  readonly involutions: readonly number[];
  readonly rows: number;
  readonly length: number;
  /** An element's row·length + place. */
  readonly cellOf: Int32Array;
  /** See `column`. */
  readonly products: Int32Array;
  /** Present for Z_m ⋉ Z_l, whose products have a formula. */
  readonly metacyclic?: Metacyclic;
  private readonly elementAt: Int32Array;
  private readonly tabled: boolean;

  constructor(readonly source: FiniteGroup) {
    ({ order: this.order, inverse: this.inverse, involutions: this.involutions } = source);
    if (source instanceof Metacyclic) {
      this.metacyclic = source;
      [this.rows, this.length] = [source.m, source.l];
      this.cellOf = source.inverse.map((_, g) => g - (g % source.l) + source.untwisted(g));
      this.elementAt = source.twist.map((c, cell) => cell - (cell % source.l) + c);
    } else {
      ({
        rows: this.rows,
        length: this.length,
        cellOf: this.cellOf,
        elementAt: this.elementAt,
      } = cosetRows(source));
    }
    const heads = new Int32Array(this.rows).map((_, row) => this.elementAt[row * this.length]);
    this.tabled = !this.metacyclic && this.rows * this.order <= MAX_PRODUCTS;
    this.products = this.tabled ? productTable(source, heads) : heads;
  }

  /** Where in `products` the first element of each row stands, times h. It holds until the next call. */
  column(h: number): number {
    const { products, rows, length, order } = this;
    if (this.tabled) return h * rows;
    if (this.metacyclic) {
      for (let row = 0, g = h; row < rows; row++, g += g + length < order ? length : length - order)
        products[row] = g;
    } else {
      for (let row = 0; row < rows; row++) products[row] = this.source.times(this.elementAt[row * length], h);
    }
    return 0;
  }

  times(g: number, h: number): number {
    if (!this.tabled) return this.source.times(g, h);
    const { cellOf, length } = this;
    const row = (cellOf[g] / length) | 0;
    const place = cellOf[g] - row * length;
    const cell = cellOf[this.products[h * this.rows + row]];
    return this.elementAt[cell + place - ((cell % length) + place < length ? 0 : length)];
  }
}

/** The groups used lately, the latest last. A search comes back to the same few again and again. */
const kept = new Map<string, RowGroup>();
let keptSize = 0;
/** Its products, the other tables, and those of the groups that it is built from. */
const sizeOf = ({ products, order }: RowGroup): number => products.length + 16 * order + 1000;

/** Giving a `FiniteGroup` spares building it from its name. */
export function rowGroup(given: Group | FiniteGroup): RowGroup {
  const { name } = given;
  let group = kept.get(name);
  if (!group) {
    group = new RowGroup('times' in given ? given : groupOf(given));
    keptSize += sizeOf(group);
  }
  kept.delete(name);
  for (const [oldName, old] of keptSize > MAX_KEPT ? kept : []) {
    kept.delete(oldName);
    keptSize -= sizeOf(old);
    if (keptSize <= MAX_KEPT) break;
  }
  kept.set(name, group);
  return group;
}
