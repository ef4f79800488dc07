import { assertWiring } from './assert-wiring';

function show(html: string) {
  document.body.replaceChildren(document.createRange().createContextualFragment(html));
}

const radios = (name: string, ...labels: string[]) =>
  labels.map((label) => `<label><input type="radio" name="${name}" value="${label}">${label}</label>`).join('');
const boxes = (attributes: string) => `<input type="checkbox" title="Pet" aria-invalid="true" ${attributes}>`.repeat(2);
const group = (legend: string, content: string) => `<fieldset><legend>${legend}</legend>${content}</fieldset>`;
const email = (attributes: string, rest = '') =>
  `<div><label for="e">Email</label><input id="e" ${attributes}>${rest}</div>`;

describe('assertWiring', () => {
  afterEach(() => document.body.replaceChildren());

  it.each([
    ['duplicate-id', 'two controls with one id', email('') + '<input id="e" aria-label="Other">'],
    ['dangling-reference', 'a missing hint', email('aria-describedby="here gone"', '<p id="here">Hint</p>')],
    ['dangling-reference', 'a label for nothing', '<label for="gone">Name</label>'],
    ['dangling-reference', 'an open popup that is missing', email('aria-expanded="true" aria-controls="gone"')],
    ['control-unnamed', 'a bare input', '<input>'],
    ['control-unnamed', 'a label with only hidden text', '<label><span aria-hidden="true">*</span><input></label>'],
    ['group-unnamed', 'an empty legend', group(' ', radios('a', 'Yes', 'No'))],
    ['group-unnamed', 'radios in no group', radios('a', 'Yes', 'No')],
    ['error-not-linked', 'an error on a group', group('Pets', `<p class="error">Pick one</p>${boxes('')}`)],
    ['radio-name-shared', 'two questions', group('Size', radios('a', 'S', 'M')) + group('Fit', radios('a', 'Slim'))],
    ['radio-name-shared', 'repeated answers', group('Both', radios('a', 'Yes', 'No', 'Yes', 'No'))],
    ['error-not-linked', 'an error beside its field', email('aria-invalid="true"', '<p class="error">Enter it</p>')],
  ])('reports %s for %s', (rule, _, html) => {
    show(html);
    expect(() => assertWiring()).toThrow(new RegExp(`^Found 1 wiring fault:\n- ${rule} at <`));
  });

  it.each([
    ['a linked error', email('aria-invalid="true" aria-describedby="x"', '<p id="x" class="error">Enter it</p>')],
    ['an error in the label', '<label>Email <b class="error">Enter it</b><input aria-invalid="true"></label>'],
    [
      'a linked error on a group',
      group('Pets', `<p id="x" class="error">Pick one</p>${boxes('aria-describedby="x"')}`),
    ],
    ['a hidden error', email('aria-invalid="true"', '<p class="error" hidden>Enter it</p>')],
    ['a closed popup', email('aria-expanded="false" aria-controls="later" aria-errormessage="later"')],
    ['hidden markup', '<div hidden><input aria-describedby="gone"></div>'],
    ['a repeated icon', '<svg><g id="a"></g></svg><svg><g id="a"></g></svg>'],
    ['one radio name in two forms', `<form>${group('Size', radios('a', 'S', 'M'))}</form>`.repeat(2)],
    ['sections of one question', group('Slot', group('AM', radios('a', '9')) + group('PM', radios('a', '14')))],
    ['a fieldset that disables a form', `<fieldset>${email('')}<input title="Name"><button>Go</button></fieldset>`],
  ])('accepts %s', (_, html) => {
    show(html);
    expect(() => assertWiring()).not.toThrow();
  });

  it('judges only the root, but knows the ids of the whole page', () => {
    show(`<input><p id="hint">Hint</p><main>${email('aria-describedby="hint"')}</main>`);
    const main = document.querySelector('main')!;
    expect(() => assertWiring(main)).not.toThrow();
    document.querySelector('p')!.id = 'e';
    expect(() => assertWiring(main)).toThrow(/3 wiring faults:\n- duplicate-id .*\n.*"hint".*\n- control-unnamed/);
  });

  it('resolves ids within each shadow root', () => {
    show('<p id="hint">Hint</p><div></div>');
    const shadow = document.querySelector('div')!.attachShadow({ mode: 'open' });
    shadow.append(document.createRange().createContextualFragment(email('aria-describedby="hint"')));
    expect(() => assertWiring()).toThrow('dangling-reference at <input id="e">');
  });

  it('says what it needs when given a fixture', () => {
    expect(() => assertWiring({} as Element)).toThrow('fixture.nativeElement');
  });
});
