import { expect, it } from 'vitest';
import { ldpc } from '../../../index.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { ldpcMode } from './mode.ts';

it.each([
  [{ method: 'array', dc: 4, girth: 6 }, 10],
  [{ base: '1,1,1,1;1,1,1,1;1,1,1,1', z: 11, girth: 6 }, 14],
])('%o goes on to distance %i, and its link gives that code', async (request, distance) => {
  const first = await ldpc({ ...request, only: 'graph', codewords: true });
  expect(first.report.minWeight).toBeLessThan(distance);
  const { report, graph } = await ldpc({ ...request, only: 'graph', distance });
  expect(report.distanceProved).toBe(true);
  expect(report.minWeight).toBeGreaterThanOrEqual(distance);
  const { mode: _, ...linked } = Object.fromEntries(new URLSearchParams(report.link));
  const again = await ldpc({ ...linked, only: 'graph', codewords: true });
  expect(again.graph().targets).toEqual(graph().targets);
  expect(again.report).toMatchObject({ minWeight: report.minWeight, minWeightProved: true });
});

it('tells the best distance that it met, when the time is up', async () => {
  await expect(ldpc({ method: 'array', z: 7, girth: 6, distance: 20, budget: 0.2 })).rejects.toMatchObject({
    code: 'not-found',
    message: expect.stringMatching(/No code of distance 20 .* word of weight \d/),
  });
});

it.each([
  [{ method: 'array', distance: '26' }, /weight at most 24/],
  [{ distance: '10' }, /repair takes no distance/],
])('refuses %o at once', (raw, message) => {
  expect(refusalBy(ldpcMode, raw).message).toMatch(message);
  expectWorkingFixes(ldpcMode, raw);
});
