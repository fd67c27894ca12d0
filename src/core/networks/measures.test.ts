import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ENGINES, onEngine } from '../../testing/engines.ts';
import { completePairs, range, ring, ringPairs } from '../../testing/graphs.ts';
import { bruteDistances, graphOf } from '../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../testing/progress.ts';
import { regularGraph } from '../degrees/regular.ts';
import { exampleGraph } from '../examples/build.ts';
import { edgePairs, neighbours } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import { createRng, shuffle } from '../rng.ts';
import { denseEigenvalues } from '../spectrum/dense.ts';
import { annealCut } from './annealCut.ts';
import { betweenness, measureLoad, preciseRouting, quickRouting } from './betweenness.ts';
import { bisect, partedPairs, wholeLinks } from './bisection.ts';
import { batchError, batchSteps, brandesBatch } from './brandesBatch.ts';
import { failLinks } from './failures.ts';
import { applyLaplacian, exceeds, secondEigenvalue } from './laplacian.ts';
import { withoutLinks, withoutLoops } from './links.ts';
import { rotationOrbits } from './rotations.ts';

/** A random tree and more edges, parallel ones among them. */
const anyNetwork = (most) =>
  fc.tuple(fc.integer({ min: 2, max: most }), fc.nat(3), fc.nat()).map(([n, density, seed]) => {
    const rng = createRng(seed);
    const more = range(density * n).map(() => [rng.below(n), rng.below(n)]);
    return withoutLoops(graphOf(n, [...range(n - 1).map((v) => [v + 1, rng.below(v + 1)]), ...more]));
  });

function renumbered(graph) {
  const numbers = range(graph.vertices);
  shuffle(numbers, createRng(3));
  return graphOf(
    graph.vertices,
    edgePairs(graph).map((pair) => pair.map((v) => numbers[v])),
  );
}

const ones = (graph) => new Int32Array(graph.vertices).fill(1);
const loadsOf = (graph, routing = preciseRouting(graph, ones(graph))) =>
  betweenness(graph, rotationOrbits(graph, ones(graph)), routing);

const crossing = (graph, isInside) => edgePairs(graph).filter(([u, v]) => isInside(u) !== isInside(v)).length;

function bruteBisection(graph) {
  const halves = range(2 ** graph.vertices).filter(
    (mask) => mask.toString(2).replaceAll('0', '').length === graph.vertices >> 1,
  );
  return Math.min(...halves.map((mask) => crossing(graph, (v) => (mask >> v) & 1)));
}

const denseSecond = (graph) =>
  denseEigenvalues({
    size: graph.vertices,
    apply: (from, to, keep) => applyLaplacian(graph, from, to, keep),
  })[1].value;

/** By the definition: the share of each pair's shortest paths that take the edge. */
function bruteBetweenness(graph, hosts = ones(graph)) {
  const distance = bruteDistances(graph);
  const vertices = range(graph.vertices);
  const paths = vertices.map((s) => {
    const counts = vertices.map((v) => Number(v === s));
    for (const v of vertices.toSorted((a, b) => distance[s][a] - distance[s][b]))
      for (const w of neighbours(graph, v)) if (distance[s][w] === distance[s][v] + 1) counts[w] += counts[v];
    return counts;
  });
  return edgePairs(graph).map(([u, v]) => {
    let sum = 0;
    for (const s of vertices)
      for (const t of vertices)
        if (distance[s][u] + 1 + distance[v][t] === distance[s][t])
          sum += (hosts[s] * hosts[t] * paths[s][u] * paths[v][t]) / paths[s][t];
    return sum;
  });
}

describe('bisection', () => {
  it('finds the least cut of a small graph, and bounds it by the formula', () => {
    const holds = (graph) => {
      const { lower, upper, side, lowerRisk } = bisect(graph, 2e5, createRng(1));
      const { vertices } = graph;
      expect(new Set(side).size).toBe(vertices >> 1);
      expect(crossing(graph, (v) => side.includes(v))).toBe(upper);
      expect(upper).toBe(bruteBisection(graph));
      expect(lower).toBe(wholeLinks((denseSecond(graph) * partedPairs(vertices)) / vertices));
      expect(lowerRisk).toBeUndefined();
      const byLoad = wholeLinks(partedPairs(vertices) / measureLoad(graph, 1e9, createRng(1)).most);
      expect(Math.max(lower, byLoad)).toBeLessThanOrEqual(upper);
    };
    fc.assert(fc.property(anyNetwork(11), holds), { numRuns: 80 });
  });

  it.each([
    ['hypercube:8', 128, 128],
    ['torus:16x16', 10, 32],
  ])('%s lies from %i to %i, however it is numbered', (name, lower, upper) => {
    expect(bisect(renumbered(exampleGraph(name)), 3e7, createRng(1))).toMatchObject({ lower, upper });
  });

  it('stays below μ₂ when Lanczos is cut short, though its value lies above', () => {
    const { graph } = regularGraph({ n: 200, d: 4, k: 2 }, createRng(1));
    const exact = denseSecond(graph);
    const runs = [2, 5, 10, 20, 30, 50, 150].map((steps) => secondEigenvalue(graph, steps, () => false));
    for (const { below } of runs) expect(below).toBeLessThanOrEqual(exact + 1e-12);
    expect(runs[2].above).toBeGreaterThan(exact + 0.01);
    expect(runs.at(-1).below).toBeCloseTo(exact, 6);
  });

  it.each(ENGINES)('a factorisation proves what is just below μ₂, and not μ₂, in %s', (engine) => {
    const holds = (graph) => {
      const exact = denseSecond(graph);
      const proved = onEngine(engine, () => [exceeds(graph, exact - 1e-6), exceeds(graph, exact + 1e-12)]);
      expect(proved).toEqual([true, false]);
    };
    fc.assert(fc.property(anyNetwork(30), holds), { numRuns: 30 });
  });

  it('annealing alone cuts a random graph nearly as well as the whole search', () => {
    const { graph } = regularGraph({ n: 256, d: 4, k: 2 }, createRng(1));
    const values = annealCut(graph, 2000, createRng(1));
    const side = new Set(
      range(256)
        .sort((u, v) => values[u] - values[v])
        .slice(0, 128),
    );
    // A random split cuts 256, and long searches 74.
    expect(crossing(graph, (v) => side.has(v))).toBeLessThan(90);
  });

  it('says when the bound rests on random starts', () => {
    expect(bisect(exampleGraph('hypercube:11'), 1e7, createRng(1))).toMatchObject({
      lower: 1024,
      lowerRisk: 1e-12,
    });
  });
});

describe('load', () => {
  const agrees = (graph) => {
    const expected = bruteBetweenness(graph);
    expect([...loadsOf(graph)]).toEqual(expected.map((load) => expect.closeTo(load, 8)));
    const mean = expected.reduce((a, b) => a + b) / graph.edges;
    expect(measureLoad(graph, 1e9, createRng(1)).ratio).toBeCloseTo(Math.max(...expected) / mean, 8);
  };

  it('is the edge betweenness', () => fc.assert(fc.property(anyNetwork(16), agrees), { numRuns: 60 }));

  it.each([
    ['torus:5x4x2', 1],
    ['dragonfly:4,2', 4],
    ['slimfly:3', 6],
  ])('of %s takes %i searches', (name, searches) => {
    const graph = exampleGraph(name);
    expect(rotationOrbits(graph, ones(graph)).sources.size).toBe(searches);
    agrees(graph);
  });

  it('survives more shortest paths than a number holds', () => {
    // A chain of k squares has 2^k paths from end to end. Half of what passes a square takes each of its sides.
    const k = 1100;
    const chain = graphOf(
      3 * k + 1,
      range(k).flatMap((i) =>
        [1, 2].flatMap((j) => [
          [3 * i, 3 * i + j],
          [3 * i + j, 3 * i + 3],
        ]),
      ),
    );
    const loads = loadsOf(chain);
    for (const i of [0, 7, 550]) {
      const [before, after] = [3 * i + 1, 3 * (k - i) - 2];
      expect(loads[4 * i] / (before + (before * after) / 2 + 0.5)).toBeCloseTo(1, 9);
    }
  });

  it('is the edge betweenness in batches too, within their stated error', () => {
    const holds = (graph) => {
      const { levels } = breadthFirst(graph, 0);
      fc.pre(batchSteps(graph, levels) < Infinity);
      const hosts = ones(graph).map((_, v) => 1 + (v % 3));
      const route = (senders) => {
        const batches = brandesBatch(graph, hosts);
        for (let sent = 0; sent < senders.length; sent += 16) batches.send(senders.slice(sent, sent + 16));
        return batches.loads;
      };
      const loads = betweenness(graph, rotationOrbits(graph, hosts), { route });
      for (const [edge, expected] of bruteBetweenness(graph, hosts).entries())
        expect(Math.abs(loads[edge] / expected - 1)).toBeLessThanOrEqual(batchError(graph, levels));
    };
    fc.assert(fc.property(anyNetwork(50), holds), { numRuns: 60 });
  });

  it('takes no batches where the paths could be too many for them', () => {
    const graph = exampleGraph('torus:70x70');
    expect(batchSteps(graph, breadthFirst(graph, 0).levels)).toBe(Infinity);
  });

  it('counts every source in batches where one at a time would sample, with or without WebAssembly', () => {
    const { graph } = regularGraph({ n: 500, d: 6, k: 2 }, createRng(1));
    const exact = measureLoad(graph, 1e9, createRng(1));
    for (const engine of ENGINES) {
      const quick = onEngine(engine, () => measureLoad(graph, 5e5, createRng(1)));
      expect(quick).toEqual({
        ...exact,
        ratio: expect.closeTo(exact.ratio, 5),
        most: expect.closeTo(exact.most, 1),
      });
      expect(quick.most).toBeGreaterThan(exact.most);
    }
  });

  it('is estimated past its budget, and still finds a bottleneck', () => {
    const half = edgePairs(regularGraph({ n: 300, d: 6, k: 2 }, createRng(1)).graph);
    const graph = graphOf(600, [...half, ...half.map((pair) => pair.map((v) => v + 300)), [5, 417]]);
    const [exact, estimate] = [1e9, 104.5 * quickRouting(graph, ones(graph)).steps].map((budget) =>
      measureLoad(graph, budget, createRng(1)),
    );
    expect(exact).toMatchObject({ busiest: [5, 417], most: expect.closeTo(90_000) });
    expect(estimate).toMatchObject({ busiest: [5, 417], sources: 104 });
    expect(estimate.sum / exact.sum).toBeCloseTo(1, 1);
    expect(estimate.ratio / exact.ratio).toBeCloseTo(1, 1);
  });
});

describe('failures', () => {
  const fail = (graph, budget = 1e8) => failLinks(graph, budget, (trial) => createRng(1, trial));

  it('a ring survives one, as a path, and never two', () => {
    const { rows, tolerance } = fail(ring(20));
    expect(tolerance).toBe(0.05);
    expect(rows).toMatchObject([
      { failed: 0, connected: 1, diameter: 10, aspl: 100 / 19 },
      { failed: 1, connected: 1, diameter: 19, aspl: 7 },
      { failed: 2, connected: 0, diameter: null, aspl: null },
    ]);
  });

  it('K₅ stays connected as often as its subgraphs are', () => {
    // Of the graphs on 5 labelled vertices with 6, 5, 4 and 3 edges, so many are connected.
    const chances = [205 / 210, 222 / 252, 125 / 210, 0];
    const { rows } = fail(graphOf(5, completePairs(5)));
    expect(rows.slice(4).map(({ failed }) => failed)).toEqual([4, 5, 6, 7]);
    for (const [i, chance] of chances.entries()) expect(rows[4 + i].connected).toBeCloseTo(chance, 1);
  });

  it('measures each trial on its own links', () => {
    // K₅ less one link has one pair at distance 2, and less two has two.
    const { rows } = fail(graphOf(5, completePairs(5)));
    expect(rows.slice(0, 3).map(({ aspl }) => aspl)).toEqual(
      [1, 1.1, 1.2].map((mean) => expect.closeTo(mean, 9)),
    );
  });

  it('says when distances are sampled', () => {
    const [whole] = fail(exampleGraph('torus:40x40'), 1e6).rows;
    expect(whole).toMatchObject({
      sources: expect.any(Number),
      diameter: 40,
      aspl: expect.closeTo(32_000 / 1599),
    });
  });

  it('a cut by hand takes one of two parallel links', () => {
    const doubled = graphOf(3, [...ringPairs(3), [0, 1]]);
    expect(
      edgePairs(
        withoutLinks(doubled, [
          [1, 0],
          [2, 1],
        ]),
      ),
    ).toEqual([
      [0, 1],
      [0, 2],
    ]);
  });
});

it('a bisection that uses its budget reports its way to the end', async () => {
  const graph = exampleGraph('torus:60x60');
  const reports = await reportsOf(({ progress }) => bisect(graph, 2e5, createRng(1), progress));
  expectRising(reports, 'Splitting the graph in half', 0.8);
});
