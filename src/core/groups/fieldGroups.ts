// Groups of maps over GF(s).
import { type Field, finiteField } from '../arithmetic/galoisField.ts';
import { gcd } from '../arithmetic/integers.ts';
import { subscript } from '../text.ts';
import { type Action, type FiniteGroup, finiteGroup, type Group } from './group.ts';
import { writePermutation } from './notation.ts';

/** The maps x ↦ x·ωᵃ + c, for an ω of order m, which divides s − 1. One goes by a·s + c. */
export function affineGroup(s: number, m: number): FiniteGroup {
  const { plus, times: scale, exp } = finiteField(s);
  const order = m * s;
  const twist = new Int32Array(order).map((_, g) => scale(g % s, exp((Math.floor(g / s) * (s - 1)) / m)));
  const times = (g: number, h: number): number => {
    const c = g % s;
    const d = h % s;
    return ((g - c + h - d) % order) + plus(twist[h - d + c], d);
  };
  const title = m === s - 1 ? `AGL(1, ${s})` : `Z${subscript(m)} ⋉ GF(${s})`;
  const action = (): Action => (g) => Array.from({ length: s }, (_, x) => times(x, g) % s);
  return finiteGroup({ name: `AGL${s}.${m}`, title, order, times, action }, [s % order, ...Array(s).keys()]);
}

export const LINEAR_KINDS = ['SL', 'PSL', 'PGL'] as const;
export type LinearKind = (typeof LINEAR_KINDS)[number];

export const linearOrder = (kind: LinearKind, s: number): number =>
  (s * (s * s - 1)) / (kind === 'PSL' && s % 2 === 1 ? 2 : 1);

/**
 * Where a matrix takes the points of the projective line: the rows (1, x), and then (0, 1). With `sheets`, which
 * divides s − 1, multiples of a row count as one point only if their logarithms agree modulo that.
 */
export function lineImages(field: Field, [a, b, c, d]: readonly number[], sheets = 1): number[] {
  const { size: s, plus, times, inverse, log } = field;
  return Array.from({ length: (s + 1) * sheets }, (_, point) => {
    const x = Math.floor(point / sheets);
    const [first, second] = x < s ? [plus(a, times(x, c)), plus(b, times(x, d))] : [c, d];
    return (first ? times(second, inverse(first)) : s) * sheets + ((point + log(first || second)) % sheets);
  });
}

/** 2 × 2 matrices. After the identity, they are numbered as they first come up in the order of (a, b, c, d). */
export function linearGroup(kind: LinearKind, s: number): FiniteGroup {
  const field = finiteField(s);
  const { plus, minus, times: by, inverse } = field;
  const order = linearOrder(kind, s);

  // Three entries tell a matrix of determinant 1, or one that is scaled to begin with 1.
  function keyOf(a: number, b: number, c: number, d: number): number {
    if (kind !== 'PGL') return (a * s + b) * s + (a === 0 ? d : c);
    const scale = inverse(a || b);
    return ((a === 0 ? s : by(b, scale)) * s + by(c, scale)) * s + by(d, scale);
  }
  const numbers = new Int32Array((s + 1) * s * s).fill(-1);
  // The limit on a group's order keeps s below 256.
  const entries = new Uint8Array(4 * order);
  let count = 0;
  function meet(a: number, b: number, c: number, d: number): void {
    const determinant = minus(by(a, d), by(b, c));
    if ((kind === 'PGL' ? determinant === 0 : determinant !== 1) || numbers[keyOf(a, b, c, d)] >= 0) return;
    numbers[keyOf(a, b, c, d)] = count;
    if (kind === 'PSL') numbers[keyOf(minus(0, a), minus(0, b), minus(0, c), minus(0, d))] = count;
    entries.set([a, b, c, d], 4 * count++);
  }
  meet(1, 0, 0, 1);
  for (let a = 0; count < order; a++) {
    for (let b = 0; b < s; b++) {
      for (let c = 0; c < s; c++) {
        // Just one d makes the determinant 1.
        if (kind !== 'PGL' && a > 0) meet(a, b, c, by(plus(1, by(b, c)), inverse(a)));
        else for (let d = 0; d < s; d++) meet(a, b, c, d);
      }
    }
  }

  const entry = (row: number, column: number): number =>
    plus(by(entries[row], entries[column]), by(entries[row + 1], entries[column + 2]));
  const times = (g: number, h: number): number =>
    numbers[
      keyOf(
        entry(4 * g, 4 * h),
        entry(4 * g, 4 * h + 1),
        entry(4 * g + 2, 4 * h),
        entry(4 * g + 2, 4 * h + 1),
      )
    ];
  const of = (g: number): number[] => [...entries.subarray(4 * g, 4 * g + 4)];
  const adjugate = (at: number): number =>
    numbers[keyOf(entries[at + 3], minus(0, entries[at + 1]), minus(0, entries[at + 2]), entries[at])];
  // To tell −1 from 1 takes as many sheets as the power of 2 in s − 1.
  const sheets = kind === 'SL' ? (s - 1) & (1 - s) : 1;
  return finiteGroup({
    name: `${kind}${s}`,
    title: `${kind}(2, ${s})`,
    order,
    times,
    inverse: new Int32Array(order).map((_, g) => adjugate(4 * g)),
    action: () => (g) => lineImages(field, of(g), sheets),
    ...(sheets === 1 && field.characteristic === s && { matrices: { prime: s, of } }),
  });
}

/** PSL(3, s), named by how its generators permute the points of the projective plane. */
export function planeGroup(s: number): Group {
  const { plus, times, inverse, primitive, characteristic } = finiteField(s);
  const rows = Array.from({ length: s ** 3 }, (_, i) => [
    i % s,
    Math.floor(i / s) % s,
    Math.floor(i / s / s),
  ]);
  const points = rows.filter((row) => row.find(Boolean) === 1);
  const numbers = new Map(points.map((point, number) => [point.join(), number]));
  const numberOf = (row: number[]): number =>
    numbers.get(row.map((x) => times(x, inverse(row.find(Boolean) ?? 1))).join()) ?? 0;
  const shears = (characteristic === s ? [1] : [1, primitive]).map((by) =>
    points.map(([x, y, z]) => numberOf([x, plus(y, times(by, x)), z])),
  );
  const generators = [points.map(([x, y, z]) => numberOf([y, z, x])), ...shears];
  return {
    name: `permutations ${generators.map(writePermutation).join(' ')}`,
    order: (s ** 3 * (s ** 3 - 1) * (s * s - 1)) / gcd(3, s - 1),
  };
}
