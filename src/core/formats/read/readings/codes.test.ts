// Parity-check matrices in the forms that could be taken for other codes.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyze, readGraph, simulate, writeGraph } from '../../../../index.ts';
import { readOne } from '../../../../testing/files.ts';
import { referencePath } from '../../../../testing/referenceData.ts';
import { refusalOf } from '../../../../testing/refusals.ts';
import { TANNER_155, tannerOf } from '../../../../testing/smallCodes.ts';
import { decodeGraph, encodeGraph } from '../../../links/graphLink.ts';

const tanner = tannerOf(155, TANNER_155);
const file = (name) => readFileSync(referencePath(name));
const answersTo = (content, options) =>
  refusalOf(() => readOne(content, options)).fixes.map(({ parameters }) => parameters);
const table = (rows) => rows.map((row) => `${row.join(' ')}\n`).join('');
const range = (length) => Array.from({ length }, (_, i) => i);

describe('an alist', () => {
  const { graph } = readOne(writeGraph(tanner, 'alist').text);
  const numbers = writeGraph(tanner, 'alist').text.trim().split(/\s+/);

  it('is the same wherever its lines break', () =>
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 2000 }), (width) => {
        const text = numbers.map((number, i) => number + ((i + 1) % width ? ' ' : '\n')).join('');
        expect(readOne(text).graph).toEqual(graph);
      }),
      { seed: 1, numRuns: 12 },
    ));

  it('is no edge list at two numbers a line, even with half of it, too high a maximum or a wrong entry', () => {
    const wrapped = (list) => list.map((number, i) => number + (i % 2 ? '\n' : ' ')).join('');
    const half = numbers.slice(0, numbers.length - graph.edges);
    for (const list of [numbers, half, [...half, 0], numbers.with(3, 9)])
      expect(readOne(wrapped(list)).graph).toEqual(graph);
    const damaged = wrapped(numbers.with(-1, 1));
    expect(() => readOne(damaged)).toThrow('the list of row 93 disagrees with the column lists');
    expect(answersTo(damaged)).toEqual([expect.objectContaining({ format: 'edges' })]);
  });

  it('has its rows first if it would otherwise have no codeword', () =>
    expect(readOne('2 3\n2 2\n2 2\n1 2 1\n1 2\n2 3\n1\n1 2\n2').graph.variables).toBe(3));

  it('asks if it is a code both ways round, unless we wrote it', () => {
    const hamming = file('doubtful-files/hamming8.alist');
    expect(answersTo(hamming).slice(0, 2)).toEqual([{ first: 'columns' }, { first: 'rows' }]);
    expect(readOne(hamming, { first: 'rows' }).graph.variables).toBe(14);
    const { graph } = readOne(hamming, { first: 'columns' });
    expect(graph.variables).toBe(8);
    expect(readOne(writeGraph(graph, 'alist').text).graph).toEqual(graph);
  });

  it('takes the values that follow its lists', () => {
    const text = String(file('doubtful-files/alist-then-values.alist'));
    expect(readOne(text).graph.nonBinary).toBeUndefined();
    expect(readOne(text.replace(/1\s*$/, '3')).graph.nonBinary).toBe(true);
  });
});

describe('a code over a larger field', () => {
  it.each([
    file('codes/gf4.alist'),
    '3 2 4 2 3 2 2 2 3 3 1 1 2 1 1 1 2 2 1 1 2 3 1 1 2 1 3 1 1 1 2 2 3 3',
    '%%MatrixMarket matrix array integer general\n2 3\n1\n1\n1\n2\n1\n3',
  ])('has only the figures of its Tanner graph: %#', async (content) => {
    const { graph } = readGraph(content);
    for (const each of [graph, decodeGraph(encodeGraph(graph)), writeGraph(graph, 'graphml').text]) {
      const { report: result } = await analyze(each);
      expect(result).toMatchObject({ nonBinary: true, girth: 4, variables: 3, cycleCounts: { 4: 3 } });
      expect([result.rank, result.dimension, result.rate]).toEqual([undefined, undefined, undefined]);
    }
    await expect(analyze(graph, { codewords: true })).rejects.toThrow(/not binary/);
  });
});

describe('puncture', () => {
  const BASE = '4 2 3\n0 -1 1 2\n-1 0 2 1\n';

  it('names block columns in a base matrix, and else bits', async () => {
    expect(readGraph(BASE, { puncture: '2' }).graph.punctured).toEqual([3, 4, 5]);
    expect(readGraph(writeGraph(tanner, 'alist').text, { puncture: '7, 1..3' }).graph.punctured).toEqual([
      0, 1, 2, 6,
    ]);
    expect(await analyze(tanner, { puncture: '1-27' })).toMatchObject({ report: { rate: 0.5 } });
    expect(await simulate(tanner, { puncture: '1-27', ebn0: 9, frames: 1 })).toMatchObject({ rate: 0.5 });
  });

  it('overrules the file', () =>
    expect(readGraph(file('codes/punctured.qc'), { puncture: 'none' }).graph.punctured).toBeUndefined());

  it('refuses what the code lacks, and a rate above 1', async () => {
    expect(refusalOf(() => readGraph(BASE, { puncture: '5' })).suggestion).toMatch(/1 to 4/);
    expect(refusalOf(() => readGraph('0 1\n1 2', { puncture: '1' })).message).toMatch(/no code/);
    // Tanner's code has 93 checks, of rank 91.
    await expect(analyze(tanner, { puncture: '1-92' })).rejects.toThrow(/above 1/);
  });

  it('asks about a last row that could mark the columns or hold shifts', () => {
    const text = '0 -1 2 2 0\n-1 0 2 1 2\n0 1 1 1 1';
    expect(answersTo(text, { z: 3 }).slice(0, 2)).toEqual([{ last: 'puncture' }, { last: 'shifts' }]);
    expect(readOne(text, { z: 3, last: 'puncture' }).graph).toMatchObject({
      vertices: 21,
      punctured: [0, 1, 2],
    });
    expect(readOne(text, { z: 3, last: 'shifts' }).graph.vertices).toBe(24);
  });
});

describe('the tables of standards', () => {
  // The first four rows of 5G's base graph 2, with made-up shifts of up to 205.
  const nr = table(
    [
      [0, 1, 2, 3, 6, 9, 10, 11],
      [0, 3, 4, 5, 6, 7, 8, 9, 11, 12],
      [0, 1, 3, 4, 8, 10, 12, 13],
      [1, 2, 4, 5, 6, 7, 8, 9, 10, 13],
    ].map((columns, row) => range(14).map((column) => (columns.includes(column) ? 205 - row * column : -1))),
  );

  it('punctures 5G, reduces its shifts without a word, and offers it a z of its own', () => {
    expect(readOne(nr, { z: 52 })).toMatchObject({ graph: { punctured: range(104) }, warnings: '' });
    expect(answersTo(nr)[0]).toMatchObject({ z: '208' });
  });

  it('keeps an unpunctured 5G matrix so when it is written', () => {
    const { graph } = readOne(nr, { z: 52, puncture: 'none' });
    expect(readOne(writeGraph(graph, 'qc').text).graph).toEqual(graph);
  });

  it('gives a DVB table the standard’s length, though its heavy rows come last and no address is near the end', () => {
    const rows = range(22).map((row) =>
      range(row < 12 ? 3 : 10).map((i) => (23_779 - 997 * row - 2311 * i + 1e3 * 23_780) % 23_780),
    );
    const padded = (fill) => rows.map((row) => range(10).map((i) => row[i] ?? fill));
    for (const each of [rows, padded(-1), padded(0).map((row, i) => [rows[i].length, ...row])])
      expect(readOne(table(each)).graph).toMatchObject({ variables: 32_400, vertices: 32_400 + 24_480 });
  });

  it('offers a small DVB table the size of group that suits it', () =>
    expect(answersTo(file('hard-files/dvb-table.txt'), { format: 'dvb' })[0]).toEqual({
      format: 'dvb',
      z: '4',
    }));
});

it.each(['hankel-h.txt', 'directed-adjacency.txt'])('asks whether the square matrix %s is a code', (name) =>
  expect(answersTo(file(`doubtful-files/${name}`)).slice(0, 2)).toEqual([{ as: 'code' }, { as: 'graph' }]),
);

it('takes no numbers of an array for names', () => {
  const array = 'B = [0 1 2 3 4; 1 0 1 1 0; 2 1 0 1 1];';
  expect(answersTo(array)[0]).toMatchObject({ z: '5' });
  expect(readOne(array, { z: 5 }).graph.variables).toBe(25);
});

it('gives a dense code its result without the cycles that would take minutes', async () => {
  const { cycleCountsUpTo, rank, warnings } = (await analyze(file('doubtful-files/bch-127-106.alist')))
    .report;
  expect([cycleCountsUpTo, rank, warnings]).toEqual([
    7,
    21,
    [expect.stringMatching(/longer than 7 were not/)],
  ]);
});
