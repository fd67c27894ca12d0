// The formats with a line for each vertex.
import { GirthError } from '../../errors.ts';
import { neighbours } from '../../graph/graph.ts';
import { findComponents } from '../../graph/search.ts';
import { concatenate, distinctLabels, fromOne, lines, simpleFor, type Writer } from './output.ts';

/** Nothing can be quoted in these lists, so the labels must be words or whole numbers that no reader confuses. */
function areWords(labels: readonly string[]): boolean {
  const isWord = (label: string): boolean => /^(\p{L}[\p{L}\p{M}\d_]*|0|[1-9]\d{0,14})$/u.test(label);
  const folded = labels.map((label) => label.normalize('NFKC').toLowerCase());
  return labels.every(isWord) && distinctLabels(folded) !== undefined;
}

/** Each edge stands in both lists. The comment tells our reader the form, which a few graphs leave open. */
export const writeNeighbourLists: Writer = (graph) => {
  const { labels } = graph;
  const id = labels && areWords(labels) ? (v: number) => labels[v] : String;
  const lists = lines(graph.vertices, (v) => [v, ...neighbours(graph, v)].map((w) => id(w)).join(' '));
  return { text: concatenate('# adjlist: a vertex, then its neighbours\n', lists), id };
};

export const writeMetis: Writer = (given, warnings) => {
  const graph = simpleFor('METIS', given, warnings);
  const text = concatenate(
    `% metis: line i lists the neighbours of vertex i\n${graph.vertices} ${graph.edges}\n`,
    lines(graph.vertices, (v) => Array.from(neighbours(graph, v), fromOne).join(' ')),
  );
  return { text, id: fromOne };
};

/** A host is a node, and they are numbered router by router. BookSim adds the way back for each link, so it is listed once. */
export const writeAnynet: Writer = (given, warnings, hosts) => {
  const graph = simpleFor('anynet', given, warnings);
  if (findComponents(graph).sizes.length > 1) {
    throw new GirthError(
      'impossible',
      'BookSim needs a route between any two routers, and this graph is not connected.',
      'Write it in another format, such as GraphML.',
    );
  }
  let next = 0;
  const text = lines(graph.vertices, (v) => {
    const nodes = Array.from({ length: hosts?.[v] ?? 0 }, () => ` node ${next++}`);
    const later = Array.from(
      neighbours(graph, v).filter((w) => w > v),
      (w) => ` router ${w}`,
    );
    return `router ${v}${nodes.join('')}${later.join('')}`;
  });
  return { text };
};
