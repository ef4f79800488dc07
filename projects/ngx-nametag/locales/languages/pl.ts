import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'pl';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# znak', few: '# znaki', many: '# znaków', other: '# znaku' });
const words: Counted = (n) => plural(TAG, n, { one: '# słowo', few: '# słowa', many: '# słów', other: '# słowa' });
const digits: Counted = (n) => plural(TAG, n, { one: '# cyfrę', few: '# cyfry', many: '# cyfr', other: '# cyfry' });
const files: Counted = (n) => plural(TAG, n, { one: '# plik', few: '# pliki', many: '# plików', other: '# pliku' });
const results: Counted = (n) =>
  plural(TAG, n, { one: '# wynik', few: '# wyniki', many: '# wyników', other: '# wyniku' });
const choices: Counted = (n) => plural(TAG, n, { one: '# opcję', few: '# opcje', many: '# opcji', other: '# opcji' });

/** Polish. */
export const NT_MESSAGES_PL: NtMessages = {
  errorPrefix: 'Błąd:',
  optional: '(opcjonalnie)',
  clear: (_, label) => `Wyczyść: ${label}`,
  invalid: 'Sprawdź tę wartość',
  required: 'To pole jest wymagane',
  email: 'Wpisz adres e-mail, na przykład nazwa@example.com',
  url: 'Wpisz adres strony, na przykład https://example.com',
  pattern: 'Wpisz wartość w wymaganym formacie',
  parse: 'Wpisz pełną, poprawną wartość',
  min: (error) => `Wpisz ${limitOf(TAG, error)} lub więcej`,
  max: (error) => `Wpisz ${limitOf(TAG, error)} lub mniej`,
  step: (error) => `Wpisz wielokrotność liczby ${limitOf(TAG, error)}`,
  minDate: (error) => `Wpisz datę nie wcześniejszą niż ${limitOf(TAG, error)}`,
  maxDate: (error) => `Wpisz datę nie późniejszą niż ${limitOf(TAG, error)}`,
  minLength: ({ requiredLength, items }) =>
    items ? `Wybierz co najmniej ${choices(requiredLength)}` : `Wpisz co najmniej ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Wybierz maksymalnie ${choices(requiredLength)}` : `Wpisz maksymalnie ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Wystąpił problem',

  textareaCharactersAllowed: ({ limit }) => `Możesz wpisać maksymalnie ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Możesz wpisać maksymalnie ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Możesz wpisać jeszcze ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Możesz wpisać jeszcze ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Przekroczono limit o ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Przekroczono limit o ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Wpisz maksymalnie ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Wpisz maksymalnie ${words(limit)}`,

  passwordShow: 'Pokaż',
  passwordHide: 'Ukryj',
  passwordShowLabel: 'Pokaż hasło',
  passwordHideLabel: 'Ukryj hasło',
  passwordShown: 'Twoje hasło jest widoczne',
  passwordHidden: 'Twoje hasło jest ukryte',

  otpDigitsHint: ({ length }) => `Kod ma ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Kod ma ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Wpisz dokładnie ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Wpisz dokładnie ${characters(length)}`,
  otpDigitsOnly: 'Wpisz kod, używając tylko cyfr',
  otpCharactersOnly: 'Wpisz kod, używając tylko cyfr i liter od A do Z, bez polskich znaków',

  numberUnreadable: ({ example }) => `Wpisz liczbę, na przykład ${example}`,
  numberSeparators: ({ example }) => `Sprawdź przecinki, kropki i spacje. Zapisz liczbę tak: ${example}`,
  numberSeveral: 'To więcej niż jedna liczba. Wpisz tylko jedną',
  numberCurrency: ({ currency, entered }) => `Wpisz kwotę w walucie ${currency}, a nie ${entered}`,
  numberPrecision: 'Wpisz liczbę, która ma mniej cyfr',
  numberWhole: 'Wpisz liczbę całkowitą',
  numberDecimals: ({ count }) => `Wpisz liczbę, która ma maksymalnie ${digits(count)} po przecinku`,
  numberTooLong: ({ count }) => `Liczba jest za długa. Wpisz maksymalnie ${characters(count)}`,
  numberStored: 'Nie można użyć zapisanej wartości. Wpisz liczbę ponownie',
  numberIncrease: (_, label) => `Zwiększ: ${label}`,
  numberDecrease: (_, label) => `Zmniejsz: ${label}`,

  dateDayLabel: 'Dzień',
  dateMonthLabel: 'Miesiąc',
  dateYearLabel: 'Rok',
  dateDayMissing: 'Wpisz dzień',
  dateMonthMissing: 'Wpisz miesiąc',
  dateYearMissing: 'Wpisz rok',
  dateDay: ({ count }) => `Dzień musi być liczbą od 1 do ${numeral(TAG, count)}`,
  dateMonth: 'Miesiąc musi być liczbą od 1 do 12 lub nazwą miesiąca',
  dateYear: 'Rok musi mieć 4 cyfry, na przykład 1990',
  dateCalendar: 'Wpisz datę według kalendarza gregoriańskiego',
  dateUnreadable: 'Wpisz dzień, miesiąc i rok w osobnych polach',
  dateTooLong: ({ count }) => `Data jest za długa. Wpisz maksymalnie ${characters(count)}`,
  dateStored: 'Nie można użyć zapisanej wartości. Wpisz datę ponownie',
  dateUnavailable: ({ dayText }) => `Ten dzień jest niedostępny: ${dayText}. Wybierz inny dzień`,

  datePickerFormat: ({ pattern }) => `Format: ${inLetters(pattern, 'DD', 'MM', 'RRRR')}`,
  datePickerUnreadable: ({ example }) => `Wpisz datę, na przykład ${example}`,
  datePickerOpen: (_, label) => `Otwórz kalendarz: ${label}`,
  datePickerClose: 'Zamknij',
  calendarPrevious: 'Poprzedni miesiąc',
  calendarNext: 'Następny miesiąc',
  calendarToday: 'dzisiaj',
  calendarSelected: 'wybrano',
  calendarUnavailable: 'niedostępny',
  dateRangeStart: 'Data początkowa',
  dateRangeEnd: 'Data końcowa',
  dateRangeChooseStart: 'Wybierz datę początkową',
  dateRangeChooseEnd: 'Wybierz datę końcową',
  dateRangeStartMissing: 'Wpisz datę początkową',
  dateRangeEndMissing: 'Wpisz datę końcową',
  dateRangeOrder: 'Data końcowa nie może być wcześniejsza niż początkowa',

  sliderEmpty: 'Nie ustawiono',
  sliderStart: (_, label) => `${label}, wartość minimalna`,
  sliderEnd: (_, label) => `${label}, wartość maksymalna`,
  sliderStep: ({ example }) => `Wybierz wartość, na której zatrzymuje się suwak, na przykład ${example}`,
  sliderStored: 'Nie można użyć zapisanej wartości. Wybierz wartość ponownie',

  colorSwatch: (_, label) => `Wybór koloru: ${label}`,
  colorUnreadable: ({ example }) => `Wpisz kolor, na przykład ${example}`,
  colorTransparent: 'Wpisz kolor bez przezroczystości',
  colorStored: 'Nie można użyć zapisanej wartości. Wpisz kolor ponownie',

  fileDrop: ({ multiple }) => (multiple ? 'Lub upuść pliki tutaj' : 'Lub upuść plik tutaj'),
  fileList: 'Wybrane pliki',
  fileRemove: 'Usuń',
  fileRemoveNamed: ({ name }) => `Usuń: ${name}`,
  fileDismiss: 'Zamknij komunikat o błędzie',
  fileAdded: ({ names }) => `Dodano: ${names}`,
  fileRemoved: ({ name }) => `Usunięto: ${name}`,
  fileType: ({ names, types }) => `Niedozwolony typ pliku: ${names}. Wybierz ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Rozmiar przekracza limit ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Wybierz maksymalnie ${files(maxFiles)}. Nie dodano: ${names}`,
  fileFolder: ({ names }) => `Nie można dodać folderów: ${names}. Wybierz pliki, które się w nich znajdują`,

  optionsLoading: 'Wczytywanie opcji',
  optionUnknown: ({ name }) => `Nieznana opcja (${name})`,
  optionNone: 'Brak wyboru',

  comboboxToggle: 'Pokaż opcje',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Brak wyników',
  comboboxLoading: 'Wczytywanie wyników',
  comboboxPrompt: 'Wpisz, aby wyszukać',
  comboboxSelected: ({ count }) => `Wybrano ${choices(count)}`,
  comboboxRemove: ({ name }) => `Usuń: ${name}`,
  comboboxAdded: ({ name }) => `Dodano: ${name}`,
  comboboxRemoved: ({ name }) => `Usunięto: ${name}`,
  comboboxSelectAll: 'Zaznacz wszystko (Ctrl+A)',
  comboboxDeselectAll: 'Odznacz wszystko (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Liczba dodanych: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Liczba usuniętych: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Niedostępne',
  comboboxRepeat: ({ name }) => `Już dodano: ${name}`,
  comboboxTagsHint: 'Po każdej pozycji naciśnij Enter lub wpisz przecinek',
  comboboxRefused: ({ name }) => `Nie można wybrać: ${name}. Zmień lub usuń wpisany tekst`,
  comboboxTooMany: ({ limit }) => `Lista jest za długa. Największa liczba pozycji naraz: ${numeral(TAG, limit)}`,
  comboboxNoMatch: 'Wybierz opcję z listy lub usuń wpisany tekst',
  comboboxTooLong: ({ limit }) => `Aby wyszukać, wpisz maksymalnie ${characters(limit)}`,
} satisfies Locale;
