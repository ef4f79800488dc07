import type { Locator, Page } from '@playwright/test';

/** Pastes through the real clipboard, from a textarea that is gone again by then. */
export async function paste(target: Locator, text: string): Promise<void> {
  const page = target.page();
  const source = await page.evaluateHandle((value) => {
    const textarea = document.body.appendChild(Object.assign(document.createElement('textarea'), { value }));
    textarea.focus();
    textarea.select();
    return textarea;
  }, text);
  await page.keyboard.press('ControlOrMeta+c');
  await source.evaluate((textarea) => textarea.remove());
  await target.focus();
  await page.keyboard.press('ControlOrMeta+v');
}

/** Presses Send in a form that the browser itself submits by GET, and resolves to what the server was sent. */
export async function sendNatively(page: Page): Promise<Record<string, string>> {
  const response = page.waitForResponse((answer) => answer.url().includes('?'));
  await page.getByRole('button', { name: 'Send' }).click({ noWaitAfter: true });
  return Object.fromEntries(new URL((await response).url()).searchParams);
}

/** Every id in the page's content, and every reference to one. */
export function idsAndReferences(page: Page): Promise<string[]> {
  return page
    .locator('main :is([id], [for], [aria-controls])')
    .evaluateAll((elements) =>
      elements.map((element) =>
        ['id', 'for', 'aria-describedby', 'aria-controls'].map((name) => element.getAttribute(name)).join(),
      ),
    );
}
