import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

test('the first page leads to how p and q make a graph, step by step', async ({ page }) => {
  const press = (name) => page.locator('.stage').getByRole('button', { name, exact: true }).click();
  await page.goto('');
  await expect(page.getByText('Edges made by b', { exact: true })).toBeVisible();
  await expect(page.getByRole('group', { name: 'View' }).getByRole('button').nth(1)).toHaveText(
    'How it is made',
  );
  await press('How it is made');
  await page.getByRole('link', { name: /from four squares/ }).click();
  await expect(page.getByRole('img', { name: '5 is a sum of four squares in 6 ways' })).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('(1 + 2i)(1 − 2i) = 5')).toBeVisible();
  await page.keyboard.press('ArrowRight');
  // With i = 5, as 5² = −1 mod 13, 1 ± 2i are 11 and 4.
  await expectFacts(page, { generator: '11,0,0,4' });
  await page.getByText('All the generators').click();
  await expect(page.getByRole('table', { name: 'Generators' }).getByRole('row')).toHaveCount(7);

  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/view=made&step=3/);
  await press('a');
  await press('b');
  await expectFacts(page, { product: '11,9,5,4' });
  await expectAccessible(page);
  await press('b⁻¹');
  await expectFacts(page, { product: '11,0,0,4' });

  await press('First cycle');
  await expectFacts(page, { wordQuaternion: '-51,78,-572,234', wordProduct: '1,0,0,1' });
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /has 8 letters as SVG$/ }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('>Girth 8</text>');
});

test('a code unfolds into circulants, also from a link with view=lift', async ({ page }) => {
  await page.goto('?mode=ldpc&method=array&dv=3&dc=5&girth=6&z=7&view=lift');
  await expect(page.getByRole('img', { name: 'A protograph of 5 bits and 3 checks' })).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByRole('img', { name: /each edge is a circulant/ })).toBeVisible();
  await page.getByRole('slider', { name: 'Base edge' }).fill('15');
  await expect(page.getByText('stands for 7 edges from check 2 to bit 4')).toBeVisible();
});
