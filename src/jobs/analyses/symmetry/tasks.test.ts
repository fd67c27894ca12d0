import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleGraph } from '../../../core/examples/build.ts';
import { edgePairs } from '../../../core/graph/graph.ts';
import { cyclic } from '../../../core/groups/metacyclic.ts';
import { groupNamed } from '../../../core/groups/names.ts';
import { squaredDistance, squaredGap } from '../../../core/layout/plane.ts';
import { emptyLift, liftedGraph } from '../../../core/lifts/lift.ts';
import { ramanujanGraph } from '../../../core/ramanujan/stored.ts';
import { checkedSpec } from '../../../core/ramanujan/validate.ts';
import { knownSymmetries } from '../../../core/symmetry/known.ts';
import { isAutomorphism } from '../../../core/symmetry/permutation.ts';
import { completeBipartite, completePairs, lcf, range, ring } from '../../../testing/graphs.ts';
import { anyMultigraph, graphOf } from '../../../testing/oracles.ts';
import {
  copies,
  cube,
  everyGraph,
  fullTree,
  NAMED,
  randomTree,
  shuffled,
  union,
} from '../../../testing/symmetric.ts';
import { createContext } from '../../runtime/inline.ts';
import { describe as describeSymmetry, run } from './analysis.ts';
import { drawings } from './tasks.ts';

const stored = (graph) => ({ kind: 'stored', graph });
const draw = (graph) => drawings({ subject: stored(graph) });
const ramanujan = (p, q) => ({ kind: 'ramanujan', ...checkedSpec({ p: BigInt(p), q: BigInt(q) }) });
const placesOf = ({ points }) => range(points.length / 2).map((v) => [points[2 * v], points[2 * v + 1]]);
const turnedBy =
  (angle) =>
  ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];

/** Expects a motion of the plane to take vertices to vertices, no two in one place, and edges to edges. */
function expectKeptBy(motion, graph, drawing) {
  const places = placesOf(drawing);
  const image = places
    .map(motion)
    .map(([x, y]) => places.findIndex((place) => (place[0] - x) ** 2 + (place[1] - y) ** 2 < 1e-9));
  const edgesUnder = (map) =>
    edgePairs(graph)
      .map(([u, v]) => `${[map[u], map[v]].sort()}`)
      .sort();
  expect(new Set(image)).toEqual(new Set(places.keys()));
  expect(edgesUnder(image)).toEqual(edgesUnder([...places.keys()]));
}

function expectAsClaimed(graph, drawing) {
  expect(placesOf(drawing).every(([x, y]) => Math.hypot(x, y) < 1.0001)).toBe(true);
  expectKeptBy(turnedBy((2 * Math.PI) / drawing.turns), graph, drawing);
  if (drawing.mirrored) expectKeptBy(([x, y]) => [-x, y], graph, drawing);
}

/** The least distance from a vertex to an edge that is not its own. */
const clearance = (graph, { points }) =>
  Math.sqrt(
    Math.min(
      ...edgePairs(graph).flatMap(([a, b]) =>
        range(graph.vertices)
          .filter((v) => v !== a && v !== b)
          .map((v) => squaredGap(points, v, a, b)),
      ),
    ),
  );

function crossings(graph, drawing) {
  const at = placesOf(drawing);
  const side = (a, b, c) =>
    (at[b][0] - at[a][0]) * (at[c][1] - at[a][1]) - (at[b][1] - at[a][1]) * (at[c][0] - at[a][0]);
  const parts = ([a, b], [c, d]) => side(a, b, c) * side(a, b, d) < -1e-12;
  const edges = edgePairs(graph);
  return completePairs(edges.length).filter(
    ([i, j]) => parts(edges[i], edges[j]) && parts(edges[j], edges[i]),
  ).length;
}

/** For a drawing on a circle: each vertex's edges as steps around it, from some vertex on. */
function stepsAround(graph, drawing) {
  const { vertices } = graph;
  const places = placesOf(drawing);
  const first = Math.atan2(places[0][1], places[0][0]);
  const seats = places.map(([x, y]) => {
    const seat = ((Math.atan2(y, x) - first) / (2 * Math.PI)) * vertices;
    expect(Math.abs(Math.hypot(x, y) - 1) + Math.abs(seat - Math.round(seat))).toBeLessThan(1e-4);
    return (Math.round(seat) + vertices) % vertices;
  });
  return stepsOf(graph, seats);
}

function stepsOf(graph, seats) {
  const steps = seats.map(() => []);
  for (const [u, v] of edgePairs(graph).flatMap((pair) => [pair, pair.toReversed()]))
    steps[seats[u]].push((seats[v] - seats[u] + seats.length) % seats.length);
  return steps.map((own) => `(${own.sort()})`).join('');
}

const SHUFFLES = [1, 2, 3, 4, 5, 6];

describe('as in a textbook, however the vertices are numbered', () => {
  it.each(SHUFFLES)('Petersen is a pentagram in a pentagon, with vertex 0 on top (shuffle %i)', (seed) => {
    const graph = shuffled(NAMED.petersen, seed);
    const [drawing] = draw(graph);
    expect(drawing).toMatchObject({ turns: 5, mirrored: true });
    const places = placesOf(drawing);
    const radii = places.map(([x, y]) => Math.hypot(x, y));
    const angles = edgePairs(graph).map(([u, v]) => {
      const cosine = (places[u][0] * places[v][0] + places[u][1] * places[v][1]) / radii[u] / radii[v];
      return `${[u, v].filter((end) => radii[end] > 0.99).length} outer, ${Math.round((Math.acos(Math.min(cosine, 1)) * 180) / Math.PI)}°`;
    });
    expect(new Set(angles)).toEqual(new Set(['2 outer, 72°', '1 outer, 0°', '0 outer, 144°']));
    expect(Math.min(...radii)).toBeCloseTo(0.5, 1);
    expect(places[0][1]).toBeCloseTo(-1, 4);
  });

  it.each([
    ['Heawood', lcf(14, [5, -5]), 7],
    ['McGee', lcf(24, [12, 7, -7]), 8],
    ['Tutte–Coxeter', lcf(30, [-13, -9, 7, -7, 9, 13]), 5],
  ])('%s is the circle with chords of its LCF notation', (_, textbook, turns) => {
    const steps = stepsOf(textbook, range(textbook.vertices));
    for (const seed of SHUFFLES) {
      const graph = shuffled(textbook, seed);
      const [drawing] = draw(graph);
      expect(drawing).toMatchObject({ turns, mirrored: true });
      expect(steps + steps).toContain(stepsAround(graph, drawing));
      expectAsClaimed(graph, drawing);
    }
  });

  it.each([
    ['the cube', cube(3), 4, 0],
    ['K₅', graphOf(5, completePairs(5)), 5, 5],
    ['a 9-cycle', ring(9), 9, 0],
    ['a star', completeBipartite(1, 7), 7, 0],
  ])('%s', (_, graph, turns, crossed) => {
    const mixed = shuffled(graph, 1);
    const [drawing] = draw(mixed);
    expect([drawing.turns, crossings(mixed, drawing)]).toEqual([turns, crossed]);
  });
});

describe('every drawing has the turns and the mirror that it claims', () => {
  it('on multigraphs', () => {
    fc.assert(
      fc.property(anyMultigraph(9), (graph) => {
        for (const drawing of draw(graph)) expectAsClaimed(graph, drawing);
      }),
      { numRuns: 100 },
    );
  });

  it('on every graph of 6 vertices, where the first keeps vertices off edges', () => {
    for (const { graph } of everyGraph(6)) {
      const all = draw(graph);
      for (const drawing of all) expectAsClaimed(graph, drawing);
      expect(clearance(graph, all[0]), `${edgePairs(graph).join(' ')}`).toBeGreaterThan(0.04);
    }
  });

  it.each([
    ['hoffman-singleton', 5],
    ['foster', 15],
    ['torus:8x8', 8],
    ['dragonfly:4,2', 9],
    ['polarfly:5', 3],
  ])('on %s', (name, least) => {
    const graph = exampleGraph(name);
    const all = draw(graph);
    expect(all[0].turns).toBeGreaterThanOrEqual(least);
    for (const drawing of all) expectAsClaimed(graph, drawing);
  });

  it.each([
    [3, 5, 20],
    [3, 7, 21],
    [2, 17, 17],
  ])('on the Ramanujan graph (%i, %i)', (p, q, least) => {
    const subject = ramanujan(p, q);
    const [drawing] = drawings({ subject });
    expect(drawing.turns).toBeGreaterThanOrEqual(least);
    expect(drawing.mirrored).toBe(true);
    expectAsClaimed(ramanujanGraph(subject), drawing);
  });

  it('on a lift, whose own group needs no search', () => {
    const group = groupNamed('PSL7');
    const [a, b] = group.generators;
    const voltage = Int32Array.of(a, b, group.inverse[b], group.inverse[a]);
    const graph = liftedGraph({ group, base: 1, degree: 4, mate: Int32Array.of(3, 2, 1, 0), voltage });
    expect(knownSymmetries(stored(graph)).map((image) => isAutomorphism(graph, image))).toEqual([true, true]);
    const [drawing] = draw(graph);
    expect([3, 4, 7]).toContain(drawing.turns);
    expectAsClaimed(graph, drawing);
  });

  it('when the group that an origin names is not the graph’s', () => {
    const graph = shuffled(lcf(126, [17, -17]), 1);
    const [drawing] = draw({ ...graph, origin: { kind: 'lift', lift: emptyLift(cyclic(42), 3, 3) } });
    expect(drawing.turns).toBeGreaterThan(2);
    expectAsClaimed(graph, drawing);
  });
});

describe('where no turn helps', () => {
  it('says that a graph has no symmetry only if that is so', () => {
    const frucht = lcf(12, [-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2]);
    const [drawing] = draw(frucht);
    expect(drawing.caption).toMatch(/^This graph has no symmetry/);
    expect(clearance(frucht, drawing)).toBeGreaterThan(0.05);
    const withTwins = graphOf(15, [...edgePairs(frucht), [0, 12], [0, 13], [0, 14]]);
    expect(draw(withTwins)[0].caption).toMatch(/^No turn or mirror was found/);
  });

  it('draws a tree without crossings', () => {
    for (const graph of [fullTree(3, 3), ...range(20).map((i) => randomTree(3 + 4 * i, i + 1))]) {
      const [drawing] = draw(graph);
      expect([drawing.caption.slice(0, 6), crossings(graph, drawing)]).toEqual(['A tree', 0]);
      expectAsClaimed(graph, drawing);
    }
  });

  it('draws pieces apart, and equal ones alike', () => {
    const graph = shuffled(union([copies(NAMED.petersen, 4), graphOf(3, [[0, 1]])]), 1);
    const [drawing] = draw(graph);
    expect(drawing.caption).toMatch(/6 separate pieces/);
    expect(crossings(graph, drawing)).toBe(4 * 5);
    const lengths = edgePairs(graph).map(([u, v]) => squaredDistance(drawing.points, u, v).toFixed(3));
    expect(new Set(lengths).size).toBeLessThanOrEqual(3 + 1);
  });
});

it('gives the same drawings every time', () => {
  expect(draw(NAMED.mcgee)).toEqual(draw(NAMED.mcgee));
});

it('refuses a graph that is too large before building it', () => {
  expect(() => drawings({ subject: ramanujan(5, 1009) })).toThrow(/up to 10,000 vertices/);
});

describe('the count', () => {
  const count = ({ subject, budget }) => run({ subject }, { budget }, createContext());

  it('gives the order and the orbits', () => {
    const keys = count({ subject: stored(NAMED.mcgee) });
    expect(keys).toEqual({ automorphisms: 32, orbits: 2, orbitSizes: { 8: 1, 16: 1 }, warnings: [] });
  });

  it('gives only bounds once the time is up', () => {
    const keys = count({ subject: stored(NAMED.mcgee), budget: 0 });
    expect(keys).toEqual({
      automorphismsDivisor: 1,
      orbitsUpper: 24,
      warnings: [expect.stringMatching(/stopped/)],
    });
    expect(describeSymmetry(keys).map(([, text]) => text)).toEqual(['a multiple of 1', 'at most 24']);
  });

  it('knows a Cayley graph’s own group without a search', () => {
    const keys = count({ subject: ramanujan(3, 7), budget: 0 });
    expect(keys).toEqual({ automorphismsDivisor: 336, orbits: 1, warnings: [expect.any(String)] });
  });
});
