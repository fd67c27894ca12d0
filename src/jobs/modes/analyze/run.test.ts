import { describe, expect, it } from 'vitest';
import { exampleGraph } from '../../../core/examples/build.ts';
import { graph6Of } from '../../../core/formats/write/graph6.ts';
import { writeGraph } from '../../../core/formats/write.ts';
import { encodeGraph } from '../../../core/links/graphLink.ts';
import { bytesOf } from '../../../testing/files.ts';
import { graphOf } from '../../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { readRequest } from '../../request/parameters.ts';
import { PAGE_POLICY } from '../../runtime/context.ts';
import { createContext } from '../../runtime/inline.ts';
import { runMode } from '../runMode.ts';
import { analyzeMode } from './mode.ts';
import { run } from './run.ts';

const file = (text) => ({ kind: 'file', name: 'graph', bytes: bytesOf(text.replaceAll(' / ', '\n')) });
const start = (input, raw = {}, context = {}) =>
  run({ request: readRequest(analyzeMode.parameters, raw), input }, createContext(context));
const analyze = async (text, raw) => (await start(file(text), raw)).report;

describe('inputs that have tripped other tools', () => {
  it('merges edges listed in both directions', async () => {
    const text = '0 1 / 1 0 / 1 2 / 2 1 / 2 3 / 3 2 / 3 0 / 0 3';
    expect(await analyze(text)).toMatchObject({
      edges: 4,
      girth: 4,
      warnings: [expect.stringContaining('4 repeated edges')],
    });
    expect(await analyze(text, { multigraph: true })).toMatchObject({ edges: 8, girth: 2, warnings: [] });
  });

  it.each([0, 1, 2, 3])('drops a loop at vertex %i', async (v) => {
    const text = `0 1 / 1 2 / 2 3 / 3 0 / ${v} ${v}`;
    expect(await analyze(text)).toMatchObject({ girth: 4, warnings: [expect.stringContaining('1 loop')] });
    expect(await analyze(text, { multigraph: true })).toMatchObject({ girth: 1, cycle: [v] });
  });

  it.each([
    ['0 1 / 1 2', { girth: null, cycle: null }],
    ['0 1 / 2 3', { components: 2, aspl: null, diameter: null }],
    ['7 8', { vertices: 2, diameter: 1, aspl: 1 }],
    ['10 20 / 20 30 / 30 10', { vertices: 3, components: 1 }],
    ['a#1 b / b c / c a#1', { vertices: 3, girth: 3 }],
    [':CcJ', { vertices: 4, edges: 3, girth: 3, components: 2 }],
    [':Ea@', { vertices: 6, edges: 3, components: 4 }],
    ['>>graph6<<Dhc\r\n', { vertices: 5, edges: 5, girth: 5 }],
    ['3 2 / 2 2 / 1 2 1 / 2 2 / 1 0 / 1 2 / 2 0 / 1 2 / 2 3', { vertices: 5, edges: 4, diameter: 4 }],
    ['3 2 / 2 2 / 1 2 1 / 2 2 / 1 / 1 2 / 2 / 1 2 / 2 3', { vertices: 5, edges: 4, diameter: 4 }],
  ])('%j', async (text, figures) => {
    expect(await analyze(text)).toMatchObject({ ...figures, warnings: [] });
  });

  it.each([':CcJ', ':Ea@'])('writes %s back as it was', async (text) => {
    const { subject } = await start(file(text), { multigraph: true });
    expect(writeGraph(subject.graph, 'sparse6').text).toBe(`${text}\n`);
  });

  it('refuses graph6 that stops short', async () => {
    await expect(analyze('Dh')).rejects.toThrow(/Line 1: the data stops short/);
  });

  it('sums the distances of a long cycle past 2^31', async () => {
    const text = Array.from({ length: 3000 }, (_, v) => `${v} ${(v + 1) % 3000}`).join('\n');
    expect(await analyze(text)).toMatchObject({ girth: 3000, distanceSum: 3_375_000_000 });
  });
});

describe('a file of many graphs', () => {
  const three = file('Bw / Cl / Dhc');

  it('streams a row for each', async () => {
    const rows = [];
    await start(three, {}, { partial: ({ row }) => rows.push([row.index, row.girth]) });
    expect(rows).toEqual([
      [1, 3],
      [2, 4],
      [3, 5],
    ]);
  });

  it('keeps the rows before a damaged line', async () => {
    const rows = [];
    await expect(
      start(file('Bw / Cl / Dh'), {}, { partial: ({ row }) => rows.push(row.girth) }),
    ).rejects.toThrow(/Line 3/);
    expect(rows).toEqual([3, 4]);
  });

  it('gives one graph to the page, or to an index', async () => {
    const partial = () => expect.unreachable();
    expect((await start(three, {}, { partial, ...PAGE_POLICY })).report).toMatchObject({
      index: 1,
      graphs: 3,
      girth: 3,
      warnings: [],
    });
    expect((await start(three, { index: 3 }, { partial })).report).toMatchObject({ index: 3, girth: 5 });
    await expect(start(three, { index: 4 })).rejects.toMatchObject({
      fixes: [{ parameters: { index: '3' } }],
    });
  });
});

describe('the request', () => {
  it('reaches the girth method and the census', async () => {
    const { report } = await start(undefined, { example: 'petersen', method: 'times2' });
    expect(report).not.toHaveProperty('girth');
    expect(report.cycle.length).toBeGreaterThanOrEqual(5);
    expect((await start(undefined, { example: 'petersen', depth: 6 })).report.cycleCounts).toEqual({
      5: 12,
      6: 10,
    });
  });

  it('overrides detection with format', async () => {
    const text = '0 1 1 / 1 0 1 / 1 1 0';
    expect(await analyze(text)).toMatchObject({ format: 'matrix', vertices: 3 });
    expect(await analyze(text, { format: 'edges', columns: '1,2' })).toMatchObject({ vertices: 2 });
  });

  it('reads a link as it reads a file', async () => {
    const link = {
      kind: 'link',
      text: encodeGraph(
        graphOf(2, [
          [0, 1],
          [0, 1],
        ]),
      ),
    };
    expect((await start(link)).report).toMatchObject({ edges: 1, girth: null });
    expect((await start(link, { multigraph: true })).report.girth).toBe(2);
  });

  it('needs exactly one graph', async () => {
    await expect(start(undefined)).rejects.toThrow(/no graph/);
    await expect(start(file('0 1'), { example: 'torus' })).rejects.toThrow(/Both/);
  });
});

it('a graph in a file of many keeps the fractions of its work', async () => {
  const line = `${graph6Of(exampleGraph('torus:40x40'))}\n`;
  const input = { kind: 'file', name: 'two.g6', bytes: new TextEncoder().encode(line + line) };
  const reports = await reportsOf((heard) => runMode('analyze', {}, input, createContext(heard)));
  expectRising(reports, 'Graph 2: measuring all distances');
});
