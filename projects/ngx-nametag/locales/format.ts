import type { NtValidationError } from 'ngx-nametag';

/** A text for each plural category of a language. `#` stands for the number. */
type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

const DAY = 864e5;

/** A count, in the language's digits and grouping. */
export function numeral(tag: string, n: unknown): string {
  return Number(n).toLocaleString(tag);
}

/** The form that the language uses with this count. */
export function plural(tag: string, n: unknown, forms: Forms): string {
  return (forms[new Intl.PluralRules(tag).select(Number(n))] ?? forms.other).replace('#', numeral(tag, n));
}

/** The limit of a `min`, `max`, `step`, `minDate` or `maxDate` error. */
export function limitOf(tag: string, error: NtValidationError): string {
  const limit = error.limitText ?? error[error.kind];
  if (limit instanceof Date) {
    // A date input gives midnight UTC, which is the day before in half the world.
    const timeZone = +limit % DAY ? undefined : 'UTC';
    return limit.toLocaleDateString(tag, { dateStyle: 'long', calendar: 'gregory', timeZone });
  }
  // Four digits may be a year, so they are not grouped. Intl would round 0.0001 to 0 by default.
  return typeof limit === 'number'
    ? limit.toLocaleString(tag, { useGrouping: Math.abs(limit) >= 1e4, maximumSignificantDigits: 21 })
    : String(limit);
}

/** "JPG, PDF" as the language says "JPG or PDF". */
export function anyOf(tag: string, list: unknown): string {
  return new Intl.ListFormat(tag, { type: 'disjunction' }).format(String(list).split(', '));
}

/** A pattern such as DD/MM/YYYY, in the language's own letters or words. */
export function inLetters(pattern: unknown, day: string, month: string, year: string): string {
  const letters: Record<string, string> = { DD: day, MM: month, YYYY: year };
  return String(pattern).replace(/DD|MM|YYYY/g, (part) => letters[part]);
}

/** Keeps text of unknown direction, such as "1 (2).pdf", in order inside a right-to-left sentence. */
export function isolate(text: unknown): string {
  return `\u2068${text}\u2069`;
}
