import fc from 'fast-check';
import { findCode, isCodeText, readCode } from './read-code';

describe('readCode', () => {
  it.each([' 012 345\n', '012-345', '012\u00a0–\u202f345', '\u200e012345\u202c', '０１２ー３４５', '٠١٢ ٣٤٥'])(
    'reads %j',
    (text) => expect(readCode(text, false)).toBe('012345'),
  );

  it('reads the digits of every decimal numbering system', () => {
    const systems = Intl.supportedValuesOf('numberingSystem')
      .map((numberingSystem) => new Intl.NumberFormat('en', { numberingSystem }).format(9876543210).replace(/,/g, ''))
      .filter((text) => /^\p{Nd}+$/u.test(text));
    expect(systems.length).toBeGreaterThan(50);
    expect(new Set(systems.map((text) => readCode(text, false)))).toEqual(new Set(['9876543210']));
  });

  it.each(['Your code is 123 456', '12.34', '12³', '1O 1'])('leaves %j as it was typed', (text) => {
    expect(readCode(text, false)).toBe(text);
  });

  it('keeps the case of letters', () => {
    expect(readCode('aB1-Ｃｄ２', true)).toBe('aB1Cd2');
  });

  it('gives code text or the text itself, for any text, and the same when read again', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[0-9a٠-٩ -]*$/)),
        fc.boolean(),
        (text, letters) => {
          const code = readCode(text, letters);
          return (code === text || isCodeText(code, letters)) && readCode(code, letters) === code;
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('findCode', () => {
  it.each([
    'Your code is 012345.',
    '012345 is your code. It lasts 10 minutes. Call 0800 123 4567 if you did not ask for it on 2024-11-03.',
    'G-012345 is your verification code',
    'Code: 012-345',
    'Your code is 012 345',
    '【银行】验证码012345，5分钟内有效',
    'رمزك هو ٠١٢٣٤٥',
    'Your code is 012345\n\n@example.com #012345',
    'Pay 250000.00 with the code 012345',
  ])('finds the code in %j', (message) => expect(findCode(message, 6, false)).toBe('012345'));

  it.each(['Use 012345 or 543210', 'Use 012 345 or 543210', 'Your code is 0123456', 'A012345', '12 012345', 'No code'])(
    'finds none in %j',
    (message) => expect(findCode(message, 6, false)).toBeUndefined(),
  );

  it('tells a code of letters and digits from the words around it', () => {
    expect(findCode('Please enter AB12cd before Monday', 6, true)).toBe('AB12cd');
    expect(findCode('AB12CD EF', 6, true)).toBeUndefined();
  });

  it('finds one code of any length among any words, and never one of two', () => {
    const words = fc.stringMatching(/^[a-zа-я验证 ]{0,60}[a-z]$/);
    const property = fc.property(words, fc.stringMatching(/^\d{4,8}$/), words, (before, code, after) => {
      const other = code.replace(/^\d/, (digit) => `${(+digit + 1) % 10}`);
      expect(findCode(`${before} ${code} ${after}`, code.length, false)).toBe(code);
      expect(findCode(`${code} ${before} ${other} ${after}`, code.length, false)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
