// The formats with a line for each edge.
import { degree, type Graph } from '../../graph/graph.ts';
import { countOf } from '../../text.ts';
import { concatenate, csvCell, distinctLabels, edgeLines, fromOne, lines, type Writer } from './output.ts';

function isolatedWarnings(graph: Graph): string[] {
  let isolated = 0;
  for (let v = 0; v < graph.vertices; v++) if (degree(graph, v) === 0) isolated++;
  if (isolated === 0) return [];
  return [
    `A list of edges cannot hold a vertex with no edge: left out ${countOf(isolated, 'isolated vertex', 'isolated vertices')}. sparse6 and GraphML keep them.`,
  ];
}

export const writeEdgeList: Writer = (graph, warnings) => {
  warnings.push(...isolatedWarnings(graph));
  return { text: edgeLines(graph, (u, v) => `${u} ${v}`) };
};

export const writeTable =
  (separator: string): Writer =>
  (graph, warnings) => {
    warnings.push(...isolatedWarnings(graph));
    const labels = distinctLabels(graph.labels);
    const cells = labels?.map(csvCell);
    const rows = edgeLines(graph, (u, v) => `${cells?.[u] ?? u}${separator}${cells?.[v] ?? v}`);
    return { text: `source${separator}target\n${rows}`, id: labels && ((v) => labels[v]) };
  };

export const writeDimacs: Writer = (graph) => {
  const edges = edgeLines(graph, (u, v) => `e ${u + 1} ${v + 1}`);
  return { text: concatenate(`p edge ${graph.vertices} ${graph.edges}\n`, edges), id: fromOne };
};

/** Pajek has no way to escape these, and its readers each invent another. */
const UNQUOTABLE = /["\\\n\r]/g;

/** A code is not written as a two-mode network, which NetworkX cannot read. */
export const writePajek: Writer = (graph) => {
  const labels =
    distinctLabels(graph.labels?.map((label) => label.replace(UNQUOTABLE, '_'))) ??
    Array.from({ length: graph.vertices }, (_, v) => String(v));
  const text = concatenate(
    `*Vertices ${graph.vertices}\n`,
    lines(graph.vertices, (v) => `${v + 1} "${labels[v]}"`),
    '*Edges\n',
    edgeLines(graph, (u, v) => `${u + 1} ${v + 1}`),
  );
  return { text, id: fromOne, labels };
};
