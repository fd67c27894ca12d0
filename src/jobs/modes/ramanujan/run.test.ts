import { expect, test } from 'vitest';
import { isCycle } from '../../../core/graph/witness.ts';
import { ramanujanWalk } from '../../../core/ramanujan/numbering.ts';
import { bruteDistances, bruteGirth } from '../../../testing/oracles.ts';
import { reportFor, specOf } from '../../../testing/ramanujan.ts';
import { storedGraph } from '../../analyses/subject.ts';
import { ramanujanMode } from './mode.ts';
import { formatQuaternion } from './notation.ts';

/** Follows the reported word, by name, along the reported cycle. */
function expectWitness(report) {
  const walk = ramanujanWalk(specOf(report));
  const cycle = report.cycle.map(BigInt);
  const steps = report.word.map((name, at) => walk.neighbours(cycle[at])[walk.generatorNames.indexOf(name)]);
  expect(steps).toEqual([...cycle.slice(1), cycle[0]]);
  expect(isCycle(cycle, walk.neighbours)).toBe(true);
  expect(report.cycleLabels).toEqual(cycle.map(walk.label));
  expect(cycle).toHaveLength(report.girth);
}

// Output of the Stanford GraphBase's program `girth`.
test.each([
  {
    p: 2,
    q: 17,
    type: 3,
    vertices: 2448,
    bipartite: false,
    girth: 9,
    diameter: 15,
    levels: [1, 3, 6, 12, 24, 46, 90, 169, 290, 497, 634, 521, 138, 13, 3, 1],
    bounds: { girthLower: null, girthUpper: 20, diameterLower: 10, diameterUpper: 25 },
  },
  {
    p: 2,
    q: 43,
    type: 4,
    vertices: 79464,
    bipartite: true,
    girth: 20,
    diameter: 22,
    levels: [
      1, 3, 6, 12, 24, 48, 96, 192, 384, 768, 1516, 2946, 5492, 9518, 14550, 17863, 15760, 8236, 1896, 143, 6,
      3, 1,
    ],
    bounds: { girthLower: null, girthUpper: 30, diameterLower: 15, diameterUpper: 34 },
  },
  {
    p: 7,
    q: 19,
    type: 3,
    vertices: 3420,
    bipartite: false,
    girth: 7,
    diameter: 6,
    levels: [1, 8, 56, 392, 1832, 1083, 48],
    bounds: { girthLower: 4, girthUpper: 9, diameterLower: 5, diameterUpper: 10 },
  },
  {
    p: 3,
    q: 199,
    type: 4,
    vertices: 7880400,
    bipartite: true,
    girth: 20,
    diameter: 20,
    levels: [
      1, 4, 12, 36, 108, 324, 972, 2916, 8748, 26244, 78492, 228684, 632544, 1520834, 2545334, 2126702,
      673002, 34402, 978, 54, 9,
    ],
    bounds: { girthLower: 20, girthUpper: 28, diameterLower: 14, diameterUpper: 30 },
  },
  {
    p: 13,
    q: 103,
    type: 3,
    vertices: 546312,
    bipartite: false,
    girth: 8,
    diameter: 8,
    levels: [1, 14, 182, 2366, 30190, 267112, 245966, 469, 12],
    bounds: { girthLower: 5, girthUpper: 11, diameterLower: 6, diameterUpper: 11 },
  },
])('($p, $q) has the GraphBase’s figures', async (row) => {
  const report = await reportFor({ p: row.p, q: row.q });
  expect(report).toMatchObject({ ...row, method: 'search', levelsComplete: true });
  expectWitness(report);
});

test.each([
  [2, 3, 4],
  [2, 17, 1],
  [3, 7, 2],
  [3, 5, 4],
  [5, 11, 2],
  [7, 3, 3],
  [11, 5, 3],
  [13, 5, 1],
  [19, 3, 3],
  [3, 23, 1],
])('(%i, %i) of type %i agrees with brute force', async (p, q, type) => {
  for (const reduce of [false, true]) {
    const report = await reportFor({ p, q, type, reduce, root: 2 });
    const graph = storedGraph({ kind: 'ramanujan', ...specOf(report) });
    const distances = bruteDistances(graph).flat();
    const distanceSum = distances.reduce((sum, distance) => sum + distance) / 2;
    expect(report).toMatchObject({
      edges: graph.edges,
      girth: bruteGirth(graph),
      diameter: Math.max(...distances),
      distanceSum,
      aspl: expect.closeTo((2 * distanceSum) / (graph.vertices * (graph.vertices - 1)), 12),
    });
    expect(report.girth).toBeLessThanOrEqual(report.bounds.girthUpper);
    expectWitness(report);
  }
});

test('arithmetic and the search find the same girth', async () => {
  for (const p of [3, 5, 7, 11, 13, 43, 1009]) {
    for (const q of [3, 5, 7, 17, 23, 61, 131, 307].filter((prime) => prime !== p)) {
      const { girth, type, bounds } = await reportFor({ p, q, only: 'girth' });
      const report = await reportFor({ p, q, method: 'arithmetic' });
      expect([report.girth, report.biggsBoshier]).toEqual([girth, type === 4 ? girth : undefined]);
      expect(girth).toBeGreaterThanOrEqual(bounds.girthLower);
      expectWitness(report);
    }
  }
});

function hamilton([a, b, c, d], [e, f, g, h]) {
  return [
    a * e - b * f - c * g - d * h,
    a * f + b * e + c * h - d * g,
    a * g + c * e + d * f - b * h,
    a * h + d * e + b * g - c * f,
  ];
}

test.each([
  [3, 10n ** 100n - 797n],
  [13, 2n ** 127n - 1n],
  [1_000_003, 10n ** 59n + 19n],
  [999_999_999_999_989, 2n ** 127n - 1n],
])('with p = %i and a huge q the word multiplies out to the quaternion', async (p, q) => {
  const report = await reportFor({ p, q });
  const named = new Map(report.generators.map(({ name, quaternion }) => [name, quaternion.map(BigInt)]));
  const parts = report.quaternion.map(BigInt);
  const product = report.word.map((name) => named.get(name)).reduce(hamilton);
  expect(product.map((part) => (product[0] < 0n ? -part : part))).toEqual(parts);
  expect(parts.reduce((sum, part) => sum + part * part, 0n)).toBe(BigInt(p) ** BigInt(report.girth));
  expect(parts.slice(1).map((part) => part % q)).toEqual([0n, 0n, 0n]);
  const [[scalar]] = report.wordProducts.at(-1);
  expect(report.wordProducts.at(-1)).toEqual([
    [scalar, 0],
    [0, scalar],
  ]);

  expect(report).toMatchObject({ method: 'arithmetic', levelsComplete: false, probablePrime: true });
  expect(report.warnings.join()).toContain('probabilistic');
  expect(report.levels).toHaveLength(Math.ceil(report.girth / 2));
  expect(report).not.toHaveProperty('diameter');
  expect(JSON.parse(JSON.stringify(report))).toEqual(report);
});

test('p = 2 past the memory that is taken unasked has a girth and the layers that it proves', async () => {
  const report = await reportFor({ p: 2, q: 1811 });
  expect(report).toMatchObject({
    levelsComplete: false,
    warnings: [expect.stringContaining('method search')],
  });
  expect(report.levels.at(-1)).toBe(3 * 2 ** (Math.ceil(report.girth / 2) - 2));
  expect(report).not.toHaveProperty('diameter');
  expectWitness(report);
});

test('a long search hands over each layer, with the girth', async () => {
  const partials = [];
  const { levels, girth } = await reportFor({ p: 2, q: 107 }, { partial: (value) => partials.push(value) });
  expect(partials.map((partial) => partial.levels)).toEqual(
    levels.slice(1).map((_, at) => levels.slice(0, at + 2)),
  );
  expect(partials[0]).toMatchObject({ girth, levelsComplete: false });
});

test('`only` leaves the other figures out', async () => {
  const present = async (only) => {
    const report = await reportFor({ only });
    return ['vertices', 'girth', 'word', 'levels', 'diameter'].filter((key) => key in report).join(' ');
  };
  expect(await present('graph')).toBe('vertices');
  expect(await present('girth')).toBe('vertices girth word');
  expect(await present('distances')).toBe('vertices levels diameter');
});

test('generators keep their names, and a long list is cut to the word’s', async () => {
  const named = async (p) =>
    (await reportFor({ p, q: 13 })).generators.map((g) => `${g.name} = ${formatQuaternion(g.quaternion)}`);
  expect(await named(3)).toEqual(['a = i + j + k', 'b = i + j − k', 'c = i − j + k', 'd = i − j − k']);
  expect((await named(5)).slice(0, 3)).toEqual(['a = 1 + 2i', 'a⁻¹ = 1 − 2i', 'b = 1 + 2j']);
  expect((await named(1009)).length).toBeLessThanOrEqual(4);
});

test('the text form gives the word and the quaternion', async () => {
  const lines = new Map(ramanujanMode.describe(await reportFor({ p: 5, q: 13, method: 'arithmetic' })));
  expect(lines.get('Graph')).toBe('p = 5, q = 13, type 4: PGL(2,13)');
  expect(lines.get('Word').split(' ')).toHaveLength(8);
  expect(lines.get('Quaternion')).toMatch(/^\d+ \+ \d+i/);
});

test('types 3 and 4 are stored for the analyses that need it', async () => {
  const report = await reportFor({ p: 3, q: 5, automorphisms: true, network: true, to: 1 });
  expect(report).toMatchObject({ orbits: 1, pathShortest: true, bisection: { side: expect.any(Array) } });
  // The group itself, and the 24 rotations that permute the generators.
  expect(report.automorphisms % (120 * 24)).toBe(0);
});
