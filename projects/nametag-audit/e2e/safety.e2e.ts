import { expect, test } from '@playwright/test';
import { audit, reasonsOn, recordingServer, rulesOn } from './test-support/command';
import { RIGHT, field, form, html } from './test-support/pages';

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

test('checks a form that a worker draws, and the worker sends nothing', async () => {
  const draws = (options: string) =>
    html(`<h1>Profile</h1><script>new Worker('/worker.js', ${options}).onmessage = () =>
      document.querySelector('h1').after(document.createElement('input'))</script>`);
  const pages = {
    '/classic.htm': draws('{}'),
    '/module.htm': draws(`{ type: 'module' }`),
    '/socket.htm': html(`<h1>Profile</h1><script>${SOCKET}</script>`),
    '/chat.htm': form(RIGHT).replace('</main>', `<script>${SOCKET}</script>`),
  };
  const worker = `try { ${SOCKET} } catch {} ${POST}.catch(() => {}).then(() => postMessage('ready'));`;
  const server = await recordingServer(({ url = '' }, response) => {
    if (url === '/worker.js') response.setHeader('content-type', 'text/javascript').end(worker);
    else response.end(pages[url]);
  });
  const report = await audit('--submit', ...Object.keys(pages).map((path) => server.origin + path));
  server.close();
  expect(server.arrived.join()).not.toContain('/sent');
  for (const page of ['classic.htm', 'module.htm']) expect(rulesOn(report, page)).toEqual(['label']);
  expect(report.failures).toMatchObject([
    { page: `${server.origin}/socket.htm`, message: expect.stringContaining('held back a socket') },
  ]);
  expect(reasonsOn(report, 'chat.htm')).toEqual(['guard']);
});

test('--allow-submit judges the errors of a server, and lets nothing else through', async () => {
  const posted = (action: string, fields = field('email')) =>
    html(`<form method="post" action="${action}" novalidate>${fields}<button>Send</button></form>`);
  const error = '<p id="x" class="error">Enter your email</p>';
  const fetches = (answer: string) => form(`fetch('/test/api', { method: 'POST' }).then(() => { ${answer} });`);
  const pages = {
    '/faulty.htm': posted('/test/faulty'),
    '/corrected.htm': posted('/test/corrected'),
    '/fetch-faulty.htm': fetches(`say($('email')); mark($('email')); $('email').focus();`),
    '/fetch-corrected.htm': fetches(RIGHT),
    '/fetch-mute.htm': fetches(''),
    '/accepted.htm': posted('/test/accepted'),
    '/elsewhere.htm': posted('/sent'),
    '/bounced.htm': posted('/test/bounced'),
    '/early.htm': form(RIGHT).replace(
      '</main>',
      `<script>fetch('/test/sent', { method: 'POST' }).catch(() => {})</script>`,
    ),
    '/test/faulty': posted('/test/faulty', field('email', '', error)),
    '/errors': posted('/test/corrected', field('email', 'aria-invalid="true" aria-describedby="x"', error)),
  };
  const server = await recordingServer(({ url = '' }, response) => {
    if (url === '/test/corrected') response.writeHead(303, { location: '/errors' }).end();
    else if (url === '/test/bounced') response.writeHead(307, { location: '/sent' }).end();
    else if (url === '/test/api') response.writeHead(422).end('{}');
    else response.end(pages[url] ?? html('Thanks'));
  });
  const targets = Object.keys(pages).filter((path) => path.endsWith('.htm'));
  const flags = ['--submit', '--submit-wait', '1', '--allow-submit', `${server.origin}/test/`];
  const report = await audit(...flags, ...targets.map((path) => server.origin + path));
  server.close();
  expect(report.failures).toEqual([]);
  expect(report.findings.map(({ page, rule }) => `${new URL(page).pathname} ${rule}`)).toEqual([
    '/faulty.htm error-not-linked',
    '/faulty.htm invalid-not-exposed',
    '/fetch-faulty.htm error-not-linked',
    '/fetch-mute.htm silent-refusal',
  ]);
  expect(server.arrived.join()).not.toContain('/sent');
  for (const page of ['/corrected.htm', '/accepted.htm']) expect(reasonsOn(report, page)).toEqual([]);
  for (const page of ['/elsewhere.htm', '/bounced.htm']) expect(reasonsOn(report, page)).toEqual(['server-errors']);
});
