import { expect, expectNoAxeViolations, open, openWithScriptsHeld, test } from './support';

test('renders a page on the server, and under /csr only in the browser', async ({ page, request }) => {
  expect(await (await request.get('/smoke')).text()).toContain('Eager 0');
  expect(await (await request.get('/csr/smoke')).text()).not.toContain('Eager 0');
  await open(page, '/csr/smoke');
  await page.getByRole('button', { name: 'Eager 0' }).click();
  await expect(page.getByRole('button', { name: 'Eager 1' })).toBeVisible();
});

test('replays a click made before the scripts arrive', async ({ page }) => {
  const release = await openWithScriptsHeld(page, '/smoke');
  await page.getByRole('button', { name: 'Eager 0' }).click();
  await expect(page.getByRole('button', { name: 'Eager 0' })).toBeVisible();
  await release();
  await expect(page.getByRole('button', { name: 'Eager 1' })).toBeVisible();
});

test('hydrates a deferred block when it is used', async ({ page }) => {
  await open(page, '/smoke');
  await page.getByRole('button', { name: 'Deferred 0' }).click();
  await expect(page.getByRole('button', { name: 'Deferred 1' })).toBeVisible();
});

test('sees console warnings and axe violations', async ({ page, expectLog }) => {
  expectLog(/on purpose/);
  await open(page, '/smoke');
  await expectNoAxeViolations(page);
  await page.evaluate(() => {
    console.warn('on purpose');
    document.body.append(document.createElement('input'));
  });
  await expect(expectNoAxeViolations(page)).rejects.toThrow(/label at input/);
});
