import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, showcaseTest as test } from '../../browser-tests/e2e/support';

const record = (page: Page) => page.locator('app-record-form > form');
const inRecord = (page: Page, label: string) => record(page).getByLabel(label, { exact: true });
const cell = (page: Page, name: string) => page.getByRole(name.startsWith('Site') ? 'combobox' : 'textbox', { name });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const plots = (page: Page) => page.getByRole('rowheader');

test('the filters narrow the table, and can be cleared', async ({ page }) => {
  await open(page, '/admin');
  await page.getByText('Held', { exact: true }).click();
  await expect(plots(page)).toHaveText(['A12', 'C27']);
  await page.getByRole('search').getByLabel('Site').selectOption({ label: 'Canal Side' });
  await expect(plots(page)).toHaveText(['C27']);
  await page.getByRole('slider', { name: 'Rent, minimum' }).fill('50');
  await expect(plots(page)).toHaveCount(0);
  await button(page, 'Clear filters').click();
  await expect(plots(page)).toHaveCount(3);
});

test('an error in one column leaves the two level, and stops Save until it is mended', async ({ page }) => {
  await open(page, '/admin');
  const email = inRecord(page, 'Email address');
  await expect(email).toHaveAccessibleDescription(/Error: Enter an email address/);
  expect((await email.boundingBox())!.y).toBe((await inRecord(page, 'Holder').boundingBox())!.y);
  await inRecord(page, 'Site').selectOption({ label: 'Ferry Road' });
  await button(page, 'Save').click();
  await expect(email).toBeFocused();
  await expectNoAxeViolations(page);

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('amara@example.com');
  await page.keyboard.press('Enter');
  await expect(record(page).getByRole('status')).toHaveText('Saved');
  await expect(cell(page, 'Site A12').locator(':checked')).toHaveText('Ferry Road');
});

test('a cell shows its own error, and an edit reaches the open record', async ({ page }) => {
  await open(page, '/admin');
  await cell(page, 'Yearly rent B03').fill('lots');
  await cell(page, 'Yearly rent A12').fill('100');
  await expect(cell(page, 'Yearly rent B03')).toHaveAccessibleDescription(/Error: Enter a number/);
  await expect(inRecord(page, 'Yearly rent')).toHaveValue('£100');
  await button(page, 'Open C27').click();
  await expect(page.getByRole('heading', { name: 'Plot C27' })).toBeFocused();
  await expect(inRecord(page, 'Yearly rent')).toHaveValue('£24.50');
});

test('the dialog stays open on an error, and then hands back a date', async ({ page }) => {
  await open(page, '/admin');
  await button(page, 'Record a payment').click();
  const from = page.getByRole('textbox', { name: 'Covers from' });
  await button(page, 'Record').click();
  await expect(from).toHaveAccessibleDescription(/Error: This field is required/);
  await expectNoAxeViolations(page);
  await from.fill('1/4/2027');
  await page.getByRole('dialog').getByText('2', { exact: true }).locator('visible=true').click();
  await button(page, 'Record').click();
  await expect(from).toBeHidden();
  await expect(cell(page, 'Paid until A12')).toHaveValue('31/03/2029');
});

test('only the table scrolls sideways at 320 px, in German and Arabic too', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/admin');
  for (const [language, code] of Object.entries({ Deutsch: 'de', العربية: 'ar', English: 'en' })) {
    await page.getByRole('link', { name: language }).click();
    await expect(page.locator('html')).toHaveAttribute('lang', code);
    expect(await page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth), language).toBe(0);
  }
});
