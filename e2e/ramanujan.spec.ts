import type { Page } from '@playwright/test';
import { button, chooseView, drawing, picture, sentence } from './support/stage.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const panel = (page: Page, name: string) =>
  page.locator('details.panel', { has: page.getByRole('heading', { name, exact: true }) });

async function listed(page: Page, key: string) {
  return JSON.parse((await fact(page, key).getAttribute('data-value')) ?? '');
}

async function type(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

test('a link shows the figures, the bounds and a checked cycle', async ({ page }) => {
  await page.goto('?p=2&q=43');
  await expectFacts(page, { vertices: 79_464, edges: 119_196, girth: 20, diameter: 22, bipartite: true });
  await expectFacts(page, { girthUpper: 30, diameterLower: 15, diameterUpper: 34 });
  await expect(panel(page, 'Bounds').getByRole('row', { name: /Diameter/ })).toHaveText(/15\s*22\s*34/);
  expect(new Set(await listed(page, 'cycle')).size).toBe(20);
  expect(await listed(page, 'word')).toHaveLength(20);
});

test('the inputs step through valid primes, and Back and Forward through requests', async ({ page }) => {
  await page.goto('');
  await expectFacts(page, { vertices: 2448, girth: 9, diameter: 15 });
  await button(page, 'Larger q').click();
  await expect(field(page, 'q')).toHaveValue('43');
  await expectFacts(page, { girth: 20 });
  await button(page, 'First layer').click();
  await button(page, 'Next layer').click();
  await field(page, 'p').press('ArrowUp');
  await expect(page).toHaveURL(/p=3&q=43/);
  await expect(page.locator('.size')).toContainText('4 at each vertex');

  await page.goBack();
  await expectFacts(page, { girth: 20, layer: 1 });
  await page.goBack();
  await expectFacts(page, { girth: 9 });
  await page.goForward();
  await expectFacts(page, { girth: 20 });
});

test('every example opens a graph', async ({ page }) => {
  await page.goto('?p=3&q=5');
  await expectFacts(page, { vertices: 120 });
  const examples = await page.locator('.examples a').all();
  expect(examples.length).toBeGreaterThan(2);
  for (const example of examples) {
    const before = (await fact(page, 'vertices').getAttribute('data-value')) ?? '';
    await example.click();
    await expect(fact(page, 'vertices')).not.toHaveAttribute('data-value', before);
    await expect(drawing(page)).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('layers step by mouse and keys, play and scrub, each with its sentence', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('?p=2&q=17&layer=4');
  await expect(sentence(page)).toContainText('Edges within the layer join 2 of them');
  const before = await picture(page);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toHaveText(
    '46 new vertices, where a tree would have 48. Edges within the layer join 2 of them, and close cycles.',
  );
  await expect.poll(async () => (await picture(page)) === before).toBe(false);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText(/^\d+ new vertices, where a tree would have 96\./);
  for (const [key, layer] of Object.entries({ End: 15, ArrowLeft: 14, Home: 0 })) {
    await page.keyboard.press(key);
    await expectFacts(page, { layer });
  }
  await page.keyboard.press('Space');
  await expect(fact(page, 'layer')).not.toHaveAttribute('data-value', '0');
  await button(page, 'Pause').click();
  await page.getByRole('slider', { name: 'Layer' }).fill('9');
  await button(page, 'Previous layer').click();
  await expect(sentence(page)).toContainText('290 new vertices');
  await button(page, 'Last layer').click();
  await expectFacts(page, { layer: 15 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test('layers step and scrub by touch', async ({ page }) => {
    await page.goto('?p=2&q=17&layer=2');
    await button(page, 'Next layer').tap();
    await expectFacts(page, { layer: 3 });
    const slider = page.getByRole('slider', { name: 'Layer' });
    const { width, height } = (await slider.boundingBox()) ?? { width: 0, height: 0 };
    await slider.tap({ position: { x: width - 2, y: height / 2 } });
    await expectFacts(page, { layer: 15 });
  });

  test('a refusal of a hundred-digit q fits the screen', async ({ page }) => {
    await page.goto('?p=3&q=10^99');
    await expect(page.getByRole('alert')).toContainText('not prime');
    const overflow = await page.getByRole('alert').evaluate((alert) => alert.scrollWidth - alert.clientWidth);
    expect(overflow).toBe(0);
    await page.getByRole('alert').getByRole('button').last().tap();
    await expectFacts(page, { girth: 830 });
  });
});

test('each view draws, zooms and fits, and the copied link restores it all', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.goto('?p=3&q=7&layer=2&root=5');
  for (const view of ['Force', 'Rings', 'Cycle']) {
    await chooseView(page, view);
    await expect(drawing(page)).toHaveAccessibleName(new RegExp(`^${view}`));
  }
  const fitted = await picture(page);
  await button(page, 'Zoom in').click();
  await expect.poll(() => picture(page)).not.toBe(fitted);
  await button(page, 'Fit').click();
  await expect.poll(() => picture(page)).toBe(fitted);

  await button(page, 'Log').click();
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await expect(page.getByRole('dialog')).toContainText('Copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto('about:blank');
  await page.goto(link);
  await expectFacts(page, { vertices: 336, layer: 2 });
  for (const name of ['Cycle', 'Log'])
    await expect(button(page, name)).toHaveAttribute('aria-pressed', 'true');
  expect((await listed(page, 'cycle'))[0]).toBe(5);
});

test('the histogram stands against the perfect tree, and follows and sets the layer', async ({ page }) => {
  await page.goto('?p=2&q=17&layer=0');
  const chart = page.locator('[data-chart=levels]').locator('canvas');
  const drawn = () => chart.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  for (const name of ['Last layer', 'Log']) {
    const before = await drawn();
    await button(page, name).click();
    await expect.poll(drawn).not.toBe(before);
  }
  await chart.click();
  await expect(fact(page, 'layer')).toHaveAttribute('data-value', /^[678]$/);
  await page.locator('[data-chart=levels]').getByRole('button', { name: 'Table' }).click();
  await expect(page.locator('[data-chart=levels]').getByRole('row', { name: '5 46 48' })).toBeVisible();
});

test('long work shows its size first, fills in its layers, and can be cancelled', async ({ page }) => {
  await page.goto('?p=307&q=1289');
  await expect(page.locator('.form')).toContainText('2,141,699,280 vertices');
  await button(page, 'Start').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect.poll(async () => (await listed(page, 'levels')).slice(0, 3)).toEqual([1, 308, 308 * 307]);
  await button(page, 'First layer').click();
  await expectFacts(page, { layer: 0 });
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(fact(page, 'girth')).toBeVisible();
  await expect(fact(page, 'diameter')).toHaveCount(0);
});

test('a typed mistake keeps the last result, and one click mends it', async ({ page }) => {
  await page.goto('?p=2&q=17');
  await expectFacts(page, { girth: 9 });
  await type(page, 'q', '41');
  await expect(page.getByRole('alert')).toContainText('must be squares mod q');
  await expectFacts(page, { girth: 9 });
  await expect(drawing(page)).toBeVisible();
  await expectAccessible(page);
  await button(page, 'q = 43').click();
  await expectFacts(page, { girth: 20 });
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('each invalid link names its cause, and its first fix gives a graph', async ({ page }) => {
  for (const [link, cause] of Object.entries({
    '?p=0&q=17': 'at least 2',
    '?p=6&q=15': 'p = 6 is not prime',
    '?p=5&q=5': 'different primes',
    '?p=2&q=17&type=4': 'Type 4 needs',
    '?p=5&q=100003&method=search': 'search',
    '?p=2&q=seventeen': 'whole number',
  })) {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(cause);
    await page.getByRole('alert').getByRole('button').first().click();
    await expect(fact(page, 'girth')).toBeVisible();
  }
});

test('types 1 and 2 have loops until reduced, and bounds where every source is too costly', async ({
  page,
}) => {
  await page.goto('?p=2&q=3&type=1');
  await expectFacts(page, { vertices: 4, edges: 7, girth: 1 });
  await page.getByRole('checkbox', { name: /No loops/ }).check();
  await expectFacts(page, { edges: 4, girth: 4 });

  await page.goto('?p=3&q=809&type=2');
  await expectFacts(page, { vertices: 327_645 });
  await expect(page.getByText('bounds only')).toBeVisible();
  await expect(fact(page, 'diameter')).toHaveCount(0);
});

test('past the search, arithmetic gives the girth, its algebra and only what is proved', async ({ page }) => {
  const q = 2n ** 127n - 1n;
  await page.goto('?p=5&q=2^127-1');
  await expectFacts(page, { vertices: String(q ** 3n - q), girth: 220, biggsBoshier: 220, girthLower: 220 });
  await expect(fact(page, 'diameter')).toHaveCount(0);
  await expect(page.getByText('bounds only')).toBeVisible();
  await expect(page.getByRole('listitem').filter({ hasText: 'probabilistic' })).toBeVisible();
  expect(await listed(page, 'levels')).toHaveLength(110);
  expect(await listed(page, 'word')).toHaveLength(220);
  const parts: bigint[] = (await listed(page, 'quaternion')).map(BigInt);
  expect(parts.reduce((norm, part) => norm + part * part, 0n)).toBe(5n ** 220n);
});
