import { type Fix, GirthError } from '../../errors.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Simplified } from '../../graph/simplify.ts';
import { countOf, formatCount } from '../../text.ts';
import type { Format } from '../list.ts';

/** A graph as its file lists it, loops and repeats included, and what was ignored or assumed. */
export interface Reading {
  readonly graph: Graph;
  readonly warnings: string[];
  /** What the file was read as: "an edge list". */
  readonly how?: string;
  /** The columns of a table that gave the ends of the edges, from 0. */
  readonly columns?: readonly [number, number];
  /** The readings that explain the file less well. */
  readonly rivals?: readonly Fix[];
  /** The bits in each column of a base matrix. */
  readonly blockSize?: number;
}

export const SEPARATORS = { space: ' ', tab: '\t', comma: ',', semicolon: ';', bar: '|' };

export interface ReadOptions {
  /** The file's name, for its extension. */
  readonly name?: string;
  readonly format?: Format;
  readonly as?: 'graph' | 'code';
  /** The two columns that hold the ends of an edge, by number from 1 or by name: "2,3". */
  readonly columns?: string;
  readonly separator?: keyof typeof SEPARATORS;
  /** The lines to leave out, "1,5-9,40-", or "doubtful" for every row that is unlike the others. */
  readonly skip?: string;
  /** The lines to read as they are, though they look like a header or the like. */
  readonly include?: string;
  /** Whether labels that differ only in case, spacing or the way a number is written are one vertex. */
  readonly labels?: 'exact' | 'merged';
  /** A base matrix's lifting size. */
  readonly z?: number;
  readonly shifts?: 'modulo' | 'scale';
  /** Which side an alist lists first. */
  readonly first?: 'columns' | 'rows';
  /** What a base matrix's last row of zeros and ones is. */
  readonly last?: 'puncture' | 'shifts';
  /** The columns that are not sent, from 1: "1,2", "1-104" or "none". They are a base matrix's, or else bits. */
  readonly puncture?: string;
  /** As browsers name it: "windows-1250". */
  readonly encoding?: string;
  /** false allows a reader to merge repeats and drop loops itself. */
  readonly multigraph?: boolean;
}

/** The graphs of a file, each built only when called, so that a file of millions can be counted. */
export type Readings = Iterable<LazyReading>;

export interface LazyReading {
  (): Reading;
  /** Its line, in a file of graph6 or sparse6. */
  code?: string;
}

export interface GraphFile {
  readonly format: Format;
  /** At least one. Iterate once. */
  readonly graphs: Readings;
}

export const IGNORED_DIRECTION = 'The edges have directions, which were ignored.';
export const IGNORED_WEIGHTS = 'The edges have weights, which were ignored.';

export function droppedWarnings({ loops, repeats }: Simplified): string[] {
  if (loops + repeats === 0) return [];
  return [
    `Merged ${countOf(repeats, 'repeated edge')} and dropped ${countOf(loops, 'loop')}. Set multigraph to keep them.`,
  ];
}

/** The `reading` of a result. */
export const sentenceOf = ({ how }: Reading): string | undefined => how && `Read as ${how}.`;

export function badLine(
  line: number,
  cause: string,
  suggestion = 'Correct that line, or set format if the file is of another kind.',
  fixes: readonly Fix[] = [],
): GirthError {
  return new GirthError('bad-file', `Line ${formatCount(line)}: ${cause}.`, suggestion, fixes);
}

export const cutShort = (line: number, cause: string): GirthError =>
  badLine(line, cause, 'The file seems to be cut off. Download or export it again.');

/** The number of the line that holds a position. It scans the text, so keep it for messages. */
export function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < position; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The labels of a file that numbers its vertices from 1. */
export const labelsFromOne = (vertices: number): string[] =>
  Array.from({ length: vertices }, (_, v) => String(v + 1));

/**
 * The refusal of a file that could be several graphs. Each answer holds the settings to add, and becomes a card on
 * the page and a flag in the command.
 */
export const question = (cause: string, answers: readonly Fix[]): GirthError =>
  new GirthError('bad-file', cause, 'Say how to read it.', answers);

/** A file that seems to be cut off would be another graph, so it is read only if the user says so. */
export function checkWhole(sign: string, { include }: ReadOptions): void {
  if (include) return;
  throw new GirthError(
    'bad-file',
    sign,
    'The file seems to be cut off. Download or export it again, or read it as it is.',
    [{ label: 'Read the edges that are there', parameters: { include: 'doubtful' } }],
  );
}
