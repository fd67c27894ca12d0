import { expect, test } from 'vitest';
import { bruteDistances } from '../../../testing/oracles.ts';
import { metacyclic } from '../../groups/metacyclic.ts';
import { liftedGraph } from '../../lifts/lift.ts';
import { createRng } from '../../rng.ts';
import { annealLift } from '../annealing/schedule.ts';
import { SearchState } from '../state.ts';
import { NearMisses } from './nearMisses.ts';
import { GroupSampler, randomLift } from './shapes.ts';

function finish(work) {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

test('a shape whose lifts miss the best diameter by a few pairs is run until one reaches it', () => {
  const rng = createRng(1);
  let ticks = 0;
  const stateWith = (objective, best) =>
    new SearchState({ n: 80, d: 4, objective }, best, rng, () => ++ticks / 2000);
  const shape = { base: 4, group: metacyclic(4, 5, 2) };
  const byAspl = stateWith('aspl', { diameter: Infinity, distanceSum: Infinity });
  const lifts = Array.from({ length: 8 }, () =>
    finish(
      annealLift(byAspl, randomLift(shape, 4, rng), {}, { until: byAspl.now() + 0.002, uphillRate: 0.01 }),
    ),
  );
  const miss = lifts.find(({ diameter }) => diameter === 5);
  const state = stateWith('diameter', { diameter: 4, distanceSum: miss.distanceSum + 400 });
  const misses = new NearMisses(state, new GroupSampler(state));
  expect(misses.admit([{ ...miss, distanceSum: miss.distanceSum + 401 }])).toBe(false);
  expect(misses.admit([miss])).toBe(true);

  const found = finish(misses.run(state.now() + 0.5));
  const distances = bruteDistances(liftedGraph(found.lift)).flatMap((row) => [...row]);
  expect(Math.max(...distances)).toBe(4);
  expect(distances.reduce((sum, distance) => sum + distance) / 2).toBe(found.distanceSum);
});
