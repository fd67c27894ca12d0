import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENGINES, onEngine } from '../../../testing/engines.ts';
import { anyMultigraph, bruteDistances } from '../../../testing/oracles.ts';
import { degreeRange } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { GroupCatalogue } from '../../groups/catalogue.ts';
import { groupNamed } from '../../groups/names.ts';
import { rowGroup } from '../../groups/rowGroup.ts';
import { copyLift, liftedGraph, liftSize, plainLift } from '../../lifts/lift.ts';
import { createRng } from '../../rng.ts';
import { Annealer } from '../annealing/annealer.ts';
import { CoverScore } from '../annealing/coverScore.ts';
import { DistanceScore } from '../annealing/distanceScore.ts';
import { VoltageFilter, walkPenalties } from '../annealing/voltageFilter.ts';
import { Arena } from '../distances/arena.ts';
import { Balls } from '../distances/balls.ts';
import { liftDistances } from '../distances/distances.ts';
import { groupsOfOrder } from './groupLists.ts';
import { randomLift } from './shapes.ts';

const catalogue = new GroupCatalogue(createRng(1));

/** The listed groups of an order, and a few from the catalogue. */
function groupsFor(order) {
  for (let tries = 0; tries < 8; tries++) catalogue.discover(order);
  const named = catalogue.known(order).map(({ group }) => ({ name: group.name, order }));
  return [...groupsOfOrder(order).map(({ group }) => group), ...named];
}

const anyLift = fc
  .tuple(
    fc.integer({ min: 6, max: 80 }),
    fc.nat(),
    fc.integer({ min: 1, max: 10 }),
    fc.integer({ min: 3, max: 5 }),
    fc.nat(),
  )
  .filter(([order, , base]) => order * base <= 170)
  .map(([order, pick, base, degree, seed]) => {
    const groups = groupsFor(order);
    return randomLift({ base, group: groups[pick % groups.length] }, degree, createRng(seed));
  })
  .filter(Boolean);

function bruteFigures(graph) {
  const distances = bruteDistances(graph).flat();
  return {
    diameter: distances.reduce((a, b) => Math.max(a, b)),
    distanceSum: distances.reduce((a, b) => a + b) / 2,
  };
}

test('every listed group is one, and its elements commute as often as the list says', () => {
  const listed = [16, 21, 24, 32, 36, 56, 84].flatMap(groupsOfOrder);
  expect(listed.map(({ group }) => group.name)).toEqual(
    expect.arrayContaining(['C2xC2:6.3.2', 'C2xC2xC7:3.8.3.2']),
  );
  for (const { group: key, chance } of listed) {
    const group = rowGroup(key);
    const all = Array.from({ length: group.order }, (_, g) => g);
    const associates = (g, h, k) => group.times(group.times(g, h), k) === group.times(g, group.times(h, k));
    expect(all.every((g) => all.every((h) => associates(g, h, (g + 3 * h) % all.length)))).toBe(true);
    expect(all.map((g) => group.times(g, group.inverse[g]))).toEqual(all.map(() => 0));
    const commuting = all.flatMap((g) => all.filter((h) => group.times(g, h) === group.times(h, g)));
    expect(commuting.length / all.length ** 2).toBeCloseTo(chance, 12);
  }
});

test.each(['SL5', 'C4:2.3,2', 'PGL23'])('%s multiplies in rows as it does by its name', (name) => {
  const named = groupNamed(name);
  const group = rowGroup({ name, order: named.order });
  const element = fc.nat(named.order - 1);
  fc.assert(
    fc.property(element, element, (g, h) => {
      expect(group.times(g, h)).toBe(named.times(g, h));
      const [row, place] = [Math.floor(group.cellOf[g] / group.length), group.cellOf[g] % group.length];
      const head = group.cellOf[group.products[group.column(h) + row]];
      const turned = head - (head % group.length) + ((head + place) % group.length);
      expect(group.cellOf[named.times(g, h)]).toBe(turned);
    }),
  );
});

/** The ends of the non-backtracking walks from a vertex, by length. A missing edge is a step on the spot. */
function bruteWalks(lift, group, source, longest) {
  const ends = Array.from({ length: longest + 1 }, () => new Array(lift.base * group.order).fill(0));
  const walk = (v, g, cameBy, length) => {
    ends[length][v * group.order + g]++;
    for (let slot = v * lift.degree; length < longest && slot < (v + 1) * lift.degree; slot++) {
      const back = lift.mate[slot];
      if (slot !== cameBy)
        walk(Math.floor(back / lift.degree), group.times(g, lift.voltage[slot]), back, length + 1);
    }
  };
  walk(source, 0, -1, 0);
  return ends;
}

test.each(ENGINES)('on %s, the filter suggests the voltages that close the fewest short cycles', (engine) => {
  const arena = new Arena();
  onEngine(engine, () =>
    fc.assert(
      fc.property(anyLift, fc.nat(), (lift, pick) => {
        const group = rowGroup(lift.group);
        const p = pick % lift.mate.length;
        const q = lift.mate[p];
        const [u, v] = [p, q].map((slot) => Math.floor(slot / lift.degree));
        const without = copyLift(lift);
        for (const slot of [p, q]) [without.mate[slot], without.voltage[slot]] = [slot, 0];
        const weights = walkPenalties(liftSize(lift), lift.degree).reverse();
        const walks = bruteWalks(without, group, u, weights.length - 1);
        const weightOf = (length) => (length < weights.length ? weights[length] + weightOf(length + 2) : 0);
        const penalty = (g) =>
          walks.reduce((sum, ends, length) => sum + weightOf(length) * ends[v * group.order + g], 0);
        const allowed =
          p === q
            ? group.involutions
            : [...group.inverse.keys()].filter((g) => u !== v || g < group.inverse[g]);
        const least = allowed
          .map(penalty)
          .sort((a, b) => a - b)
          .slice(0, 3);
        const filter = new VoltageFilter(lift, group, arena, 3);
        filter.survey(Int32Array.of(p, q), 1);
        expect(least.map((_, turn) => penalty(filter.voltage(0, turn)))).toEqual(least);
      }),
      { numRuns: 25 },
    ),
  );
});

test.each(ENGINES)('a lift is simple and regular, and %s measures it exactly', (engine) => {
  const arena = new Arena();
  onEngine(engine, () =>
    fc.assert(
      fc.property(anyLift, (lift) => {
        const graph = liftedGraph(lift);
        expect(simplify(graph).graph).toBe(graph);
        expect(degreeRange(graph)).toEqual({ minDegree: lift.degree, maxDegree: lift.degree });
        const expected = bruteFigures(graph);
        const atDiameter = bruteDistances(graph)
          .flat()
          .filter((r) => r === expected.diameter && r < Infinity);
        const farthest = (atDiameter.length * lift.base) / graph.vertices || undefined;
        expect(liftDistances(lift, arena)).toEqual({ ...expected, farthest });
      }),
      { numRuns: 35 },
    ),
  );
});

test('after many moves, made and undone, the scores still agree with a recount', () => {
  const arena = new Arena();
  const annealed = (lift, score, filter) => {
    const group = rowGroup(lift.group);
    const annealer = new Annealer(lift, group, score, createRng(1), 5, { filter });
    for (let move = 0; move < 300; move++) annealer.step(0.05);
    const graph = liftedGraph(annealer.best());
    expect(simplify(graph).graph).toBe(graph);
    const distances = bruteDistances(graph).flat();
    return { rank: annealer.bestRank, order: group.order, distances };
  };
  const anyPlainLift = anyMultigraph(20, 3)
    .map((graph) => simplify(graph).graph)
    .filter((graph) => degreeRange(graph).minDegree > 0)
    .map((graph) => plainLift(graph, degreeRange(graph).maxDegree));
  fc.assert(
    fc.property(fc.oneof(anyLift, anyPlainLift), fc.boolean(), (lift, filtered) => {
      const group = rowGroup(lift.group);
      const cover = annealed(lift, new CoverScore(lift, group));
      expect(cover.rank).toBe(cover.distances.filter((distance) => distance > 2).length / cover.order);
      const balls = new Balls(lift, group, arena);
      const filter = filtered && group.order > 1 ? new VoltageFilter(lift, group, new Arena(), 3) : undefined;
      const { rank, distances } = annealed(lift, new DistanceScore(lift, balls, 0), filter);
      expect(rank).toBeCloseTo(
        distances.reduce((sum, r) => sum + Math.max(0, r - 2), 0) / distances.length,
        10,
      );
    }),
    { numRuns: 40 },
  );
});
