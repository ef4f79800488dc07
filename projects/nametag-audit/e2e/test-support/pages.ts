export function html(body: string, title = 'Test') {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><link rel="icon" href="data:,">
<style>input, button, select, a { min-width: 24px; min-height: 24px; margin: 4px } a { display: inline-block }</style>
<body><main>${body}</main></body></html>`;
}

export function field(id: string, attributes = '', after = '') {
  return `<div><label for="${id}">${id}</label><input id="${id}" name="${id}" ${attributes}>${after}</div>`;
}

export function radios(name: string, ...labels: string[]) {
  return labels.map((label) => `<label><input type="radio" name="${name}" value="${label}">${label}</label>`).join('');
}

export function checkboxes(name: string, ...labels: string[]) {
  return radios(name, ...labels).replaceAll('"radio"', '"checkbox"');
}

export function group(legend: string, content: string, attributes = '') {
  return `<fieldset ${attributes}><legend>${legend}</legend>${content}</fieldset>`;
}

/** Steps from which a test page builds its answer to a submit. */
export const STEPS = `
const $ = (id) => document.getElementById(id);
const say = (place, text = 'Enter your email', className = 'error', where = 'afterend') =>
  place.insertAdjacentElement(where, Object.assign(document.createElement('p'), { id: place.id + '-note', className, textContent: text }));
const link = (control, note = $(control.id + '-note'), by = 'aria-describedby') => control.setAttribute(by, note.id);
const mark = (control) => control.setAttribute('aria-invalid', 'true');
const refuse = (control) => { link(control, say(control)); mark(control); };
const summarise = (id) => {
  $('top').append(Object.assign(document.createElement('h2'), { textContent: 'There is a problem' }),
    Object.assign(document.createElement('a'), { href: '#' + id, textContent: 'Enter your email' }));
  return $('top');
};`;

/** A page whose form runs `answer` when it is submitted. */
export function form(answer: string, fields = field('email', 'required') + field('phone')) {
  return html(`<form novalidate><div id="top" tabindex="-1"></div>${fields}<button id="go">Send</button></form>
<script>${STEPS} document.forms[0].onsubmit = (event) => { event.preventDefault(); ${answer} };</script>`);
}

export const RIGHT = `refuse($('email')); $('email').focus();`;

/** For each rule, a page with only that fault, and the page corrected. */
export const FAULTS: Record<string, [faulty: string, corrected: string]> = {
  'duplicate-id': [
    html(
      field('a', 'aria-describedby="h"', '<p id="h">One</p>') + field('b', 'aria-describedby="h"', '<p id="h">Two</p>'),
    ),
    html(
      field('a', 'aria-describedby="h"', '<p id="h">One</p>') + field('b', 'aria-describedby="i"', '<p id="i">Two</p>'),
    ),
  ],
  'dangling-reference': [
    html(field('a', 'aria-describedby="h"')),
    html(field('a', 'aria-describedby="h"', '<p id="h">Hint</p>')),
  ],
  'group-unnamed': [
    html(`<fieldset><p>Size</p>${radios('s', 'S', 'M')}</fieldset>`),
    html(group('Size', radios('s', 'S', 'M'))),
  ],
  'radio-name-shared': [
    html(group('Size', radios('s', 'S', 'M')) + group('Colour', radios('s', 'Red', 'Blue'))),
    html(group('Size', radios('s', 'S', 'M')) + group('Colour', radios('c', 'Red', 'Blue'))),
  ],
  'premature-error': [html(field('a', 'required aria-invalid="true"')), html(field('a', 'required'))],
  'error-not-linked': [form(`say($('email')); mark($('email')); $('email').focus();`), form(RIGHT)],
  'invalid-not-exposed': [form(`link($('email'), say($('email'))); $('email').focus();`), form(RIGHT)],
  'invalid-without-message': [form(`mark($('email')); $('email').focus();`), form(RIGHT)],
  'focus-not-moved': [form(`refuse($('email'));`), form(RIGHT)],
  'silent-refusal': [form(''), form(RIGHT)],
};
