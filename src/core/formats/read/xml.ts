import { SaxesParser } from 'saxes';
import type { Fix } from '../../errors.ts';
import { countOf } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { DeclaredGraph } from './declared.ts';
import {
  badLine,
  IGNORED_DIRECTION,
  IGNORED_WEIGHTS,
  lineAt,
  type Readings,
  type ReadOptions,
} from './reading.ts';
import { CODE_ATTRIBUTES } from './sides.ts';

type Attributes = Readonly<Record<string, string | undefined>>;

const CHUNK = 1 << 16;
const LABEL_KEYS = ['label', 'name'];
const NODE_KEYS = [...LABEL_KEYS, ...CODE_ATTRIBUTES, 'endpoints'];
/** The elements in which GraphML and GEXF put nodes and edges. Anywhere else those names are someone's data. */
const CONTAINERS = ['graph', 'nodes', 'edges'];

const FOREIGN = ['data', 'default', 'desc', 'foreign'];

/** Follows the elements of GraphML or GEXF, which differ in little that we read. Nested graphs are flattened. */
class Document {
  readonly finished: DeclaredGraph[] = [];
  private graph?: DeclaredGraph;
  private readonly open: { name: string; attributes: Attributes }[] = [];
  /** GraphML's keys and GEXF's attributes of nodes: the name of each, by id. */
  private readonly keys = new Map<string | undefined, string>();
  /** The value of a node that is being read. */
  private value?: { node: string; key: string; text: string; depth: number };

  private endpoints: string[] = [];

  constructor(
    private readonly fail: (cause: string, answers?: Fix[]) => Error,
    private readonly as: ReadOptions['as'],
  ) {}

  enter(name: string, attributes: Attributes): void {
    const parent = this.open.at(-1);
    checkLimit('levels of nesting', this.open.push({ name, attributes }));
    if (parent && name === 'NodeLabel')
      this.startValue('label'); // yEd's
    else if (this.isInsideData()) return;
    else if (!parent) {
      if (name !== 'graphml' && name !== 'gexf') throw this.fail('this XML is neither GraphML nor GEXF');
    } else if (name === 'key') this.keys.set(attributes.id, (attributes['attr.name'] ?? '').toLowerCase());
    else if (name === 'attribute' && parent.attributes.class === 'node')
      this.keys.set(attributes.id, attributes.title?.toLowerCase() ?? '');
    else if (name === 'attvalue') {
      const key = this.keys.get(attributes.for) ?? '';
      if (NODE_KEYS.includes(key) && !LABEL_KEYS.includes(key)) this.startValue(key, attributes.value);
    } else if (name === 'graph') this.enterGraph(attributes);
    else if (this.graph && CONTAINERS.includes(parent.name)) this.enterItem(this.graph, name, attributes);
    else if (name === 'endpoint') this.endpoints.push(attributes.node ?? '');
    else if (name === 'data') {
      const key = this.keys.get(attributes.key) ?? '';
      if (parent.name === 'edge' && key === 'weight') this.graph?.warnings.add(IGNORED_WEIGHTS);
      if (parent.name === 'node' && NODE_KEYS.includes(key)) this.startValue(key);
    }
  }

  /** Whatever an element of data holds is another program's, even a graph or a node. */
  private isInsideData(): boolean {
    return this.open.some(({ name }, depth) => depth < this.open.length - 1 && FOREIGN.includes(name));
  }

  private enterGraph({ edgedefault, defaultedgetype, mode }: Attributes): void {
    if (this.open.length === 2) this.graph = new DeclaredGraph();
    else this.graph?.warnings.add('Graphs nested in nodes were read as part of the outer graph.');
    if ((edgedefault ?? defaultedgetype) === 'directed') this.graph?.warnings.add(IGNORED_DIRECTION);
    if (mode === 'dynamic')
      this.graph?.warnings.add('The graph changes over time: every edge was read, whatever its dates.');
  }

  private enterItem(graph: DeclaredGraph, name: string, attributes: Attributes): void {
    const { id, label, source, target, directed, type, weight } = attributes;
    if (name === 'node') {
      if (id === undefined) throw this.fail('a node has no id');
      graph.node(id, label);
    } else if (name === 'edge') {
      if (source === undefined || target === undefined)
        throw this.fail('an edge lacks its source or its target');
      graph.edge(source, target);
      if (directed === 'true' || type === 'directed') graph.warnings.add(IGNORED_DIRECTION);
      if (weight !== undefined && Number(weight) !== 1) graph.warnings.add(IGNORED_WEIGHTS);
    } else if (name === 'hyperedge') this.endpoints = [];
  }

  private addHyperedge(graph: DeclaredGraph): void {
    const [source, target, ...others] = this.endpoints;
    if (target !== undefined && others.length === 0) graph.edge(source, target);
    else if (this.as) graph.warnings.add('Hyperedges that do not join two nodes were left out.');
    else {
      throw this.fail(
        `this hyperedge has ${countOf(this.endpoints.length, 'end')}, and an edge of a graph has two`,
        [{ label: 'Leave out such hyperedges', parameters: { as: 'graph' } }],
      );
    }
  }

  private startValue(key: string, text = ''): void {
    const node = this.open.findLast(({ name }) => name === 'node' || name === 'edge');
    const id = node?.name === 'node' ? node.attributes.id : undefined;
    if (id !== undefined) this.value = { node: id, key, text, depth: this.open.length };
  }

  text(text: string): void {
    if (this.value?.depth === this.open.length) this.value.text += text;
  }

  leave(): void {
    if (this.value?.depth === this.open.length) {
      const { node, key, text } = this.value;
      const isYed = this.open.at(-1)?.name === 'NodeLabel';
      if (!LABEL_KEYS.includes(key)) this.graph?.attribute(node, key, text.trim());
      else if (!isYed || text.trim()) this.graph?.label(node, isYed ? text.trim() : text);
      this.value = undefined;
    }
    if (this.graph && this.open.at(-1)?.name === 'hyperedge' && !this.isInsideData())
      this.addHyperedge(this.graph);
    this.open.pop();
    if (this.graph && this.open.length === 1) {
      this.finished.push(this.graph);
      this.graph = undefined;
    }
  }
}

/** The encoding that an XML declaration names. One that is detected anyway is not trusted, since editors leave it stale. */
export const declaredEncoding = (text: string): string | undefined =>
  /^<\?xml[^>]{0,60}encoding=["'](?!utf|us-ascii|\w*-?1252|iso-8859-1["'])([\w-]+)/i.exec(text)?.[1];

/** No entity is expanded but XML's own five, and nothing outside the file is fetched. */
export function* readXml(text: string, { as }: ReadOptions): Readings {
  const start = Math.max(0, text.search(/\S/));
  const parser = new SaxesParser();
  const fail = (cause: string, answers?: Fix[]): Error =>
    badLine(
      lineAt(text, start) + parser.line - 1,
      cause,
      'Correct that line, or export the file again.',
      answers,
    );
  const document = new Document(fail, as);
  parser.on('error', ({ message }) => {
    throw fail(`the XML is damaged (${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80)})`);
  });
  let root: { prefix: string; attributes: Attributes } | undefined;
  parser.on('opentag', ({ name, attributes }) => {
    const colon = name.indexOf(':');
    const [prefix, local] = [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
    root ??= { prefix, attributes };
    const key = prefix ? `xmlns:${prefix}` : 'xmlns';
    const space = attributes[key] ?? root.attributes[key];
    const isOwn =
      space === undefined ||
      (prefix === root.prefix && space === root.attributes[key]) ||
      /graphdrawing|gexf/.test(space);
    document.enter(isOwn || local === 'NodeLabel' ? local : 'foreign', attributes);
  });
  parser.on('closetag', () => document.leave());
  parser.on('text', (content) => document.text(content));
  parser.on('cdata', (content) => document.text(content));

  for (let at = start; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK));
    if (at + CHUNK >= text.length) parser.close();
    for (const graph of document.finished.splice(0)) yield () => graph.finish();
  }
}
