// Every reading is offered the same rows, and says how well it explains them. None is the default.
import { formatCount, quote } from '../../../text.ts';
import type { Format } from '../../list.ts';
import type { ReadOptions } from '../reading.ts';
import { isBlank, isNumber, type Sheet } from '../sheet/sheet.ts';
import { tableSheet } from '../sheet/tableSheet.ts';
import { alist } from './alist.ts';
import { baseMatrix } from './baseMatrix.ts';
import { attempt, type Candidate, FIT, isFailure, parses, type RowReader } from './candidate.ts';
import { edges, numberedEdges, twoRows, weightsFirst } from './edges.ts';
import { entries } from './entries.ts';
import { fullMatrix } from './fullMatrix.ts';
import { multilineLists, numberedLists } from './numberedLists.ts';
import { lgl, sif } from './relations.ts';
import { rowLists } from './rowLists.ts';
import { addressTable, blockTable } from './standardTables.ts';
import { metis, unnumberedLists } from './unnumberedLists.ts';

/** Of two readings that give the same graph, the earlier one is reported. */
const ROW_READERS = {
  edges,
  alist,
  matrix: fullMatrix,
  blocks: blockTable,
  dvb: addressTable,
  qc: baseMatrix,
  metis,
  adjlist: numberedLists,
  lists: unnumberedLists,
  multiline: multilineLists,
  lgl,
  sif,
  entries,
  rows: rowLists,
  ends: twoRows,
} satisfies Partial<Record<Format, RowReader>>;

export type TableFormat = keyof typeof ROW_READERS;

const ALL = Object.keys(ROW_READERS) as TableFormat[];
const CODES: readonly Format[] = ['matrix', 'qc', 'rows'];
const MAX_TITLES = 4;

export const isTableFormat = (format: Format): format is TableFormat => format in ROW_READERS;

/** A delimited text, or rows that came some other way. */
export type Rows = { readonly text: string } | { readonly sheet: Sheet; readonly text?: undefined };

const bestFit = (candidates: readonly Candidate[]): number =>
  Math.max(0, ...candidates.filter(parses).map(({ fit }) => fit));

function enter(
  rows: Rows,
  sheet: Sheet,
  options: ReadOptions,
  format: TableFormat,
  isChosen: boolean,
): Candidate[] {
  const found = attempt(() => ROW_READERS[format]({ sheet, text: rows.text, options, isChosen }));
  if (!isFailure(found)) return found ? [found] : [];
  return isChosen ? [{ format, fit: FIT.possible, what: '', outcome: found }] : [];
}

/** The text again and again, each time without one more of the lines at its top that could be a title. */
function* withoutTitles(text: string, { head }: Sheet): Iterable<{ text: string; warning: string }> {
  for (let count = 1; count <= MAX_TITLES && count < head.length; count++) {
    const below = new Set(head.slice(count).flatMap(({ cells }) => cells));
    const words = head[count - 1].cells.filter(
      (cell) => !isNumber(cell) && !isBlank(cell) && /\p{L}/u.test(String(cell)),
    );
    // A row of numbers with one bad cell is damage, and must not be skipped.
    const { length } = head[count - 1].cells;
    if (length > 2 * words.length && length >= head[count].cells.length) return;
    if (words.length === 0 || words.every((word) => below.has(word))) return;
    let start = 0;
    for (let line = 1; line < head[count].line; line++) start = text.indexOf('\n', start) + 1;
    const [{ line, cells }] = head;
    const where =
      count > 1
        ? `Everything from line ${line} to ${formatCount(head[count - 1].line)}`
        : `Line ${formatCount(line)}`;
    const warning = `${where}, ${quote(cells.join(' ').trim())}, was skipped as a title or a header.`;
    yield { text: '\n'.repeat(head[count].line - 1) + text.slice(start), warning };
  }
}

const NO_ROWS: Sheet = { kind: 'table', head: [], isWhole: true, rows: () => [] };

/** Quotation marks may be wrong for the separator that was guessed here, and right for an edge list's own. */
function sheetFor(rows: Rows): Sheet {
  const sheet = rows.text === undefined ? rows.sheet : attempt(() => tableSheet(rows.text));
  if (isFailure(sheet) && sheet.code === 'too-large') throw sheet;
  return isFailure(sheet) ? NO_ROWS : sheet;
}

const isBetter = (candidate: Candidate, old: Candidate | undefined): boolean =>
  !old || candidate.fit > old.fit || (!parses(old) && (parses(candidate) || candidate.fit === old.fit));

/** What each of these readings makes of the rows, also below any title. */
export function candidateReadings(
  rows: Rows,
  options: ReadOptions,
  formats = ALL,
  isChosen = false,
): Candidate[] {
  const sheet = isChosen && formats[0] === 'edges' && rows.text !== undefined ? NO_ROWS : sheetFor(rows);
  const entrants = formats.filter((format) => sheet.head.length > 0 || format === 'edges');
  let found: Candidate[] = [];
  for (const format of entrants) {
    found.push(...enter(rows, sheet, options, format, isChosen));
    // A long file cannot prove two readings by chance, so the others need not go through it.
    const isProved = found.some((each) => parses(each) && each.fit >= FIT.proved && each.fit !== FIT.pairs);
    if (isProved && !sheet.isWhole && (options.z ?? options.as) === undefined) return found;
  }
  for (const reader of formats === ALL ? [numberedEdges, weightsFirst] : []) {
    const later = attempt(() => reader({ sheet, text: rows.text, options, isChosen }));
    if (later && !isFailure(later)) found.push(later);
  }
  // Neighbour lists that are chosen take any line for a vertex, so they too must try without it.
  const enough = isChosen && formats[0] !== 'adjlist' ? FIT.possible : FIT.proved;
  if (rows.text === undefined || bestFit(found) >= enough) return found;

  // An edge list finds its own header. Where it is likely, only a proof or a code counts against it.
  const isEdgeList = found.some(({ format, fit }) => format === 'edges' && fit === FIT.likely);
  const counts = ({ format, fit }: Candidate): boolean =>
    !isEdgeList || fit >= (CODES.includes(format) ? FIT.likely : FIT.proved);
  for (const { text, warning } of withoutTitles(rows.text, sheet)) {
    const below = sheetFor({ text });
    const others = entrants.filter((format) => format !== 'edges' && below.head.length > 0);
    for (const candidate of others.flatMap((format) => enter({ text }, below, options, format, isChosen))) {
      const old = found.find(({ format }) => format === candidate.format);
      if (!isBetter(candidate, old) || !counts(candidate)) continue;
      if (parses(candidate)) candidate.outcome.warnings.unshift(warning);
      found = [...found.filter((other) => other !== old), candidate];
    }
    if (bestFit(found) >= enough) break;
  }
  return found;
}
