import { expect, type Locator, type Page } from '@playwright/test';

/** Waits until the JSON in a fixture's `#model` has these members. */
export async function expectModel(page: Page, members: Record<string, unknown>): Promise<void> {
  await expect.poll(async () => JSON.parse(await page.locator('#model').innerText())).toMatchObject(members);
}

/** Pastes through the real clipboard, which it fills from a text area of its own. */
export async function paste(target: Locator, text: string): Promise<void> {
  const page = target.page();
  const source = await page.evaluateHandle((value) => {
    const area = document.body.appendChild(Object.assign(document.createElement('textarea'), { value }));
    area.focus();
    area.select();
    return area;
  }, text);
  await page.keyboard.press('ControlOrMeta+c');
  await source.evaluate((area) => area.remove());
  await target.focus();
  await page.keyboard.press('ControlOrMeta+v');
}

/** Submits a form that has no handler, and returns what it put in the address. */
export async function submitNatively(button: Locator): Promise<Record<string, string>> {
  const sent = button.page().waitForRequest(/\?/);
  await button.click({ noWaitAfter: true });
  return Object.fromEntries(new URL((await sent).url()).searchParams);
}

/** Every id in the page, with what each input says about its description. */
export function wiringOf(page: Page): Promise<string[]> {
  return page
    .locator('main [id]')
    .evaluateAll((elements) => elements.map((element) => `${element.id} ${element.getAttribute('aria-describedby')}`));
}
