import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { analyze, ldpc, ramanujan, run } from '../index.ts';

const addressIn = (svg) => /<desc>(.*)<\/desc>/.exec(svg)[1].replaceAll('&#38;', '&');
const titleOf = (svg) => /<title>(.*)<\/title>/.exec(svg)[1];

test('a graph opens on the view that suits it, and an option overrides its link', async () => {
  expect(titleOf(await (await run('?mode=analyze&example=petersen')).figure())).toBe('Symmetry');
  expect(titleOf(await (await ldpc({ n: 24, dv: 2, dc: 4, girth: 6 })).figure())).toBe('Tanner graph');
  const { figure } = await run('?p=2&q=17&view=rings&layer=2');
  expect(await figure()).toContain('Layer 2: 6 new vertices');
  expect(await figure({ layer: 3 })).toContain('Layer 3: 12 new vertices');
  expect(await figure({ view: 'cycle', format: 'tikz' })).toMatch(/^% \?p=2&q=17&view=cycle&layer=2\n/);
});

test('the link under the figure of a file brings its graph back', async () => {
  const svg = await (await analyze('a b\nb c\nc d\nd a\nd e\n')).figure({ view: 'cycle' });
  expect((await run(addressIn(svg))).report).toMatchObject({ vertices: 5, edges: 5, girth: 4 });
});

test('a crowd of dots is an image, and too much for TikZ', async () => {
  const { figure } = await ramanujan({ p: 5, q: 37, only: 'girth' });
  const { data } = decode(Buffer.from(/base64,([^"]+)/.exec(await figure())[1], 'base64'));
  let covered = 0;
  for (let i = 3; i < data.length; i += 4) covered += Number(data[i] > 0);
  expect(covered).toBeGreaterThan(20_000);
  expect(covered).toBeLessThan(data.length / 8);
  await expect(figure({ format: 'tikz' })).rejects.toThrow("TeX's memory");
});

test.each([
  ['?p=5&q=13', 6, 'Modulo 13, each quaternion'],
  ['?p=2&q=3', 5, 'A vertex is a matrix'],
  ['?mode=cage&d=3&girth=8&seconds=0', 2, 'Points and lines alike'],
  ['?mode=ldpc&n=200&dv=2&dc=4&girth=6&method=lift', 3, 'In the matrix'],
])('%s is made in %i steps', async (link, count, third) => {
  const { figure } = await run(link);
  const titles = [];
  for (let step = 0; step <= count; step++) titles.push(titleOf(await figure({ view: 'made', step })));
  expect(new Set(titles).size).toBe(count);
  expect(titles[2]).toContain(third);
});

test('a refusal lists the views that can be drawn', async () => {
  const { figure } = await analyze('0 1\n1 2\n');
  await expect(figure({ view: 'matrix' })).rejects.toMatchObject({
    suggestion: 'Choose one of rings, symmetry, cycle, force, walk, cut, rivals.',
  });
  await expect(figure({ view: 'errors' })).rejects.toThrow('cannot be written');
  await expect(figure({ view: 'cycle' })).rejects.toThrow('no cycle');
  await expect(figure({ layer: -1 })).rejects.toThrow('layer');
});
