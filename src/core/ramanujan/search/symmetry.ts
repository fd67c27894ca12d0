// Conjugation by a rotation of the cube permutes the generators, so it keeps every distance from the
// identity. In a basis where it is diag(τ, 1) it sends (x, y, D) to (τx, τy, τ²D), and leaves D alone
// where y = ∞. So it carries whole blocks to one another, and one block of each orbit tells all.
import type { SmallField } from '../../arithmetic/field.ts';
import { sqrtMod } from '../../arithmetic/modular.ts';
import { norm, type Quaternion } from '../../arithmetic/quaternion.ts';
import type { RamanujanSpec } from '../../graph/subject.ts';
import { quaternionToMatrix } from '../generators.ts';
import { type Matrix, smallMatrix } from '../matrix.ts';

function rotationOf(p: number, order: number): Quaternion {
  if (p === 2) return [0n, 0n, 1n, 0n];
  if (order === 2) return [0n, 1n, 1n, 0n];
  return order === 3 ? [1n, 1n, 1n, 1n] : [1n, 1n, 0n, 0n];
}

/** A matrix whose rows are the rotation's eigenvectors. */
function eigenbasis({ p, q }: RamanujanSpec, order: number): number[] {
  const rotation = rotationOf(p, order);
  const [a, b, c, d] = quaternionToMatrix(q)(rotation);
  const real = rotation[0];
  const root = sqrtMod(real * real - norm(rotation), q);
  return [real + root, real + q - root]
    .flatMap((value) => (c || (value - a) % q ? [c, value + q - a] : [value + q - d, b]))
    .map((entry) => Number(entry % q));
}

function times(m: readonly number[], n: readonly number[], q: number): number[] {
  return [
    (m[0] * n[0] + m[1] * n[2]) % q,
    (m[0] * n[1] + m[1] * n[3]) % q,
    (m[2] * n[0] + m[3] * n[2]) % q,
    (m[2] * n[1] + m[3] * n[3]) % q,
  ];
}

/** Takes a matrix to the basis that makes the rotation diagonal. The graph is the same, renumbered. */
export function rebasing(spec: RamanujanSpec, order: number): (matrix: Matrix) => number[] {
  if (order === 1) return smallMatrix;
  const q = Number(spec.q);
  const basis = eigenbasis(spec, order);
  const back = [basis[3], q - basis[1], q - basis[2], basis[0]];
  return (matrix) => times(times(basis, smallMatrix(matrix), q), back, q);
}

/** The points, sorted into orbits under x → τx. */
export interface Orbits {
  readonly order: number;
  /** The point that stands for each orbit, and whose block is kept. The last two are 0 and ∞. */
  readonly representatives: Uint16Array;
  /** For each point, its orbit and the k for which it is τᵏ times the representative. */
  readonly orbit: Uint16Array;
  readonly turn: Uint8Array;
  /** For each k in turn, τᵏ times each point. */
  readonly turned: Uint16Array;
  /** log τ: what a turn adds to u in any block but ∞. */
  readonly shift: number;
}

export function orbitsOf({ q, log, power }: SmallField, order: number): Orbits {
  const shift = (q - 1) / order;
  const representatives = new Uint16Array(shift + 2);
  const orbit = new Uint16Array(q + 1);
  const turn = new Uint8Array(q + 1);
  const turned = new Uint16Array(order * (q + 1));
  representatives.set(power.subarray(0, shift));
  representatives[shift + 1] = q;
  orbit[0] = shift;
  orbit[q] = shift + 1;
  for (let x = 1; x < q; x++) {
    orbit[x] = log[x] % shift;
    turn[x] = log[x] / shift;
    for (let k = 0; k < order; k++) turned[k * (q + 1) + x] = power[(log[x] + k * shift) % (q - 1)];
  }
  for (let k = 0; k < order; k++) turned[k * (q + 1) + q] = q;
  return { order, representatives, orbit, turn, turned, shift };
}
