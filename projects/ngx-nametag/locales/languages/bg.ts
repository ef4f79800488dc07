import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'bg';

const characters: Counted = (n) => plural(TAG, n, { one: '# знак', other: '# знака' });
const words: Counted = (n) => plural(TAG, n, { one: '# дума', other: '# думи' });
const digits: Counted = (n) => plural(TAG, n, { one: '# цифра', other: '# цифри' });
const files: Counted = (n) => plural(TAG, n, { one: '# файл', other: '# файла' });
const results: Counted = (n) => plural(TAG, n, { one: '# резултат', other: '# резултата' });

/** Bulgarian. */
export const NT_MESSAGES_BG: NtMessages = {
  errorPrefix: 'Грешка:',
  optional: '(по избор)',
  clear: (_, label) => `Изчисти: ${label}`,
  invalid: 'Проверете тази стойност',
  required: 'Това поле е задължително',
  email: 'Въведете имейл адрес, например name@example.com',
  url: 'Въведете уеб адрес, например https://example.com',
  pattern: 'Въведете стойността в изисквания формат',
  parse: 'Въведете пълна и валидна стойност',
  min: (error) => `Въведете ${limitOf(TAG, error)} или повече`,
  max: (error) => `Въведете ${limitOf(TAG, error)} или по-малко`,
  step: (error) => `Въведете число, кратно на ${limitOf(TAG, error)}`,
  minDate: (error) => `Въведете дата не по-рано от ${limitOf(TAG, error)}`,
  maxDate: (error) => `Въведете дата не по-късно от ${limitOf(TAG, error)}`,
  minLength: ({ requiredLength, items }) =>
    items ? `Изберете поне ${numeral(TAG, requiredLength)}` : `Въведете поне ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Изберете най-много ${numeral(TAG, requiredLength)}` : `Въведете най-много ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Възникна проблем',

  textareaCharactersAllowed: ({ limit }) => `Можете да въведете до ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Можете да въведете до ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Можете да въведете още ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Можете да въведете още ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Имате ${characters(count)} над ограничението`,
  textareaWordsOver: ({ count }) => `Имате ${words(count)} над ограничението`,
  textareaMaxCharacters: ({ limit }) => `Въведете най-много ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Въведете най-много ${words(limit)}`,

  passwordShow: 'Покажи',
  passwordHide: 'Скрий',
  passwordShowLabel: 'Покажи паролата',
  passwordHideLabel: 'Скрий паролата',
  passwordShown: 'Паролата ви е видима',
  passwordHidden: 'Паролата ви е скрита',

  otpDigitsHint: ({ length }) => `Кодът съдържа ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Кодът съдържа ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Въведете точно ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Въведете точно ${characters(length)}`,
  otpDigitsOnly: 'Въведете кода само с цифри',
  otpCharactersOnly: 'Въведете кода само с латински букви от A до Z и цифри',

  numberUnreadable: ({ example }) => `Въведете число, например ${example}`,
  numberSeparators: ({ example }) => `Проверете запетаите, точките и интервалите. Напишете числото така: ${example}`,
  numberSeveral: 'Това е повече от едно число. Въведете само едно',
  numberCurrency: ({ currency, entered }) => `Въведете сумата в ${currency}, а не в ${entered}`,
  numberPrecision: 'Въведете число с по-малко цифри',
  numberWhole: 'Въведете цяло число',
  numberDecimals: ({ count }) => `Въведете число с най-много ${digits(count)} след десетичния знак`,
  numberTooLong: ({ count }) => `Текстът е твърде дълъг за число. Въведете най-много ${characters(count)}`,
  numberStored: 'Запазената стойност не може да се използва. Въведете числото отново',
  numberIncrease: (_, label) => `Увеличи: ${label}`,
  numberDecrease: (_, label) => `Намали: ${label}`,

  dateDayLabel: 'Ден',
  dateMonthLabel: 'Месец',
  dateYearLabel: 'Година',
  dateDayMissing: 'Въведете деня',
  dateMonthMissing: 'Въведете месеца',
  dateYearMissing: 'Въведете годината',
  dateDay: ({ count }) => `Денят трябва да е число от 1 до ${numeral(TAG, count)}`,
  dateMonth: 'Месецът трябва да е число от 1 до 12 или име на месец',
  dateYear: 'Годината трябва да е с 4 цифри, например 1990',
  dateCalendar: 'Въведете датата по григорианския календар',
  dateUnreadable: 'Въведете деня, месеца и годината в отделните полета',
  dateTooLong: ({ count }) => `Текстът е твърде дълъг за дата. Въведете най-много ${characters(count)}`,
  dateStored: 'Запазената стойност не може да се използва. Въведете датата отново',
  dateUnavailable: ({ dayText }) => `Този ден не е наличен: ${dayText}. Изберете друг ден`,

  datePickerFormat: ({ pattern }) => `Формат: ${inLetters(pattern, 'ДД', 'ММ', 'ГГГГ')}`,
  datePickerUnreadable: ({ example }) => `Въведете дата, например ${example}`,
  datePickerOpen: (_, label) => `Отваряне на календара: ${label}`,
  datePickerClose: 'Затваряне',
  calendarPrevious: 'Предишен месец',
  calendarNext: 'Следващ месец',
  calendarToday: 'днес',
  calendarSelected: 'избрано',
  calendarUnavailable: 'не е налично',
  dateRangeStart: 'Начална дата',
  dateRangeEnd: 'Крайна дата',
  dateRangeChooseStart: 'Изберете началната дата',
  dateRangeChooseEnd: 'Изберете крайната дата',
  dateRangeStartMissing: 'Въведете началната дата',
  dateRangeEndMissing: 'Въведете крайната дата',
  dateRangeOrder: 'Крайната дата не може да е преди началната',

  sliderEmpty: 'Не е зададено',
  sliderStart: (_, label) => `${label}, минимум`,
  sliderEnd: (_, label) => `${label}, максимум`,
  sliderStep: ({ example }) => `Изберете стойност, на която плъзгачът спира, например ${example}`,
  sliderStored: 'Запазената стойност не може да се използва. Изберете стойността отново',

  colorSwatch: (_, label) => `Избор на цвят: ${label}`,
  colorUnreadable: ({ example }) => `Въведете цвят, например ${example}`,
  colorTransparent: 'Въведете цвят без прозрачност',
  colorStored: 'Запазената стойност не може да се използва. Въведете цвета отново',

  fileDrop: ({ multiple }) => (multiple ? 'Или пуснете файлове тук' : 'Или пуснете файл тук'),
  fileList: 'Избрани файлове',
  fileRemove: 'Премахни',
  fileRemoveNamed: ({ name }) => `Премахни ${name}`,
  fileDismiss: 'Скрий грешката',
  fileAdded: ({ names }) => `Добавено: ${names}`,
  fileRemoved: ({ name }) => `Премахнато: ${name}`,
  fileType: ({ names, types }) => `Неподходящ тип файл: ${names}. Изберете ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Размерът надвишава ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Изберете най-много ${files(maxFiles)}. Няма място за ${names}`,
  fileFolder: ({ names }) => `Не могат да се добавят папки: ${names}. Изберете файловете в тях`,

  comboboxToggle: 'Покажи опциите',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Няма резултати',
  comboboxLoading: 'Резултатите се зареждат',
  comboboxPrompt: 'Въведете текст за търсене',
  comboboxSelected: ({ count }) => `Избрани: ${numeral(TAG, count)}`,
  comboboxRemove: ({ name }) => `Премахни ${name}`,
  comboboxAdded: ({ name }) => `Добавено: ${name}`,
  comboboxRemoved: ({ name }) => `Премахнато: ${name}`,
  comboboxNoMatch: 'Изберете опция от списъка или изтрийте въведеното',
  comboboxTooLong: ({ limit }) => `Търсете с най-много ${characters(limit)}`,
} satisfies Locale;
