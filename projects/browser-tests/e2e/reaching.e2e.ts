import type { Locator, Page } from '@playwright/test';
import { expect, open, test } from './support';

const formNamed = (page: Page, name: string) => page.getByRole('form', { name });
const box = (page: Page, name: string) => page.getByRole('textbox', { name });
const send = (form: Locator) => form.getByRole('button', { name: 'Send' }).press('Enter');
const scrolled = (page: Page) => page.evaluate(() => scrollY);

/** Waits until all of it shows between the sticky header and the sticky footer. */
async function expectUncovered(target: Locator): Promise<void> {
  const hidden = () =>
    target.evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      const [header, footer] = ['header', 'footer'].map((tag) => document.querySelector(tag)!.getBoundingClientRect());
      return Math.round(Math.max(0, header.bottom - top, bottom - footer.top));
    });
  await expect.poll(hidden, { message: 'pixels that are covered or out of view' }).toBe(0);
}

/** Scrolls the page so that the target is this far from the top of the window. */
const place = (target: Locator, top: number) =>
  target.evaluate((element, wanted) => scrollBy(0, element.getBoundingClientRect().top - wanted), top);

test.beforeEach(({ page }) => open(page, '/csr/reaching'));

test('a field behind a shadow root, and a group, are named in the summary and reached from it', async ({ page }) => {
  const form = formNamed(page, 'Shadow');
  await send(form);
  await expect(form.getByRole('link')).toHaveText(
    ['Before', 'Inside', 'Sort code'].map((label) => `${label}: This field is required`),
  );
  await form.getByRole('link', { name: 'Inside' }).click();
  await expect(box(page, 'Inside')).toBeFocused();
  await expect(box(page, 'Inside')).toHaveAccessibleDescription('Behind a shadow root Error: This field is required');
  await form.getByRole('link', { name: 'Sort code' }).click();
  await expect(box(page, 'First pair')).toBeFocused();
  await expect(form.getByRole('group', { name: 'Sort code' })).toHaveAccessibleDescription(/required/);
  await page.keyboard.type('20');
  await expect(form.getByRole('link')).toHaveCount(2);
});

test('ntReveal tells of a field that is gone or hidden, and not of one that a details can show', async ({ page }) => {
  const form = formNamed(page, 'Steps');
  await form.getByRole('button', { name: 'Skip' }).click();
  await send(form);
  for (const label of ["Pet's name", 'Breed', 'Vet']) {
    await form.getByRole('link', { name: `${label}: This field is required` }).click();
    await expect(box(page, label)).toBeFocused();
  }
  await expect(page.getByLabel('Revealed')).toHaveText('first none,second input');
});

test('a failed submit does not scroll a field that is in view', async ({ page }) => {
  const form = formNamed(page, 'Near');
  await place(form, 250);
  const before = await scrolled(page);
  await send(form);
  await expect(box(page, 'Near')).toBeFocused();
  expect(await scrolled(page)).toBe(before);
});

test('a failed submit brings a field out from under a sticky header', async ({ page }) => {
  const form = formNamed(page, 'Near');
  await form.getByRole('button').focus();
  await place(form, 60);
  await page.keyboard.press('Enter');
  await expect(box(page, 'Near')).toBeFocused();
  await expectUncovered(form.locator('.nt-field'));
});

test('neither a far field nor the summary ends up under a sticky header or footer', async ({ page }) => {
  await send(formNamed(page, 'Far'));
  await expect(box(page, 'Far')).toBeFocused();
  await expectUncovered(formNamed(page, 'Far').locator('.nt-field'));

  const long = formNamed(page, 'Long');
  await send(long);
  await expect(long.locator('nt-error-summary')).toBeFocused();
  await expectUncovered(long.locator('nt-error-summary'));
  await long.getByRole('link').press('Enter');
  await expect(box(page, 'Deep')).toBeFocused();
  await expectUncovered(long.locator('.nt-field'));
});

test('with no ntForm, a slow click on a label chooses its radio, in a group that focus is in', async ({ page }) => {
  await place(page.getByRole('radiogroup'), 200);
  await page.getByLabel('Small').focus();
  await page.getByText('Large').click({ delay: 200 });
  await expect(page.getByLabel('Large')).toBeChecked();
  await expect(page.getByRole('radiogroup')).not.toHaveAttribute('data-invalid');
});

test('with no ntForm, a slow click lands although the error that it causes moves the button', async ({ page }) => {
  await place(box(page, 'Loose'), 200);
  await box(page, 'Loose').focus();
  const button = page.getByRole('button', { name: 'Pressed' });
  await button.click({ delay: 200, position: { x: 5, y: 3 } });
  await expect(button).toHaveText('Pressed 1');
  await expect(box(page, 'Loose')).toHaveAccessibleDescription(/required/);
});
