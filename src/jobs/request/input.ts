// The graphs of an input, and the choice among them.
import { GirthError, setTo } from '../../core/errors.ts';
import type { Format } from '../../core/formats/list.ts';
import { readPlainAlist } from '../../core/formats/read/plainAlist.ts';
import { readPlainEdges } from '../../core/formats/read/plainEdges.ts';
import {
  droppedWarnings,
  type Reading,
  type Readings,
  type ReadOptions,
  sentenceOf,
} from '../../core/formats/read/reading.ts';
import type { Graph } from '../../core/graph/graph.ts';
import { simplify } from '../../core/graph/simplify.ts';
import { countOf, formatCount } from '../../core/text.ts';
import type { GraphInput } from './mode.ts';

export interface InputOptions extends Omit<ReadOptions, 'name'> {
  /** Which graph of a file of many, from 1. */
  readonly index?: number;
}

export interface Opened extends Reading {
  /** With its loops and repeats. */
  readonly listed: Graph;
  /** Absent unless the input is a file. */
  readonly format?: Format;
  /** One sentence on how a file was read. */
  readonly reading?: string;
  /** How many graphs the input holds. */
  readonly graphs: number;
}

export interface Listing {
  readonly format?: Format;
  readonly graphs: Readings;
}

/** Every graph of the input, as it is listed. The readers are large, and only a file that is no plain edge list or alist loads them. */
export async function listInput(input: GraphInput, options: InputOptions): Promise<Listing> {
  if (input.kind === 'file') {
    const named = { ...options, name: input.name };
    const plain = readPlainAlist(input.bytes, named) ?? readPlainEdges(input.bytes, named);
    return plain || (await import('../../core/formats/read.ts')).readGraphFile(input.bytes, named);
  }
  const [graph, { applyAs }, { applyPuncture }] = await Promise.all([
    input.kind === 'link'
      ? import('../../core/links/graphLink.ts').then((links) => links.decodeGraph(input.text))
      : input.graph,
    import('../../core/formats/read/sides.ts'),
    import('../../core/formats/read/puncture.ts'),
  ]);
  const reading = applyAs({ graph, warnings: [] }, options.as);
  return { graphs: [() => applyPuncture(reading, options.puncture, input.kind === 'link')] };
}

/** One graph of a file, a link or another mode. */
export const openInput = async (input: GraphInput, options: InputOptions = {}): Promise<Opened> =>
  pickGraph(await listInput(input, options), options);

/** The simple graph, unless a multigraph is asked for. */
export function applyMultigraph(listed: Reading, multigraph = false): Reading {
  if (multigraph) return listed;
  const simple = simplify(listed.graph);
  if (simple.graph === listed.graph) return listed;
  return { ...listed, graph: simple.graph, warnings: [...listed.warnings, ...droppedWarnings(simple)] };
}

/** One damaged graph must not bar the way to the others of its file. */
function readOrOfferAnother(read: () => Reading, index: number, count: number): Reading {
  try {
    return read();
  } catch (error) {
    if (count === 1 || !(error instanceof GirthError)) throw error;
    const next = setTo('index', (index % count) + 1);
    throw new GirthError(error.code, error.message, error.suggestion, [...error.fixes, next]);
  }
}

/** The graph at `index`, or else the first. */
export function pickGraph({ format, graphs }: Listing, options: InputOptions): Opened {
  let count = 0;
  let chosen: (() => Reading) | undefined;
  for (const read of graphs) if (++count === (options.index ?? 1)) chosen = read;
  if (!chosen) {
    throw new GirthError(
      'out-of-range',
      `There is no graph ${formatCount(options.index ?? 1)}: the input holds ${countOf(count, 'graph')}.`,
      `Give an index from 1 to ${formatCount(count)}.`,
      [setTo('index', count)],
    );
  }
  const listed = readOrOfferAnother(chosen, options.index ?? 1, count);
  const { graph, warnings } = applyMultigraph(listed, options.multigraph);
  if (count > 1 && options.index === undefined)
    warnings.push(`The file holds ${countOf(count, 'graph')}. This is the first.`);
  return { graph, warnings, listed: listed.graph, format, reading: sentenceOf(listed), graphs: count };
}
