import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';
import { expectModel } from './support/model';

const box = (page: Page, name: string) => page.getByRole('textbox', { name });
const opener = (page: Page, label: string) => page.getByRole('button', { name: `Open calendar for ${label}` });
const dialog = (page: Page, name: string) => page.getByRole('dialog', { name });
const day = (page: Page, iso: string) => page.locator(`[role="dialog"] [data-day="${iso}"]`);

async function expectMoves(page: Page, moves: string[][]) {
  for (const [key, iso] of moves) {
    await page.keyboard.press(key);
    await expect(page.locator(':focus'), key).toHaveAttribute('data-day', iso);
  }
}

test('has the keys of the date picker dialog, and gives focus back', async ({ page }) => {
  await open(page, '/date-picker');
  await opener(page, 'Delivery').press('Enter');
  await expect(day(page, '2024-11-14')).toBeFocused();
  await expectNoAxeViolations(page);
  await expectMoves(page, [
    ['ArrowRight', '2024-11-15'],
    ['ArrowDown', '2024-11-22'],
    ['ArrowLeft', '2024-11-21'],
    ['ArrowUp', '2024-11-14'],
    ['Home', '2024-11-11'],
    ['End', '2024-11-17'],
    ['Enter', '2024-11-17'],
    ['PageDown', '2024-12-17'],
    ['ArrowDown', '2024-12-24'],
    ['ArrowDown', '2024-12-31'],
    ['Shift+PageDown', '2025-12-31'],
    ['PageUp', '2025-11-30'],
    ['Shift+PageUp', '2024-11-30'],
    ['ArrowDown', '2024-12-07'],
    ['ArrowLeft', '2024-12-06'],
  ]);
  await expectModel(page, { delivery: '2024-11-14' });
  await page.keyboard.press('Space');
  await expect(opener(page, 'Delivery')).toBeFocused();
  await expect(dialog(page, 'Delivery')).toBeHidden();
  await expect(box(page, 'Delivery')).toHaveValue('06/12/2024');
  await expectModel(page, { delivery: '2024-12-06' });
});

test('keeps Tab inside the dialog, and closes without a change', async ({ page }) => {
  await open(page, '/date-picker');
  await box(page, 'Delivery').press('Alt+ArrowDown');
  for (const name of ['Close', 'Previous month', 'Month', 'Year', 'Next month', /14 November 2024, selected/]) {
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveAccessibleName(name);
  }
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Escape');
  await expect(box(page, 'Delivery')).toBeFocused();
  await opener(page, 'Delivery').click();
  await expect(day(page, '2024-11-14')).toBeFocused();
  await page.mouse.click(900, 10);
  await expect(dialog(page, 'Delivery')).toBeHidden();
  await expectModel(page, { delivery: '2024-11-14' });
});

test('goes to a far month and year, and stops at a limit', async ({ page }) => {
  await open(page, '/date-picker');
  await opener(page, 'Delivery').click();
  const calendar = dialog(page, 'Delivery');
  await calendar.getByRole('combobox', { name: 'Year' }).selectOption('2020');
  await calendar.getByRole('combobox', { name: 'Month' }).selectOption('February');
  await calendar.getByRole('button', { name: 'Previous month' }).click();
  await expect(calendar.getByRole('grid')).toHaveAccessibleName('January 2020');
  await expect(calendar.getByRole('button', { name: 'Previous month' })).toBeDisabled();
  await expect(day(page, '2020-01-14')).toHaveAccessibleName(/unavailable/);
  await expect(day(page, '2020-01-14')).toHaveCSS('text-decoration-line', 'line-through');
  await day(page, '2020-01-16').click();
  await expectModel(page, { delivery: '2020-01-16' });
});

test('keeps a typed day that cannot be chosen, and leads to it from the summary', async ({ page }) => {
  await open(page, '/date-picker');
  await box(page, 'Delivery').fill('16 nov 2024');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /^Delivery: Saturday,? 16 November 2024 is not available/ }).click();
  await expect(box(page, 'Delivery')).toBeFocused();
  await expect(box(page, 'Delivery')).toHaveValue('16/11/2024');
  await expectNoAxeViolations(page);
});

test('picks a range, starting again from an earlier day', async ({ page }) => {
  await open(page, '/date-picker');
  await opener(page, 'Stay').click();
  await expectNoAxeViolations(page);
  await day(page, '2024-11-20').click();
  await day(page, '2024-11-12').click();
  await expect(dialog(page, 'Stay')).toContainText('Choose the end date');
  await expectModel(page, { stay: { start: '2024-11-04', end: '2024-11-08' } });
  await page.keyboard.press('PageDown');
  await page.keyboard.press('Enter');
  await expectModel(page, { stay: { start: '2024-11-12', end: '2024-12-12' } });
  await expect(opener(page, 'Stay')).toBeFocused();
});

test('takes a whole range pasted into one box', async ({ page }) => {
  await open(page, '/date-picker');
  await paste(box(page, 'End date'), '3/12/2024 – 5 Dec 2024');
  await expectModel(page, { stay: { start: '2024-12-03', end: '2024-12-05' } });
  await expect(box(page, 'Start date')).toHaveValue('03/12/2024');
});

test('opens whole from a scrolling panel in a dialog, at 320 px and right to left', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 480 });
  await open(page, '/date-picker');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  await page.getByRole('button', { name: 'Edit' }).click();
  await opener(page, 'Due').click();
  await expect(dialog(page, 'Due')).toBeInViewport({ ratio: 1 });
  await expect(day(page, '2024-11-14')).toHaveText('١٤');
  await expectMoves(page, [
    ['ArrowLeft', '2024-11-15'],
    ['Home', '2024-11-09'],
  ]);
  await page.keyboard.press('Escape');
  await expect(opener(page, 'Due')).toBeFocused();
  await opener(page, 'Due').click();
  await day(page, '2024-11-30').click();
  await expect(box(page, 'Due')).toHaveValue('٣٠/١١/٢٠٢٤');
  await expect(dialog(page, 'Edit')).toBeVisible();
});

test('is wired by the server, and keeps its ids and early entries', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/date-picker');
  await expect(box(page, 'Delivery')).toHaveValue('14/11/2024');
  await expect(box(page, 'Delivery')).toHaveAccessibleDescription('Weekdays only Format: DD/MM/YYYY');
  await expect(box(page, 'End date')).toHaveAccessibleDescription('Format: DD/MM/YYYY');
  await expect(page.getByRole('button', { name: /November 20, 2024, selected/ })).toBeVisible();
  const wiring = await idsAndReferences(page);
  await box(page, 'Delivery').fill('2/12/2024');
  await box(page, 'Start date').fill('5/11/2024');
  await box(page, 'End date').fill('9/11/2024');
  await page.getByRole('button', { name: /November 21, 2024/ }).click();
  await release();
  await expectModel(page, {
    delivery: '2024-12-02',
    stay: { start: '2024-11-05', end: '2024-11-09' },
    visit: '2024-11-21',
  });
  expect(await idsAndReferences(page)).toEqual(wiring);
});

test('posts YYYY-MM-DD, and is reset natively', async ({ page }) => {
  await open(page, '/date-picker');
  await box(page, 'Delivery').fill('soon');
  await box(page, 'End date').fill('');
  await page.getByRole('button', { name: /November 21, 2024/ }).click();
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(box(page, 'Delivery')).toHaveValue('14/11/2024');
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  expect(await sendNatively(page)).toEqual({
    delivery: '2024-11-14',
    'stay-start': '2024-11-04',
    'stay-end': '2024-11-08',
    visit: '2024-11-20',
  });
});

test('posts the text of its boxes when scripts never load', async ({ page }) => {
  await openWithScriptsHeld(page, '/date-picker');
  await box(page, 'Delivery').fill('2/12/2024');
  expect(await sendNatively(page)).toEqual({
    delivery: '2/12/2024',
    'stay-start': '04/11/2024',
    'stay-end': '08/11/2024',
    visit: '2024-11-20',
  });
});
