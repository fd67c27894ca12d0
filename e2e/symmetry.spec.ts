import { exampleGraph } from 'girth-explorer';
import { encodeGraph } from '../src/core/links/graphLink.ts';
import { shuffled } from '../src/testing/symmetric.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

test('a shuffled graph opens on its symmetric drawing, and the link keeps the one chosen', async ({
  page,
}) => {
  await page.goto(`?mode=analyze#graph=${encodeGraph(shuffled(exampleGraph('mcgee'), 1))}`);
  await expect(page.getByText(/drawn as a circle: .* 1\/8 of a turn, and in a mirror/)).toBeVisible();
  await expectFacts(page, { drawn: 24 });
  await page.getByRole('button', { name: 'Next drawing' }).click();
  await expect(page).toHaveURL(/drawing=/);
  await page.reload();
  await expect(page.getByText(/Drawing 2 of/)).toBeVisible();

  await page.getByRole('heading', { name: 'Symmetry', exact: true }).click();
  await expectFacts(page, { automorphisms: 32, orbits: 2 });
  await expect(page.getByText('1 kind of 16 vertices and 1 kind of 8')).toBeVisible();
  await expectAccessible(page);
});

test('a Ramanujan graph is counted, and a huge one says only what is proved', async ({ page }) => {
  await page.goto('?p=3&q=7&open=symmetry');
  await expectFacts(page, { automorphisms: 8064, orbits: 1 });

  await page.goto('?p=5&q=503&method=arithmetic&open=symmetry');
  await expectFacts(page, { automorphismsDivisor: 503 * (503 ** 2 - 1), orbits: 1 });
  await expect(fact(page, 'automorphismsDivisor')).toContainText('a multiple of');
  await expect(fact(page, 'automorphisms')).toHaveCount(0);
});

test('a hazy drawing keeps its short edges, and comes again last with all of them', async ({ page }) => {
  await page.goto('?p=5&q=13&view=symmetry');
  const thinned = page.getByText(/Only the shortest [\d,]+ of its 6,552 edges are drawn/);
  await expect(thinned).toBeVisible();
  await page.getByRole('button', { name: 'Previous drawing' }).click();
  await expect(page.getByText(/Drawing (\d) of \1/)).toBeVisible();
  await expect(page.getByText('Every edge is drawn.')).toBeVisible();
  await expect(thinned).toHaveCount(0);
  await page.getByRole('button', { name: 'Previous drawing' }).click();
  await expect(page.getByText('Every edge is drawn.')).toHaveCount(0);
});
