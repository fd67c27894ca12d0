// What makes the command start quickly, checked without a clock.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BUILT_COMMAND, scratchFolder, succeed } from '../testing/command.ts';

const cwd = scratchFolder();
const MAX_SCRIPT_BYTES = 300_000;

const SPY = `
const fs = require('node:fs');
const { readFileSync } = fs;
const paths = [];
fs.readFileSync = (path, ...rest) => (paths.push(String(path)), readFileSync(path, ...rest));
process.on('exit', () => fs.writeFileSync('loaded.json', JSON.stringify([paths, process.moduleLoadList])));
`;

test('a request loads no other mode, no further analysis, and no threads', async () => {
  writeFileSync(join(cwd, 'spy.cjs'), SPY);
  const args = ['--require', './spy.cjs', BUILT_COMMAND, ...'ramanujan --p 2 --q 43'.split(' ')];
  await succeed(process.execPath, args, { cwd });
  const [paths, builtIn] = JSON.parse(readFileSync(join(cwd, 'loaded.json'), 'utf8'));
  const script = paths.flatMap((path) => (path.endsWith('.js') ? readFileSync(path, 'utf8') : [])).join('');
  // The bundler heads each module with its path.
  expect(new Set(script.match(/(?<=src\/jobs\/modes\/)\w+(?=\/)/g))).toEqual(new Set(['ramanujan']));
  expect(script.match(/src\/jobs\/analyses\/\w+\/(part|tasks)\.ts/g)).toBeNull();
  expect(script.length).toBeLessThan(MAX_SCRIPT_BYTES);
  expect(builtIn.filter((name) => / (tty|worker_threads|child_process)$/.test(name))).toEqual([]);
});

test('the Node that built the bytecode accepts it', () => {
  const { compileScript } = createRequire(BUILT_COMMAND)('./scripts.js');
  expect(compileScript(join(dirname(BUILT_COMMAND), 'program.js')).cachedDataRejected).toBe(false);
});

test('the command runs the same without bytecode, or under flags that reject it', async () => {
  cpSync(dirname(BUILT_COMMAND), join(cwd, 'bare'), {
    recursive: true,
    filter: (path) => !/\.bin$/.test(path),
  });
  const starts = [[BUILT_COMMAND], ['bare/main.js'], ['--no-opt', BUILT_COMMAND]];
  const [usual, ...others] = await Promise.all(
    starts.map((start) => succeed(process.execPath, [...start, 'ramanujan', '--json'], { cwd })),
  );
  expect(JSON.parse(usual).girth).toBe(9);
  expect(others).toEqual([usual, usual]);
});
