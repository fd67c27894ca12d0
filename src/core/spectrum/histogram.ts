import type { OnProgress } from '../progress.ts';
import * as dense from './dense.ts';
import { estimateShareBelow } from './density.ts';
import { kestenMcKayNear, kestenMcKayShare } from './kestenMcKay.ts';
import { tidy } from './lambda.ts';
import { type Eigenproblem, type Eigenvalue, trivialEigenvalues } from './problem.ts';
import { ramanujanBound } from './verdict.ts';

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly middle: number;
  /** Non-trivial eigenvalues in the bin. */
  readonly count: number;
  /** How many the Kesten–McKay law puts there; only for regular graphs of degree 2 or more. */
  readonly expected?: number;
}

export interface EigenvalueHistogram {
  readonly bins: Bin[];
  /** The Kesten–McKay density in eigenvalues per bin, at each bin's middle and at points between. */
  readonly curve?: [x: number, count: number][];
  /** The eigenvalues that the bins leave out. */
  readonly trivial: number[];
  /** All eigenvalues in ascending order. Absent when the counts are estimates. */
  readonly eigenvalues?: Eigenvalue[];
}

const MIN_BINS = 15;
const MAX_BINS = 45;
const CURVE_POINTS_PER_BIN = 4;

/** An odd number, so that 0 is the middle of a bin. */
function binCount(vertices: number): number {
  return Math.max(MIN_BINS, Math.min(MAX_BINS, 2 * Math.floor(Math.sqrt(vertices) / 2) + 1));
}

function exactCounts(eigenvalues: Eigenvalue[], trivial: number[], reach: number, bins: number): number[] {
  const counts = new Array<number>(bins).fill(0);
  const middle = (bins - 1) / 2;
  eigenvalues.forEach(({ value, multiplicity }, rank) => {
    // Counting outward from the middle keeps a symmetric spectrum's histogram symmetric.
    const offset = Math.min(middle, Math.round((Math.abs(value) * bins) / (2 * reach)));
    const leftOut = Number(rank === eigenvalues.length - 1) + Number(rank === 0 && trivial.length === 2);
    counts[middle + Math.sign(value) * offset] += multiplicity - leftOut;
  });
  return counts;
}

function lawCurve(degree: number, bins: Bin[], total: number): [number, number][] {
  const width = bins[0].to - bins[0].from;
  const step = width / CURVE_POINTS_PER_BIN;
  const offsets = Array.from(
    { length: CURVE_POINTS_PER_BIN },
    (_, i) => (i - CURVE_POINTS_PER_BIN / 2) * step,
  );
  const places = [
    ...bins.flatMap(({ middle }) => offsets.map((offset) => middle + offset)),
    bins[bins.length - 1].to,
  ];
  return places.map((x) => [x, total * width * kestenMcKayNear(degree, x, step / 2)]);
}

/** The histogram of the non-trivial eigenvalues, over a range that holds ±λ and ±2√(d−1). */
export function eigenvalueHistogram(
  problem: Eigenproblem,
  lambda: number | null,
  onProgress?: OnProgress,
): EigenvalueHistogram {
  const { shape, blocks } = problem;
  const trivial = trivialEigenvalues(problem).map(tidy);
  const total = Math.max(0, shape.vertices - trivial.length);
  const bound = ramanujanBound(shape);
  const reach = Math.max(lambda ?? 0, bound ?? 0) || 1;
  const size = binCount(shape.vertices);
  const edges = Array.from({ length: size + 1 }, (_, i) => (reach * (2 * i - size)) / size);
  const countsBy = (shareBelow: (x: number) => number): number[] => {
    const shares = edges.map((edge, i) => (i === 0 ? 0 : i === size ? 1 : shareBelow(edge)));
    return shares.slice(1).map((share, i) => Math.max(0, total * (share - shares[i])));
  };

  const eigenvalues = problem
    .allEigenvalues?.(dense, (fraction) => onProgress?.({ stage: 'Counting eigenvalues', fraction }))
    .map((one) => ({ ...one, value: tidy(one.value) }));
  const counts =
    eigenvalues || total === 0
      ? exactCounts(eigenvalues ?? [], trivial, reach, size)
      : countsBy(estimateShareBelow(blocks, lambda ?? 0, onProgress));
  const expected = bound ? countsBy((x) => kestenMcKayShare(shape.maxDegree, x)) : undefined;
  const bins = counts.map((count, i) => ({
    from: edges[i],
    to: edges[i + 1],
    middle: (edges[i] + edges[i + 1]) / 2,
    count,
    expected: expected?.[i],
  }));
  return { bins, curve: bound ? lawCurve(shape.maxDegree, bins, total) : undefined, trivial, eigenvalues };
}
