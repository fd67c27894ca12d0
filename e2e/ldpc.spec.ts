import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { fingerprint, PINNED_CODES } from '../src/testing/pinnedCodes.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

/** The edges in the downloaded alist, read from its columns. */
async function downloadedPairs(page: Page): Promise<number[][]> {
  const waiting = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download alist' }).click();
  const download = await waiting;
  expect(download.suggestedFilename()).toMatch(/\.alist$/);
  const lines = (await readFile(await download.path(), 'utf8'))
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  const [variables] = lines[0];
  return lines
    .slice(4, 4 + variables)
    .flatMap((rows, column) => rows.filter((row) => row > 0).map((row) => [column, variables + row - 1]));
}

test('a (3,6) code of length 1008 has girth 10, beside PEG’s 8', async ({ page }) => {
  await page.goto('?mode=ldpc&n=1008&dv=3&dc=6&k=8&seed=1');
  await expectFacts(page, { girth: 10, variables: 1008, checks: 504, rank: 504, rate: 0.5 });
  const table = page.getByRole('table', { name: 'Short cycles beside PEG' });
  await expect(table.getByRole('row', { name: /^Girth/ }).getByRole('cell')).toHaveText(['10', '8']);
  await expect(table.getByRole('row', { name: /^8-cycles/ }).getByRole('cell')).toHaveText(['0', /^[1-9]$/]);
  await expect(
    page.getByRole('img', { name: /^Tanner graph\..*until step 5.*cycles of length 10/ }),
  ).toBeVisible();
  await expect(page.getByRole('img', { name: /^Cycles by length/ })).toBeAttached();
});

test('a seeded link downloads the graph that Node builds', async ({ page }) => {
  // The unit tests build them all, on the same engine.
  for (const { query, hash } of PINNED_CODES.filter((_, index) => index % 5 === 0)) {
    await page.goto(`?mode=ldpc&${query}&only=graph`);
    expect(fingerprint(await downloadedPairs(page)), query).toBe(hash);
  }
});

test('the Tanner graph, the matrix and the growth answer to the keys', async ({ page }) => {
  await page.goto('?mode=ldpc&n=7&dv=3&dc=3&k=4');
  await page.getByRole('img', { name: /^Tanner graph/ }).focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText(/Bit 0\s+In the checks \d+, \d+, \d+/)).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/vertex=0/);
  await expectAccessible(page);

  await page.getByText('Matrix', { exact: true }).click();
  await page.getByRole('img', { name: /^Parity-check matrix\. All 7 columns/ }).focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByText(/Row \d, column 0/)).toBeVisible();

  await page.goto('?mode=ldpc&n=7&dv=3&dc=3&k=4&view=growth&step=0&vertex=0');
  await expect(page.getByRole('region', { name: 'Partners' })).toContainText('each has chance 14.3%');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText(/is added, making 1 edge/)).toBeVisible();
});

test('the form steps through lengths and circulants that fit, and draws a new seed', async ({ page }) => {
  await page.goto('?mode=ldpc&n=144&k=4&method=lift');
  await expectFacts(page, { variables: 144, 'lift.z': 24 });
  // 145 has no whole number of checks, and 146 has no circulant size.
  await page.getByRole('textbox', { name: 'Length' }).press('ArrowUp');
  await expectFacts(page, { variables: 148 });
  await page.getByRole('button', { name: 'Larger Block size' }).click();
  await expect(page).toHaveURL(/z=2/);
  await page.getByRole('button', { name: 'New seed' }).click();
  await expect(page).toHaveURL(/seed=\d+/);
  await expectFacts(page, { variables: 148, 'lift.z': 2 });
  // Only a lift takes z, so it goes with that method.
  await page.getByRole('combobox', { name: 'Method' }).selectOption('repair');
  await expect(page).not.toHaveURL(/z=/);
});

test('an array shows its shifts, and its link takes the size that was found', async ({ page }) => {
  await page.goto('?mode=ldpc&method=array&dc=4&girth=10');
  await expect(page).toHaveURL(/z=37/);
  await expect(page.getByRole('table', { name: 'Shifts' }).getByRole('cell')).toHaveCount(12);
  const waiting = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download .qc' }).click();
  expect(await readFile(await (await waiting).path(), 'utf8')).toMatch(/^4 3 37\s/);
  // Another girth needs another size.
  await page.getByRole('button', { name: 'Larger Girth' }).click();
  await expect(page).toHaveURL(/z=73/);
  await expectFacts(page, { girth: 12, variables: 292 });
});

test('a pasted protograph keeps its rows', async ({ page }) => {
  await page.goto('?mode=ldpc&n=144&girth=6&method=lift');
  await page.getByLabel('Your own pattern').fill('1 2 1 1\n2 1 1 1');
  await page.getByRole('button', { name: 'Build from this pattern' }).click();
  await expectFacts(page, { variables: 64, checks: 32 });
});

test('a light word is warned of, and weak spots can be stepped through', async ({ page }) => {
  await page.goto('?mode=ldpc&method=array&dc=6&girth=8&z=150&trapping=6,4');
  await expect(page.getByText(/A codeword has only \d+ ones/)).toBeVisible();
  await page.getByRole('button', { name: 'Draw the word' }).click();
  await expect(page.getByRole('img', { name: /^Lightest codeword/ })).toBeVisible();
  await page.getByRole('table', { name: 'Trapping sets' }).getByRole('button', { name: '(4, 4)' }).click();
  await expect(page.getByText(/If these 4 bits are wrong, only 4 checks notice/)).toBeVisible();
  await expect(fact(page, 'drawn')).toHaveAttribute('data-value', '12');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Shortest cycles' }).click();
  await page.getByRole('button', { name: 'Next cycle' }).click();
  await expect(page).toHaveURL(/spot=cycles:2/);
  await expect(page.getByText(/A cycle of length 8 through the bits \d+, \d+, \d+, \d+\./)).toBeVisible();
});

test('an impossible request names its bound, and a hard one how far it got', async ({ page }) => {
  await page.goto('?mode=ldpc&n=96&k=8&budget=0.2');
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('Moore bound (Hoory) needs a length of at least 266');
  await expect(alert.getByRole('button', { name: /^method = lift, n = \d+/ })).toBeVisible();
  await page.getByRole('button', { name: 'Smaller Girth' }).click();
  await expect(alert).toContainText(/held \d+ of the 288 edges/);
  await alert.getByRole('button', { name: 'method = lift' }).click();
  await expect(fact(page, 'girth')).toHaveAttribute('data-value', '8');
});
