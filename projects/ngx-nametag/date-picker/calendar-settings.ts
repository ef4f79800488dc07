import { Signal, computed, inject } from '@angular/core';
import { ɵDATE_ENGLISH as DATE_ENGLISH, ɵDays as Days } from 'ngx-nametag/date';
import { Field } from 'ngx-nametag/internal';
import { DateText } from './date-text';
import { DATE_PICKER_ENGLISH } from './messages';
import { Bounds } from './months';

/** What a control tells its calendar. Every day is YYYY-MM-DD. */
export interface CalendarSettings {
  readonly text: DateText;
  readonly limits: Partial<Bounds>;
  readonly isExcluded: (day: string) => boolean;
  /** The built-in text with this key, in the app's language. */
  readonly say: (key: string) => string;
}

/** The days that are marked as chosen. A single day has no `end`. */
export interface Selection {
  readonly start: string | null;
  readonly end?: string | null;
}

/** Gives a control's field the calendar's texts, and derives its settings. Call it in the control's injection context. */
export function injectCalendarSettings<T>(days: Days<T>, text: Signal<DateText>): Signal<CalendarSettings> {
  const field = inject(Field);
  field.messages = { ...DATE_ENGLISH, ...DATE_PICKER_ENGLISH };
  return computed(() => ({
    text: text(),
    limits: days.limits(),
    isExcluded: (day) => days.isExcluded(day),
    say: (key) => field.text(key),
  }));
}
