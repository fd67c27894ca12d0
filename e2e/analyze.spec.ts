import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { seal } from '../src/core/links/envelope.ts';
import { createRng } from '../src/core/rng.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const SQUARE_TWICE = 'a b\nb a\nb c\nc d\nd a\n';

/** Random enough not to fit in a link, on few enough vertices to be measured at once. */
function largeList(): string {
  const rng = createRng(1);
  return Array.from({ length: 60_000 }, () => `${rng.below(2000)} ${rng.below(2000)}\n`).join('');
}

const pick = (page: Page, name: string, text: string) =>
  page.getByLabel('Graph file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

const card = (page: Page) => page.getByRole('region', { name: 'Opened graph' });

test('a file that takes seconds to read asks first, and the older graph is named meanwhile', async ({
  page,
}) => {
  await page.goto('?mode=analyze');
  await pick(page, 'triangle.edges', 'a b\nb c\nc a\n');
  await expectFacts(page, { girth: 3 });
  await expect(page).toHaveTitle(/^triangle\.edges/);

  // Made in the page, as sending 45 MB to it would take longer than the rest of the test.
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['a b\nb c\nc d\nd a\n', `#${' '.repeat(998)}\n`.repeat(45_000)], 'square.edges'),
    );
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  const question = page.getByRole('status').filter({ hasText: 'This takes an estimated' });
  await expect(question).toContainText('Still showing triangle.edges');
  await question.getByRole('button', { name: 'Start' }).click();
  await expectFacts(page, { girth: 4 });
});

test('a file dropped on another mode opens, and its link carries it to another browser', async ({
  page,
  browser,
}) => {
  await page.goto('?p=2&q=3');
  await expect(fact(page, 'girth')).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], '<b>square.txt'));
    return transfer;
  }, SQUARE_TWICE);
  await page.dispatchEvent('h1', 'dragenter', { dataTransfer });
  await expect(page.locator('body')).toHaveClass('dropping');
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect(card(page)).toContainText('<b>square.txt');
  await expectFacts(page, { vertices: 4, edges: 4, girth: 4 });
  await expect(page.getByText('Merged 1 repeated edge')).toBeVisible();
  await expect(page).toHaveURL(/#graph=1\./);
  expect(page.url()).not.toContain('square');
  await expectAccessible(page);

  const other = await browser.newPage();
  await other.goto(page.url());
  await expectFacts(other, { vertices: 4, girth: 4 });
  await other.getByText('Options', { exact: true }).click();
  await other.getByLabel('multigraph').check();
  await expectFacts(other, { edges: 5, girth: 2 });
  await other.close();
});

test('examples, pasted text, and a choice among many graphs', async ({ page }) => {
  await page.goto('?mode=analyze');
  await expectFacts(page, { vertices: 10, girth: 5 });
  await page.getByRole('link', { name: /Tutte–Coxeter/ }).click();
  await expectFacts(page, { vertices: 30, girth: 8 });

  await page.getByRole('button', { name: 'Paste text' }).press('Enter');
  await expect(page.getByLabel('The graph as text')).toHaveValue(/^0 1\n/);
  await page.keyboard.insertText('Bw\nDh\nDhc\n');
  await page.keyboard.press('Control+Enter');
  await expectFacts(page, { vertices: 3, girth: 3 });
  const picker = page.getByLabel('Graph', { exact: true });
  await expect(picker.getByRole('option')).toHaveText(['1 (3, 3)', '2 (damaged)', '3 (5, 5)']);
  await picker.selectOption('2');
  await expect(page.getByRole('alert')).toContainText('Line 2: the data stops short');
  await expectFacts(page, { vertices: 3 });
  await page.getByRole('button', { name: 'index = 3' }).click();
  await expectFacts(page, { vertices: 5, girth: 5 });

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', '0 -1 1 2\n-1 0 2 1\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByRole('alert')).toContainText('lifting size');
  await page.getByRole('button', { name: 'z = 3', exact: true }).click();
  await expectFacts(page, { vertices: 18, edges: 18 });
});

test('a file says how it was read, offers its other reading, and asks when it could be two things', async ({
  page,
}) => {
  await page.goto('?mode=analyze');
  await pick(page, 'ids.csv', 'id,u,v\n7,a,b\n8,b,c\n9,c,a\n');
  await expectFacts(page, { girth: 3, reading: 'Read as an edge list, from columns 2 and 3.' });
  await expect(card(page).locator('.used')).toHaveText(['u', 'v', 'a', 'b', 'b', 'c', 'c', 'a']);

  await pick(page, 'square.txt', '0 1 1\n1 0 1\n1 1 0\n');
  await card(page)
    .getByRole('button', { name: /parity-check matrix \(6 vertices, 6 edges/ })
    .click();
  await expectFacts(page, { vertices: 6, girth: 6 });
  await expect(page).toHaveURL(/as=code/);

  await pick(page, 'rows.txt', '1 2 3\n1 4 5\n2 4 6\n3 5 6\n');
  await expect(page.getByRole('alert')).toContainText('which two columns');
  const ways = page.getByRole('region', { name: 'Ways to read the file' }).getByRole('listitem');
  await expect(ways.first()).toHaveText(/columns 1 and 2.*5 vertices, 4 edges/);
  await expectAccessible(page);
  await ways
    .filter({ hasText: /lists of a parity-check.*10 vertices, 12 edges/ })
    .getByRole('button')
    .click();
  await expectFacts(page, { vertices: 10, girth: 6 });

  await page.getByRole('button', { name: 'Export' }).click();
  await expect(page.getByRole('button', { name: /^Graph as/ })).toHaveText([
    'Edge list',
    'alist',
    'Matrix Market',
  ]);
  const saved = page.waitForEvent('download');
  await page.getByLabel('Graph in another format').selectOption({ label: 'DIMACS' });
  expect(readFileSync(await (await saved).path(), 'utf8')).toMatch(/^p edge 10 12\n/);
});

test('one click answers a question about a line, and a reload keeps the answer', async ({ page }) => {
  await page.goto('?mode=analyze');
  await pick(page, 'mail.csv', 'Sender,Receiver\nAnn,Bob\nBob,Cy\nCy,Ann\n');
  await page.getByRole('button', { name: 'Read it so: Line 1 is a header' }).click();
  await expectFacts(page, { vertices: 3, girth: 3 });
  await expect(page).toHaveURL(/skip=1/);
  await page.reload();
  await expectFacts(page, { vertices: 3, girth: 3 });
  await expect(card(page).locator('.skipped')).toHaveText('SenderReceiver');
});

test('a graph too large for the link says so, offers the file, and survives a reload', async ({ page }) => {
  await page.goto('?mode=analyze');
  await pick(page, 'large.edges', largeList());
  await expectFacts(page, { vertices: 2000 });
  await expect(card(page)).toHaveAttribute('data-saving', 'done');
  expect(page.url()).not.toContain('#');

  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const saved = page.waitForEvent('download');
  await page.getByRole('dialog').getByRole('button', { name: 'Download the graph' }).click();
  const sparse6 = readFileSync(await (await saved).path(), 'utf8');
  const edges = await fact(page, 'edges').getAttribute('data-value');

  await page.reload();
  await expectFacts(page, { vertices: 2000, edges });
  await page.getByRole('button', { name: 'Remove from this browser' }).click();
  await expectFacts(page, { vertices: 10 });
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('does not carry its graph');
  await pick(page, 'large.s6', sparse6);
  await expectFacts(page, { vertices: 2000, edges });
});

const BROKEN_STORES = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
  disabled: () => void Object.defineProperty(window, 'indexedDB', { value: undefined }),
};

for (const [state, breakStore] of Object.entries(BROKEN_STORES)) {
  test(`with a ${state} store the page says so, and a small graph survives in the link`, async ({ page }) => {
    await page.addInitScript(breakStore);
    await page.goto('?mode=analyze');
    await pick(page, 'square.txt', SQUARE_TWICE);
    await expect(card(page)).toContainText('storage is full or turned off');
    await expect(page).toHaveURL(/#graph=/);
    await page.reload();
    await expectFacts(page, { vertices: 4, girth: 4 });
  });
}

test('a released link opens; a cut-off or huge one gives a message and keeps the result', async ({
  page,
}) => {
  const petersen = '1.i9LyKePiZ2BmYmJiBCIGBkZmRkYWEGQFCjAyAQA';
  await page.goto(`?mode=analyze#graph=${petersen}`);
  await expectFacts(page, { vertices: 10, edges: 15, girth: 5 });
  await page.goto(`?mode=analyze#graph=${petersen.slice(0, -5)}`);
  await expect(page.getByRole('alert')).toContainText('cut off or damaged');
  await page.goto(`?mode=analyze#graph=${seal('1', [4e9, 0, 0])}`);
  await expect(page.getByRole('alert')).toContainText('the limit is 16,000,000 vertices');
  await pick(page, 'huge.col', 'p edge 5 3000000000\n');
  await expect(page.getByRole('alert')).toContainText('the limit is 20,000,000 edges');
  await expectFacts(page, { vertices: 10 });
});

test('another mode hands its graph over, loops included', async ({ page }) => {
  await page.goto('?p=3&q=7&type=1');
  await expectFacts(page, { vertices: 8 });
  const [edges, girth] = await Promise.all(
    ['edges', 'girth'].map((key) => fact(page, key).getAttribute('data-value')),
  );
  await page.getByRole('button', { name: 'Analyse this graph' }).click();
  await expect(page).toHaveURL(/mode=analyze&multigraph=1#graph=/);
  await expect(page.getByRole('button', { name: 'Open a file' })).toBeVisible();
  await expectFacts(page, { vertices: 8, edges, girth });
});

test('a graph goes to Optimize and back', async ({ page }) => {
  await page.goto('?mode=analyze&example=heawood');
  await page.getByRole('button', { name: 'Optimize this graph' }).click();
  await expect(page).toHaveURL(/mode=optimize.*#graph=/);
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  // The Heawood graph meets the bound on the ASPL, so the search ends at once.
  await page.getByRole('button', { name: 'Analyse this graph' }).click();
  await expect(page.getByRole('button', { name: 'Open a file' })).toBeVisible();
  await expectFacts(page, { vertices: 14, girth: 6, distanceSum: 189 });
});

test('the current graph is selected from the moment it is shown, so that a paste replaces it', async ({
  page,
}) => {
  await page.goto('?mode=analyze');
  await expectFacts(page, { vertices: 10 });
  const isSelected = await page.getByRole('button', { name: 'Paste text' }).evaluate(
    (button: HTMLElement) =>
      new Promise((resolve) => {
        new MutationObserver(() => {
          const field = document.querySelector('textarea');
          if (field?.value) resolve(field.selectionEnd - field.selectionStart === field.value.length);
        }).observe(document.body, { childList: true, subtree: true, attributes: true });
        button.click();
      }),
  );
  expect(isSelected).toBe(true);
});
