export { NtDateInput } from './date-input';
export { type NtDateAdapter, type NtDateValueAs, type NtDatesConfig, provideNtDates } from './adapter';

// What the date picker builds on. Apps must not use it: it may change in any release.
export { localDay as ɵlocalDay } from './adapter';
export { DateBox as ɵDateBox, boxAtFault as ɵboxAtFault } from './date-box';
export { Days as ɵDays, asLimit as ɵasLimit } from './days';
export { DATE_ENGLISH as ɵDATE_ENGLISH } from './messages';
export { DateNotation as ɵDateNotation } from './notation';
export { TypedDays as ɵTypedDays } from './typed-days';
