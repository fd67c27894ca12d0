import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edgePairs, graphFromEnds } from '../../../core/graph/graph.ts';
import { GrowingGraph } from '../../../core/graph/growing.ts';
import { replay, stepAt, stepCount } from '../../../core/graph/growth.ts';
import { breadthFirst } from '../../../core/graph/search.ts';
import { LDPC_METHODS } from '../../../core/ldpc/code.ts';
import { bruteGirth } from '../../../testing/oracles.ts';
import { fingerprint, PINNED_CODES } from '../../../testing/pinnedCodes.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { describe as describeCodes } from '../../analyses/codes/analysis.ts';
import { readRequest } from '../../request/parameters.ts';
import { PAGE_POLICY } from '../../runtime/context.ts';
import { createContext } from '../../runtime/inline.ts';
import { ldpcMode } from './mode.ts';
import { partners, run } from './tasks.ts';

const requestOf = (query) => readRequest(ldpcMode.parameters, Object.fromEntries(new URLSearchParams(query)));
const build = (query) => run({ request: requestOf(query) }, createContext(PAGE_POLICY));

describe('every code', () => {
  const shapes = fc.constantFrom(
    ['n=120&dv=3&dc=6&k=4', { 3: 120 }, { 6: 60 }],
    ['n=160&dv=3&dc=4&k=7', { 3: 160 }, { 4: 120 }],
    ['n=90&dv=2&dc=3&k=8', { 2: 90 }, { 3: 60 }],
    ['n=12&dv=3&dc=6&k=2', { 3: 12 }, { 6: 6 }],
    ['n=100&dv=2:0.3,3:0.7&dc=6&k=4', { 2: 30, 3: 70 }, { 6: 45 }],
    ['n=120&dv=1:0.25,2:0.25,3:0.5&dc=4:0.5,5:0.5&k=4', { 1: 30, 2: 30, 3: 60 }, { 4: 30, 5: 30 }],
  );

  test.each(['repair', 'lift', 'sample'])('by %s has the degrees asked for and no short cycle', (method) =>
    fc.assert(
      fc.asyncProperty(shapes, fc.nat(), async ([query, variableDegrees, checkDegrees], seed) => {
        const { report, subject, steps } = await build(`${query}&method=${method}&seed=${seed}&only=graph`);
        expect(report).toMatchObject({ variableDegrees, checkDegrees });
        expect(bruteGirth(subject.graph)).toBeGreaterThan(report.k);
        const pairs = edgePairs(subject.graph);
        expect(pairs.every(([u, v]) => u < report.variables && v >= report.variables)).toBe(true);
        const grown = new GrowingGraph(report.vertices);
        replay(steps, stepCount(steps), grown);
        expect(edgePairs(graphFromEnds(report.vertices, grown.ends()))).toEqual(pairs);
      }),
      { numRuns: 24 },
    ),
  );

  test('by peg has the variable degrees asked for and reports the girth it reached', () =>
    fc.assert(
      fc.asyncProperty(shapes, fc.nat(), async ([query, variableDegrees], seed) => {
        const { report, subject } = await build(`${query}&method=peg&seed=${seed}&only=girth`);
        expect(report).toMatchObject({ variableDegrees, girth: bruteGirth(subject.graph) });
        expect(report.warnings.length).toBe(report.girth <= report.k ? 1 : 0);
      }),
      { numRuns: 18 },
    ));

  test.each(PINNED_CODES)('$query keeps its graph', async ({ query, hash }) => {
    const { subject } = await build(`${query}&only=graph`);
    expect(fingerprint(edgePairs(subject.graph))).toBe(hash);
  });
});

test('length 1008 reaches girth 10, where PEG has 8 and says so', async () => {
  const { report } = await build('n=1008&k=8');
  expect(report).toMatchObject({ girth: 10, rank: 504, dimension: 504, rate: 0.5, designRate: 0.5 });
  expect(Object.keys(report.cycleCounts)).toEqual(['10', '12', '14']);
  const peg = (await build('n=1008&k=8&method=peg&depth=8')).report;
  expect(peg.warnings).toEqual(['PEG reached girth 8, not the 10 asked for.']);
  expect(Object.keys(peg.cycleCounts)).toEqual(['8']);
});

test('the Fano plane gives the (7, 3) code, with the cycles of the Heawood graph', async () => {
  const { report } = await build('n=7&dv=3&dc=3&k=4');
  expect(report).toMatchObject({
    rank: 4,
    rate: 3 / 7,
    designRate: 0,
    cycleCounts: { 6: 28, 8: 21, 10: 84 },
  });
  expect(Object.fromEntries(describeCodes(report)).Rate).toBe('0.4286 (3 of 7 bits)');
});

test('each edge of peg goes to a farthest check with the least degree', async () => {
  const query = 'n=60&method=peg&only=graph';
  const { steps } = await build(query);
  for (let step = 0; step < stepCount(steps); step++) {
    const { u, v } = stepAt(steps, step);
    const graph = graphFromEnds(90, steps.subarray(0, 2 * step));
    const { distance } = breadthFirst(graph, u);
    const merit = (c) =>
      100 * (distance[c] < 0 ? 99 : distance[c]) - (graph.offsets[c + 1] - graph.offsets[c]);
    const checks = Array.from({ length: 30 }, (_, i) => 60 + i);
    const best = checks.filter((check) => merit(check) === Math.max(...checks.map(merit)));
    expect(best).toContain(v);
    const { chance } = partners({ request: requestOf(query), steps, step, vertex: u });
    expect(checks.filter((check) => chance[check] > 0)).toEqual(best);
  }
});

test('peg keeps to k when the code is too long for a full search', async () => {
  const { report } = await build('n=18000&k=6&method=peg&only=girth');
  expect(report.girth).toBe(8);
  expect(report.warnings).toEqual([expect.stringMatching(/only as deep as the girth/)]);
});

test.each([
  ['n=96&k=6', undefined],
  ['n=648&k=6&z=27', 27],
])('the circulants of the lift %s spell out its matrix', async (query, z) => {
  const { report, subject } = await build(`${query}&method=lift&only=girth`);
  const { lift, variables } = report;
  expect(report).toMatchObject({ girth: 8, components: 1, lift: { z: z ?? lift.z } });
  expect(subject.graph.origin).toEqual({ kind: 'circulants', z: lift.z });
  expect(new Set(lift.circulants.map(([row, column]) => `${row},${column}`)).size).toBe(
    lift.circulants.length,
  );
  const ends = lift.circulants.flatMap(([row, column, shift]) =>
    Array.from({ length: lift.z }, (_, i) => [
      column * lift.z + ((i + shift) % lift.z),
      variables + row * lift.z + i,
    ]),
  );
  expect(edgePairs(graphFromEnds(report.vertices, ends.flat()))).toEqual(edgePairs(subject.graph));
});

test.each(['repair', 'sample'])('the partners by %s include the one that was taken', async (method) => {
  const query = `n=60&k=4&method=${method}&only=graph`;
  const { steps } = await build(query);
  const { u, v } = stepAt(steps, 120);
  const [fromU, fromV] = [u, v].map((vertex) =>
    partners({ request: requestOf(query), steps, step: 120, vertex }),
  );
  expect(Math.min(fromU.chance[v], fromV.chance[u])).toBeGreaterThan(0);
  expect(fromU.chance.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(fromU.chance.slice(0, 60).every((chance) => chance === 0)).toBe(true);
});

describe('refusals', () => {
  test.each([
    ['n=1001', 'impossible', /stub totals cannot be equal/],
    ['n=4&k=2', 'impossible', /Gale–Ryser/],
    ['n=4&k=2&method=peg', 'impossible', /Gale–Ryser/],
    ['n=24&k=4', 'impossible', /Moore bound \(Hoory\) needs a length of at least 26/],
    ['n=664&k=10', 'impossible', /at least 666/],
    ['n=40&dv=1:0.9,16:0.1&dc=5&k=4', 'impossible', /480 different pairs of checks, and there are only 190/],
    ['n=146&method=lift', 'impossible', /No circulant size/],
    ['n=144&method=lift&z=5', 'impossible', /size 5 does not fit/],
    ['n=144&z=12', 'bad-parameter', /takes no z/],
    ['n=1000000&dv=20&dc=40&k=4', 'too-large', /limit is 10,000,000/],
    ['dv=2:30,3:70', 'bad-parameter', /sum to 100, not 1/],
    ['dv=2:0.5,2:0.5', 'bad-parameter', /twice/],
    ['dv=0', 'bad-parameter', /from 1 to 256/],
    ['dc=6:0', 'bad-parameter', /sum to 1/],
    ['dc=six', 'bad-parameter', /cannot be “six”/],
  ])('%s is refused, and every fix is accepted', (query, code, message) => {
    const raw = Object.fromEntries(new URLSearchParams(query));
    expect(refusalBy(ldpcMode, raw)).toMatchObject({ code, message: expect.stringMatching(message) });
    expectWorkingFixes(ldpcMode, raw);
  });

  test('every refusal has a fix, and every fix is accepted', () => {
    const int = (min, max) => fc.integer({ min, max });
    const requests = fc.record(
      {
        n: int(1, 300),
        dv: int(1, 5),
        dc: int(2, 12),
        k: int(2, 12),
        method: fc.constantFrom(...LDPC_METHODS),
        z: int(2, 30),
      },
      { requiredKeys: ['n'] },
    );
    fc.assert(
      fc.property(requests, (raw) => expectWorkingFixes(ldpcMode, raw)),
      { numRuns: 300 },
    );
  });

  test.each(['repair', 'lift', 'sample'])('%s says how far it got, and what to try', async (method) => {
    await expect(build(`n=72&k=6&method=${method}&budget=0.05`)).rejects.toMatchObject({
      code: 'not-found',
      message: expect.stringMatching(/held \d+ of the 216 edges/),
      fixes: expect.arrayContaining([
        { label: 'girth = 6, default budget', parameters: { girth: '6', k: null, budget: null } },
      ]),
    });
  });
});
