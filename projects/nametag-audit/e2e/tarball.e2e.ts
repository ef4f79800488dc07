import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../src/rules';
import { DIST, folder, rulesOn, run } from './test-support/command';
import { FAULTS } from './test-support/pages';

test('installed from its tarball, finds each fault and nothing on the corrected page', async () => {
  const pages = Object.entries(FAULTS).flatMap(([rule, [faulty, corrected]]) => [
    [`faulty/${rule}.html`, faulty],
    [`corrected/${rule}.html`, corrected],
  ]);
  const app = folder({ 'package.json': '{ "private": true }', ...Object.fromEntries(pages) });
  const [{ filename }] = JSON.parse((await run('npm', ['pack', DIST, '--json'], app)).stdout);
  const install = await run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', `./${filename}`], app);
  expect(install.code, install.stderr).toBe(0);
  const command = (target: string) =>
    run(join(app, 'node_modules/.bin/nametag-audit'), [target, '--submit', '--format=json', '--timeout=120'], app);

  const faulty = await command('faulty');
  expect(faulty.code, faulty.stderr).toBe(1);
  for (const rule of Object.keys(RULES))
    expect(rulesOn(JSON.parse(faulty.stdout), `faulty/${rule}.html`)).toEqual([rule]);

  const corrected = await command('corrected');
  expect(JSON.parse(corrected.stdout)).toMatchObject({ findings: [], failures: [] });
  expect(corrected.code).toBe(0);

  const script = `import { auditPage } from 'nametag-audit'; console.log(typeof auditPage)`;
  expect((await run(process.execPath, ['--input-type=module', '-e', script], app)).stdout).toBe('function\n');
});

test('ships an entry in the docs for each rule', () => {
  const headings = readFileSync(join(DIST, 'docs/audit-rules.md'), 'utf8').match(/(?<=^## )[a-z-]+$/gm);
  expect(headings).toEqual(Object.keys(RULES));
});
