// The second stage. Once the y of each voltage (x, y) is fixed, a walk whose y sum to 0 closes just if Σ cⱼxⱼ ≡ 0 mod l.
// The x must avoid all those hyperplanes. Conjugation lets the first x be 0 and scaling lets the next be 1, so the
// variables here are the x after the first. kernels/hyperplanes.ts is the same search in SIMD.
import { gcd } from '../../arithmetic/integers.ts';
import { kernel } from '../../wasm/hyperplanes.generated.ts';
import { instantiate, MemoryPlan } from '../../wasm/instantiate.ts';

/** A vector has eight 16-bit lanes, and the first x needs none. */
export const MAX_VOLTAGES = 9;
export const MAX_L = 4096;
export const MAX_M = 1024;
export const MAX_GIRTH = 32;
/** With more walks that can close, no x avoid them all. */
export const MAX_CLOSING = 1 << 17;

/** Z_l ⋊ Z_m, in which (x, y)(x′, y′) = (x + r^y·x′, y + y′). `powers` are 1, r, r², … */
export interface Semidirect {
  readonly l: number;
  readonly m: number;
  readonly powers: readonly number[];
}

/** The walks that can close, as runs of words in which each word ends with 0. */
export interface Closing {
  readonly runs: readonly Uint8Array[];
  readonly walks: number;
}

interface Engine {
  /** Turns the words into distinct equations. False if one has no terms, so that it closes whatever the x. */
  build(words: number, end: number, walks: number, l: number, variables: number): number | boolean;
  /** Searches depth first, from values that the seed picks, until it has a point or has done the work allowed. */
  solve(seed: number, allowed: number): number | boolean;
  /** By the last call. */
  workDone(): number;
  /** How often the search came to the last variable. */
  leavesMet(): number;
  /** −ln of the chance that a point avoids the last variable's equations. Parallel ones never overlap, so count for more. */
  lastHazard(): number;
}

const plan = new MemoryPlan();
const COLUMN_BYTES = 2 * MAX_CLOSING + 256;
/** In the order of the kernel's `place`. */
const AT = {
  /** For each dart: a mask of its variable's lane, the offset of its term in `powers`, and that of its y. */
  darts: plan.take(32 * (2 * MAX_VOLTAGES + 1)),
  /** r^t for every t that a walk can reach, and then −r^t. */
  powers: plan.take(4 * MAX_M * MAX_GIRTH),
  /** For each c: a unit u with u·c ≡ −gcd(c, l), u·2¹⁵/l, and that gcd. */
  scales: plan.take(8 * MAX_L),
  rows: plan.take(16 * MAX_CLOSING),
  buckets: plan.take(MAX_CLOSING),
  index: plan.take(24 * MAX_CLOSING),
  starts: plan.take(160),
  columns: plan.take(8 * COLUMN_BYTES),
  sums: plan.take(8 * COLUMN_BYTES),
  marks: plan.take(8 * (MAX_L + 32)),
  point: plan.take(16),
};
const WORDS_AT = plan.take(MAX_GIRTH * MAX_CLOSING);

function plainEngine(buffer: ArrayBuffer): Engine {
  const [bytes, shorts, ints] = [new Uint8Array(buffer), new Uint16Array(buffer), new Int32Array(buffer)];
  const point = shorts.subarray(AT.point / 2);
  let [l, work, leaves, hazard] = [0, 0, 0, 0];
  /** The equations, by their last variable. */
  let filed: number[][][] = [];

  function descend(j: number, seed: number, allowed: number): boolean {
    if (j === filed.length) return true;
    if (j === filed.length - 1) leaves++;
    const taken = new Uint8Array(l);
    for (const row of filed[j]) {
      let sum = 0;
      for (let i = 0; i < j; i++) sum += row[i] * point[i];
      const divisor = l - row[j];
      if (sum % divisor === 0) for (let x = (sum % l) / divisor; x < l; x += l / divisor) taken[x] = 1;
    }
    work += l + 10 * filed[j].length;
    for (let step = 0; step < l && work < allowed; step++) {
      point[j] = ((seed >>> 8) + step) % l;
      if (!taken[point[j]] && descend(j + 1, Math.imul(seed, 1664525) + 1013904223, allowed)) return true;
    }
    return false;
  }

  return {
    build(word, end, _walks, modulus, variables) {
      [l, work, hazard] = [modulus, 0, 0];
      filed = Array.from({ length: variables }, () => []);
      const met = new Set<string>();
      const open = new Map<string, number>();
      for (let at = word; at < end; at++) {
        const terms = new Array<number>(variables).fill(0);
        for (let power = AT.powers; bytes[at] > 0; at++) {
          const dart = (AT.darts + 32 * bytes[at]) / 4;
          const j = ((bytes[at] - 1) >> 1) - 1;
          if (j >= 0) terms[j] = (terms[j] + shorts[(power + ints[dart + 4]) / 2]) % l;
          power += ints[dart + 5];
        }
        work += 100;
        const last = terms.findLastIndex((c) => c > 0);
        if (last < 0) return false;
        const row = terms.map((c) => (c * shorts[AT.scales / 2 + 4 * terms[last]]) % l);
        if (met.size === met.add(row.join()).size) continue;
        filed[last].push(row);
        if (last < variables - 1) continue;
        const direction = row.slice(1).join();
        const left = open.get(direction) ?? l;
        open.set(direction, left - 1);
        if (row[last] < l - 1) hazard += row.reduce(gcd, l) / l;
        else hazard += left > 1 ? 1 / (left - 0.5) : 100;
      }
      return true;
    },
    solve(seed, allowed) {
      [work, leaves, point[0]] = [0, 0, 1];
      return descend(1, seed, allowed);
    },
    workDone: () => work,
    leavesMet: () => leaves,
    lastHazard: () => hazard,
  };
}

export interface Attempt {
  /** The x of every voltage. */
  readonly x?: number[];
  /** How many solutions were to be expected among the x that were tried. */
  readonly expected: number;
  /** No x were left untried. */
  readonly complete: boolean;
}

/** How long a byte of a word takes to become part of an equation, beside one equation in the search. */
const BUILD_WORK = 12;

/** Walks that share a path seldom close together, so each counts for this much more. Fitted at degrees 5 to 7. */
const DEPENDENCE = 0.2;

export class HyperplaneSearch {
  /** In equations evaluated, or their like. */
  work = 0;
  private readonly engine: Engine;
  private readonly bytes: Uint8Array;
  private readonly shorts: Uint16Array;
  private readonly ints: Int32Array;
  private group: Semidirect = { l: 0, m: 0, powers: [] };
  private end = WORDS_AT;
  private closing: Closing = { runs: [], walks: 0 };
  private voltages = 0;

  constructor() {
    const simd = instantiate<Engine & { place(...addresses: number[]): void }>(kernel, plan.bytes);
    const buffer = simd?.buffer ?? new ArrayBuffer(4 * Math.ceil(plan.bytes / 4));
    simd?.exports.place(...Object.values(AT));
    this.engine = simd?.exports ?? plainEngine(buffer);
    this.bytes = new Uint8Array(buffer);
    this.shorts = new Uint16Array(buffer);
    this.ints = new Int32Array(buffer);
    for (let dart = 3; dart <= 2 * MAX_VOLTAGES; dart++)
      this.shorts[AT.darts / 2 + 16 * dart + ((dart - 3) >> 1)] = 0xffff;
  }

  setGroup(group: Semidirect, girth: number): void {
    if (group === this.group) return;
    const { l, m, powers } = group;
    const { shorts } = this;
    for (let t = 0; t < girth * m; t++) {
      shorts[AT.powers / 2 + t] = powers[t % powers.length];
      shorts[AT.powers / 2 + MAX_M * MAX_GIRTH + t] = l - powers[t % powers.length];
    }
    for (let c = 1; c < l; c++) shorts.set(scaleFor(c, l), AT.scales / 2 + 4 * c);
    this.work += 100 * l + 10 * girth * m;
    this.group = group;
  }

  setWalks(closing: Closing): void {
    if (closing === this.closing) return;
    const { runs, walks } = closing;
    this.closing = closing;
    this.end = WORDS_AT;
    for (const run of runs) {
      this.bytes.set(run, this.end);
      this.end += run.length;
    }
    this.work += 150 * runs.length + walks;
  }

  /** False if some walk closes whatever the x are. */
  setY(y: readonly number[]): boolean {
    const { ints, engine } = this;
    const { l, m } = this.group;
    // Forwards adds r^t to cⱼ and then yⱼ to t. Backwards takes yⱼ from t and then r^t from cⱼ.
    for (let j = 0, at = AT.darts / 4 + 12; j < y.length; j++, at += 16) {
      ints[at + 1] = 2 * y[j];
      ints[at + 8] = 2 * (MAX_M * MAX_GIRTH + m - y[j]);
      ints[at + 9] = 2 * (m - y[j]);
    }
    this.voltages = y.length;
    const isOpen = engine.build(WORDS_AT, this.end, this.closing.walks, l, y.length - 1);
    this.work += 500 + BUILD_WORK * engine.workDone();
    return Boolean(isOpen);
  }

  solve(seed: number, allowed: number): Attempt {
    const { engine } = this;
    const { l } = this.group;
    const { walks } = this.closing;
    const isSolved = engine.solve(seed, allowed);
    this.work += engine.workDone();
    // With one free x all hyperplanes are parallel, and give the answer itself and not its chance.
    const hazard = this.voltages > 3 ? engine.lastHazard() : walks / l;
    const chance = Math.exp(-hazard - (DEPENDENCE * walks) / l);
    return {
      x: isSolved ? [0, ...this.shorts.subarray(AT.point / 2, AT.point / 2 + this.voltages - 1)] : undefined,
      expected: engine.leavesMet() * l * chance,
      complete: engine.workDone() < allowed,
    };
  }
}

/** The entry of `scales` for c, by the extended Euclidean algorithm. */
function scaleFor(c: number, l: number): number[] {
  let divisor = l;
  let unit = 0;
  for (let rest = c, next = -1; rest > 0; ) {
    const quotient = Math.floor(divisor / rest);
    const [remainder, factor] = [divisor - quotient * rest, unit - quotient * next];
    divisor = rest;
    unit = next;
    rest = remainder;
    next = factor;
  }
  unit = (unit + l) % l;
  while (divisor > 1 && gcd(unit, l) > 1) unit = (unit + l / divisor) % l;
  return [unit, Math.round((unit * 2 ** 15) / l), divisor];
}
