// The exact girth of two Ramanujan graphs, exported as edge lists and read back as plain files, beside
// igraph on the same files. Both times include reading; ours is the best of three. Then the four methods
// and the cycle counts on one graph. GIRTH_PYTHON is a Python with igraph. Last, whole processes on every graph
// of 9 vertices, beside nauty's countg.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { countCycles } from '../../src/core/cycles/count.ts';
import { shortestCycle } from '../../src/core/cycles/exact.ts';
import { GIRTH_METHODS } from '../../src/core/cycles/guarantee.ts';
import { findCycle } from '../../src/core/cycles/methods.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import { ramanujanGraph } from '../../src/core/ramanujan/stored.ts';
import { checkedSpec } from '../../src/core/ramanujan/validate.ts';
import { formatCount } from '../../src/core/text.ts';
import { readGraph } from '../../src/index.ts';
import { describeBranch } from '../../src/jobs/analyses/cycles/describe.ts';
import { girthsByCountg, nautyProgram, tableGirths } from '../../src/testing/nauty.ts';
import { girth as command, peerPath, seconds, table, time, timeProcess, times } from '../harness.ts';
import { edgeFile } from '../peers/edgeFile.ts';
import { runIgraph } from '../peers/igraph.ts';

const ramanujan = (p: number, q: number): Graph =>
  ramanujanGraph(checkedSpec({ p: BigInt(p), q: BigInt(q) }));
const read = (path: string): Graph => readGraph(readFileSync(path)).graph;

const python = peerPath('GIRTH_PYTHON', 'igraph');
const exact = table('Exact girth of an edge list, with reading', [
  'p, q',
  'Vertices',
  'Girth',
  'Ours',
  'igraph',
  'Ratio',
]);
for (const [p, q] of [
  [2, 43],
  [5, 37],
]) {
  const graph = ramanujan(p, q);
  const path = edgeFile(graph);
  const [ours, girth] = await time(() => shortestCycle(read(path)).cycle?.length ?? 0);
  let peer = ['not run', ''];
  if (python) {
    const result = runIgraph(python, 'girth', path);
    strictEqual(result.value, girth);
    const theirs = result.reading + result.seconds;
    peer = [seconds(theirs), times(theirs / ours)];
  }
  exact(`${p}, ${q}`, formatCount(graph.vertices), girth, seconds(ours), ...peer);
}

const graph = ramanujan(5, 37);
const methods = table('The girth methods at p = 5, q = 37', [
  'Method',
  'Length',
  'Edges scanned',
  'Time',
  'Branch',
]);
for (const method of GIRTH_METHODS) {
  const [elapsed, result] = await time(() => findCycle(graph, method), 2);
  methods(
    method,
    result.cycle?.length ?? 0,
    formatCount(result.work),
    seconds(elapsed),
    describeBranch(result),
  );
}

const [elapsed, { counts }] = await time(() => countCycles(graph, { depth: 10, budget: Infinity }), 1);
table('Cycle counts at p = 5, q = 37', ['Length', 'Cycles', 'Time'])(
  10,
  formatCount(counts[10]),
  seconds(elapsed),
);

const [geng, countg] = ['geng', 'countg'].map(nautyProgram);
if (geng && countg) {
  const row = table('The girth of all 274,668 graphs on 9 vertices', ['Command', 'Time', 'Graphs a second']);
  const [, input] = await timeProcess([geng, '-q', '9'], { runs: 1 });
  const graphs = input.split('\n').length - 1;
  const measure = async (name: string, program: string[], runs: number): Promise<string> => {
    const [whole, output] = await timeProcess(program, { input, runs, oneCore: true });
    row(`\`${name}\``, seconds(whole), formatCount(Number((graphs / whole).toPrecision(2))));
    return output;
  };
  const flags = ['analyze', '-', '--only', 'girth'];
  deepStrictEqual(tableGirths(await measure('--only girth', command(...flags), 3)), girthsByCountg(input));
  await measure('--only girth --json', command(...flags, '--json'), 1);
  await measure('countg --g', [countg, '-q', '--g'], 3);
} else console.log('\nNot compared with nauty: put geng and countg on the path.');
