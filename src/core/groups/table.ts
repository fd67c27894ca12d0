import type { FiniteGroup } from './group.ts';

/** A table of this order takes 32 MB. */
export const MAX_TABLED_ORDER = 4096;

/**
 * The multiplication table of one group at a time, for hot loops. A column is filled when first asked for,
 * with two look-ups an entry: if g = s·g′ for a generator s, then g·h = s·(g′·h).
 */
export class GroupTable {
  /** Entry `column(h) + g` is g·h. */
  readonly products: Uint16Array;
  /** Entries filled so far. */
  work = 0;
  private group?: FiniteGroup;
  private filled = new Uint8Array(0);
  /** Entry i·order + g is generator i times g. */
  private left = new Int32Array(0);
  /** Triples of g, g′ and the start of s in `left`, with each g′ listed before it is used. */
  private steps = new Int32Array(0);

  constructor(mostOrder = MAX_TABLED_ORDER) {
    this.products = new Uint16Array(mostOrder * mostOrder);
  }

  use(group: FiniteGroup): void {
    if (group === this.group) return;
    const { order, generators, times } = group;
    this.group = group;
    this.filled = new Uint8Array(order);
    this.left = new Int32Array(generators.length * order);
    this.steps = new Int32Array(3 * (order - 1));
    const reached = [0];
    const isReached = new Uint8Array(order).fill(1, 0, 1);
    for (const g of reached) {
      for (let i = 0; i < generators.length; i++) {
        const product = times(generators[i], g);
        this.left[i * order + g] = product;
        if (isReached[product]) continue;
        isReached[product] = 1;
        const at = 3 * (reached.push(product) - 2);
        this.steps[at] = product;
        this.steps[at + 1] = g;
        this.steps[at + 2] = i * order;
      }
    }
    this.work += 10 * this.left.length;
  }

  column(h: number): number {
    const { products, filled, left, steps } = this;
    const start = h * filled.length;
    if (filled[h]) return start;
    filled[h] = 1;
    products[start] = h;
    for (let at = 0; at < steps.length; at += 3) {
      products[start + steps[at]] = left[steps[at + 2] + products[start + steps[at + 1]]];
    }
    this.work += filled.length >> 1;
    return start;
  }
}
