import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

// From the Stanford GraphBase (p = 5, q = 29), the literature, closed forms, and for the grid's walk a Fourier transform.
const FACTS = {
  ramanujan: { vertices: 12180, diameter: 8, girth: 9, smallGirth: 5, gridSteps: 334 },
  cycles: { girth: 5, exactGirth: 5 },
  random: { vertices: 3000, girth: 13, graphs: 11700, echo: 3 },
  paths: {
    ...{ vertices: 50, diameter: 2, aspl: 17 / 9, moore: 30, cage: 30, gridAspl: (6 * 512) / 511 },
    asplLower: (6 + 2 * 30 + 3 * 150 + 4 * 325) / 511,
  },
};

for (const [name, facts] of Object.entries(FACTS)) {
  test(`the lesson ${name} computes its numbers and draws every part`, async ({ page }) => {
    await page.goto(`?lesson=${name}`);
    await expectFacts(page, facts);
    await expect(page.locator('.placeholder, .pending')).toHaveCount(0);
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expectAccessible(page);
  });
}

test('Learn leads to a lesson, which scrolls, turns into slides and ends in the explorer', async ({
  page,
}) => {
  await page.goto('?p=2&q=3');
  await page.getByRole('link', { name: 'Learn' }).click();
  await page.getByRole('link', { name: /Short paths/ }).click();
  await page.getByRole('img', { name: 'The Hoffman–Singleton graph' }).hover();
  await page.mouse.wheel(0, 800);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(800);

  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('heading')).toHaveText('Same cables, shorter paths');
  await page.getByRole('button', { name: 'Petersen' }).click();
  await expectFacts(page, { aspl: 15 / 9 });
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/lesson=paths&slide=3$/);
  await page.reload();
  await expect(page.getByRole('heading')).toHaveText('The Moore bound');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: 'The Moore bound' })).toBeInViewport();

  await page.getByRole('link', { name: 'Explore the Hoffman–Singleton graph' }).click();
  await expect(fact(page, 'girth')).toHaveAttribute('data-value', '5');
});

test('Help leads to the manual, whose pictures and links work', async ({ page }) => {
  await page.goto('?p=2&q=3');
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByRole('link', { name: 'The manual' }).click();
  const picture = page.getByRole('article').getByRole('img').first();
  await expect
    .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  await expectAccessible(page);
  const request = '?p=2&q=17&view=walk';
  await expect(page.getByRole('link', { name: request })).toHaveAttribute('href', request);
  await page.getByRole('link', { name: 'LDPC codes' }).click();
  await page.getByRole('link', { name: 'its parameters' }).click();
  await expect(page.locator('#ldpc')).toBeInViewport();
});
