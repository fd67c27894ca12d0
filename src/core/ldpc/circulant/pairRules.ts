import { type Form, formsOf } from './cycleForms.ts';

export interface ArrayShape {
  readonly rows: number;
  readonly columns: number;
  readonly z: number;
  /** No cycle of this length or less. */
  readonly k: number;
}

/** Forbids x beside y when divisor·x − weight·y is among the sums. */
interface Rule {
  readonly divisor: number;
  readonly weight: number;
  readonly sums: Uint8Array;
}

/** What listing the forms costs, for each row, edge and column of a walk, in look-ups. */
const WORK_PER_LISTING = 1000;

/**
 * Which two further columns may stand together beside those chosen. Many forms give the two the same
 * weights, so each pair of weights has one table of what the chosen columns can add up to.
 */
export class PairRules {
  readonly chosen: number[] = [];
  work = 0;
  private readonly rules: Rule[] = [];
  /** By the number of chosen columns in the walk. */
  private readonly forms: { form: Form; sums: Uint8Array }[][] = [];
  /** The entries that were set, in order, and how many there were before each column. */
  private readonly setIn: Uint8Array[] = [];
  private readonly setAt: number[] = [];
  private readonly setBefore: number[] = [];

  constructor(
    private readonly shape: ArrayShape,
    private readonly r: readonly number[],
  ) {
    for (const { sums } of this.formsWith(0)) sums[0] = 1;
  }

  /** Those of the values that may stand beside y. It stops early once fewer than `needed` are left. */
  beside(y: number, values: readonly number[], needed: number): number[] {
    const { z } = this.shape;
    const left = values.slice();
    let size = left.length;
    for (let i = 0; i < this.rules.length && size >= needed; i++) {
      const { divisor, weight, sums } = this.rules[i];
      const offset = (weight * y) % z;
      const before = size;
      size = 0;
      for (let j = 0; j < before; j++) {
        const x = left[j];
        const sum = (divisor === 1 ? x : (divisor * x) % z) - offset;
        left[size] = x;
        size += 1 - sums[sum + ((sum >> 31) & z)];
      }
      this.work += before + 4;
    }
    left.length = size;
    return left;
  }

  push(value: number): void {
    const { chosen, shape } = this;
    this.setBefore.push(this.setAt.length);
    for (let known = 1; 2 * (known + 2) <= shape.k && known <= chosen.length + 1; known++) {
      for (const { form, sums } of this.formsWith(known))
        this.mark(form.weights, sums, known - 1, chosen.length, (form.weights[known] * value) % shape.z);
    }
    chosen.push(value);
  }

  pop(): void {
    const { setIn, setAt } = this;
    this.chosen.pop();
    for (let left = setAt.length - (this.setBefore.pop() ?? 0); left > 0; left--)
      (setIn.pop() as Uint8Array)[setAt.pop() as number] = 0;
  }

  /** Gives the weights from `place` down to 1 to chosen columns before `below`, in every way that keeps their order. */
  private mark(
    weights: readonly number[],
    sums: Uint8Array,
    place: number,
    below: number,
    sum: number,
  ): void {
    this.work += 4;
    if (place > 0) {
      for (let j = place - 1; j < below; j++)
        this.mark(weights, sums, place - 1, j, (sum + weights[place] * this.chosen[j]) % this.shape.z);
    } else if (sums[sum] === 0) {
      sums[sum] = 1;
      this.setIn.push(sums);
      this.setAt.push(sum);
    }
  }

  /** Listed when first needed, as most sieves run out of candidates before they come to the long walks. */
  private formsWith(known: number): { form: Form; sums: Uint8Array }[] {
    if (this.forms[known]) return this.forms[known];
    const { z, k, rows } = this.shape;
    this.work += WORK_PER_LISTING * rows * k * known;
    this.forms[known] = formsOf(this.r, z, known + 2, k).map((form) => {
      const { divisor, weights } = form;
      const rule =
        this.rules.find((other) => other.divisor === divisor && other.weight === weights[0]) ??
        this.rules[this.rules.push({ divisor, weight: weights[0], sums: new Uint8Array(z) }) - 1];
      return { form, sums: rule.sums };
    });
    return this.forms[known];
  }
}
