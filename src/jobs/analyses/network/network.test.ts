import { describe, expect, test } from 'vitest';
import { edgePairs } from '../../../core/graph/graph.ts';
import { decodeGraph, encodeGraph, encodeIfSmall } from '../../../core/links/graphLink.ts';
import {
  analyze,
  exampleGraph,
  graphFromEdges,
  optimize,
  readGraph,
  run,
  writeGraph,
} from '../../../index.ts';
import { cut } from '../scene/tasks.ts';
import { fairRivals } from './candidates.ts';
import { verdict } from './comparison.ts';

test.each([
  ['hypercube:8', 128],
  ['torus:16x16', 32],
])('%s is split by a cut of %i links, with an even load', async (name, links) => {
  const graph = exampleGraph(name);
  const { bisection, loadRatio, hosts, hops, aspl } = (await analyze(graph, { network: true })).report;
  const side = new Set(bisection.side);
  expect(edgePairs(graph).filter(([u, v]) => side.has(u) !== side.has(v))).toHaveLength(links);
  expect([side.size, bisection.upper, bisection.loadLower, loadRatio]).toEqual([128, links, links, 1]);
  expect([hosts, hops]).toEqual([256, expect.closeTo(aspl, 12)]);
});

test('a graph in pieces gets a warning and no figures', async () => {
  const pieces = graphFromEdges([
    [0, 1],
    [2, 3],
  ]);
  const { bisection, warnings } = (await analyze(pieces, { network: true, only: 'graph' })).report;
  expect([bisection, warnings]).toEqual([undefined, [expect.stringMatching(/need a connected graph/)]]);
});

test('the rivals of 1,024 switches of 32 ports with 16 hosts each all fit that switch', () => {
  const rivals = fairRivals({ vertices: 1024, degree: 16 }, { total: 16_384, radix: 32 }, 1);
  expect(rivals.map(({ name, reason }) => name ?? reason)).toMatchInlineSnapshot(`
    [
      "random, d = 16",
      "None carries over 8,192 hosts on 32 ports",
      "None carries over 4,572 hosts on 32 ports",
      "None carries over 4,394 hosts on 32 ports",
      "dragonfly:14,7",
      "hypercube:10",
      "torus:25x24",
      "p = 3, q = 11",
    ]
  `);
  for (const { vertices, degree } of rivals.filter(({ spec }) => spec))
    expect(degree + Math.ceil(16_384 / vertices)).toBeLessThanOrEqual(32);
});

test('each rival’s link opens the network of its row, and the figure names the winners', async () => {
  const result = await run('?mode=analyze&example=fattree:8&rivals=1');
  const { rivals } = result.report;
  expect(rivals.networks[0]).toMatchObject({
    name: 'fattree:8',
    switches: 80,
    linksPerHost: 2,
    throughput: 1,
  });
  expect(rivals.networks.length + rivals.absent.length).toBe(8);
  for (const { link, title, name, ...figures } of rivals.networks.slice(1))
    expect((await run(`${link}&rivals=1&only=graph`)).report.rivals.networks[0]).toMatchObject(figures);
  expect(await result.figure()).toContain(verdict(rivals).slice(0, 40));
});

test('the sentence gives each measure to its winners', () => {
  const design = (title, switches, linksPerHost, hops, throughput) => ({
    title,
    switches,
    linksPerHost,
    hops,
    throughput,
  });
  const networks = [
    design('This network', 9, 2, 3, 1),
    design('Torus', 5, 1, 6, 0.2),
    design('Slim Fly', 8, 2, 2, 1),
  ];
  expect(verdict({ networks })).toBe(
    'The torus has the fewest switches and the fewest links, but a throughput of 0.200; Slim Fly has the fewest hops; this network and Slim Fly share the highest throughput.',
  );
});

test.each([
  [{ n: 64, hosts: 3, radix: 8 }, 64, 5, 192],
  [{ total: 100, hosts: 3, radix: 8 }, 34, 5, 100],
  [{ total: 100, d: 4, radix: 8 }, 25, 4, 100],
  // Three hosts each would leave 5 links for messages of over 2 hops.
  [{ total: 100, radix: 8 }, 50, 6, 100],
  [{ total: 4, radix: 8 }, 4, 3, 4],
])('Optimize makes of %o %i switches of degree %i', async (request, vertices, degree, hosts) => {
  const { report } = await optimize({ ...request, seconds: 0, rivals: true });
  expect(report).toMatchObject({ vertices, degree, rivals: { hosts, radix: 8 } });
});

test('hosts that do not fit are refused before a search', async () => {
  await expect(optimize({ n: 64, d: 6, hosts: 3, radix: 8, seconds: 1000 })).rejects.toMatchObject({
    fixes: [{ label: 'radix = 9' }, { label: 'hosts = 2' }, { label: 'd = 5' }],
  });
});

test('the files of simulators carry the hosts', () => {
  expect(writeGraph(exampleGraph('fattree:2'), 'anynet', { hosts: 2 }).text).toBe(
    'router 0 node 0 node 1 router 2\nrouter 1 node 2 node 3 router 3\nrouter 2 router 4\nrouter 3 router 4\nrouter 4\n',
  );
  const { text } = writeGraph(exampleGraph('torus:4'), 'graphml', { total: 10 });
  expect([...text.matchAll(/"endpoints">(\d+)/g)].map(([, count]) => Number(count))).toEqual([3, 2, 3, 2]);
});

describe('a file’s own hosts', () => {
  // A path of three switches, with 3, 0 and 1 hosts.
  const ANYNET =
    'router 7 node 0 node 1 router 2\nnode 2 router 7\nnode 1 router 7\nrouter 4 router 2 node 9\n';
  const { graph } = readGraph(ANYNET, { format: 'anynet' });

  test('are measured', async () => {
    const { report } = await analyze(ANYNET, { format: 'anynet', network: true, rivals: true });
    // Three of the six pairs are two links apart, and each link carries 3 × 1/3 of a unit each way.
    expect(report).toMatchObject({ hosts: 4, hostsPerSwitch: 3, radix: 4, hops: 1, throughput: 1 });
    expect(report.rivals.networks[0]).toMatchObject({ hops: 1, linksPerHost: 0.5 });
  });

  test('travel in a link and in the simulators’ files, and beside any other file', () => {
    expect([graph.labels, [...graph.hosts]]).toEqual([
      ['2', '4', '7'],
      [0, 1, 3],
    ]);
    expect(decodeGraph(encodeGraph(graph))).toEqual(graph);
    for (const format of ['anynet', 'graphml'])
      expect(readGraph(writeGraph(graph, format).text, { format }).graph.hosts).toEqual(graph.hosts);
    expect(writeGraph(graph, 'edges').verticesCsv).toBe('vertex,label,hosts\n0,2,0\n1,4,1\n2,7,3\n');
  });

  test('give way to a request, which keeps to the switches that have any', async () => {
    expect((await analyze(graph, { hosts: 5 })).report).toMatchObject({ hosts: 10, radix: 6 });
    expect((await analyze(graph, { total: 6 })).report).toMatchObject({ hosts: 6, hostsPerSwitch: 3 });
    await expect(analyze(graph, { radix: 3 })).rejects.toMatchObject({
      fixes: [{ label: 'radix = 4' }, { label: 'hosts = 2' }],
    });
  });

  test('are refused past the limit, and ignored where they are no counts', () => {
    const { text } = writeGraph(graph, 'graphml');
    const withValue = (value) => readGraph(text.replace('"endpoints">3<', `"endpoints">${value}<`)).graph;
    expect(() => withValue(10_000_000)).toThrow(/more than 10,000,000 hosts/);
    for (const value of ['many', -1, 0.5]) expect(withValue(value).hosts).toBeUndefined();
    expect(withValue('3.0').hosts).toEqual(graph.hosts);
  });
});

test('a network with a link cut is no longer its construction, and keeps its hosts', async () => {
  const without = async (name, link) => {
    const whole = exampleGraph(name);
    const broken = edgePairs(whole)[link].join('-');
    const { graph } = await cut({ subject: { kind: 'stored', graph: whole }, broken });
    return decodeGraph(encodeIfSmall(graph));
  };
  expect((await without('petersen:7,2', 0)).edges).toBe(20);
  expect([...(await without('fattree:4', 3)).hosts]).toEqual([...Array(8).fill(2), ...Array(12).fill(0)]);
});

test('an anynet’s latencies are said to be ignored', () => {
  const warningsOf = (latency) => readGraph(`router 0 router 1 ${latency}`, { format: 'anynet' }).warnings;
  expect([warningsOf(1), warningsOf(5)]).toEqual([[], [expect.stringContaining('latencies')]]);
});
