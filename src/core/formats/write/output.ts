import { GirthError } from '../../errors.ts';
import { edgeEnds, type Graph } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { countOf } from '../../text.ts';
import { guardCell } from '../cells.ts';
import { LIMITS } from '../limits.ts';

/** A file's text, and what it holds besides the edges. */
export interface Output {
  readonly text: string;
  /** What the file calls a vertex, if not its number from 0. */
  readonly id?: (vertex: number) => string;
  /** The labels as they stand in the file, beside the ids. */
  readonly labels?: readonly string[];
  readonly hasSides?: boolean;
  readonly hasPunctured?: boolean;
  /** The graph as it was written, if it had to be renumbered. */
  readonly graph?: Graph;
}

/** Adds to `warnings` the edges or vertices that it left out. */
export type Writer = (graph: Graph, warnings: string[], hosts?: Int32Array) => Output;

/** A value that every vertex has. */
export interface Attribute {
  readonly name: string;
  readonly type: 'string' | 'int';
  readonly of: (vertex: number) => string | number;
}

const LINES_PER_BLOCK = 4096;

export function checkOutputSize(characters: number): void {
  if (characters <= LIMITS.bytes) return;
  throw new GirthError(
    'too-large',
    `In this format the graph would take more than ${LIMITS.bytes / 1e6} MB.`,
    'Write it as sparse6 (.s6), the most compact format, or as an edge list (.edges).',
  );
}

/** `count` lines, joined a block at a time so that millions of small strings never live at once. */
export function lines(count: number, line: (index: number) => string): string {
  const blocks: string[] = [];
  let size = 0;
  for (let start = 0; start < count; start += LINES_PER_BLOCK) {
    const block: string[] = [];
    for (let index = start; index < Math.min(count, start + LINES_PER_BLOCK); index++)
      block.push(line(index));
    const text = `${block.join('\n')}\n`;
    size += text.length;
    checkOutputSize(size);
    blocks.push(text);
  }
  return blocks.join('');
}

/** One line for each edge, with u ≤ v, in numeric order. */
export function edgeLines(graph: Graph, line: (u: number, v: number, edge: number) => string): string {
  const ends = edgeEnds(graph);
  return lines(graph.edges, (edge) => line(ends[2 * edge], ends[2 * edge + 1], edge));
}

export function concatenate(...parts: string[]): string {
  checkOutputSize(parts.reduce((size, part) => size + part.length, 0));
  return parts.join('');
}

/** The simple graph, for a format that holds no other. */
export function simpleFor(format: string, graph: Graph, warnings: string[]): Graph {
  const { graph: simple, loops, repeats } = simplify(graph);
  if (loops + repeats > 0) {
    warnings.push(
      `${format} holds simple graphs only: left out ${countOf(loops, 'loop')} and ${countOf(repeats, 'parallel edge')}. sparse6 keeps them.`,
    );
  }
  return simple;
}

export const fromOne = (vertex: number): string => String(vertex + 1);

/** The labels if they tell the vertices apart, for a format whose readers go by them. */
export const distinctLabels = (labels: readonly string[] | undefined): readonly string[] | undefined =>
  labels && new Set(labels).size === labels.length && !labels.includes('') ? labels : undefined;

/** Quotes more than RFC 4180 asks, so that no reader takes a label for a comment or for two cells. */
export function csvCell(label: string): string {
  const text = guardCell(label);
  return /[\s",;|#%/(]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** What makes a graph a code, under the names that `withCodeAttributes` reads back. */
export function codeAttributes({ variables, punctured, nonBinary }: Graph): Attribute[] {
  if (variables === undefined) return [];
  const unsent = new Set(punctured);
  const attributes: Attribute[] = [
    { name: 'side', type: 'string', of: (v) => (v < variables ? 'variable' : 'check') },
  ];
  if (unsent.size > 0) attributes.push({ name: 'punctured', type: 'int', of: (v) => Number(unsent.has(v)) });
  if (nonBinary) attributes.push({ name: 'nonbinary', type: 'int', of: () => 1 });
  return attributes;
}
