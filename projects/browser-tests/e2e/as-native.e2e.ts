import { expect, open, test } from './support';

for (const url of ['/as-native', '/csr/as-native']) {
  test(`autofocus, tabindex, focus and blur act as on a native input, at ${url}`, async ({ page }) => {
    await open(page, url);
    await expect(page.getByLabel('First')).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await expect(page.getByLabel('Before')).toBeFocused();
    for (const name of ['First', 'Month', 'Day', 'Year']) {
      await page.keyboard.press('Tab');
      await expect(page.getByLabel(name)).toBeFocused();
    }
    await page.keyboard.press('Tab');
    await expect(page.locator('#events')).toHaveText('blur first,blur first,focus date,blur date');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('New name')).toBeFocused();
  });
}
