import { MAX_TYPED_LENGTH, plainText } from 'ngx-nametag/internal';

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

/** A text message of several parts is shorter than this. */
const MAX_MESSAGE_LENGTH = 2000;

/** A word, or a number with whatever joins its parts: 12.50, 10:30 and 2024-11-03 hold no code. */
const TOKEN = /[0-9A-Za-z]+(?:(?<=\d)[-.,:/](?=\d)[0-9A-Za-z]+)*/g;
/** Groups of three or four digits with spaces between, as some senders write a code. */
const SPACED_DIGITS = /(?<!\d[-.,:/ ]?)\d{3,4}(?: \d{3,4})+(?![-.,:/ ]?\d)/g;

/** The code in a whole message, such as "Your code is 123456". Undefined if it holds none, or two that differ. */
export function findCode(message: string, length: number, alphanumeric: boolean): string | undefined {
  if (message.length > MAX_MESSAGE_LENGTH) return undefined;
  // Chinese and Japanese put no space after these, so they would seem to join two numbers.
  const text = plainText(message.replace(/[，。、：]/g, '; '));
  // With no words around it, this is a code of the wrong length, and none of it may be dropped.
  const words = alphanumeric ? /(?<![0-9A-Za-z])[A-Z]?[a-z]{2,}(?![0-9A-Za-z])|(?![A-Za-z])\p{L}/u : /\p{L}/u;
  if (!words.test(text)) return undefined;
  const runs = [...(text.match(TOKEN) ?? []), ...(text.match(SPACED_DIGITS) ?? [])];
  const codes = runs
    .map((run) => (/^\d{3,4}([- ]\d{3,4})+$/.test(run) ? run.replace(SEPARATORS, '') : run))
    // Without a digit, it may be any word of that length.
    .filter((run) => run.length === length && isCodeText(run, alphanumeric) && /\d/.test(run));
  return new Set(codes).size === 1 ? codes[0] : undefined;
}
