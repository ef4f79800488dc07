import { expect, test } from '@playwright/test';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { audit, config, failureOn, folder, reasonsOn, recordingServer, rulesOn } from './test-support/command';
import { RIGHT, field, form, html } from './test-support/pages';

const links = (...addresses: string[]) => addresses.map((address) => `<a href="${address}">Go</a>`).join('');

/** What the Angular CLI writes for an app under /shop/, with a small router in place of Angular's. */
function builtApp() {
  const views = {
    '': links('orders', 'orders/#top', 'terms.pdf', 'sign-out', '/blog', 'mailto:a@shop.test'),
    orders: field('search') + links('orders/1', 'gone'),
    'orders/1': '<input>',
    unlinked: '<input>',
  };
  return folder({
    '3rdpartylicenses.txt': '',
    'browser/index.html': html('<app-root></app-root><script type="module" src="main.js"></script>').replace(
      '<title>',
      '<base href="/shop/"><title>',
    ),
    'browser/main.js': `const root = document.querySelector('app-root');
      const view = ${JSON.stringify(views)}[location.pathname.slice('/shop/'.length)];
      root.setAttribute('ng-version', '22');
      root.innerHTML = '<h1>Shop</h1>' + (view ?? '');
      if (!view) console.error('ERROR', new Error('NG04002'));`,
  });
}

test('audits the routes of a built app, and fails on one that it does not have', async () => {
  const app = builtApp();
  const report = await audit(app, '--route', '/unlinked', '--route', '/shop/orders', '--route', '/typo');
  expect(report.pages).toEqual(['index.html', 'unlinked', 'orders', 'typo'].map((page) => join(app, 'browser', page)));
  expect(report.findings).toMatchObject([{ rule: 'label', page: join(app, 'browser/unlinked') }]);
  expect(report.failures).toEqual([
    { page: join(app, 'browser/typo'), message: expect.stringContaining('no such route') },
  ]);
});

test('crawls an app, each page once, and says when it stops at its limit', async () => {
  const app = builtApp();
  const report = await audit(app, '--crawl');
  expect(report.pages).toEqual(['index.html', 'orders', 'orders/1', 'gone'].map((page) => join(app, 'browser', page)));
  expect(report).toMatchObject({ code: 1, findings: [{ rule: 'label', page: join(app, 'browser/orders/1') }] });
  expect(reasonsOn(report, 'gone')).toEqual(['broken-link']);

  const limited = await audit(app, '--crawl', '--crawl-limit', '1');
  expect(limited.pages).toHaveLength(2);
  expect(reasonsOn(limited, 'orders')).toEqual(['crawl-limit']);
});

test('crawls no other origin', async () => {
  const other = await recordingServer((_, response) => response.end(html('<input>')));
  const server = await recordingServer((_, response) => response.end(html(links('/next', other.origin))));
  const { pages } = await audit(server.origin, '--crawl');
  server.close();
  other.close();
  expect(pages).toEqual([`${server.origin}/`, `${server.origin}/next`]);
  expect(other.arrived).toEqual([]);
});

test('audits the pages of a sitemap and of a list', async () => {
  const map = (kind: string, entry: string, address: string) =>
    `<?xml version="1.0"?><${kind} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><${entry}><loc>${address}</loc></${entry}></${kind}>`;
  const other = await recordingServer((_, response) => response.end(html('Live')));
  const server = await recordingServer(({ url }, response) => {
    if (url === '/sitemap.xml') response.end(map('sitemapindex', 'sitemap', `${server.origin}/pages.xml.gz`));
    else if (url === '/pages.xml.gz') response.end(gzipSync(map('urlset', 'url', `${server.origin}/a?b=1&amp;c=2`)));
    else if (url === '/live.xml') response.end(map('urlset', 'url', other.origin));
    else response.end(html(url === '/right' ? field('name') : '<input>'));
  });
  const lists = folder({
    'urls.txt': `# Forms\r\n\r\n${server.origin}/right\r\n`,
    'bad.txt': '/a',
    'bad.xml': '<urlset>',
  });
  const files = ['urls.txt', 'bad.txt', 'bad.xml'].map((name) => join(lists, name));
  const report = await audit(`${server.origin}/sitemap.xml`, `${server.origin}/live.xml`, ...files);
  server.close();
  other.close();
  expect(report.pages).toEqual([`${server.origin}/a?b=1&c=2`, `${server.origin}/right`]);
  expect(report.findings).toMatchObject([{ rule: 'label', page: report.pages[0] }]);
  expect(report.failures.map(({ message }) => message)).toEqual(
    ['on another host', 'not an http or https URL', 'not a well-formed'].map((cause) => expect.stringContaining(cause)),
  );
});

test('takes the steps of a target before it audits, and they send nothing', async () => {
  const opens = `if (event.key === 'Enter' && this.value === 'secret') {
    fetch('/sent', { method: 'POST' }).catch(() => {}); setTimeout(() => document.querySelector('dialog').showModal(), 500) }`;
  const wizard = (answer: string) =>
    form(answer)
      .replace(
        '<form',
        `<button onclick="$('first').hidden = false">Add</button>
        <div id="first" hidden>${field('code', `onkeyup="${opens}"`)}</div><dialog aria-label="Address"><form`,
      )
      .replace('</form>', '</form></dialog>');
  const server = await recordingServer(({ url }, response) =>
    response.end(wizard(url === '/faulty' ? `refuse($('email'));` : RIGHT)),
  );
  const steps = [{ click: 'text=Add' }, { fill: '#code', value: 'secret' }, { press: 'Enter' }, { waitFor: 'dialog' }];
  const targets = [
    { target: server.origin, route: '/faulty', steps, name: 'address' },
    { target: `${server.origin}/corrected`, steps },
    { target: `${server.origin}/wrong`, steps: [{ press: 'Nope' }] },
  ];
  const report = await audit('--config', config({ targets, submit: true, submitWait: 1 }));
  server.close();
  expect(report.findings).toMatchObject([{ rule: 'focus-not-moved', page: `${server.origin}/faulty (address)` }]);
  expect(report.coverage[1].forms).toEqual({ found: 1, checked: 1, submitted: 1 });
  expect(failureOn(report, '(press Nope)')).toContain('Step 1 (press Nope) failed');
  expect(JSON.stringify(report)).not.toContain('secret');
  expect(server.arrived.join()).not.toContain('/sent');
});

test('audits in the window size that is asked for', async () => {
  const only = (query: string) => html(`<style>@media not (${query}) { input { display: none } }</style>Hi<input>`);
  const site = folder({ 'narrow.html': only('width: 375px'), 'wide.html': only('width: 1280px') });
  const report = await audit(site, '--viewport', '375x667');
  expect(rulesOn(report, 'narrow.html')).toEqual(['label']);
  expect(rulesOn(report, 'wide.html')).toEqual([]);
});
