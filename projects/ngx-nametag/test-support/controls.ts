import { Directive, OnChanges, Type, forwardRef, input } from '@angular/core';
import { AbstractControl, NG_VALIDATORS } from '@angular/forms';
import { max, maxLength, minLength, validate } from '@angular/forms/signals';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';
import { NtColorInput } from 'ngx-nametag/color';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDateInput } from 'ngx-nametag/date';
import { NtDatePicker } from 'ngx-nametag/date-picker';
import { NtFileInput } from 'ngx-nametag/file';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtOtpInput } from 'ngx-nametag/otp';
import { NtPasswordInput } from 'ngx-nametag/password';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { NtSelect } from 'ngx-nametag/select';
import { NtSlider } from 'ngx-nametag/slider';
import { NtSwitch } from 'ngx-nametag/switch';
import { NtTextarea } from 'ngx-nametag/textarea';

/** A control on the page, as a person uses it. `root` is an element around it. */
export interface Widget {
  template(attributes: string): string;
  /** Focuses it and makes one entry, with one event, as a paste does. */
  enter(root: Element, entry: string): void;
  /** What it shows, as the model would hold it. */
  read(root: Element): unknown;
}

/** The plain HTML that a control stands in for. */
export interface Counterpart extends Widget {
  /** Its empty value under Signal Forms, where that is not the control's. */
  empty?: unknown;
  /** It is several inputs, each with a forms directive of its own, so `ngModel` repeats its events. */
  several?: boolean;
  /** So it has no unreadable text either. */
  takesNoText?: boolean;
}

/** A limit that the app can change. Templates read it from `limit()`. */
export interface Limit {
  /** Two limits. `values[1]` breaks the first and meets the second. */
  values: [unknown, unknown];
  attributes: string;
  nativeAttributes: string;
  /** The limit as a rule of Signal Forms. */
  rule(path, limit): void;
  /** The control is given `attributes` under Signal Forms too, since no rule sets them. */
  ownInput?: boolean;
}

/** How a control joins the tests of its bindings. Its label is "Answer". */
export interface Control extends Widget {
  name: string;
  imports: Type<unknown>[];
  model?: 'checked';
  empty: unknown;
  /** Values that the app can write. */
  values: unknown[];
  /** What a person can enter. The first two come to the first two of `values`. */
  entries: string[];
  /** An entry that has no value. */
  unreadable?: string;
  limit?: Limit;
  native?: Counterpart;
  /** It has no model of its own, and so no two-way binding. */
  isNative?: boolean;
}

const inputs = (root: Element) => [
  ...root.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), textarea, select'),
];
export const firstInput = (root: Element) => inputs(root)[0];

function type(element: HTMLInputElement, text: string) {
  element.focus();
  element.value = text;
  element.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

function click(element: HTMLElement) {
  element.focus();
  element.click();
}

const tag =
  (name: string, own = '', content = '') =>
  (attributes: string) =>
    `<${name} label="Answer" ${own} ${attributes}>${content}</${name}>`;

const nativeInput = (kind: string) => (attributes: string) => `<input type="${kind}" ${attributes} />`;

const TEXT = {
  enter: (root: Element, text: string) => type(firstInput(root), text),
  read: (root: Element) => firstInput(root).value,
};

const NUMBER = { ...TEXT, read: (root: Element) => (/^[\d.]+$/.test(TEXT.read(root)) ? +TEXT.read(root) : null) };

const TOGGLE = {
  enter: (root: Element) => click(firstInput(root)),
  read: (root: Element) => firstInput(root).checked,
};

const RADIOS = {
  // Focus stays on the first: a group is left once, on purpose, where each native radio has a blur of its own.
  enter(root: Element, value: string) {
    firstInput(root).focus();
    inputs(root)[['a', 'b'].indexOf(value)].click();
  },
  read: (root: Element) => ['a', 'b'][inputs(root).findIndex((radio) => radio.checked)] ?? null,
};

/** @param rest Where the thumb is while there is no value. */
const slider = (rest: string) => ({
  // A thumb that does not move fires no event.
  enter: (root: Element, place: string) =>
    TEXT.read(root) === place ? firstInput(root).focus() : TEXT.enter(root, place),
  read: (root: Element) => (TEXT.read(root) === rest ? null : +TEXT.read(root)),
});

const SELECT = {
  enter(root: Element, text: string) {
    const select = root.querySelector('select')!;
    const index = [...select.options].findIndex((option) => option.text === text);
    select.focus();
    if (index === select.selectedIndex) return;
    select.selectedIndex = index;
    for (const name of ['input', 'change']) select.dispatchEvent(new Event(name, { bubbles: true }));
  },
  read(root: Element) {
    const { options, selectedIndex } = root.querySelector('select')!;
    return selectedIndex > 0 ? options[selectedIndex].text : null;
  },
};

const WORDS = { ...TEXT, empty: '', values: ['Ada', 'Grace'], entries: ['Ada', 'Grace', '', ' '] };
const TICK = {
  ...TOGGLE,
  model: 'checked' as const,
  empty: false,
  values: [true, true],
  entries: ['click', 'click'],
  native: { ...TOGGLE, template: nativeInput('checkbox') },
};

const MAX_LENGTH: Limit = {
  values: [3, 5],
  attributes: '[maxlength]="limit()"',
  nativeAttributes: '[maxlength]="limit()"',
  rule: maxLength,
};

/** Angular has no validator for the `max` of a native date. This one is built as its `max` for numbers is. */
@Directive({
  selector: 'input[latest]',
  providers: [{ provide: NG_VALIDATORS, useExisting: forwardRef(() => Latest), multi: true }],
})
class Latest implements OnChanges {
  readonly latest = input('');
  private onChange?: () => void;

  ngOnChanges() {
    this.onChange?.();
  }

  registerOnValidatorChange(onChange: () => void) {
    this.onChange = onChange;
  }

  validate({ value }: AbstractControl) {
    return value > this.latest() ? { maxDate: true } : null;
  }
}

const DATES = {
  empty: null,
  values: ['2020-11-23', '2030-12-24'],
  entries: ['2020-11-23', '2030-12-24', ''],
  unreadable: '2024-11',
  limit: {
    values: ['2025-01-01', '2035-01-01'],
    attributes: '[max]="limit()"',
    nativeAttributes: '[latest]="limit()"',
    rule: (path, limit) => validate(path, ({ value }) => (value() > limit() ? { kind: 'maxDate' } : null)),
    ownInput: true,
  },
  native: { ...TEXT, template: nativeInput('date'), empty: '' },
};

const dateBoxes = (root: Element) =>
  ['year', 'month', 'day'].map((part) => root.querySelector<HTMLInputElement>(`[data-part=${part}] input`)!);

const FILES = ['a.txt', 'b.txt'].map((name) => new File(['text'], name, { type: 'text/plain' }));

export const CONTROLS: Control[] = [
  {
    ...WORDS,
    name: 'nt-custom-input',
    imports: [NtCustomInput],
    template: tag('nt-custom-input'),
    limit: MAX_LENGTH,
    native: { ...TEXT, template: nativeInput('text') },
  },
  {
    ...WORDS,
    name: 'input[ntControl]',
    imports: [],
    isNative: true,
    template: (attributes) =>
      `<nt-field><label ntLabel>Answer</label><nt-errors /><input ntControl ${attributes} /></nt-field>`,
    limit: MAX_LENGTH,
    native: { ...TEXT, template: nativeInput('text') },
  },
  {
    ...WORDS,
    name: 'nt-textarea',
    imports: [NtTextarea],
    template: tag('nt-textarea'),
    limit: { ...MAX_LENGTH, attributes: '[limit]="limit()"', ownInput: true },
    native: { ...TEXT, template: (attributes) => `<textarea ${attributes}></textarea>` },
  },
  {
    ...WORDS,
    name: 'nt-password-input',
    imports: [NtPasswordInput],
    template: tag('nt-password-input'),
    limit: MAX_LENGTH,
    native: { ...TEXT, template: nativeInput('password') },
  },
  {
    ...TEXT,
    name: 'nt-otp-input',
    imports: [NtOtpInput],
    template: (attributes) => tag('nt-otp-input', attributes.includes('[length]') ? '' : 'length="4"')(attributes),
    empty: '',
    values: ['1234', '123456'],
    entries: ['1234', '123456', '12', ''],
    limit: {
      values: [4, 6],
      attributes: '[length]="limit()"',
      nativeAttributes: `[pattern]="'.{' + limit() + '}'"`,
      rule(path, limit) {
        minLength(path, limit);
        maxLength(path, limit);
      },
      ownInput: true,
    },
    native: { ...TEXT, template: nativeInput('text') },
  },
  {
    ...NUMBER,
    name: 'nt-number-input',
    imports: [NtNumberInput],
    template: tag('nt-number-input'),
    empty: null,
    values: [5, 50, 0],
    entries: ['5', '50', '5.0', ''],
    unreadable: '1e',
    limit: { values: [10, 100], attributes: '[max]="limit()"', nativeAttributes: '[max]="limit()"', rule: max },
    native: { ...NUMBER, template: nativeInput('number') },
  },
  {
    ...DATES,
    name: 'nt-date-input',
    imports: [NtDateInput, Latest],
    template: tag('nt-date-input'),
    enter(root, date) {
      const boxes = dateBoxes(root);
      const texts = date.split('-');
      boxes[0].focus();
      for (const [index, box] of boxes.entries()) box.value = texts[index] ?? '';
      type(boxes[0], texts[0]);
    },
    read(root) {
      const texts = dateBoxes(root).map((box) => box.value);
      return texts.every(Boolean) ? texts.join('-') : null;
    },
  },
  {
    ...DATES,
    name: 'nt-date-picker',
    imports: [NtDatePicker, Latest],
    template: tag('nt-date-picker'),
    enter: TEXT.enter,
    read(root) {
      const day = TEXT.read(root).replace(/^(\d+)\/(\d+)\/(\d+)$/, '$3-$1-$2');
      return day.length === 10 ? day : null;
    },
  },
  { ...TICK, name: 'nt-checkbox', imports: [NtCheckbox], template: tag('nt-checkbox') },
  { ...TICK, name: 'nt-switch', imports: [NtSwitch], template: tag('nt-switch') },
  {
    ...RADIOS,
    name: 'nt-radio-group',
    imports: [NtRadioGroup, NtRadio],
    template: tag('nt-radio-group', '', '<nt-radio value="a" label="A" /><nt-radio value="b" label="B" />'),
    empty: null,
    values: ['a', 'b'],
    entries: ['a', 'b'],
    native: {
      ...RADIOS,
      several: true,
      template: (attributes) =>
        `<input type="radio" value="a" ${attributes} />
        <input type="radio" value="b" ${attributes.replace(/\[required\]="[^"]*"/, '')} />`,
    },
  },
  {
    name: 'nt-checkbox-group',
    imports: [NtCheckboxGroup, NtCheckbox],
    template: tag(
      'nt-checkbox-group',
      '',
      '<nt-checkbox optionValue="a" label="A" /><nt-checkbox optionValue="b" label="B" />',
    ),
    enter: RADIOS.enter,
    read: (root) => ['a', 'b'].filter((_, index) => inputs(root)[index].checked),
    empty: [],
    values: [['a'], ['b']],
    entries: ['a', 'b'],
  },
  {
    ...slider('0'),
    name: 'nt-slider',
    imports: [NtSlider],
    template: tag('nt-slider'),
    empty: null,
    values: [20, 70],
    entries: ['20', '70'],
    native: { ...slider('50'), template: nativeInput('range') },
  },
  {
    name: 'nt-color-input',
    imports: [NtColorInput],
    template: tag('nt-color-input'),
    enter: (root, text) => type(root.querySelector('input[type=text]')!, text),
    read: (root) => textIn(root) || null,
    empty: null,
    values: ['#112233', '#aabbcc'],
    entries: ['#112233', '#aabbcc'],
    unreadable: '#12',
    native: {
      enter: TEXT.enter,
      read: (root) => TEXT.read(root).replace('#000000', ''),
      template: nativeInput('color'),
      empty: '',
      takesNoText: true,
    },
  },
  {
    name: 'nt-combobox',
    imports: [NtCombobox],
    template: tag('nt-combobox', `[options]="['Ada', 'Grace']"`),
    enter: TEXT.enter,
    read: (root) => TEXT.read(root) || null,
    empty: null,
    values: ['Ada', 'Grace'],
    entries: ['Ada', 'Grace'],
    unreadable: 'Nobody',
  },
  {
    ...SELECT,
    name: 'nt-select',
    imports: [NtSelect],
    template: tag('nt-select', `[options]="['Ada', 'Grace']"`),
    empty: null,
    values: ['Ada', 'Grace'],
    entries: ['Ada', 'Grace'],
    native: {
      ...SELECT,
      empty: '',
      template: (attributes) =>
        `<select ${attributes}><option value=""></option><option>Ada</option><option>Grace</option></select>`,
    },
  },
  {
    name: 'nt-file-input',
    imports: [NtFileInput],
    template: tag('nt-file-input'),
    enter(root, name) {
      const element = firstInput(root);
      element.focus();
      // jsdom has no way to make a FileList.
      const files = FILES.filter((file) => file.name === name);
      Object.defineProperty(element, 'files', { value: files, configurable: true, writable: true });
      element.dispatchEvent(new Event('change', { bubbles: true }));
    },
    read: (root) => FILES.filter((file) => root.textContent.includes(file.name)),
    empty: [],
    values: FILES.map((file) => [file]),
    entries: FILES.map((file) => file.name),
  },
];

export const WITH_LIMIT = CONTROLS.filter((control) => control.limit);
export const WITH_COUNTERPART = CONTROLS.filter((control) => control.native);
/** The controls whose text can fail to be a value. */
export const PARSING = CONTROLS.filter((control) => control.unreadable);

export function controlNamed(name: string) {
  return CONTROLS.find((control) => control.name === name)!;
}

/** All the text in a control's boxes. */
export function textIn(root: Element) {
  return inputs(root)
    .filter((element) => element.type !== 'color')
    .map((element) => element.value)
    .join('');
}

/** Focuses a control and leaves it, wherever focus was. */
export function visit(root: Element) {
  firstInput(root).focus();
  leave();
}

/** Moves focus away from whatever has it. */
export function leave() {
  (document.activeElement as HTMLElement).blur();
}
