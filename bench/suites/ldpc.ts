// Codes and regular graphs of given girth, on one thread, with seed 1: the time from a request to a stored
// graph, with no analysis. Quick rows are the best of three runs. Each graph's degrees and girth are then
// checked by the exact search, which shares no code with the builders.
// Set GIRTH_LONG=1 for the searches that take up to a minute each.
import { readFileSync } from 'node:fs';
import { bipartiteLeastLeft } from '../../src/core/bounds/girth.ts';
import { lightestWords } from '../../src/core/codes/lightest.ts';
import { countCycles } from '../../src/core/cycles/count.ts';
import { shortestCycle } from '../../src/core/cycles/exact.ts';
import { regularGraph } from '../../src/core/degrees/regular.ts';
import { GirthError } from '../../src/core/errors.ts';
import { degree, type Graph } from '../../src/core/graph/graph.ts';
import { tannerGraph } from '../../src/core/ldpc/build.ts';
import type { LdpcMethod } from '../../src/core/ldpc/code.ts';
import { parityRank } from '../../src/core/ldpc/rank.ts';
import { createRng } from '../../src/core/rng.ts';
import { formatCount } from '../../src/core/text.ts';
import { trapping } from '../../src/jobs/analyses/codes/weakSpots.ts';
import { parameters } from '../../src/jobs/modes/ldpc/parameters.ts';
import { designOf } from '../../src/jobs/modes/ldpc/request.ts';
import { readRequest } from '../../src/jobs/request/parameters.ts';
import { readOne } from '../../src/testing/files.ts';
import { hasOutsideFiles, referencePath } from '../../src/testing/referenceData.ts';
import { girth as command, seconds, table, time, timeProcess } from '../harness.ts';

const SEED = 1;
const MINUTE = 60;

function code(n: number, girth: number, method: LdpcMethod): Graph {
  const design = designOf(readRequest(parameters, { n, dv: 3, dc: 6, k: girth - 2, method }));
  return tannerGraph(design, createRng(SEED), { budget: MINUTE }).graph;
}

const cubic = (n: number, girth: number): Graph =>
  regularGraph({ n, d: 3, k: girth - 1 }, createRng(SEED)).graph;

const girthOf = (graph: Graph): number => shortestCycle(graph).cycle?.length ?? Infinity;

/** The time taken, once the graph is shown to be cubic or (3,6)-regular, with the girth asked for. */
async function timed(build: () => Graph, girth: number, runs: number): Promise<number> {
  const [taken, graph] = await time(build, runs);
  for (let v = 0; v < graph.vertices; v++) {
    if (degree(graph, v) !== (v < (graph.variables ?? Infinity) ? 3 : 6))
      throw new Error(`Vertex ${v} has the wrong degree.`);
  }
  if (girthOf(graph) < girth) throw new Error(`The girth is below ${girth}.`);
  return taken;
}

const reached = table('Given degrees and girth, by repair', ['Graph', 'Girth', 'Time']);
for (const [kind, n, girth] of [
  ['code', 160, 8],
  ['code', 1008, 10],
  ['code', 8000, 12],
  ['code', 64_800, 8],
  ['cubic', 10, 5],
  ['cubic', 14, 6],
  ['cubic', 24, 7],
  ['cubic', 200, 10],
  ['cubic', 1000, 12],
] as const) {
  const taken = await timed(() => (kind === 'code' ? code(n, girth, 'repair') : cubic(n, girth)), girth, 3);
  const name = kind === 'code' ? `(3,6) code, length ${formatCount(n)}` : `Cubic, ${formatCount(n)} vertices`;
  reached(name, girth, seconds(taken));
}

const compared = table('(3,6) codes of length 1008', [
  'Method',
  'Girth',
  '8-cycles',
  '10-cycles',
  'Rank',
  'Time',
]);
for (const [method, girth] of [
  ['repair', 10],
  ['lift', 10],
  ['sample', 8],
  ['twostage', 10],
  ['peg', 10],
  ['lookahead', 10],
] as const) {
  const [taken, graph] = await time(() => code(1008, girth, method));
  const { counts } = countCycles(graph, { depth: 10 });
  const cycles = [8, 10].map((length) => formatCount(counts[length] ?? 0));
  compared(method, girthOf(graph), ...cycles, parityRank(graph, 1008) ?? '', seconds(taken));
}

const shortest = table('The shortest (3,6) codes found within a minute', [
  'Girth',
  'Moore bound',
  'Method',
  'Length',
  'Seed',
  'Time',
]);
for (const [girth, method, n] of [
  [8, 'repair', 102],
  [8, 'lift', 96],
  [10, 'repair', 730],
  [10, 'lift', 384],
  [12, 'repair', 5200],
  [12, 'lift', 1482],
] as const) {
  if (method === 'repair' && !process.env.GIRTH_LONG) continue;
  const taken = await timed(() => code(n, girth, method), girth, 1).catch((error: unknown) => {
    if (error instanceof GirthError && error.code === 'not-found') return Infinity;
    throw error;
  });
  const bound = bipartiteLeastLeft({ left: 6, right: 3, edges: 18, minDegree: 3 }, girth) ?? '';
  shortest(girth, bound, method, formatCount(n), SEED, taken < Infinity ? seconds(taken) : 'not found');
}

const arrays = table('Full arrays of circulants, as whole processes', [
  'dv',
  'Girth',
  'z for dc = 4, 5, 6, …',
  'Slowest',
]);
for (const [dv, girth, sizes] of [
  [3, 8, [9, 13, 18, 21, 25, 30, 35, 40, 42]],
  [3, 10, [37, 61, 91, 133, 181, 241, 301]],
  [3, 12, [73, 151, 271, 427]],
  [4, 10, [73, 133, 199, 247, 403]],
  [4, 12, [571, 607, 1087]],
] as const) {
  let slowest = 0;
  for (const [i, z] of sizes.entries()) {
    const flags = ['--dv', dv, '--dc', 4 + i, '--girth', girth, '--z', z, '--only', 'girth', '--json'];
    const [taken, output] = await timeProcess(command('ldpc', '--method', 'array', ...flags), { runs: 1 });
    if (JSON.parse(output).girth < girth) throw new Error(`z = ${z} falls short of girth ${girth}.`);
    slowest = Math.max(slowest, taken);
  }
  arrays(dv, girth, sizes.join(', '), seconds(slowest));
}

const weak = table('Weak spots', [
  'Code',
  'Lightest word',
  'Found in',
  'Distance after 5 s',
  'Trapping sets to (8, 4)',
  'Counted in',
]);
const quiet = { progress: () => {}, partial: () => {} };
const published = ['Alist_N155_M93.txt', 'CCSDS_64_128.alist', 'WIMAX_288_576.alist', 'PEGReg252x504'];
const subjects: (readonly [string, Graph])[] = [
  ...(hasOutsideFiles ? published : []).map(
    (name) => [name, readOne(readFileSync(referencePath(`files/alist/${name}`)), {}).graph] as const,
  ),
  ['lift, length 1,008', code(1008, 10, 'lift')],
  ['twostage, length 1,008', code(1008, 10, 'twostage')],
];
if (!hasOutsideFiles) console.log('Published codes are left out: set GIRTH_DATA to the reference data.');
for (const [name, graph] of subjects) {
  const began = performance.now();
  const foundAt = new Map<number, number>();
  const finds = lightestWords(graph, createRng(SEED, 1), ({ weight }) => {
    const spent = (performance.now() - began) / 1000;
    if (!foundAt.has(weight)) foundAt.set(weight, spent);
    return spent < 5;
  });
  const { weight, below, count } = finds;
  const [taken, { classes }] = await time(() => trapping({ graph, seconds: MINUTE, a: 8, b: 4 }, quiet), 1);
  const sets = classes.reduce((sum, own) => sum + own.count, 0);
  const found = seconds(foundAt.get(weight) ?? (performance.now() - began) / 1000);
  weak(
    name,
    `${formatCount(count)} of weight ${weight}`,
    found,
    below >= weight ? `${weight}, proved` : `${below} to ${weight}`,
    formatCount(sets),
    seconds(taken),
  );
}

const ranked = table('Rank over GF(2)', ['Matrix', 'Rank', 'Time']);
const long = code(64_800, 8, 'repair');
const [taken, rank] = await time(() => parityRank(long, 64_800));
ranked('(3,6) code, length 64,800', formatCount(rank ?? 0), seconds(taken));
