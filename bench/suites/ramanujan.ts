// Levels, girth and a checked witness, on one thread. "First run" is the first in a fresh Node process, so
// it includes compiling but not Node's own start, and is the best of several such processes. Memory is the
// peak resident size of the whole process, for us and for the peer alike.
// GIRTH_SGB is the path of the Stanford GraphBase's `girth` program, built at -O3 with its own
// gb_graph-bigalloc.ch, without which it refuses these sizes.
// Arguments choose tables: tsx bench/suites/ramanujan.ts paths largest.
import assert from 'node:assert/strict';
import { listGenerators } from '../../src/core/ramanujan/generators.ts';
import { searchLevels } from '../../src/core/ramanujan/search/levels.ts';
import { checkedSpec } from '../../src/core/ramanujan/validate.ts';
import { formatCount } from '../../src/core/text.ts';
import { girth, peerPath, seconds, table, time, timeProcess, times } from '../harness.ts';
import { megabytes } from '../memory.ts';
import { runInBrowser } from '../ramanujan/page.ts';
import { runGraphBase, runOurs } from '../ramanujan/processes.ts';
import { queueLevels } from '../ramanujan/queue.ts';

function withoutWebAssembly<Result>(work: () => Result): Result {
  const kept = WebAssembly;
  Object.assign(globalThis, { WebAssembly: undefined });
  const result = work();
  Object.assign(globalThis, { WebAssembly: kept });
  return result;
}

const SIXTY_DIGITS = { name: '10⁵⁹ + 19', q: 10n ** 59n + 19n };
const HUNDRED_DIGITS = { name: '10¹⁰⁰ − 797', q: 10n ** 100n - 797n };
/** Each has determinant 1 or 4, so it is a vertex in either type. */
const TARGETS = ['1,1,0,1', '4,0,0,1', '2,3,5,8', '999992,17,58823,1', '0,-1,1,0'];

async function graphBase(): Promise<void> {
  const path = peerPath('GIRTH_SGB', 'the Stanford GraphBase’s girth program');
  if (!path) return;
  const row = table('Ramanujan graphs beside the Stanford GraphBase', [
    'p, q',
    'GraphBase',
    'Search, first run',
    'Search, repeated',
    'Whole command',
    'Less Node’s start',
    'Its memory',
    'Ours',
  ]);
  for (const [p, q] of [
    [2, 251],
    [3, 233],
  ]) {
    const first = await runOurs(`p=${p}&q=${q}`, { runs: 15 });
    const { repeated } = await runOurs(`p=${p}&q=${q}`, { runs: 1, repeats: 20 });
    const [whole] = await timeProcess(girth('ramanujan', '--p', p, '--q', q), { runs: 15 });
    const [start] = await timeProcess([process.execPath, '-e', '0'], { runs: 15 });
    const theirs = await runGraphBase(path, p, q);
    assert.deepEqual([first.report.girth, first.report.levels], [theirs.girth, theirs.levels]);
    row(
      `${p}, ${q}`,
      seconds(theirs.seconds),
      ...[first.seconds, repeated, whole, whole - start].map(
        (ours) => `${seconds(ours)} (${times(theirs.seconds / ours)})`,
      ),
      megabytes(theirs.megabytes),
      megabytes(first.megabytes),
    );
  }
}

async function queue(): Promise<void> {
  const row = table('Ramanujan graphs beside a plain queue search', [
    'p, q',
    'Vertices',
    'Ours, first run',
    'Levels without WebAssembly',
    'Levels by queue',
    'Faster',
  ]);
  for (const [p, q] of [
    [2, 43],
    [3, 197],
    [2, 251],
  ]) {
    const spec = checkedSpec({ p: BigInt(p), q: BigInt(q) });
    const { report, ...ours } = await runOurs(`p=${p}&q=${q}`);
    const [twin, twinLevels] = await time(
      () => withoutWebAssembly(() => searchLevels(spec, listGenerators(spec))),
      1,
    );
    const [queued, levels] = await time(() => queueLevels(spec), 1);
    assert.deepEqual([twinLevels, levels], [report.levels, report.levels]);
    row(
      `${p}, ${q}`,
      formatCount(report.vertices),
      seconds(ours.seconds),
      seconds(twin),
      seconds(queued),
      times(queued / ours.seconds),
    );
  }
}

async function largest(): Promise<void> {
  const row = table('The largest graphs, searched in full', [
    'p, q',
    'Vertices',
    'Girth',
    'Diameter',
    'Node',
    'Memory',
    'Chromium',
    'Memory',
  ]);
  for (const [p, q] of [
    [5, 503],
    [7, 2161],
  ]) {
    const { report, ...inNode } = await runOurs(`p=${p}&q=${q}`, { runs: 1 });
    const onPage = await runInBrowser(`p=${p}&q=${q}`);
    assert.equal(onPage.diameter, report.diameter);
    row(
      `${p}, ${q}`,
      formatCount(report.vertices),
      `${report.girth}`,
      onPage.diameter,
      ...[inNode, onPage].flatMap((run) => [seconds(run.seconds), megabytes(run.megabytes)]),
    );
  }
}

async function arithmetic(): Promise<void> {
  const row = table('Girth and witness by arithmetic', ['p', 'q', 'Vertices', 'Girth', 'Time']);
  for (const [p, { name, q }] of [
    [3, SIXTY_DIGITS],
    [1009, SIXTY_DIGITS],
    [3, HUNDRED_DIGITS],
  ] as const) {
    const { report, ...ours } = await runOurs(`p=${p}&q=${q}`, { runs: 1 });
    row(p, name, formatCount(report.vertices), `${report.girth}`, seconds(ours.seconds));
  }
}

async function paths(): Promise<void> {
  const row = table(`A checked path from the identity: the worst of ${TARGETS.length} targets`, [
    'p',
    'q',
    'Letters',
    'Over log_p q',
    'Shortest',
    'Time',
  ]);
  for (const [p, { name, q }] of [
    [7, { name: '2,161', q: 2161n }],
    [3, SIXTY_DIGITS],
    [5, SIXTY_DIGITS],
    [13, SIXTY_DIGITS],
    [5, HUNDRED_DIGITS],
  ] as const) {
    const runs = [];
    for (const to of TARGETS) runs.push(await runOurs(`p=${p}&q=${q}&to=${to}&only=graph`, { runs: 1 }));
    const letters = Math.max(...runs.map(({ report }) => report.pathWord?.length ?? NaN));
    row(
      p,
      name,
      letters,
      ((letters * Math.log(p)) / Math.log(Number(q))).toFixed(2),
      runs.every(({ report }) => report.pathShortest) ? 'yes' : 'not known',
      seconds(Math.max(...runs.map((run) => run.seconds))),
    );
  }
}

async function morgenstern(): Promise<void> {
  const row = table('Morgenstern’s graphs, built and measured', [
    'p, q',
    'Vertices',
    'Girth',
    'Diameter',
    'λ',
    '2√p',
    'Time',
    'Memory',
  ]);
  for (const [p, q] of [
    [4, 16],
    [8, 64],
    [9, 81],
  ]) {
    const { report, ...ours } = await runOurs(`p=${p}&q=${q}`, { runs: 1 });
    row(
      `${p}, ${q}`,
      formatCount(report.vertices),
      `${report.girth}`,
      `${report.diameter}`,
      ...[Number(report.lambda), 2 * Math.sqrt(p)].map((value) => value.toFixed(4)),
      seconds(ours.seconds),
      megabytes(ours.megabytes),
    );
  }
}

const chosen = process.argv.slice(2);
for (const [name, print] of Object.entries({
  graphBase,
  queue,
  largest,
  arithmetic,
  paths,
  morgenstern,
}))
  if (chosen.length === 0 || chosen.includes(name)) await print();
