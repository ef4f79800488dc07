import fc from 'fast-check';
import { isCodeText, readCode } from './read-code';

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
