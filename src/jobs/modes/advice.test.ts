import { expect, test } from 'vitest';
import { applyFix } from '../request/fixes.ts';
import { createContext } from '../runtime/inline.ts';
import { runMode } from './runMode.ts';

const rawOf = (query) => ({ ...Object.fromEntries(new URLSearchParams(query)), only: 'girth' });
const run = (mode, raw) => runMode(mode, raw, undefined, createContext());

test.each([
  ['ldpc', 'n=100&girth=12', ['method = lift, n = 1482', 'girth = 6']],
  ['ldpc', 'n=21&girth=8', ['method = lift, n = 96', 'n = 114', 'n = 20, girth = 4']],
  ['ldpc', 'n=100&girth=8&dv=4&dc=8', ['method = lift, n = 384', 'n = 540', 'girth = 6']],
  ['ldpc', 'base=3 3&girth=10', ['method = twostage', 'girth = 6']],
  ['random', 'n=20&d=3&girth=9', ['n = 58', 'girth = 6', 'Search in Cages']],
])('%s %s is offered %j, and each offer succeeds', async (mode, query, labels) => {
  const raw = rawOf(query);
  const { fixes, suggestion } = await run(mode, raw).catch((error) => error);
  expect(fixes.map(({ label }) => label)).toEqual(labels);
  expect(suggestion).toMatch(/were tried/);
  for (const fix of fixes) {
    const { mode: next = mode, ...changed } = applyFix(raw, fix);
    const { report } = await run(next, next === 'cage' ? { ...changed, seconds: 0 } : changed);
    expect(report.girth).toBeGreaterThanOrEqual(Number(changed.girth));
  }
});

test('an offer too large to try is called likely', async () => {
  await expect(run('random', rawOf('n=100&d=10&girth=8'))).rejects.toMatchObject({
    suggestion: expect.stringMatching(/likely to succeed/),
  });
});
