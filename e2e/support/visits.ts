import type { Page } from '@playwright/test';
import { random, writeGraph } from 'girth-explorer';
import { expect, expectFacts } from './test.ts';

export async function drawn(page: Page): Promise<void> {
  await expect(page.locator('main[data-running=false] .stage canvas').first()).toBeVisible();
}

const showing = (facts: Record<string, number>) => async (page: Page) => {
  await expectFacts(page, facts);
  await drawn(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
};

/** A small request in each mode, and what it must show. */
export const VISITS = [
  { query: '?p=2&q=43', check: showing({ girth: 20, diameter: 22 }) },
  { query: '?n=200&m=260&k=6&seed=1', check: showing({ edges: 260, girth: 7 }) },
  { query: '?mode=ldpc&n=96&dv=3&dc=6&k=4&seed=1', check: showing({ edges: 288, girth: 6 }) },
  { query: '?mode=optimize&n=10&d=3&seconds=2', check: showing({ vertices: 10, diameter: 2 }) },
  { query: '?mode=cage&d=3&girth=6&seconds=2', check: showing({ vertices: 14, girth: 6 }) },
  {
    query: '?mode=analyze&example=hoffman-singleton&spectrum=1',
    check: showing({ girth: 5, diameter: 2, lambda: 3 }),
  },
  {
    query: '?mode=sweep&p=5&q=3..13',
    async check(page: Page) {
      await expect(page.locator('main[data-running=false] .stage')).toContainText('2,184');
    },
  },
];

export const LARGE_GRAPH = { vertices: 4000, edges: 40_000, girth: 3 };

/** Opens a file too large to travel in a link. */
export async function openLargeGraph(page: Page): Promise<void> {
  const { graph } = await random({ n: 4000, d: 20, k: 2, only: 'graph' });
  const file = { name: 'large.edges', mimeType: 'text/plain', buffer: Buffer.from(writeGraph(graph()).text) };
  await page.getByLabel('Graph file').setInputFiles(file);
  await expectFacts(page, LARGE_GRAPH);
  await expect(page.locator('main')).toContainText('too large for a link');
}
