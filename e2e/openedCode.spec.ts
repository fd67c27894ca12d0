import type { Page } from '@playwright/test';
import { expect, expectFacts, fact, test } from './support/test.ts';

async function open(page: Page, name: string): Promise<void> {
  await page.goto('?mode=analyze');
  await page.getByLabel('Graph file').setInputFiles(`tests/data/codes/${name}`);
}

/** As someone who was sent the link sees it, with no saved file. */
async function openWithoutFile(page: Page): Promise<void> {
  await expect(page).toHaveURL(/#graph=/);
  const url = new URL(page.url());
  url.searchParams.delete('file');
  await page.goto(url.href);
}

test('a non-binary code has only its Tanner graph’s figures, also in its link', async ({ page }) => {
  await open(page, 'gf4.alist');
  await expect(page).toHaveURL(/#graph=n1\./);
  await openWithoutFile(page);
  await expectFacts(page, { girth: 4, variables: 3, checks: 2 });
  await expect(page.getByText('The code is not binary')).toBeVisible();
  await expect(fact(page, 'rate')).toHaveCount(0);
  await expect(page.getByText(/Weak spots|Error rates|Minimum distance/)).toHaveCount(0);
});

test('the block columns of a base matrix are punctured, also in its link', async ({ page }) => {
  await open(page, 'punctured.qc');
  await expectFacts(page, { puncturedBits: 256 });
  const before = page.url().split('#')[1];
  await page.getByLabel('Unsent').fill('5-6');
  await page.getByLabel('Unsent').press('Enter');
  await expectFacts(page, { puncturedBits: 128 });
  await expect.poll(() => page.url().split('#')[1] ?? before).not.toBe(before);
  await openWithoutFile(page);
  await expectFacts(page, { puncturedBits: 128 });
});
