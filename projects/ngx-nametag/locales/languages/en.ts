import type { NtMessages } from 'ngx-nametag';
import { limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'en';

const characters: Counted = (n) => plural(TAG, n, { one: '# character', other: '# characters' });
const words: Counted = (n) => plural(TAG, n, { one: '# word', other: '# words' });
const digits: Counted = (n) => plural(TAG, n, { one: '# digit', other: '# digits' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimal place', other: '# decimal places' });
const results: Counted = (n) => plural(TAG, n, { one: '# result', other: '# results' });

/** English, to switch back to. It repeats the built-in texts so that it also wins over a farther provider's language. */
export const NT_MESSAGES_EN: NtMessages = {
  errorPrefix: 'Error:',
  optional: '(optional)',
  clear: (_, label) => `Clear ${label}`,
  invalid: 'Check this value',
  required: 'This field is required',
  email: 'Enter an email address, like name@example.com',
  url: 'Enter a web address, like https://example.com',
  pattern: 'Enter this in the expected format',
  parse: 'Enter a complete, valid value',
  min: (error) => `Enter ${limitOf(TAG, error)} or more`,
  max: (error) => `Enter ${limitOf(TAG, error)} or less`,
  step: (error) => `Enter a multiple of ${limitOf(TAG, error)}`,
  minDate: (error) => `Enter ${limitOf(TAG, error)} or later`,
  maxDate: (error) => `Enter ${limitOf(TAG, error)} or earlier`,
  minLength: ({ requiredLength, items }) =>
    items ? `Choose at least ${numeral(TAG, requiredLength)}` : `Enter at least ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Choose at most ${numeral(TAG, requiredLength)}` : `Enter at most ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'There is a problem',

  textareaCharactersAllowed: ({ limit }) => `You can enter up to ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `You can enter up to ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `You have ${characters(count)} remaining`,
  textareaWordsLeft: ({ count }) => `You have ${words(count)} remaining`,
  textareaCharactersOver: ({ count }) => `You have ${characters(count)} too many`,
  textareaWordsOver: ({ count }) => `You have ${words(count)} too many`,
  textareaMaxCharacters: ({ limit }) => `Enter at most ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Enter at most ${words(limit)}`,

  passwordShow: 'Show',
  passwordHide: 'Hide',
  passwordShowLabel: 'Show password',
  passwordHideLabel: 'Hide password',
  passwordShown: 'Your password is visible',
  passwordHidden: 'Your password is hidden',

  otpDigitsHint: ({ length }) => `The code has ${digits(length)}`,
  otpCharactersHint: ({ length }) => `The code has ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Enter exactly ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Enter exactly ${characters(length)}`,
  otpDigitsOnly: 'Enter the code using only digits',
  otpCharactersOnly: 'Enter the code using only letters A to Z and digits',

  numberUnreadable: ({ example }) => `Enter a number, like ${example}`,
  numberSeparators: ({ example }) => `Check the commas, points and spaces. Write the number like ${example}`,
  numberSeveral: 'This is more than one number. Enter only one',
  numberCurrency: ({ currency, entered }) => `Enter the amount in ${currency}, not ${entered}`,
  numberPrecision: 'Enter a number with fewer digits',
  numberWhole: 'Enter a whole number',
  numberDecimals: ({ count }) => `Enter a number with at most ${decimals(count)}`,
  numberTooLong: ({ count }) => `This is too long for a number. Enter at most ${characters(count)}`,
  numberStored: 'The saved value cannot be used. Enter the number again',
  numberIncrease: (_, label) => `Increase ${label}`,
  numberDecrease: (_, label) => `Decrease ${label}`,

  dateDayLabel: 'Day',
  dateMonthLabel: 'Month',
  dateYearLabel: 'Year',
  dateDayMissing: 'Enter the day',
  dateMonthMissing: 'Enter the month',
  dateYearMissing: 'Enter the year',
  dateDay: ({ count }) => `The day must be a number from 1 to ${numeral(TAG, count)}`,
  dateMonth: 'The month must be a number from 1 to 12, or the name of a month',
  dateYear: 'The year must have 4 digits, like 1990',
  dateCalendar: 'Enter the date in the Gregorian calendar',
  dateUnreadable: 'Enter the day, month and year in their own boxes',
  dateTooLong: ({ count }) => `This is too long for a date. Enter at most ${characters(count)}`,
  dateStored: 'The saved value cannot be used. Enter the date again',
  dateUnavailable: ({ dayText }) => `${dayText} is not available. Choose another day`,

  datePickerFormat: ({ pattern }) => `Format: ${pattern}`,
  datePickerUnreadable: ({ example }) => `Enter a date, like ${example}`,
  datePickerOpen: (_, label) => `Open calendar for ${label}`,
  datePickerClose: 'Close',
  calendarPrevious: 'Previous month',
  calendarNext: 'Next month',
  calendarToday: 'today',
  calendarSelected: 'selected',
  calendarUnavailable: 'unavailable',
  dateRangeStart: 'Start date',
  dateRangeEnd: 'End date',
  dateRangeChooseStart: 'Choose the start date',
  dateRangeChooseEnd: 'Choose the end date',
  dateRangeStartMissing: 'Enter the start date',
  dateRangeEndMissing: 'Enter the end date',
  dateRangeOrder: 'The end date cannot be before the start date',

  sliderEmpty: 'Not set',
  sliderStart: (_, label) => `${label}, minimum`,
  sliderEnd: (_, label) => `${label}, maximum`,
  sliderStep: ({ example }) => `Choose a value that the slider stops at, like ${example}`,
  sliderStored: 'The saved value cannot be used. Choose the value again',

  colorSwatch: (_, label) => `Colour picker for ${label}`,
  colorUnreadable: ({ example }) => `Enter a colour, like ${example}`,
  colorTransparent: 'Enter a colour with no transparency',
  colorStored: 'The saved value cannot be used. Enter the colour again',

  fileDrop: ({ multiple }) => (multiple ? 'Or drop files here' : 'Or drop a file here'),
  fileList: 'Chosen files',
  fileRemove: 'Remove',
  fileRemoveNamed: ({ name }) => `Remove ${name}`,
  fileDismiss: 'Dismiss error',
  fileAdded: ({ names }) => `Added ${names}`,
  fileRemoved: ({ name }) => `Removed ${name}`,
  fileType: ({ names, types, count }) =>
    count === 1
      ? `${names} is the wrong type of file. Choose from: ${types}`
      : `${names} are the wrong type of file. Choose from: ${types}`,
  fileSize: ({ names, limit, count }) =>
    count === 1 ? `${names} is larger than the limit of ${limit}` : `${names} are larger than the limit of ${limit}`,
  fileCount: ({ names, maxFiles }) =>
    maxFiles === 1
      ? `Choose only one file. There is no room for ${names}`
      : `Choose at most ${numeral(TAG, maxFiles)} files. There is no room for ${names}`,
  fileFolder: ({ names, count }) =>
    count === 1 ? `${names} is a folder. Choose the files in it` : `${names} are folders. Choose the files in them`,

  optionsLoading: 'Loading options',
  optionUnknown: ({ name }) => `Unknown option (${name})`,
  optionNone: 'No selection',

  comboboxToggle: 'Show options',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'No results',
  comboboxLoading: 'Loading results',
  comboboxPrompt: 'Type to search',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} selected`,
  comboboxRemove: ({ name }) => `Remove ${name}`,
  comboboxAdded: ({ name }) => `Added ${name}`,
  comboboxRemoved: ({ name }) => `Removed ${name}`,
  comboboxSelectAll: 'Select all (Ctrl+A)',
  comboboxDeselectAll: 'Deselect all (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `${numeral(TAG, count)} added`,
  comboboxRemovedMany: ({ count }) => `${numeral(TAG, count)} removed`,
  comboboxUnavailable: 'Unavailable',
  comboboxRepeat: ({ name }) => `${name} is already added`,
  comboboxTagsHint: 'Press Enter or type a comma after each item',
  comboboxRefused: ({ name }) => `${name} cannot be chosen. Change or delete what you typed`,
  comboboxTooMany: ({ limit }) => `The list is too long. Add at most ${numeral(TAG, limit)} items at a time`,
  comboboxNoMatch: 'Choose an option from the list, or delete what you typed',
  comboboxTooLong: ({ limit }) => `Search with at most ${characters(limit)}`,
} satisfies Locale;
