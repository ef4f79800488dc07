import fc from 'fast-check';
import { readColor } from './read-color';

const channel = fc.integer({ min: 0, max: 255 });
const channels = fc.tuple(channel, channel, channel);
const hexOf = (values: number[]) => `#${Buffer.from(values).toString('hex')}`;
const UNREADABLE = { error: 'colorUnreadable' };

it.each([
  ['#1A2b3C', '#1a2b3c'],
  ['f80', '#ff8800'],
  ['000', '#000000'],
  ['\u00a0#f80\u200b ', '#ff8800'],
  ['＃ＦＦ８８００', '#ff8800'],
  ['#f80;', '#ff8800'],
  ['RGB( 255 , 136 , 0 )', '#ff8800'],
  ['rgb(100% 50% 0%)', '#ff8000'],
  ['rgb(127.5 0.4 .6)', '#800001'],
  ['rgba(255, 136, 0, 1)', '#ff8800'],
  ['rgb(255 136 0 / 100%)', '#ff8800'],
  ['', null],
  [' \u200e', null],
])('reads %j as %s', (text, value) => {
  expect(readColor(text)).toEqual({ value });
});

it.each([
  '#',
  ';',
  '#12',
  '#1234',
  '#12345',
  '#ff112233',
  '##123',
  '#12 34 56',
  '#ggg',
  'red',
  'hsl(0 0% 0%)',
  'rgb()',
  'rgb(1, 2)',
  'rgb(1,,3)',
  'rgb(1, 2, 3,)',
  'rgb(1 2 3 1)',
  'rgb(1,5 2 3)',
  'rgb(1, 2, 3, 1, 1)',
  'rgb(-1, 2, 3)',
  'rgb(101%, 0%, 0%)',
  'rgb(0x10, 2, 3)',
  'rgba(1, 2, 3, 255)',
  'rgb(1, 2, 3',
])('refuses %j', (text) => {
  expect(readColor(text)).toEqual(UNREADABLE);
});

it('reads every colour alike, however it is written', () => {
  fc.assert(
    fc.property(channels, (values) => {
      const hex = hexOf(values);
      const spellings = [hex, hex.slice(1), hex.toUpperCase(), `rgb(${values})`, `rgb(${values.join(' ')})`];
      for (const text of spellings) expect(readColor(text)).toEqual({ value: hex });
    }),
  );
});

it('reads three digits as the six that double them', () => {
  const digit = fc.integer({ min: 0, max: 15 });
  fc.assert(
    fc.property(fc.tuple(digit, digit, digit), (digits) => {
      const text = digits.map((value) => value.toString(16)).join('');
      expect(readColor(text)).toEqual({ value: hexOf(digits.map((value) => value * 17)) });
    }),
  );
});

it('never clamps a channel', () => {
  fc.assert(
    fc.property(channels, fc.nat(2), fc.integer({ min: 256 }), (values, index, tooHigh) => {
      expect(readColor(`rgb(${values.with(index, tooHigh)})`)).toEqual(UNREADABLE);
    }),
  );
});

it('never drops transparency', () => {
  fc.assert(
    fc.property(channels, fc.nat(99), (values, percent) => {
      for (const text of [`rgba(${values},${percent / 100})`, `rgb(${values.join(' ')} / ${percent}%)`]) {
        expect(readColor(text)).toEqual({ error: 'colorTransparent' });
      }
    }),
  );
});

it('gives only `#rrggbb`, null or an error, whatever the text', () => {
  const inside = fc.string({ unit: fc.constantFrom(...'0125 ,.%/-e'), maxLength: 14 });
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    inside.map((text) => `rgb(${text})`),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(JSON.stringify(readColor(text))).toMatch(/^{"value":(null|"#[\da-f]{6}")}$|^{"error":"color\w+"}$/);
    }),
    { numRuns: 1000 },
  );
});
