import { expect, type Page } from '@playwright/test';

/** Waits until the JSON in a fixture's `#model` has these members. */
export async function expectModel(page: Page, members: Record<string, unknown>): Promise<void> {
  await expect.poll(async () => JSON.parse(await page.locator('#model').innerText())).toMatchObject(members);
}
