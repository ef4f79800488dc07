import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'uk';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# символ', few: '# символи', many: '# символів', other: '# символу' });
const words: Counted = (n) => plural(TAG, n, { one: '# слово', few: '# слова', many: '# слів', other: '# слова' });
const digits: Counted = (n) => plural(TAG, n, { one: '# цифру', few: '# цифри', many: '# цифр', other: '# цифри' });
const files: Counted = (n) => plural(TAG, n, { one: '# файл', few: '# файли', many: '# файлів', other: '# файлу' });
const results: Counted = (n) =>
  plural(TAG, n, { one: '# результат', few: '# результати', many: '# результатів', other: '# результату' });
const choices: Counted = (n) =>
  plural(TAG, n, { one: '# варіант', few: '# варіанти', many: '# варіантів', other: '# варіанта' });

/** Ukrainian. */
export const NT_MESSAGES_UK: NtMessages = {
  errorPrefix: 'Помилка:',
  optional: '(необов’язково)',
  clear: (_, label) => `Очистити: ${label}`,
  invalid: 'Перевірте це значення',
  required: 'Це поле обов’язкове',
  email: 'Введіть адресу електронної пошти, наприклад name@example.com',
  url: 'Введіть вебадресу, наприклад https://example.com',
  pattern: 'Введіть значення в потрібному форматі',
  parse: 'Введіть повне й правильне значення',
  min: (error) => `Введіть ${limitOf(TAG, error)} або більше`,
  max: (error) => `Введіть ${limitOf(TAG, error)} або менше`,
  step: (error) => `Введіть число, кратне ${limitOf(TAG, error)}`,
  minDate: (error) => `Введіть дату не раніше ${limitOf(TAG, error)}`,
  maxDate: (error) => `Введіть дату не пізніше ${limitOf(TAG, error)}`,
  minLength: ({ requiredLength, items }) =>
    items ? `Виберіть щонайменше ${choices(requiredLength)}` : `Введіть щонайменше ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Виберіть щонайбільше ${choices(requiredLength)}` : `Введіть щонайбільше ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Виникла проблема',

  textareaCharactersAllowed: ({ limit }) => `Можна ввести щонайбільше ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Можна ввести щонайбільше ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Можна ввести ще ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Можна ввести ще ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Ліміт перевищено на ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Ліміт перевищено на ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Введіть щонайбільше ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Введіть щонайбільше ${words(limit)}`,

  passwordShow: 'Показати',
  passwordHide: 'Приховати',
  passwordShowLabel: 'Показати пароль',
  passwordHideLabel: 'Приховати пароль',
  passwordShown: 'Ваш пароль видно',
  passwordHidden: 'Ваш пароль приховано',

  otpDigitsHint: ({ length }) => `Код містить ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Код містить ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Введіть рівно ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Введіть рівно ${characters(length)}`,
  otpDigitsOnly: 'Використовуйте в коді лише цифри',
  otpCharactersOnly: 'Використовуйте в коді лише латинські літери від A до Z і цифри',

  numberUnreadable: ({ example }) => `Введіть число, наприклад ${example}`,
  numberSeparators: ({ example }) => `Перевірте коми, крапки та пробіли. Запишіть число так: ${example}`,
  numberSeveral: 'Тут кілька чисел. Введіть лише одне',
  numberCurrency: ({ currency, entered }) => `Введіть суму у валюті ${currency}, а не ${entered}`,
  numberPrecision: 'Введіть число з меншою кількістю цифр',
  numberWhole: 'Введіть ціле число',
  numberDecimals: ({ count }) => `Введіть щонайбільше ${digits(count)} після коми`,
  numberTooLong: ({ count }) => `Текст задовгий для числа. Введіть щонайбільше ${characters(count)}`,
  numberStored: 'Збережене значення не можна використати. Введіть число ще раз',
  numberIncrease: (_, label) => `Збільшити: ${label}`,
  numberDecrease: (_, label) => `Зменшити: ${label}`,

  dateDayLabel: 'День',
  dateMonthLabel: 'Місяць',
  dateYearLabel: 'Рік',
  dateDayMissing: 'Введіть день',
  dateMonthMissing: 'Введіть місяць',
  dateYearMissing: 'Введіть рік',
  dateDay: ({ count }) => `День має бути числом від 1 до ${numeral(TAG, count)}`,
  dateMonth: 'Місяць має бути числом від 1 до 12 або назвою місяця',
  dateYear: 'Рік має складатися з 4 цифр, наприклад 1990',
  dateCalendar: 'Введіть дату за григоріанським календарем',
  dateUnreadable: 'Введіть день, місяць і рік в окремі поля',
  dateTooLong: ({ count }) => `Текст задовгий для дати. Введіть щонайбільше ${characters(count)}`,
  dateStored: 'Збережене значення не можна використати. Введіть дату ще раз',
  dateUnavailable: ({ dayText }) => `Цей день недоступний: ${dayText}. Виберіть інший день`,

  datePickerFormat: ({ pattern }) => `Формат: ${inLetters(pattern, 'ДД', 'ММ', 'РРРР')}`,
  datePickerUnreadable: ({ example }) => `Введіть дату, наприклад ${example}`,
  datePickerOpen: (_, label) => `Відкрити календар: ${label}`,
  datePickerClose: 'Закрити',
  calendarPrevious: 'Попередній місяць',
  calendarNext: 'Наступний місяць',
  calendarToday: 'сьогодні',
  calendarSelected: 'вибрано',
  calendarUnavailable: 'недоступно',
  dateRangeStart: 'Дата початку',
  dateRangeEnd: 'Дата завершення',
  dateRangeChooseStart: 'Виберіть дату початку',
  dateRangeChooseEnd: 'Виберіть дату завершення',
  dateRangeStartMissing: 'Введіть дату початку',
  dateRangeEndMissing: 'Введіть дату завершення',
  dateRangeOrder: 'Дата завершення не може бути раніше за дату початку',

  sliderEmpty: 'Не задано',
  sliderStart: (_, label) => `${label}, мінімум`,
  sliderEnd: (_, label) => `${label}, максимум`,
  sliderStep: ({ example }) => `Виберіть значення, на якому зупиняється повзунок, наприклад ${example}`,
  sliderStored: 'Збережене значення не можна використати. Виберіть значення ще раз',

  colorSwatch: (_, label) => `Вибір кольору: ${label}`,
  colorUnreadable: ({ example }) => `Введіть колір, наприклад ${example}`,
  colorTransparent: 'Введіть колір без прозорості',
  colorStored: 'Збережене значення не можна використати. Введіть колір ще раз',

  fileDrop: ({ multiple }) => (multiple ? 'Або перетягніть файли сюди' : 'Або перетягніть файл сюди'),
  fileList: 'Вибрані файли',
  fileRemove: 'Видалити',
  fileRemoveNamed: ({ name }) => `Видалити: ${name}`,
  fileDismiss: 'Закрити повідомлення про помилку',
  fileAdded: ({ names }) => `Додано: ${names}`,
  fileRemoved: ({ name }) => `Видалено: ${name}`,
  fileType: ({ names, types }) => `Недопустимий тип файлу: ${names}. Виберіть ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Розмір перевищує ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Виберіть щонайбільше ${files(maxFiles)}. Не додано: ${names}`,
  fileFolder: ({ names }) => `Не можна додати папки: ${names}. Виберіть файли з них`,

  optionsLoading: 'Завантаження варіантів',
  optionUnknown: ({ name }) => `Невідомий варіант (${name})`,
  optionNone: 'Не вибрано',

  comboboxToggle: 'Показати варіанти',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Нічого не знайдено',
  comboboxLoading: 'Завантаження результатів',
  comboboxPrompt: 'Введіть текст для пошуку',
  comboboxSelected: ({ count }) => `Вибрано: ${numeral(TAG, count)}`,
  comboboxRemove: ({ name }) => `Видалити: ${name}`,
  comboboxAdded: ({ name }) => `Додано: ${name}`,
  comboboxRemoved: ({ name }) => `Видалено: ${name}`,
  comboboxSelectAll: 'Вибрати все (Ctrl+A)',
  comboboxDeselectAll: 'Скасувати вибір усіх (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Додано елементів: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Видалено елементів: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Недоступно',
  comboboxRepeat: ({ name }) => `Уже додано: ${name}`,
  comboboxTagsHint: 'Після кожного елемента натисніть Enter або введіть кому',
  comboboxRefused: ({ name }) => `Не можна вибрати: ${name}. Змініть або видаліть введений текст`,
  comboboxTooMany: ({ limit }) => `Список задовгий. Найбільша кількість елементів за один раз: ${numeral(TAG, limit)}`,
  comboboxNoMatch: 'Виберіть варіант зі списку або видаліть введений текст',
  comboboxTooLong: ({ limit }) => `Введіть для пошуку щонайбільше ${characters(limit)}`,
} satisfies Locale;
