import fc from 'fast-check';
import { countText } from './public-api';

const FAMILY = '👩‍👩‍👧‍👦';
const graphemes = (text: string) => [...new Intl.Segmenter().segment(text)].length;

describe('countText', () => {
  it.each([
    ['nothing', '', 0, 0, 0, 0],
    ['null', null, 0, 0, 0, 0],
    ['a joined emoji', FAMILY, 1, 1, 7, 11],
    ['a letter with a combining accent', 'e\u0301', 1, 1, 2, 2],
    ['two flags', '🇫🇷🇩🇪', 2, 1, 4, 8],
    ['each kind of line break', 'a\nb\r\nc\rd', 7, 4, 7, 7],
    ['spaces around words', '  well-known \u00a0fact ', 19, 2, 19, 19],
    ['half a surrogate pair', '\ud83d', 1, 1, 1, 1],
  ])('counts %s in each unit', (_, text, ...counts) => {
    const units = ['characters', 'words', 'codePoints', 'codeUnits'] as const;
    expect(units.map((unit) => countText(text, unit))).toEqual(counts);
  });

  it('agrees with segmenting the whole text, wherever a long text is split', () => {
    const joiners = ['\u200d', '\u0301', '\ufe0f', '🏽', '🇫', '\u1100', '\u1161', '\u11a8', '\u094d', '\u0600'];
    const part = fc.oneof(
      fc.constantFrom(FAMILY, '👩', '©', 'a', '한', 'क', '\n', '\ud83d', ...joiners),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const run = fc.tuple(part, fc.constantFrom(1, 1, 1, 2, 3, 127, 255, 600)).map(([text, n]) => text.repeat(n));
    const text = fc.array(run, { maxLength: 10 }).map((runs) => runs.join(''));
    fc.assert(
      fc.property(text, (value) => countText(value) === graphemes(value)),
      { seed: 1, numRuns: 300 },
    );
  });

  it('agrees with the segmenter on every character of the Basic Multilingual Plane', () => {
    const wrong = Array.from({ length: 0x10000 }, (_, point) => String.fromCharCode(point))
      .map((character) => `a${character}${character}한`)
      .filter((text) => countText(text) !== graphemes(text));
    expect(wrong).toEqual([]);
  });

  it('counts a megabyte exactly', () => {
    expect(countText('word '.repeat(200_000))).toBe(1_000_000);
    expect(countText(FAMILY.repeat(100_000))).toBe(100_000);
    expect(countText(`e${'\u0301'.repeat(500_000)}${'é'.repeat(500_000)}`)).toBe(500_001);
  });

  it('names a unit that it does not know', () => {
    expect(() => countText('a', 'bytes' as never)).toThrow(/"bytes".*characters, words/);
  });
});
