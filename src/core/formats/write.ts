// Writes a graph in any format. The writers are in write/, and each says what its file holds. The rest of the
// graph goes to a table of the vertices, which is saved beside the file.
import { type Graph, labelOf } from '../graph/graph.ts';
import { writeLift } from '../lifts/writeLift.ts';
import { type Ports, placeHosts } from '../networks/hosts.ts';
import { withoutLoops } from '../networks/links.ts';
import type { Language } from '../programs/code.ts';
import { writeProgram } from '../programs/program.ts';
import type { WritableFormat } from './list.ts';
import { CODE_ATTRIBUTES } from './read/sides.ts';
import { writeDot, writeGexf, writeGml, writeGraphMl, writeNodeLink } from './write/attributed.ts';
import { writeDimacs, writeEdgeList, writePajek, writeTable } from './write/edgeLists.ts';
import { writeGraph6, writeSparse6 } from './write/graph6.ts';
import { writeAnynet, writeMetis, writeNeighbourLists } from './write/lists.ts';
import { writeAlist, writeBaseMatrix, writeMatrixMarket } from './write/matrix.ts';
import { type Attribute, codeAttributes, csvCell, lines, type Output, type Writer } from './write/output.ts';

/** What a file could not hold, as CSV with a row for each vertex. */
export interface VertexTable {
  readonly text: string;
  /** "the labels and the punctured bits". */
  readonly holds: string;
}

export interface Written {
  readonly text: string;
  /** What was left out or changed. */
  readonly warnings: string[];
  readonly vertexTable?: VertexTable;
}

/** Only a quasi-cyclic code is sure to keep its numbering, by which a table of the vertices goes. */
const programWriter =
  (language: Language): Writer =>
  (graph, warnings) => {
    const text = writeProgram({ kind: 'stored', graph }, language);
    const { labels, variables, punctured, ...bare } = graph;
    const { kind = 'circulants' } = graph.origin ?? {};
    if (kind === 'circulants') return { text, hasSides: true, hasPunctured: true };
    if (variables !== undefined || (labels && kind !== 'ramanujan'))
      warnings.push('A program numbers the vertices its own way, without labels or a code’s two sides.');
    return { text, graph: bare };
  };

const WRITERS: Record<WritableFormat, Writer> = {
  edges: writeEdgeList,
  csv: writeTable(','),
  tsv: writeTable('\t'),
  graph6: writeGraph6,
  sparse6: writeSparse6,
  alist: writeAlist,
  mtx: writeMatrixMarket,
  graphml: writeGraphMl,
  gexf: writeGexf,
  dot: writeDot,
  adjlist: writeNeighbourLists,
  qc: writeBaseMatrix,
  json: writeNodeLink,
  gml: writeGml,
  pajek: writePajek,
  dimacs: writeDimacs,
  metis: writeMetis,
  anynet: writeAnynet,
  lift: (graph) => ({
    text: writeLift({ kind: 'stored', graph }),
    // A Ramanujan graph’s labels are the group’s elements, which the file numbers in another way.
    ...(graph.origin?.kind === 'ramanujan' && { graph: { ...graph, labels: undefined } }),
  }),
  gap: programWriter('gap'),
  python: programWriter('python'),
};

function vertexTableOf(
  given: Graph,
  output: Output,
  hasHosts: boolean,
  index?: number,
): VertexTable | undefined {
  const { graph = given, id = String, hasSides, hasPunctured } = output;
  const { labels, variables, punctured, hosts } = graph;
  const lost = [
    labels?.some((label, v) => label !== (output.labels?.[v] ?? id(v))) && 'the labels',
    variables !== undefined && !hasSides && 'the code’s two sides',
    punctured?.length && !hasPunctured && 'the punctured bits',
    hosts && !hasHosts && 'the hosts',
  ].filter(Boolean);
  if (lost.length === 0) return undefined;
  const columns = new Map<string, Attribute['of']>();
  // The graphs of one file share a header, so each has every column.
  const isOfMany = index !== undefined;
  if (isOfMany) columns.set('graph', () => index);
  columns.set('vertex', (v) => csvCell(id(v)));
  if (labels || isOfMany) columns.set('label', (v) => csvCell(labelOf(graph, v)));
  if (isOfMany) for (const name of CODE_ATTRIBUTES) columns.set(name, () => '');
  for (const { name, of } of codeAttributes(graph)) columns.set(name, of);
  if (hosts || isOfMany) columns.set('hosts', (v) => hosts?.[v] ?? '');
  const cells = [...columns.values()];
  const rows = lines(graph.vertices, (v) => cells.map((of) => of(v)).join());
  return {
    text: `${[...columns.keys()].join()}\n${rows}`,
    holds: lost.join(', ').replace(/,(?!.*,)/, ' and'),
  };
}

/** The hosts on each vertex, for the formats that simulators read. Refuses those that do not fit. */
export const hostsToWrite = (graph: Graph, format: WritableFormat, ports?: Ports): Int32Array | undefined =>
  format === 'anynet' || format === 'graphml' ? placeHosts(withoutLoops(graph), ports).counts : undefined;

/** Throws a GirthError when the format cannot hold the graph at all. `index` numbers one graph of many in a file. */
export function writeGraph(
  graph: Graph,
  format: WritableFormat,
  index?: number,
  hosts = hostsToWrite(graph, format),
): Written {
  const warnings: string[] = [];
  const output = WRITERS[format](graph, warnings, hosts);
  if (graph.nonBinary) warnings.push('Only the code’s Tanner graph was written, without its entries.');
  const vertexTable = vertexTableOf(graph, output, hosts !== undefined, index);
  return { text: output.text, warnings, ...(vertexTable && { vertexTable }) };
}
