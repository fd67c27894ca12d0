// The page never loses its place: not a key, an address or a search.
import type { Page } from '@playwright/test';
import { onOneCore } from './support/cores.ts';
import { expect, expectFacts, fact, test } from './support/test.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

test('keys pressed between the figures and the player are kept', async ({ page }) => {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('[data-fact=girth]')) return;
      observer.disconnect();
      document.body.dataset.hadPlayer = String(document.querySelector('.stepper') !== null);
      for (const key of ['ArrowRight', 'ArrowRight'])
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto('?p=5&q=13&layer=2&view=force');
  await expectFacts(page, { layer: 4 });
  await expect(page.locator('body')).toHaveAttribute('data-had-player', 'false');
});

test('Enter applies a field and Escape drops it, and both give the arrows back', async ({ page }) => {
  await page.goto('?p=5&q=13');
  await field(page, 'q').fill('17');
  await page.keyboard.press('Enter');
  await expectFacts(page, { vertices: 4896 });
  await page.keyboard.press('Home');
  await expectFacts(page, { layer: 0 });
  await field(page, 'q').fill('');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowRight');
  await expectFacts(page, { layer: 1 });
  await expect(page).toHaveURL(/q=17/);
});

test.describe('under WebKit’s limit on the address', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      const calls: number[] = [];
      for (const name of ['pushState', 'replaceState'] as const) {
        const write = history[name].bind(history);
        history[name] = (...given) => {
          calls.push(Date.now());
          if (calls.filter((time) => Date.now() - time < 10_000).length <= 100) return write(...given);
          document.body.dataset.overLimit = 'true';
          throw new DOMException('Too many calls', 'SecurityError');
        };
      }
    }),
  );

  for (const repeat of [true, false]) {
    test(`a key ${repeat ? 'held down' : 'hammered'} leaves form, result and address alike`, async ({
      page,
    }) => {
      await page.goto('?n=30&m=20&k=3&seed=1&view=rings');
      await expectFacts(page, { vertices: 30 });
      await field(page, 'Vertices').evaluate(async (input, held) => {
        for (let press = 0; press < 120; press++) {
          input.dispatchEvent(
            new KeyboardEvent('keydown', { key: 'ArrowUp', repeat: held && press > 0, bubbles: true }),
          );
          await Promise.resolve();
        }
      }, repeat);
      await expect(field(page, 'Vertices')).toHaveValue('150');
      await expectFacts(page, { vertices: 150 });
      await expect(page).toHaveURL(/n=150&/);
      await expect(page.locator('body')).not.toHaveAttribute('data-over-limit');
      if (!repeat) return;
      await page.goBack();
      await expectFacts(page, { vertices: 30 });
    });
  }
});

test('a mangled link gives its own graph, or says what is wrong', async ({ page }) => {
  for (const link of ['?P=5&Q=13', '?p%3D5%26q%3D13', '?p=5&q=13&utm_source=mail']) {
    await page.goto(link);
    await expectFacts(page, { vertices: 2184 });
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
  await page.goto('?p=5&qq=13');
  await expect(page.getByRole('alert')).toContainText('no parameter “qq”');
  for (const [link, cause] of [
    ['?prime=5', 'no request'],
    ['?mode=optimize&n=64&d=4&keep=1', 'graph is missing'],
  ]) {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(fact(page, 'vertices')).toHaveCount(0);
  }
});

test('a search can always be stopped, and its progress outlasts a change in the form', async ({ page }) => {
  const progress = page.getByRole('img', { name: /^Mean distance over time/ });
  await onOneCore(page);
  await page.goto('?mode=optimize&n=200&d=5&seconds=60');
  await button(page, 'Start').click();
  await expect(progress).toBeVisible();
  await button(page, 'Stop').click();
  await button(page, 'Search on').click();
  await button(page, 'Stop').click();
  await expect(button(page, 'Search on')).toBeVisible();
  await button(page, 'Start afresh').click();
  await button(page, 'Stop').click();
  await expect(page.getByText('It was stopped.')).toBeVisible();

  await button(page, 'Larger Degree').click();
  await expect(button(page, 'Start')).toBeVisible();
  await expect(progress).toBeVisible();
  await button(page, 'Start').click();
  await expect(button(page, 'Stop')).toBeVisible();
  await field(page, 'Degree').fill('500');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(page.getByText('best graph so far')).toHaveCount(0);
});

test('a code is not offered to the optimizer', async ({ page }) => {
  await page.goto('?mode=ldpc&n=48&dv=3&dc=6&k=4');
  await expect(button(page, 'Analyse this graph')).toBeVisible();
  await expect(button(page, 'Optimize this graph')).toHaveCount(0);
});
