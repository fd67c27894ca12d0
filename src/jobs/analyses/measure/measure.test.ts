import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mooreAsplLower } from '../../../core/bounds/moore.ts';
import { distanceHistogram } from '../../../core/distances/allPairs.ts';
import { planDistances } from '../../../core/distances/plan.ts';
import { exampleGraph } from '../../../core/examples/build.ts';
import { edgeEnds, graphFromEnds } from '../../../core/graph/graph.ts';
import {
  anySimpleGraph,
  completeBipartite,
  heawood,
  petersen,
  ring,
  ringPairs,
  torus,
} from '../../../testing/graphs.ts';
import { anyMultigraph, bruteDistances, bruteGirth, graphOf } from '../../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { PAGE_POLICY } from '../../runtime/context.ts';
import { createContext, inlinePool } from '../../runtime/inline.ts';
import { isFound, withPart } from '../analyse.ts';
import { describeCycles } from '../cycles/describe.ts';
import { one } from '../tasks.ts';
import { sharedHistogram } from './histogram.ts';
import { measure } from './measure.ts';

const run = (graph, request = {}, cycles = {}) => measure(graph, request, createContext(), cycles);
const page = createContext(PAGE_POLICY);

describe('measure', () => {
  it('reports the Petersen graph, which meets every Moore bound', async () => {
    expect(await run(petersen, { spectrum: true }, { census: true })).toMatchObject({
      vertices: 10,
      edges: 15,
      components: 1,
      bipartite: false,
      girth: 5,
      cycleLabels: { length: 5 },
      levels: [1, 3, 6],
      diameter: 2,
      distanceSum: 75,
      aspl: 5 / 3,
      distanceCounts: [0, 15, 30],
      bounds: { girthLower: 3, girthUpper: 5, diameterLower: 2, diameterUpper: 4, asplLower: 5 / 3 },
      asplSeries: { length: 4 },
      cycleCounts: { 5: 12, 6: 10 },
      cycleCountsUpTo: 7,
      localGirths: Array(10).fill(5),
      lambda: 2,
      warnings: [],
    });
  });

  it('agrees with brute force, within its bounds', async () => {
    const property = fc.asyncProperty(fc.oneof(anyMultigraph(), anySimpleGraph(25)), async (graph) => {
      const { girth, diameter, distanceSum, aspl, bounds } = await run(graph);
      const distances = bruteDistances(graph).flat();
      const farthest = Math.max(...distances);
      expect(girth).toBe(bruteGirth(graph));
      expect(diameter).toBe(farthest < Infinity ? farthest : null);
      expect(distanceSum).toBe(farthest < Infinity ? distances.reduce((a, b) => a + b) / 2 : null);
      expect(girth ?? 0).toBeGreaterThanOrEqual(bounds.girthLower ?? 0);
      expect(girth ?? Infinity).toBeLessThanOrEqual(bounds.girthUpper ?? Infinity);
      expect(diameter ?? 0).toBeGreaterThanOrEqual(bounds.diameterLower ?? 0);
      expect(diameter ?? Infinity).toBeLessThanOrEqual(bounds.diameterUpper ?? Infinity);
      expect(aspl ?? 0).toBeGreaterThanOrEqual(bounds.asplLower ?? 0);
    });
    await fc.assert(property, { numRuns: 500 });
  });

  it('has sharper bounds for bipartite graphs, and the classical ones for regular graphs', async () => {
    const { mooreBounds, aspl } = await run(completeBipartite(3, 7));
    expect(mooreBounds.bipartite).toEqual({ girthUpper: 4, diameterLower: 2, asplLower: aspl });
    expect((await run(heawood)).bounds).toMatchObject({
      girthUpper: 6,
      diameterLower: 3,
      asplLower: 27 / 13,
    });
    const cube = (await run(torus(4, 4))).mooreBounds;
    expect(cube.general).toMatchObject({ diameterLower: 2, asplLower: mooreAsplLower(16n, 4) });
    expect(cube.bipartite).toMatchObject({ diameterLower: 3, asplLower: 2 });
  });

  it('gives a disconnected graph no distances, and its largest component’s beside them', async () => {
    expect(await run(graphOf(8, [[0, 1], ...ringPairs(5, 2)]), { root: 1 })).toMatchObject({
      components: 3,
      girth: 5,
      levels: [1, 1],
      diameter: null,
      distanceSum: null,
      aspl: null,
      largestComponent: { vertices: 5, edges: 5, diameter: 2, distanceSum: 15, aspl: 1.5 },
      bounds: { diameterLower: null, diameterUpper: null, asplLower: null },
    });
  });

  it('takes a graph of no vertices or one', async () => {
    const everything = [{ spectrum: true }, { census: true, method: 'times2' }];
    expect(await run(graphOf(0, []), ...everything)).toMatchObject({
      components: 0,
      girth: null,
      diameter: null,
    });
    expect(await run(graphOf(1, []), ...everything)).toMatchObject({ girth: null, diameter: 0, aspl: null });
  });

  it('refuses a root that is not a vertex', async () => {
    await expect(run(petersen, { root: 10 })).rejects.toMatchObject({
      code: 'out-of-range',
      fixes: [{ parameters: { root: '0' } }, { parameters: { root: '9' } }],
    });
  });

  it('leaves out what was not asked for', async () => {
    expect(Object.keys(await run(petersen, { only: 'graph' }))).toEqual([
      'vertices',
      'edges',
      'minDegree',
      'maxDegree',
      'warnings',
    ]);
    expect(await run(petersen, { only: 'girth' })).not.toHaveProperty('diameter');
    expect(await run(petersen, { only: 'distances' })).not.toHaveProperty('cycle');
  });

  it('gives an approximate girth as a cycle with bounds', async () => {
    const report = await run(ring(12), {}, { method: 'times2', depth: 12 });
    expect(report).not.toHaveProperty('girth');
    expect(report).toMatchObject({
      cycle: { length: 12 },
      bounds: { girthLower: 8, girthUpper: 12 },
      cycleCounts: { 12: 1 },
    });
    expect(describeCycles(report).slice(1)).toEqual([
      ['Girth by its guarantee', '8 to 12'],
      ['Vertices by shortest cycle', '12: 12'],
    ]);
  });

  it('offers costly analyses on the page, with what one root proves', async () => {
    const report = await measure(ring(60_000), {}, page, { method: 'plus1' });
    expect(report.offered.map(({ name }) => name)).toEqual(['girth', 'distances']);
    expect(report.bounds).toMatchObject({ girthUpper: 60_000, diameterLower: 30_000 });
    for (const key of ['girth', 'cycle', 'diameter', 'aspl']) expect(report).not.toHaveProperty(key);

    const subject = { kind: 'stored', graph: ring(60_000) };
    const part = await one({ name: 'girth', subject, report, options: {}, agreed: true }, page);
    const completed = withPart(report, 'girth', part);
    expect(completed).toMatchObject({
      girth: 60_000,
      levels: report.levels,
      offered: [{ name: 'distances' }],
      bounds: report.bounds,
    });
    expect(['girth', 'distances'].map((name) => isFound(name, completed))).toEqual([true, false]);
  });

  it('only bounds the distances past its limit, and refuses if they are all that was asked', async () => {
    const star = graphFromEnds(
      500_001,
      new Int32Array(1e6).map((_, i) => (i % 2) * ((i + 1) / 2)),
    );
    const report = await run(star);
    expect(report).not.toHaveProperty('diameter');
    expect(report).toMatchObject({ bounds: { diameterLower: 2, diameterUpper: 2 }, warnings: { length: 1 } });
    const withLoneVertex = graphFromEnds(star.vertices + 1, edgeEnds(star));
    expect((await run(withLoneVertex)).warnings).toEqual([
      expect.stringContaining('component was not measured'),
    ]);
    await expect(run(star, { only: 'distances' })).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('sharedHistogram', () => {
  it.each(['sweep', 'band', 'plain'])('adds up the shares of three threads, by %s', async (search) => {
    const graph = torus(45, 50);
    const names = [];
    const pool = { size: 3, run: (...call) => names.push(call[0]) && inlinePool.run(...call) };
    const plan = { ...planDistances(graph), search, seconds: 10 };
    expect(await sharedHistogram(plan, createContext({ pool }))).toEqual(distanceHistogram(graph));
    expect(names).toHaveLength(3);
  });
});

it('the passes over a large graph report their fractions', async () => {
  const graph = exampleGraph('torus:450x450');
  const reports = await reportsOf((heard) =>
    measure(graph, {}, createContext({ ...heard, unaskedSeconds: 0 })),
  );
  expectRising(reports, 'Finding the components');
  expectRising(reports, 'Searching from the root');
});
