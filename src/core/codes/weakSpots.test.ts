import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteGirth } from '../../testing/oracles.ts';
import { countCycles } from '../cycles/count.ts';
import { type Circulant, circulantEnds, findCirculants } from '../graph/circulants.ts';
import { type Graph, graphFromEnds, neighbours } from '../graph/graph.ts';
import { Peg } from '../ldpc/peg.ts';
import { createRng } from '../rng.ts';
import { brouwerZimmermann, informationSets } from './brouwerZimmermann.ts';
import { offerCramerWords } from './cramerWords.ts';
import { Finds } from './finds.ts';
import { growWords } from './growWords.ts';
import { lightestWords } from './lightest.ts';
import { shortestCycles } from './shortestCycles.ts';
import { sternSearch } from './stern.ts';
import { type Systematic, systematicForm } from './systematic.ts';
import { trappingSets } from './trapping.ts';
import { typicalWeight } from './typicalWeight.ts';

const codeOf = (blocks: Circulant[], rows: number, columns: number, z: number): Graph =>
  graphFromEnds((rows + columns) * z, circulantEnds(blocks, z, columns * z), { variables: columns * z });

/** Up to 13 bits and fewer checks, sparse or dense, with circulants of size 1 to 4. */
const tinyCodes = fc.nat().map((seed) => {
  const rng = createRng(seed);
  const z = [1, 1, 2, 3, 4][rng.below(5)];
  const columns = Math.floor(13 / z);
  const rows = Math.max(1, columns - 1 - rng.below(columns >> 1));
  const density = (2 + 3 * rng.fraction()) / (rows * z);
  const blocks: Circulant[] = [];
  for (let i = 0; i < rows * columns * z; i++)
    if (rng.fraction() < Math.min(density, 0.6))
      blocks.push([i % rows, Math.floor(i / rows) % columns, Math.floor(i / rows / columns)]);
  return codeOf(blocks, rows, columns, z);
});

/** 13 bits of degree 2 to 4 with few short cycles, where the search may rely on the girth. */
const spacedCodes = fc.nat().map((seed) => {
  const rng = createRng(seed);
  const checks = 12 + rng.below(12);
  const degrees = Int32Array.from({ length: 13 + checks }, (_, v) => (v < 13 ? 2 + rng.below(3) : 3));
  const peg = new Peg({ degrees, variables: 13, k: 4 }, rng);
  peg.advance(Infinity);
  return graphFromEnds(degrees.length, peg.graph.ends(), { variables: 13 });
});

/** Every set of variables, with how often each check meets it. */
function* subsets(graph: Graph): Generator<{ members: number[]; met: number[] }> {
  const variables = Array.from({ length: graph.variables ?? 0 }, (_, v) => v);
  for (let mask = 1; mask < 2 ** variables.length; mask++) {
    const members = variables.filter((v) => (mask >> v) & 1);
    const met = new Array<number>(graph.vertices).fill(0);
    for (const v of members) for (const check of neighbours(graph, v)) met[check]++;
    yield { members, met };
  }
}

function formOf(graph: Graph): Systematic {
  for (const slices = systematicForm(graph, createRng(1)); ; ) {
    const slice = slices.next();
    if (slice.done) return slice.value;
  }
}

const sizeOf = (graph: Graph): number => findCirculants(graph)?.z ?? 1;

test('each search gives the weight and the number of the lightest words that brute force does', () => {
  const searches = [
    (graph: Graph, finds: Finds) => growWords(graph, finds, () => {}),
    (graph: Graph, finds: Finds) => brouwerZimmermann(informationSets(formOf(graph)), finds, () => {}),
    (graph: Graph, finds: Finds) => {
      const slices = sternSearch(formOf(graph), finds, createRng(1), Infinity);
      for (let slice = 0; slice < 100; slice++) slices.next();
    },
  ];
  fc.assert(
    fc.property(tinyCodes, (graph) => {
      const words = [...subsets(graph)].filter(({ met }) => met.every((times) => times % 2 === 0));
      const weight = Math.min(...words.map(({ members }) => members.length));
      const lightest = words.map(({ members }) => members).filter((word) => word.length === weight);
      for (const search of searches) {
        const finds = new Finds(graph, sizeOf(graph));
        search(graph, finds);
        expect([finds.weight, finds.count]).toEqual([weight, lightest.length]);
        expect(lightest).toContainEqual(finds.word);
      }
    }),
    { numRuns: 30 },
  );
});

test('trapping sets are those of the definition', () => {
  const sizes = fc.record({ a: fc.integer({ min: 4, max: 9 }), b: fc.integer({ min: 0, max: 8 }) });
  let seen = 0;
  fc.assert(
    fc.property(fc.oneof(tinyCodes, spacedCodes), sizes, (graph, most) => {
      const expected: Record<string, string[]> = {};
      for (const { members, met } of subsets(graph)) {
        const b = met.filter((times) => times === 1).length;
        if (members.length > most.a || b > most.b || met.some((times) => times > 2)) continue;
        if (members.some((v) => neighbours(graph, v).filter((check) => met[check] === 2).length < 2))
          continue;
        const reached = new Set([members[0]]);
        for (const v of reached)
          for (const check of neighbours(graph, v))
            for (const w of neighbours(graph, check)) if (members.includes(w)) reached.add(w);
        const name = `${members.length},${b}`;
        if (reached.size === members.length) expected[name] = [...(expected[name] ?? []), members.join()];
      }
      const classes = trappingSets(
        { graph, girth: bruteGirth(graph) ?? Infinity, z: sizeOf(graph) },
        most,
        () => {},
      );
      expect(classes.map(({ a, b }) => `${a},${b}`).sort()).toEqual(Object.keys(expected).sort());
      for (const { a, b, count, examples } of classes) {
        expect(count).toBe(expected[`${a},${b}`].length);
        expect(expected[`${a},${b}`]).toEqual(expect.arrayContaining(examples.map(String)));
        seen += count;
      }
    }),
    { numRuns: 40 },
  );
  expect(seen).toBeGreaterThan(200);
});

/** Tanner's (155, 64) code has the shifts 5ⁱ·2ʲ mod 31. */
const tanner = codeOf(
  Array.from({ length: 15 }, (_, i): Circulant => [i % 3, i % 5, (5 ** (i % 3) * 2 ** (i % 5)) % 31]),
  3,
  5,
  31,
);

test('Tanner’s code has its published trapping sets', () => {
  const classes = trappingSets({ graph: tanner, girth: 8, z: 31 }, { a: 8, b: 4 }, () => {});
  expect(classes.map(({ a, b, count }) => `(${a},${b}) ${count}`).join('; ')).toBe(
    '(4,4) 465; (5,3) 155; (6,4) 930; (7,3) 930; (8,2) 465; (8,4) 5115',
  );
});

test('Tanner’s code has 1,023 words of weight 20, and Cramer’s rule gives one of 24 or less', () => {
  expect(lightestWords(tanner, createRng(1), ({ count }) => count < 1023)).toMatchObject({
    weight: 20,
    count: 1023,
  });
  const finds = new Finds(tanner, 31);
  offerCramerWords(findCirculants(tanner) ?? expect.fail(), finds, createRng(1));
  expect(finds.weight).toBeLessThanOrEqual(24);
  expect(() => finds.offer([0, 1])).toThrow(/not a codeword/);
});

test('the Golay code, whose matrix is dense, has 253 words of weight 7', () => {
  const golay = codeOf(
    [0, 2, 5, 8, 9, 10, 11, 12].map((shift) => [0, 0, shift]),
    1,
    1,
    23,
  );
  expect(lightestWords(golay, createRng(1), () => true)).toMatchObject({
    weight: 7,
    count: 253,
    isCounted: true,
  });
  expect(typicalWeight(23, 12)).toBe(4);
});

test('every shortest cycle is listed once', () => {
  const cycles = shortestCycles(tanner, 8, 1000);
  expect(new Set(cycles.map((cycle) => cycle.toSorted().join())).size).toBe(cycles.length);
  expect(cycles.length).toBe(countCycles(tanner, { depth: 8 }).counts[8]);
  expect(shortestCycles(tanner, 8, 10)).toEqual(cycles.slice(0, 10));
});
