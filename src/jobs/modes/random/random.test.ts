import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edgePairs, graphFromEnds } from '../../../core/graph/graph.ts';
import { GrowingGraph } from '../../../core/graph/growing.ts';
import { replay, Standing, stepAt, stepCount } from '../../../core/graph/growth.ts';
import { SAMPLING_METHODS } from '../../../core/random/target.ts';
import { bruteGirth } from '../../../testing/oracles.ts';
import { reportsOf } from '../../../testing/progress.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { applyFix } from '../../request/fixes.ts';
import { readRequest } from '../../request/parameters.ts';
import { PAGE_POLICY } from '../../runtime/context.ts';
import { createContext } from '../../runtime/inline.ts';
import { runMode } from '../runMode.ts';
import { randomMode } from './mode.ts';
import { compare, partners, run } from './tasks.ts';

const read = (raw) => readRequest(randomMode.parameters, raw);
const random = (raw, given) => run({ request: read(raw) }, createContext(given));
const edgesOf = (outcome) => edgePairs(outcome.subject.graph);

describe('results', () => {
  test('every method gives the size asked for, with no short cycle, the same for the same seed', async () => {
    const requests = fc.record({
      n: fc.integer({ min: 1, max: 14 }),
      extra: fc.integer({ min: -3, max: 1 }),
      k: fc.integer({ min: 2, max: 5 }),
      method: fc.constantFrom(...SAMPLING_METHODS),
      seed: fc.nat(),
    });
    await fc.assert(
      fc.asyncProperty(requests, async ({ extra, ...rest }) => {
        const raw = { ...rest, m: Math.max(0, rest.n + (rest.n < 8 ? Math.min(extra, -1) : extra)) };
        const outcome = await random(raw);
        const girth = bruteGirth(outcome.subject.graph);
        expect(outcome.report).toMatchObject({ vertices: raw.n, edges: raw.m, girth });
        expect(girth ?? Infinity).toBeGreaterThan(raw.k);
        expect(await random(raw)).toEqual(outcome);
      }),
    );
  });

  test.each([
    { n: 150, m: 255, k: 6 },
    { n: 120, m: 140, k: 12 },
    { n: 60, m: 59, k: 100 },
    { n: 40, m: 170, k: 3, method: 'greedy' },
    { n: 25, m: 300, k: 2 },
    { n: 6, m: 9, k: 3 },
    { n: 24, d: 3, k: 6 },
    { n: 6, d: 5, k: 2 },
  ])('%o, near the edge of what can be had', async (raw) => {
    const { report, subject } = await random({ ...raw, only: 'graph' });
    expect(report.edges).toBe(raw.m ?? (raw.n * raw.d) / 2);
    expect(bruteGirth(subject.graph) ?? Infinity).toBeGreaterThan(raw.k);
    expect(report.degreeCounts.reduce((sum, count, degree) => sum + count * degree, 0)).toBe(
      2 * report.edges,
    );
    if (raw.d) expect(report.degreeCounts[raw.d]).toBe(raw.n);
  });

  // Links depend on these for ever. A change here is a fault, not a reason to update them.
  test.each([
    [{ n: 200, m: 260, k: 6, seed: 1 }, '5a6b5bbefff6'],
    [{ n: 150, m: 255, k: 6, seed: 2 }, 'e27eb41513dd'],
    [{ n: 300, m: 340, k: 14, seed: 3 }, '4471a38ec761'],
    [{ n: 60_000, m: 70_000, k: 5, seed: 4 }, 'dd7b66e796d0'],
    [{ n: 20, m: 27, k: 5, method: 'exact' }, 'a7b1a2e89ae3'],
    [{ n: 100, m: 165, k: 6, method: 'greedy' }, '7271dda2aee2'],
    [{ n: 50, m: 55, k: 4, method: 'rejection' }, '8825dfaf404c'],
    [{ n: 200, d: 3, k: 9 }, 'e25e112b1278'],
  ])('%o is pinned', async (raw, digest) => {
    const edges = JSON.stringify(edgesOf(await random({ ...raw, only: 'graph' })));
    expect(createHash('sha256').update(edges).digest('hex').slice(0, 12)).toBe(digest);
  });

  test('the theorem’s range is decided exactly', async () => {
    const range = async (m) => (await random({ n: 1000, m, k: 3, only: 'graph' })).report.theorem;
    // 1000^(37/36) = 1211.5…
    expect(await range(1211)).toMatchObject({ alphaLimit: 1 / 36, inRange: true });
    expect((await range(1212)).inRange).toBe(false);
    expect((await range(999)).inRange).toBe(false);
    expect((await range(10_000)).alpha).toBeCloseTo(1 / 3, 8);
  });

  test('count streams samples, each of which its own seed gives again', async () => {
    const raw = { n: 12, m: 14, k: 4, seed: 9 };
    const rows = [];
    await random({ ...raw, count: 5 }, { partial: ({ row }) => rows.push(row) });
    expect(new Set(rows.map((row) => String(row.graph))).size).toBe(5);
    expect(rows[0].seed).toBe(9);
    for (const { graph, ...report } of rows) {
      const alone = await random({ ...raw, seed: report.seed });
      expect([alone.report, edgesOf(alone)]).toEqual([report, graph]);
    }
  });
});

describe('for the page', () => {
  test.each([
    { n: 7, m: 8, k: 4, method: 'greedy', seed: 3 },
    { n: 30, m: 40, k: 5 },
    { n: 24, d: 3, k: 6 },
  ])('the steps of %o rebuild the graph, each with an allowed partner', async (raw) => {
    const outcome = await random(raw, PAGE_POLICY);
    const { steps } = outcome;
    const graph = new GrowingGraph(raw.n);
    replay(steps, stepCount(steps), graph);
    expect(edgePairs(graphFromEnds(raw.n, graph.ends()))).toEqual(edgesOf(outcome));
    expect(edgesOf(outcome)).toEqual(edgesOf(await random(raw)));
    for (let step = 0; step < Math.min(80, stepCount(steps)); step++) {
      const { u, v, removed } = stepAt(steps, step);
      const { standing, chance } = partners({ request: read(raw), steps, step, vertex: u });
      expect([standing[v], chance[v] > 0]).toEqual(
        removed ? [Standing.neighbour, false] : [Standing.allowed, true],
      );
    }
  });

  test('the comparison accounts for every sample', () => {
    const { graphs, shapes, methods } = compare(
      { target: { n: 6, m: 6, k: 4 }, seed: 1, samples: 300 },
      createContext(),
    );
    // The pentagon with a tail, and the hexagon.
    expect([graphs, shapes.map((shape) => shape.labellings)]).toEqual([420, [360, 60]]);
    expect(methods.map(({ counts }) => counts[0] + counts[1])).toEqual([300, 300, 300, 300]);
  });
});

describe('refusals', () => {
  test.each([
    [{ n: 5, m: 11, k: 2 }, 'impossible', /at most 10 edges.*every pair/],
    [{ n: 5, m: 11, k: 4 }, 'impossible', /every pair/],
    [{ n: 11, m: 31, k: 3 }, 'impossible', /at most 30 edges.*Mantel/],
    [{ n: 10, m: 16, k: 4 }, 'impossible', /at most 15 edges.*Moore/],
    [{ n: 6, m: 6, k: 6 }, 'impossible', /at most 5 edges.*forest/],
    [{ n: 5, d: 3, k: 2 }, 'impossible', /odd/],
    [{ n: 4, d: 4, k: 2 }, 'impossible', /neighbours/],
    [{ n: 12, d: 3, k: 5 }, 'impossible', /14 vertices.*Moore/],
    [{ n: 110, d: 3, girth: 11 }, 'impossible', /112 vertices.*proved minimum/],
    [{ girth: 6, k: 6 }, 'bad-parameter', /asks for girth 7/],
    [{ n: 200, m: 260, method: 'exact' }, 'too-large', /up to n = 48/],
    [{ n: 5_000_000, m: 100, k: 50 }, 'too-large', /up to girth 13/],
    [{ n: 5_000_000, d: 6 }, 'too-large', /limit is 10,000,000/],
    [{ m: 300, d: 3 }, 'bad-parameter', /Both/],
    [{ d: 3, method: 'greedy' }, 'bad-parameter', /not a degree/],
    [{ m: 300, method: 'repair' }, 'bad-parameter', /needs d/],
  ])('%o is refused as %s', (raw, code, message) => {
    expect(refusalBy(randomMode, raw)).toMatchObject({ code, message: expect.stringMatching(message) });
    expectWorkingFixes(randomMode, raw);
  });

  test('every refusal has a fix, and every fix is accepted', () => {
    const requests = fc.record(
      {
        n: fc.integer({ min: 1, max: 60 }),
        m: fc.nat(400),
        d: fc.nat(12),
        k: fc.integer({ min: 2, max: 14 }),
        method: fc.constantFrom(...SAMPLING_METHODS, 'repair'),
      },
      { requiredKeys: ['n'] },
    );
    fc.assert(
      fc.property(requests, (raw) => expectWorkingFixes(randomMode, raw)),
      { numRuns: 1500 },
    );
  });

  test('a default m is named as such, and kept by the fix that raises n', () => {
    expect(refusalBy(randomMode, { n: 10 })).toMatchObject({
      suggestion: expect.stringContaining('m is 1.3 n'),
      fixes: expect.arrayContaining([expect.objectContaining({ parameters: { n: '14', m: '13' } })]),
    });
  });

  test.each([
    // Within the Moore bound, but 16 edges is the most there can be.
    [{ n: 11, m: 17, k: 4 }, /attempts? failed; the best reached 1[456] of the 17|first attempt/],
    [{ n: 200, m: 400, k: 6, method: 'rejection' }, /of the 400 edges/],
    [{ n: 300_000, m: 900_000, k: 8 }, /first attempt reached/],
    [{ n: 112, d: 3, k: 10 }, /of the 168 edges/],
  ])('%o ends with its budget, saying how far it got', async (raw, message) => {
    const error = await random({ ...raw, budget: 0.05 }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'not-found', message: expect.stringMatching(message) });
    expect(error.fixes.length).toBeGreaterThan(1);
  });
});

describe('advice', () => {
  test('a regular graph that is not found is offered to the Cages mode', async () => {
    const { fixes } = await random({ n: 112, d: 3, k: 10, budget: 0.02 }).catch((thrown) => thrown);
    expect(fixes.at(-1).parameters).toEqual({
      mode: 'cage',
      d: '3',
      girth: '11',
      n: '112',
      k: null,
      budget: null,
    });
  });

  test.each([
    { n: 112, d: 3, k: 10 },
    { n: 12, d: 3, girth: 7 },
    { n: 113, d: 3, girth: 11 },
    { n: 70, d: 4, girth: 7 },
    { n: 110, d: 10, girth: 5 },
    { n: 60, m: 200, k: 4 },
    { n: 200, m: 600, girth: 7 },
    { n: 200, m: 240, girth: 25, method: 'greedy' },
    { n: 11, m: 31, k: 3, method: 'greedy' },
    { n: 20, m: 43, girth: 5, method: 'exact' },
    { n: 200, m: 400, girth: 7, method: 'rejection' },
  ])('each fix for %o gives a graph', async (raw) => {
    const { fixes } = await random({ ...raw, budget: 0.02 }).catch((thrown) => thrown);
    const inThisMode = fixes.filter(({ parameters }) => !parameters.mode);
    expect(inThisMode).not.toEqual([]);
    for (const fix of inThisMode) {
      const { report } = await random({ ...applyFix(raw, fix), only: 'graph' });
      expect(report.edges, fix.label).toBeGreaterThan(0);
    }
  });
});

describe('girth', () => {
  test('G means k = G − 1', async () => {
    expect(await random({ n: 40, m: 55, girth: 6 })).toEqual(await random({ n: 40, m: 55, k: 5 }));
  });

  test.each([
    [{ n: 14, d: 3 }, 6],
    [{ n: 24, d: 3 }, 7],
    [{ n: 10, m: 15, method: 'greedy' }, 5],
  ])('max takes %o to girth %i, which asked for alone gives the same graph', async (raw, girth) => {
    const highest = await random({ ...raw, girth: 'max' });
    expect(highest.report).toMatchObject({ girth, k: girth - 1 });
    expect(highest).toEqual(await random({ ...raw, girth }));
  });

  test('max keeps the last graph when the budget ends', async () => {
    const { report } = await random({ n: 112, d: 3, girth: 'max', budget: 0.2 });
    expect(report.girth).toBeGreaterThan(report.k);
  });
});

test('each graph after the first tells the time left for all', async () => {
  const reports = await reportsOf((heard) =>
    runMode('random', { count: '3' }, undefined, createContext(heard)),
  );
  const later = reports.filter(({ stage }) => stage.startsWith('Graph'));
  expect(new Set(later.map(({ fraction }) => fraction))).toEqual(new Set([1 / 3, 2 / 3]));
  expect(later.every(({ secondsLeft }) => secondsLeft >= 0)).toBe(true);
});
