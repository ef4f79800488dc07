import type { Page } from '@playwright/test';
import { expect, open, test } from './support';
import { type Calls, countLibraryCalls } from './support/library-calls';

const total = (calls: Calls) => Object.values(calls).reduce((sum, count) => sum + count, 0);

async function measure(page: Page, count: number, query: string): Promise<Record<string, Calls>> {
  const callsDuring = await countLibraryCalls(page);
  await open(page, `/csr/many-fields?count=${count}${query}`);
  const first = page.locator('input').first();
  const lines = page.locator('nt-error-summary li');
  const press = (key: string) => () => page.keyboard.press(key);
  // With no pointer event, as a timer would.
  const tick = () => page.locator('app-clock button').evaluate((button: HTMLElement) => button.click());
  const calls: Record<string, Calls> = {};

  calls['a tick'] = await callsDuring(tick);
  await first.focus();
  calls['a keystroke'] = await callsDuring(press('a'));
  await page.keyboard.press('Enter');
  await expect(lines).toHaveCount(count);
  await expect(page.locator('nt-error-summary')).toBeFocused();
  calls['a tick under a full summary'] = await callsDuring(tick);
  await first.press('End');
  calls['a keystroke under a full summary'] = await callsDuring(press('b'));
  await page.keyboard.press('c');
  calls['a keystroke that removes a line of the summary'] = await callsDuring(press('d'));
  await expect(lines).toHaveCount(count - 1);
  calls['a keystroke that adds a line to the summary'] = await callsDuring(press('Backspace'));
  await expect(lines).toHaveCount(count);
  await expect(page.locator('app-clock')).toHaveText('Tick 2');
  return calls;
}

for (const [forms, query] of [
  ['Reactive Forms', ''],
  ['Signal Forms', '&signals'],
]) {
  test(`with ${forms}, the library does no more among 500 fields than among 50 @chromium`, async ({ context }) => {
    const few = await measure(await context.newPage(), 50, query);
    const many = await measure(await context.newPage(), 500, query);
    expect(total(few['a keystroke']), 'the count sees the library').toBeGreaterThan(0);
    for (const action of Object.keys(few)) {
      console.log(`${forms}, ${action}: ${total(few[action])} calls at 50 fields, ${total(many[action])} at 500`);
      const grown = Object.entries(many[action]).filter(([name, count]) => count > (few[action][name] ?? 0));
      expect.soft(grown, `the functions that ${action} calls more often`).toEqual([]);
    }
  });
}
