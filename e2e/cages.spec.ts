import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { decodeGraph } from '../src/core/links/graphLink.ts';
import { onOneCore } from './support/cores.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const orderOf = async (page: Page) => Number(await fact(page, 'vertices').getAttribute('data-value'));

test('the mode opens on the records, and a cell gives its cage', async ({ page }) => {
  await page.goto('?mode=cage');
  await expect(page.getByText('November 2026')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: /^Degree 3, girth 7: proved minimum 24/ }).click();
  await expect(page.getByText('This is a cage')).toBeVisible();
  await expectFacts(page, { vertices: 24, girth: 7, record: 24, moore: 22 });

  const download = page.waitForEvent('download');
  await press(page, 'graph6');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^W[?-~]{46}\n$/);
  await page.goBack();
  await expect(page.getByRole('heading', { name: 'How few vertices can it have?' })).toBeVisible();
});

test('a graph below the listed record opens at once, to be checked or searched on from', async ({ page }) => {
  await page.goto('?mode=cage');
  await page.getByRole('link', { name: /^Degree 6, girth 10: listed record 6,250; ours .* smaller/ }).click();
  await expect(
    page.getByText('smaller than the House of Graphs listed in November 2026 (6,250)'),
  ).toBeVisible();
  await expect(page).toHaveURL(/girth=10&keep=1#graph=g1\./);
  const stored = await orderOf(page);
  const download = page.waitForEvent('download');
  await press(page, '.lift');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^lift semidirect /m);
  await press(page, 'Search on');
  await press(page, 'Stop');
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  expect(await orderOf(page)).toBeLessThanOrEqual(stored);
});

test('the smallest graph outlives a reload in mid-search, and a stop', async ({ page }) => {
  await page.goto('?mode=cage&d=3&girth=14&seconds=600');
  await press(page, 'Start');
  await expect(page).toHaveURL(/keep=1.*#graph=[gc]1\./, { timeout: 30_000 });
  await expect(page.getByText('Record, 372').first()).toBeAttached();
  await press(page, 'Pause');
  const seen = await orderOf(page);
  await expect.poll(() => decodeGraph(page.url().split('#graph=')[1]).vertices).toBeLessThanOrEqual(seen);
  await page.reload();
  await press(page, 'Search on');
  expect(await orderOf(page)).toBeLessThanOrEqual(seen);
  await press(page, 'Stop');
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  expect(await orderOf(page)).toBeLessThanOrEqual(seen);
});

test('a random graph that is not found is offered here', async ({ page }) => {
  await page.goto('?n=112&d=3&k=10&budget=0.1');
  await press(page, 'Search in Cages');
  await press(page, 'Start');
  await expectFacts(page, { vertices: 112, girth: 11 });
});

test('the smallest graph outlasts a longer search, and a reload during it, but not another girth', async ({
  page,
}) => {
  await onOneCore(page);
  await page.goto('?mode=cage&d=3&girth=15&seconds=0.3');
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  // The address trails a search under way, but never its result.
  const hash = await page.evaluate(() => location.hash);
  const found = await orderOf(page);
  expect(decodeGraph(hash.replace('#graph=', '')).vertices).toBe(found);
  await page.getByLabel('Seconds', { exact: true }).fill('600');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL((url) => url.search.includes('seconds=600') && url.hash === hash);
  await press(page, 'Start');
  await press(page, 'Stop');
  await press(page, 'Search on');
  await expect(page.getByRole('button', { name: 'Stop', exact: true })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  expect(await orderOf(page)).toBeLessThanOrEqual(found);
  await press(page, 'Smaller Girth');
  await expect(page).toHaveURL(/girth=14&seconds=600$/);
});
