/** What decomposition leaves whole, though people search for it by the plain letters. */
const PLAIN: Readonly<Record<string, string>> = {
  ...{ æ: 'ae', œ: 'oe', ß: 'ss', þ: 'th', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŋ: 'n', ø: 'o', ŧ: 't' },
  ...{ ς: 'σ', '‘': "'", '’': "'", ʻ: "'", ʼ: "'", '‐': '-', '–': '-' },
};

/**
 * Accents, the optional vowel marks of Hebrew and Arabic, and invisible formatting. Other marks,
 * such as the vowel signs of Indic scripts and Thai, spell a different word and have to stay.
 */
const IGNORED = '\\u0300-\\u036f\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c7\\u064b-\\u065f\\u0670\\u0640\\p{Cf}';
const SPECIAL = new RegExp(`[${IGNORED}ァ-ヶ${Object.keys(PLAIN).join('')}]`, 'gu');

/** Below this code (Latin, Greek and Cyrillic) no mark is kept, so a character folds alike whatever is beside it. */
const FIRST_KEPT_MARK = 0x483;
const simplified = new Map<number, string>();

/** Text as it is compared: without case, accents or extra space. */
export function fold(text: string): string {
  // The first key folds every option, and plain ASCII can skip the slow passes.
  if (!/[^ -~]| {2}/.test(text)) return text.toLowerCase().trim();
  return (simplifyByLetter(text) ?? simplify(text)).replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

function simplify(text: string): string {
  return text.normalize('NFKD').toLowerCase().replace(SPECIAL, plain);
}

/** A faster `simplify`, since a long list repeats the same few letters. Null if a character is out of its range. */
function simplifyByLetter(text: string): string | null {
  let result = '';
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) continue;
    if (code >= FIRST_KEPT_MARK) return null;
    let letters = simplified.get(code);
    if (letters === undefined) simplified.set(code, (letters = simplify(text[i])));
    result += text.slice(copied, i) + letters;
    copied = i + 1;
  }
  return (result + text.slice(copied)).toLowerCase();
}

function plain(character: string): string {
  // An IME shows hiragana until the word is converted, so that has to find katakana.
  if (character >= 'ァ' && character <= 'ヶ') return String.fromCharCode(character.charCodeAt(0) - 0x60);
  return PLAIN[character] ?? '';
}
