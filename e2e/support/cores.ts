import type { Page } from '@playwright/test';

/** A search or a simulation takes every core until it is stopped, and so slows the test that is to stop it. */
export const onOneCore = (page: Page) =>
  page.addInitScript("Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 })");
