// Splits a delimited text into the rows that every reading gets.
import { checkLimit } from '../../limits.ts';
import { type Name, nameIn } from '../names.ts';
import { type ReadOptions, SEPARATORS } from '../reading.ts';
import { most, SAMPLE_LINES } from '../scanner.ts';
import { findEnds } from './heading.ts';
import { keyedSheet } from './keyedSheet.ts';
import { columnOf, isAllDistinct, isWhole, type Row, type Sheet, sheetOf } from './sheet.ts';
import { SPACES, Table } from './table.ts';

const SAMPLED_CHARACTERS = 1 << 20;
const LONGEST_SAMPLED_LINE = 2000;
const DELIMITERS = ['\t', ';', ',', '|'];
/** Drawn edges, longest first. */
const CONNECTORS = ['<->', '-->', '->', '--', '=>', '→', '–', '—', '-', ':'];

/** Lines that spaces divide, whatever else they hold. */
const SPACED = [
  // Numbers, or grid labels: "1,8 3,7" and "(1, 8) (3, 7)".
  /^-?\d+(,-?\d+)* +-?\d+(,-?\d+)*[,;]?(\s|$)/,
  /^(\d+ +)?\([^()]*\)\s+\([^()]*\)/,
  // A weight with a decimal comma, or NetworkX's dictionary of attributes.
  /^[^\s,;]+ +[^\s,;]+ +(-?\d+,\d+$|\{)/,
];

const partsOf = (line: string, separator: string): string[] =>
  line.split(separator).filter((part) => part.trim());

/** Tabs that only line up an edge list's columns, or that some lines use where others use spaces. */
function tabsAreSpaces(lines: string[]): boolean {
  const tabbed = lines.filter((line) => line.includes('\t')).map((line) => partsOf(line, '\t'));
  if (tabbed.some((parts) => parts.some((part) => part.trim().includes(' ')))) return false;
  const isEven = tabbed.every(({ length }) => length === tabbed[0].length && length < 4);
  const tabs = new Set(lines.map((line) => line.split('\t').length));
  return tabbed.length < lines.length || (isEven && tabs.size > 1);
}

/** Two words on every line, where only some have the delimiter, and then inside a word: "Lima O'Hare,_IL". */
function isInsideLabels(lines: string[], delimiter: string): boolean {
  const rows = lines.map((line) => line.split(' '));
  if (rows.some(([u, v, more]) => !v || more || u.endsWith(delimiter) || v.startsWith(delimiter)))
    return false;
  // The first line may be a title, unless its words come back.
  const isTitle = !rows.slice(1).some((words) => words.some((word) => rows[0].includes(word)));
  return lines.slice(Number(isTitle)).some((line) => !line.includes(delimiter));
}

function connectorOf(lines: string[]): string | undefined {
  // Set off by spaces, a connector may join labels that hold spaces. Among numbers, a dash may be an empty block.
  const isSetOff = (mark: string) => (line: string) =>
    line.includes(` ${mark} `) && (line.split(/\s+/)[1] === mark || /\p{L}/u.test(line));
  if (lines.some((line) => /(^|\s)[-–—](\s+[-–—])?$|^[-–—]\s|\s[-–—]\s+[-–—]\s/.test(line))) return undefined;
  const setOff = CONNECTORS.find((mark) => lines.filter(isSetOff(mark)).length > 0.9 * lines.length);
  const joins = (mark: string) => (line: string) => {
    const [first, second, ...more] = line.split(/\s+/);
    if (second === undefined) return partsOf(line, mark).length === 2;
    return (second === mark && more.length === 1) || (mark === ':' && first.endsWith(':'));
  };
  return setOff ? ` ${setOff} ` : CONNECTORS.find((mark) => most(lines, joins(mark)));
}

/** Judged by the first lines, without their comments and quoted parts. */
function separatorOf(text: string): string {
  const sample = text
    .slice(0, SAMPLED_CHARACTERS)
    .replace(/^[ \t]*(?:[#%]|\/\/).*|"[^"]*"/gm, (found) => (found[0] === '"' ? 'q' : ''))
    .split(/\n\s*\n|\n/, SAMPLE_LINES)
    .map((line) => line.slice(0, LONGEST_SAMPLED_LINE).replace(/ [#%] .*|^ +| +$/g, ''))
    .filter((line) => /[^\s,;]/.test(line));
  // A title may be as long as a short list, so the end of the sample is the better witness.
  const below = (lines: string[]): string[] => lines.slice(Math.min(lines.length >> 1, 5));
  // Half of the neighbour lists may be a lone vertex.
  const divided = sample.filter((line) => /[\s;,|]/.test(line.replace(/[\s,;]+$/, '')));
  if (most(below(divided), (line) => SPACED.some((pattern) => pattern.test(line)))) return SPACES;
  const divides = (mark: string) => (lines: string[]) =>
    most(lines, (line) => line.replace(/\([^()]*\)|[,;]+$/g, '').includes(mark));
  const isJoined = 2 * divided.length < sample.length && connectorOf(below(sample));
  const delimiter = !isJoined && DELIMITERS.find((mark) => [below(divided), divided].some(divides(mark)));
  if (delimiter === '\t') return tabsAreSpaces(divided) ? SPACES : delimiter;
  if (delimiter) return isInsideLabels(divided, delimiter) ? SPACES : delimiter;
  return connectorOf(below(sample)) ?? SPACES;
}

/** Numbers that another separator divides, as in "1, 2 3". */
const SEVERAL_NUMBERS = /^[-−\d][-−+\d.e]*(?:[,;]?\s+[-−\d][-−+\d.e]*|;[-−\d][-−+\d.e]*)+[,;]?$/;

interface Layout {
  readonly separator: string;
  /** The empty columns that a spreadsheet leaves on the left. */
  readonly indent: number;
  /** Whether a cell is a label, even if it looks like several numbers. */
  readonly isVerbatim: boolean;
}

const MAY_HOLD_MORE = /^(?:[-−\d][-−+\d.e]*[\s,;]|[;,|]$)/;

function cellsOf(table: Table, { separator, indent, isVerbatim }: Layout): Name[] {
  checkLimit('vertices', table.width);
  // Made at its full size, since pushing to an empty array allocates room for 17.
  const cells = new Array<Name>(Math.max(table.width - indent, 0));
  let isPlain = true;
  for (let index = 0; index < cells.length; index++) {
    const cell = table.name(index + indent);
    cells[index] = cell;
    isPlain &&= isVerbatim || typeof cell === 'number' || !MAY_HOLD_MORE.test(cell);
  }
  if (isPlain) return cells;
  const divided: Name[] = [];
  for (const cell of cells) {
    if (typeof cell === 'number') divided.push(cell);
    else if (SEVERAL_NUMBERS.test(cell))
      for (const word of cell.split(/,?[;\s]+|,$/).filter(Boolean)) divided.push(nameIn(word));
    else if (/^[-−\d][\d.]*[,;]$/.test(cell)) divided.push(nameIn(cell.slice(0, -1)));
    else if (separator !== SPACES || !/^[;,|]$/.test(cell)) divided.push(cell);
  }
  checkLimit('vertices', divided.length);
  return divided;
}

/** An iterator and no generator, which is slower on a long list. */
function rowsOf(text: string, layout: Layout, withComments: boolean): IterableIterator<Row> {
  const table = new Table(text, layout.separator, withComments);
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      const passed = table.line - table.comments;
      while (table.nextRow()) {
        const cells = cellsOf(table, layout);
        if (cells.length === 0) continue;
        const { line, comments, fields, width, isComment } = table;
        return {
          done: false,
          value: { line, cells, blanks: line - comments - passed - 1, padding: fields - width, isComment },
        };
      }
      return { done: true, value: undefined };
    },
  };
}

/** `a: b c` lists two neighbours, unless it is one edge to the label "b c". */
function isLists({ head }: Sheet, text: string): boolean {
  const top = text.slice(0, 10_000);
  if (head.every(({ cells }) => cells.length === 2)) return /^[^[\n]*(=(?!>)|[:>→] *[[{]\w)/m.test(top);
  if (head.every(({ cells }) => cells.every(isWhole))) return true;
  const keys = columnOf(head, 0);
  const meets = head.some(
    ({ cells }) => cells.length !== 2 && cells.slice(1).some((name) => keys.includes(name)),
  );
  // A label may hold spaces, or a colon with none after it, as in "host:80".
  const mayBeLabels = keys.some((key) => String(key).includes(' ')) || !/[:>→=]\s/.test(top);
  return isAllDistinct(keys) && (meets || !mayBeLabels);
}

export function splitText(text: string, options: ReadOptions): Sheet {
  const isEdges = options.columns !== undefined || /^(edges|csv|tsv)$/.test(options.format ?? '');
  const keyed = isEdges || options.separator ? undefined : keyedSheet(text, options.skip);
  if (keyed && (options.format || isLists(keyed, text))) return keyed;

  const separator = options.separator ? SEPARATORS[options.separator] : separatorOf(text);
  const split = (layout: Layout): Sheet =>
    sheetOf(() => rowsOf(text, layout, false), {
      kind: 'table',
      separator,
      withComments: () => rowsOf(text, layout, true),
    });
  const sheet = split({ separator, indent: 0, isVerbatim: true });
  const { head } = sheet;
  const indent = Math.min(...head.map(({ cells }) => cells.findIndex((cell) => cell !== '')));
  const isVerbatim = isEdges || head.length === 0 || findEnds(head[0].cells) !== undefined;
  // Columns that are given by number count from the margin.
  return isVerbatim && (options.columns || !(indent < Infinity && indent > 0))
    ? sheet
    : split({ separator, indent: options.columns ? 0 : indent, isVerbatim });
}
