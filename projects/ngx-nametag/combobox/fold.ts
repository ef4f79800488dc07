/** What decomposition leaves whole, though people search for it by the plain letters. */
const PLAIN: Readonly<Record<string, string>> = {
  ...{ æ: 'ae', œ: 'oe', ß: 'ss', þ: 'th', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŋ: 'n', ø: 'o', ŧ: 't' },
  ...{ ς: 'σ', '‘': "'", '’': "'", ʻ: "'", ʼ: "'", '‐': '-', '–': '-' },
};
const UNPLAIN = /* @__PURE__ */ new RegExp(`[${/* @__PURE__ */ Object.keys(PLAIN).join('')}]`, 'g');

/**
 * Accents, the optional vowel marks of Hebrew and Arabic, and invisible formatting. Other marks,
 * such as the vowel signs of Indic scripts and Thai, spell a different word and have to stay.
 */
const IGNORED = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u0670]|[\u0640\p{Cf}]/gu;

/** Text as it is compared: without case, accents or extra space. */
export function fold(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .toLowerCase()
        .replace(IGNORED, '')
        .replace(UNPLAIN, (letter) => PLAIN[letter])
        // An IME shows hiragana until the word is converted, so that has to find katakana.
        .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
  return plain.replace(/\s+/g, ' ').trim();
}
