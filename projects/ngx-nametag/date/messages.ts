import type { NtMessages } from 'ngx-nametag';

export const DATE_ENGLISH: NtMessages = {
  // The label of the box for the day of the month. No details.
  dateDayLabel: 'Day',
  // The label of the month box. No details.
  dateMonthLabel: 'Month',
  // The label of the year box. No details.
  dateYearLabel: 'Year',
  // Error: the day box is empty and another is not. No details.
  dateDayMissing: 'Enter the day',
  // Error: the month box is empty and another is not. No details.
  dateMonthMissing: 'Enter the month',
  // Error: the year box is empty and another is not. No details.
  dateYearMissing: 'Enter the year',
  // Error: the day box holds no day of that month. `count` is the month's last day, 28 to 31.
  dateDay: ({ count }) => `The day must be a number from 1 to ${count}`,
  // Error: the month box holds no month. No details.
  dateMonth: 'The month must be a number from 1 to 12, or the name of a month',
  // Error: the year box holds no year of four digits. No details.
  dateYear: 'The year must have 4 digits, like 1990',
  // Error: the year looks like one of another calendar, which cannot be converted for certain. No details.
  dateCalendar: 'Enter the date in the Gregorian calendar',
  // Error: one box holds a whole date whose day and month cannot be told apart. No details.
  dateUnreadable: 'Enter the day, month and year in their own boxes',
  // Error: far too much text was typed or pasted into a box. `count` is the most characters allowed.
  dateTooLong: ({ count }) => `This is too long for a date. Enter at most ${count} characters`,
  // Error: the app gave the field a value that is not a date. No details.
  dateStored: 'The saved value cannot be used. Enter the date again',
  // Error: the day is one that the app excludes. `dayText` is that day in words, and `day` is YYYY-MM-DD.
  dateUnavailable: ({ dayText }) => `${dayText} is not available. Choose another day`,
};
