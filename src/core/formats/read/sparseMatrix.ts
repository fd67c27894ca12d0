// A matrix, however it was written, as a graph or as a code.
import { type Fix, GirthError } from '../../errors.ts';
import { type Graph, type GraphExtras, graphFromEnds } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { parityRank } from '../../ldpc/rank.ts';
import { countOf, formatCount } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import {
  IGNORED_DIRECTION,
  IGNORED_WEIGHTS,
  labelsFromOne,
  question,
  type Reading,
  type ReadOptions,
} from './reading.ts';

/** Whether the pairs u → v are the pairs v → u, each as often. */
export function isSymmetric(size: number, arcs: Int32Array): boolean {
  let balance = 0;
  for (let i = 0; i < arcs.length; i += 2) balance += Math.sign(arcs[i] - arcs[i + 1]);
  if (balance !== 0) return false;
  const [up, down] = [1, -1].map((side) => graphFromEnds(size, arcsOn(side, arcs, false)));
  return isSameGraph(up, down);
}

export const isSameGraph = (a: Graph, b: Graph): boolean =>
  a.vertices === b.vertices &&
  a.edges === b.edges &&
  a.offsets.every((offset, v) => offset === b.offsets[v]) &&
  a.targets.every((target, arc) => target === b.targets[arc]);

/** The arcs that go up (1) or down (−1). */
function arcsOn(side: number, arcs: Int32Array, withLoops: boolean): Int32Array {
  const kept = new EdgeBuffer();
  for (let i = 0; i < arcs.length; i += 2) {
    const direction = Math.sign(arcs[i + 1] - arcs[i]);
    if (direction === side || (direction === 0 && withLoops)) kept.add(arcs[i], arcs[i + 1]);
  }
  return kept.ends;
}

/** One edge for each pair of opposite arcs. */
export const oneOfEachPair = (arcs: Int32Array): Int32Array => arcsOn(1, arcs, true);

export class SparseMatrix {
  /** Row and column of each entry that is not 0. */
  readonly entries = new EdgeBuffer();
  hasWeights = false;
  hasDiagonal = false;
  private readonly hasSide = [false, false];
  /** Opposite entries of equal value cancel in this sum. */
  private imbalance = 0;
  private symmetric?: boolean;

  constructor(
    public rows = 0,
    public columns = 0,
  ) {}

  add(row: number, column: number, value = 1): void {
    if (value === 0) return;
    this.entries.add(row, column);
    if (row === column) this.hasDiagonal = true;
    else this.hasSide[row < column ? 0 : 1] = true;
    if (value === 1) return;
    this.hasWeights = true;
    const mark = Math.imul((Math.atan(value) * 2 ** 30) | 1, Math.imul(row + 1, column + 1) | 1);
    this.imbalance = (this.imbalance + Math.sign(row - column) * mark) | 0;
  }

  transposed(): SparseMatrix {
    const turned = new SparseMatrix(this.columns, this.rows);
    const { ends } = this.entries;
    for (let i = 0; i < ends.length; i += 2) turned.add(ends[i + 1], ends[i]);
    turned.hasWeights = this.hasWeights;
    return turned;
  }

  get isSquare(): boolean {
    return this.rows === this.columns;
  }

  /** In where its entries are. */
  get isSymmetric(): boolean {
    this.symmetric ??= this.isSquare && isSymmetric(this.rows, this.entries.ends);
    return this.symmetric;
  }

  get isExactlySymmetric(): boolean {
    return this.imbalance === 0 && this.isSymmetric;
  }

  get isStrictTriangle(): boolean {
    return this.isSquare && !this.hasDiagonal && this.hasSide[0] !== this.hasSide[1];
  }

  get size(): string {
    return `${formatCount(this.rows)} × ${formatCount(this.columns)}`;
  }
}

/** Each column is a variable node, and each row a check. */
export function asCode(matrix: SparseMatrix): Reading {
  const { rows, columns, entries, hasWeights, size } = matrix;
  checkLimit('vertices', rows + columns);
  const ends = entries.ends.map((index, i) => (i % 2 === 0 ? columns + index : index));
  return {
    graph: graphFromEnds(rows + columns, ends, {
      variables: columns,
      ...(hasWeights && { nonBinary: true }),
    }),
    warnings: [],
    how: `a ${size} parity-check matrix${hasWeights ? ' over a larger field' : ''}`,
  };
}

/**
 * Whether a matrix that was read by its columns, or by its rows, is listed the other way round. With more checks than
 * bits it is, if its rank leaves it no codeword. If it has one, both ways round are codes.
 */
export function isTransposed(
  matrix: SparseMatrix,
  by: 'columns' | 'rows',
  first: ReadOptions['first'],
): boolean {
  const { rows, columns, hasWeights } = matrix;
  if (first || rows <= columns) return (first ?? by) !== by;
  if (!hasWeights && parityRank(simplify(asCode(matrix.transposed()).graph).graph, rows) === columns)
    return true;
  const answer = (side: string, [bits, checks]: number[]): Fix => ({
    label: `The ${side} come first: ${countOf(bits, 'bit')} and ${countOf(checks, 'check')}`,
    parameters: { first: side },
  });
  throw question('As it is listed, this code has more checks than bits.', [
    answer(by, [columns, rows]),
    answer(by === 'rows' ? 'columns' : 'rows', [rows, columns]),
  ]);
}

export function asGraph(
  matrix: SparseMatrix,
  extras: GraphExtras = {},
  isPaired = matrix.isSymmetric,
): Reading {
  const { rows, entries, hasWeights, size, isStrictTriangle } = matrix;
  checkLimit('vertices', rows);
  return {
    graph: graphFromEnds(rows, isPaired ? oneOfEachPair(entries.ends) : entries.ends, extras),
    warnings: [
      ...(isPaired || isStrictTriangle ? [] : [IGNORED_DIRECTION]),
      ...(hasWeights ? [IGNORED_WEIGHTS] : []),
    ],
    how: `${isStrictTriangle ? 'one triangle of ' : ''}a ${size} adjacency matrix`,
  };
}

/** A square matrix is a graph if it has weights, or if it has no diagonal and is symmetric or one triangle. Any other asks. */
export function readMatrix(matrix: SparseMatrix, { as }: ReadOptions, extras?: GraphExtras): Reading {
  if (matrix.rows === 0 || matrix.columns === 0)
    throw new GirthError('bad-file', 'The matrix is empty.', 'Open one with a row and a column.');
  if (!matrix.isSquare || as === 'code') return asCode(matrix);
  const { hasWeights, hasDiagonal, isSymmetric, isStrictTriangle, size } = matrix;
  if (as || hasWeights || isStrictTriangle || (isSymmetric && !hasDiagonal)) return asGraph(matrix, extras);
  const kind = isSymmetric ? 'a graph with loops' : 'a directed graph';
  throw question(`This ${size} matrix ${isSymmetric ? 'has ones on its diagonal' : 'is not symmetric'}.`, [
    { label: 'It is the parity-check matrix of a code', parameters: { as: 'code' } },
    { label: `It is the adjacency matrix of ${kind}`, parameters: { as: 'graph' } },
  ]);
}

/** In Matrix Market and its kin a square matrix is a graph, unless `as` says not. One that is not general stores a triangle. */
export function storedMatrix(
  matrix: SparseMatrix,
  isGeneral: boolean,
  { as }: ReadOptions,
  base = 1,
): Reading {
  if (!matrix.isSquare || as === 'code') {
    const stored = matrix.entries.ends.slice(0, isGeneral ? 0 : undefined);
    for (let i = 0; i < stored.length; i += 2)
      if (stored[i] !== stored[i + 1]) matrix.add(stored[i + 1], stored[i]);
    return asCode(matrix);
  }
  const extras = base ? { labels: labelsFromOne(matrix.rows) } : {};
  const { graph, warnings } = asGraph(matrix, extras, isGeneral && matrix.isExactlySymmetric);
  const how = `a ${matrix.size} adjacency matrix`;
  return { graph, warnings: warnings.filter((warning) => isGeneral || warning !== IGNORED_DIRECTION), how };
}
