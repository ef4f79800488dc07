import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';
import { expectModel } from './support/model';

const box = (page: Page, name: string) => page.getByRole('textbox', { name });
const button = (page: Page, name: string) => page.getByRole('button', { name });

test('reads by locale and in any digits, and formats on blur', async ({ page }) => {
  await open(page, '/number');
  for (const [text, weight] of [
    [' 1,234.50 ', 1234.5],
    ['１２', 12],
    ['٤٢', 42],
  ] as const) {
    await box(page, 'Weight').fill(text);
    await expectModel(page, { weight });
  }
  await box(page, 'Price').fill('7.654,5');
  await expect(box(page, 'Weight')).toHaveValue('42');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Send')).toBeFocused();
  await expect(box(page, 'Price')).toHaveValue('7.654,50\u00a0€');
  await expectModel(page, { price: 7654.5 });
});

test('keeps text that it will not guess at, with an error', async ({ page }) => {
  await open(page, '/number');
  await expectNoAxeViolations(page);
  await box(page, 'Weight').fill('7,25');
  await box(page, 'Price').fill('7.25');
  await box(page, 'Tickets').fill('two');
  await box(page, 'Tickets').blur();
  await expectModel(page, { weight: null, price: null, tickets: null });
  await expect(box(page, 'Weight')).toHaveValue('7,25');
  await expect(box(page, 'Weight')).toHaveAccessibleDescription(/In grams Error: Check the commas.* 1,234\.5$/);
  await expect(box(page, 'Price')).toHaveAccessibleDescription(/Before tax Error: Check the commas.* 1\.234,50/);
  await expect(box(page, 'Tickets')).toHaveAccessibleDescription(/Error: Enter a number/);
  await expectNoAxeViolations(page);
});

test('leaves the caret where it is while typing', async ({ page }) => {
  await open(page, '/number');
  await box(page, 'Weight').pressSequentially('1500');
  await page.keyboard.press('Home');
  await page.keyboard.type('-2.');
  await expect(box(page, 'Weight')).toHaveValue('-2.1500');
  await expectModel(page, { weight: -2.15 });
});

test('steps exactly, says the value, and has a minus on its keypad', async ({ page }) => {
  await open(page, '/number');
  await box(page, 'Weight').fill('0.1');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expectModel(page, { weight: 0.3 });
  await expect(page.locator('[aria-live]')).toHaveText('0.3');
  await page.keyboard.press('PageDown');
  await expect(box(page, 'Weight')).toHaveValue('-0.7');
  await expect(box(page, 'Weight')).toHaveAttribute('inputmode', 'text');
  await expect(box(page, 'Tickets')).toHaveAttribute('inputmode', 'decimal');
});

test('steps once for a click, and up to its limit while a button is held', async ({ page }) => {
  await open(page, '/number');
  await button(page, 'Increase Price').click();
  await expectModel(page, { price: 1235 });
  await expect(box(page, 'Price')).toBeFocused();
  await expect(button(page, 'Decrease Tickets')).toBeDisabled();
  await button(page, 'Increase Tickets').hover();
  await page.mouse.down();
  await expect(button(page, 'Increase Tickets')).toBeDisabled();
  await page.mouse.up();
  await expectModel(page, { tickets: 10 });
});

test('refuses a pasted megabyte at once', async ({ page }) => {
  await open(page, '/number');
  await paste(box(page, 'Weight'), '1'.repeat(2 ** 20));
  await expect(box(page, 'Weight')).toHaveAccessibleDescription(/too long for a number/);
  await expect(page.locator('[aria-live]')).toHaveText(/too long for a number/);
  await expect(box(page, 'Weight')).toBeFocused();
  await expectModel(page, { weight: null });
});

test('is wired by the server, and keeps its ids and early entries', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/number');
  await expect(box(page, 'Price')).toHaveValue('1.234,50\u00a0€');
  await expect(box(page, 'Price')).toHaveAccessibleDescription('Before tax');
  await expect(button(page, 'Increase Price')).toBeVisible();
  const wiring = await idsAndReferences(page);
  await box(page, 'Weight').fill('1,500');
  await box(page, 'Price').fill('9,5');
  await box(page, 'Tickets').fill('3');
  await release();
  await expectModel(page, { weight: 1500, price: 9.5, tickets: 3 });
  expect(await idsAndReferences(page)).toEqual(wiring);
});

test('replays a click on a button, but no key, from before hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/number');
  await box(page, 'Weight').press('ArrowUp');
  await page.keyboard.type('7');
  await button(page, 'Increase Tickets').click();
  await release();
  await expectModel(page, { weight: 7, tickets: 2 });
});

test('has its number ready to post before the next render', async ({ page }) => {
  await open(page, '/number');
  const posted = await box(page, 'Weight').evaluate((input: HTMLInputElement) => {
    input.value = '1,500';
    input.dispatchEvent(new Event('input'));
    return new FormData(input.form!).get('weight');
  });
  expect(posted).toBe('1500');
});

test('posts a plain number, and is reset natively', async ({ page }) => {
  await open(page, '/number');
  await box(page, 'Weight').fill('abc');
  await box(page, 'Price').fill('5');
  await button(page, 'Clear').click();
  await expect(box(page, 'Weight')).toHaveValue('');
  await expect(box(page, 'Weight')).toHaveAccessibleDescription('In grams');
  await expect(box(page, 'Price')).toHaveValue('1.234,50\u00a0€');
  await box(page, 'Weight').fill('1,500');
  expect(await sendNatively(page)).toEqual({ weight: '1500', price: '1234.5' });
});

test('posts its text when scripts never load', async ({ page }) => {
  await openWithScriptsHeld(page, '/number');
  await box(page, 'Weight').fill('12.5');
  expect(await sendNatively(page)).toEqual({ weight: '12.5', price: '1.234,50\u00a0€' });
});
