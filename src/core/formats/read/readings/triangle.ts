// One triangle of an adjacency matrix, in rows that grow from one entry or shrink to one.
import type { Row } from '../sheet/sheet.ts';
import { asGraph, SparseMatrix } from '../sparseMatrix.ts';
import { FIT, type RowReader } from './candidate.ts';

const MIN_ROWS = 4;
const bitsOf = ({ cells }: Row): string => cells.join('');

/** The diagonal is there if it is all zeros, unless a line of the size above the rows says otherwise. */
export const triangle: RowReader = ({ sheet }) => {
  const [size] = sheet.head[0].cells;
  const hasSize =
    sheet.head[0].cells.length === 1 && typeof size === 'number' && /[2-9]|^1[01]$/.test(String(size));
  const head = sheet.head.slice(Number(hasSize)).map(bitsOf);
  const step = head.length >= MIN_ROWS ? head[1].length - head[0].length : 0;
  const fits = (row: string, i: number): boolean =>
    /^[01]+$/.test(row) && row.length === head[0].length + i * step;
  if (Math.abs(step) !== 1 || !head.every(fits)) return undefined;
  const rows = Array.from(sheet.rows(Number(hasSize)), bitsOf);
  const isLower = step > 0;
  if (!rows.every(fits) || rows[isLower ? 0 : rows.length - 1].length > 1) return undefined;
  const hasDiagonal = hasSize ? size === rows.length : rows.every((row) => row.at(isLower ? -1 : 0) === '0');
  const shift = hasDiagonal ? 0 : 1;
  if (hasSize && size !== rows.length + shift) return undefined;

  const matrix = new SparseMatrix(rows.length + shift, rows.length + shift);
  rows.forEach((row, i) => {
    for (let j = row.indexOf('1'); j >= 0; j = row.indexOf('1', j + 1))
      matrix.add(isLower ? i + shift : i, isLower ? j : i + shift + j);
  });
  return {
    format: 'matrix',
    what: 'one triangle of an adjacency matrix',
    fit: FIT.proved,
    outcome: asGraph(matrix),
  };
};
