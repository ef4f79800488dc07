import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Waits until the app has started and is stable. Blocks with a `hydrate` trigger may still be dehydrated. */
export async function hydrated(page: Page): Promise<void> {
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
}

/** Opens a page and waits until it is hydrated. */
export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await hydrated(page);
}

/**
 * Opens the server's HTML with the app's scripts held back, as on a slow network.
 * Resolves to a function that lets them through and waits for hydration.
 */
export async function openWithScriptsHeld(page: Page, url: string): Promise<() => Promise<void>> {
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  // Module scripts delay DOMContentLoaded, so wait for the parser alone.
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => location.protocol === 'http:' && document.readyState !== 'loading');
  return async () => {
    release();
    await hydrated(page);
  };
}

/** Opens one story of the built Storybook alone. `globals` is as in its address: `theme:dark;direction:rtl`. */
export async function openStory(page: Page, id: string, globals = ''): Promise<void> {
  await page.goto(`/iframe.html?viewMode=story&id=${id}&globals=a11y.manual:!true;${globals}`);
  await page.locator('.sb-show-main #storybook-root > [ng-version] > *').first().waitFor({ state: 'attached' });
}

/** Fails if axe finds a WCAG 2.2 A or AA violation in the page as it now is. */
export async function expectNoAxeViolations(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (runOnly) => (window as unknown as { axe: typeof axe }).axe.run({ runOnly }),
    ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
  );
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
  expect(found, 'axe violations').toEqual([]);
}
