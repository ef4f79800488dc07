import type { Locator, Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, test } from './support';
import { expectModel } from './support/model';

const summary = (page: Page) => page.getByRole('group', { name: 'There is a problem' });
const lines = (page: Page) => page.locator('nt-error-summary li');
const box = (page: Page, name: string) => page.getByRole('textbox', { name });

/** Presses Tab until the target has focus. */
async function tabTo(target: Locator): Promise<void> {
  for (let presses = 0; presses < 20; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) break;
    await target.page().keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

/** Submits, and follows the line that has these words. */
async function follow(page: Page, name: string, target: Locator): Promise<void> {
  await tabTo(page.getByRole('button', { name: 'Send' }));
  await page.keyboard.press('Enter');
  await expect(summary(page)).toBeFocused();
  await tabTo(summary(page).getByRole('link', { name }));
  await page.keyboard.press('Enter');
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
}

for (const url of ['/tabs', '/csr/tabs']) {
  test(`a form over tabs, a dialog and an array is corrected from its summary by keyboard, at ${url}`, async ({
    page,
  }) => {
    const { keyboard } = page;
    await open(page, url);

    await follow(page, 'How to reach you: Give a phone number or an email', box(page, 'Phone'));
    await expect(page.getByRole('group', { name: 'How to reach you' })).toHaveAccessibleDescription(
      'One is enough Error: Give a phone number or an email',
    );
    await expectNoAxeViolations(page);
    await keyboard.type('0113');

    await follow(page, 'Guests: Add at least one guest', page.getByRole('button', { name: 'Add a guest' }));
    await keyboard.press('Enter');
    await follow(page, 'Full name: This field is required', box(page, 'Full name'));
    await keyboard.type('Ada');
    await follow(page, 'Guest 1: This field is required', box(page, 'Guest 1'));
    await keyboard.type('Grace');

    await follow(page, 'Signature: This field is required', box(page, 'Signature'));
    await keyboard.type('AL');
    await keyboard.press('Escape');

    // Nothing of the lazy tab has been made yet, so its field has no label to give.
    await follow(page, 'This field is required', box(page, 'Name on card'));
    await expect(lines(page)).toHaveText(['Name on card: This field is required']);
    await keyboard.type('A Lovelace');
    await keyboard.press('Enter');
    await expectModel(page, { name: 'Ada', guests: ['Grace'], payment: { cardHolder: 'A Lovelace' }, signature: 'AL' });
  });
}

test('the lines keep the order of the form, and their labels, whichever tab is open', async ({ page }) => {
  await open(page, '/csr/tabs');
  await page.getByRole('button', { name: 'Send' }).click();
  const first = [
    'Full name: This field is required',
    'How to reach you: Give a phone number or an email',
    'Guests: Add at least one guest',
  ];
  const last = 'Signature: This field is required';
  await expect(lines(page)).toHaveText([...first, 'Card holder: This field is required', last]);
  for (const [name, field] of [
    ['Payment', 'Name on card'],
    ['Contact', 'Phone'],
  ]) {
    await page.getByRole('tab', { name }).click();
    await expect(box(page, field)).toBeVisible();
    await expect(lines(page)).toHaveText([...first, 'Name on card: This field is required', last]);
  }
});
