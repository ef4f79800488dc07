import type { Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, hydrated, open, openWithScriptsHeld, test } from './support';

const ids = (page: Page) =>
  page.locator('body [id]').evaluateAll((all) => all.filter((e) => e.closest('main')).map((e) => e.id));
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

async function enterEverything(page: Page) {
  for (const label of ['Text', 'Control', 'Native', 'Signal', 'Template']) await field(page, label).fill(label);
  for (const label of ['Box', 'Large', 'Ice', 'Lime']) await page.getByText(label, { exact: true }).click();
}

test('one page gets the same ids each time, also 50 times at once', async ({ request }) => {
  const render = async () =>
    (await (await request.get('/hydration', { timeout: 80_000 })).text()).match(/ id="nt-[^"]+"/g);
  const first = await render();
  expect(first?.length).toBeGreaterThan(15);
  for (const again of await Promise.all(Array.from({ length: 50 }, render))) expect(again).toEqual(first);
});

test('ids stay unique and unchanged while a field is added and a block hydrates late', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/hydration');
  const served = await ids(page);
  const expectWired = async (labels: string[]) => {
    const now = await ids(page);
    expect(new Set(now).size).toBe(now.length);
    expect(now).toEqual(expect.arrayContaining(served));
    await expect(field(page, 'A')).toHaveAccessibleDescription('Hint A');
    await expect(field(page, 'B')).toHaveAccessibleDescription('Hint B Late hint');
    for (const label of labels) await expect(field(page, label)).toHaveCount(1);
  };
  await expectWired(['D']);
  await release();
  await expectWired(['D']);
  await page.getByText('Add').click();
  await expectWired(['C', 'D']);
  await page.getByText('Wake').click();
  // Hydration takes the server's mark off the field.
  await expect(page.locator('nt-custom-input[data-nt-id]')).toHaveCount(0);
  await expectWired(['C', 'D']);
});

test('what is entered before scripts load stays, and reaches the model', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/hydration');
  await enterEverything(page);
  await release();
  const group = { text: 'Text', control: 'Control', native: 'Native', box: true, size: 'l', extras: ['lime'] };
  await expect
    .poll(async () => JSON.parse(await page.locator('output').innerText()))
    .toEqual([group, 'Signal', 'Template']);
  for (const label of ['Text', 'Native', 'Template']) await expect(field(page, label)).toHaveValue(label);
  for (const label of ['Box', 'Large', 'Lime']) await expect(field(page, label)).toBeChecked();
  await expect(field(page, 'Ice')).not.toBeChecked();
});

test('with no scripts, a native post carries each named value', async ({ page }) => {
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  let posted = '';
  const server = createServer(async (request, response) => {
    posted ||= await text(request);
    response.writeHead(204).end();
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  await page.goto('/hydration');
  const action = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await page.locator('form').evaluate((form, action) => form.setAttribute('action', action), action);
  await expect(field(page, 'Small')).toBeChecked();
  await enterEverything(page);
  await page.getByText('Send').click({ noWaitAfter: true });
  await expect.poll(() => posted).toBe('text=Text&control=Control&native=Native&box=on&size=l&extras=lime');
  server.close();
});

test('two separately loaded apps with the default APP_ID share no id', async ({ page }) => {
  await open(page, '/csr/choices');
  const first = await ids(page);
  // Under another path, each module is a second copy.
  await page.route('**/copy/**', async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace('/copy/', '/') }) }),
  );
  await page.evaluate(() => {
    document.documentElement.removeAttribute('data-hydrated');
    document.body.prepend(document.createElement('app-root'));
  });
  await page.addScriptTag({ type: 'module', url: '/copy/main.js' });
  await hydrated(page);
  // The page's one hand-written id is there twice.
  const generated = (await ids(page)).filter((id) => id !== 'filters');
  expect(generated).toHaveLength(2 * (first.length - 1));
  expect(new Set(generated).size).toBe(generated.length);
});
