import { countOf, formatCount } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { TANNER_COMMENT } from '../write/matrix.ts';
import { badLine, cutShort, type Reading, type ReadOptions } from './reading.ts';
import { Scanner } from './scanner.ts';
import { SparseMatrix, storedMatrix } from './sparseMatrix.ts';

const BANNER = /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)[ \t]*([\w-]*)/i;

/** Where each value of an array goes: by columns, and only the lower triangle unless the matrix is general. */
function* arrayCells(rows: number, columns: number, symmetry: string): Generator<[number, number]> {
  for (let column = 0; column < columns; column++) {
    const first = symmetry === 'general' ? 0 : column + (symmetry === 'skew-symmetric' ? 1 : 0);
    for (let row = first; row < rows; row++) yield [row, column];
  }
}

function* coordinateCells(
  scanner: Scanner,
  rows: number,
  columns: number,
  entries: number,
): Generator<[number, number]> {
  for (let entry = 0; entry < entries; entry++) {
    if (!scanner.nextLine()) {
      throw cutShort(
        scanner.line,
        `the file ends after ${formatCount(entry)} of its ${countOf(entries, 'entry', 'entries')}`,
      );
    }
    yield [scanner.integer('a row', 1, rows) - 1, scanner.integer('a column', 1, columns) - 1];
  }
}

export function readMatrixMarket(text: string, options: ReadOptions): Reading {
  const { as } = options;
  const banner = BANNER.exec(text.slice(0, 1000));
  if (!banner) throw badLine(1, 'expected “%%MatrixMarket matrix coordinate …” or “… array …”');
  const [layout, field, symmetry] = [banner[1], banner[2], banner[3] || 'general'].map((word) =>
    word.toLowerCase(),
  );
  const scanner = new Scanner(text);
  if (!scanner.nextLine()) throw cutShort(scanner.line, 'the file ends before the size of the matrix');
  const rows = scanner.integer('the number of rows', 1);
  const columns = scanner.integer('the number of columns', 1);
  if (rows !== columns && symmetry !== 'general') throw scanner.error('a symmetric matrix must be square');
  const isTanner = rows !== columns || (as ? as === 'code' : text.slice(0, 1000).includes(TANNER_COMMENT));
  const isGeneral = symmetry === 'general';
  const vertices = isTanner ? rows + columns : rows;
  checkLimit('vertices', vertices);
  const entries = layout === 'array' ? 0 : scanner.integer('the number of entries');
  checkLimit('edges', entries);

  const matrix = new SparseMatrix(rows, columns);
  const warnings = new Set<string>();
  const cells =
    layout === 'array'
      ? arrayCells(rows, columns, symmetry)
      : coordinateCells(scanner, rows, columns, entries);
  for (const [row, column] of cells) {
    if (layout === 'array' && !scanner.hasWord() && !scanner.nextLine())
      throw cutShort(scanner.line, 'the matrix stops short');
    let value =
      field === 'pattern' || !scanner.hasWord() || /^nan/i.test(scanner.rest())
        ? 1
        : scanner.number('a value');
    if (field === 'complex') value = Math.hypot(value, scanner.number('an imaginary part'));
    matrix.add(row, column, value);
    if (value === 0 && layout !== 'array')
      warnings.add('Entries stored with the value 0 were not read as edges.');
  }
  if (scanner.nextLine()) throw scanner.error('there are more entries than the size line promises');
  const reading = storedMatrix(matrix, isGeneral, isTanner ? { ...options, as: 'code' } : options);
  return { ...reading, warnings: [...reading.warnings, ...warnings], how: `Matrix Market: ${reading.how}` };
}
