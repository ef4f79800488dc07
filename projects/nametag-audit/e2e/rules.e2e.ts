import { expect, test } from '@playwright/test';
import { Json, audit, folder, rulesOn } from './test-support/command';
import { RIGHT, STEPS, checkboxes, field, form, group, html, radios } from './test-support/pages';

const E = `$('email')`;
const LONE = '<label for="email">Email</label><input id="email">';
const FLAT = `${LONE}<label for="phone">Phone</label><input id="phone">`;
const SIZES = group('Size', radios('s', 'S', 'M'), 'id="size" role="radiogroup"') + field('phone');
const DATE = group('Born', field('day') + field('month'), 'id="born"') + field('phone');
const FIRST_RADIO = `document.querySelector('[type=radio]').focus();`;
const INVALID = field('email', 'aria-invalid="true" aria-describedby="x"', '<p id="x" class="error">Enter it</p>');
const shadow = (content: string) => `<div><template shadowrootmode="open">${content}</template></div>`;
const frame = (content: string) =>
  `<iframe title="Form" height="300" srcdoc="${content.replaceAll('"', '&quot;')}"></iframe>`;
const native = (fields: string) => `<form>${fields}<button>Send</button></form>`;
const RETURNED = 'value="0"';
const UNLINKED = '<p id="x" class="error">Enter 1 or more</p>';
const PALE = `${RIGHT} $('email-note').style.color = '#f99';`;
/** A form that shows an unlinked error only for the button whose id is "go". */
const buttons = (markup: string, fields = field('email', 'required') + field('phone')) =>
  form(`if (event.submitter.id === 'go') say(${E}); else refuse(${E}); mark(${E}); ${E}.focus();`, fields).replace(
    '<button id="go">Send</button>',
    markup,
  );

/** Each case is a page, and the rules that it breaks. */
const CASES: Record<string, [page: string, ...rules: string[]]> = {
  'a nameless input': [html('<input>'), 'label'],
  'a legend from a style sheet': [
    html(`<style>legend::before { content: 'Size' }</style>${group('', radios('s', 'S', 'M'))}`),
  ],
  'one id in two shadow roots': [html(shadow(field('a')) + shadow(field('a')))],
  'a reference out of a shadow root': [
    html(`<p id="h">Hint</p>${shadow(field('a', 'aria-describedby="h"'))}`),
    'dangling-reference',
  ],
  'faults in a frame': [html(frame(html('<input aria-describedby="h">'))), 'dangling-reference', 'label'],
  'faults in a hidden form': [html(`<p>Hello</p><form hidden>${radios('s', 'S', 'M')}${INVALID}</form>`)],

  'an error shown on load': [html(field('email', '', '<p class="error">Enter it</p>')), 'premature-error'],
  'a hidden error in the description': [
    html(field('a', 'aria-describedby="x"', '<p id="x" class="error" hidden>Enter it</p>')),
    'premature-error',
  ],
  'a hint that copies the state of its field': [
    html(field('a', 'aria-describedby="x"', '<p id="x" data-invalid>Your work one</p>')),
  ],
  'a hidden error on a group': [
    html(group('Size', radios('s', 'S', 'M') + '<p id="x" appError hidden>Pick one</p>', 'aria-describedby="x"')),
    'premature-error',
  ],
  'a red hint on load': [
    html(field('a', 'aria-describedby="x"', '<p id="x" style="color:#b00">Required. Must be short.</p>')),
  ],
  'a wrong value from a server': [html(INVALID.replace('<input', '<input value="nope"'))],
  'an empty field among returned entries': [html(field('name', 'value="Ada"') + INVALID)],
  'a summary from a server': [html(`<div class="error-summary"><a href="#email">Enter it</a></div>${INVALID}`)],
  'an error title from a server': [html(INVALID, 'Error: Sign up')],

  'an error on load, in a flat layout': [html(native(`${LONE}<p class="error">Enter it</p>`)), 'premature-error'],
  'an alert by an invalid field on load': [html(INVALID.replace('class=', 'role="alert" class=')), 'premature-error'],
  'a field that asks for an error code': [
    html(field('error-code', 'aria-describedby="error-code-info"', '<p id="error-code-info">As shown</p>')),
  ],
  'two questions under one legend': [
    html(group('You', radios('s', 'S', 'M') + radios('c', 'Red', 'Blue'))),
    'group-unnamed',
    'group-unnamed',
  ],

  'an error above its field': [
    form(`say(${E}.parentNode, 'Needed', 'error', 'beforebegin'); mark(${E}); ${E}.focus();`),
    'error-not-linked',
  ],
  'a neutral message by the focused field': [
    form(`link(${E}, say(${E}, 'Where do we write?', '')); ${E}.focus();`, LONE),
    'invalid-not-exposed',
  ],
  'a confirmation by a required field': [form(`say(${E}, 'Saved', '');`)],
  'a summary of buttons': [
    form(
      `refuse(${E}); $('top').append(Object.assign(document.createElement('button'), { textContent: 'Enter it' })); $('top').firstChild.focus();`,
    ),
  ],
  'a form that is drawn anew': [
    form(`event.target.replaceWith(event.target.cloneNode(true)); say(${E}); mark(${E}); ${E}.focus();`),
    'error-not-linked',
  ],
  'native bubbles': [
    html(
      native(field('email', 'required') + group('Size', radios('s', 'S', 'M').replace('<input', '<input required'))),
    ),
  ],
  'native bubbles from a script': [form(`mark(${E}); event.target.reportValidity();`)],
  'an alert box': [form(`alert('Enter your email');`)],
  'a form that is valid when empty': [html(native(field('email')))],
  'a search form': [html('<form role="search"><input type="search" name="q" aria-label="Search"></form>')],
  'a thank-you message': [form(`say($('phone'), 'Thanks, that is saved', '');`, field('phone'))],
  'a network error that the guard caused': [
    form(`fetch('/x', { method: 'POST' }).catch(() => say($('go'), 'Error: could not send'));`),
  ],
  'a disabled button': [form(`mark(${E});`).replace('<button', '<button disabled')],
  'late errors': [form(`setTimeout(() => { ${RIGHT} }, 1200);`)],
  'late focus': [form(`refuse(${E}); setTimeout(() => ${E}.focus(), 1200);`)],
  'late, unlinked errors after analytics': [
    form(`fetch('/track'); setTimeout(() => { say(${E}); mark(${E}); ${E}.focus(); }, 1200);`),
    'error-not-linked',
  ],
  'aria-errormessage': [form(`link(${E}, say(${E}), 'aria-errormessage'); mark(${E}); ${E}.focus();`)],
  'an error in the label': [form(`say(${E}.labels[0], 'Enter it', 'error', 'beforeend'); mark(${E}); ${E}.focus();`)],
  'an error on the group': [
    form(`link($('size'), say($('size'), 'Pick one', '', 'beforeend')); mark($('size')); ${FIRST_RADIO}`, SIZES),
  ],
  'an unlinked error on the group': [
    form(`say($('size'), 'Pick one', '', 'beforeend'); mark($('size')); ${FIRST_RADIO}`, SIZES),
    'error-not-linked',
  ],
  'one error for the boxes of a date': [
    form(
      `link($('born'), say($('born'), 'Enter a month', 'error', 'beforeend')); mark($('month')); $('month').focus();`,
      DATE,
    ),
  ],
  'a focused summary': [form(`refuse(${E}); summarise('email').focus();`)],
  'a focused link in a summary': [form(`refuse(${E}); summarise('email').lastChild.focus();`)],
  'a summary alone': [form(`mark(${E}); summarise('email').focus();`)],
  'a summary that is not focused': [form(`refuse(${E}); summarise('email');`), 'focus-not-moved'],
  'a summary and an unlinked error': [form(`say(${E}); mark(${E}); summarise('email').focus();`), 'error-not-linked'],
  'a general error beside linked ones': [
    form(`${RIGHT} say($('go'), 'Please fix the errors', 'error', 'beforebegin');`),
  ],
  'focus on a valid field': [form(`refuse(${E}); $('phone').focus();`), 'focus-not-moved'],
  'focus that is lost': [form(`refuse(${E}); $('go').remove();`), 'focus-not-moved'],
  'an unlinked error in another language': [
    form(`say(${E}, 'Pflichtfeld', ''); mark(${E}); ${E}.focus();`),
    'error-not-linked',
  ],
  'only red text, in a flat layout': [
    form(`say(${E}, 'Obligatoire', '').style.color = '#b00';`, FLAT),
    ...['error-not-linked', 'focus-not-moved', 'invalid-not-exposed'],
  ],
  'right errors in a flat layout': [form(`refuse($('phone')); ${RIGHT}`, FLAT)],
  'only a red border': [
    form(`${E}.style.border = '2px solid red';`),
    'focus-not-moved',
    'invalid-not-exposed',
    'invalid-without-message',
  ],
  'a hint but no error': [
    form(`mark(${E}); ${E}.focus();`, field('email', 'aria-describedby="h"', '<p id="h">Your work one</p>')),
    'invalid-without-message',
  ],
  'a link to the wrong error': [
    form(`${RIGHT} say($('phone'), 'Enter a number'); mark($('phone')); link($('phone'), $('email-note'));`),
    'error-not-linked',
  ],
  'a link to an error that never comes': [
    form(`mark(${E}); link(${E}, { id: 'gone' }); ${E}.focus();`),
    'dangling-reference',
    'invalid-without-message',
  ],
  'a filled-in form': [form(`if (!${E}.value) refuse(${E});`, field('email', 'value="a@b.c"')), 'focus-not-moved'],
  'a plain button that validates': [
    form('').replace('<button', `<button type="button" onclick="refuse(${E})"`),
    'focus-not-moved',
  ],
  'the second of two forms': [
    form(`refuse(${E});`)
      .replace('</form>', `</form>${native(field('q'))}`)
      .replace('<form', `${native(field('z'))}<form`)
      .replace('forms[0]', 'forms[1]'),
    'focus-not-moved',
  ],
  'a form in a frame': [html(frame(form(`refuse(${E});`))), 'focus-not-moved'],
  'a form in a shadow root': [
    html(`${shadow(`<form novalidate>${field('email')}<button>Send</button></form>`)}<script>${STEPS}
      const root = document.querySelector('div').shadowRoot, input = root.getElementById('email');
      root.firstChild.onsubmit = (event) => { event.preventDefault(); say(input); mark(input); input.focus(); };</script>`),
    'error-not-linked',
  ],
  'a form in a modal dialog': [
    form(`refuse(${E});`)
      .replace('<form', '<dialog aria-label="Join"><form')
      .replace(
        '</form>',
        `</form></dialog>${native(field('behind'))}<script>document.querySelector('dialog').showModal()</script>`,
      ),
    'focus-not-moved',
  ],

  'an unlinked error from a server': [html(field('age', RETURNED, UNLINKED)), 'error-not-linked'],
  'a linked error from a server': [html(field('age', `${RETURNED} aria-describedby="x"`, UNLINKED))],
  'an unlinked error from a server, in a flat layout': [
    html(native(`<label for="a">Age</label><input id="a" ${RETURNED}>${UNLINKED}${LONE}`)),
    'error-not-linked',
  ],
  'an unlinked error from a server, on a group': [
    html(group('Born', UNLINKED + field('day', RETURNED) + field('month'))),
    'error-not-linked',
  ],
  'red text from a server, by a red box': [
    html(field('age', `${RETURNED} style="border: 1px solid red"`, '<p style="color:#b00">Zu klein</p>')),
    'error-not-linked',
  ],
  'red text by an ordinary box': [html(field('age', RETURNED, '<p style="color:#b00">Cannot be changed later</p>'))],
  'red text from a server that faults the field by name': [
    html(field('age', RETURNED, '<p style="color:#b00">Age must be 1 or more</p>')),
    'error-not-linked',
  ],
  'an alert from a server': [html(field('age', RETURNED, '<p role="alert">Enter 1 or more</p>')), 'error-not-linked'],
  'an alert that is a notice': [html(field('age', RETURNED, '<p role="alert">Caps Lock is on</p>'))],
  'an unlinked error from a server, by a red label': [
    html(`<div><label>Age <b style="color:#b00">needed</b> <input ${RETURNED}></label>${UNLINKED}</div>`),
    'error-not-linked',
  ],
  'an error from a server between two boxes': [
    html(native(field('age', RETURNED) + UNLINKED + field('name'))),
    'error-not-linked',
  ],
  'a list of errors from Django': [
    html(native(`<ul class="errorlist"><li>Too low</ul>${field('age', RETURNED)}${field('name')}`)),
    'error-not-linked',
  ],
  'an error from a server above the form': [html(native(UNLINKED + field('age', RETURNED) + field('name')))],
  'an error from a server about the whole form': [
    html(native(`${FLAT.replace('id="email"', 'id="email" value="a"')}<p class="error">Wrong email or phone</p>`)),
  ],
  'an error page with a search box': [
    html(`<div><h1>Not found</h1><p class="error-text">It has gone</p>${field('search', RETURNED)}</div>`),
  ],

  'checkboxes of one name with no group': [html(`<p>Pets</p>${checkboxes('p', 'Cat', 'Dog')}`), 'group-unnamed'],
  'checkboxes of one name in a group': [html(group('Pets', checkboxes('p', 'Cat', 'Dog')))],
  'checkboxes with names of their own': [html(checkboxes('a', 'Terms') + checkboxes('b', 'News'))],
  'checkboxes that pick rows': [
    html(`<table><tr><td>${checkboxes('id', 'Ada')}<tr><td>${checkboxes('id', 'Bo')}</table>`),
  ],

  'a refusal whose message stays hidden': [form(`say(${E}).hidden = true;`), 'silent-refusal'],
  'bubbles that are turned off': [
    html(native(field('email', 'required oninvalid="event.preventDefault()"'))),
    'silent-refusal',
  ],
  'a refusal that only Angular knows of': [
    form('', LONE).replace('<form', '<form class="ng-invalid"'),
    'silent-refusal',
  ],
  'a filter that has nothing to do': [form('', LONE)],

  'pale error text': [form(PALE), 'color-contrast'],
  'a pale hint that an error displaces': [
    form(RIGHT, field('email', 'required', '<p style="color:#ccc">Your work one</p>')),
    'color-contrast',
  ],

  'a button for one field': [
    buttons(
      '<button id="go">Zahlen</button>',
      field('email') + field('code', '', '<button type="submit">Apply</button>'),
    ),
    'error-not-linked',
  ],
  'a button for one field, in a flat layout': [
    buttons('<button id="go">Zahlen</button>', `<input aria-label="Code"><button>Apply</button>${field('email')}`),
    'error-not-linked',
  ],
  'a named back button': [
    buttons('<button type="submit" name="back">戻る</button><button type="submit" id="go">次へ</button>'),
    'error-not-linked',
  ],
  'a secondary button': [
    buttons('<button type="submit" class="btn-secondary">Save</button><button type="submit" id="go">Envoyer</button>'),
    'error-not-linked',
  ],
  'a plain button in another language': [
    buttons(`<button type="button" onclick="refuse(${E})">Weiter</button>`),
    'focus-not-moved',
  ],
};

const fileOf = (name: string) => `/${name.replace(/\W+/g, '-')}.html`;

test('tells each fault from its look-alikes', async () => {
  test.slow();
  const site = folder(Object.fromEntries(Object.entries(CASES).map(([name, [page]]) => [fileOf(name), page])));
  const report: Json = await audit(site, '--submit');
  expect(report.failures).toEqual([]);
  for (const [name, [, ...rules]] of Object.entries(CASES))
    expect.soft(rulesOn(report, fileOf(name)), name).toEqual(rules);

  const noteOn = (name: string) => report.notes.find(({ page }) => page.endsWith(fileOf(name)))?.message;
  expect(noteOn('a disabled button')).toContain('disabled');
  expect(noteOn('a search form')).toContain('was stopped');
  expect(noteOn('faults in a hidden form')).toContain('1 hidden form');
  expect(report.findings.find(({ page }) => page.endsWith(fileOf('a form in a shadow root')))?.selector).toMatch(
    /div >>> #email$/,
  );
});

test('audits each colour scheme, and reports a shared finding once', async () => {
  const site = folder({
    'a.html': html('<style>@media (prefers-color-scheme: dark) { p { color: #eee } }</style><p>Faint</p><input>'),
  });
  expect(rulesOn(await audit(site), 'a.html')).toEqual(['label']);
  const { findings } = await audit(site, '--color-scheme', 'both');
  expect(findings).toMatchObject([
    { rule: 'label', act: ['e086e5'] },
    { rule: 'color-contrast', message: expect.stringContaining('dark colour scheme') },
  ]);
});

test('finds error text that is pale in either colour scheme', async () => {
  const paleIn = (scheme: string) =>
    form(RIGHT).replace('<style>', `<style>@media (prefers-color-scheme: ${scheme}) { .error { color: #f99 } }`);
  const site = folder({ 'light.html': paleIn('light'), 'dark.html': paleIn('dark') });
  expect((await audit(site, '--submit', '--color-scheme', 'both')).findings).toMatchObject([
    { rule: 'color-contrast', message: expect.stringMatching(/After a submit.*dark colour scheme/) },
    { rule: 'color-contrast', message: expect.stringMatching(/After a submit\.\)$/) },
  ]);
});
