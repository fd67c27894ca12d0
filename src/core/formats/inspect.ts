// What the page shows of a file: its first lines, and every way in which it can be read.
import type { Fix } from '../errors.ts';
import type { Graph } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { arrayContents, textContents } from './read/contents.ts';
import { decodeText, unpacked } from './read/decode.ts';
import { announcedFormat } from './read/detect.ts';
import type { Reading, ReadOptions } from './read/reading.ts';
import { attempt, FIT, isFailure, parametersOf } from './read/readings/candidate.ts';
import { candidateReadings } from './read/readings/candidates.ts';
import { findSeparator } from './read/separator.ts';
import { isSameGraph } from './read/sparseMatrix.ts';
import { Table } from './read/table.ts';
import { readGraphFile } from './read.ts';

export interface FileHead {
  /** Each line as its cells if the file is a table, and else as one. */
  readonly rows: string[][];
  readonly isTable: boolean;
  readonly hasMore: boolean;
}

export interface ReadingChoice {
  /** All that must be set to get it. */
  readonly parameters: Fix['parameters'];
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
  /** The readings that give other graphs than those settings do, the best first. */
  readonly others: ReadingChoice[];
}

const SHOWN_ROWS = 6;
const SHOWN_CELLS = 24;
const SHOWN_CHARACTERS = 120;
const MAX_OTHERS = 4;

function headOf(text: string, isTable: boolean): FileHead {
  const table = new Table(text, findSeparator(text));
  const cells = attempt(() => {
    const rows: string[][] = [];
    while (isTable && rows.length <= SHOWN_ROWS && table.nextRow())
      rows.push(table.cells().slice(0, SHOWN_CELLS));
    return rows;
  });
  const hasCells = !isFailure(cells) && cells.some((row) => row.length > 1);
  const lines = text
    .slice(0, 100_000)
    .split('\n')
    .filter((line) => line.trim());
  const rows = hasCells ? cells : lines.slice(0, SHOWN_ROWS + 1).map((line) => [line]);
  return {
    rows: rows.slice(0, SHOWN_ROWS).map((row) => row.map((cell) => cell.slice(0, SHOWN_CHARACTERS))),
    isTable: hasCells,
    hasMore: rows.length > SHOWN_ROWS,
  };
}

function firstReading(bytes: Uint8Array, options: ReadOptions): Reading | undefined {
  const reading = attempt(() => {
    const [read] = readGraphFile(bytes, options).graphs;
    return read();
  });
  return isFailure(reading) ? undefined : reading;
}

/** The settings worth trying, and the text if there is one. */
function survey(
  given: Uint8Array,
  { name, z, encoding }: ReadOptions,
): { head?: FileHead; settings: Fix['parameters'][] } {
  const bytes = unpacked(given);
  const arrays = arrayContents(bytes);
  const text = arrays ? '' : decodeText(bytes, encoding);
  if (!arrays && announcedFormat(text)) return { head: headOf(text, false), settings: [] };
  const found = arrays ? undefined : attempt(() => textContents(text));
  const { contents = arrays ?? [], table } = found && !isFailure(found) ? found : {};
  const candidates = attempt(() => {
    const [first] = contents;
    return !first || typeof first.source === 'function' ? [] : candidateReadings(first.source, { name, z });
  });
  const ranked = isFailure(candidates) ? [] : candidates.sort((a, b) => b.fit - a.fit);
  // A reading that is not believed is of no use beside one that is.
  const isSettled = ranked.some(
    ({ fit, doubt, outcome }) => fit > FIT.likely && !doubt && !isFailure(outcome),
  );
  const kept = ranked.filter((each) => !isSettled || each.fit > FIT.possible || each.isWorthNaming);
  return {
    head: arrays ? undefined : headOf(table ?? text, table !== undefined),
    settings: kept.map(parametersOf),
  };
}

/** Each reading is tried, so that its size is the one that its settings give. */
export function inspectFile(bytes: Uint8Array, options: ReadOptions): Inspection {
  const found = attempt(() => survey(bytes, options));
  if (isFailure(found)) return { others: [] };
  const { name, z, shifts, multigraph } = options;
  const current = firstReading(bytes, options);
  const shown = ({ graph }: Reading): Graph => (multigraph ? graph : simplify(graph).graph);
  const graphs = current ? [shown(current)] : [];
  const others: ReadingChoice[] = [];
  const offer = (parameters: Fix['parameters']): Reading | undefined => {
    const reading = firstReading(bytes, { name, z, shifts, multigraph, ...parameters });
    const graph = reading && shown(reading);
    if (!graph || graphs.some((other) => other.variables === graph.variables && isSameGraph(other, graph)))
      return reading;
    graphs.push(graph);
    others.push({
      parameters,
      how: reading.how ?? '',
      vertices: graph.vertices,
      edges: graph.edges,
      columns: reading.columns,
    });
    return reading;
  };
  for (const parameters of [{}, ...found.settings]) {
    // A square matrix is a graph or a code.
    const [, rows, columns] =
      / ([\d,]+) × ([\d,]+) (adjacency|parity)/.exec(offer(parameters)?.how ?? '') ?? [];
    if (rows && rows === columns) for (const as of ['graph', 'code']) offer({ ...parameters, as });
  }
  return { head: found.head, columns: current?.columns, others: others.slice(0, MAX_OTHERS) };
}
