// Error floors and yardsticks. GIRTH_FLOORS chooses among the parts at the end, between commas.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../e2e/support/browser.ts';
import { portOf, siteAddress, startSite } from '../../e2e/support/site.ts';
import { type LdpcParameters, ldpc, writeGraph } from '../../src/index.ts';
import { hasOutsideFiles, referencePath } from '../../src/testing/referenceData.ts';
import { TANNER_155, tannerOf } from '../../src/testing/smallCodes.ts';
import { girth, seconds, table, timeProcess } from '../harness.ts';

const PRINT_CPU = 'data:text/javascript,process.on("exit",()=>console.log(process.cpuUsage().user/1e6))';
const folder = mkdtempSync(join(tmpdir(), 'girth-bench-'));
const rate = (value: number | null): string => value?.toExponential(1) ?? 'none';
let files = 0;

function saved(graph: Parameters<typeof writeGraph>[0], format: 'alist' | 'qc' = 'alist'): string {
  const file = join(folder, `${files++}.${format}`);
  writeFileSync(file, writeGraph(graph, format).text);
  return file;
}

/** A .qc file keeps the punctured columns. */
const built = async (parameters: LdpcParameters): Promise<string> =>
  saved((await ldpc({ ...parameters, only: 'graph' })).graph(), parameters.puncture ? 'qc' : 'alist');

/** The command's one row, with its time and its processor time. */
async function timed(...flags: (string | number)[]) {
  const [node, ...rest] = girth(...flags, '--json');
  const [time, printed] = await timeProcess([node, '--import', PRINT_CPU, ...rest], { runs: 1 });
  const lines = printed.trim().split('\n');
  const times = [seconds(time), seconds(Number(lines.at(-1)))];
  return { ...JSON.parse(lines.find((line) => line.startsWith('{')) ?? ''), times };
}

async function reference(): Promise<void> {
  const peg = hasOutsideFiles && referencePath('files/alist/PEGReg252x504');
  const codes = [
    ['`ldpc --n 204 --girth 6`', await built({ n: 204, girth: 6 }), { 5: 5.7e-6, 6: 1e-7, 7: 1.3e-9 }],
    ['PEGReg252x504', peg, { 4: 3.7e-7, 5: 4.5e-9 }],
    ['Tanner (155, 64)', saved(tannerOf(155, TANNER_155)), { 6: 1.4e-7, 7: 6.5e-10 }],
  ] as const;
  const row = table('Beside a decoder in double precision', [
    'Code',
    'dB',
    'Floor',
    'In doubles',
    'Time',
    'Processor time',
  ]);
  for (const [name, file, points] of codes) {
    if (!file) console.log(`${name} is left out: set GIRTH_DATA to the folder of reference data.`);
    for (const [ebn0, expected] of file ? Object.entries(points) : []) {
      const { floor, times } = await timed('simulate', file as string, '--floor', '--ebn0', ebn0);
      row(name, ebn0, rate(floor), rate(expected), ...times);
    }
  }
}

async function plain(): Promise<void> {
  const AR4JA = '1,2,0,0,0;0,3,1,1,1;0,1,2,2,1';
  const cases: [string, LdpcParameters, number, ...string[]][] = [
    ['(3,6), length 504, girth 4', { n: 504, girth: 4 }, 3.5],
    ['(4,16), length 256, girth 4', { n: 256, dv: 4, dc: 16, girth: 4 }, 5],
    ['Degrees 2, 3 and 6, length 500', { n: 500, dv: '2:0.3,3:0.5,6:0.2', dc: '6:0.5,7:0.5', girth: 6 }, 4],
    ['AR4JA, punctured, length 160', { base: AR4JA, puncture: '2', method: 'twostage', z: 8, girth: 4 }, 4.5],
    [
      '(3,6), length 204, layered min-sum',
      { n: 204, girth: 6 },
      5,
      '--decoder',
      'minsum',
      '--schedule',
      'layered',
    ],
  ];
  const row = table('Beside plain simulation', [
    'Code',
    'dB',
    'Floor',
    'Its interval',
    'Plain',
    'Its interval',
  ]);
  for (const [name, parameters, ebn0, ...decoder] of cases) {
    const flags = ['simulate', await built(parameters), '--ebn0', ebn0, ...decoder];
    const { floor, floorLow, floorHigh } = await timed(...flags, '--floor');
    const { fer, ferLow, ferHigh } = await timed(...flags, '--errors', 40);
    row(
      name,
      ebn0,
      rate(floor),
      `${rate(floorLow)} to ${rate(floorHigh)}`,
      rate(fer),
      `${rate(ferLow)} to ${rate(ferHigh)}`,
    );
  }
}

async function girths(): Promise<void> {
  const seeds = [1, 2, 3];
  const row = table('(3,6) codes of length 1008 at 4.5 dB', [
    'Method',
    'Girth',
    ...seeds.map((seed) => `Seed ${seed}`),
  ]);
  for (const [method, asked] of [
    ['repair', 6],
    ['repair', 10],
    ['lookahead', 8],
    ['repair', 4],
  ] as const) {
    const floors = [];
    for (const seed of seeds) {
      const file = await built({ n: 1008, method, girth: asked, seed });
      floors.push(rate((await timed('simulate', file, '--floor', '--ebn0', 4.5, '--errors', 50)).floor));
    }
    row(`\`${method}\``, asked, ...floors);
  }
}

async function yardsticks(): Promise<void> {
  const row = table('Thresholds', ['Degrees', 'Erasures', 'Eb/N0', 'Published', 'Time', 'Processor time']);
  for (const [dv, dc, published] of [
    [3, 6, '0.4294, 1.10'],
    [4, 8, '0.3834, 1.54'],
    [3, 12, '0.2105, 2.22'],
  ]) {
    const found = await timed('ldpc', '--dv', dv, '--dc', dc, '--girth', 4, '--only', 'graph', '--threshold');
    row(
      `${dv}, ${dc}`,
      String(found.thresholdErasure),
      String(found.thresholdEbn0),
      published,
      ...found.times,
    );
  }
}

async function page(): Promise<void> {
  const query = '?mode=ldpc&n=1008&girth=10&view=errors&against=peg,random';
  const server = await startSite();
  const browser = await chromium.launch(await findBrowser());
  const tab = await browser.newPage({ serviceWorkers: 'block' });
  await tab.goto(siteAddress(portOf(server)) + query);
  const script = `new Promise((resolve) => setInterval(() => {
    const isAll = document.querySelectorAll('.rival-table tbody tr').length === 3;
    if (isAll && document.querySelector('[data-fact=highestFloor]').dataset.value <= 1e-9) resolve(performance.now() / 1000);
  }, 100))`;
  const row = table(`On the page, on ${availableParallelism()} cores: \`${query}\``, [
    'Until',
    'From opening the link',
  ]);
  row('All three floors are drawn down to 1e-9', seconds(await tab.evaluate<number>(script)));
  await browser.close();
  server.close();
}

try {
  for (const [name, part] of Object.entries({ reference, plain, girths, yardsticks, page }))
    if (process.env.GIRTH_FLOORS?.split(',').includes(name) ?? true) await part();
} finally {
  rmSync(folder, { recursive: true });
}
