// What NumPy's and MATLAB's files have in common: packed numbers, in a full or a compressed matrix.
import { GirthError } from '../../../errors.ts';
import { checkLimit } from '../../limits.ts';
import type { Row, Sheet } from '../sheet/sheet.ts';
import { sheetOf } from '../sheet/sheet.ts';
import { SparseMatrix } from '../sparseMatrix.ts';

export interface Numbers {
  readonly length: number;
  at(index: number): number;
}

/** A full array has its rows, which may be edges or lists too. A sparse one is a matrix. */
export type FoundArray = { sheet: Sheet } | { matrix: SparseMatrix };

export const damagedArray = (what: string): GirthError =>
  new GirthError('bad-file', `This ${what} is cut off or damaged.`, 'Save it again.');

type Getter = (view: DataView, at: number, isLittle: boolean) => number;

const GETTERS: Record<string, Getter | undefined> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `type` is a kind and a size in bytes, as NumPy writes it: `i8`. Nothing for one that is no real number. */
export function numbersIn(bytes: Uint8Array, type: string, isLittle: boolean): Numbers | undefined {
  const get = Object.hasOwn(GETTERS, type) ? GETTERS[type] : undefined;
  const [view, size] = [viewOf(bytes), Number(type[1])];
  return get && { length: Math.floor(bytes.length / size), at: (index) => get(view, index * size, isLittle) };
}

export const cellOf = (value: number): number | string =>
  Number.isSafeInteger(value) && value >= 0 ? Math.abs(value) : String(value);

/** Entry (r, c) is number `start + r·rowStep + c·columnStep`. */
export function fullArray(
  numbers: Numbers,
  [rows, columns]: number[],
  [start, rowStep, columnStep]: number[],
  call = 'ndarray',
): FoundArray {
  checkLimit('vertices', columns);
  function* eachRow(): Iterable<Row> {
    for (let row = 0; row < rows && columns > 0; row++) {
      const cells = Array.from({ length: columns }, (_, column) =>
        cellOf(numbers.at(start + row * rowStep + column * columnStep)),
      );
      yield { line: row + 1, cells, blanks: 0 };
    }
  }
  return { sheet: sheetOf(eachRow, { kind: 'literal', call }) };
}

/** An empty matrix of this size, and the way to fill it that checks each place. */
export function sparseArray(
  rows: number,
  columns: number,
  what: string,
): [SparseMatrix, SparseMatrix['add']] {
  checkLimit('vertices', Math.max(rows, columns));
  if (!Number.isInteger(rows) || !Number.isInteger(columns) || rows < 0 || columns < 0)
    throw damagedArray(what);
  const matrix = new SparseMatrix(rows, columns);
  const add = (row: number, column: number, value?: number): void => {
    if (!(row >= 0 && row < rows && column >= 0 && column < columns)) throw damagedArray(what);
    matrix.add(row, column, value);
  };
  return [matrix, add];
}

/** Calls `visit` with the row (or column), the index and the place of each entry of a compressed matrix. */
export function eachCompressed(
  starts: Numbers,
  indices: Numbers,
  what: string,
  visit: (major: number, minor: number, at: number) => void,
): void {
  for (let major = 0; major + 1 < starts.length; major++) {
    const [start, end] = [starts.at(major), starts.at(major + 1)];
    if (!(start >= 0 && start <= end && end <= indices.length)) throw damagedArray(what);
    checkLimit('edges', end);
    for (let at = start; at < end; at++) visit(major, indices.at(at), at);
  }
}
