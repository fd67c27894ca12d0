import { describe, expect, test } from 'vitest';
import { goalMetBy } from '../../../core/cages/girth.ts';
import { recipeOf } from '../../../core/cages/recipe.ts';
import { exampleGraph } from '../../../core/examples/build.ts';
import { degreeRange, edgePairs } from '../../../core/graph/graph.ts';
import { decodeGraph } from '../../../core/links/graphLink.ts';
import { encodeRecipe } from '../../../core/links/recipeLink.ts';
import { bruteGirth, graphOf } from '../../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { applyFix } from '../../request/fixes.ts';
import { readRequest } from '../../request/parameters.ts';
import { createContext, inlinePool } from '../../runtime/inline.ts';
import { cageMode } from './mode.ts';
import { checked } from './start.ts';
import { STORED, storedFor } from './stored.ts';
import { run } from './tasks.ts';
import { describeStanding } from './wording.ts';

const cage = (raw, input, context) =>
  run({ request: readRequest(cageMode.parameters, raw), input }, createContext(context));
const own = (graph) => ({ kind: 'graph', name: 'mine', graph });
const refusalOf = (...given) =>
  cage(...given).then(
    () => expect.unreachable(),
    (error) => error,
  );

test('a geometry that meets the bound needs no search', async () => {
  const { report } = await cage({ d: 4, girth: 8 });
  expect(report).toMatchObject({
    vertices: 80,
    girth: 8,
    record: 80,
    recordProved: true,
    ended: 'optimal',
    searches: 0,
  });
  expect(report.recipe).toBe('the points and lines of a generalised quadrangle of order 3');
});

test('the order falls to the proved minimum, and the link holds the graph', async () => {
  const partials = [];
  const context = { pool: { ...inlinePool, size: 2 }, partial: (partial) => partials.push(partial) };
  const { report, subject } = await cage({ d: 3, girth: 10, seconds: 50 }, undefined, context);
  expect(report).toMatchObject({ vertices: 70, moore: 62, ended: 'optimal', searches: 2 });
  expect(bruteGirth(subject.graph)).toBe(10);
  expect(partials.map(({ best }) => decodeGraph(best.link).vertices)).toEqual(
    report.history.map(({ vertices }) => vertices),
  );
  expect(report.link.length).toBeLessThan(80);

  const again = await cage({ keep: true }, { kind: 'link', text: report.link });
  expect(edgePairs(again.subject.graph)).toEqual(edgePairs(subject.graph));
  expect(again.report).toMatchObject({ goal: { d: 3, girth: 10 }, recipe: report.recipe, ended: 'kept' });
}, 60_000);

test('a stop returns the best graph so far, and says that n was not reached', async () => {
  const { report } = await cage({ d: 6, girth: 7, n: 200, root: 5000 }, undefined, {
    proceed: async () => false,
  });
  expect(report).toMatchObject({ ended: 'stopped', minDegree: 6, maxDegree: 6, root: 0 });
  expect(report.vertices).toBeLessThanOrEqual(312);
  expect(report.warnings).toEqual([
    expect.stringMatching(/^No graph on 200 /),
    expect.stringMatching(/no vertex 5000/),
  ]);
});

test('a start graph is kept unless a smaller one is known', async () => {
  const kept = await cage({ seconds: 0 }, own(exampleGraph('foster')));
  expect(kept.report).toMatchObject({ vertices: 90, goal: { d: 3, girth: 10 }, record: 70 });
  expect(decodeGraph(kept.report.link)).toEqual(exampleGraph('foster'));
  expect((await cage({ girth: 8, seconds: 0 }, own(exampleGraph('foster')))).report.vertices).toBe(30);
});

test('a stored graph is rebuilt and measured, with no search', async () => {
  const { report } = await cage({ d: 6, girth: 10, stored: true });
  const { vertices, foundBy } = storedFor({ d: 6, girth: 10 });
  expect(report).toMatchObject({ vertices, foundBy, girth: 10, record: 6250, searches: 0, ended: 'kept' });
  expect(vertices).toBeLessThan(6250);
  expect((await refusalOf({ stored: true }, own(exampleGraph('foster')))).message).toMatch(
    /each name a graph/,
  );
});

test('every stored recipe has its order and degree, and its girth where that is quick to find', () => {
  for (const { d, girth, vertices, link, foundBy } of STORED) {
    const graph = decodeGraph(link);
    expect({ vertices: graph.vertices, ...degreeRange(graph) }).toEqual({
      vertices,
      minDegree: d,
      maxDegree: d,
    });
    if (vertices < 3000 || graph.origin.kind === 'lift')
      expect(goalMetBy(graph).girth).toBeGreaterThanOrEqual(girth);
    expect(encodeRecipe(recipeOf(graph, d))).toBe(link);
    expect(foundBy).toMatch(new RegExp(`^girth cage --d ${d} --girth ${girth} `));
  }
});

test('a graph that is not what it should be is never shown', () => {
  const heawood = { source: { sides: 3, q: 2, degree: 3 }, vertices: 14 };
  expect(checked(heawood, { d: 3, girth: 5 }).girth).toBe(6);
  expect(() => checked(heawood, { d: 3, girth: 7 })).toThrow(/"girth":6/);
  expect(() => checked(heawood, { d: 4, girth: 6 })).toThrow(/"d":3/);
});

describe('refusals', () => {
  test.each([
    [{ d: 3, girth: 11, n: 110 }, 'impossible', /at least 112 vertices, which is a proved minimum/],
    [{ d: 3, girth: 7, n: 22 }, 'impossible', /at least 24/],
    [{ d: 5, girth: 7, n: 105 }, 'impossible', /106 vertices, by the Moore bound/],
    [{ d: 3, girth: 40 }, 'too-large', /limit of 100,000/],
    [{ d: 3, girth: 17, method: 'construct' }, 'bad-parameter', /girth 12 at most/],
    [{ d: 3, girth: 17, seconds: 0 }, 'not-found', /found in 0 s/],
    [{ keep: true }, 'bad-parameter', /needs a graph/],
    [{ d: 9, girth: 5, stored: true }, 'bad-parameter', /No 9-regular graph of girth at least 5 is stored/],
  ])('%j is %s, and its fixes are accepted', async (raw, code, message) => {
    const error = await refusalOf(raw);
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
    expect(error.fixes).not.toEqual([]);
    for (const fix of error.fixes) cageMode.plan(readRequest(cageMode.parameters, applyFix(raw, fix)));
  });

  test('a start graph must be regular, with the degree and girth asked for', async () => {
    expect(
      (
        await refusalOf(
          {},
          own(
            graphOf(3, [
              [0, 1],
              [1, 2],
            ]),
          ),
        )
      ).message,
    ).toMatch(/degrees from 1 to 2/);
    expect((await refusalOf({ girth: 6 }, own(exampleGraph('petersen')))).message).toMatch(
      /degree 3 and girth 5, but/,
    );
  });
});

test.each([
  [270, /smaller than the House of Graphs listed in November 2026 \(272\)/],
  [272, /equals what the House of Graphs listed/],
  [300, /28 more vertices \(10%\) than the House of Graphs/],
  [555, /283 more vertices \(104%\)/],
  [190, /a cage: it meets the Moore bound/],
])('%i vertices beside the record', (vertices, sentence) => {
  const yardsticks = { moore: 190, record: 272, recordProved: false, recordDate: 'November 2026' };
  expect(describeStanding(vertices, yardsticks)).toMatch(sentence);
});

test.each([
  [7, 10, 'No record is listed here'],
  [10, 7, 'does not reach this far'],
  [4, 13, 'does not reach this far'],
])('degree %i and girth %i: %s', (d, girth, words) => {
  expect(describeStanding(9, { goal: { d, girth }, moore: 8, record: null })).toContain(words);
});

test('a graph below the record comes with a way to check it', () => {
  const report = {
    vertices: 270,
    moore: 190,
    record: 272,
    link: 'g1.x',
    goal: { d: 3, girth: 13 },
    searches: 0,
    seconds: 0,
  };
  expect(cageMode.describe(report).at(-1)[1]).toMatch(/#graph=g1\.x' --out record\.g6 # or record\.g$/);
  // No shell takes a command of any length.
  expect(cageMode.describe({ ...report, link: 'x'.repeat(200_000) }).join().length).toBeLessThan(1000);
});

test('checking the first graph reports its fraction', async () => {
  const raw = { d: 16, girth: 8, seconds: 0, only: 'graph' };
  expectRising(await reportsOf((heard) => cage(raw, undefined, heard)), 'Finding the girth', 0.25);
});
