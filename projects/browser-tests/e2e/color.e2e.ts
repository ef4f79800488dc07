import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';
import { expectModel } from './support/model';

const box = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const swatch = (page: Page, name: string) => page.getByLabel(`Colour picker for ${name}`);

test('the box and the swatch follow each other', async ({ page }) => {
  await open(page, '/color');
  await paste(box(page, 'Paper'), 'rgb(255, 136, 0)');
  await expect(swatch(page, 'Paper')).toHaveValue('#ff8800');
  await swatch(page, 'Ink').fill('#102030');
  await expect(box(page, 'Ink')).toHaveValue('#102030');
  await expect(box(page, 'Paper')).toHaveValue('#ff8800');
  await expectModel(page, { ink: '#102030', paper: '#ff8800' });
  await expectNoAxeViolations(page);
});

test('black can be picked for an empty one', async ({ page }) => {
  await open(page, '/color');
  // A picker reports only a change, so it must not start at the colour that is picked.
  await expect(swatch(page, 'Paper')).not.toHaveValue('#000000');
  await swatch(page, 'Paper').fill('#000000');
  await expectModel(page, { paper: '#000000' });
});

test('a reset puts back the box and the swatch, and an empty one is posted empty', async ({ page }) => {
  await open(page, '/color');
  await swatch(page, 'Ink').fill('#102030');
  await box(page, 'Paper').fill('nonsense');
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(box(page, 'Ink')).toHaveValue('#2053c5');
  await expect(swatch(page, 'Ink')).toHaveValue('#2053c5');
  await expect(box(page, 'Paper')).toHaveValue('');
  expect(await sendNatively(page)).toEqual({ ink: '#2053c5', paper: '' });
});

test("the server's HTML is wired, and what is typed or picked early counts", async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/color');
  await expect(box(page, 'Ink')).toHaveAccessibleDescription('For headings');
  await expect(swatch(page, 'Ink')).toHaveValue('#2053c5');
  const ids = await idsAndReferences(page);
  await swatch(page, 'Ink').fill('#102030');
  await box(page, 'Paper').fill('f80');
  await release();
  await expectModel(page, { ink: '#102030', paper: '#ff8800' });
  expect(await idsAndReferences(page)).toEqual(ids);
});

test('without scripts, a native form posts the text', async ({ page }) => {
  await openWithScriptsHeld(page, '/color');
  await box(page, 'Paper').fill('f80');
  expect(await sendNatively(page)).toEqual({ ink: '#2053c5', paper: 'f80' });
});
