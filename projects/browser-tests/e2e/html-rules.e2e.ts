import type { Locator, Page } from '@playwright/test';
import { expect, open, test } from './support';
import { expectModel } from './support/model';

const formNamed = (page: Page, name: string) => page.getByRole('form', { name });
const press = (within: Locator | Page, name: string) => within.getByRole('button', { name, exact: true }).click();
const field = (within: Locator | Page, label: string) => within.getByLabel(label, { exact: true });

/** By keys, since `fill` adds to an email or a number in Firefox. The keys of a date depend on the system. */
async function retype(input: Locator, text: string): Promise<void> {
  if ((await input.getAttribute('type')) === 'date') return input.fill(text);
  await input.press('ControlOrMeta+a');
  await input.pressSequentially(text);
}

test('controls in a disabled fieldset take no press, drop or click, and stop no submit', async ({ page }) => {
  await open(page, '/html-rules');
  const form = formNamed(page, 'Locked');
  const increase = form.getByRole('button', { name: 'Increase Guests' });
  await increase.click({ force: true, delay: 800 });
  await form.getByRole('combobox').click({ force: true });
  await expect(page.getByRole('listbox')).toBeHidden();
  await form.locator('input[type=file]').evaluate((input) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['text'], 'a.txt'));
    input.parentElement!.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  });
  await press(form, 'Send');
  await expectModel(page, { guests: 1, photos: 0, notes: ['Locked'] });
  await expect(form.locator('.nt-field[data-disabled]')).toHaveCount(3);

  await press(form, 'Toggle');
  await increase.click();
  await press(form, 'Send');
  await expect(form.locator('[aria-invalid]')).toHaveCount(2);
  await expectModel(page, { guests: 2, notes: ['Locked'] });
});

test('the constraints of unbound inputs count, in our words, also from outside the form', async ({ page }) => {
  const CASES = [
    ['Email', 'nonsense', 'Enter an email address, like name@example.com', 'a@example.com'],
    ['Site', 'nonsense', 'Enter a web address, like https://example.com', 'https://example.com'],
    ['Code', 'a', 'Enter this in the expected format', 'A'],
    ['Story', 'abc', 'Enter at least 5 characters', 'abcde'],
    ['Few', '1', 'Enter 2 or more', '2'],
    ['Many', '10', 'Enter 9 or less', '9'],
    ['Even', '3', 'Enter a multiple of 2', '4'],
    ['Half', '1e', 'Enter a complete, valid value', '1'],
    ['Due', '2021-01-01', 'Enter January 31, 2020 or earlier', '2020-01-01'],
    ['Joined', 'nonsense', 'Enter an email address, like name@example.com', 'a@example.com'],
  ];
  await open(page, '/html-rules');
  const form = formNamed(page, 'Unbound');
  await press(form, 'Send');
  await expect(form.getByRole('link')).toHaveText(['Joined: This field is required']);

  for (const [label, wrong] of CASES) await retype(field(page, label), wrong);
  await page.keyboard.press('Enter');
  await expect(form.getByRole('link')).toHaveText(CASES.map(([label, , message]) => `${label}: ${message}`));
  await form.getByRole('link').last().click();
  await expect(field(page, 'Joined')).toBeFocused();
  await expectModel(page, { notes: [] });

  for (const [label, , , right] of CASES) await retype(field(page, label), right);
  await page.keyboard.press('Enter');
  await expectModel(page, { notes: ['Unbound'] });
});

test("a native input's unreadable text ends with a write of null, and with its record", async ({ page }) => {
  await open(page, '/html-rules');
  const form = formNamed(page, 'Record');
  const notes: string[] = [];
  for (const ending of ['Write null', 'Next record']) {
    await field(form, 'Amount').pressSequentially('1e');
    await press(form, 'Send');
    await expect(field(form, 'Amount')).toHaveAccessibleDescription('Error: Enter a complete, valid value');
    await press(form, ending);
    await expect(field(form, 'Amount')).not.toHaveAttribute('aria-invalid');
    await press(form, 'Send');
    notes.push('Record');
    await expectModel(page, { notes });
  }
});

test('a row of Signal Forms can leave its array while it has focus', async ({ page }) => {
  await open(page, '/html-rules');
  const form = formNamed(page, 'Rows');
  await press(form, 'Send');
  let rows = 6;
  for (const label of ['Name', 'Age', 'Day', 'Town', 'Note']) {
    await field(form, label).first().pressSequentially('1e');
    await form.dispatchEvent('keydown', { key: 'Escape' });
    rows -= 1;
    await expectModel(page, { rows });
    await expect(form.getByRole('link')).toHaveCount(rows);
  }
});

test('formmethod="dialog" closes a dialog with its value, unless there are errors', async ({ page }) => {
  await open(page, '/html-rules');
  const dialog = page.getByRole('dialog');
  await press(page, 'Open by button');
  await press(dialog, 'OK');
  await expect(dialog.getByRole('textbox')).toHaveAccessibleDescription(/required/);
  await press(dialog, 'Cancel');
  await expectModel(page, { notes: ['submitted', 'closed cancel'] });

  await press(page, 'Open by button');
  await dialog.getByRole('textbox').fill('Notes');
  await press(dialog, 'Apply');
  await press(dialog, 'OK');
  await expectModel(page, { notes: ['submitted', 'closed cancel', 'submitted', 'submitted', 'closed ok'] });
});

test('method="dialog" waits for the action of [formRoot], and stays open on its errors', async ({ page }) => {
  await open(page, '/html-rules');
  const dialog = page.getByRole('dialog');
  const user = dialog.getByRole('textbox');
  await press(page, 'Open by action');
  await user.fill('ada');
  await press(dialog, 'Save');
  await expect(user).toHaveAccessibleDescription('Error: That name is taken');
  await expect(user).toBeFocused();
  await user.fill('grace');
  await press(dialog, 'Apply');
  await expectModel(page, { notes: ['answered ada', 'answered grace'] });
  await press(dialog, 'Save');
  await expectModel(page, { notes: ['answered ada', 'answered grace', 'answered grace', 'closed saved'] });
});

test('an app that is never stable wires late hints, and submits and resets', async ({ page }) => {
  await page.goto('/csr/never-stable');
  const name = page.getByRole('textbox', { name: 'Name' });
  await press(page, 'Help');
  await expect(name).toHaveAccessibleDescription('As on your passport.');
  await press(page, 'More');
  await expect(name).toHaveAccessibleDescription('As on your passport. No nicknames.');
  await press(page, 'Help');
  await expect(name).toHaveAccessibleDescription('No nicknames.');

  await press(page, 'Send');
  await expect(page.locator('nt-error-summary')).toBeFocused();
  await expect(page.getByRole('link')).toHaveText(['Name: This field is required', 'Town: This field is required']);
  await name.fill('Ada');
  await page.getByRole('textbox', { name: 'Town' }).fill('Oslo');
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('1');
  await press(page, 'Clear');
  await expect(name).toHaveValue('');
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  await expect(page.locator('html')).not.toHaveAttribute('data-hydrated');
});
