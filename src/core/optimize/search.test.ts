import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteDistances } from '../../testing/oracles.ts';
import { finiteField } from '../arithmetic/galoisField.ts';
import { pairCount } from '../arithmetic/integers.ts';
import { countShortPaths } from '../bounds/series.ts';
import { degreeRange, neighbours } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { liftedGraph, plainLift } from '../lifts/lift.ts';
import { fieldGraph, polarityGraph } from '../networks/fieldGraphs.ts';
import { createRng } from '../rng.ts';
import { partlyTwinnedPolarityGraph, twinnedPolarityGraph } from './construct.ts';
import { graphDistances } from './distances/distances.ts';
import { fit, penaltyCounter } from './fitting/fit.ts';
import { repair, repairGreedily } from './fitting/repair.ts';
import { isBetter, leastDistanceSum, METHODS, OBJECTIVES } from './problem.ts';
import { randomStart, search } from './search.ts';
import { SearchState } from './state.ts';
import { backtrack } from './symmetric/backtrack.ts';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** Runs a search against a clock that ticks when it is read, so that the result is the same everywhere. */
function searched(problem, method, ticks, seed = 1) {
  const rng = createRng(seed);
  const graph = randomStart(problem, rng);
  const start = { ...graphDistances(graph), lift: plainLift(graph, problem.d), method: 'start', recipe: '' };
  let clock = 0;
  const state = new SearchState(problem, start, rng, () => clock++ / 4000);
  Array.from(search(state, method, ticks / 4000));
  return { start, best: state.best, state };
}

test('every method gives a valid graph, rightly measured and no worse than its start', () => {
  const anyProblem = fc.integer({ min: 4, max: 45 }).chain((n) =>
    fc.record({
      n: fc.constant(n),
      d: fc.integer({ min: 2, max: Math.min(n - 1, 9) }),
      objective: fc.constantFrom(...OBJECTIVES),
    }),
  );
  fc.assert(
    fc.property(anyProblem, fc.constantFrom(...METHODS), fc.nat(), (problem, method, seed) => {
      const { start, best } = searched(problem, method, 150, seed);
      const graph = liftedGraph(best.lift);
      expect(simplify(graph).graph).toBe(graph);
      expect(graph.vertices).toBe(problem.n);
      expect(degreeRange(graph).maxDegree).toBeLessThanOrEqual(problem.d);
      const distances = bruteDistances(graph).flat();
      expect(best.diameter).toBe(Math.max(...distances));
      expect(best.distanceSum).toBe(distances.reduce((a, b) => a + b) / 2);
      expect(best.distanceSum).toBeGreaterThanOrEqual(leastDistanceSum(problem));
      expect(isBetter(start, best, problem.objective)).toBe(false);
    }),
    { numRuns: 60 },
  );
});

test.each([
  [10, 3],
  [26, 4],
  [190, 16],
])('auto meets the lower bound at n = %i, d = %i', (n, d) => {
  expect(searched({ n, d, objective: 'diameter' }, 'auto', 4000).state.optimal).toBe(true);
});

test('backtracking finds one of the few graphs of 32 vertices and degree 5 that meet the bound', () => {
  const { state } = searched({ n: 32, d: 5, objective: 'diameter' }, 'ifi', 0);
  Array.from(backtrack(state, 2));
  const distances = bruteDistances(liftedGraph(state.best.lift));
  const layers = distances.map((row) =>
    [1, 2, 3].map((r) => row.filter((distance) => distance === r).length),
  );
  expect(layers).toEqual(upTo(32).map(() => [5, 20, 6]));
});

test('partial twins keep the plane whole, and share its spare degrees evenly', () => {
  const graph = partlyTwinnedPolarityGraph(7, 57 + 21, 10, createRng(1));
  const plane = polarityGraph(7);
  const rows = upTo(graph.vertices).map((v) => [...neighbours(graph, v)]);
  expect(rows.slice(0, 57).map((row) => row.filter((v) => v < 57))).toEqual(
    upTo(57).map((v) => [...neighbours(plane, v)]),
  );
  expect(degreeRange(graph).maxDegree).toBe(10);
  for (const [model, row] of rows.slice(57).entries()) {
    expect([...neighbours(plane, model)]).toEqual(expect.arrayContaining(row));
    expect(row.length).toBeGreaterThanOrEqual(3);
  }
});

test.each([278, 300])(
  'a careful fit of 289 vertices to %i closes far fewer squares than one at random',
  (n) => {
    const problem = { n, d: 5 };
    const given = fieldGraph(finiteField(17), upTo(17), 5);
    const [careless, careful] = [undefined, penaltyCounter(n, 5)].map((penaltyFrom) => {
      const graphs = [1, 2, 3].map((seed) =>
        liftedGraph(fit(given, problem, createRng(seed), penaltyFrom).lift),
      );
      expect(graphs.map((graph) => [simplify(graph).graph.edges, degreeRange(graph).maxDegree])).toEqual(
        upTo(3).map(() => [(n * 5) / 2, 5]),
      );
      return graphs.reduce((sum, graph) => sum + countShortPaths(graph).squares, 0);
    });
    expect(careless).toBeGreaterThan(0);
    expect(careful).toBeLessThan(careless / 2);
  },
);

test('a prime size with odd n·d is reached from a nearby lift', () => {
  const { start, best } = searched({ n: 211, d: 5, objective: 'diameter' }, 'symmetric', 3000);
  expect(best.recipe).toMatch(/a lift .* (added|removed)/);
  expect(liftedGraph(best.lift).edges).toBe((211 * 5 - 1) / 2);
  expect(best.distanceSum).toBeLessThan(0.97 * start.distanceSum);
});

test('a search whose time is cut short still fits the lift in hand, even at a size too large to polish', () => {
  const { state } = searched({ n: 12_007, d: 3, objective: 'aspl' }, 'symmetric', 0);
  let clock = 0;
  const stopped = new SearchState(state.problem, state.best, state.rng, () =>
    ++clock < 150 ? clock / 4000 : 1,
  );
  Array.from(search(stopped, 'auto', 1));
  expect(stopped.best.recipe).toMatch(/added|removed/);
  expect(stopped.best.fitting.source.base).toBeLessThan(65);
});

test.each([2, 7, 8, 9, 25, 27])('GF(%i) gives a graph with no square, and a plane of diameter 2', (s) => {
  const field = finiteField(s);
  const distributes = (x, y, z) =>
    field.times(x, field.minus(y, z)) === field.minus(field.times(x, y), field.times(x, z));
  expect(upTo(s).every((x) => upTo(s).every((y) => upTo(s).every((z) => distributes(x, y, z))))).toBe(true);
  const graph = fieldGraph(field, upTo(s), s - 1);
  expect(countShortPaths(graph).squares).toBe(0);
  expect(degreeRange(graph).maxDegree).toBe(s - 1);
  const plane = polarityGraph(s);
  expect([plane.vertices, degreeRange(plane).maxDegree]).toEqual([s * s + s + 1, s + 1]);
  const twinned = twinnedPolarityGraph(s, plane.vertices + 2, s + 3);
  expect([twinned.vertices, graphDistances(twinned).diameter]).toEqual([plane.vertices + 2, 2]);
});

test('the field graph of GF(16) has the known ASPL, 1.9922', () => {
  const { best } = searched({ n: 256, d: 16, objective: 'diameter' }, 'construct', 50);
  expect(best.diameter).toBe(3);
  expect(best.distanceSum / pairCount(256)).toBeLessThan(1.99225);
});

test('mending brings a field graph with k > d from diameter 4 to 3, and keeps its lead', () => {
  const problem = { n: 529, d: 20, objective: 'diameter' };
  const { start, state } = searched(problem, 'ifi', 0);
  const { lift } = fit(fieldGraph(finiteField(23), upTo(23), 20), problem, state.rng);
  expect(graphDistances(liftedGraph(lift)).diameter).toBe(4);
  const work = repair(state, lift, Infinity);
  let step = work.next();
  while (!step.done) step = work.next();
  const repaired = liftedGraph(step.value);
  expect(degreeRange(repaired)).toEqual({ minDegree: 20, maxDegree: 20 });
  expect(graphDistances(repaired).diameter).toBe(3);
  expect(graphDistances(repaired).distanceSum).toBeLessThan(0.95 * start.distanceSum);
});

test('a sparse graph with a few pairs too far apart is repaired one switch at a time', () => {
  const { start, state } = searched({ n: 110, d: 5, objective: 'diameter' }, 'ifi', 0, 3);
  const work = repairGreedily(state, start.lift, start.diameter - 1, 1);
  let step = work.next();
  while (!step.done) step = work.next();
  const repaired = liftedGraph(step.value);
  expect(degreeRange(repaired)).toEqual({ minDegree: 5, maxDegree: 5 });
  expect(Math.max(...bruteDistances(repaired).flat())).toBe(start.diameter - 1);
});
