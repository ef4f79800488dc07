import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'ru';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# символ', few: '# символа', many: '# символов', other: '# символа' });
const words: Counted = (n) => plural(TAG, n, { one: '# слово', few: '# слова', many: '# слов', other: '# слова' });
const ofCharacters: Counted = (n) =>
  plural(TAG, n, { one: '# символа', few: '# символов', many: '# символов', other: '# символа' });
const ofWords: Counted = (n) => plural(TAG, n, { one: '# слова', few: '# слов', many: '# слов', other: '# слова' });
const digits: Counted = (n) => plural(TAG, n, { one: '# цифру', few: '# цифры', many: '# цифр', other: '# цифры' });
const results: Counted = (n) =>
  plural(TAG, n, { one: '# результат', few: '# результата', many: '# результатов', other: '# результата' });
const choices: Counted = (n) =>
  plural(TAG, n, { one: '# варианта', few: '# вариантов', many: '# вариантов', other: '# варианта' });

/** Russian. */
export const NT_MESSAGES_RU: NtMessages = {
  errorPrefix: 'Ошибка:',
  optional: '(необязательно)',
  clear: (_, label) => `Очистить: ${label}`,
  invalid: 'Проверьте это значение',
  required: 'Это поле обязательно для заполнения',
  email: 'Введите адрес электронной почты, например name@example.com',
  url: 'Введите веб-адрес, например https://example.com',
  pattern: 'Введите значение в нужном формате',
  parse: 'Введите полное и правильное значение',
  min: (error) => `Введите значение не меньше ${limitOf(TAG, error)}`,
  max: (error) => `Введите значение не больше ${limitOf(TAG, error)}`,
  step: (error) => `Введите число, кратное ${limitOf(TAG, error)}`,
  minDate: (error) => `Введите дату не ранее ${limitOf(TAG, error)}`,
  maxDate: (error) => `Введите дату не позднее ${limitOf(TAG, error)}`,
  minLength: ({ requiredLength, items }) =>
    items ? `Выберите не менее ${choices(requiredLength)}` : `Введите не менее ${ofCharacters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Выберите не более ${choices(requiredLength)}` : `Введите не более ${ofCharacters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Возникла проблема',

  textareaCharactersAllowed: ({ limit }) => `Можно ввести не более ${ofCharacters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Можно ввести не более ${ofWords(limit)}`,
  textareaCharactersLeft: ({ count }) => `Можно ввести ещё ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Можно ввести ещё ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Лимит превышен на ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Лимит превышен на ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Введите не более ${ofCharacters(limit)}`,
  textareaMaxWords: ({ limit }) => `Введите не более ${ofWords(limit)}`,

  passwordShow: 'Показать',
  passwordHide: 'Скрыть',
  passwordShowLabel: 'Показать пароль',
  passwordHideLabel: 'Скрыть пароль',
  passwordShown: 'Ваш пароль виден',
  passwordHidden: 'Ваш пароль скрыт',

  otpDigitsHint: ({ length }) => `Код содержит ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Код содержит ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Введите ровно ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Введите ровно ${characters(length)}`,
  otpDigitsOnly: 'Используйте в коде только цифры',
  otpCharactersOnly: 'Используйте в коде только латинские буквы от A до Z и цифры',

  numberUnreadable: ({ example }) => `Введите число, например ${example}`,
  numberSeparators: ({ example }) => `Проверьте запятые, точки и пробелы. Запишите число так: ${example}`,
  numberSeveral: 'Здесь несколько чисел. Введите только одно',
  numberCurrency: ({ currency, entered }) => `Введите сумму в валюте ${currency}, а не ${entered}`,
  numberPrecision: 'Введите число с меньшим количеством цифр',
  numberWhole: 'Введите целое число',
  numberDecimals: ({ count }) =>
    `Введите не более ${plural(TAG, count, { one: '# знака', few: '# знаков', many: '# знаков', other: '# знака' })} после запятой`,
  numberTooLong: ({ count }) => `Слишком длинный текст для числа. Введите не более ${ofCharacters(count)}`,
  numberStored: 'Сохранённое значение нельзя использовать. Введите число ещё раз',
  numberIncrease: (_, label) => `Увеличить: ${label}`,
  numberDecrease: (_, label) => `Уменьшить: ${label}`,

  dateDayLabel: 'День',
  dateMonthLabel: 'Месяц',
  dateYearLabel: 'Год',
  dateDayMissing: 'Введите день',
  dateMonthMissing: 'Введите месяц',
  dateYearMissing: 'Введите год',
  dateDay: ({ count }) => `День должен быть числом от 1 до ${numeral(TAG, count)}`,
  dateMonth: 'Месяц должен быть числом от 1 до 12 или названием месяца',
  dateYear: 'Год должен состоять из 4 цифр, например 1990',
  dateCalendar: 'Введите дату по григорианскому календарю',
  dateUnreadable: 'Введите день, месяц и год в отдельные поля',
  dateTooLong: ({ count }) => `Слишком длинный текст для даты. Введите не более ${ofCharacters(count)}`,
  dateStored: 'Сохранённое значение нельзя использовать. Введите дату ещё раз',
  dateUnavailable: ({ dayText }) => `Этот день недоступен: ${dayText}. Выберите другой день`,

  datePickerFormat: ({ pattern }) => `Формат: ${inLetters(pattern, 'ДД', 'ММ', 'ГГГГ')}`,
  datePickerUnreadable: ({ example }) => `Введите дату, например ${example}`,
  datePickerOpen: (_, label) => `Открыть календарь: ${label}`,
  datePickerClose: 'Закрыть',
  calendarPrevious: 'Предыдущий месяц',
  calendarNext: 'Следующий месяц',
  calendarToday: 'сегодня',
  calendarSelected: 'выбрано',
  calendarUnavailable: 'недоступно',
  dateRangeStart: 'Дата начала',
  dateRangeEnd: 'Дата окончания',
  dateRangeChooseStart: 'Выберите дату начала',
  dateRangeChooseEnd: 'Выберите дату окончания',
  dateRangeStartMissing: 'Введите дату начала',
  dateRangeEndMissing: 'Введите дату окончания',
  dateRangeOrder: 'Дата окончания не может быть раньше даты начала',

  sliderEmpty: 'Не задано',
  sliderStart: (_, label) => `${label}, минимум`,
  sliderEnd: (_, label) => `${label}, максимум`,
  sliderStep: ({ example }) => `Выберите значение, на котором останавливается ползунок, например ${example}`,
  sliderStored: 'Сохранённое значение нельзя использовать. Выберите значение ещё раз',

  colorSwatch: (_, label) => `Выбор цвета: ${label}`,
  colorUnreadable: ({ example }) => `Введите цвет, например ${example}`,
  colorTransparent: 'Введите цвет без прозрачности',
  colorStored: 'Сохранённое значение нельзя использовать. Введите цвет ещё раз',

  fileDrop: ({ multiple }) => (multiple ? 'Или перетащите файлы сюда' : 'Или перетащите файл сюда'),
  fileList: 'Выбранные файлы',
  fileRemove: 'Удалить',
  fileRemoveNamed: ({ name }) => `Удалить: ${name}`,
  fileDismiss: 'Скрыть ошибку',
  fileAdded: ({ names }) => `Добавлено: ${names}`,
  fileRemoved: ({ name }) => `Удалено: ${name}`,
  fileType: ({ names, types }) => `Неподходящий тип файла: ${names}. Выберите ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Размер превышает ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) =>
    `Выберите не более ${plural(TAG, maxFiles, { one: '# файла', few: '# файлов', many: '# файлов', other: '# файла' })}. Не добавлено: ${names}`,
  fileFolder: ({ names }) => `Нельзя добавить папки: ${names}. Выберите файлы из них`,

  optionsLoading: 'Загрузка вариантов',
  optionUnknown: ({ name }) => `Неизвестный вариант (${name})`,
  optionNone: 'Не выбрано',

  comboboxToggle: 'Показать варианты',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Ничего не найдено',
  comboboxLoading: 'Загрузка результатов',
  comboboxPrompt: 'Введите текст для поиска',
  comboboxSelected: ({ count }) => `Выбрано: ${numeral(TAG, count)}`,
  comboboxRemove: ({ name }) => `Удалить: ${name}`,
  comboboxAdded: ({ name }) => `Добавлено: ${name}`,
  comboboxRemoved: ({ name }) => `Удалено: ${name}`,
  comboboxSelectAll: 'Выбрать все (Ctrl+A)',
  comboboxDeselectAll: 'Снять выбор со всех (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Добавлено элементов: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Удалено элементов: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Недоступно',
  comboboxRepeat: ({ name }) => `Уже добавлено: ${name}`,
  comboboxTagsHint: 'После каждого элемента нажмите Enter или введите запятую',
  comboboxRefused: ({ name }) => `Нельзя выбрать: ${name}. Измените или удалите введённый текст`,
  comboboxTooMany: ({ limit }) =>
    `Список слишком длинный. Наибольшее число элементов за один раз: ${numeral(TAG, limit)}`,
  comboboxNoMatch: 'Выберите вариант из списка или удалите введённый текст',
  comboboxTooLong: ({ limit }) => `Введите для поиска не более ${ofCharacters(limit)}`,
} satisfies Locale;
