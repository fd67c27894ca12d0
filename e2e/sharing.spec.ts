import { onOneCore } from './support/cores.ts';
import { button, chooseView, drawing } from './support/stage.ts';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

test('the iframe that Share offers fills its frame, and leaves the wheel to the page', async ({ page }) => {
  await page.goto('?p=5&q=13&layer=2');
  await expectFacts(page, { layer: 2 });
  await button(page, 'Share').click();
  const iframe = await page.getByLabel('The iframe').inputValue();
  await page.route('**/host.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `${iframe}<div style="height: 3000px"></div>` }),
  );
  await page.goto('host.html');

  const frame = page.frameLocator('iframe');
  await expect(frame.locator('[data-fact=layer]')).toHaveAttribute('data-value', '2');
  expect((await frame.locator('.frame').boundingBox()).height).toBeGreaterThan(360);
  await expect(frame.getByRole('button')).toHaveCount(5);
  await frame.getByRole('button', { name: 'Next layer' }).click();
  await expect(frame.getByRole('link')).toHaveAttribute('href', /\?p=5&q=13&layer=3$/);
  await frame.locator('canvas').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await page.setViewportSize({ width: 700, height: 420 });
  await page.goto('?p=5&q=13&beside=torus&embed=1');
  await expect(page.locator('.drawing')).toHaveCount(2);
  const { width, height } = await drawing(page).boundingBox();
  expect(Math.min(width, height)).toBeGreaterThan(300);
  await expectAccessible(page);
});

test('a talk goes on through Help, a menu and the choice of a second graph', async ({ page }) => {
  const root = page.locator('html');
  await page.goto('?p=5&q=13&layer=0');
  await expectFacts(page, { drawn: 2184 });
  await button(page, 'Present').click();
  await page.keyboard.press('Space');
  await expect(page).toHaveURL(/layer=[1-9]/);
  await expect(root).toHaveAttribute('data-present');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'More').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'More')).toHaveAttribute('aria-expanded', 'false');
  await expect(root).toHaveAttribute('data-present');

  await button(page, 'Side by side').click();
  await expect(page.locator('.drawing')).toHaveCount(2);
  await button(page, 'Torus').click();
  await expect(page).toHaveURL(/beside=torus/);
  await page.keyboard.press('Escape');
  await expect(root).not.toHaveAttribute('data-present');
});

test('Cut does not take the last layer as its radius', async ({ page }) => {
  await page.goto('?mode=analyze&example=tutte-coxeter&view=rings&layer=4');
  await expectFacts(page, { layer: 4 });
  await chooseView(page, 'Cut');
  // The ball of radius 2 has 10 of the 30 vertices, and the next 22.
  await expect(page.locator('.position')).toHaveText('radius 2 of 3');
});

test('removing a rival leaves a stopped simulation stopped, and rivals have different names', async ({
  page,
}) => {
  const rivals = [2, 3].map((dv) => `?mode=ldpc&n=96&girth=6&dv=${dv}`);
  await onOneCore(page);
  await page.goto(`?mode=ldpc&n=96&girth=6&seed=2&view=errors&against=${encodeURIComponent(rivals.join())}`);
  await expect(page.locator('table').getByRole('button', { name: /^Remove / })).toHaveCount(2);
  await button(page, 'Stop').click();
  await button(page, 'Remove ldpc, n 96, girth 6 (dv 2)').click();
  await expect(button(page, 'Remove ldpc, n 96, girth 6')).toBeVisible();
  await button(page, 'Go on').click();
  await expect(button(page, 'Stop')).toBeVisible();
});

test('Export says why TikZ is missing, and names a download after the file', async ({ page }) => {
  await page.goto('?p=2&q=43');
  await expectFacts(page, { drawn: 79464 });
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog')).toContainText('No TikZ');

  await page.goto('?mode=analyze');
  const buffer = Buffer.from('from,to\n1,2\n2,3\n3,1\n');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'Campus net.csv', mimeType: 'text/csv', buffer });
  await expectFacts(page, { vertices: 3 });
  await button(page, 'Export').click();
  const saved = page.waitForEvent('download');
  await button(page, 'Graph as Node-link JSON').click();
  expect((await saved).suggestedFilename()).toBe('Campus net.json');
});
