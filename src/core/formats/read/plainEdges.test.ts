import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytesOf, readOne } from '../../../testing/files.ts';
import { readPlainEdges } from './plainEdges.ts';

const PATH = Array.from({ length: 12 }, (_, v) => `${v} ${v + 1}\n`).join('');
/** A byte-order mark sends a text to the general readers. */
const slowly = (text) => readOne(`\uFEFF${text}`);

it('reads what it takes exactly as the general readers do', () => {
  const id = fc.oneof(fc.nat(14), fc.nat(40));
  const line = fc.tuple(id, fc.constantFrom(' ', '\t', '  '), id, fc.constantFrom('\n', '\r\n', ' \n\n'));
  const lists = fc.sample(fc.array(line, { minLength: 10, maxLength: 30 }), { numRuns: 200, seed: 1 });
  const texts = lists.map((rows, i) => `${i % 2 ? '# edges\n' : ''}${rows.flat().slice(0, -1).join('')}`);
  const taken = texts.filter((text) => readPlainEdges(bytesOf(text), {}));
  expect(taken.length).toBeGreaterThan(100);
  for (const text of taken) expect(readOne(text), text).toEqual(slowly(text));
});

it('reads numbers of one to seven digits across its blocks', () => {
  const id = (i) => Math.floor(((i * 7919) % 1_100_000) / 10 ** (i % 6));
  const text = Array.from({ length: 20_000 }, (_, i) => `${id(i)} ${id(3 * i + 1)}${' '.repeat(50)}\n`).join(
    '',
  );
  expect(readPlainEdges(bytesOf(text), {})).toBeDefined();
  const [fast, slow] = [readOne(text), slowly(text)];
  expect(fast.edges === slow.edges).toBe(true);
});

it('merges the repeats of a large list itself, unless they are wanted', () => {
  const bytes = bytesOf(`${PATH}3 3\n`.repeat(16_000));
  const read = (multigraph) => [...readPlainEdges(bytes, { multigraph }).graphs][0]();
  expect(read(true).graph.edges).toBe(208_000);
  expect(read(false)).toMatchObject({
    graph: slowly(PATH).graph,
    warnings: [expect.stringContaining('191,988 repeated edges and dropped 16,000 loops')],
  });
});

it.each(['01 2', '1 2 3', '1', '1 2\r3 4', '1 -2', '1 2.0', '1 123456789', '1 é', '# a'])(
  'leaves a list with the line %j to the general readers',
  (line) => {
    expect(readPlainEdges(bytesOf(PATH), {})).toBeDefined();
    expect(readPlainEdges(bytesOf(`${PATH}${line}\n${PATH}`), {})).toBeUndefined();
  },
);

it.each(['13 12', '20 12', '13 40', '% bip', '%%MatrixMarket'])('leaves a list under %j to them', (line) =>
  expect(readPlainEdges(bytesOf(`${line}\n${PATH}`), {})).toBeUndefined(),
);

it('leaves an alist with two numbers on a line to them', () => {
  const text = '4 2 2 3 1 2 2 1 3 3 1 0 1 2 1 2 2 0 1 2 3 2 3 4'.replace(/(\d \d) /g, '$1\n');
  expect(readOne(text).format).toBe('alist');
});

it('leaves a first line “0 1” that meets no other edge to the reader that can ask', () => {
  const star = Array.from({ length: 20 }, (_, leaf) => `5\t${leaf + 6}\n`).join('');
  expect(readPlainEdges(bytesOf(`0\t1\n${star}`), {})).toBeUndefined();
  expect(readPlainEdges(bytesOf(`0\t1\n1\t5\n${star}`), {})).toBeDefined();
});
