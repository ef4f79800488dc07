import { expect, test } from '@playwright/test';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from '../src/browser';
import { audit, cli, folder, recordingServer } from './test-support/command';
import { group, html, radios } from './test-support/pages';

/** One build of a page with four faults, whose ids all come from `id`. */
function build(id: string, before = '') {
  const email = `<label for="${id}">Email</label><input type="email" id="${id}" aria-describedby="${id}-hint">`;
  return html(`${before}${group('Contact 1', email)}<fieldset id="${id}-set">${radios(id, 'Small', 'Large')}</fieldset>
    <p>City</p><input id="${id}-a" name="${id}-a"><input name="postcode">`);
}

test('accepts known findings whatever their ids, place and folder, and fails on new ones', async () => {
  const baseline = join(folder({}), 'baseline.json');
  const check = (page: string, ...args: string[]) =>
    audit(folder({ 'index.html': page }), '--baseline', baseline, ...args);
  expect(await check(build('nt-ng-12'), '--update-baseline')).toMatchObject({ code: 0, accepted: 4 });
  for (const id of ['nt-ng-s7', 'mat-input-3', ':ra:', '«r1»', '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d']) {
    expect(await check(build(id, '<div>News</div>')), id).toMatchObject({ code: 0, findings: [], accepted: 4 });
  }
  expect(await check(build('x1', '<input name="postcode">'))).toMatchObject({ code: 1, findings: [{ rule: 'label' }] });
  expect(await check(build('x1').replace('postcode', 'county'))).toMatchObject({ code: 1, accepted: 3 });

  const server = await recordingServer((_, response) => response.end(build('x2')));
  expect(await audit(server.origin, '--baseline', baseline)).toMatchObject({ code: 0, accepted: 4 });
  server.close();

  const written = readFileSync(baseline, 'utf8');
  expect((await check(html(''), '--update-baseline')).code).toBe(2);
  expect(readFileSync(baseline, 'utf8')).toBe(written);
});

// The samples stand for files in teams' repositories: never edit them to make this pass.
test('reads version 1 config and baseline files', async () => {
  const project = folder({
    'site/index.html': build('nt-ng-1', '<img src="data:,"><div class="advert"><input aria-describedby="gone"></div>'),
    'site/drafts/blank.html': '',
    'state.json': '{ "cookies": [], "origins": [] }',
  });
  cpSync(join(__dirname, 'samples'), project, { recursive: true });
  const { code, stdout } = await cli('--config', join(project, 'config-v1.json'), '--browser', findBrowser());
  expect(JSON.parse(stdout)).toMatchObject({ findings: [], failures: [], accepted: 4 });
  expect(code).toBe(0);
  expect(existsSync(join(project, 'reports/audit.xml'))).toBe(true);
});

test('keeps apart the entries of two folders, and loses none from a file that names no folder', async () => {
  const accepted = ['City', 'postcode'].map((name) => ({ page: '/', rule: 'label', element: `input "${name}"` }));
  const project = folder({
    'shop/index.html': html('<p>City</p><input>'),
    'blog/index.html': html('<input name="postcode">'),
    'baseline.json': JSON.stringify({ version: 1, accepted }),
  });
  const baseline = join(project, 'baseline.json');
  const check = (site: string, ...args: string[]) => audit(join(project, site), '--baseline', baseline, ...args);
  await check('shop', '--update-baseline');
  expect(await check('blog')).toMatchObject({ code: 0, accepted: 1 });

  await check('blog', '--update-baseline');
  expect(JSON.parse(readFileSync(baseline, 'utf8')).accepted).toEqual([
    { site: 'blog/', ...accepted[1] },
    { site: 'shop/', ...accepted[0] },
  ]);
  writeFileSync(join(project, 'shop/index.html'), html('<input name="postcode"><p>City</p><input>'));
  expect(await check('shop')).toMatchObject({ code: 1, accepted: 1, findings: [{ rule: 'label' }] });
});

test("knows the pages of an app's browser folder by their path from the target", async () => {
  const project = folder({
    'shop/browser/index.html': html('<input name="postcode">').replace('<title>', '<base href="./"><title>'),
    'baseline.json':
      '{ "version": 1, "accepted": [{ "page": "/browser/", "rule": "label", "element": "input \\"postcode\\"" }] }',
  });
  const report = await audit(join(project, 'shop'), '--baseline', join(project, 'baseline.json'));
  expect(report).toMatchObject({ code: 0, accepted: 1 });
});

for (const [flag, content, cause] of [
  ['--config', '{ "version": 1,', 'not valid JSON'],
  ['--config', '[]', 'a JSON object'],
  ['--config', '{}', 'needs "version": 1'],
  ['--config', '{ "version": 2 }', 'has version 2'],
  ['--config', '{ "version": 1, "sumbit": true }', 'unknown key "sumbit"'],
  ['--config', '{ "version": 1, "submit": "yes" }', 'true or false'],
  ['--config', '{ "version": 1, "skip": "a" }', 'must be a list'],
  ['--config', '{ "version": 1, "targets": [{ "url": "a" }] }', 'unknown key "url"'],
  ['--config', '{ "version": 1, "targets": [{ "target": "a", "steps": [{ "fill": "#a" }] }] }', 'step 1 must be'],
  ['--baseline', '', 'not valid JSON'],
  ['--baseline', '{ "version": 2, "accepted": [] }', 'has version 2'],
  ['--baseline', '{ "version": 1 }', 'no "accepted" list'],
  ['--baseline', '{ "version": 1, "accepted": [{}] }', 'Entry 1'],
]) {
  test(`refuses ${flag} with '${content}'`, async () => {
    const project = folder({ 'file.json': content });
    expect(await cli(project, flag, join(project, 'file.json'))).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
}
