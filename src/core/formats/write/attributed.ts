// The formats whose vertices have attributes, and so hold a graph whole: GraphML, GEXF, GML, DOT and JSON.
import type { Graph } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { escapeXml, xmlCharacters } from '../../text.ts';
import {
  type Attribute,
  codeAttributes,
  concatenate,
  distinctLabels,
  edgeLines,
  lines,
  type Writer,
} from './output.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const WHOLE_CODE = { hasSides: true, hasPunctured: true };

const joined = <Item>(items: readonly Item[], text: (item: Item) => string): string =>
  items.map(text).join('');

function hasRepeats(graph: Graph): boolean {
  const { loops, repeats } = simplify(graph);
  // Two loops may be at one vertex.
  return repeats > 0 || loops > 1;
}

export const writeGraphMl: Writer = (graph, _, hosts) => {
  // SST refuses a router with no count of its hosts, and does not look at a key's default.
  const endpoints: Attribute = { name: 'endpoints', type: 'int', of: (v) => hosts?.[v] ?? 0 };
  const labels = graph.labels?.map(xmlCharacters);
  const attributes = graph.variables === undefined ? [endpoints] : codeAttributes(graph);
  if (labels) attributes.unshift({ name: 'label', type: 'string', of: (v) => escapeXml(labels[v]) });
  const data = (v: number): string =>
    joined(attributes, ({ name, of }) => `<data key="${name}">${of(v)}</data>`);
  const text = concatenate(
    DECLARATION,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n',
    joined(
      attributes,
      ({ name, type }) => `<key id="${name}" for="node" attr.name="${name}" attr.type="${type}"/>\n`,
    ),
    '<graph id="G" edgedefault="undirected">\n',
    lines(graph.vertices, (v) => `<node id="${v}">${data(v)}</node>`),
    edgeLines(graph, (u, v) => `<edge source="${u}" target="${v}"/>`),
    '</graph>\n</graphml>\n',
  );
  return { text, labels, ...WHOLE_CODE };
};

/** Version 1.2, which more programs read than 1.3. */
export const writeGexf: Writer = (graph) => {
  const labels = graph.labels?.map(xmlCharacters);
  const attributes = codeAttributes(graph);
  const keys = joined(
    attributes,
    ({ name, type }) =>
      `<attribute id="${name}" title="${name}" type="${type === 'int' ? 'integer' : type}"/>\n`,
  );
  const node = (v: number): string => {
    const values = joined(attributes, ({ name, of }) => `<attvalue for="${name}" value="${of(v)}"/>`);
    const end = values ? `><attvalues>${values}</attvalues></node>` : '/>';
    return `<node id="${v}" label="${labels ? escapeXml(labels[v]) : v}"${end}`;
  };
  const text = concatenate(
    DECLARATION,
    '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n',
    '<graph mode="static" defaultedgetype="undirected">\n',
    keys && `<attributes class="node">\n${keys}</attributes>\n`,
    '<nodes>\n',
    lines(graph.vertices, node),
    '</nodes>\n<edges>\n',
    edgeLines(graph, (u, v, edge) => `<edge id="${edge}" source="${u}" target="${v}"/>`),
    '</edges>\n</graph>\n</gexf>\n',
  );
  return { text, labels, ...WHOLE_CODE };
};

const GML_ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;' };

/** GML is ASCII. */
const escapeGml = (label: string): string =>
  label.replace(/[^ -~]|["&]/gu, (char) => GML_ENTITIES[char] ?? `&#${char.codePointAt(0)};`);

/** NetworkX names the nodes by their labels, so each has one of its own. */
export const writeGml: Writer = (graph) => {
  const labels = distinctLabels(graph.labels);
  const attributes = codeAttributes(graph);
  const values = (v: number): string =>
    joined(attributes, ({ name, of }) => `${name} ${JSON.stringify(of(v))} `);
  const text = concatenate(
    `graph [\n  directed 0\n${hasRepeats(graph) ? '  multigraph 1\n' : ''}`,
    lines(
      graph.vertices,
      (v) => `  node [ id ${v} label "${labels ? escapeGml(labels[v]) : v}" ${values(v)}]`,
    ),
    edgeLines(graph, (u, v) => `  edge [ source ${u} target ${v} ]`),
    ']\n',
  );
  return { text, labels, ...WHOLE_CODE };
};

/** In a label Graphviz expands backslash escapes, such as \N, and character entities. */
const escapeDot = (label: string): string =>
  label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replaceAll('\n', '\\n').replaceAll('\r', '\\r');

export const writeDot: Writer = (graph) => {
  const { labels } = graph;
  const attributes = codeAttributes(graph);
  if (labels) attributes.unshift({ name: 'label', type: 'string', of: (v) => `"${escapeDot(labels[v])}"` });
  const node = (v: number): string => {
    const values = attributes.map(({ name, of }) => `${name}=${of(v)}`).join(', ');
    return values ? `  ${v} [${values}];` : `  ${v};`;
  };
  const edges = edgeLines(graph, (u, v) => `  ${u} -- ${v};`);
  return {
    text: concatenate('graph G {\n', lines(graph.vertices, node), edges, '}\n'),
    labels,
    ...WHOLE_CODE,
  };
};

const withoutLastComma = (items: string): string => (items ? `${items.slice(0, -2)}\n` : '');

/** As NetworkX has it since 3.6. A code keeps its sides among the graph's attributes. */
export const writeNodeLink: Writer = (graph) => {
  const { vertices, labels, variables, punctured, nonBinary } = graph;
  const attributes = JSON.stringify({ variables, punctured, nonBinary });
  const text = concatenate(
    `{"directed":false,"multigraph":${hasRepeats(graph)},"graph":${attributes},"nodes":[\n`,
    withoutLastComma(lines(vertices, (id) => `${JSON.stringify({ id, label: labels?.[id] })},`)),
    '],"edges":[\n',
    withoutLastComma(edgeLines(graph, (u, v) => `{"source":${u},"target":${v}},`)),
    ']}\n',
  );
  return { text, labels, ...WHOLE_CODE };
};
