import type { Locator, Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences } from './support/entry';

const box = (page: Page, name: string) => page.getByRole('combobox', { name });
const option = (page: Page, name: string) => page.getByRole('option', { name, exact: true });
const active = async (input: Locator) =>
  input.page().locator(`[id="${await input.getAttribute('aria-activedescendant')}"]`);
const expectActive = (input: Locator, name: string) =>
  expect(async () => {
    await expect(await active(input)).toHaveText(name, { timeout: 1000 });
    await expect(await active(input)).toBeInViewport({ ratio: 0.95, timeout: 1000 });
  }).toPass({ timeout: 20_000 });

async function post(page: Page, submit: () => Promise<void>) {
  await page.route('**/posted?*', (route) => route.fulfill({ contentType: 'text/html', body: 'Posted' }));
  const [request] = await Promise.all([page.waitForRequest('**/posted?*'), submit()]);
  return decodeURIComponent(new URL(request.url()).search);
}

test.describe('once hydrated', () => {
  test.beforeEach(({ page }) => open(page, '/combobox'));

  test('is searched and chosen by keyboard, and Enter submits only with the list closed', async ({ page }) => {
    const city = box(page, 'City');
    await city.pressSequentially('OS');
    await expect(page.getByRole('listbox', { name: 'City' }).getByRole('option')).toHaveText(['Osaka', 'Oslo']);
    await expect(page.locator('body > [aria-live]')).toHaveText('2 results');
    await city.press('ArrowUp');
    await expectActive(city, 'Oslo');
    await expectNoAxeViolations(page);
    await city.press('Enter');
    await expect(page.locator('#city')).toHaveText('Oslo');
    await expect(city).not.toHaveAttribute('aria-controls');
    await expect(city).not.toHaveAttribute('aria-activedescendant');
    await expect(page.locator('#sent')).toHaveText('0');
    await city.press('Enter');
    await expect(page.locator('#sent')).toHaveText('1');
  });

  test('takes spelled-out text on blur, and keeps other text as an error', async ({ page }) => {
    const city = box(page, 'City');
    await city.fill('lodz');
    await city.press('Tab');
    await expect(page.getByRole('button', { name: 'Send' })).toBeFocused();
    await expect(city).toHaveValue('Łódź');
    await city.fill('Atlantis');
    await expect(page.locator('.nt-combobox-status')).toHaveText('No results');
    await expectNoAxeViolations(page);
    await city.press('Tab');
    await expect(city).toHaveAccessibleDescription(/^Where you start Error: Choose an option from the list[^:]*$/);
    await expect(city).toHaveValue('Atlantis');
    await expect(page.locator('#city')).toBeEmpty();
  });

  test('opens and closes by pointer, with the focus in the input', async ({ page }) => {
    const toggle = page.getByRole('button', { name: 'Show options' }).first();
    await toggle.click();
    await expect(page.getByRole('option')).toHaveCount(7);
    await toggle.click();
    await expect(page.getByRole('option')).toHaveCount(0);
    await box(page, 'City').click();
    await option(page, 'Lima').click();
    await expect(box(page, 'City')).toHaveValue('Lima');
    await expect(box(page, 'City')).toBeFocused();
    await expect(page.getByRole('option')).toHaveCount(0);
  });

  test('leaves arrows and Enter to an IME, while the list follows its text @chromium', async ({ page }) => {
    const city = box(page, 'City');
    const cdp = await page.context().newCDPSession(page);
    const compose = (text: string) => cdp.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await city.focus();
    await compose('ひ');
    await compose('東');
    await expect(page.getByRole('option')).toHaveText(['東京']);
    for (const key of ['ArrowDown', 'Enter']) await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    await cdp.send('Input.insertText', { text: '東' });
    await expect(city).toHaveValue('東');
    await expect(city).toHaveAttribute('aria-expanded', 'true');
    await expect(city).not.toHaveAttribute('aria-activedescendant');

    await city.fill('');
    await compose('li');
    await option(page, 'Lima').click();
    await expect(city).toHaveValue('Lima');
  });

  test('removes chips by keyboard, says so, and keeps the focus near', async ({ page }) => {
    await page.getByRole('button', { name: 'Remove Osaka' }).press('Enter');
    await expect(page.getByRole('button', { name: 'Remove Oslo' })).toBeFocused();
    await expect(page.getByText('Removed Osaka')).toBeAttached();
    await page.keyboard.press('Space');
    await expect(box(page, 'Stops')).toBeFocused();
    await page.keyboard.type('tromso');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect(page.locator('#stops')).toHaveText('Lima Tromsø');
    await expectActive(box(page, 'Stops'), 'Tromsø');
    await expect(page.getByRole('option', { selected: true })).toHaveText(['Lima', 'Tromsø']);
    await expectNoAxeViolations(page);
  });

  test('reaches each end of 10,000 options by keyboard', async ({ page }) => {
    const part = box(page, 'Part');
    await part.press('ArrowUp');
    await expectActive(part, 'Part 10000 ' + 'with a long description '.repeat(5));
    await expect(await active(part)).toHaveAttribute('aria-posinset', '10000');
    await expect(await active(part)).toHaveAttribute('aria-setsize', '10000');
    expect(await page.getByRole('option').count()).toBeLessThan(100);
    await part.press('ArrowDown');
    await expectActive(part, 'Part 1');
    for (let i = 0; i < 12; i++) await part.press('PageDown');
    await expectActive(part, 'Part 121');
    await part.press('Home');
    await expectActive(part, 'Part 1');
  });

  test('scrolls through rows of mixed heights with no jump or gap, and to the very end', async ({ page }) => {
    await box(page, 'Part').press('ArrowDown');
    const list = page.getByRole('listbox');
    await expect(list).toBeInViewport();
    const moves = await list.evaluate(async (list) => {
      const frame = () => new Promise(requestAnimationFrame);
      const { x, y, width, height } = list.getBoundingClientRect();
      const moves = [];
      for (const step of [...Array(40).fill(130), ...Array(39).fill(-130)]) {
        const { id } = document.elementFromPoint(x + width / 2, y + height / 2)!.closest('[role=option]')!;
        const top = () => document.getElementById(id)!.getBoundingClientRect().top;
        const before = top();
        list.scrollTop += step;
        await frame().then(frame).then(frame);
        moves.push(Math.abs(before - top() - step));
      }
      return moves;
    });
    expect(Math.max(...moves)).toBeLessThan(2);

    await list.evaluate((list) => {
      list.scrollTop = list.scrollHeight / 2;
    });
    await expect(option(page, 'Part 5000')).toBeAttached();
    await expect(box(page, 'Part')).not.toHaveAttribute('aria-activedescendant');
    await list.evaluate((list) => {
      list.scrollTop = list.scrollHeight;
    });
    await expect(page.getByRole('option', { name: 'Part 10000' })).toBeInViewport({ ratio: 0.95 });
    await box(page, 'Part').fill('part 2');
    await expect(option(page, 'Part 2')).toBeInViewport();
  });

  test('works in a modal dialog, where Escape closes the list first', async ({ page }) => {
    await page.getByRole('button', { name: 'Open dialog' }).click();
    const destination = box(page, 'Destination');
    await destination.fill('o');
    await expect(page.getByRole('dialog').locator('[aria-live]')).toHaveText('5 results');
    await option(page, 'Tromsø').click();
    await expect(destination).toHaveValue('Tromsø');
    await destination.press('ArrowDown');
    await expectActive(destination, 'Tromsø');
    await destination.press('Escape');
    await expect(page.getByRole('listbox')).toHaveCount(0);
    await expect(page.getByRole('dialog')).toBeVisible();
    await destination.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  test('keeps the list on a small screen and beside its box, in the nearest direction', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 256 });
    await box(page, 'Mirrored').press('ArrowDown');
    const popup = page.locator('.nt-combobox-popup');
    await expect(popup).toHaveCSS('direction', 'rtl');
    for (const distance of [0, -40]) {
      await page.evaluate((top) => scrollBy({ top }), distance);
      await expect(async () => {
        const [a, b] = [(await box(page, 'Mirrored').locator('..').boundingBox())!, (await popup.boundingBox())!];
        expect([b.x, b.width]).toEqual([a.x, a.width]);
        expect(Math.max(b.y - a.y - a.height, a.y - b.y - b.height)).toBeCloseTo(6, 0);
      }).toPass({ timeout: 10_000 });
      await expect(popup).toBeInViewport({ ratio: 1 });
    }
  });

  test('lines the list up with its box in a right-to-left page', async ({ page }) => {
    await page.evaluate(() => {
      document.dir = 'rtl';
    });
    await box(page, 'City').press('ArrowDown');
    const { x, width } = (await box(page, 'City').locator('..').boundingBox())!;
    await expect.poll(() => page.locator('.nt-combobox-popup').boundingBox()).toMatchObject({ x, width });
  });

  test('is reset and posted natively, with text that was still being typed', async ({ page }) => {
    await page.getByRole('button', { name: 'Remove Lima' }).click();
    await box(page, 'Home').fill('Atlantis');
    await box(page, 'Home').press('Tab');
    await expect(box(page, 'Home')).toHaveAttribute('aria-invalid', 'true');
    await page.getByRole('button', { name: 'Clear' }).click();
    await expect(box(page, 'Home')).toHaveValue('');
    await expect(box(page, 'Home')).not.toHaveAttribute('aria-invalid');
    await box(page, 'Home').fill('tromso');
    await box(page, 'Home').press('Escape');
    expect(await post(page, () => page.keyboard.press('Enter'))).toBe('?home=Tromsø&stops=Lima&stops=Osaka&stops=Oslo');
  });
});

test('is wired on the server, and keeps its ids through hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/combobox');
  await expect(box(page, 'City')).toHaveAccessibleDescription('Where you start');
  await expect(box(page, 'Stops')).toHaveAccessibleDescription('3 selected');
  const before = await idsAndReferences(page);
  await release();
  expect(await idsAndReferences(page)).toEqual(before);
});

test('takes what was typed before hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/combobox');
  await box(page, 'City').fill('oslo');
  await box(page, 'Home').fill('Atlantis');
  await box(page, 'Stops').click();
  await page.keyboard.type('trx');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('ArrowDown');
  await release();
  await expect(page.locator('#city')).toHaveText('Oslo');
  await expect(box(page, 'Home')).toHaveValue('Atlantis');
  await expect(box(page, 'Home')).toHaveAccessibleDescription(/Choose an option/);
  await expect(box(page, 'Stops')).toHaveValue('tr');
  await expect(page.getByRole('option')).toHaveText(['Tromsø']);
  await expect(page.locator('#stops')).toHaveText('Lima Osaka Oslo');
});

test('posts its text when scripts never load', async ({ page }) => {
  await openWithScriptsHeld(page, '/combobox');
  await box(page, 'Home').fill('Oslo');
  await box(page, 'Stops').fill('Tromsø');
  const query = await post(page, () => page.keyboard.press('Enter'));
  expect(query).toBe('?home=Oslo&stops=Tromsø&stops=Lima&stops=Osaka&stops=Oslo');
});

test('opens a long list under a nonce-only policy with Trusted Types @chromium', async ({ page }) => {
  await page.route('**/csr/combobox', async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      headers: {
        'content-security-policy': "style-src 'nonce-n'; script-src 'nonce-n'; require-trusted-types-for 'script'",
      },
      body: html.replace(/<(script|style|link)/g, '<$1 nonce="n"').replace('<app-root', '<app-root ngCspNonce="n"'),
    });
  });
  // A violation is logged, which fails the test.
  await open(page, '/csr/combobox');
  await box(page, 'Part').press('ArrowUp');
  await expect(page.getByRole('option', { name: 'Part 10000' })).toBeInViewport();
  expect(await page.getByRole('listbox').evaluate((list) => list.scrollHeight)).toBeGreaterThan(10_000 * 24);
});
