import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';

const { analyze, edgePairs, exampleGraph, GirthError, graphFromEdges, isCycle, ldpc, optimize } = library;
const { ramanujan, random, readGraph, run, sweep, writeGraph } = library;

// Programs depend on each name: one that goes needs an upgrade step in the changelog.
const VALUES = `GirthError analyze edgePairs exampleGraph graphFromEdges isCycle ldpc neighbours optimize
  ramanujan random readGraph run sweep writeGraph cage clopperPearson simulate compare`.split(/\s+/);
const TYPES = `AnalyzeParameters AnalyzeReport Bounds Count ErrorCode Fix Format Graph GraphReport
  LdpcParameters LdpcReport OptimizeParameters OptimizeReport Options Progress RamanujanParameters
  RamanujanReport RandomParameters RandomReport Result Source SweepParameters SweepReport SweepRow
  WritableFormat CageParameters CageReport SimulateParameters SimulateReport SimulateRow
  CompareParameters CompareReport FigureOptions FloorRow`.split(/\s+/);

test('the exports are the chosen ones, and each is documented', () => {
  const source = readFileSync('src/index.ts', 'utf8');
  const names = [...source.matchAll(/\{(.*?)\}/gs)].flatMap(([, list]) => list.match(/\b(?!type\b)\w+/g));
  expect(Object.keys(library).sort()).toEqual(VALUES.toSorted());
  expect(names.sort()).toEqual([...VALUES, ...TYPES].sort());
  const manual = readFileSync('docs/library.md', 'utf8');
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(manual))).toEqual([]);
});

test('a witness checks out against the graph, and a false one does not', async () => {
  const { report, graph } = await ramanujan({ p: 2, q: 17n });
  expect(report).toMatchObject({ vertices: 2448, girth: 9, diameter: 15 });
  expect(isCycle(graph(), report.cycle)).toBe(true);
  expect(isCycle(graph(), report.cycle.slice(1))).toBe(false);
  expect(isCycle(graph(), null)).toBe(false);
  expect(isCycle(graph(), [-1, 2448, 0.5])).toBe(false);
  expect((await run('?p=2&q=17')).report).toEqual(report);
});

test('the parameters may be left out, and a link may be a URL', async () => {
  expect((await run(new URL('https://example.org/?p=2'))).report).toEqual((await ramanujan()).report);
});

test('a link survives HTML escaping, and a name that means nothing gets a warning', async () => {
  expect((await run('?p=5&amp;q=13&amp;layer=2')).report).toMatchObject({ q: 13, warnings: [] });
  expect((await run('?p=5&qq=13')).report.warnings).toEqual([expect.stringContaining('“qq”')]);
});

test('what a format cannot hold comes as a second text, and is announced', () => {
  expect(writeGraph(readGraph('a b\n').graph, 'graph6')).toEqual({
    text: 'A_\n',
    verticesCsv: 'vertex,label\n0,a\n1,b\n',
    warnings: [expect.stringMatching(/the labels.*verticesCsv/)],
  });
});

test('a graph passes from one mode to another, and through a file', async () => {
  const code = await ldpc({ n: 96, dv: 3, dc: 6, k: 4 });
  const { text } = writeGraph(code.graph(), 'alist');
  expect(edgePairs(readGraph(text).graph)).toEqual(edgePairs(code.graph()));
  expect((await analyze(text)).report.distanceSum).toBe(code.report.distanceSum);
  const { report } = await optimize({ from: exampleGraph('petersen'), seconds: 0 });
  expect(report).toMatchObject({ vertices: 10, diameter: 2 });
});

test('rows arrive one by one until the caller stops them', async () => {
  const controller = new AbortController();
  const sizes = [];
  const onRow = ({ graph }) => sizes.push(graph().edges) === 3 && controller.abort();
  await random({ n: 12, m: 13, k: 3, count: 1000 }, { onRow, stop: controller.signal });
  expect(sizes).toEqual([13, 13, 13]);

  const rows = [];
  const report = await sweep({ p: 5, q: '3..13' }, { onRow: (row) => rows.push(row) });
  expect(rows.map(({ q }) => q)).toEqual([3, 7, 11, 13]);
  expect(report.rows).toEqual(rows);
});

test.each([
  ['a misspelt name', () => random({ vertices: 10 }), /no parameter/],
  ['a number that is not exact', () => ramanujan({ p: 5, q: 2 ** 61 - 1 }), /exact as a number/],
  ['a list in place of a graph', () => analyze([[0, 1]]), /neither a graph/],
  ['a negative vertex', () => graphFromEdges([[0, -1]]), /Edge 0/],
  ['a vertex that is not there', () => library.neighbours(exampleGraph('petersen'), 10), /no vertex 10/],
  ['too few vertices', () => graphFromEdges([[0, 5]], 5), /5 vertices/],
  ['a huge vertex', () => graphFromEdges([[0, 2 ** 40]]), /too large/],
  ['an unknown format', () => writeGraph(exampleGraph('petersen'), 'png'), /png/],
])('%s is refused', async (_what, attempt, message) => {
  const error = await Promise.resolve()
    .then(attempt)
    .catch((caught) => caught);
  expect(error).toBeInstanceOf(GirthError);
  expect(error.message).toMatch(message);
});
