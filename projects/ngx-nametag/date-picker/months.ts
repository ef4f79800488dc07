import {
  BuddhistCalendar,
  Calendar,
  CalendarDate,
  GregorianCalendar,
  IslamicUmalquraCalendar,
  PersianCalendar,
  endOfMonth,
  endOfWeek,
  getDayOfWeek,
  parseDate,
  startOfMonth,
  startOfWeek,
  toCalendar,
} from '@internationalized/date';

/** The first and last day that can be reached, as YYYY-MM-DD. */
export interface Bounds {
  readonly min: string;
  readonly max: string;
}

/** The years that are listed where there is no limit: back to any birth, and on to the end of any mortgage. */
const YEARS_BACK = 125;
const YEARS_AHEAD = 50;
/** A limit such as the year 9999 stands for none, and is not worth thousands of options. */
const MOST_YEARS = 300;

/** Only the calendars that dates are written in. The library's `createCalendar` would bundle all thirteen. */
export function calendarNamed(id: string): Calendar {
  if (id === 'buddhist') return new BuddhistCalendar();
  if (id === 'persian') return new PersianCalendar();
  return id === 'islamic-umalqura' ? new IslamicUmalquraCalendar() : new GregorianCalendar();
}

export function dateOf(day: string, calendar: Calendar): CalendarDate {
  return toCalendar(parseDate(day), calendar);
}

export function clamp(day: string, { min, max }: Bounds): string {
  if (day < min) return min;
  return day > max ? max : day;
}

/** The days of a date's month, in rows of seven from the locale's first weekday. Null stands for a day of another month. */
export function weeksOf(date: CalendarDate, locale: string): (CalendarDate | null)[][] {
  const first = startOfMonth(date);
  const blanks = getDayOfWeek(first, locale);
  const length = endOfMonth(date).day;
  return Array.from({ length: Math.ceil((blanks + length) / 7) }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => {
      const day = week * 7 + weekday - blanks + 1;
      return day >= 1 && day <= length ? first.set({ day }) : null;
    }),
  );
}

/** The years to choose from, in the calendar of `shown`, whose own year is always among them. */
export function yearsAround(shown: CalendarDate, limits: Partial<Bounds>): number[] {
  const yearOf = (day: string): number => dateOf(day, shown.calendar).year;
  const first = limits.min ? Math.max(yearOf(limits.min), shown.year - MOST_YEARS) : shown.year - YEARS_BACK;
  const last = limits.max ? Math.min(yearOf(limits.max), shown.year + MOST_YEARS) : shown.year + YEARS_AHEAD;
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return years.includes(shown.year) ? years.filter((year) => year >= 1 && year <= 9999) : [shown.year];
}

/** Where a key of the ARIA date picker dialog leads. Undefined for any other key. */
export function dateAfterKey(
  from: CalendarDate,
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  { locale, rightToLeft }: { locale: string; rightToLeft: boolean },
): CalendarDate | undefined {
  const page = shiftKey ? { years: 1 } : { months: 1 };
  const right = { days: rightToLeft ? -1 : 1 };
  switch (key) {
    case 'ArrowRight':
      return from.add(right);
    case 'ArrowLeft':
      return from.subtract(right);
    case 'ArrowDown':
      return from.add({ weeks: 1 });
    case 'ArrowUp':
      return from.subtract({ weeks: 1 });
    case 'Home':
      return startOfWeek(from, locale);
    case 'End':
      return endOfWeek(from, locale);
    case 'PageDown':
      return from.add(page);
    case 'PageUp':
      return from.subtract(page);
    default:
      return undefined;
  }
}
