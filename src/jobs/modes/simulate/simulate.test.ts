import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { clopperPearson } from '../../../core/decoding/interval.ts';
import { exampleGraph, simulate, writeGraph } from '../../../index.ts';
import { BUILT_COMMAND, jsonLines, start, succeed } from '../../../testing/command.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { hasOutsideFiles, referencePath, referenceRows } from '../../../testing/referenceData.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { HAMMING, TANNER_155, tannerOf } from '../../../testing/smallCodes.ts';
import { createContext } from '../../runtime/inline.ts';
import { runMode } from '../runMode.ts';
import { simulateMode } from './mode.ts';

const tanner = tannerOf(155, TANNER_155);
const hamming = tannerOf(7, HAMMING);

describe('simulate', () => {
  it('streams a row for each level, which ends on the frame of its last error', async () => {
    const heard = [];
    const report = await simulate(
      tanner,
      { ebn0: '1..2:0.5,2.2', errors: 30 },
      { onRow: (row) => heard.push(row) },
    );
    expect(report).toMatchObject({ variables: 155, dimension: 64, rate: 64 / 155, rows: heard });
    expect(heard.map(({ ebn0, frameErrors }) => [ebn0, frameErrors])).toEqual([
      [1, 30],
      [1.5, 30],
      [2, 30],
      [2.2, 30],
    ]);
    const { frames } = heard[2];
    expect((await simulate(tanner, { ebn0: 2, frames })).rows).toEqual([heard[2]]);
    expect((await simulate(tanner, { ebn0: 2, frames: frames - 1 })).rows[0].frameErrors).toBe(29);
    expect((await simulate(tanner, { ebn0: 2, frames, seed: 2 })).rows[0].bitErrors).not.toBe(
      heard[2].bitErrors,
    );
  });

  it('gives the codeword behind an undetected error', async () => {
    const [{ undetected, minWeight, codeword }] = (await simulate(hamming, { ebn0: 1 })).rows;
    expect(undetected).toBeGreaterThan(20);
    expect(minWeight).toBe(3);
    expect(HAMMING.map((bits) => bits.filter((bit) => codeword.includes(bit)).length % 2)).toEqual([0, 0, 0]);
  });

  it('counts only the bits that are sent in the rate', async () => {
    expect((await simulate(tannerOf(7, HAMMING, [0]), { ebn0: 1, frames: 1 })).rate).toBe(4 / 6);
  });

  it('reads a bipartite graph as a code when it is told to', async () => {
    const { text } = writeGraph(exampleGraph('heawood'), 'edges');
    await expect(simulate(text)).rejects.toMatchObject({ fixes: [{ parameters: { as: 'code' } }] });
    expect(await simulate(text, { as: 'code', frames: 1 })).toMatchObject({ variables: 7, dimension: 3 });
  });

  it('gives every point some frames, however short the time', async () => {
    const { rows } = await simulate(tanner, { ebn0: '20..22:1', seconds: 0 });
    expect(rows).toHaveLength(3);
    for (const { frames, fer, ferHigh } of rows)
      expect([fer, ferHigh]).toEqual([0, expect.closeTo(1 - 0.025 ** (1 / frames))]);
  });

  it.each([
    [exampleGraph('heawood'), /not a code: nothing says/],
    [exampleGraph('petersen'), /not a code: it has a cycle of odd length/],
    [tannerOf(2, [[0, 1], [1]]), /rate 0/],
    [tannerOf(7, HAMMING, [0, 1, 2, 3]), /sends only 3 bits for 4/],
  ])('refuses a graph that is no use: %#', async (graph, message) => {
    await expect(simulate(graph)).rejects.toThrow(message);
  });

  it.each([
    [{ ebn0: '3..1' }, /empty range/],
    [{ ebn0: '1..3:0' }, /step above 0/],
    [{ ebn0: '1..3:1e-7' }, /more than 200/],
    [{ ebn0: '' }, /cannot be/],
    [{ ebn0: '1...3' }, /cannot be/],
    [{ ebn0: '99' }, /from -20 to 30/],
    [{ noise: '0.1' }, /takes ebn0/],
    [{ channel: 'bsc', ebn0: '2' }, /takes noise/],
    [{ channel: 'bsc', noise: '0.6' }, /from 0 to 0.5/],
    [{ channel: 'bsc', noise: '0.4..0.1' }, /empty range/],
    [{ channel: 'bec' }, /needs noise/],
    [{ channel: 'bec', floor: '1' }, /only on awgn/],
    [{ factor: '0.8' }, /Only min-sum/],
  ])('refuses %o, with fixes that work', (raw, message) => {
    expect(refusalBy(simulateMode, raw).message).toMatch(message);
    expectWorkingFixes(simulateMode, raw);
  });

  it.skipIf(!hasOutsideFiles).each(referenceRows('error-rates.json'))(
    'agrees with the top of $source',
    async (curve) => {
      const { matrix, decoder, schedule, iterations, scale: factor } = curve;
      const file = readFileSync(referencePath(`files/alist/${matrix}`));
      for (const { ebn0, frames, frameErrors } of curve.points.filter(({ frames }) => frames < 3000)) {
        const [ours] = (await simulate(file, { ebn0, decoder, schedule, iterations, factor })).rows;
        const [low, high] = clopperPearson(frameErrors, frames);
        expect(ours.ferLow < high && low < ours.ferHigh, `${ebn0} dB`).toBe(true);
      }
    },
  );
});

describe('girth simulate', () => {
  const input = writeGraph(tanner, 'alist').text;
  const command = (flags) => [BUILT_COMMAND, 'simulate', '-', '--json', ...flags.split(' ')];

  it('counts the same on any number of threads', async () => {
    const printed = await succeed('node', command('--ebn0 2..3:1 --errors 50 --threads 3'), { input });
    expect(jsonLines(printed)).toEqual((await simulate(tanner, { ebn0: '2,3', errors: 50 })).rows);
  });

  it('estimates the same floor on any number of threads, with no plain simulation', async () => {
    const input = writeGraph(hamming, 'alist').text;
    const printed = await succeed('node', command('--floor --ebn0 12 --threads 3'), { input });
    const { rows } = await simulate(hamming, { floor: true, ebn0: 12 });
    expect(jsonLines(printed)).toEqual(rows);
    expect(rows[0]).not.toHaveProperty('fer');
    expect(rows[0].floorHigh).toBeLessThan(1e-9);
  });

  it.skipIf(process.platform === 'win32')('prints the point under way at Ctrl-C', async () => {
    const { child, heard, ended } = start('node', command('--ebn0 1,20,21 --errors 5 --threads 1'), {
      input,
    });
    while (!heard.stderr.includes('ebn0 20')) await once(child.stderr, 'data');
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect(status).toBe(0);
    expect(jsonLines(stdout)).toMatchObject([
      { ebn0: 1, frameErrors: 5 },
      { ebn0: 20, frameErrors: 0, stopped: true },
    ]);
  });
});

describe('progress', () => {
  const reportsFor = (raw, graph = tanner) =>
    reportsOf((heard) =>
      runMode('simulate', raw, { kind: 'graph', name: 'code', graph }, createContext(heard)),
    );

  it('has no fraction before the first error, unless the frames are limited', async () => {
    const clean = async (raw) =>
      (await reportsFor({ ebn0: '3', ...raw })).find(({ stage }) => stage.includes(': 0 errors'));
    expect(await clean({ errors: '1' })).not.toHaveProperty('fraction');
    expect(await clean({ frames: '16' })).toHaveProperty('fraction', 0.5);
  });

  it('follows the ranking of a floor’s sets', async () => {
    expectRising(
      await reportsFor({ floor: '1', ebn0: '5', frames: '32' }, hamming),
      'Ranking trapping sets',
      0,
    );
  });
});
