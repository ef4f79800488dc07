import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';

const input = (page: Page) => page.getByLabel('Password', { exact: true });
const toggle = (page: Page) => page.locator('form').getByRole('button', { name: /password/ });

test('the keyboard shows and hides a pasted password, and each is announced', async ({ page }) => {
  await open(page, '/password');
  await paste(input(page), 'correct horse');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(input(page)).toHaveAttribute('type', 'text');
  await expect(input(page)).toHaveJSProperty('spellcheck', false);
  await expect(toggle(page)).toHaveAccessibleName('Hide password');
  await expect(toggle(page)).toBeFocused();
  await expect(page.locator('[aria-live]')).toHaveText('Your password is visible');
  await expectNoAxeViolations(page);
  await page.keyboard.press('Enter');
  await expect(input(page)).toHaveAttribute('type', 'password');
  await expect(page.locator('[aria-live]')).toHaveText('Your password is hidden');
  await expect(page.getByTestId('model')).toHaveText('correct horse');
});

test('Enter in a revealed password masks it before the submit', async ({ page }) => {
  await open(page, '/password');
  await toggle(page).click();
  await expect(input(page)).toHaveAttribute('type', 'text');
  const types = await input(page).evaluateHandle((element: HTMLInputElement) => {
    const seen: string[] = [];
    element.form!.addEventListener('submit', (event) => {
      event.preventDefault();
      seen.push(element.type);
    });
    return seen;
  });
  await input(page).pressSequentially('secret\n');
  expect(await types.jsonValue()).toEqual(['password']);
  await expect(toggle(page)).toHaveAccessibleName('Show password');
});

test('a reset empties and masks it', async ({ page }) => {
  await open(page, '/password');
  await input(page).fill('secret');
  await toggle(page).click();
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(input(page)).toHaveValue('');
  await expect(input(page)).toHaveAttribute('type', 'password');
});

test("the server's HTML is wired but holds no password, and early entries count", async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/password');
  await expect(input(page)).toHaveAccessibleDescription('As you set it');
  await expect(input(page)).toHaveAttribute('autocomplete', 'current-password');
  await expect(page.getByLabel('Saved key')).toHaveValue('');
  const ids = await idsAndReferences(page);
  await input(page).fill('early');
  await toggle(page).click();
  await release();
  await expect(page.getByTestId('model')).toHaveText('early');
  await expect(input(page)).toHaveAttribute('type', 'text');
  await expect(page.getByLabel('Saved key')).toHaveValue('known-to-the-server');
  expect(await idsAndReferences(page)).toEqual(ids);
});

test("a bound password appears nowhere in the server's response", async ({ request }) => {
  const html = await (await request.get('/password')).text();
  expect(html).toContain('Saved key');
  expect(html).not.toContain('known-to-the-server');
});

test('without scripts, a native form posts it', async ({ page }) => {
  await openWithScriptsHeld(page, '/password');
  await input(page).fill('early');
  expect(await sendNatively(page)).toEqual({ password: 'early' });
});
