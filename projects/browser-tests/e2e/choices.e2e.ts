import type { Page } from '@playwright/test';
import { expect, open, test } from './support';

const box = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole('radio', { name });

test.beforeEach(({ page }) => open(page, '/choices'));

test('same-named groups in two rows and in two forms are independent, with one tab stop each', async ({ page }) => {
  const names = ['Large a', 'Small b', 'Large c'];
  for (const name of names) await page.getByText(name).click();
  await radio(page, names[0]).focus();
  for (const name of names) {
    await expect(radio(page, name)).toBeChecked();
    await expect(radio(page, name)).toBeFocused();
    await page.keyboard.press('Tab');
  }
});

test('the text, the box and Space each make one change', async ({ page }) => {
  await page.getByText('Counted').click();
  await box(page, 'Counted').click();
  await page.keyboard.press('Space');
  await expect(page.getByLabel('Changes')).toHaveText('3');
  await expect(box(page, 'Counted')).toBeChecked();
});

test('a checked and indeterminate box is mixed until it is clicked', async ({ page }) => {
  await expect(box(page, 'Mixed')).toMatchAriaSnapshot('- checkbox "Mixed" [checked=mixed]');
  await box(page, 'Mixed').click();
  await expect(box(page, 'Mixed')).toHaveJSProperty('indeterminate', false);
});

test('a cancelled click changes neither the box nor the model', async ({ page }) => {
  await box(page, 'Cancelled').click();
  await page.keyboard.press('Space');
  await expect(box(page, 'Cancelled')).not.toBeChecked();
  await expect(page.getByLabel('Cancelled value')).toHaveText('false');
});

test('read-only choices take focus and refuse the mouse and the keys', async ({ page }) => {
  await page.getByText('Locked', { exact: true }).click();
  await box(page, 'Locked').press('Space');
  await page.keyboard.press('Tab');
  await expect(radio(page, 'Locked small')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.getByText('Locked large').click();
  await expect(box(page, 'Locked')).not.toBeChecked();
  await expect(radio(page, 'Locked small')).toBeChecked();
});

test("the text of a checkbox in a field's popover toggles that checkbox", async ({ page }) => {
  await page.getByText('Filters').click();
  await page.getByText('Exact match').click();
  await expect(box(page, 'Exact match')).toBeChecked();
  await expect(page.locator(`[id="${await page.getByLabel('Search').getAttribute('id')}"]`)).toHaveCount(1);
});

test('composed text arrives once @chromium', async ({ page }) => {
  const devtools = await page.context().newCDPSession(page);
  await page.getByLabel('Japanese').focus();
  for (const text of ['に', 'にほ', 'にほん']) {
    await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(page.getByLabel('Japanese')).toHaveValue(text);
  }
  await devtools.send('Input.insertText', { text: '日本' });
  await expect(page.getByLabel('Japanese')).toHaveValue('日本');
  await expect(page.getByLabel('Composed')).toHaveText('[日本]');
});

test('each state looks different in forced colours @chromium', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  const look = async (name: string) => {
    await box(page, name).scrollIntoViewIfNeeded();
    const { x, y, width, height } = (await box(page, name).boundingBox())!;
    const clip = { x: x - 6, y: y - 6, width: width + 12, height: height + 12 };
    return (await page.screenshot({ clip })).toString('base64');
  };
  const looks = [];
  for (const name of ['Off', 'On', 'Mixed', 'Disabled', 'Invalid']) looks.push(await look(name));
  // Two boxes in one state must look alike, or the differences would prove nothing.
  expect(await look('Counted')).toBe(looks[0]);
  await box(page, 'On').press('Shift+Tab');
  looks.push(await look('Off'));
  expect(new Set(looks).size).toBe(6);
});

test('the nearest direction decides which side the box is on', async ({ page }) => {
  const boxIsLeft = async (name: string) =>
    (await box(page, name).boundingBox())!.x < (await page.getByText(name).boundingBox())!.x;
  expect([await boxIsLeft('Right to left'), await boxIsLeft('Left to right')]).toEqual([false, true]);
});
