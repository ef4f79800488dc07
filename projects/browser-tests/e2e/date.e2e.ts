import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';
import { expectModel } from './support/model';

const boxes = (page: Page, group = 'Start') => page.getByRole('group', { name: group }).getByRole('textbox');
const box = (page: Page, name: string, group = 'Start') => page.getByRole('group', { name: group }).getByLabel(name);
const button = (page: Page, name: string) => page.getByRole('button', { name });

async function expectTexts(page: Page, texts: string[], group?: string) {
  for (const [i, text] of texts.entries()) await expect(boxes(page, group).nth(i)).toHaveValue(text);
}

async function typeInto(page: Page, texts: string[], group?: string) {
  await boxes(page, group).first().focus();
  for (const text of texts) {
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
}

test('takes a month by name or number, by keyboard', async ({ page }) => {
  await open(page, '/date');
  for (const [i, month] of ['Jan', 'january', '01'].entries()) {
    await typeInto(page, [`${i + 1}`, month, '2025']);
    await expectModel(page, { start: `2025-01-0${i + 1}` });
  }
  await expect(button(page, 'Send')).toBeFocused();
  await expectNoAxeViolations(page);
});

test('marks and names only the box at fault', async ({ page }) => {
  await open(page, '/date');
  const cases = [
    [['30', 'February', '2025'], 'Day', 'The day must be a number from 1 to 28'],
    [['3', '11', '24'], 'Year', 'The year must have 4 digits, like 1990'],
    [['3', '', '2025'], 'Month', 'Enter the month'],
  ] as const;
  for (const [texts, part, message] of cases) {
    await typeInto(page, [...texts]);
    for (const input of await boxes(page).all()) {
      await expect(input).toHaveAccessibleDescription(`Your first day Error: ${message}`);
    }
    // Only after the message: a half-typed year marks a second box, and a locator with two matches is not retried.
    await expect(page.locator('[aria-invalid]')).toHaveAccessibleName(part);
    await expectTexts(page, [...texts]);
    await expectModel(page, { start: null });
  }
  await expectNoAxeViolations(page);
});

test('does not count a move to another box, or to its label, as leaving', async ({ page }) => {
  await open(page, '/date');
  await box(page, 'Day').fill('3');
  await page.keyboard.press('Tab');
  await page.getByRole('group', { name: 'Start' }).getByText('Year').click();
  await expect(box(page, 'Year')).toBeFocused();
  await page.keyboard.type('2025');
  await expect(box(page, 'Year')).toHaveAccessibleDescription('Your first day');
});

test('leads from the summary to the box at fault', async ({ page }) => {
  await open(page, '/date');
  await typeInto(page, ['3', '27', '90'], 'Born');
  await expect(page.locator('[aria-live]')).toHaveText(/^Born: The year must/);
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: /^Born: The year must/ }).click();
  await expect(box(page, 'Year', 'Born')).toBeFocused();
});

for (const timezoneId of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('takes a whole date pasted into any box', async ({ page }) => {
      await open(page, '/date');
      for (const text of ['2024-11-03', '03/11/2024']) {
        for (const part of ['Day', 'Month', 'Year']) {
          await box(page, part).fill('1');
          await paste(box(page, part), text);
          await expectTexts(page, ['3', '11', '2024']);
          await expectModel(page, { start: '2024-11-03' });
        }
      }
      await typeInto(page, ['2', '11', '2024']);
      await expect(box(page, 'Day')).toHaveAccessibleDescription(/Enter 3 November 2024 or later/);
    });
  });
}

test('takes a whole date typed into one box', async ({ page }) => {
  await open(page, '/date');
  await typeInto(page, ['2024-11-15']);
  await expectTexts(page, ['15', '11', '2024']);
  await expectModel(page, { start: '2024-11-15' });
});

test('refuses a pasted megabyte at once', async ({ page }) => {
  await open(page, '/date');
  await paste(box(page, 'Month'), '1'.repeat(2 ** 20));
  await expect(box(page, 'Month')).toHaveAccessibleDescription(/too long for a date/);
  await expect(page.locator('[aria-live]')).toHaveText(/too long for a date/);
  await expect(box(page, 'Month')).toBeFocused();
});

test('is wired by the server, and keeps its ids and early entries', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/date');
  await expectTexts(page, ['3', '27', '1990'], 'Born');
  await expect(box(page, 'Year', 'Born')).toHaveAccessibleDescription('As in your passport');
  await expect(box(page, 'Year', 'Born')).toHaveAttribute('aria-required', 'true');
  await expect(box(page, 'Year', 'Born')).toHaveAttribute('autocomplete', 'bday-year');
  const wiring = await idsAndReferences(page);
  await typeInto(page, ['5', 'Dec', '2025']);
  await page.getByRole('group', { name: 'Born' }).getByText('Year').click();
  await box(page, 'Year', 'Born').fill('1991');
  await release();
  await expectModel(page, { start: '2025-12-05', born: '1991-03-27' });
  await expectTexts(page, ['5', 'Dec', '2025']);
  expect(await idsAndReferences(page)).toEqual(wiring);
});

test('posts YYYY-MM-DD, and is reset natively', async ({ page }) => {
  await open(page, '/date');
  await typeInto(page, ['31', '2', '']);
  await button(page, 'Clear').click();
  await expectTexts(page, ['', '', '']);
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  await typeInto(page, ['5', 'Dec', '2025']);
  expect(await sendNatively(page)).toEqual({ start: '2025-12-05' });
});

test('posts each box when scripts never load', async ({ page }) => {
  await openWithScriptsHeld(page, '/date');
  await typeInto(page, ['5', '12', '2025']);
  const posted = await sendNatively(page);
  expect(posted).toEqual({ 'start-day': '5', 'start-month': '12', 'start-year': '2025' });
});
