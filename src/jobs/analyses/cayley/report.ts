import type { RamanujanSpec, RamanujanType } from '../../../core/graph/subject.ts';
import type { RamanujanMethod } from '../../../core/ramanujan/limits.ts';
import type { Count } from '../../../core/text.ts';
import type { GraphReport } from '../report.ts';

/** [a b; c d] as [[a, b], [c, d]], with entries mod q, or in Morgenstern's graphs the numbers of elements of GF(q). */
export type MatrixEntry = [[Count, Count], [Count, Count]];

/** a₀ + a₁i + a₂j + a₃k as [a₀, a₁, a₂, a₃]. */
export type QuaternionEntry = Count[];

export interface GeneratorEntry {
  name: string;
  /** The name of its inverse: its own for a self-inverse generator. */
  inverse: string;
  /** Absent for p = 2 and in Morgenstern's graphs. */
  quaternion?: QuaternionEntry;
  matrix: MatrixEntry;
}

/** An element of GF(q) is a polynomial in X, and goes by the number whose digits in base `characteristic` are its coefficients. */
export interface MorgensternEntry {
  characteristic: number;
  /** The coefficients of the polynomial that X is a root of, from the constant up. */
  modulus: number[];
  /** The elements that the generators are made from. */
  x: number;
  epsilon: number;
  i: number;
}

export interface RamanujanReport extends GraphReport {
  p: number;
  q: Count;
  type: RamanujanType;
  reduce: boolean;
  /** How the girth was found. */
  method: RamanujanMethod;
  /** Present when q is a power of p. */
  morgenstern?: MorgensternEntry;
  /** p + 1, or what `reduce` leaves of it in types 3 and 4. In types 1 and 2, `reduce` takes more from some vertices than others. */
  degree: number;
  /** All p + 1 up to degree 256. Beyond that, those of `word` and `pathWord`, and their inverses. */
  generators: GeneratorEntry[];
  /** The generator that leads from each vertex of `cycle` to the next. */
  word?: string[];
  /** Types 3 and 4: the product of the first 1, 2, … generators of `word`. The last is scalar. */
  wordProducts?: MatrixEntry[];
  /** By arithmetic: the product of `word` up to sign, of norm p^girth and real mod q. */
  quaternion?: QuaternionEntry;
  /** Type 4 with odd p: the girth by Biggs and Boshier's formula. */
  biggsBoshier?: number;
  /** False when `levels` holds only the first layers: those searched so far, or those that the girth proves. */
  levelsComplete?: boolean;
  /** q is above 2^64, where it is tested for primality and not proved prime. `warnings` says so too. */
  probablePrime?: true;
}

/** Which of Morgenstern's graphs a report is about, if it is one. Their subject is a stored graph, which does not say. */
export function morgensternOf(report: Partial<GraphReport>): RamanujanSpec | undefined {
  const { p, q, type, reduce, morgenstern } = report as RamanujanReport;
  return morgenstern && { p, q: BigInt(q), type, reduce };
}
