// `girth analyze x.lift` as a whole process: building the group and the graph, the girth, and all distances.
// GIRTH_PYTHON is a Python with igraph, which is given the edges and timed on the girth alone, without reading.
import { strictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { readLiftFile } from '../../src/core/lifts/readLift.ts';
import { formatCount } from '../../src/core/text.ts';
import { beside, girth, peerPath, seconds, table, time, timeProcess } from '../harness.ts';
import { megabytes } from '../memory.ts';
import { edgeFile } from '../peers/edgeFile.ts';
import { runIgraph } from '../peers/igraph.ts';

const FOLDER = 'tests/data/lifts';
/** igraph searches from every vertex. */
const MAX_PEER_VERTICES = 16_000;
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const python = peerPath('GIRTH_PYTHON', 'igraph');
const header = [
  'Lift',
  'Vertices',
  'Girth',
  'Diameter',
  'Time',
  'Peak memory',
  'igraph, girth alone',
  'Ratio',
];
const row = table('A lift, built and measured, as a whole process', header);
const [node, ...command] = girth('analyze', '-', '--json');
for (const [name, input] of [
  ...readdirSync(FOLDER).map((file) => [`\`${file}\``, readFileSync(`${FOLDER}/${file}`, 'utf8')]),
  ['PSL(2, 101), degree 4', 'lift PGL 101\n[1,1;0,1]\n[1,0;3,1]'],
  ['S₉, degree 3', 'lift permutations\n(1,2)\n(1,2,3,4,5,6,7,8,9)'],
]) {
  const [ours, output] = await timeProcess([node, '--import', PRINT_PEAK, ...command], { input, runs: 3 });
  const [report, kibibytes] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const isCompared = python && report.vertices <= MAX_PEER_VERTICES;
  const peer = isCompared ? runIgraph(python, 'girth', edgeFile(readLiftFile(input).graph)) : undefined;
  if (peer) strictEqual(peer.value, report.girth);
  const figures = [formatCount(report.vertices), report.girth, report.diameter];
  row(name, ...figures, seconds(ours), megabytes((kibibytes * 1024) / 1e6), ...beside(peer?.seconds, ours));
}

const refused = table('Refusing a lift, as a whole process', ['Fault', 'Time']);
for (const [fault, input] of [
  ['A singular matrix', 'lift PGL 13\n[1,2;7,1]'],
  ['No element', 'lift cyclic 5'],
  ['S₁₃, past the limit', 'lift permutations\n(1,2)\n(1,2,3,4,5,6,7,8,9,10,11,12,13)'],
  ['PSL(2, 1009), past the limit', 'lift PGL 1009\n[1,1;0,1]\n[0,-1;1,0]'],
]) {
  const [took, { status }] = await time(() => spawnSync(node, command, { input }));
  strictEqual(status, 2);
  refused(fault, seconds(took));
}
