// Error rates: speed beside AFF3CT, a long code's memory, ten times the length, the page, and agreement with published curves.
// AFF3CT counts a frame as failed by its information bits alone, so on an irregular code its rate can be lower.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../e2e/support/browser.ts';
import { portOf, siteAddress, startSite } from '../../e2e/support/site.ts';
import { clopperPearson } from '../../src/core/decoding/interval.ts';
import { formatCount } from '../../src/core/text.ts';
import { type LdpcParameters, ldpc, type SimulateRow, writeGraph } from '../../src/index.ts';
import { hasOutsideFiles, referencePath } from '../../src/testing/referenceData.ts';
import { girth, peerPath, seconds, table, timeProcess, times } from '../harness.ts';
import { megabytes } from '../memory.ts';
import { aff3ct, type Case } from '../peers/aff3ct.ts';

const DECODERS = {
  spa: { name: 'Flooding sum-product', flags: [] },
  minsum: { name: 'Layered min-sum × 0.75', flags: ['--decoder', 'minsum', '--schedule', 'layered'] },
};
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

const folder = mkdtempSync(join(tmpdir(), 'girth-bench-'));
const peer = peerPath('AFF3CT', 'AFF3CT');
const rate = (value: number): string => value.toExponential(1);
const rounded = (value: number): string => formatCount(Number(value.toPrecision(3)));

async function built(parameters: LdpcParameters): Promise<{ file: string; girth?: number | null }> {
  const { graph, report } = await ldpc({ ...parameters, only: 'girth' });
  const file = join(folder, `${Object.values(parameters).join('-')}.alist`);
  writeFileSync(file, writeGraph(graph(), 'alist').text);
  return { file, girth: report.girth };
}

async function point(file: string, flags: Record<string, string | number | undefined>): Promise<SimulateRow> {
  const given = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, value],
  );
  return JSON.parse((await timeProcess(girth('simulate', file, '--json', ...given), { runs: 1 }))[1]);
}

async function speed(): Promise<void> {
  const short = hasOutsideFiles
    ? referencePath('files/alist/WIMAX_288_576.alist')
    : (await built({ n: 576 })).file;
  const shortName = hasOutsideFiles ? 'WiMAX (576, 288)' : '(3,6), length 576';
  const long = { file: (await built({ n: 64_800 })).file, ebn0: 1.8, iterations: 100 };
  const cases: (Case & { name: string })[] = [
    ...[100, 10].flatMap((iterations) => {
      const common = { name: shortName, file: short, ebn0: 2.5, iterations, runs: 1 };
      return [
        { ...common, decoder: 'spa', frames: 100_000 },
        { ...common, decoder: 'minsum', frames: 400_000 },
      ] as const;
    }),
    { name: '(3,6), length 64,800', ...long, decoder: 'spa', frames: 96, runs: 1 },
    { name: '(3,6), length 64,800', ...long, decoder: 'minsum', frames: 1280, runs: 3 },
  ];
  const row = table('Frames a second, as whole processes on one core', [
    'Code',
    'Decoder',
    'Iterations',
    'girth',
    'Peak memory',
    'AFF3CT',
    'Its mode',
    'Ratio',
    'Frame error rates',
  ]);
  for (const asked of cases) {
    const { name, file, decoder, ebn0, iterations, frames, runs } = asked;
    const flags = ['--ebn0', ebn0, '--iterations', iterations, '--frames', frames, '--threads', 1, '--json'];
    const [node, ...rest] = girth('simulate', file, ...flags, ...DECODERS[decoder].flags);
    const [time, printed] = await timeProcess([node, '--import', PRINT_PEAK, ...rest], {
      runs,
      oneCore: true,
    });
    const [ours, peak]: [SimulateRow, number] = JSON.parse(`[${printed.trim().replace('\n', ',')}]`);
    const theirs = peer && (await aff3ct(peer, asked));
    row(
      `${name} at ${ebn0} dB`,
      DECODERS[decoder].name,
      iterations,
      rounded(frames / time),
      megabytes((peak * 1024) / 1e6),
      ...(theirs
        ? [rounded(theirs.perSecond), theirs.mode, times(frames / time / theirs.perSecond)]
        : ['not run', '', '']),
      [ours, ...(theirs ? [theirs] : [])].map(({ fer }) => (fer > 0 ? rate(fer) : 'no error')).join('; '),
    );
  }
}

/** Few frames show the reading, the rank and the set-up, and many what a frame costs outside the cache. */
async function growth(): Promise<void> {
  const files: string[] = [];
  for (const n of [50_000, 500_000]) files.push((await built({ n, girth: 6, budget: 120 })).file);
  const row = table('Ten times the length: (3,6) at 1.8 dB, as whole processes on one core', [
    'Decoder',
    'Frames',
    '50,000 bits',
    '500,000 bits',
    'Ratio',
  ]);
  for (const { name, flags } of Object.values(DECODERS)) {
    for (const frames of [16, 96]) {
      const taken: number[] = [];
      for (const file of files) {
        const command = girth('simulate', file, '--ebn0', 1.8, '--frames', frames, '--threads', 1, ...flags);
        taken.push((await timeProcess(command, { runs: 2, oneCore: true }))[0]);
      }
      row(name, frames, ...taken.map(seconds), times(taken[1] / taken[0]));
    }
  }
}

async function page(): Promise<void> {
  const query = '?mode=ldpc&n=1008&girth=10&view=errors';
  const server = await startSite();
  const browser = await chromium.launch(await findBrowser());
  const tab = await browser.newPage({ serviceWorkers: 'block' });
  await tab.goto(siteAddress(portOf(server)) + query);
  const row = table(`On the page, on ${availableParallelism()} cores: \`${query}\``, [
    'Until',
    'From opening the link',
  ]);
  for (const [until, key] of [
    ['A point at or below 1e-4 is drawn', 'lowestFer'],
    ['A point of 10 errors has its whole interval below 1e-4', 'ferHigh'],
  ]) {
    const script = `new Promise((resolve) => setInterval(() => {
      if (document.querySelector('[data-fact=${key}]')?.dataset.value <= 1e-4) resolve(performance.now() / 1000);
    }, 100))`;
    row(until, seconds(await tab.evaluate<number>(script)));
  }
  await browser.close();
  server.close();
}

interface Published {
  readonly matrix: string;
  readonly decoder: string;
  readonly schedule: string;
  readonly iterations: number;
  readonly scale?: number;
  readonly points: readonly { ebn0: number; frames: number; frameErrors: number }[];
}

/** Each curve as far as its first point below 1e-4. */
async function published(): Promise<void> {
  const curves: Published[] = JSON.parse(readFileSync(referencePath('error-rates.json'), 'utf8'));
  const row = table('Beside published curves', [
    'Code',
    'Decoder',
    'Points',
    'Whose 95% intervals meet',
    'Lowest point',
    'girth',
    'Published',
  ]);
  for (const { matrix, decoder, schedule, iterations, scale: factor, points } of curves) {
    const compared = [];
    for (const { ebn0, frames, frameErrors } of points) {
      const flags = { ebn0, decoder, schedule, iterations, factor, errors: 100, frames: 1e6 };
      const ours = await point(referencePath(`files/alist/${matrix}`), flags);
      const [low, high] = clopperPearson(frameErrors, frames);
      compared.push({ ours, theirs: frameErrors / frames, meet: ours.ferLow <= high && low <= ours.ferHigh });
      if (frameErrors / frames < 1e-4) break;
    }
    const { ours, theirs } = compared[compared.length - 1];
    const missed = compared.filter(({ meet }) => !meet).map((each) => `${each.ours.ebn0} dB`);
    const meeting = missed.length === 0 ? 'all' : `all but ${missed.join(', ')}`;
    row(
      matrix,
      `${schedule} ${decoder}`,
      compared.length,
      meeting,
      `${ours.ebn0} dB`,
      rate(ours.fer),
      rate(theirs),
    );
  }
}

try {
  await speed();
  await growth();
  await page();
  if (hasOutsideFiles) await published();
  else console.log('\nNot compared with published curves: set GIRTH_DATA to the folder of reference data.');
} finally {
  rmSync(folder, { recursive: true });
}
