import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const MODES = ['Ramanujan', 'Random', 'LDPC', 'Networks', 'Your graph'];

test('the keyboard alone reaches help, a path and a new root, and results are announced', async ({
  page,
}) => {
  await page.goto('?p=2&q=3');
  await expect(page.getByRole('status').filter({ hasText: 'Result for' })).toContainText(
    '24 vertices, girth 4, diameter 6',
  );
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Play or pause');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.getByRole('img', { name: /^Symmetry/ }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL(/vertex=1/);
  await page.keyboard.press('Shift+Enter');
  await expect(page).toHaveURL(/root=1/);
  await expect(fact(page, 'cycle')).toHaveAttribute('data-value', /^\[1,/);
});

test('the theme follows the system until it is chosen', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('?p=2&q=3');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(16, 20, 28)');
  await page.getByRole('button', { name: 'Light theme' }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('Space plays after a view has been chosen with the mouse', async ({ page }) => {
  await page.goto('?p=2&q=3&layer=0');
  await page.getByRole('button', { name: 'Cycle', exact: true }).click();
  await expectFacts(page, { layer: 0 });
  await page.keyboard.press('Space');
  await expect(page).toHaveURL(/layer=[1-6]/);
});

test('a phone keeps the girth in sight, and an example brings the picture back', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('?mode=analyze');
  await expect(fact(page, 'girth')).toBeInViewport();
  const top = async (name: string) =>
    (await page.getByRole('button', { name, exact: true }).boundingBox())?.y;
  expect(await top('More')).toBe(await top('Rings'));

  const picture = page.getByRole('img', { name: /^Symmetry/ });
  await page.getByRole('link', { name: 'Heawood' }).evaluate((link) => link.scrollIntoView());
  await expect(picture).not.toBeInViewport();
  await expect(fact(page, 'girth')).toBeInViewport();
  await page.getByRole('link', { name: 'Heawood' }).click();
  await expectFacts(page, { girth: 6 });
  await expect(picture).toBeInViewport();
});

for (const [screen, options] of Object.entries({
  'a projector, in the light': {
    viewport: { width: 1920, height: 1080 },
    colorScheme: 'light',
    reducedMotion: 'no-preference',
  },
  'a phone, in the dark and without motion': {
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
    reducedMotion: 'reduce',
  },
})) {
  test.describe(screen, () => {
    test.use(options);
    // Each mode's own tests run axe on a wide screen.
    for (const mode of options.colorScheme === 'dark' ? MODES : MODES.slice(0, 1)) {
      test(`${mode} opens on a picture that fits, with no axe violation`, async ({ page }) => {
        await page.goto('?p=2&q=3');
        await page.getByRole('navigation').getByRole('link', { name: mode }).click();
        await expect(page.locator('main')).toHaveAttribute('data-running', 'false');
        await expect(page.locator('.stage canvas').first()).toBeVisible();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);
        await expectAccessible(page);
      });
    }
  });
}
