import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, expectAccessible, expectFacts, test } from './support/test.ts';

async function openMenu(page, query, title) {
  await page.goto(query);
  await page.getByRole('img', { name: title }).first().waitFor();
  await page.getByRole('button', { name: 'Export' }).click();
  return async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name, exact: true }).click(),
    ]);
    return readFile(await download.path());
  };
}

test('one menu saves figures, tables, the result and the graph', async ({ page }) => {
  const save = await openMenu(page, '?p=2&q=3&layer=2&view=rings', 'Rings');
  await expectAccessible(page);

  const svg = String(await save('Rings as SVG'));
  expect(svg).toContain('?p=2&#38;q=3&#38;layer=2');
  expect(svg).toContain('>Shortest cycle</text>');
  expect(svg.match(/<circle/g).length).toBeGreaterThanOrEqual(24);

  const png = await save('Layers as PNG');
  expect(png.toString('latin1')).toContain(`Comment\0${page.url()}`);
  const width = await page.evaluate(
    async (bytes) => (await createImageBitmap(new Blob([Uint8Array.from(bytes)]))).width,
    [...png],
  );
  expect(width).toBe(1920);

  expect(String(await save('Rings as TikZ'))).toMatch(/\\begin\{tikzpicture\}[\s\S]+\\end\{tikzpicture\}/);
  expect(String(await save('Layers as CSV'))).toMatch(
    /^Distance,This graph,Perfect tree\n0,1,1\n1,3,3\n2,5,6\n/,
  );
  expect(String(await save('Bounds as LaTeX'))).toContain('Diameter & 4 & 6 & 11 \\\\');
  expect(JSON.parse(String(await save('Measurements as JSON')))).toMatchObject({
    vertices: 24,
    girth: 4,
    diameter: 6,
  });
  expect(String(await save('Graph as Edge list')).match(/^\d+ \d+$/gm)).toHaveLength(36);
  expect(String(await save('Construction as Python'))).toContain('\np = 2\nq = 3\n');
  expect(String(await save('Construction as GAP'))).toContain('\np := 2;;\nq := 3;;\n');
});

test('the command writes the figure that the page saves', async ({ page }, testInfo) => {
  for (const [query, title, format] of [
    ['?p=2&q=17&layer=5', 'Rings', 'SVG'],
    ['?mode=analyze&example=petersen&root=3&layer=1', 'Symmetry', 'TikZ'],
    ['?p=5&q=13&view=made', '5 is a sum of four squares in 6 ways', 'SVG'],
  ]) {
    const save = await openMenu(page, query, title);
    const file = testInfo.outputPath(format === 'SVG' ? 'figure.svg' : 'figure.tex');
    await promisify(execFile)(process.execPath, [
      'dist/lib/src/cli/main.js',
      'run',
      page.url(),
      '--figure',
      file,
    ]);
    // The colours of the generators come after the first picture.
    await expect
      .poll(async () => String(await save(`${title} as ${format}`)))
      .toBe(await readFile(file, 'utf8'));
  }
});

test('a graph too large to write is refused, and its drawing is not offered as TikZ', async ({ page }) => {
  await openMenu(page, '?p=3&q=100003', 'Rings');
  await expect(page.getByRole('button', { name: 'Rings as SVG' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Rings as TikZ' })).toHaveCount(0);
  await page.getByRole('button', { name: 'Graph as Edge list' }).click();
  await expect(page.getByRole('alert')).toContainText('can be stored');
});

test('labels from a file stay text in every export', async ({ page }) => {
  await page.goto('?mode=analyze');
  const edges = '<b>x</b> \\input{y}\n\\input{y} =1+1\n=1+1 <b>x</b>\n';
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'odd.edges', mimeType: 'text/plain', buffer: Buffer.from(edges) });
  await expectFacts(page, { vertices: 3, girth: 3 });
  // The address trails the page, and the file may not be stored yet.
  await expect(page).toHaveURL(/#graph=/);
  const link = new URL(page.url());
  link.searchParams.set('view', 'cycle');
  const save = await openMenu(page, link.href, 'Cycle');

  expect(String(await save('Cycle as SVG'))).toContain('&#60;b&#62;x&#60;/b&#62;');
  expect(String(await save('Cycle as TikZ'))).toContain('{\\textbackslash{}input\\{y\\}}');
  expect(String(await save('Witness cycle as LaTeX'))).not.toContain('\\input');
  expect(String(await save('Witness cycle as CSV'))).toContain(",'=1+1");
  await expect(page.locator('main b')).toHaveCount(0);
});
