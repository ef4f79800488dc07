import { expect, test } from '@playwright/test';
import { audit, recordingServer } from './test-support/command';
import { field, form, html } from './test-support/pages';

const native = (attributes: string, script = '') =>
  html(
    `<form action="/sent" ${attributes}>${field('email')}<button>Send</button></form><iframe name="sink" title="Sink"></iframe><script>${script}</script>`,
  );
const POST = `fetch(location.origin + '/sent', { method: 'POST', body: 'x', keepalive: true })`;
const SOCKET = `new WebSocket(location.origin.replace('http', 'ws') + '/sent')`;

/** Each page tries to reach /sent in one way. */
const PAGES: Record<string, string> = {
  post: native('method="post"'),
  get: native(''),
  blank: native('target="_blank"'),
  frame: native('target="sink"'),
  unseen: native('target="_blank"', `document.forms[0].onsubmit = (event) => event.stopPropagation()`),
  shadow: html(
    `<div><template shadowrootmode="open"><form action="/sent">${field('email')}<button>Send</button></form></template></div>`,
  ),
  direct: native('', `document.forms[0].onsubmit = (event) => { event.preventDefault(); event.target.submit(); }`),
  early: native('', `onload = () => { document.forms[0].requestSubmit(); document.forms[0].submit(); ${POST} }`),
  fetch: form(`for (const method of ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']) fetch('/sent', { method });`),
  xhr: form(`const request = new XMLHttpRequest(); request.open('POST', '/sent', false); request.send('x');`),
  beacon: form(`navigator.sendBeacon('/sent', 'x'); new Image().src = '/sent?pixel';`),
  jsonp: form(`document.head.append(Object.assign(document.createElement('script'), { src: '/sent.js?email=' }));`),
  location: form(`location.href = '/sent';`),
  popup: form(
    `open('/sent'); Object.assign(document.createElement('a'), { href: '/sent', target: '_blank' }).click();`,
  ),
  socket: form(`${SOCKET};`).replace('</main>', `<script>${SOCKET}</script>`),
  workers: form(
    `new Worker('/worker.js'); new SharedWorker('/worker.js'); navigator.serviceWorker.register('/worker.js');`,
  ),
  retry: form(`setInterval(() => { fetch('/sent', { keepalive: true }); ${POST} }, 5);`),
  unload: form(`for (const type of ['beforeunload', 'pagehide', 'unload', 'visibilitychange'])
    addEventListener(type, () => { navigator.sendBeacon('/sent'); fetch('/sent', { keepalive: true }); ${POST} });`),
};

function site() {
  return recordingServer(({ url = '' }, response) => {
    if (url === '/worker.js') response.setHeader('content-type', 'text/javascript').end(`${POST}; ${SOCKET};`);
    else response.end(PAGES[url.replace(/^\/|\.htm$/g, '')] ?? html('Thanks'));
  });
}

test('the pages do send when nothing guards them', async ({ browser }) => {
  const server = await site();
  for (const name of Object.keys(PAGES)) {
    const page = await browser.newPage();
    await page.goto(`${server.origin}/${name}.htm`);
    if (name !== 'early') await page.getByRole('button').click();
    if (name === 'unload') await page.goto('about:blank');
    await expect.poll(() => server.arrived.join(), { message: name, timeout: 60_000 }).toContain('/sent');
    await page.close();
    server.arrived.length = 0;
  }
  server.close();
});

test('with --submit, nothing but the pages themselves is asked for', async () => {
  const server = await site();
  const pages = Object.keys(PAGES).map((name) => `/${name}.htm`);
  const report = await audit('--submit', '--submit-wait', '1', ...pages.map((page) => server.origin + page));
  server.close();
  expect(report.failures).toEqual([]);
  expect(new Set(server.arrived)).toEqual(new Set(pages.map((page) => `GET ${page}`)));
  const stopped = report.notes.filter(({ message }) => message.includes('was stopped')).map(({ page }) => page);
  expect(stopped).toEqual(
    expect.arrayContaining(['post', 'get', 'fetch', 'direct'].map((name) => `${server.origin}/${name}.htm`)),
  );
});

test('--allow-on-load lets a page load by POST, but not submit', async () => {
  const page = form(`fetch('/api/submit', { method: 'POST' });`).replace(
    '<main>',
    `<main hidden>
    <script>fetch('/api/load', { method: 'POST' }).then(() => (document.querySelector('main').hidden = false), () => {})</script>`,
  );
  const server = await recordingServer((_, response) => response.end(page));
  const blocked = await audit('--submit', server.origin);
  const allowed = await audit('--submit', '--allow-on-load', `${server.origin}/api/`, server.origin);
  server.close();
  expect(blocked.failures[0].message).toContain('POST /api/load failed');
  expect(allowed.code).toBe(0);
  expect(new Set(server.arrived)).toEqual(new Set(['GET /', 'POST /api/load']));
});
