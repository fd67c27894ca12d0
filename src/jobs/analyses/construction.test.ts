import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ldpc, ramanujan, readGraph, analyze as run, writeGraph } from '../../index.ts';

const analyze = async (source) => (await run(source)).report;

const anyLift = fc
  .tuple(
    fc.constantFrom(
      ['cyclic 300', fc.integer({ min: 1, max: 299 })],
      ['cyclic 6', fc.integer({ min: 1, max: 5 })],
      ['semidirect 31 10 4', fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 9 })).map((pair) => `(${pair})`)],
      ['permutations', fc.shuffledSubarray([1, 2, 3, 4, 5], { minLength: 2 }).map((cycle) => `(${cycle})`)],
    ),
    fc.integer({ min: 1, max: 5 }),
  )
  .chain(([[group, element], size]) =>
    fc
      .array(fc.tuple(fc.nat(2), fc.nat(2), element), { minLength: size, maxLength: size })
      .map((edges) => [`lift ${group}`, ...edges.map((edge) => edge.join(' '))].join('\n')),
  );

test('a lift measured from its orbits has the figures and the witness of its bare edges', async () => {
  const figures = ({ girth, cycle, diameter, distanceCounts, largestComponent }) => [
    girth,
    cycle,
    diameter,
    distanceCounts,
    largestComponent,
  ];
  await fc.assert(
    fc.asyncProperty(anyLift, async (text) => {
      const { origin, ...bare } = readGraph(text).graph;
      expect(figures(await analyze(text))).toEqual(figures(await analyze(bare)));
    }),
    { numRuns: 40 },
  );
});

test('a report has its construction, which reads back', async () => {
  const petersen = await analyze('\uFEFF# Petersen\r\nlift cyclic 5\r\n0 0 1\r\n1 1 2\r\n0 1 0\r\n');
  expect(petersen).toMatchObject({
    format: 'lift',
    girth: 5,
    group: 'cyclic 5',
    voltages: [
      [0, 0, '1'],
      [0, 1, '0'],
      [1, 1, '2'],
    ],
  });
  const code = await ldpc({ n: 96, dv: 3, dc: 6, method: 'lift', girth: 6, z: 16, seed: 1 });
  const opened = await analyze(writeGraph(code.graph(), 'alist').text);
  for (const { construction, vertices, girth, distanceSum } of [
    code.report,
    opened,
    (await ramanujan({ p: 5, q: 13 })).report,
  ])
    expect(await analyze(construction)).toMatchObject({ vertices, girth, distanceSum });
  expect((await ramanujan({ p: 5, q: 13, type: 1 })).report).not.toHaveProperty('construction');
});

test('what is no simple lift is refused, with the programs that can hold it', async () => {
  const { graph } = await ramanujan({ p: 5, q: 13, type: 1 });
  expect(() => writeGraph(graph(), 'lift')).toThrow(
    expect.objectContaining({ suggestion: expect.stringMatching(/GAP.*Python/) }),
  );
  expect(() => writeGraph(readGraph('0 1\n1 2').graph, 'lift')).toThrow(/no construction/);
});

test('“lift” may be a vertex, and a group that is not known is not taken for an edge', () => {
  expect(readGraph('lift raise\nraise hoist\nhoist lift').format).toBe('edges');
  expect(() => readGraph('lift dihedral 5\n0 0 1\n0 1 2')).toThrow(/Line 1.*names no group/);
});

test('a program’s graph keeps its construction only while its edges are that one’s', async () => {
  const { graph } = readGraph('lift cyclic 6\n1');
  expect((await analyze(graph)).group).toBe('cyclic 6');
  graph.targets.set(readGraph('lift cyclic 6\n2').graph.targets);
  expect(await analyze(graph)).not.toHaveProperty('group');
});
