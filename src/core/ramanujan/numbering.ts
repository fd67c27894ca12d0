// The Stanford GraphBase's vertex numbers and labels, for q of any size.
import { floorSqrt } from '../arithmetic/integers.ts';
import { inverseMod, mod, sqrtMod } from '../arithmetic/modular.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { vertexCount } from './family.ts';
import { listGenerators } from './generators.ts';
import { determinant, type Matrix, multiply } from './matrix.ts';

/** A Ramanujan graph of any type and size, as a function from a vertex to its neighbours. */
interface RamanujanWalk {
  readonly vertices: bigint;
  readonly generatorNames: readonly string[];
  /** Entry i is the step by generator i, so loops and repeats stay, whatever `reduce` says. */
  neighbours(vertex: bigint): bigint[];
  label(vertex: bigint): string;
}

/** Throws a GirthError when p is past `MAX_LISTED_P`. */
export function ramanujanWalk(spec: RamanujanSpec): RamanujanWalk {
  const generators = listGenerators(spec);
  const { label, stepBy } = numberingOf(spec);
  const steps = generators.map(({ matrix }) => stepBy(matrix));
  return {
    vertices: vertexCount(spec),
    generatorNames: generators.map(({ name }) => name),
    neighbours: (vertex) => steps.map((step) => step(vertex)),
    label,
  };
}

export interface Numbering {
  label(vertex: bigint): string;
  /** The step that a generator makes, from any vertex. */
  stepBy(generator: Matrix): (vertex: bigint) => bigint;
}

/** Type 1: the points 0 … q − 1, and ∞ as q. */
function points(q: bigint): Numbering {
  return {
    label: (z) => (z === q ? 'INF' : String(z)),
    stepBy:
      ([a, b, c, d]) =>
      (z) => {
        const [top, bottom] = z === q ? [a, c] : [a * z + b, (c * z + d) % q];
        return bottom === 0n ? q : (top * inverseMod(bottom, q)) % q;
      },
  };
}

/** Type 2: pairs of points a < b, in lexicographic order. */
function pairs(q: bigint): Numbering {
  const point = points(q);
  const numberOf = (a: bigint, b: bigint): bigint => (a * (2n * q - 1n - a)) / 2n + b - 1n;
  const pairOf = (vertex: bigint): bigint[] => {
    // Counted from the last pair back, the rows have 1, 2, 3, … pairs.
    const fromLast = numberOf(q - 1n, q) - vertex;
    const a = q - 1n - (floorSqrt(8n * fromLast + 1n) - 1n) / 2n;
    return [a, vertex - numberOf(a, 0n)];
  };
  return {
    label: (vertex) => `{${pairOf(vertex).map(point.label)}}`,
    stepBy(generator) {
      const step = point.stepBy(generator);
      return (vertex) => {
        const [a, b] = pairOf(vertex).map(step);
        return a < b ? numberOf(a, b) : numberOf(b, a);
      };
    },
  };
}

/** F: how many values a, the determinant or its root, can take. */
const determinantCount = (q: bigint, type: 3 | 4): bigint => (type === 3 ? (q - 1n) / 2n : q - 1n);

/** The matrix numbered (c·q + b)·F + a − 1. Its second row is (1, c), or (0, 1) when c = q. */
export function matrixOf(vertex: bigint, q: bigint, type: 3 | 4): Matrix {
  const count = determinantCount(q, type);
  const a = (vertex % count) + 1n;
  const b = (vertex / count) % q;
  const c = vertex / count / q;
  const det = type === 3 ? (a * a) % q : a;
  return c === q ? [det, b, 0n, 1n] : [b, mod(b * c - det, q), 1n, c];
}

/** Types 3 and 4: matrices up to scale. */
function matrices(q: bigint, type: 3 | 4): Numbering {
  const count = determinantCount(q, type);
  const roots = new Map<bigint, bigint>();
  const rootOf = (det: bigint): bigint => {
    const root = roots.get(det) ?? sqrtMod(det, q);
    roots.set(det, root);
    return root;
  };
  return {
    label(vertex) {
      const [a, b, c, d] = matrixOf(vertex, q, type);
      return `(${a},${b};${c},${d})`;
    },
    stepBy(generator) {
      // The determinant is multiplicative, and so is its root up to sign: no step takes a root.
      const det = determinant(generator, q);
      const factor = type === 3 ? rootOf(det) : det;
      return (vertex) => {
        const [w, x, y, z] = multiply(matrixOf(vertex, q, type), generator, q);
        const scale = inverseMod(y || z, q);
        const c = y ? (z * scale) % q : q;
        const b = ((y ? w : x) * scale) % q;
        const a = (((vertex % count) + 1n) * factor * (type === 3 ? scale : scale * scale)) % q;
        return (c * q + b) * count + (a > count ? q - a : a) - 1n;
      };
    },
  };
}

/** The vertex of type 3 or 4 that is an invertible matrix of the group. */
export const vertexOf = (matrix: Matrix, q: bigint, type: 3 | 4): bigint =>
  matrices(q, type).stepBy(matrix)(q * q * determinantCount(q, type));

export function numberingOf({ q, type }: Pick<RamanujanSpec, 'q' | 'type'>): Numbering {
  if (type === 1) return points(q);
  return type === 2 ? pairs(q) : matrices(q, type);
}
