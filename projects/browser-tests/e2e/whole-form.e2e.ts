import type { Page } from '@playwright/test';
import { expect, expectNoAxeViolations, hydrated, open, openWithScriptsHeld, test } from './support';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const summary = (page: Page) => page.getByRole('group', { name: 'There is a problem' });
const send = (page: Page) => page.getByRole('button', { name: 'Send' }).click();

test('a submit misses no visible text, and a reset in its handler leaves a clean form', async ({ page }) => {
  await open(page, '/whole-form');
  await send(page);
  await expect(summary(page)).toBeFocused();
  await field(page, 'Name').fill('a');
  await field(page, 'On blur').fill('b');
  await expect(page.getByLabel('Model')).toHaveText('|');
  await field(page, 'On submit').fill('c');
  await field(page, 'Native').fill('d');
  await expect(page.getByLabel('Model')).toHaveText('b|');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Sent')).toHaveText('a,b,c,d,true,s');
  for (const name of ['Name', 'On blur', 'On submit', 'Native']) await expect(field(page, name)).toHaveValue('');
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  await expect(summary(page)).toBeHidden();
});

test('a native reset leaves the defaults of the model on screen', async ({ page }) => {
  await open(page, '/csr/whole-form');
  await field(page, 'Name').fill('a');
  await page.getByText('Clear').click();
  await expect(field(page, 'Name')).toHaveValue('');
  for (const label of ['News', 'Small']) await expect(page.getByLabel(label)).toBeChecked();
  await expect(page.locator('[aria-invalid]')).toHaveCount(0);
});

test('a slow click lands, although the error that it causes moves the button', async ({ page }) => {
  await open(page, '/whole-form');
  await field(page, 'Name').focus();
  const button = page.getByRole('button', { name: 'Pressed' });
  const before = (await button.boundingBox())!;
  await button.click({ delay: 300, position: { x: 5, y: 3 } });
  await expect(button).toHaveText('Pressed 1');
  await expect(field(page, 'Name')).toHaveAccessibleDescription(/required/);
  expect((await button.boundingBox())!.y).toBeGreaterThan(before.y + 3);
});

for (const when of ['before', 'after']) {
  test(`values that the browser fills ${when} hydration show no error, and one click sends them`, async ({ page }) => {
    const release = await openWithScriptsHeld(page, '/whole-form');
    if (when === 'after') await release();
    for (const name of ['Name', 'Native']) {
      await field(page, name).evaluate((input: HTMLInputElement) => {
        input.value = 'filled';
        for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
      });
    }
    await release();
    await expect(page.locator('[aria-invalid]')).toHaveCount(0);
    await send(page);
    await expect(page.getByLabel('Sent')).toHaveText('filled,,,filled,true,s');
  });
}

test('under <base href="/">, a summary link moves focus, shows the label and keeps the route', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 300 });
  await open(page, '/whole-form?step=2');
  const url = page.url();
  await send(page);
  await expect(summary(page)).toBeFocused();
  await expectNoAxeViolations(page);
  await page.getByRole('link', { name: 'Native: This field is required' }).press('Enter');
  await expect(field(page, 'Native')).toBeFocused();
  await expect(page.getByText('Native', { exact: true })).toBeInViewport({ ratio: 1 });
  expect(page.url()).toBe(url);
});

test('an error on blur is announced once, unseen, and is in the description for the return', async ({ page }) => {
  await open(page, '/whole-form');
  const region = page.locator('[aria-live]');
  const heard: string[] = [];
  await page.exposeFunction('hear', (text: string) => text && heard.push(text));
  await region.evaluate((element) => {
    const { hear } = window as unknown as { hear(text: string): void };
    new MutationObserver(() => hear(element.textContent)).observe(element, { childList: true });
  });
  await field(page, 'Name').press('Tab');
  await expect.poll(() => heard).toEqual(['Name: This field is required']);
  expect((await region.boundingBox())!.width).toBeLessThanOrEqual(1);
  await field(page, 'Name').press('Tab');
  await field(page, 'Native').press('Tab');
  await expect.poll(() => heard).toEqual(['Name: This field is required', 'Native: This field is required']);
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Error: This field is required');
});

test('fields that are shown and hidden 100 times leave nothing behind on their model @chromium', async ({ page }) => {
  await open(page, '/csr/whole-form');
  const devtools = await page.context().newCDPSession(page);
  const cycle = async (times: number) => {
    const observers = await page.evaluate(async (times) => {
      const { ng } = window as unknown as {
        ng: { getComponent(e: Element | null): never; applyChanges(c: object): void };
      };
      const app = ng.getComponent(document.querySelector('app-whole-form')) as {
        shown: { set(shown: boolean): void };
        form: { controls: Record<string, Record<string, unknown[] | { observers?: unknown[] }>> };
      };
      for (let i = 0; i < 2 * times; i++) {
        app.shown.set(i % 2 === 1);
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
      // Every list of subscribers, callbacks or validators on each control.
      return Object.values(app.form.controls)
        .flatMap((control) => Object.values(control))
        .reduce((sum, member) => sum + (Array.isArray(member) ? member.length : (member?.observers?.length ?? 0)), 0);
    }, times);
    for (let i = 0; i < 3; i++) await devtools.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await devtools.send('Memory.getDOMCounters');
    return { observers, nodes, jsEventListeners };
  };
  const before = await cycle(5);
  expect(before.observers).toBeGreaterThan(0);
  expect(await cycle(100)).toEqual(before);
});

test('a nonce-only policy with Trusted Types is not violated, and changes nothing in the look', async ({ page }) => {
  const fail = async () => {
    await hydrated(page);
    await field(page, 'Name').press('Tab');
    await send(page);
    await expect(summary(page)).toBeFocused();
    await page.mouse.move(0, 0);
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    // Not a screenshot, whose edges vary with the order in which the browser happened to repaint.
    return page.locator('form, form *').evaluateAll((elements) =>
      elements.flatMap((element) =>
        [null, '::before', '::after'].map((pseudo) => {
          const style = getComputedStyle(element, pseudo);
          return Object.fromEntries(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
        }),
      ),
    );
  };
  await page.goto('/whole-form');
  const plain = await fail();
  // The hidden "Error:" shows that the style sheet is in force.
  expect(plain).toContainEqual(expect.objectContaining({ 'font-size': '0px' }));

  await page.route('**/whole-form', async (route) => {
    const html = await (await route.fetch()).text();
    const policy = "default-src 'none'; img-src data:; script-src 'nonce-n' 'strict-dynamic'; style-src 'nonce-n'";
    await route.fulfill({
      contentType: 'text/html',
      headers: { 'content-security-policy': `${policy}; require-trusted-types-for 'script'` },
      body: html.replace(/<(script|link|style)/g, '<$1 nonce="n"').replace('<app-root', '<app-root ngCspNonce="n"'),
    });
  });
  await page.goto('/whole-form');
  // A violation is logged as an error, which fails the test.
  expect(await fail()).toEqual(plain);
});
