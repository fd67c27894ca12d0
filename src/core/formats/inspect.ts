// What the page shows of a file: its first lines, and the other ways in which it can be read.
import type { Fix } from '../errors.ts';
import { simplify } from '../graph/simplify.ts';
import { isSameReading, workingAnswers } from './read/answers.ts';
import { arrayContents, textContents } from './read/contents.ts';
import { decodeText, unpacked } from './read/decode.ts';
import { announcedFormat } from './read/detect.ts';
import type { Reading, ReadOptions } from './read/reading.ts';
import { attempt, isFailure } from './read/readings/candidate.ts';
import { splitText } from './read/sheet/split.ts';
import { firstReading } from './read.ts';

export interface FileHead {
  /** Each line as its cells if the file is a table, and else as one. */
  readonly rows: { readonly line: number; readonly cells: string[] }[];
  readonly isTable: boolean;
  readonly hasMore: boolean;
}

/** Its parameters change the given settings, as an error's fixes do. */
export interface ReadingChoice extends Fix {
  readonly how: string;
  readonly vertices: number;
  readonly edges: number;
  readonly columns?: Reading['columns'];
}

export interface Inspection {
  /** Absent for a binary file. */
  readonly head?: FileHead;
  /** The columns that the given settings use. */
  readonly columns?: Reading['columns'];
  /** The answers to the file's question, or else the readings that give other graphs. */
  readonly others: ReadingChoice[];
}

const SHOWN_ROWS = 6;
const SHOWN_CELLS = 24;
const SHOWN_CHARACTERS = 120;
/** The settings that choose between readings. */
const CHOICES = [
  'format',
  'as',
  'columns',
  'separator',
  'skip',
  'include',
  'labels',
  'first',
  'last',
] as const;

function headOf(given: Uint8Array, { encoding, separator }: ReadOptions): FileHead | undefined {
  const bytes = unpacked(given);
  if (arrayContents(bytes)) return undefined;
  const text = decodeText(bytes, encoding);
  const sheet = attempt(() => {
    const { table } = announcedFormat(text) ? {} : textContents(text);
    return table === undefined ? undefined : splitText(table, { separator });
  });
  const isTable =
    !isFailure(sheet) && sheet?.kind === 'table' && sheet.head.some(({ cells }) => cells.length > 1);
  const lines = text.slice(0, 100_000).split('\n');
  const rows = isTable
    ? sheet.head
    : lines.flatMap((line, i) => (line.trim() ? [{ line: i + 1, cells: [line] }] : []));
  return {
    rows: rows.slice(0, SHOWN_ROWS).map(({ line, cells }) => ({
      line,
      cells: cells.slice(0, SHOWN_CELLS).map((cell) => String(cell).slice(0, SHOWN_CHARACTERS)),
    })),
    isTable,
    hasMore: rows.length > SHOWN_ROWS,
  };
}

/** What else to try of a file that was read: taking back the choices, the readings that lost, and a square matrix's other kind. */
function alternatives({ rivals = [], how = '', graph }: Reading, options: ReadOptions): Fix[] {
  const undone = CHOICES.filter((name) => options[name] !== undefined).map((name) => [name, null]);
  const as = graph.variables === undefined ? 'code' : 'graph';
  return [
    ...(undone.length > 0 ? [{ label: '', parameters: Object.fromEntries(undone) }] : []),
    ...rivals,
    ...(/ ([\d,]+) × \1 (adjacency|parity)/.test(how) ? [{ label: '', parameters: { as } }] : []),
  ];
}

/** Each reading is tried, so that its size is the one that its settings give. */
export function inspectFile(bytes: Uint8Array, options: ReadOptions): Inspection {
  const read = (settings: ReadOptions): Reading => {
    const reading = firstReading(bytes, settings);
    return options.multigraph ? reading : { ...reading, graph: simplify(reading.graph).graph };
  };
  const outcome = attempt(() => read(options));
  const current = isFailure(outcome) ? undefined : outcome;
  const fixes = isFailure(outcome) ? outcome.fixes : alternatives(outcome, options);
  const others = workingAnswers(fixes, options, read, bytes.length).flatMap(({ reading, ...fix }) => {
    if (!reading || (current && isSameReading(current.graph, reading.graph))) return [];
    const { graph, how = '', columns } = reading;
    return [{ ...fix, how, columns, vertices: graph.vertices, edges: graph.edges }];
  });
  const head = attempt(() => headOf(bytes, options));
  return { head: isFailure(head) ? undefined : head, columns: current?.columns, others };
}
