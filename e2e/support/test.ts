import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { mock } from 'node:test';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { AxeResults } from 'axe-core';

export { expect };

const LOCAL = /^(blob:|data:|http:\/\/127\.0\.0\.1:)/;

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const UNFOLD = `try { localStorage['girth-explorer.unfolded'] ??= 'options,examples,details' } catch {}`;

interface Fixtures {
  /** Matches the errors that a test provokes on purpose: `test.use({ expectedErrors: /…/ })`. */
  expectedErrors: RegExp | undefined;
  /** Whether the visitor has opened the page's folds before. A first visit is `test.use({ unfolded: false })`. */
  unfolded: boolean;
  watchdog: undefined;
}

/** Leaves nothing of a test but the site's files and their compiled code. */
async function clean(page: Page, site: string): Promise<void> {
  const context = page.context();
  for (const event of ['weberror', 'console', 'request']) context.removeAllListeners(event);
  await Promise.all([page, context].map((owner) => owner.unrouteAll({ behavior: 'ignoreErrors' })));
  await context.clearPermissions();
  // The site is left first, or it could store something after the clearing.
  await Promise.all(context.pages().map((one) => (one === page ? one.goto('about:blank') : one.close())));
  await page.mouse.move(-1, -1);
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(site).origin, storageTypes: 'all' });
  await session.send('Page.resetNavigationHistory');
  await session.detach();
}

/**
 * Playwright's `test`, but any uncaught error, console error or request to another host fails it.
 * Tests take turns in one tab, since fetching and compiling the site anew is half of a short test.
 */
export const test = base.extend<Fixtures, { tabs: Map<string, Page> }>({
  expectedErrors: [undefined, { option: true }],
  unfolded: [true, { option: true }],
  tabs: [({ browser: _closesThem }, use) => use(new Map()), { scope: 'worker' }],
  context: ({ page }, use) => use(page.context()),
  async page(
    { browser, tabs, baseURL, unfolded, viewport, hasTouch, colorScheme, reducedMotion, serviceWorkers },
    use,
  ) {
    // An open tab cannot change these.
    const key = `${hasTouch} ${serviceWorkers}`;
    const page = tabs.get(key) ?? (await (await browser.newContext()).newPage());
    tabs.set(key, page);
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion });
    const added = [page, page.context()].map((owner) => mock.method(owner, 'addInitScript').mock);
    if (unfolded) await page.addInitScript(UNFOLD);
    await use(page);
    for (const { result } of added.flatMap(({ calls }) => calls)) await (await result).dispose();
    mock.reset();
    await clean(page, baseURL);
  },
  watchdog: [
    async ({ context, expectedErrors }, use) => {
      const problems: string[] = [];
      context.on('weberror', (event) =>
        problems.push(`Uncaught: ${event.error().stack || event.error().message}`),
      );
      context.on('console', (message) => {
        if (message.type() === 'error') problems.push(`Console: ${message.text()}`);
      });
      context.on('request', (request) => {
        if (!LOCAL.test(request.url())) problems.push(`Another host: ${request.url()}`);
      });
      await use(undefined);
      expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([]);
    },
    { auto: true },
  ],
});

/** The element that shows a figure, by its key in the JSON report. */
export function fact(page: Page, key: string): Locator {
  return page.locator(`[data-fact="${key}"]`).first();
}

/** Waits until each figure has its value. */
export async function expectFacts(page: Page, facts: Record<string, string | number | boolean | null>) {
  for (const [key, value] of Object.entries(facts)) {
    await expect(fact(page, key), key).toHaveAttribute('data-value', String(value));
  }
}

/** Runs all of axe's rules. It is not asked to describe what passes, which takes longer than the rules do. */
export async function expectAccessible(page: Page): Promise<void> {
  const violations = await page.evaluate<AxeResults['violations']>(
    `${AXE};axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)`,
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  expect(found).toEqual([]);
}
