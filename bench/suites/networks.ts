// `girth analyze FILE --network` as a whole process, on one core, beside igraph's edge betweenness alone, which gives
// just the load ratio. igraph's time leaves out starting and reading. Where our load is exact, the two are compared.
// Then exported files run in BookSim. GIRTH_PYTHON is a Python with igraph, and GIRTH_BOOKSIM the `booksim` program.
import { ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { regularGraph } from '../../src/core/degrees/regular.ts';
import { exampleGraph } from '../../src/core/examples/build.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import { createRng } from '../../src/core/rng.ts';
import type { NetworkFigures } from '../../src/jobs/analyses/network/analysis.ts';
import { formatInterval, formatLoad } from '../../src/jobs/analyses/network/wording.ts';
import { beside, girth, peerPath, seconds, table, timeProcess } from '../harness.ts';
import { booksimHops } from '../peers/booksim.ts';
import { edgeFile } from '../peers/edgeFile.ts';
import type { PeerRun } from '../peers/igraph.ts';

const python = peerPath('GIRTH_PYTHON', 'igraph');

const igraphLoad = (program: string, path: string): PeerRun =>
  JSON.parse(execFileSync(program, ['bench/peers/igraph_load.py', path], { encoding: 'utf8' }));

const random = (n: number, d: number): Graph => regularGraph({ n, d, k: 2 }, createRng(1)).graph;

const GRAPHS: Readonly<Record<string, () => Graph>> = {
  'Random, degree 8': () => random(1024, 8),
  'Random, degree 4': () => random(10_000, 4),
  'torus:100x100': () => exampleGraph('torus:100x100'),
};

const row = table('The whole network report, beside igraph’s load alone', [
  'Graph',
  'Vertices',
  'Bisection',
  'Load ratio',
  'igraph’s',
  'Ours',
  'igraph',
  'Ratio',
]);
for (const [name, build] of Object.entries(GRAPHS)) {
  const graph = build();
  const path = edgeFile(graph);
  const command = girth('analyze', path, '--network', '--json');
  const [ours, output] = await timeProcess(command, { runs: graph.vertices < 2000 ? 5 : 1, oneCore: true });
  const figures: NetworkFigures = JSON.parse(output);
  const peer = python ? igraphLoad(python, path) : undefined;
  if (peer && !figures.loadSources) ok(Math.abs(peer.value - figures.loadRatio) < 1e-6, name);
  row(
    name,
    graph.vertices.toLocaleString('en-US'),
    formatInterval(figures.bisection),
    formatLoad(figures),
    peer?.value.toFixed(2) ?? '',
    seconds(ours),
    ...beside(peer?.seconds, ours),
  );
}

const booksim = peerPath('GIRTH_BOOKSIM', 'BookSim');
if (booksim) {
  const hopsRow = table('Exported files, run in BookSim', ['Network', 'Hosts', 'Our hops', 'BookSim’s']);
  for (const request of ['fattree:8', 'hypercube:6 --hosts 4', 'dragonfly:4,2 --total 100']) {
    const path = edgeFile('').replace(/edges$/, 'anynet');
    const command = girth(
      'analyze',
      '--example',
      ...request.split(' '),
      '--network',
      '--json',
      '--out',
      path,
    );
    const { hosts, hops }: NetworkFigures = JSON.parse((await timeProcess(command, { runs: 1 }))[1]);
    const simulated = booksimHops(booksim, path, hosts);
    hopsRow(request, hosts, hops.toFixed(3), simulated.toFixed(3));
    // BookSim's figure is the mean of a sample of packets.
    ok(Math.abs(simulated / hops - 1) < 0.015, request);
  }
}
