import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';

const box = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });

test.describe('once hydrated', () => {
  test.beforeEach(({ page }) => open(page, '/choosing'));

  test('a select is chosen from by keyboard, past a disabled option', async ({ page, browserName }) => {
    const office = box(page, 'Office');
    const isThemed = browserName === 'chromium';
    await expect(office).toHaveCSS('appearance', isThemed ? 'base-select' : 'none');
    await office.focus();
    if (isThemed) {
      await page.keyboard.press('Space');
      await expect(office.getByRole('option', { name: 'Quito' })).toBeVisible();
      await expectNoAxeViolations(page);
    }
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await expect(office).not.toHaveAttribute('aria-invalid');
    if (isThemed) await page.keyboard.press('Enter');
    await expect(page.locator('#office')).toHaveText('2');
    await expect(office).toBeFocused();
  });

  test('a select stays as it is while read-only, and is reset and posted natively', async ({ page }) => {
    await box(page, 'Via').click();
    for (const key of ['l', 'ArrowDown', 'ArrowDown', 'Escape']) await page.keyboard.press(key);
    await box(page, 'From').selectOption('Quito');
    await expect(page.locator('#from')).toHaveText('4');
    await page.getByRole('button', { name: 'Reset' }).click();
    await expect(page.locator('#from')).toHaveText('2');
    expect(await sendNatively(page)).toEqual({ from: '2', to: '7', via: '1' });
  });

  test('every box is as high as the next, and holds its prefix and suffix', async ({ page }) => {
    for (const [density, height] of [
      ['regular', 44],
      ['compact', 32],
    ] as const) {
      await page.locator('main').evaluate((main, value) => main.setAttribute('data-nt-density', value), density);
      const heights = await page
        .locator('.nt-box')
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().height));
      expect(new Set(heights)).toEqual(new Set([height]));
    }
    await expect(page.locator('.nt-box > :is([ntPrefix], [ntSuffix])')).toHaveCount(3);
  });

  test('tags are typed, pasted and left in the box', async ({ page }) => {
    const tags = box(page, 'Tags');
    await tags.pressSequentially('red, dark blue,,Red\ngreen\n');
    await paste(tags, 'one\ntwo\tthree');
    await tags.pressSequentially('last');
    await tags.press('Tab');
    await expect(page.locator('#tag-list')).toHaveText('red|dark blue|green|one|two|three|last');
    await expect(tags).toHaveValue('');
    await expectNoAxeViolations(page);
  });

  test('all matches are chosen and cleared by keyboard', async ({ page }) => {
    const chips = page.getByRole('list', { name: /selected/ }).getByRole('listitem');
    await box(page, 'Visited').pressSequentially('o');
    await page.keyboard.press('ArrowDown');
    await expectNoAxeViolations(page);
    await page.keyboard.press('ControlOrMeta+a');
    await expect(chips).toHaveText(['Lima', 'Oslo', 'Rome', 'Quito']);
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'Clear Visited' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(chips).toHaveCount(0);
    await expect(box(page, 'Visited')).toBeFocused();
  });

  test('a long list of two-line options in groups is walked and scrolled with no jump', async ({ page }) => {
    const last = page.getByRole('group', { name: 'Team 80' }).getByRole('option', { name: 'Person 2000' });
    await box(page, 'Person').press('ArrowUp');
    await expect(last).toBeInViewport({ ratio: 0.95 });
    await expectNoAxeViolations(page);
    const jumps = await page.getByRole('listbox').evaluate(async (list) => {
      const frame = () => new Promise(requestAnimationFrame);
      const jumps = [];
      for (const step of [...Array(25).fill(-200), ...Array(20).fill(200)]) {
        const { top } = list.getBoundingClientRect();
        const { id } = [...list.querySelectorAll('[role=option]')].find(
          (row) => row.getBoundingClientRect().top > top,
        )!;
        const place = () => document.getElementById(id)!.getBoundingClientRect().top;
        const before = place();
        list.scrollTop += step;
        await frame().then(frame).then(frame);
        jumps.push(Math.abs(before - place() - step));
      }
      return jumps;
    });
    expect(Math.max(...jumps)).toBeLessThan(2);
    await page.keyboard.press('Home');
    await expect(page.getByText('Team 1', { exact: true })).toBeInViewport();
  });

  test('a list asks for more at its end, and closes when its input scrolls out of its panel', async ({ page }) => {
    const list = page.getByRole('listbox');
    const anyOption = list.getByRole('option').first();
    await box(page, 'Order').click();
    await expect(anyOption).toHaveAttribute('aria-setsize', '30');
    await list.evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(anyOption).toHaveAttribute('aria-setsize', '60');
    await expect(list.getByRole('option', { name: 'Order 30' })).toBeInViewport();
    await page.locator('#panel').evaluate((panel) => panel.scrollTo(0, 300));
    await expect(list).toHaveCount(0);
  });
});

test('a select works and posts with scripts off', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ javaScriptEnabled: false, baseURL });
  await page.goto('/choosing');
  await expect(box(page, 'Office')).toHaveAccessibleDescription('Where you work');
  await expect(box(page, 'From')).toHaveValue('2');
  await box(page, 'From').selectOption('Quito');
  expect(await sendNatively(page)).toEqual({ from: '4', to: '7', via: '1' });
  await page.close();
});

test('a select keeps its ids, and a choice made before hydration', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/choosing');
  const before = await idsAndReferences(page);
  await box(page, 'Office').selectOption('Lima');
  await box(page, 'From').selectOption('Oslo');
  await release();
  await expect(page.locator('#office')).toHaveText('2');
  await expect(page.locator('#from')).toHaveText('1');
  await expect(box(page, 'Office')).toHaveValue('2');
  await expect(box(page, 'Desk')).toHaveValue('4');
  await expect(page.locator('#desk')).toHaveClass(/ng-pristine/);
  expect(await idsAndReferences(page)).toEqual(before);
});
