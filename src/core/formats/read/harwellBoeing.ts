// Harwell–Boeing and Rutherford–Boeing: a sparse matrix by columns, in fields of fixed width.
import { checkLimit } from '../limits.ts';
import { badLine, cutShort, lineAt, type Reading, type ReadOptions } from './reading.ts';
import { SparseMatrix, storedMatrix } from './sparseMatrix.ts';

/** A title, the numbers of lines, the type and the size, then the Fortran formats of the pointers and the indices. */
export const HARWELL_HEADER =
  /^.*\n[ \d]+\n([rpci])([ushzr])a +(\d+) +(\d+) +(\d+).*\n *\(\d*i(\d+)\) *\(\d*i(\d+)\).*\n(?:[fm].*\n)?/i;

export function readHarwellBoeing(text: string, options: ReadOptions): Reading {
  const header = HARWELL_HEADER.exec(text.slice(0, 1000));
  if (!header) throw badLine(1, 'expected the four lines that start a Harwell–Boeing file');
  const [rows, columns, count, pointerWidth, indexWidth] = header.slice(3).map(Number);
  checkLimit('vertices', Math.max(rows, columns));
  checkLimit('edges', count);
  let at = header[0].length;
  const fields = (length: number, width: number, most: number): Int32Array => {
    if (at + length * Math.max(width, 1) > text.length)
      throw cutShort(lineAt(text, text.length), 'the matrix stops short');
    const lineEnd = / *\n/y;
    return new Int32Array(length).map(() => {
      const value = Number(text.slice(at, at + width));
      if (!Number.isInteger(value) || value < 1 || value > most)
        throw badLine(lineAt(text, at), `expected a whole number from 1 to ${most}`);
      lineEnd.lastIndex = at + width;
      at = lineEnd.test(text) ? lineEnd.lastIndex : at + width;
      return value - 1;
    });
  };
  const starts = fields(columns + 1, pointerWidth, count + 1);
  const indices = fields(count, indexWidth, rows);
  const matrix = new SparseMatrix(rows, columns);
  for (let column = 0; column < columns; column++)
    for (let entry = starts[column]; entry < starts[column + 1]; entry++) matrix.add(indices[entry], column);
  if (matrix.entries.count !== count)
    throw badLine(5, 'the columns do not hold the entries that the header counts');
  matrix.hasWeights = /(^|\s)(?!1(\.0*)?([ed]\+0+)?(\s|$))\S/i.test(text.slice(at));
  const reading = storedMatrix(matrix, /[ur]/i.test(header[2]), options);
  return { ...reading, how: `Harwell–Boeing: ${reading.how}` };
}
