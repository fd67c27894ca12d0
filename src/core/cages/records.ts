// What is known of the smallest regular graphs. Results are held against it; no search reads it.
import { regularLeastVertices } from '../bounds/girth.ts';

export const RECORDS_SOURCE = 'the House of Graphs';
export const RECORDS_DATE = 'November 2026';

export interface CageRecord {
  readonly d: number;
  readonly girth: number;
  readonly vertices: number;
  /** No smaller graph exists. */
  readonly proved: boolean;
  /** It has been dropped, as the tables now take a first value for a cell only up to 10,000 vertices. */
  readonly former: boolean;
}

const FIRST_GIRTH = 5;

/** By degree, from girth 5 on. A star marks a proved minimum, a dagger a former record, and a dash a cell with no listed record. */
const TABLE: Readonly<Record<number, string>> = {
  3: '10* 14* 24* 30* 58* 70* 112* 126* 272 372 620 702 2048 2560 4324 5376',
  4: '19* 26* 67* 80* 270 320 713 728*',
  5: '30* 42* 152 170* 1116 1296 2656 2730*',
  6: '40* 62* 294 312* 3422 6250 7783 7812*',
  7: '50* 90* 588 630 9324 - 31300† 32928',
  8: '80 114* 768 800* - - 39215† 39216*',
};

export const RECORDS: readonly CageRecord[] = Object.entries(TABLE).flatMap(([d, row]) =>
  row
    .split(' ')
    .map((cell, column) => ({
      d: Number(d),
      girth: FIRST_GIRTH + column,
      vertices: Number.parseInt(cell, 10),
      proved: cell.endsWith('*'),
      former: cell.endsWith('†'),
    }))
    .filter(({ vertices }) => vertices > 0),
);

/** The source lists more cells than these. */
export const isInTable = (d: number, girth: number): boolean =>
  TABLE[d]?.split(' ')[girth - FIRST_GIRTH] !== undefined;

export const recordFor = (d: number, girth: number): CageRecord | undefined =>
  RECORDS.find((record) => record.d === d && record.girth === girth);

/** No d-regular graph of girth at least `girth` has fewer vertices: the Moore bound, or a proved minimum. */
export function provedLeastVertices(d: number, girth: number): bigint {
  // A cage grows with its girth, so the minimum for a lower girth holds too.
  const proved = RECORDS.findLast((record) => record.d === d && record.girth <= girth && record.proved);
  const moore = regularLeastVertices(d, girth);
  return proved && proved.vertices > moore ? BigInt(proved.vertices) : moore;
}
