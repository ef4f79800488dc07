export type Part = 'day' | 'month' | 'year';

/** The text of each box. */
export type Boxes = Readonly<Record<Part, string>>;

export const PARTS: readonly Part[] = ['day', 'month', 'year'];

/** The most days that a month can have, as far as the month and year are known. */
export function daysIn(month?: number, year = 2000): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function toIso(year: number, month: number, day: number): string {
  return [year, month, day].map((part, i) => `${part}`.padStart(i ? 2 : 4, '0')).join('-');
}

/** Whether a value is a day that exists, written as YYYY-MM-DD. */
export function isIsoDate(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  const [year, month, day] = value.split('-').map(Number);
  return year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(month, year);
}

export const DAY_MS = 864e5;

/** The day on which a time falls in UTC, as YYYY-MM-DD. */
export function utcDay(time: number | Date): string {
  const date = new Date(time);
  return toIso(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

/** Formats in UTC, so that `new Date('YYYY-MM-DD')` is that day on any machine. */
export function formatIn(calendar: string, locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar, timeZone: 'UTC' });
}

/** Formats in the Gregorian calendar and in UTC, whatever the locale and the machine would choose. */
export function gregorian(locale: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return formatIn('gregory', locale, options);
}
