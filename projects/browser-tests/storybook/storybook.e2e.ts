import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, openStory, storybookTest as test } from '../e2e/support';

const index = join(__dirname, '../../../dist/storybook/index.json');

function entries(): { id: string; type: string; title: string }[] {
  return Object.values(JSON.parse(readFileSync(index, 'utf8')).entries);
}

const checkboxStory = () =>
  entries().find(({ id, type }) => type === 'story' && id.startsWith('controls-checkbox--')).id;

test.describe('Storybook', () => {
  for (const { id, title } of existsSync(index) ? entries().filter(({ type }) => type === 'docs') : []) {
    test(`shows the page "${title}" with its stories and images, and its links lead somewhere`, async ({ page }) => {
      await page.goto(`/iframe.html?viewMode=docs&id=${id}&globals=a11y.manual:!true`);
      await expect(page.locator('.sbdocs-content').getByRole('heading').first()).toBeVisible();
      await expect(page.locator('.sb-story:not(:has([ng-version], iframe))')).toHaveCount(0);
      for (const image of await page.locator('.sbdocs-content img').all()) {
        await expect(image).not.toHaveJSProperty('naturalWidth', 0);
      }

      const links = await page
        .locator('a[href*="?path="]')
        .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
      const ids = entries().map((entry) => entry.id);
      expect(links.filter((link) => !ids.includes(/path=\/\w+\/([^#&]+)/.exec(link)?.[1]))).toEqual([]);
    });
  }

  test('has one page for each control in the manual', () => {
    const titles = entries().flatMap(({ type, title }) => (type === 'docs' ? [title] : []));
    for (const path of globSync(join(__dirname, '../../../docs/controls/*.md'))) {
      const [, heading] = /^# (.+)/.exec(readFileSync(path, 'utf8'));
      expect(titles.filter((title) => title.endsWith(`/${heading}`))).toEqual([`Controls/${heading}`]);
    }
  });

  test('opens a control’s page with a live example and its code, and lists its own inputs first', async ({ page }) => {
    await page.goto('/iframe.html?viewMode=docs&id=controls-number--docs&globals=a11y.manual:!true');
    const example = page.locator('.docs-story').first();
    await example.getByRole('textbox').press('ArrowUp');
    await expect(example.getByRole('textbox')).toHaveValue('3');
    await expect(page.locator('.sbdocs-content pre').first()).toContainText('label="Number of tickets"');
    await expect(page.getByRole('heading', { name: 'What it reads' })).toBeVisible();

    await page.getByText('Try its inputs').click();
    const names = page.locator('.docblock-argstable-body td:first-child');
    await expect(names).toContainText(['format', 'step', 'aria-describedby', 'label']);
    await page.locator('[name=label]').fill('Seats');
    await expect(example.getByRole('textbox', { name: 'Seats' })).toBeVisible();
  });

  test('opens with a whole form at work', async ({ page }) => {
    await page.goto('/');
    const form = page.frameLocator('#storybook-preview-iframe').locator('app-whole-form');
    await form.getByRole('button', { name: 'Book' }).click();
    await form.getByRole('link', { name: 'Enter your name' }).click();
    await expect(form.getByRole('textbox', { name: 'Full name' })).toBeFocused();
  });

  test('keeps a story readable when the chosen theme is not the system’s', async ({ page }) => {
    for (const [colorScheme, theme] of [
      ['light', 'dark'],
      ['dark', 'light'],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await openStory(page, checkboxStory(), `theme:${theme}`);
      const red = await page
        .locator('.nt-label')
        .first()
        .evaluate((label) => +/\d+/.exec(getComputedStyle(label).color)[0]);
      expect(red > 128 ? 'dark' : 'light').toBe(theme);
    }
  });

  test('follows the theme and direction switches, the controls panel and the manual’s links', async ({ page }) => {
    const preview = page.frameLocator('#storybook-preview-iframe');
    const choose = async (menu: RegExp, option: string) => {
      await page.getByRole('button', { name: menu }).click();
      await page.getByRole('option', { name: option }).click();
    };
    await page.goto(`/?path=/story/${checkboxStory()}`);

    await page.locator('[name=label]').fill('A new label');
    await expect(preview.getByRole('checkbox', { name: 'A new label' })).toBeVisible();
    await choose(/Text direction/, 'Right to left');
    await expect(preview.locator('nt-checkbox').first()).toHaveCSS('direction', 'rtl');
    await choose(/Colour scheme/, 'Dark');
    await expect(preview.locator('body')).toHaveCSS('color', 'rgb(255, 255, 255)');

    await page.goto('/?path=/docs/manual-readme--docs');
    const link = preview.locator('a[href*="manual-contributing"]').first();
    await link.click();
    await expect(preview.getByRole('heading', { name: 'Contributing', level: 1 })).toBeVisible();
    const background = () =>
      preview.locator('.sbdocs-wrapper').evaluate((element) => getComputedStyle(element).backgroundColor);
    const light = await background();
    await choose(/Colour scheme/, 'Dark');
    await expect.poll(background).not.toBe(light);
  });
});
