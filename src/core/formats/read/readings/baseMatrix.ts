// A quasi-cyclic code. Entry s stands for the Z × Z identity shifted right by s, and −1 for a block of zeros.
import { countOf, formatCount, quote } from '../../../text.ts';
import { checkLimit } from '../../limits.ts';
import type { Name } from '../names.ts';
import { badLine, cutShort, question, type Reading, type ReadOptions } from '../reading.ts';
import { most } from '../scanner.ts';
import { columnOf, isBlank, numberIn, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';
import { attempt, FIT, type Fit, isFailure, type RowReader } from './candidate.ts';
import { type Block, lift } from './lift.ts';

const isEmptyBlock = (cell: Name): boolean => isBlank(cell) || numberIn(cell) === -1 || cell === '()';

/** The shifts of a block: `3`, or several, as `1&4`, `1+4` or `(1, 4)`. Nothing if the cell is no block. */
function shiftsIn(cell: Name): number[] | undefined {
  if (wholeIn(cell) >= 0) return [wholeIn(cell)];
  if (isEmptyBlock(cell)) return [];
  const text = String(cell).replace(/^[([{](.*)[)\]}]$/, '$1');
  return /^\d+( ?[&+,/|] ?\d+)*$/.test(text) ? text.split(/\D+/).map(Number) : undefined;
}

/** Whether a first row of three numbers is `columns rows Z` rather than a row of the matrix. */
function hasHeader({ head, kind }: Sheet): boolean {
  const [first, second] = head.map(({ cells }) => cells);
  if (kind !== 'table' || first.length !== 3 || first.some((cell) => wholeIn(cell) < 1)) return false;
  return second?.length !== 3 || (first[0] === 3 && [0, 1].includes(head.length - 1 - wholeIn(first[1])));
}

/** A puncture row marks each column as sent (1) or not (0). */
const isZeroOne = ({ cells }: Row): boolean =>
  cells.every((cell) => wholeIn(cell) === 0 || wholeIn(cell) === 1);

function blocksOf(rows: readonly Row[]): Block[] {
  return rows.flatMap(({ line, cells }, row) =>
    cells.flatMap((cell, column) => {
      const shifts = shiftsIn(cell);
      if (!shifts)
        throw badLine(line, `a shift must be a whole number of at least -1, not ${quote(String(cell))}`);
      return shifts.map((shift) => ({ row, column, shift }));
    }),
  );
}

/** Whether the last row marks the punctured columns, where no header says that it does. AFF3CT sets that row apart. */
function marksPuncture(rows: readonly Row[], isCounted: boolean, { last: stated }: ReadOptions): boolean {
  const last = rows[rows.length - 1];
  if (rows.length < 2 || !isZeroOne(last) || last.cells.length < rows[0].cells.length) return false;
  if (stated) return stated === 'puncture';
  if (!last.cells.includes(1) || !rows.some(({ cells }) => cells.some(isEmptyBlock))) return false;
  const isApart = last.blanks > rows[rows.length - 2].blanks;
  if (isApart !== isCounted) return isApart;
  throw question(
    `Line ${formatCount(last.line)}, ${quote(last.cells.join(' '))}, holds only zeros and ones.`,
    [
      { label: 'It marks the punctured columns', parameters: { last: 'puncture' } },
      { label: 'It is a row of shifts', parameters: { last: 'shifts' } },
    ],
  );
}

function readBase(sheet: Sheet, options: ReadOptions): Reading {
  const warnings: string[] = [];
  const header = hasHeader(sheet) ? sheet.head[0].cells.map(wholeIn) : undefined;
  const rows: Row[] = [];
  let cells = 0;
  for (const row of sheet.rows(header ? 1 : 0)) {
    cells += row.cells.length;
    checkLimit('edges', cells);
    rows.push(row);
  }
  const last = rows.at(-1) ?? sheet.head[0];
  // Where an empty cell is an empty block, a row may end early.
  const hasGaps = rows.some((row) => row.cells.includes(''));
  const widest = hasGaps
    ? rows.reduce((width, row) => Math.max(width, row.cells.length), 0)
    : rows[0]?.cells.length;
  let [width, height] = header ?? [widest, rows.length];
  if (header && width !== height && widest === height) {
    [width, height] = [height, width];
    warnings.push('The header was read as rows, columns and Z, which is the order that fits the matrix.');
  }
  const ragged = rows.find((row) => (hasGaps ? row.cells.length > width : row.cells.length !== width));
  if (ragged)
    throw badLine(
      ragged.line,
      `this row has ${countOf(ragged.cells.length, 'entry', 'entries')}, not ${formatCount(width)}`,
    );
  if (rows.length < height)
    throw cutShort(
      last.line,
      `the file ends after ${formatCount(rows.length)} of its ${countOf(height, 'row')}`,
    );

  const isPunctureRow =
    header && rows.length > height ? isZeroOne(last) : marksPuncture(rows, Boolean(header), options);
  const punctured = isPunctureRow
    ? last.cells.flatMap((cell, column) => (wholeIn(cell) === 0 ? column : []))
    : undefined;
  if (punctured) {
    rows.pop();
    const meaning = `${countOf(punctured.length, 'column')} stay in the graph, but their bits are not sent`;
    if (punctured.length > 0 && options.puncture === undefined)
      warnings.push(`Line ${formatCount(last.line)} was read as the puncture row: ${meaning}.`);
  }
  if (rows.length > height)
    throw badLine(rows[height].line, `the header promises ${countOf(height, 'row')}, but the file goes on`);

  const marks = [
    ...new Set(
      rows.flatMap((row) =>
        row.cells.filter(isEmptyBlock).map((cell) => (numberIn(cell) === -1 ? '-1' : String(cell))),
      ),
    ),
  ];
  if (marks.length > 1)
    warnings.push(`Both ${quote(marks[0])} and ${quote(marks[1])} were read as empty blocks.`);
  const base = { rows: rows.length, columns: width, blocks: blocksOf(rows), z: header?.[2], punctured };
  const lifted = lift(base, options);
  return { ...lifted, warnings: warnings.concat(lifted.warnings) };
}

function fitOf(sheet: Sheet, z: number | undefined): Fit | undefined {
  const { head } = sheet;
  const isBlocks = ({ cells }: Row): boolean => cells.every(shiftsIn);
  if (!most(head, isBlocks) || head.some(({ cells }) => cells.some((cell) => numberIn(cell) < -1)))
    return undefined;
  const [first, second = []] = head.map(({ cells }) => cells);
  const startsEmpty = head.some(({ cells }) => cells.slice(0, 2).some(isEmptyBlock));
  const hasMarks = head.some(({ cells }) => cells.some((cell) => wholeIn(cell) < 0 && shiftsIn(cell)));
  if (hasHeader(sheet)) {
    const isWidth = first.slice(0, 2).includes(second.length);
    if (isWidth && (second.length > 3 || hasMarks)) return FIT.proved;
    if (second.length > 3 && hasMarks) return FIT.likely;
    if (isWidth && z === undefined) return FIT.possible;
  }
  if (z !== undefined) return first.length > 2 || hasMarks ? FIT.certain : FIT.possible;
  // Tuples all down the first column are labels.
  if (head.every(({ cells }) => /^[([]/.test(String(cells[0])))) return undefined;
  const isWide = head.length < first.length && second.length === first.length;
  // The shifts of the first row and column are often made 0.
  const isNormal =
    head.length > 1 && first.concat(columnOf(head, 0)).every((cell) => cell === 0) && !head.every(isZeroOne);
  if (first.length > 3 && (startsEmpty || (isWide && (first.length > 4 || hasMarks)) || isNormal))
    return FIT.likely;
  return isWide && first.length > 2 ? FIT.possible : undefined;
}

export const baseMatrix: RowReader = ({ sheet, options, isChosen }) => {
  if (sheet.kind === 'keyed' || sheet.head.length === 0) return undefined;
  const fit = isChosen ? FIT.certain : fitOf(sheet, options.z);
  if (fit === undefined) return undefined;
  const outcome = attempt(() => readBase(sheet, options));
  // A damaged one is no better than likely: its header may be that of another kind of file.
  const isEmptyHanded = isFailure(outcome) && outcome.fixes.length === 0;
  const isDamaged = isEmptyHanded && outcome.code === 'bad-file' && fit > FIT.likely;
  if (fit === FIT.possible && isEmptyHanded) return undefined;
  return { format: 'qc', what: 'a base matrix', fit: isDamaged ? FIT.likely : fit, outcome };
};
