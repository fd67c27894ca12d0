import type { Page } from '@playwright/test';
import { expect } from './test.ts';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const drawing = (page: Page) => page.locator('.stage .drawing:not([inert]) canvas').first();
export const picture = (page: Page) =>
  drawing(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
export const sentence = (page: Page) => page.locator('.stepper > p');

/** Chooses a view by its tab, or from the menu of those that have none. */
export async function chooseView(page: Page, name: string): Promise<void> {
  const tabs = page.getByRole('group', { name: 'View', exact: true });
  await expect(page.locator('main')).toHaveAttribute('data-running', 'false');
  const wanted = tabs.getByRole('button', { name, exact: true });
  if (!(await wanted.isVisible())) await tabs.getByRole('button', { name: 'More' }).click();
  await wanted.click();
}
