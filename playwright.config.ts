import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser.ts';
import { freePort, siteAddress } from './e2e/support/site.ts';

// Test workers load this file too, and inherit the port that the first process chose.
process.env.GIRTH_TEST_PORT ??= String(await freePort());
const baseURL = siteAddress(Number(process.env.GIRTH_TEST_PORT));

export default defineConfig({
  testDir: 'e2e',
  // The tests import the built library, which Playwright would otherwise compile again.
  build: { external: ['**/dist/**'] },
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // More would only queue, as the page uses every core itself.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: process.env.CI ? 'dot' : 'list',
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    // Without a GPU each frame is costly. A test of motion asks for it.
    reducedMotion: 'reduce',
    // The tests of offline use allow it; the rest need not wait for the whole site to be stored.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: await findBrowser(),
  },
  webServer: { command: 'node --import tsx e2e/support/serve.ts', url: baseURL },
});
