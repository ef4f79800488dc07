import fc from 'fast-check';
import { OptionIndex } from './option-index';

const index = (...options: string[]) => new OptionIndex(options, String);

describe('searching', () => {
  it.each([
    ["cote d'ivoire", 'Côte d’Ivoire'],
    ['SÃO', 'Sao Paulo'],
    ['e\u0301', 'Café'],
    ['tromso', 'Tromsø'],
    ['lodz', 'Łódź'],
    ['giessen', 'Gießen'],
    ['STRAẞE', 'Strasse'],
    ['istanbul', 'İstanbul'],
    ['DIYARBAKIR', 'Diyarbakır'],
    ['ısparta', 'Isparta'],
    ['da nang', 'Đà Nẵng'],
    ['aero', 'Ærø'],
    ['thorshofn', 'Þórshöfn'],
    ['ΚΟΣ', 'Κόσμος'],
    ['орел', 'Орёл'],
    ['احمد', 'أَحْمَد'],
    ['שלום', 'שָׁלוֹם'],
    ['ｎｅｗ', 'New York'],
    ['ふらんす', 'フランス'],
    ['하', '한국'],
    ['  new   york ', 'New\u00a0York'],
    ['c++ (', 'C++ (ISO)'],
  ])('finds "%s" in %s', (text, option) => {
    expect(index(option, '0').search(text)).toEqual([option]);
  });

  it.each([
    ['.*', 'Oslo'],
    ['कुल', 'कल'],
    ['かき', 'がき'],
  ])('does not find "%s" in %s', (text, option) => {
    expect(index(option).search(text)).toEqual([]);
  });

  it('finds Latin, Greek and Cyrillic text beside another script', () => {
    const unit = fc.integer({ min: 0, max: 0x4ff }).map((code) => String.fromCharCode(code));
    const isFound = (text: string) => index(`東 ${text}`).search(text).length === 1;
    fc.assert(fc.property(fc.string({ unit }), isFound), { seed: 1, numRuns: 5000 });
  });

  it('finds any option by its own text', () => {
    const findsItself = (text: string) => index(text).search(text).length === 1 && index(text).exact(text).length === 1;
    fc.assert(fc.property(fc.string({ unit: 'binary' }), findsItself), { seed: 1, numRuns: 1000 });
  });
});

it.each([
  [' niger ', ['Niger', 'Nigeria'], ['Niger']],
  ['nige', ['Nigeria'], []],
  ['aland', ['Åland'], ['Åland']],
  ['RÉSUMÉ', ['resume', 'résumé'], ['résumé']],
  ['polish', ['Polish', 'polish'], ['polish']],
  ['POLISH', ['Polish', 'polish'], []],
  ['Paris', ['Paris', 'Paris'], []],
])('takes "%s" among %j to spell out %j', (text, options, expected) => {
  expect(index(...options).exact(text)).toEqual(expected);
});
