import { expect, onTestFinished, test, vi } from 'vitest';
import { countShortPaths } from '../../../core/bounds/series.ts';
import { degreeRange, edgePairs, graphFromEnds } from '../../../core/graph/graph.ts';
import { decodeGraph } from '../../../core/links/graphLink.ts';
import { encodeLift } from '../../../core/links/liftLink.ts';
import { randomLift } from '../../../core/optimize/symmetric/shapes.ts';
import { createRng } from '../../../core/rng.ts';
import { bruteDistances, graphOf } from '../../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { readRequest } from '../../request/parameters.ts';
import { createContext, inlinePool } from '../../runtime/inline.ts';
import { optimizeMode } from './mode.ts';
import { run, switches } from './tasks.ts';

const requestOf = (raw) => readRequest(optimizeMode.parameters, raw);
const optimize = (raw, input, context) => run({ request: requestOf(raw), input }, createContext(context));
const own = (graph) => ({ kind: 'graph', name: 'mine', graph });
const path = (n) => Array.from({ length: n - 1 }, (_, v) => [v, v + 1]);

test('the report is measured on the graph returned, which its link carries', async () => {
  // A clock that counts its readings, so that a busy machine searches as far as an idle one.
  let readings = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => readings++ / 5);
  onTestFinished(() => clock.mockRestore());
  const { report, subject } = await optimize({ n: 72, d: 4, seconds: 0.5, method: 'symmetric' }, undefined, {
    pool: { ...inlinePool, size: 2 },
  });
  const distances = bruteDistances(subject.graph).flat();
  expect(report).toMatchObject({ method: 'symmetric', searches: 2, asplGap: report.aspl / (212 / 71) - 1 });
  expect(distances.reduce((a, b) => a + b) / 2).toBe(report.distanceSum);
  expect(edgePairs(decodeGraph(report.link))).toEqual(edgePairs(subject.graph));

  const again = await optimize({ seconds: 0 }, { kind: 'link', text: report.link });
  expect(edgePairs(again.subject.graph)).toEqual(edgePairs(subject.graph));
  expect(again.report.lift).toEqual(report.lift);
}, 60_000);

test('a lift by a named group keeps its group and its link', async () => {
  const { mate, voltage } = randomLift({ base: 2, group: { name: 'SL3', order: 24 } }, 4, createRng(1));
  const text = encodeLift({ group: { name: 'SL3', order: 24 }, base: 2, degree: 4, mate, voltage });
  const { report, subject } = await optimize({ keep: true }, { kind: 'link', text });
  expect(report.lift).toEqual({ group: 'SL3', title: 'SL(2, 3)', order: 24, base: 2 });
  expect(report).toMatchObject({
    recipe: 'a lift of 2 base vertices by SL(2, 3)',
    link: expect.stringMatching(/^g1\./),
  });
  expect(edgePairs(decodeGraph(report.link))).toEqual(edgePairs(subject.graph));
  expect(decodeGraph(text).origin).toEqual(subject.graph.origin);
});

test('Stop returns the best graph announced, and each announcement can start a new search', async () => {
  const partials = [];
  const context = { partial: (value) => partials.push(value), proceed: async () => partials.length < 2 };
  const { report } = await optimize({ n: 300, d: 5, seconds: 600 }, undefined, context);
  expect(report.ended).toBe('stopped');
  expect(report.aspl).toBeLessThan(report.random.aspl);
  expect(report.aspl).toBe(partials.at(-1).milestone.aspl);
  expect((await optimize({ seconds: 0 }, partials.at(-1).best)).report.aspl).toBe(report.aspl);
}, 60_000);

test.each(['auto', 'symmetric', 'construct', 'anneal', 'ifi'])(
  '%s never returns worse than its start',
  async (method) => {
    const good = await optimize({ n: 256, d: 16, method: 'construct', seconds: 0.05 });
    const { report } = await optimize({ method, seconds: 0.05 }, own(good.subject.graph));
    expect(report.diameter).toBe(3);
    expect(report.aspl).toBeLessThanOrEqual(good.report.aspl);
  },
);

test('a start graph gains the edges that d allows, and keeps its labels', async () => {
  const labels = [...'abcdefg'];
  const { report, subject } = await optimize({}, own({ ...graphOf(7, path(7)), labels }));
  expect(report).toMatchObject({ degree: 2, edges: 7, diameter: 3, ended: 'optimal' });
  expect(subject.graph.labels).toEqual(labels);
});

test('a disconnected start is connected or replaced, with a warning', async () => {
  const triangles = graphFromEnds(6, [0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3]);
  const joined = await optimize({ d: 3 }, own(triangles));
  expect([joined.report.diameter, joined.report.warnings[0]]).toEqual([
    2,
    expect.stringMatching(/edges were added/),
  ]);
  const replaced = await optimize({}, own(triangles));
  expect([replaced.report.diameter, replaced.report.warnings[0]]).toEqual([
    3,
    expect.stringMatching(/took its place/),
  ]);
});

test.each([
  [{ n: 8, d: 8 }, 'impossible'],
  [{ n: 8, d: 1 }, 'impossible'],
  [{ n: 100_000, d: 200 }, 'too-large'],
  [{ n: 20_000, d: 60, method: 'ifi' }, 'too-large'],
])('%o is refused, and each fix is accepted', (raw, code) => {
  expect(refusalBy(optimizeMode, raw).code).toBe(code);
  expectWorkingFixes(optimizeMode, raw);
});

test('n and d must agree with a start graph', async () => {
  const star = own(graphFromEnds(5, [0, 1, 0, 2, 0, 3, 0, 4]));
  await expect(optimize({ n: 6 }, star)).rejects.toThrow(/has 5 vertices/);
  await expect(optimize({ d: 3 }, star)).rejects.toThrow(/degree 4/);
});

test('the switches to step through carry true counts', async () => {
  const states = await switches({ request: requestOf({ n: 20, d: 4 }) });
  expect(states.length).toBeGreaterThan(3);
  for (const { ends, triangles, squares, aspl } of states) {
    const graph = graphFromEnds(20, ends);
    expect(countShortPaths(graph)).toMatchObject({ triangles, squares });
    expect(degreeRange(graph)).toEqual({ minDegree: 4, maxDegree: 4 });
    expect(aspl).toBe(
      bruteDistances(graph)
        .flat()
        .reduce((a, b) => a + b) / 380,
    );
  }
});

test('a question about the start graph’s file is answered by this mode’s own parameters', async () => {
  const input = {
    kind: 'file',
    name: 'ring.csv',
    bytes: new TextEncoder().encode('0,1\n0,2\n2,1\n1,3\n3,0\n'),
  };
  const { fixes } = await optimize({ keep: true }, input).catch((error) => error);
  const answered = fixes.map(({ parameters }) => optimize({ keep: true, ...parameters }, input));
  expect((await Promise.all(answered)).map(({ report }) => report.edges)).toEqual([4, 5]);
});

test('building and measuring the start graph report their fractions', async () => {
  const raw = { n: 3000, d: 300, seconds: 0, only: 'graph' };
  const reports = await reportsOf((heard) => optimize(raw, undefined, heard));
  expectRising(reports, 'Placing edges');
  expectRising(reports, 'Measuring all distances');
});
