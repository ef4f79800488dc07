import { expect, test } from '@playwright/test';
import { createRequire } from 'node:module';
import { DIST, recordingServer } from './test-support/command';
import { FAULTS, RIGHT, field, form, html } from './test-support/pages';

const { auditPage }: typeof import('../src') = createRequire(__filename)(DIST);

test('judges the page as the test left it', async ({ page }) => {
  await page.setContent(FAULTS['premature-error'][0]);
  expect((await auditPage(page)).findings).toMatchObject([{ rule: 'premature-error', selector: '#a' }]);
  await page.setContent(form(RIGHT));
  await page.getByRole('button').click();
  expect(await auditPage(page)).toEqual({ findings: [], notes: [] });
});

test('leaves out rules and parts of the page', async ({ page }) => {
  await page.setContent(html('<input><div id="ad"><label for="gone">Name</label></div>'));
  expect((await auditPage(page, { exclude: ['#ad'] })).findings).toMatchObject([{ rule: 'label' }]);
  expect((await auditPage(page, { disableRules: ['label'] })).findings).toMatchObject([{ rule: 'dangling-reference' }]);
});

test('counts what it tested, and checks the errors that it brought up', async ({ page }) => {
  await page.setContent(form(`${RIGHT} $('email-note').style.color = '#f99';`));
  const { findings, coverage } = await auditPage(page, { submit: true });
  expect(findings).toMatchObject([{ rule: 'color-contrast' }]);
  expect(coverage).toMatchObject({ fields: { found: 2, checked: 2, submitted: 2 }, untested: [] });
});

test('rejects for a blank page', async ({ page }) => {
  await expect(auditPage(page)).rejects.toThrow('blank');
});

test('submits without sending, under a strict security policy, and then gives the page back', async ({ page }) => {
  const body = form(`refuse($('email'));`).replace(
    '</form>',
    `</form><form method="post">${field('q')}<button>Post</button></form>`,
  );
  const server = await recordingServer((_, response) => {
    response.setHeader('content-security-policy', `script-src 'nonce-n'; require-trusted-types-for 'script'`);
    response.end(body.replace('<script', '<script nonce="n"'));
  });
  await page.goto(server.origin);
  const { findings, notes } = await auditPage(page, { submit: true });
  expect(findings).toMatchObject([{ rule: 'focus-not-moved' }]);
  expect(notes).toEqual([expect.stringContaining('was stopped')]);
  expect(server.arrived).toEqual(['GET /']);
  await page.getByRole('button', { name: 'Post' }).click();
  await expect.poll(() => server.arrived).toContain('POST /');
  server.close();
});
