// NumPy's .npy and .npz, and SciPy's sparse matrices in .npz. Nothing is ever unpickled.
import { GirthError } from '../../../errors.ts';
import { quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import { findEnds } from '../sheet/heading.ts';
import { type Row, sheetOf } from '../sheet/sheet.ts';
import {
  cellOf,
  damagedArray,
  eachCompressed,
  type FoundArray,
  fullArray,
  type Numbers,
  numbersIn,
  sparseArray,
  viewOf,
} from './numbers.ts';
import { unzip } from './zip.ts';

interface Header {
  readonly type: string;
  readonly shape: number[];
  readonly isByColumns: boolean;
  readonly data: Uint8Array;
}

/** PyTorch Geometric's name for the first ends above the second ends. */
const EDGE_INDEX = /^edge_?index$/i;

const VALUES = /^(data|val(ue)?s?|w(eights?)?)$/i;

const latin = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

export const isNpy = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x93 && latin(bytes.subarray(1, 6)) === 'NUMPY';

/** A zip archive whose first member is an array. */
export const isNpz = (bytes: Uint8Array): boolean =>
  bytes.length > 30 &&
  viewOf(bytes).getUint32(0, true) === 0x04034b50 &&
  latin(bytes.subarray(30, 30 + viewOf(bytes).getUint16(26, true))).endsWith('.npy');

function headerOf(bytes: Uint8Array | undefined): Header {
  if (!bytes || bytes.length < 12 || !isNpy(bytes)) throw damagedArray('NumPy file');
  const start = bytes[6] === 1 ? 10 : 12;
  const end = start + (bytes[6] === 1 ? viewOf(bytes).getUint16(8, true) : viewOf(bytes).getUint32(8, true));
  const text = latin(bytes.subarray(start, Math.min(end, 10_000)));
  const shape = /'shape': *\(([\d, L]*)\)/.exec(text)?.[1];
  if (shape === undefined) throw damagedArray('NumPy file');
  return {
    type: /'descr': *'([^']*)'/.exec(text)?.[1] ?? ' records',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    isByColumns: /'fortran_order': *True/.test(text),
    data: bytes.subarray(end),
  };
}

function numbersOf({ type, shape, data }: Header): Numbers {
  const numbers = numbersIn(data, type.slice(1), type[0] !== '>');
  if (!numbers) {
    const message = `This NumPy array holds values of the type ${quote(type.trim())}, which is not read.`;
    throw new GirthError(
      'bad-file',
      message,
      'Save it as integers, with astype(int), or a sparse matrix with scipy.sparse.save_npz.',
    );
  }
  if (numbers.length !== shape.reduce((product, size) => product * size, 1)) throw damagedArray('NumPy file');
  return numbers;
}

/** A stack of matrices is a file of many. */
function* fullArrays(header: Header, name = ''): Iterable<FoundArray> {
  const numbers = numbersOf(header);
  const { shape, isByColumns } = header;
  if ((shape.length !== 2 && shape.length !== 3) || numbers.length === 0)
    throw new GirthError(
      'bad-file',
      `This NumPy array has the shape (${shape.join(', ')}).`,
      'Save a matrix, or an array of edges.',
    );
  const [count, rows, columns] = shape.length === 3 ? shape : [1, ...shape];
  for (let i = 0; i < count; i++)
    yield fullArray(
      numbers,
      [rows, columns],
      isByColumns ? [i, count, count * rows] : [i * rows * columns, columns, 1],
      EDGE_INDEX.test(name) ? 'tensor' : undefined,
    );
}

function sparse(members: Map<string, Uint8Array>): FoundArray {
  const what = 'SciPy file';
  const header = (name: string): Header => headerOf(members.get(`${name}.npy`));
  const numbers = (name: string): Numbers => numbersOf(header(name));
  const [shape, values] = [numbers('shape'), numbers('data')];
  if (shape.length !== 2) throw damagedArray(what);
  const [matrix, add] = sparseArray(shape.at(0), shape.at(1), what);
  const layout = latin(header('format').data.subarray(0, 16)).replaceAll('\0', '');
  const value = (at: number): number => {
    if (at >= values.length) throw damagedArray(what);
    return values.at(at);
  };
  if (layout === 'coo') {
    checkLimit('edges', values.length);
    const [rows, columns] = members.has('row.npy')
      ? [numbers('row'), numbers('col')]
      : [numbers('coords'), numbers('coords')];
    const shift = members.has('row.npy') ? 0 : values.length;
    if (rows.length < values.length || columns.length !== shift + values.length) throw damagedArray(what);
    for (let at = 0; at < values.length; at++) add(rows.at(at), columns.at(shift + at), values.at(at));
  } else if (layout === 'dia') {
    const [offsets, [, width = 0]] = [numbers('offsets'), header('data').shape];
    for (let diagonal = 0; diagonal < offsets.length; diagonal++) {
      for (let column = 0; column < Math.min(width, matrix.columns); column++) {
        const row = column - offsets.at(diagonal);
        if (row >= 0 && row < matrix.rows) add(row, column, value(diagonal * width + column));
      }
    }
  } else if (['csr', 'csc', 'bsr'].includes(layout)) {
    const [, height = 1, width = 1] = header('data').shape;
    eachCompressed(numbers('indptr'), numbers('indices'), what, (major, minor, at) => {
      if (layout === 'csc') return add(minor, major, value(at));
      for (let i = 0; i < height * width; i++)
        add(
          major * height + Math.floor(i / width),
          minor * width + (i % width),
          value(at * height * width + i),
        );
    });
  } else throw damagedArray(what);
  return { matrix };
}

/** Vectors of one length, as columns under their names. */
function table(vectors: readonly (Header & { name: string })[]): FoundArray {
  const columns = vectors.map(numbersOf);
  function* rows(): Iterable<Row> {
    yield { line: 1, cells: vectors.map(({ name }) => name), blanks: 0 };
    for (let at = 0; at < columns[0].length; at++)
      yield { line: at + 2, cells: columns.map((column) => cellOf(column.at(at))), blanks: 0 };
  }
  return { sheet: sheetOf(rows, { kind: 'literal', call: 'DataFrame' }) };
}

export function* readNumpy(bytes: Uint8Array): Iterable<FoundArray> {
  if (!isNpz(bytes)) return yield* fullArrays(headerOf(bytes));
  const members = unzip(bytes);
  if (members.has('format.npy') && members.has('shape.npy')) return yield sparse(members);
  const arrays = Array.from(members, ([name, member]) => ({ name: name.slice(0, -4), ...headerOf(member) }));
  const matrices = arrays.filter(({ shape }) => shape.length > 1);
  const vectors = arrays.filter(({ shape }) => shape.length === 1);
  // Beside the edges, other arrays hold features. Beside a matrix, scalars and vectors are not graphs.
  const indices = matrices.filter(({ name }) => EDGE_INDEX.test(name));
  const ends =
    findEnds(vectors.map(({ name }) => name))?.map((index) => vectors[index]) ??
    (matrices.length > 0 ? [] : vectors);
  if (indices.length === 0 && ends.length === 2 && ends[0].shape[0] === ends[1].shape[0])
    return yield table(
      vectors.filter(
        (vector) =>
          ends.includes(vector) || (vector.shape[0] === ends[0].shape[0] && VALUES.test(vector.name)),
      ),
    );
  for (const array of [indices, matrices].find(({ length }) => length > 0) ?? arrays)
    yield* fullArrays(array, array.name);
}
