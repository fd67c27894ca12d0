import { gcd } from '../arithmetic/integers.ts';
import { type Graph, neighbours } from './graph.ts';

/** H as blocks of size z. Row i of a block with shift s has a one in column (i + s) mod z. */
export interface CirculantBlocks {
  readonly z: number;
  /** By block row and block column: the shifts of that block, none for a zero block. */
  readonly shifts: number[][][];
}

const MAX_BLOCKS = 1_000_000;

/** Whether moving every row and column on by one within its block leaves H as it is. */
function isQuasiCyclic(graph: Graph, variables: number, z: number): boolean {
  const next = (node: number): number => (node % z === z - 1 ? node + 1 - z : node + 1);
  for (let check = variables; check < graph.vertices; check++) {
    const moved = neighbours(graph, check).map(next).sort();
    const row = neighbours(graph, next(check));
    if (row.length !== moved.length || row.some((column, i) => column !== moved[i])) return false;
  }
  return true;
}

/** The largest circulants, of size 2 or more, that a Tanner graph's matrix is made of as it is numbered. */
export function findCirculants(graph: Graph): CirculantBlocks | undefined {
  const { variables, vertices } = graph;
  if (!variables || variables === vertices) return undefined;
  const checks = vertices - variables;
  const largest = gcd(variables, checks);
  for (let z = largest; z > 1 && (variables / z) * (checks / z) <= MAX_BLOCKS; z--) {
    if (largest % z !== 0 || !isQuasiCyclic(graph, variables, z)) continue;
    const shifts = Array.from({ length: checks / z }, (_, row) => {
      const blocks = Array.from({ length: variables / z }, (): number[] => []);
      for (const column of neighbours(graph, variables + row * z))
        blocks[Math.floor(column / z)].push(column % z);
      return blocks;
    });
    return { z, shifts };
  }
  return undefined;
}

/** A block of H that is a shifted identity: its row i has a one in column (i + shift) mod z. */
export type Circulant = readonly [row: number, column: number, shift: number];

export const inRowOrder = (blocks: Circulant[]): Circulant[] =>
  blocks.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);

/** The edges, circulant by circulant, each with its variable first. */
export function circulantEnds(blocks: readonly Circulant[], z: number, variables: number): Int32Array {
  const ends = new Int32Array(2 * z * blocks.length);
  let size = 0;
  for (const [row, column, shift] of blocks) {
    for (let i = 0; i < z; i++) {
      ends[size++] = column * z + ((i + shift) % z);
      ends[size++] = variables + row * z + i;
    }
  }
  return ends;
}
