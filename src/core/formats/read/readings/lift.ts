// From the blocks of a quasi-cyclic code to its Tanner graph.
import { GirthError, setTo } from '../../../errors.ts';
import { graphFromEnds } from '../../../graph/graph.ts';
import { formatCount } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { bitsOf } from '../puncture.ts';
import type { Reading, ReadOptions } from '../reading.ts';

/** Row i of a block has a one in column (i + shift) mod z. Several may share a place. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly shift: number;
}

interface BaseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly blocks: readonly Block[];
  /** The lifting size that the file states. */
  readonly z?: number;
  /** The columns whose bits are not sent, if the file says which. */
  readonly punctured?: readonly number[];
}

/** IEEE 802.16e gives its shifts for this size. */
const WIMAX_Z = 96;
/** 5G's lifting sizes are these times a power of two. Each has its own set of shifts (3GPP TS 38.212, 5.3.2). */
export const NR_FACTORS = [1, 3, 5, 7, 9, 11, 13, 15];
/** The columns of the first row's blocks, in base graphs 1 and 2. */
const NR_GRAPHS = [
  { rows: 46, columns: 68, top: '0,1,2,3,5,6,9,10,11,12,13,15,16,18,19,20,21,22,23' },
  { rows: 42, columns: 52, top: '0,1,2,3,6,9,10,11' },
];

export const nrSetOf = (z: number): number => NR_FACTORS.indexOf(z / (z & -z));

/** The least of 5G's lifting sizes from z on. */
export const nrSizeFrom = (z: number): number =>
  Math.min(...NR_FACTORS.map((factor) => factor * 2 ** Math.max(0, Math.ceil(Math.log2(z / factor)))));

/** One of 5G's base graphs: whole, or its first rows, as higher rates use it. */
export const isNrBaseGraph = (rows: number, columns: number, top: readonly number[]): boolean =>
  NR_GRAPHS.some(
    (nr) => columns - rows === nr.columns - nr.rows && (rows === nr.rows || String(top) === nr.top),
  );

/** Offers the last number in the file's name that could be z, and the size that fits the shifts. */
export function askForZ(
  what: string,
  fitting: number,
  couldBe: (z: number) => boolean,
  name = '',
): GirthError {
  const named = (name.match(/\d{1,6}(?=[^/\\]*$)/g) ?? []).map(Number).filter(couldBe);
  return new GirthError(
    'bad-file',
    `This looks like ${what}, so its lifting size Z is not known.`,
    `Give it as z. Its shifts fit ${formatCount(fitting)}.`,
    [...new Set([...named.slice(-1), fitting])].map((z) => setTo('z', z)),
  );
}

function shiftWarnings(z: number, stated: number | undefined, largest: number, shifts?: string): string[] {
  const scaled = `⌊s·${z}/${stated ?? WIMAX_Z}⌋`;
  if (shifts === 'scale' && !stated)
    return [`The file states no Z, so each shift s was scaled as in WiMAX, to ${scaled}.`];
  if (shifts || ((stated ?? z) === z && largest < z)) return [];
  const instead = (stated ?? z) === z ? '' : `, in place of the header's ${stated}`;
  return [
    `The shifts were taken modulo ${z}${instead}. WiMAX scales them instead, to ${scaled}, but for its rate 2/3 A code: for that rule, set shifts = scale.`,
  ];
}

export function lift(base: BaseMatrix, { z: given, shifts, name }: ReadOptions): Reading {
  const { rows, columns, blocks, z: stated } = base;
  const largest = blocks.reduce((most, { shift }) => Math.max(most, shift), 0);
  const is5g = isNrBaseGraph(
    rows,
    columns,
    blocks.filter(({ row }) => row === 0).map(({ column }) => column),
  );
  const z = given ?? stated;
  if (z === undefined) {
    const couldBe = (size: number): boolean => (is5g ? size > 7 && nrSetOf(size) >= 0 : size > largest);
    const what = `a ${is5g ? '5G' : 'quasi-cyclic'} base matrix with no header`;
    throw askForZ(what, is5g ? nrSizeFrom(largest + 1) : largest + 1, couldBe, name);
  }
  const variables = columns * z;
  checkLimit('vertices', variables + rows * z);
  checkLimit('edges', blocks.length * z);

  const isScaled = shifts === 'scale';
  const ends = new Int32Array(2 * blocks.length * z);
  let size = 0;
  for (const { row, column, shift } of blocks) {
    const fitted = (isScaled ? Math.floor((shift * z) / (stated ?? WIMAX_Z)) : shift) % z;
    for (let i = 0; i < z; i++) {
      ends[size++] = column * z + ((fitted + i) % z);
      ends[size++] = variables + row * z + i;
    }
  }
  // 5G reduces its shifts modulo z, and never sends its first two columns.
  const punctured = bitsOf(base.punctured ?? (is5g ? [0, 1] : []), z);
  return {
    graph: graphFromEnds(variables + rows * z, ends, {
      variables,
      ...(punctured.length > 0 && { punctured }),
    }),
    blockSize: z,
    warnings: is5g && !isScaled ? [] : shiftWarnings(z, stated, largest, shifts),
    how: `a ${rows} × ${columns} base matrix${is5g ? ' of 5G' : ''}, lifted by z = ${formatCount(z)}${isScaled ? ' with scaled shifts' : ''}`,
  };
}
