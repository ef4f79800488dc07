import type { Locator } from '@playwright/test';
import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';
import { idsAndReferences, paste, sendNatively } from './support/entry';

const POEM = '\none\n</textarea> &amp;\nthree\nfour';

const height = (box: Locator) => box.evaluate((element) => element.clientHeight);
const hiddenHeight = (box: Locator) => box.evaluate((element) => element.scrollHeight - element.clientHeight);

test('it grows with line breaks and with wrapping, and shrinks again', async ({ page }) => {
  await open(page, '/textarea');
  const story = page.getByLabel('Story');
  const empty = await height(story);
  await story.pressSequentially('a\nb\nc\nd\n');
  await expect.poll(() => height(story)).toBeGreaterThan(empty * 1.4);
  expect(await hiddenHeight(story)).toBe(0);

  await story.fill(`${'some  words\tto wrap '.repeat(12)}${'unbroken'.repeat(12)}`);
  await expect.poll(() => hiddenHeight(story)).toBe(0);
  const wide = await height(story);
  await page.setViewportSize({ width: 320, height: 900 });
  await expect.poll(() => height(story)).toBeGreaterThan(wide);
  expect(await hiddenHeight(story)).toBe(0);

  await story.fill('a');
  await expect.poll(() => height(story)).toBe(empty);
});

test('a reset empties it, shrinks it and starts the count again', async ({ page }) => {
  await open(page, '/textarea');
  const story = page.getByLabel('Story');
  const empty = await height(story);
  await story.fill('line\n'.repeat(8));
  await page.getByLabel('Poem').fill('');
  await page.getByRole('button', { name: 'Clear' }).click();
  await expect(story).toHaveValue('');
  await expect(page.getByLabel('Poem')).toHaveValue(POEM);
  await expect(page.getByText('You have 10 characters remaining').first()).toBeVisible();
  await expect.poll(() => height(story)).toBe(empty);
});

test('a joined emoji, an accented letter and a line break count as one each', async ({ page }) => {
  await open(page, '/textarea');
  const story = page.getByLabel('Story');
  await paste(story, '👩‍👩‍👧‍👦e\u0301\n1234567');
  await expect(page.locator('.nt-textarea-count')).toHaveText('You have 0 characters remaining');
  await story.blur();
  await expect(story).not.toHaveAttribute('aria-invalid');
  await story.press('x');
  await expect(page.locator('.nt-textarea-count')).toHaveText('You have 1 character too many');
  await expect(story).toHaveAccessibleDescription(/Keep it short Error: Enter at most 10 characters/);
  await expectNoAxeViolations(page);
});

test('a pasted megabyte is kept whole, counted, and scrolls', async ({ page }) => {
  await open(page, '/textarea');
  const story = page.getByLabel('Story');
  await paste(story, 'nine char '.repeat(100_000));
  await page.keyboard.press('x');
  await expect(page.locator('.nt-textarea-count')).toHaveText('You have 999,991 characters too many');
  await expect(page.getByTestId('model')).toHaveText(/^1000001 /);
  expect(await height(story)).toBeLessThan(await page.evaluate(() => innerHeight));
});

test('fast typing is announced once, after the pause', async ({ page }) => {
  await open(page, '/textarea');
  const spoken = await page.locator('[aria-live]').evaluateHandle((region) => {
    const texts: string[] = [];
    new MutationObserver(() => region.textContent && texts.push(region.textContent)).observe(region, {
      childList: true,
    });
    return texts;
  });
  await page.getByLabel('Story').pressSequentially('quickly');
  await expect.poll(() => spoken.jsonValue()).toEqual(['You have 3 characters remaining']);
});

test('it is wired and sized before scripts run, and text typed then reaches the model', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/textarea');
  const story = page.getByLabel('Story');
  await expect(story).toHaveAccessibleDescription('Keep it short You can enter up to 10 characters');
  await expect(page.locator('.nt-textarea-count')).toHaveText('You can enter up to 10 characters');
  expect(await hiddenHeight(page.getByLabel('Poem'))).toBe(0);
  const ids = await idsAndReferences(page);
  await story.fill('Early');
  await release();
  await expect(page.getByTestId('model')).toHaveText('5 Early');
  await expect(page.locator('.nt-textarea-count')).toHaveText('You have 5 characters remaining');
  await expect(page.getByLabel('Poem')).toHaveValue(POEM);
  expect(await idsAndReferences(page)).toEqual(ids);
});

test("without scripts, a native form posts what was typed and the server's text", async ({ page }) => {
  await openWithScriptsHeld(page, '/textarea');
  await page.getByLabel('Story').fill('Early');
  expect(await sendNatively(page)).toEqual({ story: 'Early', poem: POEM.replace(/\n/g, '\r\n') });
});
