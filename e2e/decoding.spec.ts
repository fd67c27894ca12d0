import { ldpc, simulate, writeGraph } from 'girth-explorer';
import { codeOf, fingerprint } from '../src/core/decoding/code.ts';
import { emptyTally, rated } from '../src/core/decoding/tally.ts';
import { encodeGraph } from '../src/core/links/graphLink.ts';
import { HAMMING, TANNER_155, tannerOf } from '../src/testing/smallCodes.ts';
import { onOneCore } from './support/cores.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const CODE = '?mode=ldpc&n=96&girth=6';
const tanner = tannerOf(155, TANNER_155);
const opened = (graph, view) => `?mode=analyze&${view}#graph=${encodeGraph(graph)}`;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const framesOf = async (page) => Number(await fact(page, 'frames').getAttribute('data-value'));
const rivalRow = (page, name) =>
  page.getByRole('table', { name: 'Beside its rivals' }).getByRole('row').filter({ hasText: name });

// The panels of a code would search for its weak spots, on the cores that the decoder needs.
test.use({ unfolded: false });

test('a curve counts what the library counts, and its points outlast Stop and a reload', async ({ page }) => {
  await page.goto(`${CODE}&curve=decoder:minsum,ebn0:3`);
  await page.getByText('More about this graph').click();
  await button(page, 'Go deeper').click();
  await expect(fact(page, 'ferHigh')).toBeVisible();
  await button(page, 'Stop').click();
  await button(page, 'Go on').waitFor();
  await page.locator('.stage').getByRole('button', { name: 'Table' }).click();
  const cells = await page.getByRole('table', { name: 'Error rates' }).getByRole('cell').allTextContents();
  const [, frames, frameErrors] = cells.map((cell) => Number(cell.replaceAll(',', '')));
  const { graph } = await ldpc({ n: 96, girth: 6, only: 'graph' });
  expect((await simulate(graph(), { decoder: 'minsum', ebn0: 3, frames })).rows).toMatchObject([
    { frameErrors },
  ]);
  await expectAccessible(page);

  await page.addInitScript(() =>
    new MutationObserver(() => {
      window.firstCount ??= document.querySelector('[data-fact=frames]')?.dataset.value;
    }).observe(document, { childList: true, subtree: true }),
  );
  await page.reload();
  await expect.poll(() => framesOf(page)).toBeGreaterThan(frames);
  expect(await page.evaluate('window.firstCount')).toBe(String(frames));
});

test('a floor lies where the library puts it, and shows its causes', async ({ page }) => {
  test.slow();
  const { graph } = await ldpc({ n: 48, girth: 6, only: 'graph' });
  const [{ floor, causes }] = (await simulate(graph(), { floor: true, ebn0: 10, errors: 100 })).rows;
  await page.goto('?mode=ldpc&n=48&girth=6&view=errors&curve=ebn0:2,10');
  await expectFacts(page, { thresholdEbn0: 1.1 });
  await expect(fact(page, 'gap')).toBeVisible();
  // It shares the cores with the plain simulation, so on a busy machine it takes longer than an assertion waits.
  await expect(fact(page, 'highestFloor')).toHaveAttribute('data-value', String(floor), { timeout: 120_000 });
  await expectFacts(page, { floorBegins: 10 });
  await button(page, 'Stop').click();
  await button(page, 'What causes it?').click();
  const [first, second] = causes;
  const rows = page.getByRole('table', { name: 'Causes of the floor' }).getByRole('row');
  await expect(rows.nth(1)).toContainText(`${Math.round(100 * first.share)}%`);
  await rows.nth(2).getByRole('button').click();
  await expect(page.getByText(`If these ${second.a} bits are wrong`)).toBeVisible();
  await expectAccessible(page);
});

test('rivals come from a click, a link and a file, and a reload keeps them', async ({ page }) => {
  await onOneCore(page);
  await page.goto(`${CODE}&view=errors&curve=ebn0:2`);
  await button(page, 'PEG').click();
  await button(page, 'A link…').click();
  await page.getByLabel('The link of a code').fill('?p=2&q=17');
  await button(page, 'Compare').click();
  await expect(page.getByRole('alert')).toContainText('is not the link of a code');
  await page.getByLabel('The link of a code').fill('?mode=ldpc&n=48&dv=1:0.5,2:0.5&dc=3&girth=4&view=matrix');
  await button(page, 'Compare').click();
  const buffer = Buffer.from(writeGraph(tanner, 'alist').text);
  await page
    .getByLabel('A rival’s file')
    .setInputFiles({ name: 'tanner.alist', mimeType: 'text/plain', buffer });
  await expect(rivalRow(page, 'tanner.alist')).toContainText(/\[155, 64\]8.*fails less/);

  await expect(page).toHaveURL(/against=.*file/);
  await page.reload();
  await expect(rivalRow(page, 'PEG')).toContainText('[96, 48]');
  await expect(rivalRow(page, 'n 48')).toContainText('fails more');
  await button(page, 'Remove tanner.alist').click();
  await expect(page).not.toHaveURL(/file/);
});

test('a frame is stepped through, and a failed one shows its trap', async ({ page }) => {
  await page.goto(opened(tanner, 'view=decode'));
  await expect(page).toHaveURL(/frame=[\d.]+:0/);
  await page.getByLabel('Eb/N0').fill('3');
  await page.getByLabel('Eb/N0').press('Enter');
  await expect(page.getByText('Frame 0 at 3 dB.')).toBeVisible();
  await expect(page.getByText(/The frame arrives with \d+ wrong bits/)).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByText(/Decoded after \d+ rounds?/)).toBeVisible();
  await button(page, 'Next failure').click();
  await button(page, 'Where it got stuck').click();
  await expect(page).toHaveURL(/frame=3:\d+:stuck/);

  await button(page, 'Show every round').click();
  await button(page, 'Find a small trap').click();
  await expect(page.getByText(/unsatisfied checks.* of length \d+/)).toBeVisible();

  await page.goto(opened(tanner, 'view=decode&frame=3:2920:stuck'));
  await expect(
    page.getByText(/5 wrong bits and 3 unsatisfied checks.*Their cycles: 3 of length 8\./),
  ).toBeVisible();
  await button(page, 'Next cycle').click();
  await expectFacts(page, { cycle: 1 });
  await expectAccessible(page);
});

test('what cannot be decoded is refused, with a way out', async ({ page }) => {
  await onOneCore(page);
  await page.goto(
    opened(
      tannerOf(7, HAMMING),
      'view=errors&curve=ebn0:3..1&against=%3Fmode%3Danalyze%26example%3Dpetersen',
    ),
  );
  await expect(page.getByRole('alert')).toContainText('empty range');
  await button(page, 'ebn0 = 1..3').click();
  await expect(page.getByRole('alert')).toContainText(/not a code|no code/);
  await expect(fact(page, 'ferHigh')).toBeVisible();

  await page.goto(opened(tannerOf(2, [[0, 1], [1]]), 'view=decode'));
  await expect(page.getByRole('alert')).toContainText('rate 0');
});

test('counts from version 1 stay in view, apart from the new ones', async ({ page }) => {
  const key = `girth-explorer.curve.1 ${fingerprint(codeOf(tanner))} awgn spa 0.75 flooding 100 1`;
  const tally = { ...emptyTally(3), frames: 9e9, frameErrors: 9e7, bitErrors: 9e8, bitErrorSquares: 9e9 };
  const stored = JSON.stringify([rated(tally, 155)]);
  await page.addInitScript(([key, stored]) => (localStorage[key] ??= stored), [key, stored]);
  await onOneCore(page);
  await page.goto(opened(tanner, 'view=errors&curve=ebn0:3'));
  await expect(fact(page, 'ferHigh')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(page.getByText('were kept from version 1')).toBeVisible();
  await page.locator('.stage').getByRole('button', { name: 'Table' }).click();
  const rows = page.getByRole('table', { name: 'Error rates' }).getByRole('row');
  await expect(rows.filter({ hasText: 'old decoder' })).toContainText('9,000,000,000');
  expect(await framesOf(page)).toBeLessThan(9e9);
  expect(await page.evaluate((key) => localStorage[key], key)).toBe(stored);
});

test('a click on a rival’s point opens that rival’s failure', async ({ page }) => {
  const weak = encodeURIComponent('?mode=ldpc&n=48&dv=1:0.5%2C2:0.5&dc=3&girth=4');
  await onOneCore(page);
  await page.goto(opened(tanner, `view=errors&curve=ebn0:3&against=${weak}`));
  await expect(rivalRow(page, 'n 48')).toContainText('fails more');
  const chart = page.getByRole('img', { name: /^Error rates/ });
  await chart.click({ position: { x: 200, y: 30 } });
  await expect(page).toHaveURL(/frame=3:\d+:stuck(@|%40)1/);
  await button(page, 'Show every round').click();
  await expect(page).toHaveURL(/view=decode&.*frame=3:\d+(@|%40)1/);
  await page.reload();
  await expect(page.getByText(/Frame \d+ of ldpc, n 48/)).toBeVisible();
  await expect(fact(page, 'drawn')).toHaveAttribute('data-value', '72');
});

test('typing in “Up to” keeps a distance that was proved', async ({ page }) => {
  await page.goto('?mode=ldpc&n=48&girth=6&view=weak');
  await expect(page.getByText('No codeword is lighter than this.')).toBeVisible();
  await page.evaluate(() => {
    new MutationObserver(() => {
      window.wasLost ||= !document.querySelector('[data-fact=minWeight]')?.dataset.value;
    }).observe(document, { childList: true, subtree: true, attributes: true });
  });
  await page.getByLabel('Up to').fill('4,3');
  await expect(page.getByText(/with up to 4 bits and 3 odd checks/)).toBeVisible();
  expect(await page.evaluate('window.wasLost')).toBe(false);
});
