import { GirthError } from '../core/errors.ts';
import { exampleGraph as buildExample } from '../core/examples/build.ts';
import type { ExampleName } from '../core/examples/list.ts';
import { checkLimit } from '../core/formats/limits.ts';
import { type Format, WRITABLE_FORMATS, type WritableFormat } from '../core/formats/list.ts';
import { isSameGraph } from '../core/formats/read/sparseMatrix.ts';
import { readGraphFile } from '../core/formats/read.ts';
import { hostsToWrite, writeGraph as write } from '../core/formats/write.ts';
import { type Graph, graphFromEnds, neighbours as neighboursOf } from '../core/graph/graph.ts';
import { isCycle as isCycleOf } from '../core/graph/witness.ts';
import { liftedGraph } from '../core/lifts/lift.ts';
import type { Ports } from '../core/networks/hosts.ts';
import { formatCount } from '../core/text.ts';
import { portParameters } from '../jobs/analyses/parameters.ts';
import { analyzeMode } from '../jobs/modes/analyze/mode.ts';
import { exampleParameter } from '../jobs/request/example.ts';
import { type InputOptions, pickGraph } from '../jobs/request/input.ts';
import type { GraphInput } from '../jobs/request/mode.ts';
import { choice, readRequest } from '../jobs/request/parameters.ts';
import { checkNames } from './call.ts';

/** A graph, or the contents of a file in any format that can be read. It is never a path. */
export type Source = Graph | string | Uint8Array;

const writable = choice({ help: '', choices: WRITABLE_FORMATS.map(({ name }) => name), fallback: 'edges' });

/** A program may have changed the edges since the graph was constructed. A lift is quick to build again. */
function withCheckedOrigin(graph: Graph): Graph {
  if (!graph.origin) return graph;
  const built = graph.origin.kind === 'lift' && liftedGraph(graph.origin.lift);
  return built && isSameGraph(built, graph) ? graph : { ...graph, origin: undefined };
}

export function inputOf(source: Source): GraphInput {
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  if (bytes instanceof Uint8Array) return { kind: 'file', name: '', bytes };
  if (bytes?.offsets instanceof Int32Array)
    return { kind: 'graph', name: '', graph: withCheckedOrigin(bytes) };
  throw new GirthError(
    'bad-parameter',
    'This is neither a graph nor the contents of a file.',
    'Give a string, a Uint8Array, or a graph such as graphFromEdges makes.',
  );
}

/** Reads a file's contents. The format is detected unless it is given. */
export function readGraph(
  contents: string | Uint8Array,
  options: InputOptions = {},
): { graph: Graph; format: Format; reading: string; warnings: string[] } {
  const checked = readRequest(analyzeMode.parameters, { ...options });
  const input = inputOf(contents);
  if (input.kind !== 'file')
    throw new GirthError('bad-parameter', 'This is a graph already.', 'Give the contents of a file.');
  const encoding = typeof contents === 'string' ? 'utf-8' : checked.encoding;
  const listing = readGraphFile(input.bytes, { ...checked, encoding });
  const { graph, format, reading = '', warnings } = pickGraph(listing, checked);
  return { graph, format: format as Format, reading, warnings };
}

/** The text of a file. `verticesCsv` has the labels, sides, punctured bits or hosts that the format cannot hold. `ports` are for anynet and GraphML. */
export function writeGraph(
  graph: Graph,
  format: WritableFormat = 'edges',
  ports: Ports = {},
): { text: string; warnings: string[]; verticesCsv?: string } {
  checkNames('writeGraph', portParameters, { ...ports });
  const known = writable.read(format, 'format');
  const hosts = hostsToWrite(graph, known, readRequest(portParameters, { ...ports }));
  const { text, warnings, vertexTable } = write(graph, known, undefined, hosts);
  if (!vertexTable) return { text, warnings };
  const where = `This format cannot hold ${vertexTable.holds}. Save verticesCsv beside the file, as NAME.vertices.csv.`;
  return { text, warnings: [...warnings, where], verticesCsv: vertexTable.text };
}

/** Vertices are numbered from 0. Give their number if the last ones have no edge. Loops and repeats are kept. */
export function graphFromEdges(edges: Iterable<readonly number[]>, vertices?: number): Graph {
  const ends: number[] = [];
  let needed = 0;
  for (const edge of edges) {
    if (edge.length !== 2 || !edge.every((end) => Number.isInteger(end) && end >= 0)) {
      const message = `Edge ${ends.length / 2} is not a pair of vertex numbers.`;
      throw new GirthError('bad-parameter', message, 'Give pairs of whole numbers from 0, such as [0, 1].');
    }
    checkLimit('edges', ends.push(edge[0], edge[1]) / 2);
    needed = Math.max(needed, edge[0] + 1, edge[1] + 1);
  }
  const count = vertices ?? needed;
  if (!Number.isInteger(count) || count < needed) {
    const message = `These edges cannot be on ${count} vertices.`;
    throw new GirthError(
      'out-of-range',
      message,
      `Give a whole number, at least ${needed}, or leave it out.`,
    );
  }
  checkLimit('vertices', count);
  return graphFromEnds(count, ends);
}

/** A built-in graph, such as 'petersen'. */
export function exampleGraph(name: ExampleName): Graph {
  return buildExample(exampleParameter.read(name, 'example') ?? name);
}

const isVertex = ({ vertices }: Graph, vertex: number): boolean =>
  Number.isInteger(vertex) && vertex >= 0 && vertex < vertices;

/** In ascending order. It is a view of the graph's own storage, so do not change it. */
export function neighbours(graph: Graph, vertex: number): Int32Array {
  if (isVertex(graph, vertex)) return neighboursOf(graph, vertex);
  throw new GirthError(
    'out-of-range',
    `There is no vertex ${vertex}.`,
    `Vertices are numbered from 0 to ${formatCount(graph.vertices - 1)}.`,
  );
}

/** Checks a witness: whether these vertices, in order and the first not repeated, are a cycle of the graph. */
export function isCycle(graph: Graph, cycle: readonly (number | string)[] | null | undefined): boolean {
  const vertices = cycle?.map(Number) ?? [];
  const inGraph = vertices.every((vertex) => isVertex(graph, vertex));
  return inGraph && isCycleOf(vertices, (vertex) => neighbours(graph, vertex));
}
