import type { Page } from '@playwright/test';
import { graphFromEnds } from '../src/core/graph/graph.ts';
import { encodeGraph } from '../src/core/links/graphLink.ts';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

/** A triangle 0 1 2 and a square 2 3 4 5, with a tail to 6. */
const KITE = encodeGraph(graphFromEnds(7, [0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 5, 5, 2, 4, 6]));

async function chooseVertex(page: Page, drawing: string, vertex: number): Promise<void> {
  await page.getByRole('img', { name: drawing }).focus();
  for (let presses = 0; presses <= vertex; presses++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
}

test('BFS-cycle steps from a chosen vertex to the two paths and their cycle', async ({ page }) => {
  await page.goto(`?mode=analyze&view=search#graph=${KITE}`);
  await chooseVertex(page, 'BFS-cycle', 6);
  await expect(page.getByText('BFS-cycle searches from 6')).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByText('part at 4. From there on they make a cycle of length 4')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('An edge leads from 5 to 2, which was seen before')).toBeVisible();
  await expect(page.getByText('Closing edge')).toBeVisible();
  await expectAccessible(page);
});

test('the methods show their samples and hitting set, and stand side by side', async ({ page }) => {
  await page.goto('?mode=analyze&example=hoffman-singleton&method=plus3&view=method&step=1');
  await expect(page.getByText('End of a sampled edge')).toBeVisible();
  const table = page.getByRole('table', { name: 'Girth methods' });
  await expect(table.getByRole('row')).toHaveCount(5);
  await expect(table.getByRole('row', { name: 'exact' }).getByRole('cell').first()).toHaveText('5');

  await page
    .getByRole('group', { name: 'Method to step through' })
    .getByRole('button', { name: 'times2' })
    .click();
  await expect(page.getByText('times2 method runs BFS-cycle from a hitting set')).toBeVisible();
  await page.getByRole('button', { name: 'Next step' }).click();
  await expect(page.getByText('The hitting set has')).toBeVisible();
  await page.getByRole('button', { name: 'Last step' }).click();
  await expect(page.getByText('times2 method returns a cycle of length 5')).toBeVisible();
  await expect(page.locator('[data-fact="girth"]')).toHaveCount(0);
  await expectAccessible(page);
});

test('times2 joins two paths where no tree is full', async ({ page }) => {
  const triangleAmongMany = encodeGraph(graphFromEnds(28, [0, 1, 1, 2, 2, 0]));
  await page.goto(`?mode=analyze&method=times2&view=method&step=2#graph=${triangleAmongMany}`);
  await expect(page.getByText('by different first steps, and enclose a cycle of length 3')).toBeVisible();
  await expect(page.getByText('Their ends')).toBeVisible();
});

test('cycles are counted by length, and further on request', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen');
  await expectFacts(page, { 'cycleCounts.5': 12, 'cycleCounts.6': 10 });
  await page.getByRole('button', { name: 'Count to 8' }).click();
  await expectFacts(page, { 'cycleCounts.8': 15 });
});

test('vertices are coloured by their shortest cycle', async ({ page }) => {
  await page.goto(`?mode=analyze&view=lengths#graph=${KITE}`);
  for (const entry of ['Length 3: 3 vertices', 'Length 4: 3 vertices', 'On no cycle: 1 vertex']) {
    await expect(page.getByText(entry)).toBeVisible();
  }
  await chooseVertex(page, 'Shortest cycle through each vertex', 3);
  await expect(page.locator('.stepper')).toHaveText('The shortest cycle through 3 has length 4.');
  await expect(page.getByText('Its shortest cycle')).toBeVisible();
  await expectAccessible(page);
});
