import { globSync } from 'node:fs';
import { join } from 'node:path';
import type { NtMessages } from 'ngx-nametag';
import * as locales from 'ngx-nametag/locales';
import { FORM_ENGLISH } from '../src/form/field-messages';
import { ENGLISH as CORE_ENGLISH } from '../src/messages/english';

// Found on disk, so that the texts of a new control are missed here at once.
const controlTables = globSync('{*,internal/*}/messages.ts', { cwd: join(__dirname, '..') }).flatMap((file) =>
  Object.values(jest.requireActual<Record<string, NtMessages>>(join(__dirname, '..', file))),
);
const ENGLISH: NtMessages = Object.assign({}, CORE_ENGLISH, FORM_ENGLISH, ...controlTables);
const KEYS = Object.keys(ENGLISH).sort();

const TABLES = Object.entries(locales).map(([name, table]) => [name.slice(-2).toLowerCase(), table] as const);
const TRANSLATIONS = TABLES.filter(([code]) => code !== 'en');
const RIGHT_TO_LEFT = ['ar', 'fa', 'he'];
/** Texts that a language really shares with English. */
const SHARED = ['es errorPrefix', 'de optional', 'cs sliderStart', 'cs sliderEnd'];

const LABEL = 'LABEL';
const TEXTS = { name: 'NAME', names: 'FILES', types: 'TYPES', example: 'EXAMPLE', message: 'MESSAGE' };
const NUMBERS = { min: 23, max: 29, step: 31, requiredLength: 37, count: 41, limit: 43, length: 47, maxFiles: 53 };
const DATE = new Date('2030-05-01');
const TYPED = { currency: 'CURRENCY', entered: 'ENTERED', dayText: 'DAY' };
const DETAILS = { ...TEXTS, ...TYPED, pattern: 'DD/MM/YYYY', ...NUMBERS, minDate: DATE, maxDate: DATE };
const VARIANTS = [{}, { items: true, multiple: true, limitText: 'LIMIT' }];
const CASES = [0, 1, 2, 3, 5, 11, 21, 100, 1000, 1e6].flatMap((n) =>
  VARIANTS.map((variant) => ({ n, ...Object.fromEntries(Object.keys(NUMBERS).map((key) => [key, n])), ...variant })),
);

function say(table: NtMessages, kind: string, details = {}) {
  const size = kind === 'fileSize' ? { limit: 'SIZE' } : {};
  const message = table[kind] ?? '';
  return typeof message === 'string' ? message : message({ ...DETAILS, ...size, ...details, kind }, LABEL);
}

const latinDigits = (text: string) => text.replace(/[۰-۹]/g, (digit) => String(digit.charCodeAt(0) - 0x6f0));

it('has 24 languages besides English, and finds the texts of the controls', () => {
  expect(TRANSLATIONS).toHaveLength(24);
  expect(KEYS).toEqual(expect.arrayContaining(['required', 'labelled', 'summaryTitle', 'comboboxEmpty']));
});

it('repeats the built-in English in the English table', () => {
  // From 1,000 on, the table groups the digits of every count. The limits on pasted text are fixed, and never 1.
  const cases = (key: string) => CASES.filter(({ n }) => n < 1000 && !(n === 1 && key.endsWith('TooLong')));
  const all = (table: NtMessages) => KEYS.flatMap((key) => cases(key).map((details) => say(table, key, details)));
  expect(all(locales.NT_MESSAGES_EN)).toEqual(all(ENGLISH));
});

describe.each(TABLES)('%s', (code, table) => {
  it('has every built-in text and no other', () => {
    expect(Object.keys(table).sort()).toEqual(KEYS);
  });

  it('gives a whole text for any details', () => {
    const texts = KEYS.flatMap((key) => CASES.map((details) => `${key}=${say(table, key, details)}`));
    expect(texts.filter((text) => /=$|undefined|NaN|null|\[object|[#{}]|\s\s|=\s|\s$/.test(text))).toEqual([]);
  });

  it('prints each detail that English prints', () => {
    const values = [
      LABEL,
      'LIMIT',
      'SIZE',
      '2030',
      ...Object.values({ ...TEXTS, ...TYPED }),
      ...Object.values(NUMBERS).map(String),
    ];
    const printed = (from: NtMessages) =>
      KEYS.flatMap((key) =>
        VARIANTS.map((variant) => [
          key,
          values.filter((value) => latinDigits(say(from, key, variant)).includes(value)),
        ]),
      );
    expect(printed(table)).toEqual(printed(ENGLISH));
  });

  it.each([
    ['passwordShowLabel', 'passwordShow'],
    ['passwordHideLabel', 'passwordHide'],
    ['fileRemoveNamed', 'fileRemove'],
  ])('has the visible text within %s, for voice control', (name, visible) => {
    expect(say(table, name).toLocaleLowerCase(code)).toContain(say(table, visible).toLocaleLowerCase(code));
  });
});

it.each(TRANSLATIONS)('leaves no text of %s in English', (code, table) => {
  const same = KEYS.filter((key) => key !== 'labelled' && !SHARED.includes(`${code} ${key}`)).filter((key) =>
    CASES.some((details) => say(table, key, details) === say(ENGLISH, key, details)),
  );
  expect(same).toEqual([]);
});

it.each(TABLES.filter(([code]) => RIGHT_TO_LEFT.includes(code)))('isolates inserted text in %s', (_, table) => {
  const outside = KEYS.map((key) => say(table, key, VARIANTS[1]).replace(/\u2068.*?\u2069/g, ''));
  expect(outside.filter((text) => /LABEL|NAME|FILES|EXAMPLE|MESSAGE|LIMIT|SIZE/.test(text))).toEqual([]);
});

it.each([
  ['AR', 0, 'أدخل 0 حرف على الأقل'],
  ['AR', 1, 'أدخل حرفًا واحدًا على الأقل'],
  ['AR', 2, 'أدخل حرفين على الأقل'],
  ['AR', 3, 'أدخل 3 أحرف على الأقل'],
  ['AR', 11, 'أدخل 11 حرفًا على الأقل'],
  ['AR', 100, 'أدخل 100 حرف على الأقل'],
  ['PL', 1, 'Wpisz co najmniej 1 znak'],
  ['PL', 12, 'Wpisz co najmniej 12 znaków'],
  ['PL', 21, 'Wpisz co najmniej 21 znaków'],
  ['PL', 22, 'Wpisz co najmniej 22 znaki'],
  ['RU', 2, 'Введите не менее 2 символов'],
  ['RU', 11, 'Введите не менее 11 символов'],
  ['RU', 21, 'Введите не менее 21 символа'],
  ['DE', 1000, 'Geben Sie mindestens 1.000 Zeichen ein'],
  ['ES', 1e6, 'Introduzca al menos 1.000.000 de caracteres'],
  ['FA', 12, 'حداقل ۱۲ نویسه وارد کنید'],
] as const)('counts in %s: %d', (code, requiredLength, text) => {
  expect(say(locales[`NT_MESSAGES_${code}`], 'minLength', { requiredLength })).toBe(text);
});

it('has the three forms of a Russian count', () => {
  const texts = [21, 22, 25].map((count) => say(locales.NT_MESSAGES_RU, 'comboboxResults', { count }));
  expect(texts).toEqual(['21 результат', '22 результата', '25 результатов']);
});

it.each([
  [{ min: 1900 }, '1900'],
  [{ min: 25000 }, '25.000'],
  [{ min: -0.00015 }, '-0,00015'],
  [{ min: 0.1, limitText: '10 %' }, '10 %'],
])('writes the limit of %j as %s', (details, limit) => {
  expect(say(locales.NT_MESSAGES_DE, 'min', details)).toBe(`Geben Sie mindestens ${limit} ein`);
});

it('writes a date at midnight UTC as that Gregorian day, and a local midnight as its own', () => {
  const german = 'Geben Sie den 1. Mai 2030 oder ein späteres Datum ein';
  expect(say(locales.NT_MESSAGES_DE, 'minDate')).toBe(german);
  expect(say(locales.NT_MESSAGES_DE, 'minDate', { minDate: new Date(2030, 4, 1) })).toBe(german);
  expect(say(locales.NT_MESSAGES_FA, 'minDate')).toContain('۲۰۳۰');
});

it('writes a date’s pattern in the language’s own letters', () => {
  expect(say(locales.NT_MESSAGES_DE, 'datePickerFormat', { pattern: 'DD.MM.YYYY' })).toBe('Format: TT.MM.JJJJ');
});

it('lists file types as alternatives', () => {
  expect(say(locales.NT_MESSAGES_DE, 'fileType', { types: 'JPG, PNG, PDF' })).toContain('JPG, PNG oder PDF');
});
