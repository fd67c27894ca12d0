import { readFile } from 'node:fs/promises';
import { expect, expectFacts, fact, test } from './support/test.ts';

async function exported(page) {
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /JSON$/ }).first().click();
  const text = await readFile(await (await download).path(), 'utf8');
  await page.keyboard.press('Escape');
  return JSON.parse(text);
}

test('the report keeps what a closed panel found, and only the path that the link names', async ({
  page,
}) => {
  await page.goto('?mode=analyze&example=petersen&open=symmetry&to=7');
  await expectFacts(page, { automorphisms: 120, pathShortest: true });
  await page.getByRole('heading', { name: 'Symmetry', exact: true }).click();
  await expect(fact(page, 'automorphisms')).toHaveCount(0);
  expect(await exported(page)).toMatchObject({ girth: 5, automorphisms: 120, pathShortest: true });
  await page.getByRole('button', { name: 'Clear', exact: true }).click();
  const report = await exported(page);
  expect([report.automorphisms, report.path]).toEqual([120, undefined]);
});

test('a costly graph beside this one waits to be asked for, and a misspelled link is refused', async ({
  page,
}) => {
  await page.goto(`?p=2&q=3&beside=${encodeURIComponent('?p=5&q=2003&spectrum=1')}`);
  await expect(page.getByRole('button', { name: /^Build it/ })).toBeVisible();
  const link = page.getByRole('textbox', { name: 'Link of the graph beside it' });
  await link.fill('?mode=analyze&example=petersen');
  await link.press('Enter');
  await expect(page.getByText('Girth 5, diameter 2, mean distance 1.67')).toBeVisible();
  await link.fill('?mode=analyze&exmple=petersen');
  await link.press('Enter');
  await expect(page.getByRole('alert')).toContainText('is not the link of a graph');
});
