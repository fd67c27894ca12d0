import { readFile } from 'node:fs/promises';
import { exampleGraph } from 'girth-explorer';
import { decodeGraph, encodeGraph } from '../src/core/links/graphLink.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const rivalRow = (page, name) =>
  page.getByRole('table', { name: 'Rivals' }).getByRole('row').filter({ hasText: name });

test('a family opens at any size', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen');
  await page.getByRole('link', { name: 'Torus' }).click();
  await expectFacts(page, { vertices: 256, bisection: 32, loadRatio: 1 });
  await page.getByLabel('Size').fill('slimfly:6');
  await page.getByRole('button', { name: 'example = slimfly:5' }).click();
  await expectFacts(page, { vertices: 50, diameter: 2 });
  await expect(fact(page, 'bisection')).toHaveText('63–65');
});

test('hosts that fit the switch go to the rivals and to BookSim', async ({ page }) => {
  await page.goto('?mode=analyze&example=torus:6x6&network=1&view=rivals');
  await page.getByLabel('Hosts per switch').fill('2');
  await expectFacts(page, { hosts: 72 });
  await page.getByLabel('Radix').fill('5');
  await page.getByRole('button', { name: 'radix = 6' }).click();
  await expect(page.getByText('Each carries 72 hosts on switches of 6 ports')).toBeVisible();
  await page.locator('.rivals').getByRole('button', { name: 'Table' }).click();
  await expect(rivalRow(page, 'Fat tree')).toContainText('None carries over 54 hosts on 6 ports');
  await expect(rivalRow(page, 'This network')).toContainText('torus:6x6');
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save for BookSim' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(
    /^(router \d+( node \d+){2}( router \d+)*\n){36}$/,
  );
});

test('a cut network is exported and analysed as it was cut', async ({ page }) => {
  const saved = async (name) => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name, exact: true }).click();
    return readFile(await (await download).path(), 'utf8');
  };
  const labelled = encodeGraph({ ...exampleGraph('torus:4'), labels: ['a', 'b', 'c', 'd'] });
  await page.goto(`?mode=analyze&network=1&view=network&broken=0-1#graph=${labelled}`);
  expect(await saved('Save for BookSim')).toMatch(/^router 0 node 0 router 3\n/);
  await expect(page.getByText(/Left out 1 link cut by hand.*cannot hold the labels/)).toBeVisible();
  expect(await saved('Download vertices.csv')).toBe('vertex,label\n0,a\n1,b\n2,c\n3,d\n');
  const sst = await saved('Save for SST');
  expect([/<edge /g, /"endpoints">1</g].map((tag) => sst.match(tag).length)).toEqual([3, 4]);

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  expect(await saved('Graph as CSV')).toBe('source,target\na,d\nb,c\nc,d\n');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Analyse this graph' }).click();
  await expectFacts(page, { edges: 3, diameter: 3 });
});

test('links are cut by hand, and the address keeps them', async ({ page }) => {
  await page.goto('?mode=analyze&example=torus:6&view=network');
  const drawing = page.getByRole('img', { name: /^Bisection/ });
  await expect(page.getByText('2 links between the halves')).toBeVisible();
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'Enter']) await drawing.press(key);
  const onePath = 'the diameter goes from 3 to 5, the mean distance goes from 1.8000 to 2.3333';
  await expect(page.getByText(onePath)).toBeVisible();
  await expect(page).toHaveURL(/broken=0-1/);

  await page.reload();
  await page.getByRole('button', { name: 'Cut a busiest link' }).click();
  await expect(page.getByText('the graph is in 2 pieces. The largest has 3 vertices.')).toBeVisible();
  await page.getByRole('button', { name: 'Mend all' }).click();
  await expect(page).not.toHaveURL(/broken/);

  await page.goto('?mode=analyze&example=torus:6&view=network&broken=0-3');
  await expect(page.getByText('lists “0-3” as cut, but this graph has no such link')).toBeVisible();
});

test('an optimized graph stands beside its start', async ({ page }) => {
  await page.goto(`?mode=optimize&seconds=0.3&view=rivals#graph=${encodeGraph(exampleGraph('torus:6x6'))}`);
  await page.locator('.rivals').getByRole('button', { name: 'Table' }).click();
  await expect(rivalRow(page, 'Your start').locator('td')).toContainText(['36', '2', '3.0857']);
});

test('Optimize sizes a network for its hosts, and opens it beside its rivals', async ({ page }) => {
  await page.goto('?mode=optimize&n=16&d=3&seconds=0.2&radix=8');
  await page.getByLabel('Hosts in all').fill('100');
  await expect(page.getByText('Each carries 100 hosts on switches of 8 ports')).toBeVisible();
  await expectFacts(page, { vertices: 50 });
  await page.getByLabel('Hosts each').fill('4');
  await expectFacts(page, { vertices: 25 });
  await page.reload();
  await expect(page.locator('.verdict')).toContainText('the highest throughput');
  await expectFacts(page, { vertices: 25 });
});

test('the hosts go along to another mode, and into an edit', async ({ page }) => {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await page.goto('?mode=analyze&example=fattree:4&hosts=3&radix=6&view=rings');
  await press('Optimize this graph');
  await expect(page).toHaveURL(/mode=optimize&radix=6&total=24#/);

  await page.goto('?mode=analyze&example=torus:6&hosts=3&view=rings');
  await press('Edit');
  await press('Add vertex');
  await expect(page).toHaveURL(/#graph=h1\./);
  const hostsInLink = () => [...(decodeGraph(page.url().split('#graph=')[1]).hosts ?? [])];
  await expect.poll(hostsInLink).toEqual(Array(7).fill(3));
});
