/** Pairs each character of `from` with the item of `to` in its place. */
function pairs(from: string, to: string | string[]): [string, string][] {
  return [...from].map((character, index) => [character, to[index]]);
}

/** A run of characters by code, for Korean letters, which an editor would join into syllables. */
function run(first: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, index) => first + index));
}

/** Korean letters as the keys that type them, in the form that decomposition gives to a key. */
function keys(letters: string): string[] {
  return letters.normalize('NFKD').split(' ');
}

/**
 * Letters that decomposition leaves apart, though people type one for the other, each with what it is compared as.
 * They are in lower case and decomposed.
 */
export function swappedLetters(): Map<string, string> {
  return new Map([
    ...pairs('æœßþ', ['ae', 'oe', 'ss', 'th']),
    ...pairs('ðđħıłŋøŧə', 'ddhilnote'),
    ...pairs('ςґ', 'σг'),
    // Arabic, Persian and Urdu keyboards each have their own form of these.
    ...pairs('ىیےکةہۃھەٱ', 'يييكههههها'),
    ...pairs('٠١٢٣٤٥٦٧٨٩', '0123456789'),
    ...pairs('۰۱۲۳۴۵۶۷۸۹', '0123456789'),
    ...pairs('०१२३४५६७८९', '0123456789'),
    // Hebrew writes these differently at the end of a word, which is where typing always is.
    ...pairs('ךםןףץ', 'כמנפצ'),
    // Hindi spelling takes either nasal mark.
    ...pairs('\u0901', '\u0902'),
    // An input method shows hiragana until the word is converted, and a phone's shows a small kana large at first.
    ...pairs(run(0x30a1, 86), run(0x3041, 86)),
    ...pairs('ぁぃぅぇぉっゃゅょ', 'あいうえおつやゆよ'),
    ...pairs('ァィゥェォッャュョ', 'あいうえおつやゆよ'),
    // While Korean is composed, the next syllable's first consonant hangs on the last one, and a double vowel is half typed.
    ...pairs(
      run(0x11a8, 27),
      keys('ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'),
    ),
    ...pairs('\u116a\u116b\u116c\u116f\u1170\u1171\u1174', keys('ㅗㅏ ㅗㅐ ㅗㅣ ㅜㅓ ㅜㅔ ㅜㅣ ㅡㅣ')),
  ]);
}
