import type { BrowserContext, Page } from '@playwright/test';
import { exampleGraph, ramanujan } from 'girth-explorer';
import { seal } from '../src/core/links/envelope.ts';
import { encodeGraph } from '../src/core/links/graphLink.ts';
import { expect, expectFacts, test } from './support/test.ts';
import { drawn, LARGE_GRAPH, openLargeGraph, VISITS } from './support/visits.ts';

const WORKER_SCRIPT = '**/assets/browser-*.js';
/** Denser than the sampler can reach, so it works without a pause until it is cancelled. */
const ENDLESS = '?n=200&m=480&k=6&budget=600';

/** Runs the code in every worker, before the worker's own. */
async function inEveryWorker(context: BrowserContext, code: string): Promise<void> {
  await context.route(WORKER_SCRIPT, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${code};\n${await response.text()}` });
  });
}

async function expectStillWorking(page: Page): Promise<void> {
  await page.getByRole('link', { name: 'Random', exact: true }).click();
  await expectFacts(page, { vertices: 60, girth: 7 });
  await drawn(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
}

test('fifty quick changes end on the right result, with no pile of workers', async ({ page }) => {
  let most = 0;
  page.on('worker', () => {
    most = Math.max(most, page.workers().length);
  });
  await page.goto('?p=5&q=101');
  await drawn(page);
  await page.evaluate(async () => {
    for (let change = 0; change < 50; change++) {
      document.querySelector<HTMLElement>(`[aria-label="${change < 26 ? 'Larger' : 'Smaller'} q"]`)?.click();
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  });
  await expect(page).toHaveURL(/q=107\b/);
  const { vertices, girth, diameter, aspl } = (await ramanujan({ p: 5, q: 107 })).report;
  await expectFacts(page, { vertices, girth, diameter, aspl });
  await drawn(page);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
  await expectFacts(page, { vertices, girth, diameter, aspl });
  expect(most).toBeLessThanOrEqual(12);
});

// `npm run bench browser` times it against 100 ms.
test('Cancel answers in the very next frame, and ends the busy worker', async ({ page }) => {
  await page.goto(ENDLESS);
  await expect(page.locator('.job')).toContainText(/(attempt|edge).* at most 10 min left/i);
  const closed = Promise.race(page.workers().map((worker) => new Promise((end) => worker.on('close', end))));
  const nextFrame = await page
    .getByRole('button', { name: 'Cancel' })
    .evaluate(async (button: HTMLElement) => {
      button.click();
      await new Promise(requestAnimationFrame);
      return document.querySelector('.stage')?.textContent;
    });
  expect(nextFrame).toContain('Cancelled.');
  await closed;
  await page.getByRole('button', { name: 'Start again' }).click();
  await expect(page.locator('.job')).toContainText(/attempt|edge/i);
  await expectStillWorking(page);
});

test('the link of a huge lift asks before it is built', async ({ page }) => {
  await page.goto(`?mode=analyze#graph=${seal('g1', [1, 4, 3, 5], 'PSL125')}`);
  await expect(page.locator('.banner')).toContainText(/takes an estimated [\d.]+ s/);
});

test.describe('a worker', () => {
  test.use({ expectedErrors: /Failed to load resource|crashed on purpose/ });

  const DEATHS = {
    'ends without a word': 'close()',
    crashes: 'throw new Error("crashed on purpose")',
  };
  for (const [how, code] of Object.entries(DEATHS)) {
    test(`that ${how} is reported and replaced, and the last result stays`, async ({ page, context }) => {
      await inEveryWorker(
        context,
        `addEventListener('message', (event) => {
          if (event.data.argumentList?.[0]?.value?.input?.request?.q !== 43n) return;
          event.stopImmediatePropagation();
          ${code};
        })`,
      );
      await page.goto('?p=2&q=17');
      // Until λ is in, the job would go to a worker that is still starting, and holds no liveness lock yet.
      await expect(page.locator('[data-fact=lambda]')).toBeVisible();
      await page.getByRole('button', { name: 'Larger q' }).click();
      await expect(page.getByRole('alert')).toContainText('The worker stopped before it finished');
      await expectFacts(page, { girth: 9 });
      await expectStillWorking(page);
    });
  }

  for (const [what, script] of Object.entries({ script: WORKER_SCRIPT, task: '**/assets/tasks-*.js' })) {
    test(`whose ${what} does not load is reported, and can be tried again`, async ({ page, context }) => {
      await context.route(script, (route) => route.abort());
      await page.goto('?n=200&m=260&k=6&seed=1');
      await expect(page.getByRole('alert')).toContainText('did not load');
      await context.unroute(script);
      await page.getByRole('button', { name: 'Try again' }).click();
      await expectFacts(page, { girth: 7 });
      await drawn(page);
    });
  }
});

test('a mangled or cut-off link is explained', async ({ page }) => {
  const graph = encodeGraph(exampleGraph('hoffman-singleton'));
  const middle = graph.length >> 1;
  const altered = graph.slice(0, middle) + (graph[middle] === 'A' ? 'B' : 'A') + graph.slice(middle + 1);
  for (const [link, message] of [
    [`?mode=analyze#graph=${graph.slice(0, -7)}`, /link/],
    [`?mode=analyze#graph=${altered}`, /link/],
    ['?mode=optimize&n=50&d=7&seconds=0#graph=%E0%A4', /link/],
    ['?mode=anal', /no mode “anal”/],
    ['?p=2&q=', /q must be a whole number/],
    ['?p=2&amp;q=4%3&q=4%3', /q must be a whole number/],
    ['?mode=sweep&p=5&q=3..', /q must be a range/],
    ['?n=<img src=x>', /“<img src=x>”/],
  ] as const) {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(page.getByRole('alert'), link).toContainText(message);
  }
  await expectStillWorking(page);

  await page.goto('?p=2&q=17&layer=-x&view=fo&scale=%');
  await expectFacts(page, { girth: 9 });
  await drawn(page);
});

const BROKEN_STORES = {
  full: () => {
    const refuse = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
    Storage.prototype.setItem = IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = refuse;
  },
  disabled: () => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, { get });
  },
};

for (const [state, breakStore] of Object.entries(BROKEN_STORES)) {
  test(`with a ${state} store, a file opens, and the page says that it will not be kept`, async ({
    page,
  }) => {
    await page.addInitScript(breakStore);
    await page.goto('?mode=analyze');
    await page.getByRole('button', { name: 'Dark theme' }).click();
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await openLargeGraph(page);
    await expect(page.getByRole('alert')).toContainText('a reload will close this graph');
    await expectStillWorking(page);
    await page.getByRole('link', { name: 'Your graph' }).click();
    await expectFacts(page, LARGE_GRAPH);
  });
}

test('with a disabled store, a search still gives its graph', async ({ page }) => {
  await page.addInitScript(BROKEN_STORES.disabled);
  await page.goto('?mode=optimize&n=10&d=3&seconds=2');
  await expectFacts(page, { vertices: 10, diameter: 2 });
  await expect(page).toHaveURL(/#graph=/);
});

test('without WebAssembly, every mode gives the same figures', async ({ page, context }) => {
  await inEveryWorker(context, 'delete self.WebAssembly');
  await page.addInitScript('delete self.WebAssembly');
  for (const visit of VISITS) {
    await page.goto(visit.query);
    await visit.check(page);
  }
  expect(await page.workers()[0].evaluate(() => typeof WebAssembly)).toBe('undefined');
});
