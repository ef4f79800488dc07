import fc from 'fast-check';
import { LOCALES } from '../test-support/locales';
import { PARTS, isIsoDate } from './calendar';
import { DateNotation } from './notation';

const EMPTY = { day: '', month: '', year: '' };

function read(locale: string, day: string, month = '', year = '') {
  const { value, errors } = new DateNotation(locale).read({ day, month, year });
  return errors?.map((error) => `${error['part']}:${error.kind}`).join(' ') ?? value;
}

describe('the boxes of a date', () => {
  it.each([
    ['en-GB', 'day,month,year'],
    ['en-US', 'month,day,year'],
    ['ja', 'year,month,day'],
    ['ar-SA', 'day,month,year'],
  ])('in %s are in the order %s', (locale, order) => {
    expect(new DateNotation(locale).order.join()).toBe(order);
  });

  it.each([
    ...['Jan', 'january', '01', '1', ' JAN. ', '１', '٠١'].map((month) => ['en-GB', month, '01']),
    ['en-US', 'Sept', '09'],
    ['de', 'März', '03'],
    ['de', 'MARZ', '03'],
    ['de', 'October', '10'],
    ['de-AT', 'Jänner', '01'],
    ['fr', 'aout', '08'],
    ['fr', 'févr.', '02'],
    ['ru', 'май', '05'],
    ['ru', 'мая', '05'],
    ['pl', 'pazdziernika', '10'],
    ['cs', 'červen', '06'],
    ['cs', 'cervenec', '07'],
    ['tr', 'KASIM', '11'],
    ['tr', 'NİSAN', '04'],
    ['el', 'ΜΑΪΟΥ', '05'],
    ['el', 'Μάιος', '05'],
    ['th', 'มี.ค.', '03'],
    ['th', 'ม.ค.', '01'],
    ['ar-SY', 'تشرين الثاني', '11'],
    ['zh', '十一月', '11'],
    ['ja', '１１月', '11'],
    ['vi', 'tháng 11', '11'],
  ])('in %s take the month "%s" as %s', (locale, month, number) => {
    expect(read(locale, '3', month, '2024')).toBe(`2024-${number}-03`);
  });

  it.each([
    ['', ' ', '', null],
    ['29', '2', '2024', '2024-02-29'],
    ['29', '2', '2000', '2000-02-29'],
    ['3rd', '11', '0987', '0987-11-03'],
    ['29', '2', '1900', 'day:dateDay'],
    ['30', 'February', '2024', 'day:dateDay'],
    ['31', '4', '2024', 'day:dateDay'],
    ...['0', '-3', '1.5', '1e1', '3x', '3/11', '2²'].map((day) => [day, '1', '2024', 'day:dateDay']),
    ...['13', '0', 'ju', 'x', 'Janx', '3 Nov', 'May June'].map((month) => ['3', month, '2024', 'month:dateMonth']),
    ...['24', '0000', '20245', '2,024', '-2024'].map((year) => ['3', '11', year, 'year:dateYear']),
    ['3', '', '2024', 'month:dateMonthMissing'],
    ['', '11', '24', 'day:dateDayMissing year:dateYear'],
    ['29', '2', '', 'year:dateYearMissing'],
  ] as [string, string, string, string | null][])('read "%s" "%s" "%s" as %s', (day, month, year, result) => {
    expect(read('en-GB', day, month, year)).toBe(result);
  });

  it('refuse the start of two months’ names', () => {
    expect(read('fr', '3', 'jui', '2024')).toBe('month:dateMonth');
    // Finnish November is marraskuu.
    expect(read('fi', '3', 'mar', '2024')).toBe('month:dateMonth');
  });

  it('refuse a megabyte', () => {
    expect(read('en-GB', '3', '1'.repeat(2 ** 20), '2024')).toBe('month:dateTooLong');
  });
});

describe('a whole date in one box', () => {
  it.each([
    ...['2024-11-03', '03/11/2024', '3.11.2024', '3-11-2024', '3 11 2024', '2024/11/03', '03112024', '20241103']
      .concat(['3 Nov 2024', '03-NOV-2024', '03Nov2024', 'November 3rd, 2024', 'Sunday, the 3rd of November 2024'])
      .concat(['2024-11-03T23:30:00-08:00', '03/11/2024 00:00', '\u200e03\u200e/11/2024\n', '２０２４－１１－０３'])
      .map((text) => ['en-GB', text]),
    ['en-US', '11/3/2024'],
    ['en-US', '3 November 2024'],
    ['es', 'dom, 3 de nov de 2024'],
    ['ja', '2024年11月3日'],
    ['ja', '2024/11/03(日) 14時30分'],
    ['zh', '2024年11月3号 星期天'],
    ['en-CA', '2024-11-03, 2:30:00 p.m.'],
    ['en-US', 'Sun Nov 03 2024 23:30:00 GMT-0800 (Pacific Standard Time)'],
    ['en-US', 'Sun Nov  3 14:30:00 UTC 2024'],
    ['et', '3.11.2024. a'],
    ['sl', 'dne 3. 11. 2024'],
    ['en-US', 'Su 11/3/2024 2pm'],
    ['en-GB', '20241103T233000Z'],
    ['da', '3.11.2024 14.30.00'],
    ['fi', 'su 3.11.2024 klo 14.30'],
    ['fr-CA', 'le 3 novembre 2024 à 14 h 30'],
    ['vi', '14:30:00 3/11/2024'],
    ['pl', '3.11.2024 r.'],
    ['pl', 'niedz., 3 XI 2024 roku'],
    ['ru', '3 ноября 2024 года'],
    ['de', 'So., den 3.11.2024, 14 Uhr'],
    ['th-TH', '3/11/2567'],
    ['th-TH', '3 พ.ย. พ.ศ. 2567'],
    ['th-TH', '03112567'],
    ['th-TH', '3/11/2024'],
    ['fa', '۱۴۰۳/۸/۱۳'],
    ['fa', '13 آبان 1403'],
    ['fa', '3 نوامبر 2024'],
    ['ar-SA', '1/5/1446 هـ'],
  ])('in %s, "%s" is 3 November 2024', (locale, text) => {
    expect(read(locale, text)).toBe('2024-11-03');
  });

  it.each([
    ['en-GB', '11/25/2024', 'month:dateMonth'],
    ['en-GB', '31/02/2024', 'day:dateDay'],
    ['en-GB', '03/11/24', 'year:dateYear'],
    ['en-GB', '3 Nov 24', 'year:dateYear'],
    ['en-GB', '1/2/3/2024', 'day:dateUnreadable'],
    ['en-GB', 'before 3/11/2024', 'day:dateUnreadable'],
    ['en-GB', '20120315', '2012-03-15'],
    ['en-GB', '20050229', 'day:dateUnreadable'],
    ['en-GB', '3/11/2024 - 5/11/2024', 'day:dateUnreadable'],
    ['en-GB', '3/11/2024 14:30 to 5/11/2024 16:00', 'day:dateUnreadable'],
    ['en-GB', '3-5 Nov 2024', 'day:dateUnreadable'],
    ['ja', '2024年11月3日-5日', 'day:dateUnreadable'],
    ['en-GB', '1/2/2568', '2568-02-01'],
    ['th-TH', '1/2/2568', '2025-02-01'],
    ['th-TH', '29/2/2567', '2024-02-29'],
    ['th-TH', '29/2/2568', 'day:dateDay'],
    ['th-TH', '1/2/2568 ค.ศ.', '2568-02-01'],
    ['th-TH', '1/2/2024 พ.ศ.', 'day:dateUnreadable'],
    ['fa', '1403/2/31', '2024-05-20'],
    ['fa', '1402/12/30', 'day:dateDay'],
    ['fa', '3 نوامبر 1403', 'year:dateYearMissing month:dateMonthMissing day:dateDay'],
    ['ar-EG', '1/5/1446', 'year:dateCalendar'],
    ['ne', '2081/7/18', 'year:dateCalendar'],
    ['de', '3. Mrz 2024', '2024-03-03'],
    ['es', '3 de setiembre de 2024', '2024-09-03'],
    ['he', '2.2.5785', 'year:dateCalendar'],
    ['ja', '03/11/2024', 'day:dateUnreadable'],
    ['ky', '2024-03-11', 'day:dateUnreadable'],
    ['ky', '2024-25-11', '2024-11-25'],
    ['ja', '25/11/2024', '2024-11-25'],
    ['es', 'mar, 5 nov 2024', '2024-11-05'],
  ])('in %s, "%s" gives %s', (locale, text, result) => {
    expect(read(locale, text)).toBe(result);
  });
});

describe.each(LOCALES)('dates in %s', (locale) => {
  const notation = new DateNotation(locale);
  const options = { seed: 20241103, numRuns: 150 };
  const daysFrom = (min: string) => fc.date({ min: new Date(min), max: new Date('9999-12-31'), noInvalidDate: true });
  const iso = (date: Date) => date.toISOString().slice(0, 10);
  const formatter = (style: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });

  it('read back from their boxes as themselves', () => {
    const property = fc.property(daysFrom('0001-01-01').map(iso), (value) => {
      expect(notation.read(notation.write(value))).toEqual({ value });
    });
    fc.assert(property, options);
  });

  it('read back from any box, as Intl writes them and as YYYY-MM-DD', () => {
    const styles = [undefined, 'medium', 'long', 'full'] as const;
    const writer = fc.constantFrom(iso, ...styles.map((dateStyle) => formatter({ dateStyle }).format));
    const property = fc.property(daysFrom('1600-01-01'), writer, fc.constantFrom(...PARTS), (date, write, part) => {
      // In Thai, the year 2568 is a Buddhist one.
      fc.pre(!notation.otherCalendar?.hasYear(date.getUTCFullYear()));
      const text = write(date);
      expect([text, notation.read({ ...EMPTY, [part]: text })]).toEqual([text, { value: iso(date) }]);
    });
    fc.assert(property, options);
  });

  it('read back with any time of day, in the locale’s own calendar', () => {
    const styles = ['medium', 'long', 'full'] as const;
    const formats = styles.flatMap((dateStyle) =>
      [...styles, 'short' as const].map(
        (timeStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeStyle, timeZone: 'UTC' }),
      ),
    );
    const times = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    const property = fc.property(times, fc.constantFrom(...formats), (date, format) => {
      const text = format.format(date);
      expect([text, notation.read({ ...EMPTY, day: text })]).toEqual([text, { value: iso(date) }]);
    });
    fc.assert(property, options);
  });

  it('take each month’s own names, long and short, in either case', () => {
    for (const { format } of [formatter({ month: 'long' }), formatter({ month: 'short' })]) {
      for (let month = 0; month < 12; month++) {
        const date = new Date(Date.UTC(2024, month, 3));
        for (const name of [format(date), format(date).toLocaleUpperCase(locale)]) {
          expect([name, notation.read({ day: '3', month: name, year: '2024' })]).toEqual([name, { value: iso(date) }]);
        }
      }
    }
  });

  it('give a real day, an error or nothing for any text', () => {
    const unit = fc.constantFrom(...'0123٣/.-, T:月', '2024', '11', 'Nov', 'th');
    const text = fc.oneof(fc.string({ unit }), fc.string({ unit: 'binary' }), fc.nat(32).map(String));
    const property = fc.property(fc.record({ day: text, month: text, year: text }), (boxes) => {
      const { value, errors } = notation.read(boxes);
      if (errors) expect([value, errors.length > 0]).toEqual([null, true]);
      else expect(isIsoDate(value)).toBe(/[^\s\p{Cf}]/u.test(Object.values(boxes).join('')));
    });
    fc.assert(property, options);
  });
});
