import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { portOf, siteAddress, startSite } from './support/site.ts';
import { expect, expectFacts, fact, test } from './support/test.ts';
import { drawn, LARGE_GRAPH, openLargeGraph, VISITS } from './support/visits.ts';

const FIRST_VIEW_BYTES = 150_000;

// A first visit has opened no fold.
test.use({ unfolded: false });

test('the first view needs under 150 kB of gzipped script, its workers’ included', async ({ page }) => {
  const server = await startSite();
  const scripts = new Set<string>();
  server.on('request', ({ url = '' }) => url.endsWith('.js') && scripts.add(url));
  await page.goto(siteAddress(portOf(server)));
  await expectFacts(page, { girth: 9, diameter: 15 });
  await drawn(page);
  await expect(fact(page, 'lambda')).toBeVisible();
  await page.waitForLoadState('networkidle');
  server.close().closeAllConnections();

  const sizes = [...scripts].map(
    (url) => [url, gzipSync(readFileSync(join('dist/site', url))).length] as const,
  );
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  expect([...scripts].join()).toContain('/browser-');
  expect(total, sizes.join('\n')).toBeLessThan(FIRST_VIEW_BYTES);
  test.info().annotations.push({ type: 'bytes', description: String(total) });
});

test.describe('the content security policy', () => {
  test.use({ expectedErrors: /Content Security Policy/ });

  test('refuses an inline script', async ({ page }) => {
    await page.goto('./');
    const ran = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      return 'ran' in window;
    });
    expect(ran).toBe(false);
  });
});

/** Publishes a new version as a host does: every script has a new name, and the old ones are gone. */
function publishAgain(folder: string): void {
  const assets = readdirSync(join(folder, 'assets'));
  const anyAsset = new RegExp(assets.join('|'), 'g');
  for (const file of ['index.html', 'sw.js', ...assets.map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), 'utf8').replace(anyAsset, 'next-$&');
    writeFileSync(join(folder, file), text.replace(/revision:"/g, '$&next'));
  }
  for (const name of assets) renameSync(join(folder, 'assets', name), join(folder, 'assets', `next-${name}`));
}

/** The site's 200 files are stored one by one, which on a busy machine takes longer than an assertion waits. */
const whileStoring = expect.configure({ timeout: 90_000 });
const stored = (page: Page) =>
  whileStoring.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  test.slow();

  test('every mode works offline after one visit', async ({ page }) => {
    const server = await startSite();
    const address = siteAddress(portOf(server));
    await page.goto(address);
    await stored(page);
    server.close().closeAllConnections();

    await page.getByRole('link', { name: 'Random' }).click();
    await expectFacts(page, { vertices: 60 });
    await page.goto(`${address}index.html`);
    await expectFacts(page, { girth: 9 });
    for (const visit of VISITS) {
      await page.goto(address + visit.query);
      await visit.check(page);
    }
  });

  test('an update leaves the open graph alone, and comes with the next load', async ({ page }, info) => {
    const folder = info.outputPath('site');
    cpSync('dist/site', folder, { recursive: true });
    const server = await startSite(0, folder);
    await page.goto(`${siteAddress(portOf(server))}?mode=analyze`);
    await stored(page);
    await openLargeGraph(page);
    await page.evaluate(() => Object.assign(window, { sameDocument: true }));

    publishAgain(folder);
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await whileStoring
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    // The menu's code has not been loaded yet, and the host no longer has it.
    await page.getByRole('button', { name: 'Export' }).click();
    await expect(page.getByRole('dialog')).toContainText('SVG');
    expect(await page.evaluate(() => 'sameDocument' in window)).toBe(true);

    const other = await page.context().newPage();
    for (const path of ['index.html', 'index.html#top', 'index.html?utm_source=mail', '']) {
      await other.goto('about:blank');
      await other.goto(siteAddress(portOf(server)) + path);
      await expect(other.locator('script[src*="next-index"]'), path).toBeAttached();
    }
    await other.close();

    await page.reload();
    await expect(page.locator('script[src*="next-index"]')).toBeAttached();
    await expectFacts(page, LARGE_GRAPH);
    server.close().closeAllConnections();
    await page.getByRole('link', { name: 'Random' }).click();
    await expectFacts(page, { vertices: 60 });
    rmSync(folder, { recursive: true });
  });
});
