// The rows of an edge list that may be no edges: a header, units, a total, a note or another section.
import type { Fix, GirthError } from '../../../errors.ts';
import { countOf, formatCount, quote } from '../../../text.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { HeaderSigns } from '../headerSigns.ts';
import { covers, DOUBTFUL, type Span, spansIn, withSpans } from '../lines.ts';
import type { Name } from '../names.ts';
import { question, type ReadOptions } from '../reading.ts';
import { numbersColumns, patternOf } from '../sheet/heading.ts';
import { isSpeltAsDecimal, isWhole, type Row, type Sheet, wholeIn } from '../sheet/sheet.ts';
import { vertexTableIn } from '../vertexTable.ts';
import type { Source } from './candidate.ts';

/** More runs of lines than this are not listed in an answer. */
const MAX_SPANS = 12;
const MIN_SECTION_ROWS = 3;

export const ONE_END = 'does not give the two ends that an edge needs';

const APART = 'shares no label with any other row';

interface Doubt {
  readonly row: Row;
  readonly cause: string;
  readonly spans: [number, number][];
  count: number;
}

/** Consecutive rows of one shape. */
interface Run {
  readonly width: number;
  readonly cause?: string;
  readonly first: number;
  last: number;
  count: number;
}

const linesText = ([first, last]: Span): string =>
  first === last ? `line ${formatCount(first)}` : `lines ${formatCount(first)} to ${formatCount(last)}`;

/** Whether the first row is "n m", above m edges, or m each way, that fit n vertices. */
export function isSizes(sheet: Sheet, odd: OddRows): boolean {
  const [first, second] = sheet.head;
  const [n, m] = first?.cells.length === 2 ? first.cells.map(wholeIn) : [];
  if (!(n > 1 && m > 0 && second) || odd.isKept(first.line)) return false;
  let [count, hasZero, hasN, hasM] = [0, false, false, false];
  for (const { cells } of sheet.rows(1)) {
    const [u, v] = cells;
    if (!isWhole(u) || !isWhole(v) || Math.max(wholeIn(u), wholeIn(v)) > n || ++count > 2 * m)
      return isCounted(sheet, n, m);
    hasZero ||= u === 0 || v === 0;
    hasN ||= u === n || v === n;
    hasM ||= u === m || v === m;
  }
  return hasZero && hasN ? isCounted(sheet, n, m) : count === m || (count === 2 * m && !hasM);
}

/** Where the labels are no numbers up to n, there must be just n of them. */
function isCounted(sheet: Sheet, n: number, m: number): boolean {
  const names = new Set<Name>();
  let count = 0;
  for (const { cells } of sheet.rows(1))
    if (names.add(cells[0]).add(cells[1]).size > n || ++count > m) return false;
  return names.size === n && count === m;
}

/** Collects the doubts about rows, but for those that `skip` and `include` have answered. */
export class OddRows {
  private readonly doubts = new Map<string, Doubt>();
  private readonly runs: Run[] = [];
  /** An edge and its line, wherever that is not the line after the previous edge's. */
  private readonly jumps = new EdgeBuffer();
  private readonly kept: Span[];
  private lastLine = -1;
  private rows = 0;
  private skipped = 0;

  constructor(
    private readonly options: ReadOptions,
    /** Rows in brackets have no lines of their own. */
    private readonly hasLines: boolean,
  ) {
    this.kept = spansIn(options.include);
  }

  isKept(line: number): boolean {
    return covers(this.kept, line);
  }

  /** Whether to read the row. `cause` says how it differs from the others. */
  admits(row: Row, width: number, cause?: string): boolean {
    this.rows++;
    const run = this.runs.at(-1);
    if (run && run.width === width && run.cause === cause) {
      run.last = row.line;
      run.count++;
    } else if (this.runs.length <= 2 * MAX_SPANS)
      this.runs.push({ width, cause, first: row.line, last: row.line, count: 1 });
    if (!cause || this.isKept(row.line)) return true;
    if (!this.options.skip?.includes(DOUBTFUL)) return this.doubt(row, cause);
    this.skipped++;
    return false;
  }

  locate(edge: number, line: number): void {
    if (line !== this.lastLine + 1) this.jumps.add(edge, line);
    this.lastLine = line;
  }

  private lineOf(edge: number): number {
    const { ends } = this.jumps;
    const at = ends.findLastIndex((start, i) => i % 2 === 0 && start <= edge);
    return ends[at + 1] + edge - ends[at];
  }

  private doubt(row: Row, cause: string, last = row.line): true {
    if (this.isKept(row.line) || this.options.include?.includes(DOUBTFUL)) return true;
    const doubt = this.doubts.get(cause) ?? { row, cause, spans: [], count: 0 };
    this.doubts.set(cause, doubt);
    doubt.count++;
    const previous = doubt.spans.at(-1);
    if (previous?.[1] === row.line - 1) previous[1] = last;
    else if (doubt.spans.length <= MAX_SPANS) doubt.spans.push([row.line, last]);
    return true;
  }

  /** The doubts that only the whole graph raises. */
  examine({ sheet, heading, text = '' }: Source, names: readonly Name[], ends: Int32Array): void {
    const count = ends.length / 2;
    if (count < 2) return;
    const degrees = new Int32Array(names.length);
    for (let i = 0; i < ends.length; i++) degrees[ends[i]]++;
    const endsOf = (edge: number): number[] => [ends[2 * edge], ends[2 * edge + 1]];
    const rowOf = (edge: number): Row => ({
      line: this.lineOf(edge),
      cells: endsOf(edge).map((v) => names[v]),
      blanks: 0,
    });

    const table = !heading.ends && vertexTableIn(ends);
    if (table)
      this.doubt(rowOf(table[0]), 'starts a table with a row for each vertex', this.lineOf(table[1]));

    const first = sheet.head[heading.rows];
    const hasHeader = heading.names.length > 0;
    if (!hasHeader && numbersColumns(first) && !isListedAgain(ends)) {
      const rule = brokenRule(sheet.head.slice(heading.rows + 1), names, ends, degrees);
      if (rule || mayBeHeader(sheet, first, text, degrees))
        this.doubt(
          first,
          `is also the header that pandas gives to unnamed columns${rule ? `, and ${rule}` : ''}`,
        );
    }
    const [n, m] = first.cells.length === 2 && !hasHeader ? first.cells.map(wholeIn) : [];
    if (n > 1 && m > 0) {
      const [isNewN, isNewM] = endsOf(0).map((v) => degrees[v] === 1);
      const fits = names.every((name) => typeof name === 'number' && (name <= n || name === m));
      const isNear = Math.abs(m - count) <= 2 + count / 4;
      if (
        fits
          ? (isNewM && m > n) || (isNewN && isNear) || (names.length === n && Math.abs(m - count + 1) === 1)
          : isNewM && m === count - 1
      )
        this.doubt(
          first,
          `looks like the numbers of vertices and edges, but ${countOf(count - 1, 'edge')} follow`,
        );
    }

    // Words that meet no other edge, and that look like none of the other labels.
    const isApart = (edge: number): boolean => {
      const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
      return degrees[u] === (u === v ? 2 : 1) && degrees[v] === degrees[u];
    };
    const apart: number[] = [];
    for (let edge = 0; edge < count && apart.length <= MAX_SPANS; edge++) if (isApart(edge)) apart.push(edge);
    // Where many edges are apart, only the place of a header or a total stands out.
    const suspects = apart.length <= 2 && 2 * apart.length < count ? apart : [0, count - 1].filter(isApart);
    // So does the first row after a blank line.
    const starts =
      this.jumps.count <= MAX_SPANS
        ? this.jumps.ends.filter((edge, i) => i % 2 === 0 && edge > 0 && isApart(edge))
        : new Int32Array();
    for (const edge of new Set([...suspects, ...starts])) {
      const own = endsOf(edge);
      const isStrange = (v: number): boolean => {
        const pattern = patternOf(names[v]);
        return !names.some((name, other) => !own.includes(other) && patternOf(name) === pattern);
      };
      const isOfOneKind = typeof names[own[0]] === typeof names[own[1]];
      const isTelling = hasHeader
        ? suspects === apart || !isOfOneKind
        : edge === 0 || suspects === apart || !isOfOneKind;
      if ((isTelling || starts.includes(edge)) && own.every(isStrange)) this.doubt(rowOf(edge), APART);
    }
  }

  /** Whether the rows differ in shape. */
  get isMixed(): boolean {
    return this.runs.length > 1;
  }

  get areMany(): boolean {
    return (
      3 * [...this.doubts.values()].reduce((sum, { count }) => sum + count, 0) >= this.rows && this.rows > 0
    );
  }

  get warnings(): string[] {
    return this.skipped ? [`Left out ${countOf(this.skipped, 'row')} unlike the others.`] : [];
  }

  /** Each long run of one shape could be all of the edges. */
  private sections(): Fix[] {
    const runs = this.runs.filter(({ count, width }) => count >= MIN_SECTION_ROWS && width > 1);
    if (runs.length < 2 || this.runs.length > 2 * MAX_SPANS || !this.hasLines) return [];
    return runs.slice(0, 4).map(({ first, last }, i) => {
      // The rows just above it may be its header.
      const before: Span[] = i > 0 ? [[1, runs[i - 1].last]] : [];
      const after: Span[] = last < (this.runs.at(-1)?.last ?? 0) ? [[last + 1, Infinity]] : [];
      const skip = withSpans(this.options.skip, [...before, ...after]);
      return { label: `Only ${linesText([first, last])} are edges`, parameters: { skip } };
    });
  }

  /** `isHeaded` if rows at the top were skipped for their shape alone, which the doubt calls in question too. */
  question(isHeaded: boolean): GirthError | undefined {
    // Rows with one end come last, since keeping them is an answer in its own right.
    const [doubt, , third] = [...this.doubts.values()].sort(
      (a, b) => Number(a.cause === ONE_END) - Number(b.cause === ONE_END),
    );
    if (!doubt) return undefined;
    const { row, cause, spans, count } = doubt;
    const lines = this.hasLines && spans.length <= MAX_SPANS ? spans : DOUBTFUL;
    const which =
      spans.length === 1 && this.hasLines ? linesText(spans[0]) : `the ${countOf(count, 'such row')}`;
    const isOne = count === 1 && spans[0][0] === spans[0][1];
    const what =
      cause === ONE_END ? ['a vertex with no edge', 'vertices with no edge'] : ['an edge', 'edges'];
    const isTop = isOne && this.hasLines && row.line === this.runs[0].first && cause !== ONE_END;
    // Among the rows, it may head a second section of the same shape.
    const isInside = cause === APART && row.line > this.runs[0].first + 1 && row.line < this.lastLine - 1;
    const halves: Span[] = isInside
      ? [
          [row.line, Infinity],
          [1, row.line],
        ]
      : [];
    const sections = halves.map((half, i) => ({
      label: `The edges ${i ? 'start after' : 'end before'} line ${formatCount(row.line)}`,
      parameters: { skip: withSpans(this.options.skip, [half]) },
    }));
    const more = count > 1 ? ` (${countOf(count, 'row')} in all)` : '';
    return question(`Line ${formatCount(row.line)}, ${quote(row.cells.join(' ').trim())}, ${cause}${more}.`, [
      ...(isInside ? sections : this.sections()),
      {
        label: isTop ? `Line ${row.line} is a header` : `Leave out ${which}`,
        parameters: { skip: withSpans(this.options.skip, lines) },
      },
      {
        label: third ? 'Keep every line' : `Keep ${which} as ${what[Number(!isOne)]}`,
        parameters: { include: withSpans(this.options.include, third ? DOUBTFUL : lines) },
      },
      ...(isHeaded && cause !== ONE_END && !this.options.skip
        ? [{ label: 'Keep every line from the top', parameters: { include: '1-' } }]
        : []),
    ]);
  }
}

/** Whether a later row joins the first two vertices too. */
const isListedAgain = (ends: Int32Array): boolean => ends.some((v, i) => i > 1 && v + ends[i ^ 1] === 1);

/** Fewer vertices than this may all be far from 0 and 1 by chance. */
const MIN_FAR_VERTICES = 10;

/** What all the rows below a first row "0 1" have in common, and it has not. */
function brokenRule(
  below: readonly Row[],
  names: readonly Name[],
  ends: Int32Array,
  degrees: Int32Array,
): string | undefined {
  if (below.length > 1 && below.every(({ cells }) => cells.slice(0, 2).some(isSpeltAsDecimal)))
    return 'every other row has a decimal point';
  if (!names.every((name) => typeof name === 'number' && name < 2 ** 31)) return undefined;
  const ids = names as readonly number[];
  const isFar = ids.length >= MIN_FAR_VERTICES && ids.every((id, v) => v < 2 || id > ids.length);
  if (isFar && degrees[0] + degrees[1] === 2) return 'no other row has so small a number';
  const signs = new HeaderSigns();
  signs.add(ends.subarray(2).map((v) => ids[v]));
  return signs.rule(ids.length);
}

/**
 * "0,1" is the edge from 0 to 1 if the graph is regular with it. Between spaces or under a comment, where pandas
 * is rare and the edge is common, it is in doubt only if the graph is regular without it.
 */
function mayBeHeader({ separator = '' }: Sheet, first: Row, text: string, degrees: Int32Array): boolean {
  // The first two vertices are 0 and 1.
  if (degrees.every((degree) => degree === degrees[0])) return false;
  // Not between spaces, as our own edge lists must read back.
  if (separator === '\t' && degrees[0] === 1 && degrees[1] === 1) return true;
  if ((first.cells.length > 2 || /^[,;]$/.test(separator)) && !/^[#%]/.test(text)) return true;
  return (
    degrees.length > 4 &&
    degrees[2] > 1 &&
    degrees.every((degree, v) => degree === (v < 2 ? degrees[2] + 1 : degrees[2]) || (v < 2 && degree === 1))
  );
}
