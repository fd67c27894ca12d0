// Reading files. The graphs are random, of average degree 10, with a few loops, repeats and unused ids, and the edge
// lists are in no order. A cold read is the first thing that a fresh process does, on one core, with the file in the
// page cache: it loads the built readers, then goes from bytes to the simple graph. The whole process is
// `girth analyze --only graph`. igraph reads and simplifies the same file, with Read_Ncol, which also takes ids as
// labels, and with Read_Edgelist, which takes them as vertex numbers. Other formats are read once, from memory.
import { lines } from '../../src/core/formats/write/output.ts';
import { writeGraph } from '../../src/core/formats/write.ts';
import { graphFromEnds } from '../../src/core/graph/graph.ts';
import { createRng } from '../../src/core/rng.ts';
import { formatCount } from '../../src/core/text.ts';
import { readGraph } from '../../src/index.ts';
import { girth, peerPath, seconds, table, time, timeProcess } from '../harness.ts';
import { edgeFile } from '../peers/edgeFile.ts';

const MILLION = 1_000_000;
/** Each script prints the edges that it found, then its seconds. */
const OURS = `
import { readFileSync } from 'node:fs';
import { readGraph } from './dist/lib/src/index.js';
const clock = [performance.now()];
const bytes = readFileSync(process.argv[1]);
clock.push(performance.now());
const { graph } = readGraph(bytes);
clock.push(performance.now());
console.log(graph.edges, (clock[2] - clock[1]) / 1000, (clock[2] - clock[0]) / 1000);
`;
const IGRAPH = `
import igraph, sys, time
start = time.perf_counter()
edges = getattr(igraph.Graph, sys.argv[2])(sys.argv[1], directed=False).simplify().ecount()
print(edges, time.perf_counter() - start)
`;

function randomEnds(edges: number): Int32Array {
  const rng = createRng(1);
  return new Int32Array(2 * edges).map(() => rng.below(edges / 5));
}

const listOf = (ends: Int32Array, line: (u: number, v: number) => string): string =>
  lines(ends.length / 2, (edge) => line(ends[2 * edge], ends[2 * edge + 1]));

function checkEdges(found: number, edges: number): void {
  if (found < 0.999 * edges) throw new Error(`Only ${found} of ${edges} edges were read.`);
}

/** The least of each time that a script prints, over several fresh processes. */
async function cold(command: string[], edges: number, runs: number): Promise<string[]> {
  let least: number[] = [];
  for (let run = 0; run < runs; run++) {
    const [, printed] = await timeProcess(command, { runs: 1, oneCore: true });
    const [found, ...taken] = printed.trim().split(' ').map(Number);
    checkEdges(found, edges);
    least = taken.map((took, i) => Math.min(took, least[i] ?? took));
  }
  return least.map(seconds);
}

async function read(text: string, edges: number): Promise<{ took: number; size: string }> {
  const bytes = new TextEncoder().encode(text);
  const [took, { graph }] = await time(() => readGraph(bytes), 1);
  checkEdges(graph.edges, edges);
  return { took, size: `${Math.round(bytes.length / 1e6)} MB` };
}

const python = peerPath('GIRTH_PYTHON', 'igraph');
const first = table('Reading an edge list, cold', [
  'Edges',
  'From bytes',
  'From the file',
  'Whole process',
  'igraph, as labels',
  'igraph, as numbers',
]);
for (const edges of [150_000, MILLION, 10 * MILLION]) {
  const path = edgeFile(listOf(randomEnds(edges), (u, v) => `${u} ${v}`));
  const runs = edges > MILLION ? 2 : 5;
  const ours = await cold([process.execPath, '--input-type=module', '-e', OURS, path], edges, runs);
  const [whole] = await timeProcess(girth('analyze', path, '--only', 'graph'), { runs, oneCore: true });
  const peers: string[] = [];
  for (const reader of ['Read_Ncol', 'Read_Edgelist']) {
    const isRun = python && edges <= MILLION;
    peers.push(...(isRun ? await cold([python, '-c', IGRAPH, path, reader], edges, 2) : ['–']));
  }
  first(formatCount(edges), ...ours, seconds(whole), ...peers);
}

const ends = randomEnds(MILLION);
const graph = graphFromEnds(MILLION / 5, ends);
const second = table('Reading a million edges in other formats', ['Format', 'Size', 'Time']);
const texts: Record<string, () => string> = {
  'CSV with text labels and weights': () =>
    `source,target,weight\n${listOf(ends, (u, v) => `host${u},host${v},0.5`)}`,
  sparse6: () => writeGraph(graph, 'sparse6').text,
  DIMACS: () => writeGraph(graph, 'dimacs').text,
  'Neighbour lists': () => writeGraph(graph, 'adjlist').text,
  METIS: () => writeGraph(graph, 'metis').text,
  'Node-link JSON': () => writeGraph(graph, 'json').text,
  'Matrix Market': () => writeGraph(graph, 'mtx').text,
  GraphML: () => writeGraph(graph, 'graphml').text,
  GML: () => writeGraph(graph, 'gml').text,
  DOT: () => writeGraph(graph, 'dot').text,
};
for (const [format, text] of Object.entries(texts)) {
  const { took, size } = await read(text(), MILLION);
  second(format, size, seconds(took));
}
