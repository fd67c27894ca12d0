import type { Page } from '@playwright/test';
import { button, chooseView, drawing, picture, sentence } from './support/stage.ts';
import { expect, expectAccessible, expectFacts, fact, test } from './support/test.ts';

const value = async (page: Page, key: string) => Number(await fact(page, key).getAttribute('data-value'));

/** A point of the drawing, in shares of its shorter side from the middle. */
async function pointAt(page: Page, across: number, down: number): Promise<[number, number]> {
  // The last drawing stays, hidden, while the code of the next view loads.
  await expect(drawing(page)).toBeVisible();
  const { x, y, width, height } = await drawing(page).boundingBox();
  const side = Math.min(width, height);
  return [x + width / 2 + across * side, y + height / 2 + down * side];
}

test('Rings draws every vertex, and one far out can be traced and made the root', async ({ page }) => {
  await page.goto('?p=2&q=43');
  await expectFacts(page, { drawn: 79_464 });
  await expect(page.getByRole('heading', { name: /Ramanujan graph, p\s=\s2, q\s=\s43/ })).toBeVisible();
  await expect(page.locator('.expander')).toContainText(
    /λ2\.8269 ≤ 2\.8284.*within 2√p, so the graph is Ramanujan/,
  );
  const place = await pointAt(page, 0.3, 0.2);
  await page.mouse.move(...place);
  await expect(page.locator('.tooltip')).toContainText(/Degree 3, 1\d steps from the root/);
  await page.mouse.click(...place);
  await expect(page.locator('.card')).toContainText(/1\d steps from the root/);
  await button(page, 'Make it the root').click();
  await expect(page).toHaveURL(/root=\d+/);
  const root = new URL(page.url()).searchParams.get('root');
  await expect(fact(page, 'cycle')).toHaveAttribute('data-value', new RegExp(`^\\[${root},`));

  await button(page, 'Zoom in').click();
  await expect(page).toHaveURL(/zoom=1\.5/);
  await page.mouse.move(0, 0);
  const zoomed = await picture(page);
  await page.reload();
  await expectFacts(page, { drawn: 79_464 });
  await expect.poll(async () => (await picture(page)) === zoomed).toBe(true);
});

test('a walk spreads step by step, beside its rivals', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen');
  await expect(drawing(page)).toHaveAccessibleName(/^Symmetry/);
  await button(page, 'a walk spreads').click();
  await button(page, 'First step').click();
  await expect(drawing(page)).toHaveAccessibleName(/^Walk/);
  const start = await picture(page);
  await page.keyboard.press('ArrowRight');
  await expect(sentence(page)).toContainText('After 1 random step, the walk is 30% of');
  await expect.poll(async () => (await picture(page)) === start).toBe(false);
  await expect(page.locator('.stage-chart')).toContainText(
    'Beside a random graph of 10 vertices and degree 3',
  );
  await page.locator('.stage-chart').getByRole('button', { name: 'Table' }).click();
  await expect(page.locator('.stage-chart').getByRole('row', { name: /^1 0\.7000/ })).toBeVisible();
  await expectAccessible(page);
});

test('a ball, the weakest cut and a lasso each stand beside their bound', async ({ page }) => {
  await page.goto('?p=2&q=17&view=cut&layer=2');
  await expect(page.locator('.finding')).toContainText('12 edges leave these 10 vertices.');
  await expectFacts(page, { leavingLower: 3 });
  await button(page, 'Weakest found').click();
  await expect.poll(() => value(page, 'leavingLower')).toBeGreaterThan(100);
  expect(await value(page, 'leaving')).toBeGreaterThan(await value(page, 'leavingLower'));
  await expect(page.getByText('Its two sides are pulled apart.')).toBeVisible();

  await button(page, 'Your own').click();
  await expect(drawing(page)).toHaveAttribute('data-drags', 'lasso');
  await page.mouse.move(...(await pointAt(page, -0.015, -0.015)));
  await page.mouse.down();
  for (const [across, down] of [
    [0.015, -0.015],
    [0.015, 0.015],
    [-0.015, 0.015],
  ])
    await page.mouse.move(...(await pointAt(page, across, down)));
  await page.mouse.up();
  await expect(page).toHaveURL(/set=loop:/);
  await button(page, 'Around the root').click();
  await button(page, 'Your own').click();
  await expect(page).toHaveURL(/set=loop:/);
  await page.reload();
  await expect(page.locator('.finding')).toContainText('3 edges leave this vertex.');
});

test('two graphs step together, and the comparison is a link', async ({ page }) => {
  await page.goto('?p=5&q=13&layer=1');
  await button(page, 'Side by side').click();
  await expect(page.locator('.pane-head').last()).toContainText('Random graph, 2,184 vertices of degree 6');
  await button(page, 'Torus').click();
  await expect(page.locator('.pane-head').last()).toContainText('Girth 4, diameter 18');
  await button(page, 'Next layer').click();
  await expect(sentence(page)).toHaveText(/^30 new vertices.* 18 new vertices/);

  await button(page, 'Export').click();
  for (const name of ['both', 'Torus 13 × 13 × 13'])
    await expect(button(page, `Rings: ${name} as SVG`)).toBeVisible();
  await page.keyboard.press('Escape');

  await button(page, 'Any link').click();
  const field = page.getByLabel('Link of the graph beside it');
  for (const text of ['nonsense', '?p=2&qq=43', '?mode=sweep&p=5&q=3..13']) {
    await field.fill(text);
    await field.press('Enter');
    await expect(page.getByRole('alert')).toContainText(`${text}” is not the link of a graph`);
  }
  await field.fill('https://example.org/girth/?mode=analyze&example=heawood&view=cycle');
  await field.press('Enter');
  await expect(page).toHaveURL(/heawood/);
  await page.reload();
  await expect(page.locator('.pane-head').last()).toContainText('Heawood graph');
  await expect(page.locator('[data-fact=drawn]').last()).toHaveAttribute('data-value', '14');
  await expectFacts(page, { drawn: 2184, layer: 2, isomorphic: 'false' });
  await expectAccessible(page);
});

test('two graphs side by side are found to be the same, with a mapping', async ({ page }) => {
  await page.goto(`?mode=analyze&example=heawood&beside=${encodeURIComponent('?mode=cage&d=3&girth=6')}`);
  await expectFacts(page, { isomorphic: 'true' });
  await button(page, 'Mapping').click();
  await expect(page.getByRole('table', { name: 'Mapping' }).getByRole('row')).toHaveCount(15);
});

test('a small graph is edited by keys and pointer, with undo, and the link carries it', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen');
  await button(page, 'Edit').click();
  await expect(drawing(page)).toHaveAccessibleName(/^Editing/);
  await drawing(page).focus();
  for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expectFacts(page, { edges: 16, girth: 3 });
  await chooseView(page, 'Walk');
  await button(page, 'Edit').click();
  await expect(button(page, 'Undo')).toBeEnabled();
  await page.keyboard.press('Control+z');
  await expectFacts(page, { edges: 15, girth: 5 });
  await button(page, 'Redo').click();
  await expectFacts(page, { edges: 16 });

  const [corner, moved] = [await pointAt(page, -0.45, -0.45), await pointAt(page, 0.45, -0.45)];
  await page.mouse.click(...corner);
  await expectFacts(page, { vertices: 11, components: 2 });
  await page.mouse.down();
  await page.mouse.move(...moved, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/,7\d\d,\d\d#graph=1\./);
  // A busy browser reports sizes late, and a click must not depend on them.
  await page.addInitScript(() => {
    ResizeObserver.prototype.observe = () => {};
  });
  await page.reload();
  await expectFacts(page, { vertices: 11, edges: 16, girth: 3, drawn: 11 });
  await page.mouse.click(...moved);
  await button(page, 'Remove').click();
  await expectFacts(page, { vertices: 10, components: 1 });
  await expectAccessible(page);
  await button(page, 'Done').click();
  await expect(drawing(page)).toHaveAccessibleName(/^Symmetry/);

  await page.goto('?mode=analyze&example=torus:20x20&view=edit');
  await expect(page.getByRole('alert')).toContainText('up to 300 vertices');
});

test('the picture stays under the pointer when the text below it takes more room', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen&view=edit');
  await expect(drawing(page)).toHaveAccessibleName(/^Editing/);
  const low = await pointAt(page, 0.45, 0.4);
  await page.mouse.click(...low);
  await expectFacts(page, { drawn: 11 });
  const height = () => drawing(page).evaluate((canvas: HTMLCanvasElement) => canvas.height);
  const before = await height();
  await sentence(page).evaluate((text) => text.style.setProperty('margin-bottom', '44px'));
  await expect.poll(height).toBe(before - 44);
  await page.mouse.click(...low);
  await expect(drawing(page)).toHaveAccessibleName(/Vertex 10 is chosen/);
});

test('one key presents: the panels go, and the picture and the type grow', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('?p=2&q=17');
  await expectFacts(page, { drawn: 2448 });
  const typeSize = () =>
    sentence(page).evaluate((text) => Number.parseFloat(getComputedStyle(text).fontSize));
  const usual = await typeSize();
  await page.keyboard.press('p');
  await expect(page.getByRole('region', { name: 'Request' })).toBeHidden();
  await expect(fact(page, 'girth')).toBeVisible();
  const side = () => drawing(page).evaluate((canvas) => Math.min(canvas.clientWidth, canvas.clientHeight));
  await expect.poll(side).toBeGreaterThan(620);
  expect(await typeSize()).toBeGreaterThan(1.15 * usual);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Request' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test('p, q and the player are in reach, upright and on its side, and a tap covers nothing', async ({
    page,
  }) => {
    await page.goto('?p=2&q=17');
    for (const name of ['Larger p', 'Larger q', 'Play'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });
    await expectFacts(page, { drawn: 2448 });
    await page.touchscreen.tap(...(await pointAt(page, 0, 0)));
    await expect(page.locator('.card')).toBeVisible();
    await expect(page.locator('.tooltip')).toHaveCount(0);
    await chooseView(page, 'Force');
    await expect(drawing(page)).toHaveAccessibleName(/^Force/);

    await page.setViewportSize({ width: 800, height: 370 });
    await page.evaluate(() => scrollTo(0, 0));
    for (const part of [button(page, 'Play'), drawing(page), sentence(page)])
      await expect(part).toBeInViewport({ ratio: 0.98 });
  });
});

test('a view that the graph cannot have is refused with the reason', async ({ page }) => {
  await page.goto('?mode=analyze&example=petersen&view=errors');
  await expect(page.getByRole('alert')).toContainText(
    'Error rates view is for binary codes, and this graph is not one',
  );
  await expectFacts(page, { drawn: 10 });
  await button(page, 'Keep this view').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await page.goto('?p=5&q=149&view=network');
  await expect(page.getByRole('alert')).toContainText('Network view does not suit this graph');
});
