import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { encodeGraph } from '../core/links/graphLink.ts';
import { exampleGraph } from '../index.ts';
import { BUILT_COMMAND, jsonLines, scratchFolder, start } from '../testing/command.ts';
import { girthsByCountg, nautyProgram, tableGirths } from '../testing/nauty.ts';
import { createTable } from './rows.ts';

const cwd = scratchFolder();
const launch = (line, input) =>
  start(process.execPath, [BUILT_COMMAND, ...line.split(' ')], {
    cwd,
    input,
    env: { ...process.env, TMPDIR: cwd },
  });
const girth = (line, input) => launch(line, input).ended;
const read = (name) => readFileSync(join(cwd, name), 'utf8');

async function reports(line, input) {
  const { status, stdout, stderr } = await girth(`${line} --json`, input);
  expect(status, stderr).toBe(0);
  return jsonLines(stdout);
}

describe('results', () => {
  test('flags, a link and the written file give the same figures', async () => {
    const figures = { vertices: 2448, girth: 9, diameter: 15 };
    const [byFlags] = await reports('ramanujan --p 2 --q 17 --out g.edges');
    expect(byFlags).toMatchObject(figures);
    expect(await reports('run https://example.org/girth/?p=2&q=17&layer=3&view=force')).toEqual([byFlags]);
    expect(read('g.edges')).toMatch(/^(\d+ \d+\n){3672}$/);
    expect(await reports('analyze g.edges')).toMatchObject([
      { ...figures, distanceSum: byFlags.distanceSum },
    ]);
  });

  test.skipIf(!nautyProgram('geng'))(
    'the girths of all graphs on 7 vertices are countg’s (needs nauty)',
    async () => {
      const input = execFileSync(nautyProgram('geng'), ['-q', '7'], { encoding: 'utf8' });
      const { stdout } = await girth('analyze - --only girth', input);
      expect(tableGirths(stdout)).toEqual(girthsByCountg(input));
      const full = await reports('analyze - --only girth', input);
      expect(stdout).toBe(`${full.flatMap(createTable()).join('\n')}\n`);
    },
  );

  test('every row before a damaged graph is written', async () => {
    const input = `${'Bw\n'.repeat(500)}:Fa@x^\nBx\nBw\n`;
    const { status, stdout, stderr } = await girth('analyze - --only girth', input);
    expect([status, stderr]).toEqual([2, expect.stringContaining('Line 502')]);
    expect(stdout).toMatch(/ 500 +3 +3 +1 +3\n +501 +7 +4 +4 +3\n$/);
  });

  test('text names each figure', async () => {
    const { stdout } = await girth(
      `run ?mode=analyze#graph=${encodeGraph(exampleGraph('petersen'))} --spectrum`,
    );
    for (const line of [/^Vertices +10$/m, /^Girth +5 /m, /^Diameter +2 /m, /^λ +2 /m, /^Ramanujan +yes/m]) {
      expect(stdout).toMatch(line);
    }
  });

  test('standard input is read, warnings go to standard error, and --only leaves figures out', async () => {
    const { stdout, stderr } = await girth('analyze - --only girth --json', 'a b\nb c\nc a\na a\n');
    expect(JSON.parse(stdout).girth).toBe(3);
    expect(JSON.parse(stdout)).not.toHaveProperty('diameter');
    expect(stderr).toMatch(/^warning: .*1 loop/m);
  });

  test('a label cannot command the terminal, and is intact in JSON', async () => {
    const label = 'x\u009b2J\u202e';
    const triangle = `${label} b\nb c\nc ${label}\n`;
    const [text, json] = await Promise.all([
      girth('analyze -', triangle),
      girth('analyze - --json', triangle),
    ]);
    expect(text.stdout).toContain('x\\u009b2J\\u202e');
    expect(text.stdout + json.stdout).not.toMatch(/[\u009b\u202e]/);
    expect(JSON.parse(json.stdout).cycleLabels).toContain(label);
  });

  test('compare maps labels, counts loops, and takes edges listed from both ends once', async () => {
    writeFileSync(join(cwd, 'path.edges'), 'a b\nb c\n');
    const [[same], [looped], [kept]] = await Promise.all([
      reports('compare path.edges -', 'y x\nx y\nx z\nz x\n'),
      reports('compare path.edges -', 'x y\nx z\nz z\n'),
      reports('compare path.edges - --multigraph', 'y x\nx y\nx z\nz x\n'),
    ]);
    expect(same.mappingLabels).toContainEqual(['b', 'x']);
    expect(looped).toMatchObject({ isomorphic: false, reason: expect.stringContaining('only in loops') });
    expect(kept.difference).toEqual({ invariant: 'number of edges', values: [2, 4] });
  });

  test('many graphs are a line each, in one graph6 file or in numbered files', async () => {
    const rows = await reports('random --n 12 --m 13 --k 3 --count 3 --out many.g6');
    expect(rows.map(({ graph }) => graph.length)).toEqual([13, 13, 13]);
    expect(await reports('analyze many.g6 --out one.edges')).toMatchObject(
      rows.map(({ girth }, i) => ({ girth, graph6: read('many.g6').split('\n')[i] })),
    );
    expect(read('one-3.edges')).toBe(rows[2].graph.map((edge) => `${edge.join(' ')}\n`).join(''));
  });

  test('threads change nothing in a sweep', async () => {
    const [one, three] = await Promise.all(
      [1, 3].map((n) => reports(`sweep --p 5 --q 3..20 --threads ${n}`)),
    );
    expect(one.map(({ q }) => q)).toEqual([3, 7, 11, 13, 17, 19]);
    expect(three).toEqual(one);
  });
});

describe('failures', () => {
  test.each([
    ['ramanujan --p 2 --q 44', /not prime[\s\S]*try --q 43/],
    ['ramanujan --p 2 --q 1283 --out huge.edges', /can be stored/],
    ['random --n 10 --m 40', /Moore bound/],
    ['random --n 11 --m 31 --k 3', /try --girth 3 without --k$/m],
    ['random --n 11 --m 31 --girth 4', /try --girth 3$/m],
    ['random --n ten', /whole number/],
    ['random --colour red', /unknown option/],
    ['random --out g.png', /\.edges/],
    ['random --out missing/g.edges', /Cannot write/],
    ['analyze missing.edges', /Cannot read missing\.edges/],
    ['analyze -', /empty/i],
    ['run https://example.org/?utm=1', /holds no request/],
    ['run ?mode=analyze#graph=zz', /link/],
    ['ramanjan', /no command/],
  ])('girth %s is refused', async (line, message) => {
    expect(await girth(line)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a search that runs out of budget ends with 3', async () => {
    expect(await girth('random --n 200 --m 480 --k 6 --budget 0.05')).toMatchObject({
      status: 3,
      stdout: '',
    });
  });
});

describe('interruptions', () => {
  test('a closed pipe ends the work quietly', async () => {
    const { child, ended } = launch('random --n 12 --m 13 --k 3 --count 100000000 --json');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    const { status, stderr } = await ended;
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/error/i);
  });

  test.skipIf(process.platform === 'win32')('Ctrl-C keeps the best graph, even without --out', async () => {
    const { child, heard, ended } = launch('optimize --n 300 --d 5 --seconds 600 --threads 2 --json');
    await vi.waitUntil(() => heard.stderr, 60_000);
    child.kill('SIGINT');
    // npx passes on a second one.
    await vi.waitUntil(() => heard.stderr.includes('Stopping'), { timeout: 60_000, interval: 1 });
    child.kill('SIGINT');
    const { status, stdout, stderr } = await ended;
    const { ended: why, distanceSum } = JSON.parse(stdout);
    expect([status, why]).toEqual([0, 'stopped']);
    const saved = join(
      readdirSync(cwd).find((name) => name.startsWith('girth-')),
      'best.edges',
    );
    expect(stderr).toContain(saved);
    writeFileSync(join(cwd, 'start.edges'), read(saved));
    const [next] = await reports('optimize --from start.edges --seconds 0');
    expect(next).toMatchObject({ vertices: 300, distanceSum });
  });
});
