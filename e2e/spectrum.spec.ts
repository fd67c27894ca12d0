import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const openPanel = (page, name) => page.getByRole('heading', { name, exact: true }).click();
const rowOf = (page, table, name) =>
  page.getByRole('table', { name: table, exact: true }).getByRole('row').filter({ hasText: name });

test('the spectrum shows λ beside 2√p, exact multiplicities, and what follows', async ({ page }) => {
  await page.goto('?p=2&q=17');
  await openPanel(page, 'Spectrum');
  await expectFacts(page, { verdict: 'ramanujan' });
  await expect(fact(page, 'lambda')).toHaveText('2.791288');
  await expect(fact(page, 'ramanujanBound')).toHaveText('2.828427');
  await expect(page.getByText('Exact: every eigenvalue is counted')).toBeVisible();
  await expect(rowOf(page, 'Bounds', 'Chromatic number').getByRole('cell')).toHaveText(['3', '–', '4']);

  await page.getByRole('button', { name: 'Multiplicities' }).click();
  await page.locator('figure', { hasText: 'Multiplicity' }).getByRole('button', { name: 'Table' }).click();
  await expect(rowOf(page, 'Eigenvalue multiplicities', /./).last().locator('th, td')).toHaveText(['3', '1']);
  await expectAccessible(page);
});

test('a large graph’s histogram is labelled as an estimate', async ({ page }) => {
  await page.goto('?p=5&q=61&spectrum=1');
  await expect(fact(page, 'lambda')).toHaveText('4.420289');
  await expect(page.getByText('Eigenvalues (estimate)')).toBeVisible();
});

test('a costly spectrum is offered and can be cancelled, and one out of reach says why', async ({ page }) => {
  await page.goto('?p=5&q=2003&method=arithmetic');
  await openPanel(page, 'Spectrum');
  const offer = page.getByRole('button', { name: /^Compute λ/ });
  await offer.click();
  await expect(page.getByText(/^Lanczos step/)).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(offer).toBeVisible();

  await page.goto('?p=5&q=1000003&method=arithmetic');
  await openPanel(page, 'Spectrum');
  await expect(page.getByText('the spectrum is computed up to q = 4,082')).toBeVisible();
  await page.getByRole('button', { name: 'q = 4079' }).click();
  await expect(offer).toBeVisible();
});

test('a Ramanujan graph is compared with a random one', async ({ page }) => {
  await page.goto('?p=2&q=17');
  await openPanel(page, 'Compare');
  const cells = (name) => rowOf(page, 'Ramanujan beside random', name).getByRole('cell');
  await expect(cells('Vertices')).toHaveText(['2,448', '2,448']);
  await expect(cells('Girth')).toHaveText(['9', /^[3-6]$/]);
  await expect(cells(/^λ\d/)).toHaveText(['2.7913', /^2\.8/]);
  const aspl = await cells('Mean distance').last().textContent();
  await page.getByRole('button', { name: 'Another random graph' }).click();
  await expect(page.getByRole('link', { name: 'Open this one (seed 2)' })).toBeVisible();
  await expect(cells('Mean distance').last()).not.toHaveText(aspl);
  await expectAccessible(page);
});
