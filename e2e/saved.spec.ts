// Nothing that the user opened or edited is lost.
import type { Page } from '@playwright/test';
import { button, drawing } from './support/stage.ts';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

const card = (page: Page) => page.getByRole('region', { name: 'Opened graph' });
const pick = (page: Page, name: string, text: string) =>
  page.getByLabel('Graph file').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Opens a saved graph from the list, as a later visit does. */
async function reopen(page: Page, name: string): Promise<void> {
  const link = page.getByRole('dialog').getByRole('link', { name, exact: true });
  const list = page.getByRole('button', { name: /saved graph/ });
  // The list is read after every write before it has ended.
  if (!(await page.getByRole('dialog').isVisible())) await list.click();
  await expect(link).toBeVisible();
  await page.goto('?mode=analyze&example=heawood');
  await list.click();
  await link.click();
}

/** Records as version 1.0 stored them: files, and a graph handed over from another mode. */
async function storeAsVersion1(): Promise<void> {
  const opening = indexedDB.open('girth-explorer-graphs');
  opening.onupgradeneeded = () => opening.result.createObjectStore('graphs');
  await new Promise((resolve) => opening.addEventListener('success', resolve));
  const writing = opening.result.transaction('graphs', 'readwrite');
  const put = (input: object, order: number) =>
    writing.objectStore('graphs').put(input, (1_750_000_000_000 + order).toString(36));
  for (const size of [3, 4, 5]) {
    const text = Array.from({ length: size }, (_, v) => `${v} ${(v + 1) % size}\n`).join('');
    put({ kind: 'file', name: `ring${size}.edges`, bytes: new TextEncoder().encode(text) }, size);
  }
  const graph = {
    vertices: 3,
    edges: 2,
    offsets: Int32Array.of(0, 1, 3, 4),
    targets: Int32Array.of(1, 0, 2, 1),
    labels: ['left', 'middle', 'right'],
  };
  put({ kind: 'graph', name: 'A path', graph }, 0);
  await new Promise((resolve) => writing.addEventListener('complete', resolve));
}

test('graphs that version 1.0 saved open whole, and can be renamed, removed and put back', async ({
  page,
}) => {
  await page.goto('?mode=analyze');
  await page.evaluate(storeAsVersion1);
  await page.goto(`?mode=analyze&file=${(1_750_000_000_000).toString(36)}`);
  await expectFacts(page, { vertices: 3, edges: 2, drawn: 3 });
  await drawing(page).press('ArrowDown');
  await expect(page.locator('.tooltip')).toContainText('left');

  await button(page, '4 saved graphs').click();
  const dialog = page.getByRole('dialog');
  await button(page, 'Rename A path').click();
  await page.keyboard.type('Short path\n');
  await expect(page.getByRole('heading', { name: 'Short path' })).toBeAttached();
  await button(page, 'Rename ring5.edges').click();
  await page.keyboard.type('Pentagon\n');

  // Slow enough for the first click to have had its effect.
  await button(page, 'Remove Pentagon').dblclick({ delay: 150 });
  await button(page, 'Remove ring4.edges').click();
  await expect(dialog.getByRole('link')).toHaveText(['ring3.edges', 'Short path']);
  await expectAccessible(page);
  await button(page, 'Undo removing Pentagon').click();
  await expect(dialog.getByRole('link')).toHaveCount(3);

  await reopen(page, 'Pentagon');
  await expectFacts(page, { girth: 5 });
  await expect(button(page, '3 saved graphs')).toBeVisible();
  await button(page, 'Remove from this browser').click();
  await expectFacts(page, { vertices: 10 });
  await button(page, 'Undo').click();
  await expectFacts(page, { vertices: 5 });
  await page.reload();
  await expect(card(page)).toContainText('Pentagon');
});

test('a saved graph keeps how it was read, and which of many it was', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => true;
  });
  await page.goto('?mode=analyze');
  await pick(page, 'two.g6', 'Bw\nC~\n');
  await page.getByRole('combobox', { name: 'Graph', exact: true }).selectOption('2');
  await expectFacts(page, { vertices: 4 });
  await expect(card(page)).toContainText('Saved in this browser.');

  await pick(page, 'trips.csv', 'from,to,via\na,b,c\nb,c,c\nc,a,c\n');
  await expect(card(page)).toContainText(/trips\.csv.*Saved in this browser/);
  await page.goto(`${page.url().split('#')[0]}&format=csv&columns=1,3&multigraph=1&encoding=windows-1250`);
  await expectFacts(page, { girth: 1 });
  await reopen(page, 'trips.csv');
  await expectFacts(page, { girth: 1 });
  await expect(page).toHaveURL(/format=csv&columns=1,3&multigraph=1&encoding=windows-1250/);
  await reopen(page, 'two.g6');
  await expectFacts(page, { vertices: 4, edges: 6 });
});

test('an edit is saved once, with its places, and the page says that the browser may clear it', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => false;
  });
  await page.goto('?mode=analyze&example=petersen&view=edit');
  for (const vertices of [11, 12]) {
    await button(page, 'Add vertex').click();
    await expectFacts(page, { vertices });
  }
  await button(page, 'Done').click();
  await expect(card(page)).toHaveAttribute('data-saving', 'done');
  await expect(card(page)).toContainText('may clear it');
  await expect(page).not.toHaveURL(/view=edit/);
  const places = new URL(page.url()).searchParams.get('at');

  await reopen(page, 'Petersen graph, edited');
  await expectFacts(page, { vertices: 12, edges: 15 });
  await expect(button(page, '1 saved graph')).toBeVisible();
  await button(page, 'Edit').click();
  await expect(page).toHaveURL(new RegExp(`view=edit&at=${places}#`));
});
