// The site in real Firefox and WebKit. Each test is skipped where its browser is not installed.
import { spawn, spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { freePort } from './support/site.ts';

interface Driver {
  open(url: string): Promise<unknown>;
  back(): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
}

const which = (name: string): string => spawnSync('which', [name], { encoding: 'utf8' }).stdout?.trim();
const fact = (key: string): string => `document.querySelector('[data-fact="${key}"]')?.dataset.value`;

const VISITS = [
  ['?p=5&q=13', { girth: '8', drawn: '2184' }],
  ['?mode=analyze&example=tutte-coxeter', { girth: '8', diameter: '4' }],
] as const;

/** Kept in sessionStorage, as a page that is being left may still raise one. */
const RECORD_ERRORS = `window.isWatched = true, ['error', 'unhandledrejection'].forEach((type) => addEventListener(type, (event) => {
  sessionStorage.errors = (sessionStorage.errors ?? '') + (event.reason ?? event.message);
}))`;

async function smokeTest({ open, back, evaluate }: Driver, site: string): Promise<void> {
  const expectFacts = async (facts: Record<string, string>): Promise<void> => {
    for (const [key, value] of Object.entries(facts))
      await expect.poll(() => evaluate(`${fact(key)} ?? document.body.innerText`), key).toBe(value);
  };
  for (const [link, facts] of VISITS) {
    await open(site + link);
    await evaluate(RECORD_ERRORS);
    await expectFacts(facts);
  }
  await back();
  await expect.poll(() => evaluate('location.search')).toBe(VISITS[0][0]);
  await expect.poll(() => evaluate('Boolean(window.isWatched)'), 'loaded afresh').toBe(false);
  await expectFacts(VISITS[0][1]);
  await evaluate(`history.pushState(null, '', '?p=2&q=43'), dispatchEvent(new PopStateEvent('popstate'))`);
  await expectFacts({ girth: '20' });
  expect(await evaluate(`sessionStorage.errors ?? ''`)).toBe('');
}

// Each starts a browser with a new profile.
test.slow();

test('the site runs in Firefox', async ({ baseURL }) => {
  const executablePath = which('firefox-esr') || which('firefox');
  test.skip(!executablePath, 'Firefox is not installed');
  // Playwright drives only its own build. Puppeteer speaks WebDriver BiDi to any.
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  try {
    const page = await browser.newPage();
    // An evaluation fails while the page changes, and the poll then asks again.
    const evaluate = (expression) => page.evaluate(expression).catch(String);
    await smokeTest(
      { open: (url) => page.goto(url), back: () => evaluate('history.back()'), evaluate },
      baseURL,
    );
  } finally {
    await browser.close();
  }
});

test('the site runs in WebKit', async ({ baseURL }) => {
  test.skip(!which('WebKitWebDriver') || !which('xvfb-run'), 'WebKitWebDriver or xvfb is not installed');
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const send = async (path: string, body?: object) => {
    const method = body ? 'POST' : 'GET';
    const answer = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    return (await answer.json()).value;
  };
  try {
    await expect.poll(() => send('status').then(({ ready }) => ready, String)).toBe(true);
    const { sessionId, message } = await send('session', { capabilities: {} });
    expect(sessionId, message).toBeDefined();
    const command = (name: string, body = {}) => send(`session/${sessionId}/${name}`, body);
    const evaluate = (expression) => command('execute/sync', { script: `return ${expression}`, args: [] });
    await smokeTest(
      { open: (url) => command('url', { url }), back: () => command('back'), evaluate },
      baseURL,
    );
  } finally {
    process.kill(-driver.pid);
  }
});
