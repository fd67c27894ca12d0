import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../testing/graphs.ts';
import { bruteDistances, graphOf } from '../../testing/oracles.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { exampleGraph } from '../examples/build.ts';
import { degree, edgePairs, neighbours } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { createRng } from '../rng.ts';
import { placeHosts } from './hosts.ts';
import { measureTraffic } from './traffic.ts';

const trafficOf = (graph, ports, budget = 1e9) =>
  measureTraffic(graph, placeHosts(graph, ports), budget, createRng(1));

/** Lists every shortest path of every message, and adds its share to each direction that it takes. */
function plainCount(graph, counts) {
  const distance = bruteDistances(graph);
  const paths = (v, end) =>
    v === end
      ? [[v]]
      : [...neighbours(graph, v)]
          .filter((w) => distance[w][end] < distance[v][end])
          .flatMap((w) => paths(w, end).map((rest) => [v, ...rest]));
  const switchOf = [...counts].flatMap((count, v) => range(count).map(() => v));
  const others = switchOf.length - 1;
  const loads = new Map();
  let hops = 0;
  for (const from of switchOf)
    for (const to of switchOf) {
      hops += distance[from][to] / others / switchOf.length;
      const all = paths(from, to);
      for (const path of all)
        for (const i of range(path.length - 1)) {
          const arc = `${path[i]} ${path[i + 1]}`;
          loads.set(arc, (loads.get(arc) ?? 0) + 1 / others / all.length);
        }
    }
  return { hops: expect.closeTo(hops, 9), throughput: expect.closeTo(1 / Math.max(1, ...loads.values()), 9) };
}

it.each([
  ['fattree:2', {}, 2, 1],
  ['fattree:8', {}, 128, 1],
  ['torus:8x8', {}, 64, 0.9844],
  ['hypercube:6', { hosts: 4 }, 256, 0.498],
])('%s with %o has %i hosts and throughput %f', (name, ports, total, throughput) => {
  expect(placeHosts(exampleGraph(name), ports).total).toBe(total);
  expect(trafficOf(exampleGraph(name), ports).throughput).toBeCloseTo(throughput, 4);
});

it('hops and throughput are those of a plain count, however the hosts fall', () => {
  const holds = (n, seed, total) => {
    const rng = createRng(seed);
    const more = range(n).map(() => [rng.below(n), rng.below(n)]);
    const { graph } = simplify(graphOf(n, [...range(n - 1).map((v) => [v + 1, rng.below(v + 1)]), ...more]));
    for (const ports of [{ total }, { hosts: 3 }])
      expect(trafficOf(graph, ports)).toMatchObject(plainCount(graph, placeHosts(graph, ports).counts));
  };
  fc.assert(fc.property(fc.integer({ min: 2, max: 9 }), fc.nat(), fc.integer({ min: 2, max: 30 }), holds), {
    numRuns: 40,
  });
  for (const [name, ports] of [
    ['fattree:4', { hosts: 5 }],
    ['torus:4x4', { total: 40 }],
  ]) {
    const graph = exampleGraph(name);
    expect(trafficOf(graph, ports)).toMatchObject(plainCount(graph, placeHosts(graph, ports).counts));
  }
});

it('a fat tree has its hosts on the edge switches, however it is numbered', () => {
  const tree = exampleGraph('fattree:6');
  const graph = graphOf(
    45,
    edgePairs(tree).map((pair) => pair.map((v) => (7 * v + 3) % 45)),
  );
  const { counts, total, radix } = placeHosts(graph);
  expect([total, radix, tree.edges]).toEqual([54, 6, 108]);
  expect(range(45).map((v) => counts[v] + degree(graph, v))).toEqual(range(45).map(() => 6));
  // Of the 53 others, 6 are in the same pod and 45 beyond it.
  expect(trafficOf(graph).hops).toBeCloseTo((6 * 2 + 45 * 4) / 53, 12);
  expect(
    placeHosts(
      graphOf(
        5,
        range(4).map((v) => [v, v + 1]),
      ),
    ).total,
  ).toBe(5);
});

it.each([
  ['torus:8x8', { hosts: 5, radix: 8 }, /4 links and 5 hosts needs 9 ports/],
  ['torus:8x8', { radix: 4 }, /needs 5 ports/],
  ['torus:8x8', { total: 300, radix: 8 }, /needs 9 ports/],
  ['torus:8x8', { hosts: 256, radix: 8 }, /counts those of one switch/],
  ['torus:8x8', { hosts: 1e6 }, /limit of 10,000,000/],
  ['torus:8x8', { hosts: 2, total: 200 }, /carry 128/],
  ['fattree:8', { radix: 6 }, /without hosts has 8 links/],
  ['fattree:8', { hosts: 6, radix: 8 }, /needs 10 ports/],
])('%s refuses %o, with fixes that work', (name, ports, message) => {
  const graph = exampleGraph(name);
  const refusal = refusalOf(() => placeHosts(graph, ports));
  expect(refusal.message).toMatch(message);
  expect(refusal.fixes).not.toEqual([]);
  for (const { parameters } of refusal.fixes) {
    const fixed = Object.entries({ ...ports, ...parameters }).filter(([, value]) => value !== null);
    placeHosts(graph, Object.fromEntries(fixed.map(([key, value]) => [key, Number(value)])));
  }
});
