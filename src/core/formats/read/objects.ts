// Graphs as JSON objects and dictionaries: node-link, graphology, Cytoscape, records, and pandas' layouts.
import type { GirthError } from '../../errors.ts';
import { formatCount } from '../../text.ts';
import { DeclaredGraph } from './declared.ts';
import { grapeLists } from './grape.ts';
import type { Name } from './names.ts';
import { badLine, IGNORED_DIRECTION, IGNORED_WEIGHTS, type Reading } from './reading.ts';
import { findEnds } from './sheet/heading.ts';
import { isList, type List, type Value } from './sheet/literal.ts';
import { nameOf } from './sheet/payloads.ts';
import { isMissing, isNumber, numberIn, type Row, type Sheet, sheetOf, withoutPoint } from './sheet/sheet.ts';

/** The value of the first of these keys that an object has. */
function get(object: Value | undefined, ...names: string[]): Value | undefined {
  if (!isList(object) || !object.keys) return undefined;
  for (const name of names) {
    const index = object.keys.indexOf(name);
    if (index >= 0) return object.items[index];
  }
  return undefined;
}

function listAt(object: Value | undefined, ...names: string[]): List | undefined {
  return names.map((name) => get(object, name)).find(isList);
}

const EDGE_KEYS = ['links', 'edges', 'Edges', 'E', 'e'];
const NODE_KEYS = ['nodes', 'vertices', 'Nodes', 'V', 'v'];
const text = (value: Value): string => String(nameOf(value));
/** Cytoscape keeps an element's fields under `data`. */
const fieldsOf = (item: Value): Value =>
  (get(item, 'id', 'source') === undefined && listAt(item, 'data')) || item;

function idOf(node: Value): Value | undefined {
  return isList(node) && node.keys ? get(fieldsOf(node), 'id', 'key', 'name', 'label') : node;
}

function addNodes(graph: DeclaredGraph, nodes: List, byPlace: boolean): void {
  nodes.items.forEach((node, place) => {
    const id = byPlace ? place : (nodes.keys?.[place] ?? idOf(node) ?? place);
    const fields = listAt(node, 'attributes') ?? fieldsOf(node);
    const label = get(fields, 'label', 'name') ?? (byPlace ? idOf(node) : undefined);
    graph.node(text(id), label === undefined ? undefined : text(label));
  });
}

function endsOf(edge: Value, line: number): [Value, Value] {
  const fields = fieldsOf(edge);
  if (isList(fields)) {
    const { keys, items } = fields;
    const [source, target] = [get(fields, 'source'), get(fields, 'target')];
    const columns =
      source !== undefined && target !== undefined ? undefined : keys ? findEnds(keys.map(String)) : [0, 1];
    const ends = columns?.map((column) => items[column]) ?? [source, target];
    // d3 puts the nodes themselves in place of their ids.
    const [u, v] = ends.map((end) => (end === undefined ? end : idOf(end)));
    if (u !== undefined && v !== undefined && (keys || items.length <= 3 || isList(items.at(-1))))
      return [u, v];
  }
  throw badLine(isList(edge) ? edge.line : line, 'an edge lacks its source or its target');
}

/** Our own files mark a code among the graph's attributes. */
function withSides(reading: Reading, attributes: List | undefined): Reading {
  const { graph } = reading;
  const variables = get(attributes, 'variables');
  if (typeof variables !== 'number' || variables < 1 || variables >= graph.vertices) return reading;
  const { offsets, targets } = graph;
  if (!targets.every((v, arc) => arc < offsets[variables] === v >= variables)) return reading;
  const bits = listAt(attributes, 'punctured')?.items.filter(
    (bit): bit is number => typeof bit === 'number' && bit < variables,
  );
  const punctured = bits?.length ? { punctured: [...new Set(bits)].sort((a, b) => a - b) } : {};
  const nonBinary = /^true$/i.test(String(get(attributes, 'nonBinary')));
  return { ...reading, graph: { ...graph, variables, ...punctured, ...(nonBinary && { nonBinary }) } };
}

const plainId = (id: Value | undefined): Value | undefined =>
  typeof id === 'string' ? withoutPoint(id) : id;

const isGap = (end: Value): boolean =>
  typeof end === 'string' && (isMissing(end) || /^-?Infinity$/.test(end));

const missingEnd = (end: Value, index: number, line: number): GirthError =>
  badLine(
    line,
    `edge ${formatCount(index + 1)} has the missing value ${text(end)} for an end`,
    'Remove the edges that lack an end. If it is the name of a vertex, list it among the nodes.',
  );

function readNodeLink(object: List, nodes: List | undefined, edges: readonly Value[]): Reading {
  const count = get(object, 'n', 'order', ...NODE_KEYS);
  const graph = new DeclaredGraph(nodes === undefined);
  const ids = new Set(nodes?.items.map((node, place) => nodes.keys?.[place] ?? idOf(node)));
  const byValue = new Map([...ids].map((id) => [plainId(id), id]));
  const declared = (end: Value): Value => (ids.has(end) ? end : (byValue.get(plainId(end)) ?? end));
  const isPlace = (end: Value): boolean =>
    typeof end === 'number' && end < (nodes?.items.length ?? 0) && !byValue.has(end);
  // Older d3 and NetworkX give the ends by their place among the nodes.
  const byPlace = edges.length > 0 && edges.every((edge) => endsOf(edge, object.line).every(isPlace));
  if (nodes) addNodes(graph, nodes, byPlace);
  for (const [index, edge] of edges.entries()) {
    const [u, v] = endsOf(edge, object.line);
    const gap = [u, v].find((end) => isGap(end) && !ids.has(end));
    if (gap !== undefined) throw missingEnd(gap, index, isList(edge) ? edge.line : object.line);
    graph.edge(text(declared(u)), text(declared(v)));
    const weight = get(listAt(edge, 'attributes') ?? fieldsOf(edge), 'weight');
    if (weight !== undefined && (isList(weight) || numberIn(weight) !== 1))
      graph.warnings.add(IGNORED_WEIGHTS);
  }
  if (typeof count === 'number') graph.fill(count);
  if (/^true$/i.test(String(get(object, 'directed'))) || get(get(object, 'options'), 'type') === 'directed')
    graph.warnings.add(IGNORED_DIRECTION);
  return { ...withSides(graph.finish(), listAt(object, 'graph')), how: 'node-link JSON' };
}

const row = (line: number, cells: Name[]): Row => ({ line, cells, blanks: 0 });
const sheetFrom = (kind: Sheet['kind'], rows: () => Iterable<Row>, call?: string): { sheet: Sheet } => ({
  sheet: sheetOf(rows, { kind, call }),
});

/** A table under its header, for the edge list and the matrix to compete over. */
const tableFrom = (
  line: number,
  header: readonly (Value | undefined)[],
  count: number,
  cells: (row: number) => Value[],
) =>
  sheetFrom(
    'literal',
    function* () {
      yield row(
        line,
        header.map((key) => nameOf(key ?? '')),
      );
      for (let index = 0; index < count; index++) yield row(line, cells(index).map(nameOf));
    },
    'DataFrame',
  );

function fromRecords(records: readonly List[], line: number): { sheet: Sheet } {
  const keys = records[0].keys ?? [];
  return tableFrom(line, keys, records.length, (index) =>
    keys.map((key) => records[index].items[records[index].keys?.indexOf(key) ?? -1] ?? ''),
  );
}

/** A list of neighbours, or a dictionary from each to its weight, its attributes or its parallel edges. */
function neighboursIn({ keys, items }: List): Name[] {
  if (!keys) return items.map((item) => nameOf(idOf(item) ?? item));
  const copies = (item: Value): number => {
    if (!isList(item)) return numberIn(item) === 0 ? 0 : 1;
    return item.keys?.every((key, i) => typeof key === 'number' && isList(item.items[i]))
      ? item.keys.length
      : 1;
  };
  return items.flatMap((item, i) => new Array(copies(item)).fill(nameOf(keys[i] ?? '')));
}

const fromDictionary = (keys: readonly (Value | undefined)[], lists: readonly List[]) =>
  sheetFrom('keyed', function* () {
    for (const [i, list] of lists.entries())
      yield row(list.line, [nameOf(keys[i] ?? '')].concat(neighboursIn(list)));
  });

/** A dictionary of lists or of dictionaries: the columns of a table, its rows, or each vertex's neighbours. */
function fromLists(object: List, lists: List[]): { sheet: Sheet } {
  const { keys = [], line } = object;
  const names = new Set(keys);
  const [{ keys: inner, items: first }] = lists;
  const isEven = lists.every(({ items }) => items.length === first.length);
  const isVertex = (name: Value | undefined): boolean => names.has(name);
  if (isEven && findEnds(keys.map(String)) && !(inner ?? first).some(isVertex))
    return tableFrom(line, keys, first.length, (index) => lists.map(({ items }) => items[index]));
  if (isEven && inner && findEnds(inner.map(String)) && !inner.some(isVertex))
    return fromRecords(lists, line);
  const isMatrix =
    !inner &&
    isEven &&
    first.length === lists.length &&
    lists.every(({ items }) => items.every((item) => !isList(item) && isNumber(item) && numberIn(item) <= 1));
  return isMatrix && lists.length > 2
    ? tableFrom(line, keys, first.length, (index) => lists.map(({ items }) => items[index]))
    : fromDictionary(keys, lists);
}

/** NetworkX's tree_data. */
function* treeRows(node: List): Iterable<Row> {
  const children = listAt(node, 'children')?.items.filter(isList) ?? [];
  yield row(
    node.line,
    [node, ...children].map((each) => nameOf(idOf(each) ?? '')),
  );
  for (const child of children) yield* treeRows(child);
}

export type Found = { read: () => Reading } | { sheet: Sheet } | { list: List };

/** What an object holds, or a list of objects. */
export function* readObject(object: List): Iterable<Found> {
  const { items, keys, line } = object;
  const lists = items.filter(isList);
  if (!keys) {
    const isEdge = (item: Value): boolean => get(fieldsOf(item), 'source') !== undefined;
    if (lists.every((item) => listAt(item, ...EDGE_KEYS, 'graph', 'adjacency', 'elements')))
      for (const item of lists) yield* readObject(item);
    else if (lists.every((item) => listAt(item, 'data')) && lists.some(isEdge)) {
      const nodes = { line, bracket: '[', items: items.filter((item) => !isEdge(item)) };
      yield { read: () => readNodeLink(object, nodes, items.filter(isEdge)) };
    } else yield fromRecords(lists, line);
    return;
  }

  const nodes = listAt(object, ...NODE_KEYS);
  const edges = listAt(object, ...EDGE_KEYS);
  const adjacency = listAt(object, 'adjacency', 'adjacencies');
  const [columns, data] = [listAt(object, 'columns'), listAt(object, 'data')];
  const wrapped = listAt(object, 'elements', 'graphs', 'graph');
  // In a dictionary of neighbours, "e" may be a vertex.
  const holdsEdges =
    edges &&
    (edges.items.length > 0 ? edges.items.every(isList) && !edges.keys : nodes && !get(object, 'e', 'E'));
  if (edges && holdsEdges) yield { read: () => readNodeLink(object, nodes, edges.items) };
  else if (adjacency && nodes) yield fromDictionary(nodes.items.map(idOf), adjacency.items.filter(isList));
  else if (adjacency && object.call === 'rec')
    yield { list: { ...object, keys: undefined, call: 'Digraph', items: [grapeLists(object, adjacency)] } };
  else if (wrapped?.items.some(isList)) yield* readObject(wrapped);
  else if (columns && data)
    yield tableFrom(
      line,
      columns.items,
      data.items.length,
      (index) => (data.items[index] as List).items ?? [],
    );
  else if (data && listAt(object, 'schema')) yield { list: data };
  else if (listAt(object, 'children')) yield sheetFrom('keyed', () => treeRows(object));
  else if (
    lists.length === 1 &&
    lists[0].items.length > 0 &&
    lists[0].items.every((item) => isList(item) && item.bracket !== '(') &&
    !lists[0].keys
  )
    yield { list: lists[0] };
  else if (lists.length === items.length && !get(object, 'nodes')) yield fromLists(object, lists);
  else if (findEnds(keys.map(String))) yield fromRecords([object], line);
  else {
    throw badLine(
      line,
      'this JSON or dictionary holds no graph in a form that is known',
      'Give “nodes” and “links”, a list of edges, or each vertex with the list of its neighbours.',
    );
  }
}
