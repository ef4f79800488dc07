import { InjectionToken, Provider } from '@angular/core';
import { isIsoDate, toIso } from './calendar';

/** Converts between a day and what an app's model holds for it, such as a Luxon `DateTime` or a timestamp. */
export interface NtDateAdapter<T> {
  /** The day on which a value falls, as YYYY-MM-DD. Null if the value is no date. */
  toDay(value: T): string | null;
  /** The value for a day given as YYYY-MM-DD. `previous` is the value being edited, whose time of day can be kept. */
  fromDay(day: string, previous: T | null): T;
}

/** What a day is in the model: text as YYYY-MM-DD, a `Date` in local time, or what an adapter makes. */
export type NtDateValueAs<T = unknown> = 'string' | 'date' | NtDateAdapter<T>;

export interface NtDatesConfig {
  /** The `valueAs` of every date control that has none of its own. */
  readonly valueAs?: NtDateValueAs;
}

export const DEFAULT_VALUE_AS = new InjectionToken<NtDateValueAs>('NT_DEFAULT_VALUE_AS', { factory: () => 'string' });

/** Sets the defaults of the date controls in an app, a route or a component. */
export function provideNtDates({ valueAs }: NtDatesConfig): Provider[] {
  return valueAs ? [{ provide: DEFAULT_VALUE_AS, useValue: valueAs }] : [];
}

const HOUR_MS = 36e5;

/** The day on which a `Date` falls where the code runs. */
export function localDay(date: Date): string {
  return toIso(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

export const AS_STRING: NtDateAdapter<unknown> = {
  toDay: (value) => (isIsoDate(value) ? value : null),
  fromDay: (day) => day,
};

export const AS_DATE: NtDateAdapter<unknown> = {
  toDay: (value) => (value instanceof Date ? localDay(value) : null),
  fromDay(day, previous) {
    const [year, month, dayOfMonth] = day.split('-').map(Number);
    const date = previous instanceof Date ? new Date(previous) : new Date(2000, 0, 1);
    // The constructor would take the years up to 99 for 1900 to 1999.
    date.setFullYear(year, month - 1, dayOfMonth);
    // A time that the clocks skip moves forward, which late in the evening is into the next day.
    return localDay(date) === day ? date : new Date(+date - HOUR_MS);
  },
};

/** The day of a value, or null if the adapter has none for it. An app's adapter may throw at a value of another type. */
export function dayOf(value: unknown, adapter: NtDateAdapter<unknown>): string | null {
  if (value == null || value === '') return null;
  try {
    const day = adapter.toDay(value);
    return isIsoDate(day) ? day : null;
  } catch {
    return null;
  }
}
