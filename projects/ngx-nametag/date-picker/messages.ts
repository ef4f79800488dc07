import type { NtMessages } from 'ngx-nametag';

export const DATE_PICKER_ENGLISH: NtMessages = {
  // Under the text box. `pattern` is text such as DD/MM/YYYY, whose letters a translation replaces.
  datePickerFormat: ({ pattern }) => `Format: ${pattern}`,
  // Error: the text is no date, or could be two. `example` is text, a date as this field writes it.
  datePickerUnreadable: ({ example }) => `Enter a date, like ${example}`,
  // The name of the button that opens the calendar. It takes the field's label.
  datePickerOpen: (_, label) => `Open calendar for ${label}`,
  // The button that closes the calendar and changes nothing. No details.
  datePickerClose: 'Close',
  // The name of the button that shows the month before. No details.
  calendarPrevious: 'Previous month',
  // The name of the button that shows the month after. No details.
  calendarNext: 'Next month',
  // Spoken after today's date. No details.
  calendarToday: 'today',
  // Spoken after the date of a chosen day. No details.
  calendarSelected: 'selected',
  // Spoken after the date of a day that cannot be chosen. No details.
  calendarUnavailable: 'unavailable',
  // The label of a range's first box, also spoken after that day in the calendar. No details.
  dateRangeStart: 'Start date',
  // The same, for its last day. No details.
  dateRangeEnd: 'End date',
  // In the calendar, before the first day of a range is chosen. No details.
  dateRangeChooseStart: 'Choose the start date',
  // In the calendar, once the first day is chosen. No details.
  dateRangeChooseEnd: 'Choose the end date',
  // Error: a range has an end and no start. No details.
  dateRangeStartMissing: 'Enter the start date',
  // Error: a range has a start and no end. No details.
  dateRangeEndMissing: 'Enter the end date',
  // Error: a range ends before it starts. No details.
  dateRangeOrder: 'The end date cannot be before the start date',
};
