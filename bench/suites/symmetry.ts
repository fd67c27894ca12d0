// The automorphism group beside nauty and Traces, on graphs with their vertices shuffled: the search alone,
// then whole processes that read the graph. Then the time that the Symmetry view takes to lay each graph out.
// dreadnaut comes from the path, or from GIRTH_DREADNAUT.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { exampleGraph } from '../../src/core/examples/build.ts';
import { EXAMPLES, type NamedExample } from '../../src/core/examples/list.ts';
import { writeGraph } from '../../src/core/formats/write.ts';
import type { Graph } from '../../src/core/graph/graph.ts';
import type { Subject } from '../../src/core/graph/subject.ts';
import { ramanujanGraph } from '../../src/core/ramanujan/stored.ts';
import { checkedSpec } from '../../src/core/ramanujan/validate.ts';
import { findAutomorphisms } from '../../src/core/symmetry/automorphisms.ts';
import { formatCount } from '../../src/core/text.ts';
import { readGraph } from '../../src/index.ts';
import { drawings } from '../../src/jobs/analyses/symmetry/tasks.ts';
import { DREADNAUT, dreadnautText, hasNauty, nautyGroups } from '../../src/testing/nauty.ts';
import { referencePath } from '../../src/testing/referenceData.ts';
import { copies, latinSquareGraph, randomTree, shuffled } from '../../src/testing/symmetric.ts';
import { girth, seconds, table, timeProcess } from '../harness.ts';

const NAMES: NamedExample[] = ['petersen', 'heawood', 'mcgee', 'tutte-coxeter', 'hoffman-singleton'];
const PAIRS = [
  [3, 5],
  [3, 7],
  [5, 13],
  [2, 17],
];
/** dreadnaut's sparse nauty and its Traces, printing no generators. */
const PEERS = ['As -a -m', 'At -a -m'];
/** Each search is repeated for about this long, since one can be too short to time. */
const REPEAT_SECONDS = 0.1;

const cases: [string, Graph, Subject?][] = [
  ...NAMES.map((name): [string, Graph] => [EXAMPLES[name].title, exampleGraph(name)]),
  ...PAIRS.map(([p, q]): [string, Graph, Subject] => {
    const spec = checkedSpec({ p: BigInt(p), q: BigInt(q) });
    return [`Ramanujan (${p}, ${q})`, ramanujanGraph(spec), { kind: 'ramanujan', ...spec }];
  }),
  ...[10, 16].map((n): [string, Graph] => [`A random Latin square of order ${n}`, latinSquareGraph(n, 1)]),
  ['A Cai–Fürer–Immerman graph', readGraph(readFileSync(referencePath('cfi800.edges'))).graph],
  ['A random tree', randomTree(2000, 1)],
  ['50 Petersen graphs', copies(exampleGraph('petersen'), 50)],
];

/** Processor time, which is what dreadnaut reports too. */
function processorSeconds(work: () => unknown, repeats = 1): number {
  const before = process.cpuUsage();
  for (let run = 0; run < repeats; run++) work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6 / repeats;
}

function ourSearch(graph: Graph): number {
  const search = (): unknown => findAutomorphisms(graph);
  const repeats = Math.ceil(REPEAT_SECONDS / Math.max(processorSeconds(search, 2), 1e-4));
  return Math.min(processorSeconds(search, repeats), processorSeconds(search, repeats));
}

/** The peer's own figure for one search, and the time of its whole process. */
async function peerTimes(settings: string, graph: Graph): Promise<[number, number]> {
  const text = `${settings}\n${dreadnautText(graph)}`;
  const [whole] = await timeProcess([DREADNAUT], { input: `${text}x\n`, runs: 3 });
  const input = `${text}M=${Math.ceil((3 * REPEAT_SECONDS) / whole)} x\n`;
  const [, output] = await timeProcess([DREADNAUT], { input, runs: 1 });
  return [Number(/cpu time = (\S+)/.exec(output)?.[1]), whole];
}

if (!hasNauty) console.log('\nNot compared with nauty: put dreadnaut on the path, or set GIRTH_DREADNAUT.');
const row = table('Automorphisms', [
  'Graph',
  'Vertices',
  'Order',
  'Search',
  'nauty',
  'Traces',
  'Whole process',
  'nauty',
  'Traces',
  'Drawings',
]);
for (const [name, built, spec] of cases) {
  const graph = shuffled(built, 1);
  const { order, orbits } = findAutomorphisms(graph);
  const search = ourSearch(graph);
  const command = girth('analyze', '-', '--automorphisms', '--only', 'graph', '--json');
  const [whole, output] = await timeProcess(command, { runs: 3, input: writeGraph(graph, 'edges').text });
  strictEqual(BigInt(JSON.parse(output).automorphisms), order);
  const peers: string[][] = [];
  if (hasNauty) deepStrictEqual(nautyGroups([graph]), [{ order, orbits }]);
  for (const settings of PEERS)
    peers.push(hasNauty ? (await peerTimes(settings, graph)).map(seconds) : ['not run', 'not run']);
  const drawn = processorSeconds(() => drawings({ subject: spec ?? { kind: 'stored', graph } }));
  row(
    name,
    formatCount(graph.vertices),
    formatCount(order),
    seconds(search),
    ...peers.map(([own]) => own),
    seconds(whole),
    ...peers.map(([, process]) => process),
    seconds(drawn),
  );
}
