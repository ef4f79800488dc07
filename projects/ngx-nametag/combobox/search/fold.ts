import { swappedLetters } from './letters';

const SWAPS = swappedLetters();

/**
 * Accents, the optional marks of Hebrew, Arabic and Hindi, and invisible formatting. Other marks,
 * such as the vowel signs of Indic scripts and Thai, spell a different word and have to stay.
 */
// eslint-disable-next-line no-misleading-character-class -- Each mark is meant alone.
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670\u0640\u093c\ufe0f\p{Cf}]/gu;

/** What stands between words. `#` and `+` do not: C, C# and C++ are three names. */
const BETWEEN_WORDS = /[^\P{P}#]|[\s\p{So}ʻʼ`|]/gu;

/** Letters that are written as two where a keyboard lacks them. */
const SPELLED_OUT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };
const SPELLED_OUT_LETTER = /[äöüøå]|\u0308|\u030a/i;

const LAST_SINGLE_UNIT = 0xffff;

/** Text without case or accents, and with one form for the letters that people swap. Its punctuation stays. */
export function foldLetters(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(IGNORED, '');
  return Array.from(bare, (letter) => SWAPS.get(letter) ?? letter).join('');
}

/** Folds letters, and puts a space for whatever stands between words. */
export const foldPlain = byCharacter((character) => foldLetters(character).replace(BETWEEN_WORDS, ' '));

/** The same, with `ue` for `ü` and so on. The text has to be composed. */
export const foldSpelledOut = byCharacter((character) => SPELLED_OUT[character.toLowerCase()] ?? foldPlain(character));

/**
 * Text as it is searched: words of folded letters, with spaces between them.
 * Where it can be spelled in two ways, as `zurich` and `zuerich`, each has a line.
 */
export function spellings(text: string): string {
  const plain = foldPlain(text);
  return SPELLED_OUT_LETTER.test(text) ? `${plain}\n${foldSpelledOut(text.normalize())}` : plain;
}

/**
 * Makes a function that folds text a character at a time, and remembers the result for each.
 * The first key folds every option, and a long list repeats the same few letters.
 */
function byCharacter(fold: (character: string) => string): (text: string) => string {
  /** By code: null for a character that stays as it is. */
  const known: (string | null | undefined)[] = [];

  function learn(code: number): string | null {
    const character = String.fromCodePoint(code);
    const folded = fold(character);
    known[code] = folded === character ? null : folded;
    return known[code];
  }

  return (text) => {
    let result = '';
    let copied = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index) as number;
      if (known[code] === null) continue;
      const folded = known[code] ?? learn(code);
      if (folded === null) continue;
      result += text.slice(copied, index) + folded;
      if (code > LAST_SINGLE_UNIT) index++;
      copied = index + 1;
    }
    return result + text.slice(copied);
  };
}
