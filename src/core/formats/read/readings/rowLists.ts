// A parity-check matrix as the columns of each row, as programs for progressive edge growth write it.
import { quote } from '../../../text.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import { badLine } from '../reading.ts';
import { columnOf, isAllDistinct, isBlank, isWhole, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';
import { asCode, isTransposed, SparseMatrix } from '../sparseMatrix.ts';
import {
  attempt,
  type Candidate,
  FIT,
  type Fit,
  isFailure,
  type RowReader,
  type Source,
} from './candidate.ts';

interface Lists {
  readonly matrix: SparseMatrix;
  readonly heaviest: number;
  readonly isAscending: boolean;
  /** Whether every column has an entry. */
  readonly isCovering: boolean;
}

/** Lists from 1 are padded with zeros at their ends, and lists from 0 with −1. */
function unpadded({ line, cells }: Row, base: number): number[] {
  let end = cells.length;
  while (
    end > 0 &&
    (cells[end - 1] === '-1' || isBlank(cells[end - 1]) || (base === 1 && cells[end - 1] === 0))
  )
    end--;
  const columns = cells.slice(0, end).map((cell) => wholeIn(cell) - base);
  const wrong = columns.findIndex((column) => column < 0 || column >= LIMITS.vertices);
  if (wrong >= 0) throw badLine(line, `${quote(String(cells[wrong]))} is not the number of a column`);
  if (!isAllDistinct(columns)) throw badLine(line, 'this row lists a column twice');
  return columns;
}

function collectFrom(sheet: Sheet, top: number, base: number, skipped: number): Lists {
  const matrix = new SparseMatrix();
  let [heaviest, isAscending] = [0, true];
  for (const row of sheet.rows(top)) {
    const columns = unpadded(skipped ? { ...row, cells: row.cells.slice(skipped) } : row, base);
    columns.forEach((column, i) => {
      matrix.add(matrix.rows, column);
      matrix.columns = Math.max(matrix.columns, column + 1);
      isAscending &&= i === 0 || column > columns[i - 1];
    });
    heaviest = Math.max(heaviest, columns.length);
    checkLimit('vertices', ++matrix.rows);
  }
  const isUsed = new Uint8Array(matrix.columns);
  matrix.entries.ends.forEach((index, i) => {
    if (i % 2 === 1) isUsed[index] = 1;
  });
  return { matrix, heaviest, isAscending, isCovering: !isUsed.includes(0) };
}

/** A zero that ends a row is padding, unless the lists need it as a column. */
function collect(sheet: Sheet, top: number, columns?: number): Lists {
  const hasWeights = sheet.head.slice(top).every(({ cells }) => cells[0] === cells.length - 1);
  const skipped = Number(sheet.kind === 'keyed' || (hasWeights && sheet.head.length > top + 2));
  const fromOne = attempt(() => collectFrom(sheet, top, 1, skipped));
  if (!isFailure(fromOne) && (columns === undefined || fromOne.matrix.columns === columns)) return fromOne;
  const fromZero = attempt(() => collectFrom(sheet, top, 0, skipped));
  if (!isFailure(fromZero) && (isFailure(fromOne) || fromZero.isCovering)) return fromZero;
  if (isFailure(fromOne)) throw fromOne;
  return fromOne;
}

const WHAT = 'the lists of a parity-check matrix';

/** Only a reading that is believed is worth a rank. Any other is taken the way round that has more bits than checks. */
function found(fit: Fit, { matrix }: Lists, { options, isChosen }: Source): Candidate {
  const outcome = attempt(() => {
    const isBelieved = isChosen || fit >= FIT.proved;
    const isTurned = isBelieved ? isTransposed(matrix, 'rows', options.first) : matrix.rows > matrix.columns;
    const reading = asCode(isTurned ? matrix.transposed() : matrix);
    return { ...reading, how: `the ${isTurned ? 'column' : 'row'} lists of ${reading.how}` };
  });
  return { format: 'rows', what: WHAT, fit, outcome };
}

/** `n m` and perhaps the largest row weight, on one line or each on its own, and padded like the lists. */
function* headersOf({ head, kind }: Sheet): Iterable<{ top: number; numbers: number[] }> {
  for (let top = 1; top <= 3 && top < head.length && kind === 'table'; top++) {
    const cells = head
      .slice(0, top)
      .flatMap(({ cells }) => cells.slice(0, cells.findLastIndex((cell) => cell !== 0) + 1));
    if (cells.length > 3 || !cells.every(isWhole)) return;
    if (cells.length > 1) yield { top, numbers: cells.map(wholeIn) };
  }
}

function underHeader(source: Source, top: number, [a, b, stated]: number[]): Candidate | undefined {
  const { sheet } = source;
  const [columns, rows] = [Math.max(a, b), Math.min(a, b)];
  const listed = sheet.head.length - top;
  if (sheet.head.slice(top).some(({ cells }) => cells.some((cell) => wholeIn(cell) > columns)))
    return undefined;
  if (columns < listed || columns > LIMITS.vertices) return undefined;
  if (sheet.head.slice(top).every(({ cells }) => cells.length === 2) && stated !== 2) return undefined;
  const lists = collect(sheet, top, columns);
  const { matrix, heaviest, isAscending, isCovering } = lists;
  const isWide = heaviest > 3 || stated !== undefined;
  if (matrix.rows === columns && matrix.columns === rows && rows < columns && isCovering)
    return found(isAscending || stated === heaviest ? FIT.proved : FIT.likely, lists, source);
  if (matrix.columns > columns || (stated !== undefined && stated < heaviest)) return undefined;
  if (matrix.rows !== rows) {
    if (stated !== heaviest || !isAscending || listed < 3) return undefined;
    const outcome = badLine(
      sheet.head[0].line,
      `the header promises ${rows} rows of a parity-check matrix, and ${matrix.rows} follow`,
    );
    return { format: 'rows', what: WHAT, fit: FIT.likely, outcome };
  }
  const isExact = matrix.columns === columns && isCovering;
  matrix.columns = columns;
  const isPadded = sheet.head.slice(top).every(({ cells }) => cells.length === stated);
  if (stated === heaviest || isPadded)
    return found(isExact || isAscending ? FIT.proved : FIT.likely, lists, source);
  return found(
    isExact && isWide ? FIT.proved : isExact && isAscending ? FIT.likely : FIT.possible,
    lists,
    source,
  );
}

export const rowLists: RowReader = (source) => {
  const { sheet, isChosen, options } = source;
  const { head } = sheet;
  if (head.length === 0 || (sheet.kind === 'keyed' && !isChosen && options.as !== 'code')) return undefined;
  const headed = Array.from(headersOf(sheet), ({ top, numbers }) =>
    attempt(() => underHeader(source, top, numbers)),
  )
    .filter((candidate): candidate is Candidate => candidate !== undefined && !isFailure(candidate))
    .sort((a, b) => b.fit - a.fit)[0];
  if (headed && (headed.fit > FIT.possible || isChosen)) return headed;

  const widest = Math.max(...head.map(({ cells }) => cells.length));
  // Weights seldom have the range of the vertices, so a long edge list is not gone through again.
  const largest = (column: number): number => Math.max(...columnOf(head, column).map(wholeIn));
  const isAlike = sheet.isWhole || 2 * largest(2) > Math.max(largest(0), largest(1));
  if (!isChosen && (widest < 3 || head.length < 2 || !isAlike)) return headed;
  const lists = collect(sheet, 0);
  const { matrix, isAscending, isCovering } = lists;
  if (!isCovering)
    return (
      headed ?? (isChosen || (isAscending && widest > 3) ? found(FIT.possible, lists, source) : undefined)
    );
  const isShared = matrix.entries.count >= 1.5 * matrix.columns;
  const isLikely =
    isShared &&
    (isAscending
      ? head.length > 3 && Math.min(...head.map(({ cells }) => cells.length)) > 2
      : widest > 3 && matrix.rows <= matrix.columns);
  // Nothing in such a file says that it is a code, so it is never taken unasked.
  return { ...found(isLikely ? FIT.likely : FIT.possible, lists, source), mustAsk: true };
};
