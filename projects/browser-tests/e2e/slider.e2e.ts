import type { Locator, Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences } from './support/entry';
import { expectModel } from './support/model';

const thumb = (page: Page, name: string) => page.getByRole('slider', { name, exact: true });

/** The point on a slider's track at a share of its length from the left. */
async function pointOn(slider: Locator, share: number): Promise<[number, number]> {
  const { x, y, width, height } = (await slider.boundingBox())!;
  return [x + 12 + (width - 24) * share, y + height / 2];
}

async function drag(slider: Locator, from: number, to: number) {
  const { mouse } = slider.page();
  await mouse.move(...(await pointOn(slider, from)));
  await mouse.down();
  await mouse.move(...(await pointOn(slider, to)), { steps: 4 });
  await mouse.up();
}

async function posted(page: Page) {
  const response = page.waitForResponse((answer) => answer.url().includes('?'));
  await page.getByRole('button', { name: 'Send' }).click({ noWaitAfter: true });
  return new URL((await response).url()).search;
}

test('keys move it in exact steps, and the track keeps its length', async ({ page }) => {
  await open(page, '/slider');
  const before = await thumb(page, 'Volume').boundingBox();
  await thumb(page, 'Volume').press('ArrowRight');
  await expectModel(page, { volume: 0.3 });
  await expect(thumb(page, 'Volume')).toHaveAttribute('aria-valuetext', '30%');
  await page.keyboard.press('End');
  await expect(page.locator('.nt-slider-value').first()).toHaveText('100%');
  expect(await thumb(page, 'Volume').boundingBox()).toEqual(before);
  await expectNoAxeViolations(page);
});

test('the thumbs of a range stop at each other, and can be pulled apart either way', async ({ page }) => {
  await open(page, '/slider');
  const start = thumb(page, 'Price, minimum');
  await start.press('End');
  await expectModel(page, { price: [60, 60] });
  await expect(start).toHaveValue('60');
  await drag(start, 0.61, 0.9);
  await expectModel(page, { price: [60, 90] });
  await page.keyboard.press('Home');
  await expectModel(page, { price: [60, 60] });
  await drag(start, 0.59, 0.1);
  await expectModel(page, { price: [10, 60] });
});

for (const dir of ['ltr', 'rtl']) {
  test(`a click on the track moves the nearer thumb: ${dir}`, async ({ page }) => {
    await open(page, '/slider');
    await page.locator('main').evaluate((main, value) => main.setAttribute('dir', value), dir);
    const clickAt = async (share: number) =>
      page.mouse.click(...(await pointOn(thumb(page, 'Price, minimum'), dir === 'rtl' ? 1 - share : share)));
    await clickAt(0.3);
    await expectModel(page, { price: [30, 60] });
    await clickAt(0.9);
    await expectModel(page, { price: [30, 90] });
  });
}

test('an empty one stays empty on Tab, takes its lowest value by key or click, and can be emptied', async ({
  page,
}) => {
  await open(page, '/slider');
  await thumb(page, 'Price, maximum').press('Tab');
  await expect(thumb(page, 'Rating')).toBeFocused();
  await expect(thumb(page, 'Rating')).toHaveAttribute('aria-valuetext', 'Not set');
  await expectModel(page, { rating: null });
  await page.keyboard.press('Home');
  await expectModel(page, { rating: 0 });
  await page.keyboard.press('Delete');
  await expectModel(page, { rating: null });
  await page.mouse.click(...(await pointOn(thumb(page, 'Rating'), 0)));
  await expectModel(page, { rating: 0 });
  await page.getByRole('button', { name: 'Clear Rating' }).click();
  await expectModel(page, { rating: null });
  await expect(thumb(page, 'Rating')).toBeFocused();
});

test('a read-only one takes focus, and does not move', async ({ page }) => {
  await open(page, '/slider');
  await thumb(page, 'Fixed').press('End');
  await drag(thumb(page, 'Fixed'), 0.3, 0.8);
  await expect(thumb(page, 'Fixed')).toBeFocused();
  await expect(thumb(page, 'Fixed')).toHaveValue('30');
});

test('a reset puts back the model and the thumbs, and a post has each value', async ({ page }) => {
  await open(page, '/slider');
  for (const name of ['Volume', 'Price, maximum', 'Rating']) await thumb(page, name).press('End');
  await expectModel(page, { volume: 1, price: [20, 100], rating: 10 });
  await page.getByRole('button', { name: 'Reset' }).click();
  await expectModel(page, { volume: 0.2, price: [20, 60], rating: null });
  await expect(thumb(page, 'Volume')).toHaveValue('0.2');
  await expect(thumb(page, 'Price, maximum')).toHaveValue('60');
  await expect(thumb(page, 'Rating')).toHaveValue('0');
  expect(await posted(page)).toBe('?volume=0.2&price=20&price=60&rating=');
});

test("the server's HTML is wired, early moves count, and an empty one stays empty", async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/slider');
  await expect(thumb(page, 'Volume')).toHaveAccessibleDescription('Of the bell');
  await expect(thumb(page, 'Distance, maximum')).toHaveValue('800');
  const ids = await idsAndReferences(page);
  for (const name of ['Volume', 'Price, minimum', 'Price, maximum', 'Distance, maximum']) {
    await thumb(page, name).press('ArrowRight');
  }
  await release();
  await expectModel(page, { volume: 0.3, price: [30, 70], rating: null, distance: [200, 801] });
  await expect(thumb(page, 'Price, maximum')).toHaveValue('70');
  expect(await idsAndReferences(page)).toEqual(ids);
});

test('without scripts, a native form posts where each thumb stands', async ({ page }) => {
  await openWithScriptsHeld(page, '/slider');
  await thumb(page, 'Rating').press('End');
  expect(await posted(page)).toBe('?volume=0.2&price=20&price=60&rating=10');
});
