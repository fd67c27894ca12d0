import type { Page } from '@playwright/test';
import { button, drawing } from './support/stage.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

test.use({ unfolded: false, viewport: { width: 1280, height: 720 } });

const MAX_CONTROLS = 40;

/** Every control that is not folded away, in sight or not. A table counts as one. */
const controls = (page: Page) =>
  page
    .locator('a[href], button, input, select, textarea, summary, table')
    .evaluateAll((all) =>
      [...new Set(all.filter((one) => one.checkVisibility()).map((one) => one.closest('table') ?? one))].map(
        (one) => one.ariaLabel ?? one.textContent,
      ),
    );
const histogram = (page: Page) => page.locator('[data-chart=levels] canvas');

for (const [link, answer, last] of [
  ['', 'girth', '[data-fact=lambda]'],
  ['?mode=random', 'girth', '.stepper'],
  ['?mode=ldpc&n=96&girth=6', 'girth', '.drawing'],
  ['?mode=cage&d=3&girth=8', 'vertices', '.chooser'],
  ['?mode=optimize&n=64&d=4&seconds=0.2', 'aspl', '.stage canvas'],
  ['?mode=analyze', 'girth', '.chooser'],
  ['?mode=cage', undefined, '.records'],
  ['?mode=sweep&p=5&q=3..13', undefined, '.stage table'],
]) {
  test(`“${link}” opens on a question, its answer and few controls`, async ({ page }) => {
    await page.goto(link);
    await expect(page.locator(`main[data-running=false] ${last}`).first()).toBeVisible();
    await expect(page.locator('.question')).toHaveText(/^[^.?]+\?$/);
    if (answer) {
      await expect(page.locator('.headline [data-fact]').first()).toHaveAttribute('data-fact', answer);
      await expect(histogram(page)).toBeInViewport({ ratio: 1 });
    }
    const shown = await controls(page);
    expect(shown.length, shown.join(' | ')).toBeLessThanOrEqual(MAX_CONTROLS);
    const facts = await page.locator('[data-fact]').evaluateAll((all) => all.map((one) => one.dataset.fact));
    expect(facts).toEqual([...new Set(facts)]);
  });
}

test('a fold opens for a link that sets what it holds, and stays open for whoever opened it', async ({
  page,
}) => {
  const type = page.getByRole('combobox', { name: 'Type' });
  await page.goto('?p=2&q=3&type=1&automorphisms=1');
  await expect(type).toHaveValue('1');
  await expect(fact(page, 'automorphisms')).toBeVisible();

  await page.goto('?p=2&q=3');
  await expectFacts(page, { girth: 4 });
  await expect(type.or(fact(page, 'cycle'))).toHaveCount(0);
  await expectAccessible(page);
  await page.getByText('More about this graph').click();
  await expect(fact(page, 'cycle')).toBeVisible();
  await page.reload();
  await expect(fact(page, 'cycle')).toBeVisible();

  await page.getByRole('link', { name: 'Sweep over many q' }).click();
  await expect(page).toHaveURL(/mode=sweep&p=2/);
  await expect(page.locator('nav [aria-current]')).toHaveText('Ramanujan');
});

test('a click on a bar goes to its layer, from a view that has none', async ({ page }) => {
  for (const link of ['?mode=random', '?p=2&q=3&view=walk']) {
    await page.goto(link);
    await histogram(page).click();
    await expect(fact(page, 'layer')).toHaveAttribute('data-value', /^[23]$/);
  }
});

test('the picture and its player are in sight on a laptop and on a small phone', async ({ page }) => {
  await page.goto('?p=5&q=13&view=walk&beside=torus');
  await expect(page.locator('.two .drawing')).toHaveCount(2);
  for (const part of ['.stepper', '.stage-chart'])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 568, height: 320 });
  await page.goto('?p=2&q=3');
  await expect(drawing(page)).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Play')).toBeInViewport();
});

test('a typo keeps its field, and a draft goes with its request', async ({ page }) => {
  for (const [link, name, typo] of [
    ['?mode=ldpc&n=24&girth=4&view=decode&frame=2:0', /^Eb/, '2x'],
    ['?mode=analyze&example=torus:4x4', 'Size', 'tors 4x4'],
  ]) {
    await page.goto(link);
    const field = page.getByRole('textbox', { name });
    await field.fill(typo);
    await field.press('Enter');
    await expect(page.getByRole('alert')).toBeVisible();
    await expect(field).toHaveValue(typo);
  }

  const pattern = page.getByRole('textbox', { name: /protograph/ });
  await page.goto('?mode=ldpc&method=lift&base=3,3&z=24&girth=4');
  await pattern.fill('1 2');
  await button(page, 'Larger Girth').click();
  await expect(pattern).toHaveValue('3 3');
});
