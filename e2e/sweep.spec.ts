import { readFileSync } from 'node:fs';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

test('a sweep charts its rows, saves them, and opens their graphs', async ({ page }) => {
  await page.goto('?mode=sweep&p=2,5&q=3..43');
  await expectFacts(page, { rows: 15 });
  await expect(page.getByRole('img', { name: /against size/ })).toHaveCount(3);
  await expect(page.getByText('Slopes 2/3, 4/3, 2').first()).toBeVisible();
  await expectAccessible(page);

  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download CSV' }).click();
  const lines = readFileSync(await (await saving).path(), 'utf8')
    .trim()
    .split('\n');
  expect(lines).toHaveLength(16);
  expect(lines[0]).toMatch(/^p,q,type,vertices,logVertices,girth,/);
  expect(lines.at(-2)).toMatch(/^2,43,4,79464,[\d.]+,20,,30,22,15,34,[\d.]+,2\.826876/);

  await page.getByRole('link', { name: 'Open p = 2, q = 43' }).click();
  await expectFacts(page, { girth: 20, diameter: 22 });
});

test('a long sweep asks first, and its rows stay its own after Cancel, an edit and a look at a graph', async ({
  page,
}) => {
  await page.goto('?mode=sweep&p=5&q=3..1200');
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByRole('link', { name: 'Open p = 5, q = 61' })).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(fact(page, 'rows')).not.toContainText('so far');
  await expect(page.getByRole('link', { name: 'Open p = 5, q = 61' })).toBeVisible();
  await expect(page.getByRole('link', { name: 'Open p = 5, q = 1,193' })).toHaveCount(0);
  const rows = Number(await fact(page, 'rows').getAttribute('data-value'));

  await page.getByRole('textbox', { name: 'p', exact: true }).fill('13');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Still showing p = 5, q = 3..1200')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'p = 5, q = 3..1200' })).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Measurements as JSON' }).click();
  const saved = await saving;
  expect(saved.suggestedFilename()).toBe('sweep-p5-q3-1200.json');
  const report = JSON.parse(readFileSync(await saved.path(), 'utf8'));
  expect(report.rows.length).toBeGreaterThanOrEqual(rows);
  expect(report.warnings).toEqual([expect.stringContaining('not finished')]);
  await page.keyboard.press('Escape');

  await page.goBack();
  await page.getByRole('link', { name: 'Open p = 5, q = 13', exact: true }).click();
  await expectFacts(page, { vertices: 2184 });
  await page.goBack();
  await expect(page.getByRole('button', { name: 'Continue' })).toBeVisible();
  await expectFacts(page, { rows: report.rows.length });
});

test('a bad list of primes is mended in one click', async ({ page }) => {
  await page.goto('?mode=sweep&p=3,9&q=11..13');
  await expect(page.getByRole('alert')).toContainText('p = 9 is not prime');
  await page.getByRole('button', { name: 'p = 3,7' }).click();
  await expectFacts(page, { rows: 4 });
});
