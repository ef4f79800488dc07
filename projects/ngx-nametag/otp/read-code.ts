import { ɵMAX_TYPED_LENGTH as MAX_TYPED_LENGTH, ɵplainText as plainText } from 'ngx-nametag';

/** Spaces and dashes. A Japanese IME types U+30FC for a dash. */
const SEPARATORS = /[\s\p{Pd}\u30fc]/gu;

/** Whether text has only the characters of a code. */
export function isCodeText(text: string, alphanumeric: boolean): boolean {
  return !(alphanumeric ? /[^0-9A-Za-z]/ : /[^0-9]/).test(text);
}

/** Drops separators and writes digits as 0 to 9. Text that is still no code then comes back as it was typed. */
export function readCode(text: string, alphanumeric: boolean): string {
  if (text.length > MAX_TYPED_LENGTH) return text;
  const code = plainText(text).replace(SEPARATORS, '');
  return isCodeText(code, alphanumeric) ? code : text;
}
