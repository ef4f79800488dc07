import fc from 'fast-check';
import { LOCALES } from '../test-support/locales';
import { stepFrom } from './decimal';
import { NumberNotation } from './notation';

const EURO = { style: 'currency', currency: 'EUR' } as const;
const PERCENT = { style: 'percent' } as const;
const METRES = { style: 'unit', unit: 'meter' } as const;
const money = (currency: string) => ({ style: 'currency', currency }) as const;

function read(locale: string, text: string, format?: Intl.NumberFormatOptions) {
  const { value, errors } = new NumberNotation(locale, format).read(text);
  return errors?.[0].kind ?? value;
}

describe('reading a number', () => {
  it.each<[string, string, number | null, Intl.NumberFormatOptions?]>([
    ['en-US', '', null],
    ['en-US', ' \u00a0\u200e', null],
    ['de-DE', '1.234,5', 1234.5],
    ['en-US', ' 1,234.50 ', 1234.5],
    ['en-US', '１２', 12],
    ['ja', '－１，２３４．５', -1234.5],
    ['en-US', '٤٢', 42],
    ['en-US', '۴۲', 42],
    ['en-US', '๔๒', 42],
    ['en-US', '𝟒𝟚', 42],
    ['zh', '四二', 42],
    ['ar-EG', '٤2', 42],
    ['ar-EG', '\u061c-١٬٢٣٤٫٥', -1234.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['en-IN', '12,34,567.5', 1234567.5],
    ['en-IN', '1,234,567', 1234567],
    ['fr-FR', '1 234,5', 1234.5],
    ['fr-CA', '1\u202f234\u202f567', 1234567],
    ['fr-FR', '7.25', 7.25],
    ['fr-FR', '0.125', 0.125],
    ['fr-FR', '1.234,5', 1234.5],
    ['en-GB', '1\u00a0234.5', 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['de-CH', "1'234,5", 1234.5],
    ['en-US', '\u22125', -5],
    ['en-US', '– 5', -5],
    ['en-US', '5-', -5],
    ['sv', '-5', -5],
    ['en-US', '+5', 5],
    ['en-US', '-0', 0],
    ['en-US', '.5', 0.5],
    ['en-US', '-.5', -0.5],
    ['en-US', '5.', 5],
    ['en-US', '007', 7],
    ['en-US', '1.5E+3', 1500],
    ['de-DE', '2,5e-3', 0.0025],
    ['en-US', '9007199254740992', 2 ** 53],
    ['en-US', '0.10000000000000000000000', 0.1],
    ['en-US', '(€1,234.50)', -1234.5, EURO],
    ['en-US', '-€5', -5, EURO],
    ['en-US', '€-5', -5, EURO],
    ['en-US', '5 eur', 5, EURO],
    ['en-US', '5 euros', 5, EURO],
    ['da', 'kr.50', 50, { style: 'currency', currency: 'DKK' }],
    ['zh', '100元', 100, money('CNY')],
    ['zh', 'RMB 100', 100, money('CNY')],
    ['zh', '￥100', 100, money('CNY')],
    ['zh-TW', 'NT$100元', 100, money('TWD')],
    ['en-US', '￥100', 100, money('JPY')],
    ['ja', '¥1、000円', 1000, money('JPY')],
    ['ko', '1,000원', 1000, money('KRW')],
    ['ru', '100 руб.', 100, money('RUB')],
    ['en-IN', 'Rs.1,500/-', 1500, money('INR')],
    ...['US$12.50', 'US $12.50', '12.50 $US', 'USD $12.50', '$12.50 USD', '12.50 dollars'].map(
      (text): [string, string, number, Intl.NumberFormatOptions] => ['en-US', text, 12.5, money('USD')],
    ),
    ['en-CA', 'C$5', 5, money('CAD')],
    ['en-GB', '5 pounds', 5, money('GBP')],
    ['de-DE', '12,- €', 12, EURO],
    ['de-DE', '12,-', 12, EURO],
    ['de-DE', '-1.200,-- Euro', -1200, EURO],
    ['de-CH', 'Fr. 12.–', 12, money('CHF')],
    ['sv', '12:-', 12, money('SEK')],
    ['en-US', '$(1,234.50)', -1234.5, money('USD')],
    ['de-DE', '(1.234,50) €', -1234.5, EURO],
    ['zh', '1。5', 1.5],
    ['ja', 'ー１。５', -1.5],
    ['en-US', '\t300\r\n', 300],
    ['en-US', '€\t300', 300, EURO],
    ['en-US', '7', 0.07, PERCENT],
    ['en-US', '12.345 %', 0.12345, PERCENT],
    ['tr', '%7', 0.07, PERCENT],
    ['ru', '5 метров', 5, METRES],
    ['ru', '5 M', 5, METRES],
  ])('in %s reads "%s" as %s', (locale, text, value, format = undefined) => {
    expect(read(locale, text, format)).toBe(value);
  });

  it.each<[string, string, string, Intl.NumberFormatOptions?]>([
    ['en-GB', '7,25', 'numberSeparators'],
    ['de-DE', '7.25', 'numberSeparators'],
    ['en-GB', '0,125', 'numberSeparators'],
    ['en-GB', '1,2345', 'numberSeparators'],
    ['en-GB', '1234,567', 'numberSeparators'],
    ['en-GB', ',5', 'numberSeparators'],
    ['en-GB', '12,34,567', 'numberSeparators'],
    ['en-GB', '1.234,5', 'numberSeparators'],
    ['en-GB', '1.2.3', 'numberSeparators'],
    ['en-GB', '1 2', 'numberSeparators'],
    ['en-GB', "5'11", 'numberSeparators'],
    ['en-GB', '1,234 567', 'numberSeparators'],
    ['fr-FR', '1.234', 'numberSeparators'],
    ['de-CH', '1,234', 'numberSeparators'],
    ['sv', 'kr.50', 'numberSeparators', { style: 'currency', currency: 'SEK' }],
    ...[
      'abc',
      '-',
      '.',
      '12abc',
      'about 12',
      '1k',
      '0x10',
      'NaN',
      'Infinity',
      '∞',
      '2²',
      '1½',
      '1/2',
      '1-2',
      '--5',
      '-5-',
    ]
      .concat(['12+', '<5', '(5)', '5%', '€5', '1e', '十二'])
      .map((text): [string, string, string] => ['en-GB', text, 'numberUnreadable']),
    ['de-DE', '12,-', 'numberUnreadable'],
    ['en-GB', '$5', 'numberCurrency', EURO],
    ['en-GB', 'about 5', 'numberUnreadable', EURO],
    ['en-GB', '5k', 'numberUnreadable', EURO],
    ['en-GB', '€(-5)', 'numberUnreadable', EURO],
    ['en-GB', '5 cents', 'numberUnreadable', money('USD')],
    ['zh', '5万元', 'numberUnreadable', money('CNY')],

    ...['300\t400', '300\n400', '300\r\n400\r\n', '1\t234,5', '300\t-', '300   400', '３００\u2028４００'].map(
      (text): [string, string, string] => ['fr-FR', text, 'numberSeveral'],
    ),
    ['en-GB', '(-€5)', 'numberUnreadable', EURO],
    ['en-GB', '(€5', 'numberUnreadable', EURO],
    ['en-GB', '5 mm', 'numberUnreadable', METRES],
    ['en-GB', '1m80', 'numberUnreadable', METRES],
    ['en-GB', '5 Mb', 'numberUnreadable', { style: 'unit', unit: 'megabyte' }],
    ['en-GB', '9007199254740993', 'numberPrecision'],
    ['en-GB', '0.12345678901234567891', 'numberPrecision'],
    ['en-GB', '1e999', 'numberPrecision'],
    ['en-GB', '1e-999', 'numberPrecision'],
  ])('in %s refuses "%s" as %s', (locale, text, kind, format = undefined) => {
    expect(read(locale, text, format)).toBe(kind);
  });

  it.each([
    ['EUR', 'US$12.50', 'US$'],
    ['CAD', 'US$12.50', 'US$'],
    ['USD', 'CA$12.50', 'CA$'],
    ['USD', '12 eur', 'eur'],
    ['USD', '12 euros', 'euros'],
    ['EUR', '12 zł', 'zł'],
    ['JPY', '100元', '元'],
  ])('in a field of %s names the currency of "%s"', (currency, text, entered) => {
    const { errors } = new NumberNotation('en-US', money(currency)).read(text);
    expect(errors).toEqual([{ kind: 'numberCurrency', currency, entered }]);
  });

  it('refuses a megabyte', () => {
    expect(read('en', '1'.repeat(2 ** 20))).toBe('numberTooLong');
  });
});

describe('writing a number', () => {
  it.each<[number, Intl.NumberFormatOptions, string]>([
    [1234.5, EURO, '€1,234.50'],
    [1.005, EURO, '€1.005'],
    [0.12345, {}, '0.12345'],
    [0.125, PERCENT, '12.5%'],
    [1234, { maximumSignificantDigits: 2 }, '1,234'],
    [1234, { notation: 'compact' }, '1,234'],
    [-5, { signDisplay: 'never' }, '-5'],
    [-0, {}, '0'],
    [1.5e-30, {}, '1.5E-30'],
    [1e300, {}, '1E300'],
  ])('loses nothing of %s in %j', (value, format, text) => {
    expect(new NumberNotation('en-GB', format).write(value)).toBe(text);
  });
});

describe('stepping', () => {
  it.each([
    [0.2, 1, { step: 0.1 }, 0.3],
    [0.3, -1, { step: 0.1 }, 0.2],
    [1.1, 10, { step: 0.01 }, 1.2],
    [2e-7, 1, { step: 1e-7 }, 3e-7],
    [1.5, 1, { step: 1 }, 2],
    [-1.5, -1, { step: 1 }, -2],
    [2, 1, { step: 2, min: 1 }, 3],
    [null, 1, { step: 1 }, 1],
    [null, -1, { step: 1, min: 5 }, 5],
    [9, 10, { step: 1, max: 10 }, 10],
    [50, 1, { step: 1, max: 10 }, 50],
    [50, -1, { step: 1, max: 10 }, 10],
    [2 ** 53, 1, { step: 1 }, 2 ** 53],
  ])('from %s by %s of %j reaches %s', (value, count, steps, next) => {
    expect(stepFrom(value, count, steps)).toBe(next);
  });

  it('is exact in decimal', () => {
    const whole = fc.integer({ min: -1e6, max: 1e6 });
    const property = fc.property(whole, whole, fc.integer({ min: 1, max: 99 }), fc.nat(8), (n, count, size, places) => {
      const at = (steps: number) => +`${steps * size}e-${places}`;
      expect(stepFrom(at(n), count, { step: at(1) })).toBe(at(n + count));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

const FORMATS: Intl.NumberFormatOptions[] = [
  {},
  PERCENT,
  EURO,
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'SAR', signDisplay: 'always' },
  { style: 'currency', currency: 'USD', currencyDisplay: 'name' },
  { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
  { style: 'unit', unit: 'celsius', useGrouping: false },
];
const LOSSY_FORMATS: Intl.NumberFormatOptions[] = [
  { notation: 'compact' },
  { notation: 'scientific' },
  { maximumSignificantDigits: 2, numberingSystem: 'hanidec' },
  { maximumFractionDigits: 0, signDisplay: 'never' },
];

describe.each(LOCALES)('numbers in %s', (locale) => {
  const notations = [...FORMATS, ...LOSSY_FORMATS].map((format) => new NumberNotation(locale, format));
  const notation = fc.constantFrom(...notations);
  const cents = fc.integer({ min: -2e9, max: 2e9 }).map((n) => n / 100);
  const options = { seed: 20241103, numRuns: 200 };

  it('are written as Intl writes them, and that text reads back', () => {
    const property = fc.property(cents, fc.nat(FORMATS.length - 1), (value, i) => {
      // A few small counts have no digits: in Arabic, two kilometres is one word.
      const text = value.toLocaleString(locale, FORMATS[i]);
      fc.pre(/\p{Nd}/u.test(text));
      expect([text, notations[i].read(text)]).toEqual([text, { value }]);
      expect(notations[i].write(value)).toBe(text);
    });
    fc.assert(property, options);
  });

  it('read back as themselves, whatever their size and format', () => {
    const any = fc.oneof(cents, fc.nat(12), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const property = fc.property(any, notation, (value, notation) => {
      expect(notation.read(notation.write(value))).toEqual({ value: value || 0 });
    });
    fc.assert(property, options);
  });

  it('never lose a separator that has one or two digits after it', () => {
    const mark = fc.constantFrom(...".,٫٬ '");
    const property = fc.property(fc.nat(1e6), mark, fc.integer({ min: 1, max: 99 }), (whole, mark, fraction) => {
      expect([null, +`${whole}.${fraction}`]).toContain(notations[0].read(`${whole}${mark}${fraction}`).value);
    });
    fc.assert(property, options);
  });

  it('are never joined across cells or lines', () => {
    const gap = fc.constantFrom('\t', '\n', '\r\n', ' \t ');
    const property = fc.property(fc.nat(999), gap, fc.nat(999), (first, gap, second) => {
      const text = [first, second].map((value) => notations[0].write(value)).join(gap);
      expect(notations[0].read(text).errors).toEqual([{ kind: 'numberSeveral' }]);
    });
    fc.assert(property, options);
  });

  it('give a finite number, an error or nothing for any text', () => {
    const likely = fc.string({ unit: fc.constantFrom(..."0019٤５.,٫ '-−+()e€$%kr\u200f") });
    const property = fc.property(fc.oneof(likely, fc.string({ unit: 'binary' })), notation, (text, notation) => {
      const { value, errors } = notation.read(text);
      if (errors) expect(value).toBeNull();
      else expect(/[^\s\p{Cf}]/u.test(text)).toBe(Number.isFinite(value));
    });
    fc.assert(property, options);
  });
});
