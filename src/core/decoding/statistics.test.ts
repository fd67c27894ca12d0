import { describe, expect, it } from 'vitest';
import { settingsWith, smallCode, TANNER_155 } from '../../testing/smallCodes.ts';
import { capacityLimit, uncodedBer } from './capacity.ts';
import { channelTable } from './channel.ts';
import { clopperPearson } from './interval.ts';
import { levelGrid } from './levelGrid.ts';
import { CELLS, DEPTHS, drawn, frameKey, PARTS, partIndex, pointKey, SPLIT_CELLS } from './noise.ts';
import { upperTail } from './normal.ts';
import { Simulator } from './simulator.ts';
import { emptyTally, ratesOf, withBatch } from './tally.ts';

/** The exact chance that a draw from a table passes a test. */
function chanceOf(table, test) {
  let chance = table.subarray(SPLIT_CELLS, CELLS).filter(test).length / CELLS;
  for (let cell = 0; cell < SPLIT_CELLS; cell++) {
    for (let depth = 0; depth < DEPTHS; depth++) {
      const parts = table.subarray(
        partIndex(cell, depth, depth < DEPTHS - 1 ? 1 : 0),
        partIndex(cell, depth, PARTS),
      );
      chance += parts.filter(test).length / CELLS / PARTS ** (depth + 1);
    }
  }
  return chance;
}

describe('the channels', () => {
  // From scipy.stats.norm.sf.
  const TAILS = [
    [0.5, 0.3085375387259869],
    [2.9, 0.001865813300384038],
    [3.1, 0.0009676032132183563],
    [6, 9.865876450376946e-10],
    [9, 1.1285884059538324e-19],
  ];

  it.each(TAILS)('know the normal tail at %d', (z, tail) => {
    expect(upperTail(z) / tail).toBeCloseTo(1, 9);
  });

  it.each(TAILS.slice(0, 4))('give a Gaussian both its tails at %d deviations', (z, tail) => {
    // At rate 1/2 and 0 dB the deviation is 1, and the ratios are 2 + 2z.
    const table = channelTable('awgn', 0, 0.5);
    // The table is right to half of the cell or part that z falls in.
    const entry = [1, PARTS, PARTS ** 2].map((parts) => 1 / CELLS / parts).find((size) => size < tail);
    expect(Math.abs(chanceOf(table, (llr) => llr > 2 + 2 * z) - tail)).toBeLessThanOrEqual(entry / 2);
    expect(Math.abs(chanceOf(table, (llr) => llr < 2 - 2 * z) - tail)).toBeLessThanOrEqual(entry / 2);
  });

  it.each([0, 1e-9, 3e-5, 0.0123, 0.5, 0.99999, 1])('erase with a chance of exactly %d', (chance) => {
    expect(chanceOf(channelTable('bec', chance, 0.5), (llr) => llr === 0)).toBeCloseTo(chance, 15);
  });

  it('draw evenly, and apart for neighbouring bits, frames, seeds and levels', () => {
    const draw = (seed, level, frame, bit) => drawn(frameKey(pointKey(seed, level), frame), bit) & 7;
    for (const other of [
      [1, 0, 0, 0],
      [0, 0.25, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 2 ** 32, 0],
      [0, 0, 0, 1],
      [0, 0, 0, 2],
    ]) {
      const counts = new Array(64).fill(0);
      for (let i = 0; i < 12_800; i++) {
        const place = [i % 5, 2, Math.floor(i / 50), 4 * (i % 50)];
        counts[8 * draw(...place) + draw(...place.map((value, axis) => value + other[axis]))]++;
      }
      // χ² with 63 degrees of freedom passes 114 once in 10,000 times.
      expect(counts.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(114);
    }
  });

  it('have the limits of the textbooks', () => {
    expect(capacityLimit('awgn', 1 / 2)).toBeCloseTo(0.187, 3);
    expect(capacityLimit('awgn', 1 / 3)).toBeCloseTo(-0.495, 3);
    expect(capacityLimit('bsc', 1 / 2)).toBeCloseTo(0.11, 3);
    expect(capacityLimit('bec', 3 / 4)).toBe(0.25);
    expect(uncodedBer('awgn', 9.588) / 1e-5).toBeCloseTo(1, 2);
  });

  it('are climbed from the limit toward less noise', () => {
    expect(levelGrid('awgn', 0.5, 1008).slice(0, 3)).toEqual([0.25, 0.5, 0.75]);
    expect(levelGrid('bec', 0.5, 1008).slice(0, 3)).toEqual([0.5, 0.475, 0.45]);
    expect(levelGrid('bsc', 1, 10).every((level, i, all) => level > 0 && !(level >= all[i - 1]))).toBe(true);
  });
});

describe('the intervals', () => {
  // From scipy.stats.beta.ppf.
  it.each([
    [0, 10, 0, 0.308497108],
    [1, 10, 0.00252857854, 0.445016117],
    [5, 10, 0.187086028, 0.812913972],
    [9, 10, 0.554983883, 0.997471421],
    [10, 10, 0.691502892, 1],
    [1, 1, 0.025, 1],
    [100, 132680, 0.000613275551, 0.000916618028],
    [3, 1000000000000, 6.18672123e-13, 8.76727307e-12],
    [1000000, 1000000000, 0.000998041961, 0.00100196093],
  ])('are Clopper and Pearson’s for %d in %d', (events, trials, low, high) => {
    const found = clopperPearson(events, trials);
    expect(Math.abs(found[0] - low)).toBeLessThanOrEqual(1e-6 * low);
    expect(Math.abs(found[1] - high)).toBeLessThanOrEqual(1e-6 * high);
  });

  it('cover the bit error rate about 19 times in 20, though errors come in bursts', () => {
    const simulator = new Simulator(smallCode(155, TANNER_155), settingsWith({ decoder: 'minsum' }));
    const runs = Array.from({ length: 200 }, (_, run) =>
      ratesOf(withBatch(emptyTally(2), simulator.run(2, 200 * run, 200)), 155),
    );
    const mean = runs.reduce((sum, { ber }) => sum + ber, 0) / runs.length;
    const covering = runs.filter(({ berLow, berHigh }) => berLow < mean && mean < berHigh).length;
    expect(covering).toBeGreaterThan(180);
    expect(covering).toBeLessThan(200);
  });
});
