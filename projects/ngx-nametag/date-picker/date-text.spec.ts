import fc from 'fast-check';
import { LOCALES } from '../test-support/locales';
import { DateText } from './date-text';

describe('a date in one box', () => {
  it.each([
    ['en-GB', '03/11/2024', 'DD/MM/YYYY'],
    ['en-US', '11/03/2024', 'MM/DD/YYYY'],
    ['de', '03.11.2024', 'DD.MM.YYYY'],
    ['ja', '2024/11/03', 'YYYY/MM/DD'],
    ['ar-EG', '٠٣/١١/٢٠٢٤', 'DD/MM/YYYY'],
    ['th', '03/11/2567', 'DD/MM/YYYY'],
    ['th-u-ca-gregory', '03/11/2024', 'DD/MM/YYYY'],
    ['fa', '۱۴۰۳/۰۸/۱۳', 'YYYY/MM/DD'],
  ])('in %s is written %s, and expected as %s', (locale, written, pattern) => {
    const text = new DateText(locale);
    expect([text.write('2024-11-03'), text.pattern()]).toEqual([written, pattern]);
  });

  it.each([
    ['soon', 'datePickerUnreadable'],
    ['3', 'datePickerUnreadable'],
    ['3/11', 'datePickerUnreadable'],
    ['45599', 'datePickerUnreadable'],
    ['20050229', 'datePickerUnreadable'],
    ['3/11/24', 'dateYear'],
    ['11/25/2024', 'dateMonth'],
    ['30/2/2024', 'dateDay'],
    ['1'.repeat(101), 'dateTooLong'],
  ])('refuses "%s" as %s', (typed, kind) => {
    expect(new DateText('en-GB').read(typed)).toMatchObject({ value: null, errors: [{ kind }] });
  });

  it.each([
    ...LOCALES,
    'ky',
    'kk-Arab',
    'mt',
    'kn',
    'ml',
    'bg',
    'ps',
    'ar-SA-u-ca-islamic-umalqura',
    'ja-u-ca-japanese',
  ])('reads back as itself in %s', (locale) => {
    const text = new DateText(locale);
    const between = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const dates = fc.oneof(between('0001-01-01', '9999-12-31'), between('1900-01-01', '2100-01-01'));
    const property = fc.property(dates, (date) => {
      const value = date.toISOString().slice(0, 10);
      const written = text.write(value);
      expect([written, text.read(written)]).toEqual([written, { value }]);
    });
    fc.assert(property, { seed: 20241103, numRuns: 100 });
  });
});
