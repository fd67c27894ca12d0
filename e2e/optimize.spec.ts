import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { graphFromEnds } from '../src/core/graph/graph.ts';
import { encodeGraph } from '../src/core/links/graphLink.ts';
import { onOneCore } from './support/cores.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const asplOf = async (page: Page) => Number(await fact(page, 'aspl').getAttribute('data-value'));

/** Starts a long search, and pauses it once it has improved on its start. */
async function startAndPause(page: Page, query: string) {
  await page.goto(`?mode=optimize&${query}&seconds=600`);
  await press(page, 'Start');
  await expect(page).toHaveURL(/keep=1/, { timeout: 30_000 });
  await press(page, 'Pause');
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
}

test('pause, resume and stop keep the best graph, whose link and file carry it', async ({ page }) => {
  await startAndPause(page, 'n=256&d=8');
  await expect(page.getByText('Published, 2.736 (Graph Golf 2016)')).toBeVisible();
  const paused = await asplOf(page);
  await press(page, 'Resume');
  await press(page, 'Stop');
  await expect(page.getByText('It was stopped.')).toBeVisible();
  const aspl = await asplOf(page);
  expect(aspl).toBeLessThan(2.88);
  expect(paused).toBeLessThan(2.95);
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await press(page, 'Download edge list');
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(/^(\d+ \d+\n){1024}$/);

  await page.reload();
  await expectFacts(page, { aspl, edges: 1024 });
  await page.getByRole('textbox', { name: 'Vertices' }).fill('100');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/n=100&d=8&seconds=600$/);
});

test('a reload in mid-search shows the best graph so far, even one too large for a link', async ({
  page,
}) => {
  await onOneCore(page);
  await startAndPause(page, 'n=1500&d=30&method=ifi');
  await expect(page.getByRole('region', { name: 'Opened graph' })).toHaveAttribute('data-saving', 'done');
  const aspl = await asplOf(page);
  await page.reload();
  await expectFacts(page, { edges: 22_500 });
  expect(await asplOf(page)).toBeLessThanOrEqual(aspl);
  await press(page, 'Search on');
  await expect(page.getByText('goes on from the best graph')).toBeVisible();
  await press(page, 'Stop');
  await expect(page.getByText('It was stopped.')).toBeVisible();
  expect(await asplOf(page)).toBeLessThanOrEqual(aspl);
});

test('the best graph outlasts changes that leave the problem the same, and a reload during Search on', async ({
  page,
}) => {
  await onOneCore(page);
  await page.goto('?mode=optimize&n=256&d=16&method=construct&seconds=0.2');
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  const aspl = await asplOf(page);
  // Annealing gets nowhere near this from a random graph, and does not improve on it.
  expect(aspl).toBeLessThan(2.01);
  await page.getByLabel('Seconds', { exact: true }).fill('600');
  await page.keyboard.press('Enter');
  await page.getByLabel('Method').selectOption('anneal');
  await press(page, 'New seed');
  await press(page, 'Start');
  await press(page, 'Stop');
  await expect(page.getByText('It was stopped.')).toBeVisible();
  expect(await asplOf(page)).toBeLessThanOrEqual(aspl);

  await press(page, 'Search on');
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Search on' })).toBeVisible();
  expect(await asplOf(page)).toBeLessThanOrEqual(aspl);
});

test('a symmetric link opens on its drawing, one base edge at a time', async ({ page }) => {
  await page.goto('?mode=optimize&keep=1#graph=s1.2FSV72NkZWRiZmRkZGBkAgA');
  await expectFacts(page, { vertices: 10, diameter: 2, girth: 5, asplGap: 0, triangles: 0, squares: 0 });
  await page.getByRole('button', { name: 'a', exact: true }).click();
  await expect(page.getByText('stands for 5 edges within ring 0')).toBeVisible();
  await page.keyboard.press('End');
  await page.getByRole('button', { name: 'b', exact: true }).click();
  await expect(page.getByText('stands for 5 edges from ring 0 to ring 1')).toBeVisible();
  await expectAccessible(page);
});

test('the switches step from the user’s own graph', async ({ page }) => {
  const ends = Array.from({ length: 16 }, (_, v) => [v, (v + 1) % 16, v, (v + 2) % 16]).flat();
  await page.goto(
    `?mode=optimize&method=ifi&seconds=2&view=switches#graph=${encodeGraph(graphFromEnds(16, ends))}`,
  );
  await expect(page.getByText('starts from 16 triangles, 16 squares and mean distance 2.4000')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(
    page.getByText(/Out: .* In: .* Triangles 16 → 1\d, squares 16 → \d+, mean distance 2\.4000 → 2\./),
  ).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByText('No further swap')).toBeVisible();
  await expectAccessible(page);
});

test('an impossible request is refused, with a way out', async ({ page }) => {
  await page.goto('?mode=optimize&n=8&d=9&seconds=1');
  await expect(page.getByRole('alert')).toContainText('cannot have 9 neighbours');
  await press(page, 'd = 7');
  await expectFacts(page, { diameter: 1, edges: 28 });
});
