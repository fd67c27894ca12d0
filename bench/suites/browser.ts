// The Ramanujan page in headless Chromium, without a GPU, at 1440 × 900, from the built site on loopback.
// Each load is a first visit: a new window that has come to rest, with nothing cached and no service worker.
// A time runs from the start of navigation (or from Start, where the page asks first) to the frame after
// the diameter and the drawing are both on screen. Memory is the peak resident size of the tab's whole
// process, workers and Chromium's own code included. A frame time is the gap between two animation frames
// while a key or the wheel changes the picture in every one, so 16.7 ms is the least there can be.
import assert from 'node:assert/strict';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../e2e/support/browser.ts';
import { portOf, siteAddress, startSite } from '../../e2e/support/site.ts';
import { readLiftText } from '../../src/core/lifts/readLift.ts';
import { encodeLift } from '../../src/core/links/liftLink.ts';
import { formatCount } from '../../src/core/text.ts';
import { seconds, table } from '../harness.ts';
import { megabytes, memoryOf } from '../memory.ts';

const LOADS = 7;
/** Chromium keeps both cores busy for a while after it opens a window. */
const SETTLE_MS = 1500;
const FRAMES = 95;

// Scripts for the page are text, because tsx adds helpers to a function that the page does not have.
const WATCH_RESULT = `
  window.drawnAfter = new Promise((resolve) => {
    let start = 0;
    new MutationObserver((_, observer) => {
      const ask = [...document.querySelectorAll('.banner button')].find((b) => b.textContent === 'Start');
      if (ask) { start = performance.now(); ask.click(); }
      if (!document.querySelector('[data-fact=diameter]') || !document.querySelector('[data-fact=drawn]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
    }).observe(document, { childList: true, subtree: true });
  })`;

/** Cages opens on its table of records, Networks and Sweep on a chart, and the others on a graph. */
const WATCH_PICTURE = `
  window.drawnAfter = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.stage :is(canvas, table)')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000)));
    }).observe(document, { childList: true, subtree: true });
  })`;
const MODES = {
  ramanujan: 'Ramanujan',
  random: 'Random',
  ldpc: 'LDPC',
  cage: 'Cages',
  optimize: 'Networks',
  analyze: 'Your graph',
  sweep: 'Sweep',
};

/** Stepping goes out to the last layer and back. Zooming goes in about forty times, and back. */
const actions = (last: number): Record<string, string> => ({
  Stepping: `document.body.dispatchEvent(
    new KeyboardEvent('keydown', { key: frame % ${2 * last} < ${last} ? 'ArrowRight' : 'ArrowLeft', bubbles: true }))`,
  Zooming: `document.querySelector('.stage canvas').dispatchEvent(
    new WheelEvent('wheel', { deltaY: frame % 44 < 22 ? -120 : 120, clientX: 640, clientY: 400, bubbles: true, cancelable: true, view: window }))`,
});

const CANCEL = `(async () => {
  const start = performance.now();
  [...document.querySelectorAll('.job button')].find((b) => b.textContent === 'Cancel').click();
  while (!document.querySelector('.stage').textContent.includes('Cancelled.')) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return (performance.now() - start) / 1000;
})()`;

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

const server = await startSite();
const browser = await chromium.launch(await findBrowser());

async function open(query: string, watch = WATCH_RESULT): Promise<[Page, number]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  await page.waitForTimeout(SETTLE_MS);
  await page.addInitScript(watch);
  await page.goto(siteAddress(portOf(server)) + query);
  return [page, await page.evaluate<number>('window.drawnAfter')];
}

const drawnCount = async (page: Page): Promise<string> =>
  formatCount(Number(await page.locator('[data-fact=drawn]').getAttribute('data-value')));

async function largestTab(): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const tabs = processInfo.filter(({ type }) => type === 'renderer');
  return Math.max(...tabs.map(({ id }) => memoryOf(id, 'VmHWM')));
}

async function load(query: string, loads: number): Promise<string[]> {
  const [times, peaks]: number[][] = [[], []];
  let drawn = '';
  for (let visit = 0; visit < loads; visit++) {
    const [page, time] = await open(query);
    times.push(time);
    peaks.push(await largestTab());
    drawn = await drawnCount(page);
    await page.close();
  }
  return [drawn, seconds(quantile(times, 0.5)), megabytes(quantile(peaks, 0.5))];
}

function frameTimes(page: Page, action: string): Promise<number[]> {
  return page.evaluate<number[]>(`(async () => {
    const gaps = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < ${FRAMES}; frame++) {
      ${action};
      const now = await new Promise(requestAnimationFrame);
      gaps.push((now - last) / 1000);
      last = now;
    }
    return gaps;
  })()`);
}

try {
  const row = table(`From a link to the drawn result, Chromium ${browser.version()}`, [
    'p, q',
    'Vertices drawn',
    'Median time',
    'The tab’s peak memory',
  ]);
  for (const [p, q, loads] of [
    [2, 43, LOADS],
    [5, 61, 3],
    [3, 89, 3],
    [5, 503, 3],
  ])
    row(`${p}, ${q}`, ...(await load(`?p=${p}&q=${q}`, loads)));
  const cayley = encodeLift(readLiftText('lift PGL 101\n[1,1;0,1]\n[1,0;3,1]').lift);
  row('A typed Cayley graph of PSL(2, 101)', ...(await load(`?mode=analyze#graph=${cayley}`, 3)));

  const first = table('From a mode’s address to its first picture', ['Mode', 'Median time']);
  for (const [mode, title] of Object.entries(MODES)) {
    const times = [];
    for (let visit = 0; visit < 3; visit++) {
      const [page, time] = await open(`?mode=${mode}`, WATCH_PICTURE);
      times.push(time);
      await page.close();
    }
    first(title, seconds(quantile(times, 0.5)));
  }

  const frames = table('Frame times in Rings', [
    'p, q',
    'Vertices drawn',
    'Action',
    'Median',
    '95th percentile',
  ]);
  for (const [p, q, last] of [
    [2, 43, 22],
    [5, 61, 9],
    [3, 89, 15],
  ]) {
    for (const [name, action] of Object.entries(actions(last))) {
      const [page] = await open(`?p=${p}&q=${q}${name === 'Stepping' ? '&layer=0' : ''}`);
      await page.waitForTimeout(SETTLE_MS);
      const picture = () => page.evaluate<string>(`document.querySelector('.stage canvas').toDataURL()`);
      const before = await picture();
      const gaps = await frameTimes(page, action);
      assert.ok((await picture()) !== before, `${name} did not change the picture.`);
      frames(
        `${p}, ${q}`,
        await drawnCount(page),
        name,
        seconds(quantile(gaps, 0.5)),
        seconds(quantile(gaps, 0.95)),
      );
      await page.close();
    }
  }

  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(`${siteAddress(portOf(server))}?p=7&q=2161`);
  await page
    .getByRole('button', { name: 'Start' })
    .click({ timeout: 2000 })
    .catch(() => {});
  await page.locator('.stage canvas').waitFor();
  const answer = await page.evaluate<number>(CANCEL);
  table('Cancel during a long search', ['From the click to the frame that says so'])(seconds(answer));
} finally {
  await browser.close();
  server.close();
}
