import type { Page } from 'playwright-core';

/** A picture of a finding's element in its surroundings, as a base64 JPEG. A failure costs only the picture. */
export async function screenshot(page: Page, handle: number): Promise<string | undefined> {
  const clip = await page.evaluate(
    (handle) => window.__nametagAudit.spotlight(window.__nametagAudit.elements[handle]),
    handle,
  );
  const image = await page.screenshot({ clip, type: 'jpeg', quality: 80, timeout: 15_000 }).catch(() => undefined);
  await page.evaluate(() => window.__nametagAudit.endSpotlight());
  return image?.toString('base64');
}
