import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** The command as `npm run build` leaves it. */
export const BUILT_COMMAND = resolve('dist/lib/src/cli/main.js');

/** A folder that is removed when the file's tests are over. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'girth-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 60_000);
  return folder;
}

/** Starts a program. `ended` gives its exit status and all that it printed. */
export function start(program, args, { input = '', ...options } = {}) {
  const child = spawn(program, args, options);
  const heard = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      heard[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...heard }));
  return { child, heard, ended };
}

/** What the program printed on standard output. It throws unless the program succeeds. */
export async function succeed(program, args, options) {
  const { status, stdout, stderr } = await start(program, args, options).ended;
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export const jsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

export const isInstalled = (program) => spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;
