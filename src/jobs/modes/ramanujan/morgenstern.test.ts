import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { shortestCycle } from '../../../core/cycles/exact.ts';
import { edgeEnds, graphFromEnds } from '../../../core/graph/graph.ts';
import { breadthFirst, findComponents } from '../../../core/graph/search.ts';
import { checkedCycle } from '../../../core/graph/witness.ts';
import { morgensternLambda } from '../../../core/ramanujan/morgenstern/figures.ts';
import { construct } from '../../../core/ramanujan/morgenstern/generators.ts';
import { cycleFrom } from '../../../core/ramanujan/morgenstern/graph.ts';
import { isStorable, morgensternPairs } from '../../../core/ramanujan/morgenstern/sizes.ts';
import { solveLambda } from '../../../core/spectrum/lambda.ts';
import { storedProblem } from '../../../core/spectrum/stored.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { reportFor, requestFor } from '../../../testing/ramanujan.ts';
import { createContext } from '../../runtime/inline.ts';
import { run } from './tasks.ts';

const outcomeOf = (raw) => run({ request: requestFor(raw) }, createContext());

test.each([
  [2, 4, 3, 60, 'ffd64bd930f09418'],
  [2, 16, 3, 4080, '2f7176cfa409e6be'],
  [4, 16, 3, 4080, '8ec4738660eed915'],
  [3, 9, 3, 360, '73ed7e1b379419b6'],
  [3, 9, 4, 720, '913802053146a295'],
  [5, 25, 3, 7800, '2020eb7366f1eca9'],
  [5, 25, 4, 15_600, 'e5542bbac9566596'],
])(
  '(%i, %i) of type %i keeps its edges, and has the figures of a plain graph',
  async (p, q, type, vertices, hash) => {
    const { report, subject } = await outcomeOf({ p, q, type, root: 7, to: 50 });
    const { graph } = subject;
    const ends = edgeEnds(graph);
    expect(createHash('sha256').update(ends.join()).digest('hex').slice(0, 16)).toBe(hash);
    expect(graphFromEnds(vertices, ends).targets.join()).toBe(graph.targets.join());
    expect(new Set(graph.labels).size).toBe(vertices);

    const { levels, distance } = breadthFirst(graph, 50);
    const { lambda, spectrum } = solveLambda(storedProblem(graph));
    expect(report).toMatchObject({
      vertices,
      degree: p + 1,
      bipartite: findComponents(graph).bipartite,
      girth: shortestCycle(graph).cycle.length,
      levels,
      lambda: expect.closeTo(lambda, 6),
      spectrum: {
        least: expect.closeTo(spectrum.least, 6),
        ramanujanBound: 2 * Math.sqrt(p),
        ramanujan: true,
      },
    });
    expect(checkedCycle(graph, cycleFrom(construct({ p, q, type }), report.cycle, 50))).toHaveLength(
      report.girth,
    );
    expect(report.pathWord).toHaveLength(distance[7]);
    expect(report.girth).toBeGreaterThanOrEqual(report.bounds.girthLower);
    expect(report.diameter).toBeLessThanOrEqual(report.bounds.diameterUpper);
    const [[scalar]] = report.wordProducts.at(-1);
    expect(report.wordProducts.at(-1).flat()).toEqual([scalar, 0, 0, scalar]);
  },
);

test('x and the generators are fixed for ever', () => {
  const specs = morgensternPairs().flatMap(({ p, q }) =>
    [3, 4]
      .filter((type) => type === 3 || (p % 2n === 1n && isStorable({ p, q }, 4)))
      .map((type) => ({ p: Number(p), q, type })),
  );
  const built = specs.map(construct);
  expect(specs.map(({ p, q, type }, at) => `${p},${q},${type}:${built[at].x}`).join(' ')).toBe(
    '2,4,3:2 2,16,3:2 2,64,3:2 2,256,3:2 3,9,3:4 3,9,4:3 3,81,3:4 3,81,4:3 4,16,3:2 5,25,3:6 5,25,4:5 7,49,3:9 7,49,4:7 8,64,3:2 9,81,3:4 9,81,4:3 11,121,3:13 11,121,4:11 13,169,3:14',
  );
  expect(built.map(({ generators }) => generators.length)).toEqual(specs.map(({ p }) => p + 1));
  const generators = JSON.stringify(built.map((one) => one.generators));
  expect(createHash('sha256').update(generators).digest('hex').slice(0, 16)).toBe('618bb86b0e6ef0e4');
});

test.each([
  [2, 64],
  [8, 64],
  [3, 81],
  [9, 81],
  [7, 49],
])('(%i, %i) is Ramanujan', (p, q) => {
  const { lambda } = morgensternLambda(construct({ p, q: BigInt(q), type: 3 }), q ** 3);
  expect(lambda).toBeLessThan(2 * Math.sqrt(p));
  expect(lambda).toBeGreaterThan(1.9 * Math.sqrt(p));
});

test('a matrix over GF(q) is a target', async () => {
  const { pathLabels, morgenstern } = await reportFor({ p: 4, q: 16, to: '5,7,1,2', only: 'graph' });
  expect([pathLabels[0], pathLabels.at(-1)]).toEqual(['(1,0;0,1)', '(5,7;1,2)']);
  expect(morgenstern.modulus).toEqual([1, 1, 0, 0, 1]);
  await expect(reportFor({ p: 4, q: 16, to: '16,0,0,1' })).rejects.toThrow('outside GF(16)');
  await expect(reportFor({ p: 3, q: 9, to: '3,0,0,1' })).rejects.toThrow('outside PSL');
});

test('the search from the root reports its fraction', async () => {
  const request = requestFor({ p: 2, q: 64, only: 'distances' });
  expectRising(await reportsOf((heard) => run({ request }, createContext(heard))), 'Searching from the root');
});
