import { expect, test } from 'vitest';
import { bruteGirth } from '../../../testing/oracles.ts';
import { degreeRange } from '../../graph/graph.ts';
import { nearlySimpleGroups } from '../../groups/catalogue.ts';
import { groupNamed } from '../../groups/names.ts';
import { profileOf } from '../../groups/profile.ts';
import { liftedGraph } from '../../lifts/lift.ts';
import { createRng } from '../../rng.ts';
import { goalMetBy } from '../girth.ts';
import { cayleyActions, cosetActions, liftOf } from './action.ts';
import { Ball, Neighbourhoods } from './neighbourhoods.ts';
import { TransitiveSearch } from './transitive.ts';

test('the nearly simple groups have the orders that they are listed with', () => {
  const groups = nearlySimpleGroups(25_000).filter(({ name, order }) => order < 1500 || name.includes(' '));
  // PSL(3, 3) and PSL(3, 4).
  expect(groups.filter(({ name }) => name.includes(' ')).map(({ order }) => order)).toEqual([5616, 20_160]);
  for (const { name, order } of groups) expect(groupNamed(name).order, name).toBe(order);
});

test.each(['PSL7', 'PGL5', 'PGL5xC2'])(
  'the graphs of %s have the order, degree and girth asked for',
  (name) => {
    const profile = profileOf(groupNamed(name));
    const rng = createRng(1);
    const kinds = new Set();
    for (let round = 0; round < 36; round++) {
      const [d, girth] = [3 + (round % 4), 5 + rng.below(2)];
      const actions = [...cayleyActions(profile, d + 1, rng), ...cosetActions(profile, 2 + (round % 3), rng)];
      for (const action of actions) {
        const neighbourhoods = new Neighbourhoods(action, d, new Ball(profile.group.order, girth), rng);
        let lift = neighbourhoods.next();
        while (!lift && !neighbourhoods.isSpent) lift = neighbourhoods.next();
        if (!lift) continue;
        const graph = liftedGraph(lift);
        expect(graph.vertices).toBe(profile.group.order / action.subgroup.length);
        expect(degreeRange(graph)).toEqual({ minDegree: d, maxDegree: d });
        expect(bruteGirth(graph)).toBeGreaterThanOrEqual(girth);
        kinds.add(action.subgroup.length > 1);
      }
    }
    expect(kinds.size).toBe(2);
  },
);

test('one search from the identity accepts just the girths that brute force does', () => {
  const profile = profileOf(groupNamed('PGL7'));
  const { group } = profile;
  const rng = createRng(2);
  const vertexOf = group.inverse.map((_, g) => g);
  for (let round = 0; round < 20; round++) {
    const g = 1 + rng.below(group.order - 1);
    const set = [...new Set([g, group.inverse[g], ...[1, 2].map(() => group.involutions[rng.below(49)])])];
    const girth = bruteGirth(liftedGraph(liftOf({ profile, subgroup: [0] }, { vertexOf }, set)));
    const accepts = (least) => new Ball(group.order, least).hasGirth(group.times, vertexOf, set);
    expect([accepts(girth), accepts(girth + 1)]).toEqual([true, false]);
  }
});

test.each([
  [6, 9, 3421],
  [5, 10, 1400],
])('degree %i and girth %i come down to %i vertices or fewer', (d, girth, most) => {
  const search = new TransitiveSearch({ d, girth }, createRng(1));
  let found = search.step(most);
  while (!found && !search.isSpent) found = search.step(most);
  const graph = liftedGraph(found.source);
  expect(graph.vertices).toBeLessThanOrEqual(most);
  expect(goalMetBy({ ...graph, origin: undefined })).toEqual({ d, girth });
});
