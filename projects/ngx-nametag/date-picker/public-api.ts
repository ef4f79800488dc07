export { NtCalendar } from './calendar';
export { NtDatePicker } from './date-picker';
export { type NtDateRange, NtDateRangePicker } from './date-range-picker';
