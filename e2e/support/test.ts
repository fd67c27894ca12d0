import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type BrowserContext, test as base, expect, type Locator, type Page } from '@playwright/test';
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

/** Leaves nothing of a test but the site's files in the cache. */
async function clean(context: BrowserContext, site: string): Promise<void> {
  for (const event of ['weberror', 'console', 'request']) context.removeAllListeners(event);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await context.clearPermissions();
  // The pages leave the site first, or one could store something after the clearing.
  const pages = context.pages();
  await Promise.all(pages.map((page) => page.goto('about:blank')));
  const session = await context.newCDPSession(pages[0] ?? (await context.newPage()));
  await session.send('Storage.clearDataForOrigin', { origin: new URL(site).origin, storageTypes: 'all' });
  await Promise.all(context.pages().map((page) => page.close()));
}

/** Playwright's `test`, but any uncaught error, console error or request to another host fails it. */
export const test = base.extend<Fixtures, { contexts: Map<string, BrowserContext> }>({
  expectedErrors: [undefined, { option: true }],
  unfolded: [true, { option: true }],
  contexts: [({ browser: _closesThem }, use) => use(new Map()), { scope: 'worker' }],
  // Tests with the same options share a context, since fetching the site anew is a quarter of a short test.
  async context(
    { browser, contexts, baseURL, unfolded, viewport, hasTouch, colorScheme, reducedMotion, serviceWorkers },
    use,
  ) {
    const key = JSON.stringify([unfolded, viewport, hasTouch, colorScheme, reducedMotion, serviceWorkers]);
    let context = contexts.get(key);
    if (!context) {
      context = await browser.newContext();
      if (unfolded) await context.addInitScript(UNFOLD);
      contexts.set(key, context);
    }
    await use(context);
    await clean(context, baseURL);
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
