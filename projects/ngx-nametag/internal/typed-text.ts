/** The most characters that are read as a number or a date. */
export const MAX_TYPED_LENGTH = 100;

const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode keeps each script's digits in a run of ten from zero, and some runs touch. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return `${(code - start) % 10}`;
}

/**
 * Evens out what keyboards and other programs vary: digits of any script, full-width forms, an input
 * method's point and comma, dashes, spaces and invisible direction marks. It is not NFKC, which would turn 2² into 22.
 */
export function plainText(text: string): string {
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～￠￡￥￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[。｡]/g, '.')
    .replace(/[、､]/g, ',')
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[‐-―−﹣]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
  // Among other letters, a Han digit is part of a word: 十一月 is November.
  if (/(?![〇一二三四五六七八九])\p{L}/u.test(plain)) return plain;
  return plain.replace(/[〇一二三四五六七八九]/g, (digit) => `${HAN_DIGITS.indexOf(digit)}`);
}
