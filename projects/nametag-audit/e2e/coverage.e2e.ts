import { expect, test } from '@playwright/test';
import { audit, cli, coverageOf, failureOn, folder, reasonsOn, recordingServer, rulesOn } from './test-support/command';
import { RIGHT, field, form, group, html, radios } from './test-support/pages';

const EMAIL = field('email', 'required');
const beside = (markup: string) => form(RIGHT, EMAIL).replace('</main>', `${markup}</main>`);
const script = (code: string) => `<script>${code}</script>`;
const DIALOG = `<dialog aria-label="Cookies"><button>Yes</button></dialog>${script(`document.querySelector('dialog').showModal()`)}`;

/** Each case is a page, how many fields are found, checked and submitted in it, and why no more. */
const CASES: Record<string, [page: string, fields: string, ...reasons: string[]]> = {
  whole: [form(RIGHT, EMAIL + group('Size', radios('s', 'S', 'M')) + '<input type="hidden">'), '2 2 2'],
  widget: [beside('<div role="listbox" hidden></div><select aria-hidden="true" hidden></select>'), '1 1 1'],
  excluded: [beside(`<div class="advert">${field('q')}</div>`), '2 1 1'],
  modal: [beside(DIALOG), '1 0 0', 'behind-modal'],
  'scripted-modal': [
    beside('<div role="dialog" aria-label="Cookies"><button>Yes</button></div>').replace('<form', '<form inert'),
    '1 0 0',
    'behind-modal',
  ],
  step: [form(RIGHT, `${EMAIL}<div hidden>${field('card')}</div>`), '2 1 1', 'hidden'],
  fieldset: [form(RIGHT, EMAIL + group('Card', field('card'), 'disabled')), '2 2 1', 'disabled'],
  button: [form(RIGHT, EMAIL).replace('<button', '<button disabled'), '1 1 0', 'disabled'],
  loose: [beside(field('q')), '2 2 1', 'outside-form'],
  prose: [html('<h1>About</h1>'), '0 0 0', 'no-fields'],
  frame: [beside('<iframe title="Pay" sandbox srcdoc="<input>"></iframe>'), '1 1 1', 'foreign-frame'],
  mute: [form('', field('q')), '1 1 1', 'no-answer'],
  request: [beside(script(`fetch('/api/countries')`)), '1 1 1', 'failed-request'],
  crash: [beside(script('missing()')), '1 1 1', 'script-error'],
};

test('counts the fields and forms of each page, and says why any went untested', async () => {
  const site = folder(Object.fromEntries(Object.entries(CASES).map(([name, [page]]) => [`${name}.html`, page])));
  const report = await audit(site, '--submit', '--submit-wait', '1', '--exclude', '.advert');
  expect(report).toMatchObject({ code: 0, failures: [], findings: [] });
  for (const [name, [, fields, ...reasons]] of Object.entries(CASES)) {
    expect.soft(Object.values(coverageOf(report, `/${name}.html`).fields).join(' '), name).toBe(fields);
    expect.soft(reasonsOn(report, `/${name}.html`), name).toEqual(reasons);
  }
  expect(coverageOf(report, '/whole.html').forms).toEqual({ found: 1, checked: 1, submitted: 1 });
  expect(coverageOf(report, '/modal.html').forms).toEqual({ found: 1, checked: 0, submitted: 0 });
  expect(coverageOf(report, '/step.html').untested[0].selectors).toEqual(['#card']);
  expect(coverageOf(report, '/excluded.html').leftOut).toMatchObject([{ reason: 'excluded' }]);
});

test('--strict fails on whatever went untested, unless its reason is allowed', async () => {
  const site = folder({ 'prose.html': CASES['prose'][0], 'step.html': CASES['step'][0] });
  const strict = await audit(site, '--strict', '--allow-untested', 'no-fields');
  expect(strict).toMatchObject({
    code: 2,
    failures: [{ message: 'Not tested (hidden): Did not check 1 hidden field.' }],
  });
  const whole = await cli(folder({ 'a.html': CASES['whole'][0] }), '--strict', '--submit');
  expect(whole).toMatchObject({ code: 0, stdout: expect.stringContaining('Forms: 1 found, 1 checked, 1 submitted.') });
});

test('waits while a page says that it is busy, and fails one whose script did not load', async () => {
  const draws = script(`setTimeout(() => (document.querySelector('main').innerHTML = '<input>'), 2000)`);
  const lost = '<script type="module" src="/main.js"></script>';
  const article = `<p>${'Words to read. '.repeat(20)}</p>`;
  const report = await audit(
    folder({
      'busy.html': html(`<h1>Profile</h1><p>One</p><p aria-busy="true">Two</p>${draws}`),
      'placeholder.html': html(`<h1>Profil</h1><p>Wird geladen…</p>${draws}`),
      'spinner.html': html(`<h1>Profile</h1><progress aria-label="Profile"></progress>${draws}`),
      'resolver.html': html(`<header>${field('q')}</header><router-outlet></router-outlet>${draws}`),
      'lost-splash.html': html(`<shop-root><h1>Shop</h1>${article}</shop-root>${lost}`),
      'lost-header.html': html(`<header>${field('q')}</header><div id="root">Bitte warten</div>${lost}`),
      'lost.html': html(`<app-root>Loading…</app-root>${lost}`),
      'lost-route.html': html(`${article}<router-outlet></router-outlet>${lost}`),
      'article.html': html(article + lost),
    }),
  );
  for (const page of ['busy', 'placeholder', 'spinner', 'resolver'])
    expect(rulesOn(report, `${page}.html`), page).toEqual(['label']);
  for (const page of ['lost.html', 'lost-route.html', 'lost-splash.html', 'lost-header.html']) {
    expect(failureOn(report, page)).toBe('The app did not render: GET /main.js failed');
  }
  expect(report.failures).toHaveLength(4);
  expect(reasonsOn(report, 'article.html')).toEqual(['failed-request', 'no-fields']);
});

test('fails an app whose script on another origin is lost, and names a request that is never answered', async () => {
  const files = await recordingServer((_, response) => response.writeHead(404).end());
  const lost = `<script src="${files.origin}/main.js"></script>`;
  const pages = {
    '/app.htm': html(`<div id="root">Bitte warten</div>${lost}`),
    '/advert.htm': html(`<h1>Thanks</h1>${lost}`),
    '/waiting.htm': html(`<h1>Profile</h1>${script(`fetch('/api')`)}`),
  };
  const server = await recordingServer(({ url = '' }, response) => pages[url] && response.end(pages[url]));
  const report = await audit(...Object.keys(pages).map((path) => server.origin + path));
  server.close();
  files.close();
  expect(report.failures).toEqual([
    { page: `${server.origin}/app.htm`, message: 'The app did not render: GET /main.js failed' },
  ]);
  expect(coverageOf(report, 'waiting.htm').untested[0].message).toContain('GET /api had no answer');
});

test('fails a page that never stops being busy', async () => {
  const report = await audit(
    folder({ 'a.html': html(`<app-root>Loading…</app-root>${script('')}`) }),
    '--timeout',
    '4',
  );
  // On a crowded machine the time may run out first.
  expect(report).toMatchObject({
    code: 2,
    failures: [{ message: expect.stringMatching(/only "Loading…"|Timed out/) }],
  });
});
