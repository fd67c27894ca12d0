// A graph as a code, and a code as a graph.
import { GirthError } from '../../errors.ts';
import { edgeEnds, type Graph, graphFromEnds, labelOf } from '../../graph/graph.ts';
import { findComponents } from '../../graph/search.ts';
import type { VertexNames } from './names.ts';
import type { Reading, ReadOptions } from './reading.ts';

/** Puts the variable nodes first. A graph that has to be renumbered keeps its old numbers as labels. */
function asCode(graph: Graph, isCheck: Uint8Array, punctured: readonly number[] = []): Graph {
  const variables = isCheck.filter((side) => side === 0).length;
  const next = [0, variables];
  const renumbered = Int32Array.from(isCheck, (side) => next[side]++);
  const code = { variables, ...(punctured.length > 0 && { punctured: punctured.map((v) => renumbered[v]) }) };
  const { hosts: _, ...plain } = graph;
  if (renumbered.every((number, v) => number === v)) return { ...plain, ...code };
  const labels = new Array<string>(graph.vertices);
  renumbered.forEach((number, v) => {
    labels[number] = labelOf(graph, v);
  });
  return graphFromEnds(
    graph.vertices,
    edgeEnds(graph).map((v) => renumbered[v]),
    { ...code, labels },
  );
}

/** A bipartite graph with its larger side first, as the variable nodes. It is renumbered only if it must be. */
export function tannerGraph(graph: Graph, warnings: string[]): Graph {
  const { bipartite, side } = findComponents(graph);
  if (!bipartite || graph.edges === 0) {
    throw new GirthError(
      'bad-file',
      `A code is a parity-check matrix or its Tanner graph, and this graph ${bipartite ? 'has no edge' : 'is not bipartite'}.`,
      'Read it as a graph, or set format if it is a code in another form.',
      [{ label: 'Read as a graph', parameters: { as: 'graph' } }],
    );
  }
  const ones = side.filter((colour) => colour === 1).length;
  const code = asCode(graph, 2 * ones > graph.vertices ? side.map((colour) => 1 - colour) : side);
  if (code.targets !== graph.targets)
    warnings.push('The larger side became the columns and the other the rows, each numbered afresh.');
  return code;
}

/** The attributes by which a file marks a node of a code. */
export const CODE_ATTRIBUTES = ['side', 'punctured', 'nonbinary'] as const;
export type CodeAttributes = Partial<Record<(typeof CODE_ATTRIBUTES)[number], string>>;

/** A code, if its nodes say `side` = `variable` or `check`. `found` goes by the vertices of `names`. */
export function withCodeAttributes(
  reading: Reading,
  names: VertexNames,
  found: ReadonlyMap<number, CodeAttributes>,
): Reading {
  const hasSide = ({ side }: CodeAttributes): boolean => side === 'variable' || side === 'check';
  if (![...found.values()].some(hasSide)) return reading;
  const nodes = Array.from(names.order(), (vertex) => found.get(vertex) ?? {});
  const isCheck = Uint8Array.from(nodes, ({ side }) => Number(side === 'check'));
  const crosses = edgeEnds(reading.graph).every((end, i, ends) => isCheck[end] !== isCheck[ends[i ^ 1]]);
  if (!nodes.every(hasSide) || !crosses || !isCheck.includes(0) || !isCheck.includes(1)) {
    const warning = 'The nodes’ sides were ignored: in a code, every edge joins a variable to a check.';
    return { ...reading, warnings: [...reading.warnings, warning] };
  }
  const isSet = (value = ''): boolean => /^(1|1\.0|true)$/i.test(value.trim());
  const punctured = nodes.flatMap((node, v) => (isSet(node.punctured) && !isCheck[v] ? v : []));
  const graph = asCode(reading.graph, isCheck, punctured);
  const nonBinary = nodes.some((node) => isSet(node.nonbinary));
  return { ...reading, graph: nonBinary ? { ...graph, nonBinary } : graph };
}

/** What `as` asks of a graph whose own reader had no choice to make. */
export function applyAs(reading: Reading, as: ReadOptions['as']): Reading {
  if (!as || (as === 'code') === (reading.graph.variables !== undefined)) return reading;
  const how = (what: string): string | undefined => reading.how && `${reading.how}, taken as ${what}`;
  if (as === 'graph') {
    const { variables: _, punctured: __, nonBinary: ___, ...graph } = reading.graph;
    return { ...reading, graph, how: how('its plain Tanner graph') };
  }
  const warnings = [...reading.warnings];
  return { ...reading, graph: tannerGraph(reading.graph, warnings), warnings, how: how('a Tanner graph') };
}
