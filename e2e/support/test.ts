import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

const LOCAL = /^(blob:|data:|http:\/\/127\.0\.0\.1:)/;

const UNFOLD = `try { localStorage['girth-explorer.unfolded'] ??= 'options,examples,details' } catch {}`;

interface Fixtures {
  /** Matches the errors that a test provokes on purpose: `test.use({ expectedErrors: /…/ })`. */
  expectedErrors: RegExp | undefined;
  /** Whether the visitor has opened the page's folds before. A first visit is `test.use({ unfolded: false })`. */
  unfolded: boolean;
  watchdog: undefined;
}

/** Playwright's `test`, but any uncaught error, console error or request to another host fails it. */
export const test = base.extend<Fixtures>({
  expectedErrors: [undefined, { option: true }],
  unfolded: [true, { option: true }],
  watchdog: [
    async ({ context, expectedErrors, unfolded }, use) => {
      if (unfolded) await context.addInitScript(UNFOLD);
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

export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
  expect(found).toEqual([]);
}
