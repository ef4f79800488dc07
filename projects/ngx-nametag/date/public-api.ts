export { NtDateInput } from './date-input';
export { type NtDateAdapter, type NtDateValueAs, type NtDatesConfig, provideNtDates } from './adapter';

// What the date picker builds on. Apps must not use it: it may change in any release.
export { DateNotation as ɵDateNotation } from './notation';
