import { expect, test } from 'vitest';
import { ENGINES, onEngine } from '../../../testing/engines.ts';
import { bruteGirth } from '../../../testing/oracles.ts';
import { degreeRange } from '../../graph/graph.ts';
import { liftedGraph } from '../../lifts/lift.ts';
import { createRng } from '../../rng.ts';
import { goalMetBy } from '../girth.ts';
import { closedWalks, randomBase } from './baseGraph.ts';
import { HyperplaneSearch } from './hyperplanes.ts';
import { QuotientSampler } from './quotient.ts';
import { liftOf } from './trials.ts';
import { groupsOfOrder, suits, TwoStageSearch } from './twoStage.ts';

function baseOf(d, vertices, halfEdges, rng) {
  for (;;) {
    const base = randomBase(d, { vertices, halfEdges, bipartite: false }, rng);
    if (base) return base;
  }
}

test('two loops have as many closed walks as the free group has classes, up to inversion', () => {
  // The conjugacy classes of lengths 1 to 6 in the free group of rank 2 number 4, 8, 12, 26, 52 and 132.
  const { sizes } = closedWalks(baseOf(4, 1, 0, createRng(1)), { d: 4, girth: 7 });
  expect(sizes.reduce((sum, size) => sum + size)).toBe((4 + 8 + 12 + 26 + 52 + 132) / 2);
});

test.each(ENGINES)('%s has x for given y just when trying every x finds some', (engine) => {
  const solver = onEngine(engine, () => new HyperplaneSearch());
  const rng = createRng(2);
  const outcomes = new Set();
  for (const [d, girth, vertices, halfEdges, order] of [
    [4, 7, 2, 0, 78],
    [6, 5, 1, 0, 126],
    [5, 5, 1, 1, 110],
    [6, 6, 1, 2, 110],
    [5, 5, 2, 0, 42],
    [4, 8, 2, 0, 126],
  ]) {
    for (let round = 0; round < 8; round++) {
      const base = baseOf(d, vertices, halfEdges, rng);
      const groups = groupsOfOrder(order).filter((group) => suits(group, base, girth));
      const group = groups[round % groups.length];
      const sampler = new QuotientSampler(base, closedWalks(base, { d, girth }), group, girth, rng);
      for (let j = 0; j < sampler.free; j++) sampler.resample(j, group.l);
      solver.setGroup(group, girth);
      solver.setWalks(sampler.closing());
      const x = solver.setY(sampler.y) ? solver.solve(round, 1e9).x : undefined;

      const works = (tried) => {
        const met = goalMetBy(liftedGraph(liftOf(base, group, tried, sampler.y)));
        return met?.d === d && met.girth >= girth;
      };
      const exists = (first) =>
        first.length === base.slots.length
          ? works(first)
          : [...Array(group.l).keys()].some((value) => exists([...first, value]));
      expect(x ? works(x) : !exists([0, 1])).toBe(true);
      outcomes.add(`${x ? 'some' : 'none'}, ${group.l === 21 ? 'composite' : 'prime'}`);
    }
  }
  expect(outcomes.size).toBe(4);
});

test.each([
  [3, 13, 420],
  [4, 10, 600],
])('degree %i, girth %i comes down to %i', (d, girth, enough) => {
  const search = new TwoStageSearch({ d, girth }, createRng(1), { index: 0, of: 1 });
  let found = search.step(enough);
  while (!found && search.work < 1e10) found = search.step(enough);
  const graph = liftedGraph(found.source);
  expect(graph.vertices).toBeLessThanOrEqual(enough);
  expect(degreeRange(graph)).toEqual({ minDegree: d, maxDegree: d });
  expect(bruteGirth(graph)).toBeGreaterThanOrEqual(girth);
});
