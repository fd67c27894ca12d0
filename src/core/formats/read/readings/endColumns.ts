// Which two columns of a table hold the ends of its edges.
import { GirthError } from '../../../errors.ts';
import { quote } from '../../../text.ts';
import type { Name } from '../names.ts';
import { type Heading, isColumnOf, type Pair, plain } from '../sheet/heading.ts';
import { columnOf, isAllDistinct, isNumber, isWhole, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';

/** In this many rows, the ends of a random graph at the limit on vertices still share some 25 values. */
const SAMPLED_ROWS = 20_000;
const MAX_COLUMNS = 6;
/** Fewer rows are in order by chance. */
const MIN_TO_SHOW_ORDER = 8;
const ROW_ID =
  /^((e|edge|link|row|line|arc|rec|record|pair)?(id|index|idx|no|nr|num|number|key)|edge|link|[#enx])$/;
const NO_END = /^(unnamed:0|(edge)?(w|wt|weight|cost|len|length|dist|distance|capacity|time|timestamp))$/;

/** The columns that the user gave, by number or by their names in the header. */
function chosenColumns(columns: string, names: readonly string[]): Pair {
  const [left, right] = columns.split(',').map((column) => {
    const index = /^\d+$/.test(column) ? Number(column) - 1 : names.map(plain).indexOf(plain(column));
    if (index >= 0) return index;
    throw new GirthError(
      'bad-file',
      `No column is named ${quote(column)}.`,
      'Give its number, counted from 1.',
      [{ label: 'Default columns', parameters: { columns: null } }],
    );
  });
  return [left, right];
}

/** What speaks for and against two columns as the ends. */
interface Evidence {
  readonly pair: Pair;
  /** The Jaccard index of their sets of values. */
  readonly shared: number;
  readonly loops: number;
  readonly repeats: number;
  /** Whether the smaller end always comes first, or always last. */
  readonly isOrdered: boolean;
}

function evidenceFor(pair: Pair, rows: readonly Row[]): Evidence {
  const value = (cell: Name): Name => (typeof cell === 'string' && isWhole(cell) ? wholeIn(cell) : cell);
  const [left, right] = pair.map((column) => columnOf(rows, column).map(value));
  const [lefts, rights] = [new Set(left), new Set(right)];
  const both = [...lefts].filter((name) => rights.has(name)).length;
  const top = left.slice(0, SAMPLED_ROWS / 10);
  const loops = left.filter((end, row) => end === right[row]).length;
  const ascending = left.filter((end, row) => end < right[row]).length;
  return {
    pair,
    shared: both / (lefts.size + rights.size - both),
    // A large graph often has a loop or two, which say nothing.
    loops: 500 * loops > rows.length ? loops : 0,
    repeats: top.length - new Set(top.map((end, row) => `${end}\n${right[row]}`)).size,
    isOrdered: rows.length >= MIN_TO_SHOW_ORDER && (ascending === 0 || ascending === rows.length),
  };
}

/** Weights and row numbers share values with small vertex numbers by chance, but then they also make loops. */
function beats(one: Evidence, other: Evidence): boolean {
  if (3 * one.shared <= other.shared) return false;
  if (one.loops > other.loops)
    return one.shared > 0.1 && one.shared > (one.shared > 0.95 ? 2 : 10) * other.shared;
  if (one.loops === 0 && (other.loops > 0 || (one.isOrdered && !other.isOrdered))) return true;
  const isCleaner = one.loops + one.repeats < other.loops + other.repeats;
  return one.repeats <= other.repeats || other.shared === 0
    ? one.shared > (isCleaner ? 0.8 : 2) * other.shared
    : one.shared > 10 * other.shared;
}

/** The pairs of columns that could be the ends. With more than one, the file does not tell. */
export function endColumns(sheet: Sheet, heading: Heading, width: number, chosen?: string): Pair[] {
  const { names, ends, rows: top } = heading;
  if (chosen) return [chosenColumns(chosen, names)];
  if (ends) return [ends];
  const body = sheet.head.slice(top);
  const filled = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, column) => column).filter(
    (column) => body.some(({ cells }) => (cells[column] ?? '') !== ''),
  );
  const unnamed = filled.filter(
    (column) => !NO_END.test(plain(names[column] ?? '')) && (column > 0 || names[0] !== ''),
  );
  const columns = unnamed.length > 1 ? unnamed : filled;
  const first: Pair = columns.length > 1 ? [columns[0], columns[1]] : [0, 1];
  // In brackets, the weight comes last.
  if (columns.length < 3 || sheet.kind !== 'table') return [first];

  const kindOf = (column: number): string =>
    !isColumnOf(body, column, isNumber)
      ? 'text'
      : columnOf(body, column).some(
            (cell) => /[.,]\d*[1-9]/.test(`${cell}`) && isNumber(cell) && !isWhole(cell),
          )
        ? 'fraction'
        : 'whole';
  const isSameKind = ([u, v]: Pair): boolean => kindOf(u) === kindOf(v) && kindOf(u) !== 'fraction';
  const others = columns
    .flatMap((u) => columns.filter((v) => v > u && v > first[1]).map((v): Pair => [u, v]))
    .filter(isSameKind);
  if (others.length === 0) return [first];
  // By the birthday bound, columns of small numbers meet sooner.
  const largest = Math.max(...first.flatMap((column) => columnOf(body, column).map(wholeIn)));
  const sampled = largest < 0 ? SAMPLED_ROWS : Math.min(SAMPLED_ROWS, 2000 + 10 * Math.sqrt(largest));
  const rows: Row[] = [];
  for (const row of sheet.rows(top)) if (row.cells.length >= width && rows.push(row) >= sampled) break;

  const usual = evidenceFor(first, rows);
  const isPlausible = usual.shared > 0 && isSameKind(first);
  const varies = (column: number): boolean =>
    rows.some(({ cells }) => cells[column] !== rows[0].cells[column]);
  const rivals = others
    .filter(([u, v]) => varies(v) && (v === u + 1 || !isPlausible || usual.loops > 0))
    .map((pair) => evidenceFor(pair, rows))
    .filter(({ pair: [u, v], shared }) => shared > 0 || v === u + 1)
    .sort((a, b) => b.shared - a.shared);
  const sharing = rivals.filter(({ shared }) => shared > 0);
  const [best] = sharing;
  const ids = columnOf(rows, first[0]);
  const hasIds =
    ROW_ID.test(plain(names[0] ?? '')) && isAllDistinct(ids) && !/parent|next|neighbo/.test(plain(names[1]));
  if (best && sharing.every((other) => other === best || (hasIds && other.pair[0] === 0))) {
    const isText = kindOf(best.pair[0]) === 'text' && best.shared > 0.1;
    const isSure =
      (usual.shared === 0 && isText) || first.filter((column) => kindOf(column) === 'fraction').length === 1;
    if (isSure) return [best.pair];
  }
  const afterIds = sharing.find(({ pair, loops }) => pair[0] === 1 && pair[1] === 2 && loops === 0);
  if (hasIds && afterIds) return [afterIds.pair];
  // A column that counts the rows is as clean as any end.
  const counts = rows.length > 2 && ids.every((id, row) => wholeIn(id) === wholeIn(ids[0]) + row);
  // Columns that share nothing are the two sides of a bipartite graph, and a header puts those first.
  const open = (names.length > 0 && !hasIds ? sharing : rivals).filter(
    (rival) => !beats(usual, rival) || (counts && rival.pair[0] > 0 && rival.loops === 0),
  );
  return [first, ...open.slice(0, 3).map(({ pair }) => pair)];
}
