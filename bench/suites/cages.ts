// The Cages mode through the built library, with default settings and a search on every core. The search is told no
// order: a run is stopped from outside once it equals its aim. "Found after" leaves out the start of the process.
// GIRTH_CAGES chooses what is run:
//   (unset)    cells that end early, for up to 40 s each, against the listed record
//   large      degrees 6 to 8 at girth 9 and 10, for up to 120 s each, until below the record or level with our best
//   all        every listed record, for up to 40 s each
//   3,17/6,9   those cells
//   stored     no search: igraph confirms every stored graph. GIRTH_PYTHON is a Python with igraph
import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { runMode } from '../../dist/lib/src/jobs/modes/runMode.js';
import { createContext } from '../../dist/lib/src/jobs/runtime/inline.js';
import { createNodePool } from '../../dist/lib/workers/node.js';
import type { Goal } from '../../src/core/cages/goal.ts';
import { RECORDS, recordFor } from '../../src/core/cages/records.ts';
import { edgePairs } from '../../src/core/graph/graph.ts';
import { decodeGraph } from '../../src/core/links/graphLink.ts';
import { formatCount } from '../../src/core/text.ts';
import type { CagePartial, CageReport } from '../../src/jobs/modes/cage/report.ts';
import { STORED, storedFor } from '../../src/jobs/modes/cage/stored.ts';
import { girth, peerPath, seconds, table, timeProcess } from '../harness.ts';

const CELLS: Record<string, string> = {
  quick: '3,9/3,10/3,11/3,13/3,15/3,16/3,19/4,5/4,9/4,11/6,9/6,11/7,5/7,6/8,5',
  large: '6,10/7,10/8,9/7,9/6,9/8,10',
  all: RECORDS.map(({ d, girth }) => `${d},${girth}`).join('/'),
};
const chosen = process.env.GIRTH_CAGES ?? 'quick';
const budget = chosen === 'large' ? 120 : 40;

function aimFor(goal: Goal): number {
  const [listed, ours] = [recordFor(goal.d, goal.girth)?.vertices, storedFor(goal)?.vertices ?? 0];
  return listed === undefined
    ? ours
    : chosen === 'large' && ours < listed
      ? ours
      : listed - Number(chosen === 'large');
}

async function search(goal: Goal): Promise<CageReport> {
  const pool = createNodePool(availableParallelism());
  let least = Infinity;
  const context = createContext<unknown>({
    pool,
    partial(value) {
      least = (value as CagePartial).best?.vertices ?? least;
    },
    proceed: async () => least > aimFor(goal),
  });
  try {
    const { report } = await runMode('cage', { ...goal, seconds: budget, only: 'girth' }, undefined, context);
    return report as CageReport;
  } finally {
    pool.close();
  }
}

async function searches(): Promise<void> {
  const header = ['d, girth', 'Moore', 'Record', 'Found', 'Gap', 'Found after', 'Made from'];
  const row = table(`Cages, in ${budget} s`, header);
  for (const cell of (CELLS[chosen] ?? chosen).split('/')) {
    const [d, girth] = cell.split(',').map(Number);
    const { vertices, moore, record, recordProved, history, lift, recipe, link } = await search({ d, girth });
    row(
      `${d}, ${girth}`,
      formatCount(moore),
      record ? formatCount(record) + (recordProved ? ', proved' : '') : '–',
      formatCount(vertices),
      record ? `${(100 * (Number(vertices) / record - 1)).toFixed(1)}%` : '–',
      seconds(history[history.length - 1].seconds),
      lift ? `${lift.base} × (${lift.title})` : recipe,
    );
    if (vertices < (storedFor({ d, girth })?.vertices ?? 0))
      console.error(`Smaller than the stored graph: ${link}`);
  }
}

async function geometries(): Promise<void> {
  const row = table('Geometries, built and measured, as whole processes', ['d, girth', 'Vertices', 'Time']);
  for (const d of [4, 6, 8]) {
    const command = girth('cage', '--d', d, '--girth', 12, '--only', 'girth', '--json');
    const [taken, printed] = await timeProcess(command, { runs: 1 });
    row(`${d}, 12`, formatCount(JSON.parse(printed).vertices), seconds(taken));
  }
}

const MEASURE = `import igraph, json, sys
g = igraph.Graph(json.load(sys.stdin))
print(json.dumps([g.vcount(), min(g.degree()), g.maxdegree(), g.girth(), g.is_simple()]))`;

function confirmStored(python: string): void {
  const row = table('Stored graphs, as igraph measures them', ['d, girth', 'Vertices', 'Degree', 'Girth']);
  for (const { d, girth, vertices, link } of STORED) {
    const input = JSON.stringify(edgePairs(decodeGraph(link)));
    const printed = execFileSync(python, ['-c', MEASURE], { input, encoding: 'utf8' });
    const [order, least, most, shortest, isSimple] = JSON.parse(printed);
    if (order !== vertices || least !== d || most !== d || shortest < girth || !isSimple)
      throw new Error(`igraph finds ${printed.trim()} for degree ${d} and girth ${girth}.`);
    row(`${d}, ${girth}`, formatCount(order), most, shortest);
  }
}

if (chosen === 'stored') {
  const python = peerPath('GIRTH_PYTHON', 'igraph');
  if (python) confirmStored(python);
} else await searches();
if (chosen === 'quick') await geometries();
