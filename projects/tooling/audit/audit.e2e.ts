import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, open, showcaseTest } from '../../browser-tests/e2e/support';
import { test } from '@playwright/test';

const dist = join(__dirname, '../../../dist');

/** Runs the built command, prints its report, and fails unless it is clean. */
function audit(...args: string[]) {
  const command = [join(dist, 'nametag-audit/cli.js'), '--color-scheme', 'both', '--timeout', '90', ...args];
  const env = { ...process.env, NAMETAG_AUDIT_BROWSER: process.env['CHROME_BIN'] };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', env });
  console.log(stdout);
  expect(status, stderr).toBe(0);
}

test('the audit finds nothing in any story', () => {
  audit(join(dist, 'storybook'));
});

showcaseTest('the audit finds nothing in the showcase, or the pages it links to', async ({ page, showcaseURL }) => {
  await open(page, '/');
  const links = await page
    .locator('a[href]')
    .evaluateAll((all: HTMLAnchorElement[]) => all.map((a) => a.origin + a.pathname));
  audit('--submit', ...new Set([`${showcaseURL}/`, ...links.filter((link) => link.startsWith(`${showcaseURL}/`))]));
});
