import { readFileSync } from 'node:fs';
import { decodeGraph } from '../src/core/links/graphLink.ts';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

test('the graph follows a typed construction, outlasts an error, and travels in a short link', async ({
  page,
}) => {
  await page.goto('?mode=analyze&example=petersen&open=construction');
  const text = page.getByLabel('The construction');
  await expect(text).toHaveValue('lift cyclic 5\n0 0 1\n0 1 0\n1 1 2\n');
  await page.getByRole('button', { name: 'Matrices' }).click();
  await expectFacts(page, { vertices: 168, girth: 7 });

  await text.fill('lift PGL 7\n[0,-1;1,0]\n[1,2;2,4]');
  await expect(page.getByRole('alert')).toContainText(/Line 3: .* singular/);
  await expectFacts(page, { vertices: 168 });
  await expectAccessible(page);

  await text.fill('lift PGL 7 # mine\n[0,-1;1,0]\n[1,1;2,5]');
  await expectFacts(page, { vertices: 336, girth: 8 });
  await expect(text).toHaveValue(/# mine/);
  await expect.poll(() => decodeGraph(page.url().split('#graph=')[1]).vertices).toBe(336);
  expect(page.url()).toMatch(/#graph=l1\.[\w-]{1,80}$/);
  await page.reload();
  await expect(text).toHaveValue('lift PGL 7\n[0,1;6,0]\n[1,1;2,5]\n');
  await page.goBack();
  await expect(text).toHaveValue(/^lift cyclic 5/);
});

test('an opened lift is exported as it came, and Cages goes on from it', async ({ page }) => {
  const lift = 'lift semidirect 9 3 4\n(1,1)\n(8,1)\n';
  await page.goto('?mode=analyze');
  await page
    .getByLabel('Graph file')
    .setInputFiles({ name: 'holt.txt', mimeType: 'text/plain', buffer: Buffer.from(lift) });
  await expectFacts(page, { vertices: 27, girth: 5 });
  await page.getByRole('button', { name: 'Export' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Construction as Lift' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toBe(lift);
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Find a smaller one' }).click();
  await expect(page).toHaveURL(/mode=cage/);
  const start = page.getByRole('button', { name: 'Start', exact: true });
  await start.click();
  await expectFacts(page, { vertices: 19, girth: 5 });
});
