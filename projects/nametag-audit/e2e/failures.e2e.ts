import { expect, test } from '@playwright/test';
import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { serve } from '../src/serve';
import { audit, cli, folder, reasonsOn, recordingServer } from './test-support/command';
import { field, html } from './test-support/pages';

test('gives the cause for each page that it cannot audit, and still reports the others', async () => {
  const server = await recordingServer(({ url, socket }, response) => {
    if (url === '/reset') socket.destroy();
    else if (url === '/data') response.setHeader('content-type', 'application/json').end('{}');
    else response.writeHead(500).end(html('Oops'));
  });
  const site = folder({
    'blank.html': html('<svg><filter id="f"></filter></svg>'),
    'crash.html': html('<script>throw new Error("no boot")</script>'),
    'huge.html': html('<i>a</i>'.repeat(50_001)),
    'late.html': html(`<script>setTimeout(() => document.body.append(document.createElement('input')), 1500)</script>`),
  });
  const report = await audit(
    site,
    join(site, 'gone'),
    folder({}),
    ...['/reset', '/data', '/500'].map((path) => server.origin + path),
  );
  server.close();
  expect(report.code).toBe(2);
  expect(report.findings).toMatchObject([{ rule: 'label', page: join(site, 'late.html') }]);
  const causes = [
    'no such file',
    'no .html file',
    'is blank.',
    'blank: no boot',
    'limit is 50000',
    'net::ERR_',
    'application/json',
    'answered 500',
  ];
  expect(report.failures.map(({ message }) => message)).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('gives up on a server that never answers and on a script that never ends', async () => {
  const server = await recordingServer(() => undefined);
  const report = await audit(
    `${server.origin}/a.htm`,
    folder({ 'a.html': html('Hi<script>for (;;);</script>') }),
    '--timeout',
    '2',
  );
  server.close();
  expect(report.code).toBe(2);
  expect(report.failures.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining('Timed out after 2 s')),
  );
});

test('says that the browser is missing', async () => {
  const report = await audit(folder({ 'a.html': html('Hi') }), '--browser', '/no/such/browser');
  expect(report).toMatchObject({ code: 2, failures: [{ message: 'There is no browser at "/no/such/browser".' }] });
});

for (const [args, cause] of [
  ['--nope', "Unknown option '--nope'"],
  ['--format pdf', 'one of text, json'],
  ['--format json --format sarif', 'Only one format'],
  ['--timeout soon', 'a number of seconds'],
  ['--color-scheme sepia', 'light, dark or both'],
  ['--disable-rule labl', 'no such rule'],
  ['--exclude [', 'not a CSS selector'],
  ['--viewport wide', 'such as 375x667'],
  ['--route https://app.test/a', 'a path such as'],
  ['--crawl-limit 5', 'needs --crawl'],
  ['--allow-untested all', 'one of hidden'],
  ['--allow-submit http://localhost/', 'needs --submit'],
  ['--submit --allow-submit http://localhost', 'with a path'],
  ['--skip a.html', 'leaves no page'],
  ['--update-baseline', 'needs --baseline'],
  ['--baseline gone.json', 'does not exist'],
  ['--storage-state gone.json', 'does not exist'],
]) {
  test(`refuses ${args}`, async () => {
    expect(await cli(folder({ 'a.html': html('Hi') }), ...args.split(' '))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cause),
    });
  });
}

test('reaches a page behind a login only with the storage state', async () => {
  const server = await recordingServer(({ url, headers }, response) => {
    if (url === '/login') response.end(html(field('password', 'type="password"')));
    else if (headers.cookie === 'session=1') response.end(html('<input>'));
    else response.writeHead(302, { location: '/login' }).end();
  });
  const cookies = [
    {
      name: 'session',
      value: '1',
      domain: '127.0.0.1',
      path: '/',
      expires: -1,
      httpOnly: true,
      secure: false,
      sameSite: 'Lax',
    },
  ];
  const state = join(folder({ 'state.json': JSON.stringify({ cookies, origins: [] }) }), 'state.json');
  const without = await audit(`${server.origin}/account`);
  const signedIn = await audit(`${server.origin}/account`, '--storage-state', state);
  server.close();
  expect(without).toMatchObject({ code: 2, failures: [{ message: expect.stringContaining('sign-in page') }] });
  expect(signedIn).toMatchObject({ code: 1, findings: [{ rule: 'label' }] });
});

test('knows a sign-in page in any language by its password field', async () => {
  const password = field('Passwort', 'type="password"');
  const moves = { '/konto': '/anmelden', '/anmeldung': '/de/anmeldung', '/alt': '/neu' };
  const server = await recordingServer(({ url = '' }, response) => {
    if (url in moves) response.writeHead(302, { location: moves[url] }).end();
    else response.end(html(url === '/neu' ? field('Name') : password));
  });
  const report = await audit(...Object.keys(moves).map((path) => server.origin + path));
  server.close();
  expect(report.failures).toEqual([
    { page: `${server.origin}/konto`, message: expect.stringContaining('sign-in page /anmelden') },
  ]);
  expect(reasonsOn(report, '/anmeldung')).toEqual([]);
  expect(reasonsOn(report, '/alt')).toEqual(['redirected']);
});

test('reads a page in the encoding that it declares, and otherwise as UTF-8', async () => {
  const page = html('<input aria-label="Größe" aria-invalid="true">');
  const { findings } = await audit(
    folder({
      'latin.html': Buffer.from(page.replace('utf-8', 'windows-1252'), 'latin1'),
      'undeclared.html': page.replace('<meta charset="utf-8">', ''),
    }),
  );
  expect(findings.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('"Größe"')));
});

test('serves nothing outside the folder', async () => {
  const root = folder({ 'site/a.html': 'in', 'site/.env': 'dotfile', 'site-next/b.html': 'out' });
  symlinkSync(join(root, 'site-next'), join(root, 'site/link'));
  const server = await serve(join(root, 'site'));
  const status = (path: string, headers = {}) =>
    new Promise((resolve) =>
      get(server.origin, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  expect(await status('/a.html')).toBe(200);
  for (const path of ['/../site-next/b.html', '/%2e%2e%2fsite-next/b.html', '/link/b.html', '/.env', '/%', '/%00']) {
    expect(await status(path), path).toBe(404);
  }
  expect(await status('/a.html', { host: 'other.test' })).toBe(403);
  server.close();
});
