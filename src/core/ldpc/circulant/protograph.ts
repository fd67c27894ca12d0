import type { Profile, Side } from '../profile.ts';
import type { ArrayShape } from './pairRules.ts';

/** By row and column, the number of edges between a kind of check and a kind of variable. */
export type Protograph = readonly (readonly number[])[];

export interface BaseEdge {
  readonly row: number;
  readonly column: number;
}

/** A small Tanner graph, which may repeat an edge. */
export interface BaseGraph {
  readonly rows: number;
  readonly columns: number;
  readonly edges: readonly BaseEdge[];
}

export const fullArray = (rows: number, columns: number): Protograph =>
  Array.from({ length: rows }, () => new Array<number>(columns).fill(1));

export function baseGraphOf(counts: Protograph): BaseGraph {
  const edges = counts.flatMap((line, row) =>
    line.flatMap((count, column) => Array.from({ length: count }, () => ({ row, column }))),
  );
  return { rows: counts.length, columns: counts[0].length, edges };
}

export const transposed = (counts: Protograph): Protograph =>
  counts[0].map((_, column) => counts.map((line) => line[column]));

function sideOf(lines: Protograph, copies: number): Side {
  const degrees = lines.map((line) => line.reduce((a, b) => a + b));
  return [...new Set(degrees)]
    .sort((a, b) => a - b)
    .map((degree) => ({ degree, count: copies * degrees.filter((own) => own === degree).length }));
}

/** The degrees of a lift with this many copies of every node. */
export function liftedProfile(counts: Protograph, copies: number): Profile {
  const edges = copies * counts.flat().reduce((a, b) => a + b);
  return { variables: sideOf(transposed(counts), copies), checks: sideOf(counts, copies), edges };
}

/**
 * Shifts commute, so three paths between two nodes give a cycle that runs along each twice, whatever the
 * shifts. This is the shortest such cycle, if there is one of length 12 or less, with its cause.
 */
export function unavoidableCycle(counts: Protograph): { length: number; cause: string } | undefined {
  if (counts.some((line) => line.some((count) => count > 2))) return { length: 6, cause: 'an entry above 2' };
  const lines = [counts, transposed(counts)];
  if (lines.flat().some((line) => line.filter((count) => count === 2).length > 1))
    return { length: 8, cause: 'two entries of 2 in one row or column' };
  const overlaps = lines.flatMap((side) =>
    side.flatMap((line, i) =>
      side.slice(0, i).map((other) => line.map((count, j) => count * other[j]).filter((ways) => ways > 0)),
    ),
  );
  if (overlaps.some((shared) => shared.length > 1 && shared.includes(2)))
    return { length: 10, cause: 'an entry of 2 in a full 2 × 2 part' };
  if (overlaps.some((shared) => shared.length > 2))
    return { length: 12, cause: 'a full 2 × 3 or 3 × 2 part' };
  return undefined;
}

export type Unsized = Omit<ArrayShape, 'z'>;

/**
 * No smaller circulants give a full array this girth. With no 4-cycle the shifts of two rows differ in
 * every column; with no 6-cycle a node's neighbours at distance 3 in one block are distinct; and with no
 * 8-cycle so are the sums, either way round, of all the 2 × 2 parts of up to three rows.
 */
export function sizeBound({ rows, columns, k }: Unsized): number {
  const [few, many] = [Math.min(rows, columns), Math.max(rows, columns)];
  if (k < 4) return 2;
  if (k < 8) return Math.max(many, k < 6 ? 0 : (few - 1) * (many - 1) + 1);
  return (few > 2 ? 3 : 1) * many * (many - 1) + 1;
}
