import { expect, test } from 'vitest';
import { shortestCycles } from '../../core/codes/shortestCycles.ts';
import { buildCode } from '../../testing/tanner.ts';
import { unrolled } from './unrolled.ts';

test('the paths from a bit meet once for each shortest cycle through it', async () => {
  const { graph } = await buildCode('n=120&girth=8&only=graph');
  const { rows, meetings } = unrolled(graph, 7);
  expect(rows.map(({ length }) => length)).toEqual([1, 3, 15, 30, 150]);
  expect(meetings).toBe(shortestCycles(graph, 8, Infinity).filter((cycle) => cycle.includes(7)).length);
  rows[4].forEach(({ from }, place) => {
    expect(from).toBeCloseTo(place / 150, 9);
  });
});
