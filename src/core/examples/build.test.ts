import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bruteDistances, bruteGirth } from '../../testing/oracles.ts';
import { finiteField } from '../arithmetic/galoisField.ts';
import { writeGraph } from '../formats/write.ts';
import { degreeRange, edgePairs, labelOf } from '../graph/graph.ts';
import { exampleGraph } from './build.ts';
import { EXAMPLE_NAMES, EXAMPLES } from './list.ts';

// Each cage is the only graph of its order, degree and girth, so these figures identify it.
// The distance sums of the last two are n/2 times d·2^(d−1) and 2·12·36.
it.each([
  ['petersen', 10, 3, 5, 75],
  ['heawood', 14, 3, 6, 189],
  ['mcgee', 24, 3, 7, 708],
  ['tutte-coxeter', 30, 3, 8, 1245],
  ['hoffman-singleton', 50, 7, 5, 2275],
  ['hypercube', 64, 6, 4, 6144],
  ['torus', 144, 4, 4, 62_208],
])('%s has %i vertices of degree %i and girth %i', (name, vertices, degree, girth, distanceSum) => {
  const graph = exampleGraph(name);
  expect(graph.vertices).toBe(vertices);
  expect(degreeRange(graph)).toEqual({ minDegree: degree, maxDegree: degree });
  expect(bruteGirth(graph)).toBe(girth);
  expect(
    bruteDistances(graph)
      .flat()
      .reduce((a, b) => a + b),
  ).toBe(2 * distanceSum);
});

it.each([
  ['balaban-10', 70],
  ['balaban-11', 112],
  ['tutte-12', 126],
  ['foster', 90],
  ['robertson', 19],
])('%s has %i vertices', (name, vertices) => {
  expect(exampleGraph(name).vertices).toBe(vertices);
});

it.each(EXAMPLE_NAMES)('%s has the degree and girth that the list gives', (name) => {
  const graph = exampleGraph(name);
  const { degree, girth } = EXAMPLES[name];
  expect(degreeRange(graph)).toEqual({ minDegree: degree, maxDegree: degree });
  expect(bruteGirth(graph)).toBe(girth);
});

const nauty = ['nauty-countg', 'countg'].find((name) => !spawnSync(name, ['--help']).error);

// The three cubic cages of girth 10 differ in this.
it.skipIf(!nauty).each([
  ['balaban-10', 80],
  ['balaban-11', 64],
  ['tutte-12', 12_096],
  ['foster', 4320],
  ['robertson', 24],
  ['slimfly:5', 252_000],
])('nauty finds that %s has %i automorphisms', (name, order) => {
  const input = writeGraph(exampleGraph(name), 'graph6').text;
  const { stdout } = spawnSync(nauty, ['-q', '--a'], { input, encoding: 'utf8' });
  expect(stdout).toMatch(new RegExp(`groupsize=${order}\\b`));
});

const labelledEdges = (graph) =>
  edgePairs(graph)
    .map((ends) => String(ends.map((v) => Number(labelOf(graph, v))).sort((u, v) => u - v)))
    .sort();

function byRule(vertices, joins) {
  const all = [...Array(vertices).keys()];
  return all
    .flatMap((u) => all.filter((v) => u < v && (joins(u, v) || joins(v, u))).map((v) => `${u},${v}`))
    .sort();
}

const field = finiteField(25);
const chord = (chords, n) => (u, v) =>
  [1, chords[u % chords.length]].some((step) => (u + step + n) % n === v);

it.each([
  ['circulant:12:1,-1,6,17', 12, (u, v) => [1, 5, 6].includes((v - u + 12) % 12)],
  ['petersen:10,3', 20, (u, v) => (u < 10 ? v === (u + 1) % 10 || v === u + 10 : v === 10 + ((u + 3) % 10))],
  ['lcf:5,-5:7', 14, chord([5, -5], 14)],
  ['lcf:[12, 7, −7]^8', 24, chord([12, 7, -7], 24)],
  ['lcf:3:6', 6, chord([3], 6)],
  ['paley:13', 13, (u, v) => [1, 3, 4].includes((v - u + 13) % 13)],
  ['paley:25', 25, (u, v) => field.log(field.minus(u, v)) % 2 === 0],
])('%s has the edges of its definition, and is a lift', (name, vertices, joins) => {
  const graph = exampleGraph(name);
  expect(labelledEdges(graph)).toEqual(byRule(vertices, joins));
  expect(graph.origin.kind).toBe('lift');
});

it.each([
  ['paley:21', /prime power/],
  ['paley:100049', /too large/],
  ['circulant:13', /no size/],
  ['circulant:6:1,12', /loops/],
  ['petersen:2,1', /too small/],
])('%s is refused', (name, message) => expect(() => exampleGraph(name)).toThrow(message));
