import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';

test('six digits in one input event are the whole code, and complete it once', async ({ page }) => {
  await open(page, '/otp');
  await page.getByLabel('Code').fill('012345');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Send' })).toBeFocused();
  await expect(page.getByTestId('model')).toHaveText('012345');
  await expect(page.getByTestId('completed')).toHaveText('012345');
});

test('a code pasted with spaces, dashes or other digits replaces an earlier attempt', async ({ page }) => {
  await open(page, '/otp');
  const code = page.getByLabel('Code');
  await code.pressSequentially('99');
  for (const text of [' 123 456 ', '٦٥٤-٣٢١']) await paste(code, text);
  await expect(code).toHaveValue('654321');
  await code.blur();
  await expect(page.getByTestId('completed')).toHaveText('123456,654321');
});

test('a space typed in the middle leaves the caret where it was', async ({ page }) => {
  await open(page, '/otp');
  const code = page.getByLabel('Code');
  await code.pressSequentially('1256');
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Space', '3', '4']) await page.keyboard.press(key);
  await expect(code).toHaveValue('123456');
});

test('full-width digits composed with an IME arrive once @chromium', async ({ page }) => {
  await open(page, '/otp');
  await page.getByLabel('Code').focus();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: '１２３４５６', selectionStart: 6, selectionEnd: 6 });
  await expect(page.getByLabel('Code')).toHaveValue('１２３４５６');
  await session.send('Input.insertText', { text: '１２３４５６' });
  await expect(page.getByLabel('Code')).toHaveValue('123456');
  await expect(page.getByTestId('completed')).toHaveText('123456');
});

test('too long a code is shown whole with an error, until a reset', async ({ page }) => {
  await open(page, '/otp');
  const code = page.getByLabel('Code');
  await paste(code, '1234 5678');
  await expect(page.locator('[aria-live]')).toHaveText('Code: Enter exactly 6 digits');
  await expect(code).toHaveValue('12345678');
  await expect(code).toHaveAccessibleDescription('We sent 6 digits Error: Enter exactly 6 digits');
  expect(await code.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  await expect(page.getByTestId('completed')).toBeEmpty();
  await expectNoAxeViolations(page);
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(code).toHaveValue('');
  await expect(code).not.toHaveAttribute('aria-invalid');
});

test('in a narrow right-to-left page, each character is in its box, from the left', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await open(page, '/otp');
  const key = page.getByLabel('Recovery key');
  await key.pressSequentially('1iW4m6l8M0');
  const boxes = await page.locator('[dir=rtl] .nt-otp-box').all();
  expect(boxes).toHaveLength(10);
  for (const [index, box] of boxes.entries()) {
    const { x, y, width, height } = (await box.boundingBox())!;
    // On the first half of the character, where every browser puts the caret before it.
    await page.mouse.click(x + width / 3, y + height / 2);
    await expect(key).toHaveJSProperty('selectionStart', index);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('it is wired before scripts run, and a code typed then completes once', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/otp');
  const code = page.getByLabel('Code');
  await expect(code).toHaveAccessibleDescription('We sent 6 digits');
  await expect(code).toHaveAttribute('autocomplete', 'one-time-code');
  const ids = await idsAndReferences(page);
  await code.pressSequentially('123 456');
  await release();
  await expect(code).toHaveValue('123456');
  await expect(page.getByTestId('model')).toHaveText('123456');
  await expect(page.getByTestId('completed')).toHaveText('123456');
  expect(await idsAndReferences(page)).toEqual(ids);
});

test('without scripts, a native form posts it', async ({ page }) => {
  await openWithScriptsHeld(page, '/otp');
  await page.getByLabel('Code').fill('012345');
  expect(await sendNatively(page)).toEqual({ code: '012345' });
});
