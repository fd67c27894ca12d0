// MATLAB's MAT-files up to version 7: each real matrix, full or sparse, also inside structs and cells.
import { GirthError } from '../../../errors.ts';
import { checkLimit } from '../../limits.ts';
import { unpack } from '../../unpack.ts';
import {
  damagedArray,
  eachCompressed,
  type FoundArray,
  fullArray,
  type Numbers,
  numbersIn,
  sparseArray,
  viewOf,
} from './numbers.ts';

const WHAT = 'MAT-file';
const HEADER_BYTES = 128;
const TYPES = ['', 'i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'f4', '', 'f8', '', '', 'i8', 'u8'];
const VERSION_4_TYPES = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const [MATRIX, COMPRESSED] = [14, 15];
const [LAST_CONTAINER_CLASS, SPARSE_CLASS, LAST_NUMERIC_CLASS] = [3, 5, 15];
const [COMPLEX_FLAG, LOGICAL_FLAG] = [0x800, 0x200];

interface Element {
  readonly type: number;
  readonly data: Uint8Array;
}

const hasBanner = (bytes: Uint8Array): boolean =>
  /^MATLAB \d\.\d MAT-file/.test(String.fromCharCode(...bytes.subarray(0, 20)));

/** Version 4 has no banner. Each variable starts with five numbers, the first of which has the digits of its type. */
function version4Header(bytes: Uint8Array) {
  if (bytes.length < 22) return undefined;
  const isLittle = bytes[3] === 0;
  const [type, rows, columns, imaginary, name] = [0, 4, 8, 12, 16].map((at) =>
    viewOf(bytes).getUint32(at, isLittle),
  );
  const [, precision, kind] =
    /^0([0-5])([012])$/.exec(String(type - (isLittle ? 0 : 1000)).padStart(3, '0')) ?? [];
  if (!precision || imaginary > 1 || name < 2 || name > 64 || bytes[19 + name] !== 0) return undefined;
  return {
    isLittle,
    rows,
    columns,
    imaginary,
    start: 20 + name,
    type: VERSION_4_TYPES[Number(precision)],
    kind,
  };
}

export const isMatlab = (bytes: Uint8Array): boolean =>
  hasBanner(bytes) || version4Header(bytes) !== undefined;

/** Of kind 0 a matrix is full and of kind 1 text. A sparse one lists row, column and value, and last its size. */
function* readVersion4(bytes: Uint8Array): Iterable<FoundArray> {
  for (let rest = bytes; rest.length > 0; ) {
    const header = version4Header(rest);
    if (!header) throw damagedArray(WHAT);
    const { isLittle, rows, columns, imaginary, start, type, kind } = header;
    const end = start + rows * columns * Number(type[1]) * (1 + imaginary);
    const numbers = numbersIn(rest.subarray(start, end), type, isLittle);
    if (!numbers || end > rest.length) throw damagedArray(WHAT);
    rest = rest.subarray(end);
    if (kind === '0' && !imaginary && rows > 1 && columns > 1)
      yield fullArray(numbers, [rows, columns], [0, 1, rows]);
    if (kind !== '2' || columns !== 3 || rows === 0) continue;
    const [matrix, add] = sparseArray(numbers.at(rows - 1), numbers.at(2 * rows - 1), WHAT);
    for (let at = 0; at < rows - 1; at++)
      add(numbers.at(at) - 1, numbers.at(rows + at) - 1, numbers.at(2 * rows + at));
    yield { matrix };
  }
}

/** Each has a tag of its type and size. One of up to four bytes packs both into half a tag. */
function* elementsOf(bytes: Uint8Array, isLittle: boolean): Iterable<Element> {
  const view = viewOf(bytes);
  for (let at = 0; at + 8 <= bytes.length; ) {
    const word = view.getUint32(at, isLittle);
    const [type, isSmall] = [word & 0xffff, word > 0xffff];
    const [start, size] = isSmall ? [at + 4, word >>> 16] : [at + 8, view.getUint32(at + 4, isLittle)];
    if (start + size > bytes.length) throw damagedArray(WHAT);
    yield { type, data: bytes.subarray(start, start + size) };
    at = isSmall ? at + 8 : start + (type === COMPRESSED ? size : 8 * Math.ceil(size / 8));
  }
}

function matrixIn({ data }: Element, isLittle: boolean): FoundArray | undefined {
  const [flags, shape, , ...parts] = (function* () {
    let count = 0;
    for (const element of elementsOf(data, isLittle)) if (count++ < 6) yield element;
  })();
  const numbers = (element: Element | undefined, type = TYPES[element?.type ?? 0]): Numbers => {
    const found = element && numbersIn(element.data, type ?? '', isLittle);
    if (!found) throw damagedArray(WHAT);
    return found;
  };
  const bits = numbers(flags).length > 0 ? numbers(flags).at(0) : 0;
  const kind = bits & 0xff;
  if (kind < SPARSE_CLASS || kind > LAST_NUMERIC_CLASS || bits & COMPLEX_FLAG || numbers(shape).length !== 2)
    return undefined;
  const [rows, columns] = [0, 1].map(numbers(shape).at);
  if (rows < 2 || columns < 2) return undefined;
  if (kind !== SPARSE_CLASS) {
    if (numbers(parts[0]).length !== rows * columns) throw damagedArray(WHAT);
    return fullArray(numbers(parts[0]), [rows, columns], [0, 1, rows]);
  }
  const [matrix, add] = sparseArray(rows, columns, WHAT);
  // The values of a logical matrix are all 1, whatever type their tag claims.
  const values = bits & LOGICAL_FLAG ? undefined : numbers(parts[2]);
  eachCompressed(numbers(parts[1]), numbers(parts[0]), WHAT, (column, row, at) => {
    if (values && at >= values.length) throw damagedArray(WHAT);
    add(row, column, values?.at(at));
  });
  return { matrix };
}

/** Cells, structs and objects list their members as matrices. An empty member has no parts. */
function* matricesIn(element: Element, isLittle: boolean, depth = 1): Iterable<FoundArray> {
  if (element.type !== MATRIX || element.data.length === 0) return;
  checkLimit('levels of nesting', depth);
  const [flags] = elementsOf(element.data, isLittle);
  const kind = flags?.data[isLittle ? 0 : 3];
  if (kind <= LAST_CONTAINER_CLASS) {
    for (const member of elementsOf(element.data, isLittle)) yield* matricesIn(member, isLittle, depth + 1);
    return;
  }
  const found = matrixIn(element, isLittle);
  if (found) yield found;
}

/** zlib ends with the Adler-32 sum of what it packs, which fflate does not check. */
function inflate(packed: Uint8Array, before: number): Uint8Array {
  const plain =
    packed.length > 6 &&
    unpack(packed.subarray(2, -4), 'deflate', (size) => checkLimit('bytes', before + size));
  if (!plain) throw damagedArray(WHAT);
  let [low, high] = [1, 0];
  for (const byte of plain) {
    low = (low + byte) % 65_521;
    high = (high + low) % 65_521;
  }
  if (high * 65_536 + low !== viewOf(packed).getUint32(packed.length - 4)) throw damagedArray(WHAT);
  return plain;
}

export function* readMatlab(bytes: Uint8Array): Iterable<FoundArray> {
  if (version4Header(bytes)) return yield* readVersion4(bytes);
  if (!isMatlab(bytes) || bytes[7] !== '5'.charCodeAt(0)) {
    const message = isMatlab(bytes)
      ? 'This is a MAT-file of version 7.3, which is not read.'
      : 'This is not a MAT-file.';
    throw new GirthError('bad-file', message, 'Save the matrix in MATLAB with -v7, or with writematrix.');
  }
  const isLittle = bytes[HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  let unpacked = 0;
  for (const outer of elementsOf(bytes.subarray(HEADER_BYTES), isLittle)) {
    const [element] =
      outer.type === COMPRESSED ? elementsOf(inflate(outer.data, unpacked), isLittle) : [outer];
    unpacked += element?.data.length ?? 0;
    if (element) yield* matricesIn(element, isLittle);
  }
}
