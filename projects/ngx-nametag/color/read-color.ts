/** A colour as `#rrggbb`, null for no text, or the kind of error that says why the text is neither. */
export type ColorReading = { value: string | null } | { error: 'colorUnreadable' | 'colorTransparent' };

const UNREADABLE: ColorReading = { error: 'colorUnreadable' };
const TRANSPARENT: ColorReading = { error: 'colorTransparent' };

/** No way of writing a colour comes near this, and it bounds the work on a long paste. */
const MAX_LENGTH = 100;
const MAX_CHANNEL = 255;
const AMOUNT = /^(\d+|\d*\.\d+)(%?)$/;

/** Reads hex of three or six digits, with or without `#`, and `rgb()`. It never clamps a channel or drops an alpha. */
export function readColor(text: string): ColorReading {
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .trim()
    .toLowerCase();
  if (!plain) return { value: null };
  if (plain.length > MAX_LENGTH) return UNREADABLE;

  // A colour that is copied from a style sheet often brings its semicolon.
  const color = plain.replace(/\s*;$/, '');
  const channels = /^rgba?\s*\((.*)\)$/s.exec(color)?.[1];
  return channels === undefined ? readHex(color) : readChannels(channels.trim());
}

function readHex(text: string): ColorReading {
  const digits = /^#?([\da-f]+)$/.exec(text)?.[1] ?? '';
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  if (full.length === 6) return { value: `#${full}` };
  // Four or eight digits hold an alpha, which CSS puts last and Android first. They may as well be a slip of the hand.
  return UNREADABLE;
}

function readChannels(text: string): ColorReading {
  const parts = /^([^\s,/]+)\s+([^\s,/]+)\s+([^\s,/]+)(?:\s*\/\s*(\S+))?$/.exec(text)?.slice(1) ?? text.split(',');
  const [red, green, blue, alpha = '1', ...extra] = parts;
  const channels = [red, green, blue].map((part) => readAmount(part, MAX_CHANNEL));
  const opacity = readAmount(alpha, 1);
  if (extra.length || [...channels, opacity].some(Number.isNaN)) return UNREADABLE;
  if (opacity < 1) return TRANSPARENT;
  return { value: `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}` };
}

/** A number from 0 to `whole`, or a percentage of it. Anything else is NaN. */
function readAmount(text: string | undefined, whole: number): number {
  const [, digits, percent] = AMOUNT.exec(text?.trim() ?? '') ?? [];
  const amount = percent ? (Number(digits) * whole) / 100 : Number(digits);
  return amount <= whole ? amount : NaN;
}
