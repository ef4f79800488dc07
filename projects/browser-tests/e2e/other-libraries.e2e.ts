import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, test } from './support';
import { expectModel } from './support/model';

const lines = (page: Page) => page.locator('nt-error-summary li');
const send = (page: Page) => page.getByRole('button', { name: 'Send' }).click();

const CONTROLS = [
  ['VAT number', 'textbox'],
  ['Company', 'textbox'],
  ['Plan', 'combobox'],
  ['Reference', 'textbox'],
  ['Billing', 'radio', 'Monthly'],
  ['I agree', 'checkbox'],
  ['Office', 'combobox'],
  ['Currency', 'combobox'],
  ['Start date', 'textbox'],
] as const;

test("the summary names and links each control in page order, whoever's it is", async ({ page }) => {
  await open(page, '/other-libraries');
  await send(page);
  await expect(lines(page)).toHaveText(CONTROLS.map(([label]) => new RegExp(`^\\s*${label}: \\w`)));
  for (const [label, role, name = label] of CONTROLS) {
    await page.getByRole('link', { name: label }).press('Enter');
    await expect(page.getByRole(role, { name })).toBeFocused();
  }
  await expectNoAxeViolations(page);
});

test("a line has the words that Material's own error shows, and goes once that is put right", async ({ page }) => {
  await open(page, '/csr/other-libraries');
  await send(page);
  await expect(lines(page).first()).toHaveText('VAT number: Enter your VAT number');
  await page.getByRole('textbox', { name: 'VAT number' }).fill('GB1');
  await expect(lines(page).first()).toHaveText('Company: This field is required');
});

for (const [tag, label, hint, option, model] of [
  ['ng-select', 'Office', 'Where you work most days', 'Lyon', { office: 'Lyon' }],
  ['mat-select', 'Currency', 'For your invoices', 'Euro', { currency: 'EUR' }],
] as const) {
  test(`${tag} with ntControl is named, described and focused by its label`, async ({ page }) => {
    await open(page, '/other-libraries');
    const input = page.getByRole('combobox', { name: label });
    await expect(input).toHaveAccessibleDescription(hint);
    await expect(input).toHaveAttribute('aria-required', 'true');
    await page.getByText(label, { exact: true }).click();
    await expect(input).toBeFocused();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    await expect(input).toHaveAccessibleDescription(`${hint} Error: This field is required`);
    await expect(input).toHaveAttribute('aria-invalid', 'true');

    await input.click();
    await page.getByRole('option', { name: option }).click();
    await expect(input).toHaveAccessibleDescription(hint);
    await expect(input).not.toHaveAttribute('aria-invalid', 'true');
    await expectModel(page, model);
  });
}

test("nonsense in Material's date picker gives one message, from the app's table", async ({ page }) => {
  await open(page, '/other-libraries');
  const input = page.getByRole('textbox', { name: 'Start date' });
  await input.fill('soon');
  await input.press('Enter');
  await expect(input).toHaveAccessibleDescription('Error: Enter a date, like 3/27/2030');
  await expect(lines(page).filter({ hasText: 'Start date' })).toHaveText(['Start date: Enter a date, like 3/27/2030']);
  await input.fill('');
  await expect(input).toHaveAccessibleDescription('Error: This field is required');
});

test("other libraries' controls are found without Angular's development mode too", async ({ page }) => {
  await page.addInitScript(() => Object.assign(globalThis, { ngDevMode: false }));
  await page.goto('/csr/other-libraries');
  await send(page);
  await expect(page.locator('nt-error-summary a')).toHaveText(CONTROLS.map(([label]) => new RegExp(`^${label}: `)));
  expect(await page.evaluate(() => 'ng' in globalThis)).toBe(false);
});
