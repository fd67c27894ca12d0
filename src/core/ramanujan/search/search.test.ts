import { expect, test, vi } from 'vitest';
import { ENGINES, onEngine } from '../../../testing/engines.ts';
import { specOf } from '../../../testing/ramanujan.ts';
import { referenceRows } from '../../../testing/referenceData.ts';
import { smallField } from '../../arithmetic/field.ts';
import { shortestCycle } from '../../cycles/exact.ts';
import { degree } from '../../graph/graph.ts';
import { breadthFirst } from '../../graph/search.ts';
import { listGenerators } from '../generators.ts';
import { smallMatrix } from '../matrix.ts';
import { ramanujanGraph } from '../stored.ts';
import { checkedWalk } from '../witness.ts';
import { closedWord } from './closedWord.ts';
import { reducedDegree, searchShortestWord } from './girth.ts';
import { symmetryOrder } from './layout.ts';
import { lettersOf } from './letters.ts';
import { searchLevels } from './levels.ts';
import { wordOfLength } from './meetInTheMiddle.ts';
import { movesOf } from './moves.ts';
import { scheduleBlocks } from './schedule.ts';
import { orbitsOf } from './symmetry.ts';
import { WordTable } from './words.ts';

const SMALL = [3, 5, 7, 11, 13, 19, 23, 47, 101]
  .flatMap((p) => [3, 5, 7, 11, 13].map((q) => [p, q]))
  .filter(([p, q]) => p !== q)
  .concat([
    [2, 3],
    [2, 17],
    [3, 23],
    [5, 29],
  ]);

test.each(SMALL)('(%i, %i) agrees with plain searches of the stored graph', async (p, q) => {
  for (const reduce of [false, true]) {
    const spec = specOf({ p, q, reduce });
    const graph = ramanujanGraph(spec);
    const generators = listGenerators(spec);
    const { levels } = breadthFirst(graph, 0);
    for (const engine of ENGINES)
      expect(onEngine(engine, () => searchLevels(spec, generators))).toEqual(levels);
    const word = await searchShortestWord(spec, generators);
    vi.stubGlobal('WebAssembly', undefined);
    const twin = await searchShortestWord(spec, generators).finally(vi.unstubAllGlobals);
    expect(twin).toEqual(word);
    expect(checkedWalk(spec, { generators, word }, 0n)).toHaveLength(shortestCycle(graph).cycle.length);
    if (reduce) expect(reducedDegree(spec.q, generators)).toBe(degree(graph, 0));
  }
});

// Rows of 33, 63, 65, 128, 131 and 260 bits: at and around the ends of words and vectors.
test.each([
  [3, 67],
  [5, 127],
  [3, 131],
  [5, 257],
  [19, 263],
  [7, 521],
])('the SIMD kernel and its twin agree on (%i, %i)', async (p, q) => {
  const spec = specOf({ p, q });
  const generators = listGenerators(spec);
  const [levels, twin] = ENGINES.map((engine) => onEngine(engine, () => searchLevels(spec, generators)));
  expect(twin).toEqual(levels);
  // Counted apart from the bitsets: the layers are a tree's up to half the girth, and no further.
  const girth = (await searchShortestWord(spec, generators)).length;
  const treeDepth = levels.findIndex((size, depth) => depth > 0 && size !== (p + 1) * p ** (depth - 1));
  expect(treeDepth).toBe(Math.ceil(girth / 2));
});

test.each([43, 107, 113, 131, 139, 179, 211, 233, 251, 257])(
  'with p = 2 and q = %i, no cycle is shorter than the bound, and the kernel and its twin find the same',
  async (q) => {
    const spec = specOf({ p: 2, q });
    const generators = listGenerators(spec);
    const field = smallField(q);
    const table = new WordTable(lettersOf(generators, field, false), field);
    let word: number[] | undefined;
    for (let length = 1; !word; length++) word = wordOfLength(length, table, table, field, () => true);
    expect(closedWord(word.length, table.letters, field, () => true)).toEqual(word);
    expect(await searchShortestWord(spec, generators)).toEqual(word);
  },
);

test('a word that is no cycle is refused as a witness', async () => {
  const spec = specOf({ p: 5, q: 13 });
  const generators = listGenerators(spec);
  const word = await searchShortestWord(spec, generators);
  for (const wrong of [[], word.slice(1), [...word, ...word], [0, generators[0].inverse]]) {
    expect(() => checkedWalk(spec, { generators, word: wrong }, 0n)).toThrow('not a cycle');
  }
});

test('with degree 3 the old and new sets fit in little more than one', () => {
  const field = smallField(1283);
  const generators = listGenerators(specOf({ p: 2, q: 1283 }));
  const { steps, slots } = scheduleBlocks(
    movesOf(generators, smallMatrix, field, orbitsOf(field, 1)).pulls,
    1284,
  );
  expect(new Set(steps.map(({ block }) => block)).size).toBe(1284);
  expect(new Set(steps.flatMap(({ releases }) => releases)).size).toBe(1284);
  expect(slots).toBeLessThan(1.13 * 1284);
});

test.each([
  [3, 101, 4],
  [13, 101, 4],
  [5, 103, 3],
  [7, 103, 3],
  [3, 107, 2],
  [5, 107, 2],
  [2, 113, 2],
  [1009, 61, 4],
])('one block of each orbit gives the layers of (%i, %i), whose symmetry has order %i', (p, q, order) => {
  const spec = specOf({ p, q });
  const generators = listGenerators(spec);
  expect(symmetryOrder(p, q)).toBe(order);
  expect(searchLevels(spec, generators)).toEqual(searchLevels(spec, generators, { symmetric: false }));
});

test('with and without the symmetry, every reference row has its layers', () => {
  for (const row of referenceRows('ramanujan-cayley.json')) {
    const spec = specOf(row);
    for (const symmetric of [true, false])
      expect(searchLevels(spec, listGenerators(spec), { symmetric })).toEqual(row.levels);
  }
});
