// Other programs read what we write, and we read what they write. Each part is skipped where its program is absent.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { readAll, readOne } from '../../testing/files.ts';
import { anyMultigraph } from '../../testing/oracles.ts';
import { exampleGraph } from '../examples/build.ts';
import { edgeEnds, edgePairs, graphFromEnds } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { writeGraph } from './write.ts';

const runs = (command, ...args) => spawnSync(command, args, { input: '' }).status === 0;
const python = [process.env.GIRTH_PYTHON, 'python3', '/usr/bin/python3'].find(
  (command) => command && runs(command, '-c', 'import igraph, networkx, scipy'),
);
const copyg = ['copyg', 'nauty-copyg'].find((command) => runs(command, '-q'));
const listg = copyg?.replace('copyg', 'listg');

const folder = mkdtempSync(join(tmpdir(), 'girth-peers-'));
afterAll(() => rmSync(folder, { recursive: true }));

const PYTHON = `
import csv, json, igraph as ig, networkx as nx, numpy, scipy.io, scipy.sparse
def of_nx(g):
    return [len(g), sorted(sorted([int(u), int(v)]) for u, v, *_ in g.edges)]
def of_ig(g):
    return [g.vcount(), sorted(map(sorted, g.get_edgelist()))]
def node_link(data):
    is_current = tuple(map(int, nx.__version__.split(".")[:2])) >= (3, 6)
    return nx.node_link_graph(data if is_current else {**data, "links": data["edges"]})
graphml, gexf = nx.read_graphml("graphml"), nx.read_gexf("gexf")
print(json.dumps({
    "whole": [of_ig(ig.Graph.Read_GraphML("graphml")), of_nx(graphml), of_nx(gexf), of_nx(nx.read_graph6("graph6")),
              of_nx(nx.read_sparse6("sparse6")), of_nx(nx.Graph(scipy.io.mmread("mtx"))),
              of_nx(nx.read_adjlist("adjlist")), of_nx(nx.read_gml("gml", label="id")), of_ig(ig.Graph.Read_GML("gml")),
              of_ig(ig.Graph.Read_Pajek("pajek")), of_nx(nx.convert_node_labels_to_integers(nx.read_pajek("pajek"))),
              of_nx(nx.Graph(node_link(json.load(open("json", encoding="utf-8")))))],
    "listed": [of_ig(ig.Graph.Read_Edgelist("edges", directed=False)), of_nx(nx.read_edgelist("edges"))],
    "labels": [ig.Graph.Read_GraphML("graphml").vs["label"], *[[label for _, label in g.nodes(data="label")] for g in (graphml, gexf)]],
    "endpoints": [count for _, count in graphml.nodes(data="endpoints")],
    "codes": [[[node["side"], node["punctured"]] for _, node in read("code." + name).nodes(data=True)]
              for name, read in (("graphml", nx.read_graphml), ("gexf", nx.read_gexf), ("gml", nx.read_gml))],
    "tables": [list(csv.reader(open(name, encoding="utf-8"), delimiter=mark))[1:] for name, mark in (("csv", ","), ("tsv", "\\t"))],
}))
for name in "graphml gexf gml".split(): getattr(nx, "write_" + name)(getattr(nx, "read_" + name)("code." + name), "again." + name)
g, h = nx.petersen_graph(), ig.Graph.Famous("Petersen")
for name in "edgelist adjlist multiline_adjlist gml graphml gexf pajek graph6 sparse6".split(): getattr(nx, "write_" + name)(g, "nx-" + name)
for name in "edgelist gml graphml pajek dot ncol lgl leda adjacency".split(): h.write("ig-" + name, format=name)
for name in "node_link adjacency cytoscape".split(): json.dump(getattr(nx, name + "_data")(g), open("nx-" + name, "w"))
matrix = scipy.sparse.csc_matrix(nx.to_numpy_array(g))
numpy.save("their-full.npy", matrix.toarray())
scipy.io.savemat("their.mat", {"A": matrix}, do_compression=True)
scipy.io.hb_write("their-hb", matrix)
for name in "csr coo dia bsr".split(): scipy.sparse.save_npz("their-" + name, matrix.asformat(name))
open("their-summary", "w").write(str(h))
`;

it.skipIf(!python)('agrees with igraph, NetworkX and SciPy', () => {
  const labels = ['a<b', '"c", d', 'é😀', "e'", ...'fghijk', 'isolated'];
  const graph = graphFromEnds(11, edgeEnds(exampleGraph('petersen')), { labels });
  for (const format of [
    'edges',
    'csv',
    'tsv',
    'graph6',
    'sparse6',
    'mtx',
    'graphml',
    'gexf',
    'adjlist',
    'gml',
    'pajek',
    'json',
  ]) {
    writeFileSync(join(folder, format), writeGraph(graph, format).text);
  }
  const code = graphFromEnds(3, [0, 2, 1, 2], { variables: 2, punctured: [1] });
  const attributed = ['graphml', 'gexf', 'gml'];
  for (const format of attributed)
    writeFileSync(join(folder, `code.${format}`), writeGraph(code, format).text);
  const pairs = edgePairs(graph);
  expect(JSON.parse(execFileSync(python, ['-c', PYTHON], { cwd: folder, stdio: 'pipe' }))).toEqual({
    whole: new Array(12).fill([11, pairs]),
    listed: new Array(2).fill([10, pairs]),
    labels: new Array(3).fill(labels),
    endpoints: new Array(11).fill(1),
    codes: new Array(3).fill([
      ['variable', 0],
      ['variable', 1],
      ['check', 0],
    ]),
    tables: new Array(2).fill(pairs.map((pair) => pair.map((v) => labels[v]))),
  });

  for (const format of attributed)
    expect(readOne(readFileSync(join(folder, `again.${format}`))).graph, format).toEqual(code);

  const theirs = readdirSync(folder).filter((name) => /^(nx-|ig-|their)/.test(name));
  expect(theirs).toHaveLength(29);
  for (const name of theirs)
    expect(edgePairs(readOne(readFileSync(join(folder, name))).graph), name).toEqual(pairs);
});

it.skipIf(!copyg)('writes graph6 and sparse6 byte for byte as nauty does', () => {
  const graphs = [...fc.sample(anyMultigraph(17, 1), 400), ...fc.sample(anyMultigraph(200), 20)].map(
    (graph) => simplify(graph).graph,
  );
  const [dense, sparse] = ['graph6', 'sparse6'].map((format) =>
    graphs.map((graph) => writeGraph(graph, format).text).join(''),
  );
  const convert = (flag, input) => execFileSync(copyg, ['-q', flag], { input, encoding: 'utf8' });
  expect(convert('-s', dense)).toBe(sparse);
  expect(convert('-g', sparse)).toBe(dense);
  expect(readAll(convert('-z', dense)).map(({ graph }) => simplify(graph).graph)).toEqual(graphs);
});

it.skipIf(!listg)('reads every listing of nauty’s', () => {
  const graphs = ['petersen', 'heawood'].map(exampleGraph);
  const input = graphs.map((graph) => writeGraph(graph, 'graph6').text).join('');
  for (const flags of [
    '-o1',
    '-a',
    '-A',
    '-c',
    '-d',
    '-e',
    '-t',
    '-at',
    '-M',
    '-W',
    '-H',
    '-G',
    '-y',
    '-q',
    '-qa',
  ]) {
    const read = readAll(execFileSync(listg, [flags], { input }));
    expect(
      read.map(({ graph }) => edgePairs(simplify(graph).graph)),
      flags,
    ).toEqual(graphs.map(edgePairs));
  }
});
