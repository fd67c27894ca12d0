// Installs the package outside the checkout, as a user would, from the files as they stand.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { jsonLines, scratchFolder, start, succeed } from '../src/testing/command.ts';

const INSTALL_MS = 600_000;
const NOT_SOURCE = /^(\.git|node_modules|dist|test-results)$|\.generated\.ts$|\.tgz$/;
const scratch = scratchFolder();

// A user's shell has none of the settings that `npm test` or a git hook passes down, nor our tools on its PATH.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|GIT_|NODE_ENV)/.test(name),
    ),
  ),
  PATH: process.env.PATH.replace(/[^:]*node_modules[^:]*:/g, ''),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

function copyOfSource(name) {
  const folder = join(scratch, name);
  cpSync('.', folder, { recursive: true, filter: (path) => !NOT_SOURCE.test(basename(path)) });
  return folder;
}

const ORIGINS = {
  async tarball() {
    const cwd = copyOfSource('packed');
    symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
    const printed = await succeed('npm', ['pack', '--silent'], { cwd, env });
    return join(cwd, printed.trim().split('\n').at(-1));
  },
  async git() {
    const cwd = copyOfSource('repository');
    const settings = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.org',
      '-c',
      'commit.gpgsign=false',
    ];
    for (const order of ['init', 'add .', 'commit --no-verify -m Source']) {
      await succeed('git', [...settings, ...order.split(' ')], { cwd, env });
    }
    return `git+${pathToFileURL(cwd)}`;
  },
};

const PROGRAM = `
import { analyze, type Graph, GirthError, ramanujan, sweep } from 'girth-explorer';

const { report, graph } = await ramanujan({ p: 2, q: 17n });
const stored: Graph = graph();
const girth: number | null | undefined = (await analyze(stored)).report.girth;
const { rows } = await sweep({ p: 5, q: '3..13' }, { threads: 2 });
// @ts-expect-error: there is no type 5.
const refused = await ramanujan({ type: 5 }).catch((error) => error instanceof GirthError);
console.log(report.diameter, girth, rows.length, refused);
`;

const projectOf = (origin) => join(scratch, `from ${origin}`);

async function install(origin) {
  const cwd = projectOf(origin);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await succeed('npm', ['install', await ORIGINS[origin]()], { cwd, env });
}

// From a git URL, npm installs every development tool again and builds, which takes minutes.
const isTried = (origin) => origin !== 'git' || Boolean(process.env.GIRTH_TEST_GIT);

beforeAll(() => Promise.all(Object.keys(ORIGINS).filter(isTried).map(install)), INSTALL_MS);

describe.each(Object.keys(ORIGINS))('installed from %s', (origin) => {
  beforeEach(({ skip }) => skip(!isTried(origin), 'GIRTH_TEST_GIT is not set'));
  const cwd = projectOf(origin);
  const command = join(cwd, 'node_modules/.bin/girth');

  test('every subcommand runs', async () => {
    for (const [line, figures] of [
      ['ramanujan --p 2 --q 17', { girth: 9, diameter: 15 }],
      ['random --n 200 --m 260 --k 6 --seed 1', { edges: 260, girth: 7 }],
      ['ldpc --n 96 --dv 3 --dc 6 --k 4 --out code.alist', { girth: 6 }],
      ['analyze code.alist', { vertices: 144, girth: 6 }],
      ['optimize --n 10 --d 3 --seconds 5 --threads 2', { diameter: 2 }],
      ['cage --d 3 --girth 6', { vertices: 14, girth: 6 }],
      ['simulate code.alist --ebn0 2 --frames 100 --threads 2', { ebn0: 2, frames: 100 }],
      ['sweep --p 5 --q 13..13', { vertices: 2184, girth: 8 }],
      ['run ?p=2&q=43', { girth: 20 }],
    ]) {
      const printed = await succeed(command, [...line.split(' '), '--json'], { cwd, env });
      expect(jsonLines(printed), line).toMatchObject([figures]);
    }
  });

  test('girth serves the whole site', async ({ onTestFinished }) => {
    const { child, heard } = start(command, ['--port', '0'], { cwd, env });
    onTestFinished(() => void child.kill());
    const [address, port] = await vi.waitUntil(
      () => /http:\/\/127\.0\.0\.1:(\d+)\//.exec(heard.stdout),
      60_000,
    );
    const page = await fetch(`${address}?p=2&q=43`);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(await page.text()).toContain('<title>Girth Explorer');

    const files = (await (await fetch(`${address}sw.js`)).text()).match(/assets\/[\w.-]+/g);
    expect(files.length).toBeGreaterThan(10);
    for (const file of files)
      expect((await fetch(address + file, { method: 'HEAD' })).status, file).toBe(200);

    const second = await start(command, ['--port', port], { cwd, env }).ended;
    expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
  });

  test('a typed program compiles and runs', async () => {
    writeFileSync(join(cwd, 'program.ts'), PROGRAM);
    const flags = '--strict --module nodenext --target es2022 program.ts'.split(' ');
    await succeed(resolve('node_modules/.bin/tsc'), flags, { cwd, env });
    expect(await succeed(process.execPath, ['program.js'], { cwd, env })).toBe('15 9 4 true\n');
  });

  test('it brings its licence and manual, and neither sources nor build tools', () => {
    const has = (path) => existsSync(join(cwd, 'node_modules', path));
    expect(readFileSync(join(cwd, 'node_modules/girth-explorer/LICENSE'), 'utf8')).toContain('MIT');
    const paths = ['girth-explorer/docs/library.md', 'girth-explorer/src', 'vite', 'react'];
    expect(paths.filter(has)).toEqual([paths[0]]);
  });
});

test('the installed library bundles for a browser', async () => {
  const cwd = projectOf('tarball');
  writeFileSync(join(cwd, 'page.js'), PROGRAM.replace(/type Graph, |: Graph|: number.*undefined/g, ''));
  const lib = { entry: 'page.js', formats: ['es'], fileName: 'page' };
  await build({ root: cwd, configFile: false, logLevel: 'error', build: { lib, target: 'es2022' } });
  expect(await succeed(process.execPath, ['dist/page.js'], { cwd, env })).toBe('15 9 4 true\n');
});
