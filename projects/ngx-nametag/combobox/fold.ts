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

/** Text as it is compared: without case, accents or extra space. */
export function fold(text: string): string {
  // The first key folds every option, and plain ASCII can skip the slow passes.
  if (!/[^ -~]| {2}/.test(text)) return text.toLowerCase().trim();
  const lower = text.normalize('NFKD').toLowerCase();
  return lower
    .replace(SPECIAL, plain)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

function plain(character: string): string {
  // An IME shows hiragana until the word is converted, so that has to find katakana.
  if (character >= 'ァ' && character <= 'ヶ') return String.fromCharCode(character.charCodeAt(0) - 0x60);
  return PLAIN[character] ?? '';
}
