import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyMultigraph } from '../../../testing/oracles.ts';
import { countShortPaths } from '../../bounds/series.ts';
import { graphFromEnds } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { createRng } from '../../rng.ts';
import { randomStart } from '../search.ts';
import { firstImprovement } from './firstImprovement.ts';
import { PathTables } from './pathTables.ts';

function tablesOf(graph) {
  const tables = new PathTables(graph, graph.vertices);
  Array.from(tables.count());
  return tables;
}

const recount = (n, ends) => countShortPaths(graphFromEnds(n, ends));
const fourAt = ({ ends }, a, c) => [ends[a], ends[a ^ 1], ends[c], ends[c ^ 1]];

test('the O(1) changes in △ and □ agree with recounting, switch after switch', () => {
  let made = 0;
  const anyGraph = anyMultigraph(14, 3).map((graph) => simplify(graph).graph);
  fc.assert(
    fc.property(anyGraph, fc.nat(), (graph, seed) => {
      fc.pre(graph.edges > 1);
      const tables = tablesOf(graph);
      const rng = createRng(seed);
      for (let step = 0; step < 40; step++) {
        const [a, c] = [rng.below(tables.ends.length), rng.below(tables.ends.length)];
        const cost = tables.cost(...fourAt(tables, a, c));
        if (cost === Infinity) continue;
        const triangles = tables.triangleChange(...fourAt(tables, a, c));
        const before = recount(graph.vertices, tables.ends);
        tables.switch(a, c);
        const after = recount(graph.vertices, tables.ends);
        expect(after.triangles - before.triangles).toBe(triangles);
        expect(3 * triangles + 2 * (after.squares - before.squares)).toBe(cost);
        made++;
      }
      expect(simplify(graphFromEnds(graph.vertices, tables.ends)).graph.edges).toBe(graph.edges);
    }),
  );
  expect(made).toBeGreaterThan(300);
});

test('first improvement gains at every step, and ends where no switch does', () => {
  const graph = randomStart({ n: 64, d: 8 }, createRng(1));
  const tables = tablesOf(graph);
  let { triangles, squares } = countShortPaths(graph);
  for (const made of firstImprovement(tables)) {
    if (!made) continue;
    expect(3 * made.triangles + 2 * made.squares).toBeLessThan(0);
    triangles += made.triangles;
    squares += made.squares;
  }
  expect(recount(64, tables.ends)).toMatchObject({ triangles, squares });
  expect(squares).toBeLessThan(countShortPaths(graph).squares / 2);
  const places = [...tables.ends.keys()];
  expect(places.some((a) => places.some((c) => tables.cost(...fourAt(tables, a, c)) < 0))).toBe(false);
});
