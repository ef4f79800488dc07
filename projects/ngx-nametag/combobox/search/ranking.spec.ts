import fc from 'fast-check';
import { markMatches } from './mark';
import { OptionIndex } from './option-index';
import { Query } from './query';

const index = (...options: string[]) => new OptionIndex(options, String);
const marked = (text: string, typed: string) =>
  markMatches(text, new Query(typed))
    .map((part) => (part.matched ? `[${part.text}]` : part.text))
    .join('');

const anyText = fc.string({ unit: 'binary', maxLength: 12 });
const word = fc.string({ unit: fc.constantFrom(...'abeoüéßжйяك한가き'), minLength: 1, maxLength: 5 });
const name = fc.array(word, { minLength: 1, maxLength: 4 });
const RUNS = { seed: 1, numRuns: 500 };

describe('the order of matches', () => {
  it('is the whole text, its start, the start of a word, then the rest', () => {
    const options = ['Somalia', 'Upper Mali', 'Malindi', 'Peru', 'Mali', 'Malibu'];
    expect(index(...options).search('mali')).toEqual(['Mali', 'Malindi', 'Malibu', 'Upper Mali', 'Somalia']);
  });

  it('has the very spelling before those that are like it', () => {
    expect(index('re-sume', 'resume', 'Résumé', 'résumé').search('résumé')).toEqual([
      'résumé',
      'Résumé',
      'resume',
      're-sume',
    ]);
  });

  it('has a whole keyword after a whole name, and before the start of one', () => {
    const keywords = { 'United Kingdom': ['UK', 'Great Britain'] };
    const countries = new OptionIndex(['Ukraine', 'United Kingdom', 'UK'], String, (each) => keywords[each] ?? []);
    expect(countries.search('uk')).toEqual(['UK', 'United Kingdom', 'Ukraine']);
    expect(countries.search('brit king')).toEqual(['United Kingdom']);
    expect(countries.exact('great britain')).toEqual(['United Kingdom']);
    expect(countries.exact('great britain', true)).toEqual([]);
  });
});

it.each([
  ['guinea bissau', 'Guinea-Bissau'],
  ['guineabissau', 'Guinea-Bissau'],
  ['new-york', 'New York'],
  ['lee anna', 'Anna Lee'],
  ['lee, a', 'Anna Lee'],
  ['st lucia', 'St. Lucia'],
  ['us virgin', 'U.S. Virgin Islands'],
  ['cote divoire', 'Côte d’Ivoire'],
  ['ozbek', 'Oʻzbekiston'],
  ['ايران', 'ایران'],
  ['کویت', 'الكويت'],
  ['قاهره', 'القاهرة'],
  ['مصطفي', 'مصطفى'],
  ['١٢', 'Room 12'],
  ['ירושלימ', 'ירושלים'],
  ['zuerich', 'Zürich'],
  ['zurich', 'Zürich'],
  ['koeln', 'Ko\u0308ln'],
  ['müller', 'Mueller'],
  ['arguelles', 'Argüelles'],
  ['aarhus', 'Århus'],
  ['tromsoe', 'Tromsø'],
  ['azerbaycan', 'Azərbaycan'],
  ['ㅎ', '한국'],
  ['한ㄱ', '한국'],
  ['밍', '미얀마'],
  ['고', '과테말라'],
  ['몱', '몰골'],
  ['とうk', 'とうきょう'],
  ['とうきよ', 'とうきょう'],
  ['(', 'Congo (DRC)'],
])('finds "%s" in %s', (text, option) => {
  expect(index(option, '0').search(text)).toEqual([option]);
});

it.each([
  ['nal', 'Anna Lee'],
  ['lee bob', 'Anna Lee'],
  ['c#', 'C'],
  ['c++', 'C#'],
])('does not find "%s" in %s', (text, option) => {
  expect(index(option).search(text)).toEqual([]);
});

it.each([
  ['guinea bissau', ['Guinea', 'Guinea-Bissau'], ['Guinea-Bissau']],
  ['zuerich', ['Zürich'], ['Zürich']],
  ['-5', ['5'], []],
  ['1.5', ['15'], []],
  ['room 1', ['Room 1', 'Room 10'], ['Room 1']],
])('takes "%s" among %j to spell out %j', (text, options, expected) => {
  expect(index(...options).exact(text)).toEqual(expected);
});

it('searches for the longest text that is allowed, though each character stands for 18', () => {
  const text = 'ﷺ'.repeat(1000);
  expect(index(text, 'Oslo').search(text)).toEqual([text]);
  expect(index('a'.repeat(1000)).search('å'.repeat(499) + 'x')).toEqual([]);
});

describe('any search', () => {
  it('gives each option at most once, and the same answer again', () => {
    const property = fc.property(fc.uniqueArray(anyText), anyText, (options, text) => {
      const searched = index(...options);
      const found = searched.search(text);
      expect(options).toEqual(expect.arrayContaining([...found]));
      expect(new Set(found).size).toBe(found.length);
      expect(searched.search(text)).toEqual(found);
    });
    fc.assert(property, RUNS);
  });

  it('puts a whole name first', () => {
    const names = fc.uniqueArray(
      name.map((words) => words.join(' ')),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(names, (options) => options.every((option) => index(...options).search(option)[0] === option)),
      RUNS,
    );
  });

  it('finds an option by each prefix of its text', () => {
    const property = fc.property(anyText, (text) =>
      [...text].every((_, end, all) => index(text).search(all.slice(0, end + 1).join('')).length === 1),
    );
    fc.assert(property, RUNS);
  });

  it('finds a name by its words, in any order and with any punctuation', () => {
    const between = fc.constantFrom(' ', '-', ', ', ' / ', '’');
    const shuffled = name.chain((words) => fc.tuple(fc.constant(words), fc.shuffledSubarray(words, { minLength: 1 })));
    const property = fc.property(shuffled, between, between, ([words, typed], written, pressed) => {
      expect(index(words.join(written)).search(typed.join(pressed))).toHaveLength(1);
    });
    fc.assert(property, RUNS);
  });

  it('finds no more as more is typed', () => {
    const property = fc.property(fc.array(name), word, word, (names, typed, more) => {
      const searched = index(...names.map((words) => words.join(' ')));
      expect(searched.search(typed)).toEqual(expect.arrayContaining([...searched.search(typed + more)]));
    });
    fc.assert(property, RUNS);
  });
});

describe('country names', () => {
  const LANGUAGES = 'am ar bn cs da de el en es fa fi fr he hi hu ja ko nb pl pt ru sv ta th tr uk ur vi zh'.split(' ');
  const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

  it.each(LANGUAGES)('in %s come first when typed whole, and are found by every prefix', (language) => {
    const display = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    const names = [...new Set(CODES.flatMap((code) => display.of(code) ?? []))];
    const countries = index(...names);
    const prefixes = new Map(names.flatMap((name) => [...name].map((_, end) => [name.slice(0, end + 1), name])));
    expect(display.resolvedOptions().locale).toBe(language);
    expect(names.length).toBeGreaterThan(240);
    expect(names.filter((name) => countries.search(name)[0] !== name)).toEqual([]);
    expect([...prefixes].filter(([prefix, name]) => !countries.search(prefix).includes(name))).toEqual([]);
  });
});

describe('marking', () => {
  it.each([
    ['Somalia', 'mali', 'So[mali]a'],
    ['Somali Mali', 'mali', 'Somali [Mali]'],
    ['Anna Lee', 'lee an', '[An]na [Lee]'],
    ['Guinea-Bissau', 'guinea b', '[Guinea-B]issau'],
    ['Gießen', 'gies', '[Gieß]en'],
    ['Zürich', 'zuer', '[Zür]ich'],
    ['Cafe\u0301s', 'cafe', '[Cafe\u0301]s'],
    ['😀 Smile', 'smi', '😀 [Smi]le'],
    ['United Kingdom', 'uk', 'United Kingdom'],
    ['Oslo', ' ', 'Oslo'],
  ])('%s for "%s" gives %s', (text, typed, expected) => {
    expect(marked(text, typed)).toBe(expected);
  });

  it('never changes the text', () => {
    const property = fc.property(anyText, anyText, (text, more) => {
      const parts = markMatches(more + text, new Query(text));
      expect(parts.map((part) => part.text).join('')).toBe(more + text);
    });
    fc.assert(property, RUNS);
  });

  it('marks something in whatever a word finds', () => {
    const property = fc.property(name, word, (words, typed) => {
      // Latin letters after kana are left out of a search that would otherwise find nothing.
      fc.pre(!/き[a-z]+$/.test(typed));
      const text = words.join(' ');
      expect(marked(text, typed).includes('[')).toBe(index(text).search(typed).length === 1);
    });
    fc.assert(property, RUNS);
  });
});
