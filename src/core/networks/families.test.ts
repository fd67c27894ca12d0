import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { refusalOf } from '../../testing/refusals.ts';
import { distanceHistogram } from '../distances/allPairs.ts';
import { degreeRange, edgeEnds } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { memberName, memberSize, nearestTorus } from './families.ts';
import { readMember } from './readMember.ts';
import { memberGraph } from './topologies.ts';

const graphOf = (name) => memberGraph(readMember(name));

it.each([
  ['torus:7', 7, 2, 3],
  ['torus:2x3x4x5', 120, 7, 6],
  ['torus:16x16', 256, 4, 16],
  ['hypercube:1', 2, 1, 1],
  ['hypercube:8', 256, 8, 8],
  ['dragonfly:1,4', 5, 4, 1],
  ['dragonfly:3,5', 48, 7, 3],
  ['dragonfly:8,4', 264, 11, 3],
  ...[3, 7, 11, 27].map((q) => [`slimfly:${q}`, 2 * q * q, (3 * q + 1) / 2, 2]),
  ...[4, 8, 16].map((q) => [`slimfly:${q}`, 2 * q * q, (3 * q) / 2, 2]),
  ...[5, 9, 13, 25].map((q) => [`slimfly:${q}`, 2 * q * q, (3 * q - 1) / 2, 2]),
  ...[2, 3, 4, 8, 9, 13].map((q) => [`polarfly:${q}`, q * q + q + 1, q + 1, 2]),
])('%s is simple, with %i vertices, degree %i and diameter %i', (name, vertices, degree, diameter) => {
  const graph = graphOf(name);
  expect(memberSize(readMember(name))).toEqual({ vertices, degree });
  expect(graph.vertices).toBe(vertices);
  expect(simplify(graph)).toMatchObject({ loops: 0, repeats: 0 });
  expect(degreeRange(graph)).toEqual({ minDegree: degree - Number(name[0] === 'p'), maxDegree: degree });
  const histogram = distanceHistogram(graph);
  expect(histogram.reduce((a, b) => a + b)).toBe((vertices * (vertices - 1)) / 2);
  expect(histogram.length - 1).toBe(diameter);
});

it('a Dragonfly has one link between every two groups', () => {
  const ends = edgeEnds(graphOf('dragonfly:4,3')).map((v) => v >> 2);
  const between = [];
  for (let i = 0; i < ends.length; i += 2)
    if (ends[i] !== ends[i + 1]) between.push(`${ends[i]} ${ends[i + 1]}`);
  expect([between.length, new Set(between).size]).toEqual([78, 78]);
});

it('links give the same graphs for ever', () => {
  const names = [
    'torus:3x4x2',
    'dragonfly:4,2',
    'slimfly:7',
    'slimfly:8',
    'slimfly:9',
    'polarfly:9',
    'fattree:6',
  ];
  const digest = (name) =>
    createHash('sha256')
      .update(edgeEnds(graphOf(name)).join())
      .digest('hex')
      .slice(0, 8);
  expect(names.map(digest)).toMatchInlineSnapshot(`
    [
      "4e9b024b",
      "8c78e72f",
      "8636239e",
      "2d23b1e9",
      "d5183a5c",
      "5d19bb12",
      "bfd0108c",
    ]
  `);
});

it.each([
  ['torus:16x', 'bad-parameter', ['torus:16x16']],
  ['torus:1.5x4', 'bad-parameter', ['torus:16x16']],
  ['dragonfly', 'bad-parameter', ['dragonfly:8,4']],
  ['hypercube:3,4', 'bad-parameter', ['hypercube:8']],
  ['torus:1x5', 'out-of-range', ['torus:2x5']],
  ['dragonfly:0,3', 'out-of-range', ['dragonfly:1,3']],
  ['slimfly:2', 'out-of-range', ['slimfly:3']],
  ['slimfly:10', 'out-of-range', ['slimfly:9', 'slimfly:11']],
  ['fattree:5', 'out-of-range', ['fattree:4', 'fattree:6']],
  ['polarfly:0', 'out-of-range', ['polarfly:2']],
  ['hypercube:21', 'too-large', ['hypercube:20']],
  ['hypercube:999999999999999', 'too-large', ['hypercube:20']],
  ['polarfly:1000', 'too-large', ['polarfly:337']],
  ['torus:2000x2000', 'too-large', [expect.stringMatching(/^torus:141\dx141\d$/)]],
  [`torus:${'2x'.repeat(30)}2`, 'too-large', [expect.any(String)]],
])('%s is refused as %s', (name, code, offered) => {
  const refusal = refusalOf(() => readMember(name));
  const names = refusal.fixes.map((fix) => fix.parameters.example);
  expect([refusal.code, names]).toEqual([code, offered]);
  for (const other of names) expect(memberName(readMember(other))).toBe(other);
});

it.each([
  [256, 8, 'torus:4x4x4x4'],
  [256, 4, 'torus:16x16'],
  [1000, 6, 'torus:10x10x10'],
  [200, 5, 'torus:10x10x2'],
])('the nearest to %i vertices of degree %i is %s', (vertices, degree, name) => {
  expect(memberName(nearestTorus({ vertices, degree }))).toBe(name);
});
