import { expect, test } from 'vitest';
import { exampleGraph } from '../../../core/examples/build.ts';
import { edgePairs, graphFromEnds } from '../../../core/graph/graph.ts';
import { createContext } from '../../runtime/inline.ts';
import { measure } from '../measure/measure.ts';
import { nearestRivals } from './rivals.ts';
import { compare } from './tasks.ts';

test.each([
  ['hypercube:8', 128],
  ['torus:16x16', 32],
])('%s is split by a cut of %i links, with an even load', (name, links) => {
  const graph = exampleGraph(name);
  const { bisection, loadRatio } = compare({ source: { kind: 'stored', graph }, seed: 1 }).figures;
  const side = new Set(bisection.side);
  expect(edgePairs(graph).filter(([u, v]) => side.has(u) !== side.has(v))).toHaveLength(links);
  expect([side.size, bisection.upper, bisection.loadLower, loadRatio]).toEqual([128, links, links, 1]);
});

test('each rival is built with the size and degree that its row states', () => {
  const rivals = nearestRivals({ vertices: 50, degree: 7 });
  expect(rivals.find(({ title }) => title === 'Slim Fly')).toMatchObject({ vertices: 50, degree: 7 });
  expect(rivals).toHaveLength(7);
  for (const { spec, vertices, degree } of rivals) {
    expect(compare({ source: spec, seed: 1 })).toMatchObject({ vertices, degree });
  }
});

test('a graph in pieces gets a warning and no figures', async () => {
  const { bisection, warnings } = await measure(
    graphFromEnds(4, [0, 1, 2, 3]),
    { network: true, only: 'graph' },
    createContext(),
  );
  expect([bisection, warnings]).toEqual([undefined, [expect.stringMatching(/need a connected graph/)]]);
});
