import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isCodeword } from '../../../core/codes/finds.ts';
import { lightestWords } from '../../../core/codes/lightest.ts';
import { exampleGraph } from '../../../core/examples/build.ts';
import { type Graph, graphFromEnds } from '../../../core/graph/graph.ts';
import { createRng } from '../../../core/rng.ts';
import { readOne } from '../../../testing/files.ts';
import { hasOutsideFiles, referencePath } from '../../../testing/referenceData.ts';
import { buildCode } from '../../../testing/tanner.ts';
import { createContext } from '../../runtime/inline.ts';
import { describeAnalyses } from '../analyse.ts';
import { measure } from '../measure/measure.ts';
import type { AnalysisOptions } from '../table.ts';
import { rival } from './tasks.ts';
import { lightWarning } from './wording.ts';

const measured = (graph: Graph, request: AnalysisOptions = {}) => measure(graph, request, createContext({}));

/** Column j of the Hamming code's matrix is j + 1 in binary. */
const hamming = graphFromEnds(
  10,
  [0, 1, 2, 3, 4, 5, 6].flatMap((v) =>
    [0, 1, 2].flatMap((row) => (((v + 1) >> row) & 1 ? [v, 7 + row] : [])),
  ),
  { variables: 7 },
);

test('a code that was not built here gets every figure', async () => {
  const report = await measured(hamming, { codewords: true, trapping: '3,1' });
  expect(report).toMatchObject({
    rank: 3,
    rate: 4 / 7,
    variableDegrees: { 1: 3, 2: 3, 3: 1 },
    cycleCounts: { 4: 3, 6: 4 },
    minWeight: 3,
    minWeightProved: true,
    minWeightCount: 7,
    trappingSets: { '2,1': 3, '3,0': 1 },
  });
  expect(Object.fromEntries(await describeAnalyses(report, ['code', 'codewords', 'trapping']))).toMatchObject(
    {
      'Minimum distance': '3, proved',
      'Trapping sets': '(2,1) 3; (3,0) 1 (up to 3 bits and 1 odd check)',
    },
  );
});

test('the lift of girth 12 has a word of weight 24, which is called a bound and warned of', async () => {
  const { report, graph } = await buildCode('n=1482&girth=12&method=lift&only=graph');
  const {
    codeword = [],
    warnings,
    ...keys
  } = await measured(graph, { only: 'graph', codewords: true, budget: 0.01 });
  expect(keys).toMatchObject({ minWeight: 24, minWeightProved: false });
  expect([codeword.length, isCodeword(graph, codeword)]).toEqual([24, true]);
  expect(warnings).toEqual([expect.stringMatching(/^A codeword has only 24 ones/)]);
  expect(lightWarning(report, 100)).toBeUndefined();
});

test('a count that runs out of time says how far it is complete', async () => {
  const { graph } = await buildCode('n=1008&only=graph');
  const { trappingSetsUpTo: [a] = [], warnings } = await measured(graph, {
    only: 'graph',
    trapping: '20,8',
    budget: 0.01,
  });
  expect(a).toBeLessThan(20);
  expect(warnings).toEqual([expect.stringContaining(`more than ${a} bits were not counted`)]);
});

test.each([
  [exampleGraph('petersen'), /This graph is no code/],
  [graphFromEnds(4, [0, 2, 1, 2, 1, 3], { variables: 2 }), /rate 0/],
  [graphFromEnds(3, [0, 2, 0, 2, 1, 2], { variables: 2 }), /repeats an edge/],
])('graph %# has no lightest word, and the refusal says why', (graph, message) =>
  expect(measured(graph, { codewords: true })).rejects.toThrow(message),
);

test('the rival is the code that method=lookahead gives', async () => {
  const { graph } = await buildCode('n=120&girth=6&seed=5');
  const own = await buildCode('n=120&method=lookahead&seed=5');
  const { cycleCounts } = await rival({ graph, girth: 6, seed: 5 }, createContext({}));
  expect(cycleCounts).toEqual(own.report.cycleCounts);
});

test('the rival of a punctured code sends as few bits', async () => {
  const { graph } = readOne(readFileSync(referencePath('codes/punctured.qc')), {});
  const report = await rival({ graph, girth: 6, seed: 1, depth: 6 }, createContext({}));
  expect(report).toMatchObject({ puncturedBits: 256, rate: 0.5 });
});

test('a rate above 1 is refused, even where only the rank shows it', async () => {
  await expect(buildCode('base=1,1,1,1,1,1;1,1,1,1,1,1&z=20&puncture=1,2,3')).rejects.toThrow('rate above 1');
  await expect(measured({ ...hamming, punctured: [0, 1, 2, 3] })).rejects.toThrow('rate above 1');
  const twice = graphFromEnds(5, [0, 3, 1, 3, 2, 3, 0, 4, 1, 4, 2, 4], { variables: 3, punctured: [0, 1] });
  await expect(measured(twice)).rejects.toThrow('rate above 1');
  expect((await measured({ ...hamming, punctured: [0, 1, 2] })).rate).toBe(1);
});

describe.skipIf(!hasOutsideFiles)('published codes', () => {
  const open = (name: string): Graph => readOne(readFileSync(referencePath(`files/alist/${name}`)), {}).graph;

  test.each([
    ['Alist_N155_M93.txt', 20, 1023],
    ['PEGReg252x504', 20, 1],
    ['CCSDS_64_128.alist', 14, 16],
    ['WIMAX_288_576.alist', 13, 24],
  ])('%s has words of weight %i', (name, weight, count) => {
    let slices = 0;
    const goOn = (finds) => (finds.weight > weight || finds.count < count) && slices++ < 10_000;
    expect(lightestWords(open(name), createRng(1, 1), goOn)).toMatchObject({ weight, count });
  });

  test('PEGReg252x504 has its trapping sets', async () => {
    const { trappingSets } = await measured(open('PEGReg252x504'), {
      only: 'graph',
      trapping: '8,4',
      budget: 600,
    });
    expect(trappingSets).toEqual({ '4,4': 802, '5,3': 14, '6,4': 985, '7,3': 57, '8,2': 5, '8,4': 2629 });
  });
});
