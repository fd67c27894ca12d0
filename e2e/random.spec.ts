import { readFile } from 'node:fs/promises';
import { random, writeGraph } from 'girth-explorer';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

for (const query of ['n=200&m=260&k=6&seed=1', 'n=300&m=340&k=14&seed=3', 'n=200&d=3&k=9']) {
  test(`${query} is the same graph in the browser as in Node`, async ({ page }) => {
    const { report, graph } = await random(Object.fromEntries(new URLSearchParams(query)));
    await page.goto(`?${query}&view=cycle`);
    await expectFacts(page, { girth: report.girth ?? null, restarts: report.restarts });
    await page.getByRole('button', { name: 'Export' }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Graph as Edge list' }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toBe(writeGraph(graph(), 'edges').text);
  });
}

test('the graph grows by itself, then steps both ways and shows a vertex’s partners', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('?n=30&m=50&k=4&seed=1');
  await expect(page.getByText('The graph grows one edge at a time.')).toBeVisible();
  await expect(page.getByText('completes the graph')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expectFacts(page, { edge: 49 });
  await page.keyboard.press('Home');

  await page.getByRole('img', { name: 'Growth' }).focus();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  const partners = page.getByRole('region', { name: 'Partners' });
  await expect(partners).toContainText('Vertex 0: 29 partners allowed, 0 too near.');
  await expect(partners).toContainText('each has chance 3.45%');

  await page.getByRole('slider').fill('30');
  await expect(partners).toContainText('the likeliest is');
  await partners.getByRole('button', { name: 'Table' }).click();
  await expect(partners.getByRole('row')).toHaveCount(30);
  await expect(partners.getByRole('row').last()).toContainText('would close a short cycle');
  await expect(page).toHaveURL(/step=30&vertex=0/);
  await expectAccessible(page);
});

test('a regular graph replays its evictions, and the form switches kind and seed', async ({ page }) => {
  await page.goto('?n=24&d=3&k=6&step=0');
  await expectFacts(page, { girth: 7, method: 'repair', step: 0 });
  const evictions = Number(await fact(page, 'evictions').getAttribute('data-value'));
  await expect(page.getByRole('slider')).toHaveAttribute('max', String(36 + 2 * evictions));
  for (let step = 28; !(await page.getByText('it takes out the edge').isVisible()); step++) {
    await page.getByRole('slider').fill(String(step));
  }

  await page.getByRole('button', { name: 'Smaller Girth' }).click({ clickCount: 2 });
  await page.getByRole('button', { name: 'Any degrees' }).click();
  await expectFacts(page, { edges: 36, method: 'surrogate' });
  await page.getByRole('button', { name: 'New seed' }).click();
  await expect(page).toHaveURL(/seed=\d+/);
});

test('the methods are held against uniform on a tiny n', async ({ page }) => {
  await page.goto('?n=6&m=6&k=4&view=uniformity');
  const table = page.getByRole('table', { name: 'Distance from uniform' });
  await expect(table.getByRole('row', { name: 'greedy' })).toContainText('0.0515', { timeout: 30_000 });
  await expectFacts(page, { graphs: 420 });
  await expect(page.getByRole('img', { name: 'Frequencies against uniform' })).toBeVisible();
  await expectAccessible(page);
});

test('an impossible request names its bound, and a hard one how far it got', async ({ page }) => {
  await page.goto('?n=11&m=31&k=3');
  await expect(page.getByRole('alert')).toContainText('Mantel');
  await page.goto('?n=60&m=200&k=4&budget=0.5');
  await expect(page.getByRole('alert')).toContainText(/reached \d+ of the 200 edges/);
  await page.getByRole('alert').getByRole('button', { name: 'girth = 4' }).click();
  await expectFacts(page, { edges: 200, girth: 4 });
});
