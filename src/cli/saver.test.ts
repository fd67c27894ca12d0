import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUILT_COMMAND, scratchFolder, start } from '../testing/command.ts';

const scratch = scratchFolder();
const TRIANGLE = 'source,target,weight\na,b,1\nb,c,2\nc,a,3\n';
const EDGES = '0 1\n0 2\n1 2\n';

/** Runs a script in a new folder that holds in.csv. */
function launch(script) {
  const cwd = mkdtempSync(join(scratch, 'case-'));
  writeFileSync(join(cwd, 'in.csv'), TRIANGLE);
  const girth = `girth() { "$NODE" "$GIRTH" "$@"; }`;
  const env = { ...process.env, NODE: process.execPath, GIRTH: BUILT_COMMAND };
  const { child, ended } = start('sh', ['-c', `${girth}; ${script}`], { cwd, env });
  const files = () =>
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));
  return { child, ended: ended.then((result) => ({ ...result, files: files() })) };
}
const shell = (script) => launch(script).ended;

describe.skipIf(process.platform === 'win32')('--out', () => {
  test.each([
    'girth analyze in.csv --out ./in.csv',
    'ln -s in.csv link.csv; girth analyze in.csv --out link.csv',
    'ln in.csv link.csv; girth optimize --from in.csv --seconds 600 --out link.csv',
    'girth analyze - --out in.csv < in.csv',
    'echo 3 3 > base.txt; girth ldpc --n 96 --base base.txt --out base.txt',
    'ln in.csv g.vertices.csv; girth analyze g.vertices.csv --out g.edges',
    'printf "Bw\\nCl\\n" > g-1.edges; girth analyze g-1.edges --format graph6 --out g.edges',
  ])('never overwrites the input: %s', async (script) => {
    const { status, stderr, files } = await shell(script);
    expect([status, stderr, files['in.csv']]).toEqual([2, expect.stringMatching(/is the input/), TRIANGLE]);
  });

  test.each(['ramanujan --p 2 --q 17 --out old.s6', 'random --n 100 --m 110 --k 3 --count 50 --out old.s6'])(
    'leaves the old file, and nothing else, when the write fails: %s',
    async (line) => {
      const { status, stderr, files } = await shell(`echo old > old.s6; ulimit -f 2; girth ${line}`);
      expect([status, files]).toEqual([2, { 'in.csv': TRIANGLE, 'old.s6': 'old\n' }]);
      expect(stderr).toMatch(/Cannot write old\.s6: it would be larger/);
    },
  );

  test('keeps a link and the permissions, and puts the labels beside the file', async () => {
    const { stdout, stderr, files } = await shell(
      'echo old > real; chmod 660 real; ln -s real g.edges; girth analyze in.csv --out g.edges; ls -l real',
    );
    expect(files).toMatchObject({ real: EDGES, 'g.vertices.csv': 'vertex,label\n0,a\n1,b\n2,c\n' });
    expect(stderr).toContain('cannot hold the labels: they go to g.vertices.csv');
    expect(stdout).toContain('-rw-rw----');
  });

  test('gives the graphs of one file one table', async () => {
    const { files } = await shell('echo "graph { a -- b } graph { c -- d }" | girth analyze - --out g.g6');
    expect(files['g.vertices.csv']).toBe(
      'graph,vertex,label,side,punctured,nonbinary,hosts\n1,0,a,,,,\n1,1,b,,,,\n2,0,c,,,,\n2,1,d,,,,\n',
    );
  });

  test('writes to standard output and to a pipe', async () => {
    const { stdout, files } = await shell(
      `girth analyze in.csv --out /dev/stdout > both.txt
       mkfifo pipe.g6; girth analyze in.csv --out pipe.g6 > /dev/null & cat pipe.g6; wait; rm pipe.g6`,
    );
    expect(files['both.txt']).toMatch(new RegExp(`^${EDGES}.*Girth +3`, 's'));
    expect(stdout).toBe('Bw\n');
  });

  test('finishes the file though nobody reads the figures', async () => {
    const { child, ended } = launch('girth random --n 12 --m 13 --k 3 --count 400 --json --out many.g6');
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect((await ended).files['many.g6']).toMatch(/^(.+\n){400}$/);
  });

  test('leaves out the links that a link cuts', async () => {
    const { files } = await shell("girth run '?mode=analyze&example=torus:4&broken=0-1' --out cut.edges");
    expect(files['cut.edges']).toBe('0 3\n1 2\n2 3\n');
  });
});

test.skipIf(!existsSync('/dev/full'))('a full disk under standard output is explained', async () => {
  expect(await shell('girth analyze --example petersen > /dev/full')).toMatchObject({
    status: 2,
    stderr: 'error: Cannot write standard output: the disk is full.\nMake room, or write to another disk.\n',
  });
});
