import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'cs';

const characters: Counted = (n) => plural(TAG, n, { one: '# znak', few: '# znaky', many: '# znaku', other: '# znaků' });
const words: Counted = (n) => plural(TAG, n, { one: '# slovo', few: '# slova', many: '# slova', other: '# slov' });
const digits: Counted = (n) =>
  plural(TAG, n, { one: '# číslici', few: '# číslice', many: '# číslice', other: '# číslic' });
const decimals: Counted = (n) =>
  plural(TAG, n, {
    one: '# desetinné místo',
    few: '# desetinná místa',
    many: '# desetinného místa',
    other: '# desetinných míst',
  });
const files: Counted = (n) =>
  plural(TAG, n, { one: '# soubor', few: '# soubory', many: '# souboru', other: '# souborů' });
const results: Counted = (n) =>
  plural(TAG, n, { one: '# výsledek', few: '# výsledky', many: '# výsledku', other: '# výsledků' });
const choices: Counted = (n) =>
  plural(TAG, n, { one: '# položku', few: '# položky', many: '# položky', other: '# položek' });

/** Czech. */
export const NT_MESSAGES_CS: NtMessages = {
  errorPrefix: 'Chyba:',
  optional: '(nepovinné)',
  clear: (_, label) => `Vymazat: ${label}`,
  invalid: 'Zkontrolujte tuto hodnotu',
  required: 'Toto pole je povinné',
  email: 'Zadejte e-mailovou adresu, například jmeno@example.com',
  url: 'Zadejte webovou adresu, například https://example.com',
  pattern: 'Zadejte hodnotu v požadovaném formátu',
  parse: 'Zadejte úplnou a platnou hodnotu',
  min: (error) => `Zadejte ${limitOf(TAG, error)} nebo více`,
  max: (error) => `Zadejte ${limitOf(TAG, error)} nebo méně`,
  step: (error) => `Zadejte násobek čísla ${limitOf(TAG, error)}`,
  minDate: (error) => `Zadejte ${limitOf(TAG, error)} nebo pozdější datum`,
  maxDate: (error) => `Zadejte ${limitOf(TAG, error)} nebo dřívější datum`,
  minLength: ({ requiredLength, items }) =>
    items ? `Vyberte alespoň ${choices(requiredLength)}` : `Zadejte alespoň ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Vyberte nejvýše ${choices(requiredLength)}` : `Zadejte nejvýše ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Vyskytl se problém',

  textareaCharactersAllowed: ({ limit }) => `Můžete zadat nejvýše ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Můžete zadat nejvýše ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Můžete zadat ještě ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Můžete zadat ještě ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Limit je překročen o ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Limit je překročen o ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Zadejte nejvýše ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Zadejte nejvýše ${words(limit)}`,

  passwordShow: 'Zobrazit',
  passwordHide: 'Skrýt',
  passwordShowLabel: 'Zobrazit heslo',
  passwordHideLabel: 'Skrýt heslo',
  passwordShown: 'Vaše heslo je viditelné',
  passwordHidden: 'Vaše heslo je skryté',

  otpDigitsHint: ({ length }) => `Kód má ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Kód má ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Zadejte přesně ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Zadejte přesně ${characters(length)}`,
  otpDigitsOnly: 'V kódu použijte pouze číslice',
  otpCharactersOnly: 'V kódu použijte pouze písmena A až Z bez diakritiky a číslice',

  numberUnreadable: ({ example }) => `Zadejte číslo, například ${example}`,
  numberSeparators: ({ example }) => `Zkontrolujte čárky, tečky a mezery. Číslo zapište takto: ${example}`,
  numberSeveral: 'Toto je více než jedno číslo. Zadejte jen jedno',
  numberCurrency: ({ currency, entered }) => `Zadejte částku v měně ${currency}, ne ${entered}`,
  numberPrecision: 'Zadejte číslo s menším počtem číslic',
  numberWhole: 'Zadejte celé číslo',
  numberDecimals: ({ count }) => `Zadejte číslo, které má nejvýše ${decimals(count)}`,
  numberTooLong: ({ count }) => `Číslo je příliš dlouhé. Zadejte nejvýše ${characters(count)}`,
  numberStored: 'Uloženou hodnotu nelze použít. Zadejte číslo znovu',
  numberIncrease: (_, label) => `Zvýšit: ${label}`,
  numberDecrease: (_, label) => `Snížit: ${label}`,

  dateDayLabel: 'Den',
  dateMonthLabel: 'Měsíc',
  dateYearLabel: 'Rok',
  dateDayMissing: 'Zadejte den',
  dateMonthMissing: 'Zadejte měsíc',
  dateYearMissing: 'Zadejte rok',
  dateDay: ({ count }) => `Den musí být číslo od 1 do ${numeral(TAG, count)}`,
  dateMonth: 'Měsíc musí být číslo od 1 do 12 nebo název měsíce',
  dateYear: 'Rok musí mít 4 číslice, například 1990',
  dateCalendar: 'Zadejte datum podle gregoriánského kalendáře',
  dateUnreadable: 'Zadejte den, měsíc a rok do samostatných polí',
  dateTooLong: ({ count }) => `Datum je příliš dlouhé. Zadejte nejvýše ${characters(count)}`,
  dateStored: 'Uloženou hodnotu nelze použít. Zadejte datum znovu',
  dateUnavailable: ({ dayText }) => `Tento den není k dispozici: ${dayText}. Vyberte jiný den`,

  datePickerFormat: ({ pattern }) => `Formát: ${inLetters(pattern, 'DD', 'MM', 'RRRR')}`,
  datePickerUnreadable: ({ example }) => `Zadejte datum, například ${example}`,
  datePickerOpen: (_, label) => `Otevřít kalendář: ${label}`,
  datePickerClose: 'Zavřít',
  calendarPrevious: 'Předchozí měsíc',
  calendarNext: 'Další měsíc',
  calendarToday: 'dnes',
  calendarSelected: 'vybráno',
  calendarUnavailable: 'není k dispozici',
  dateRangeStart: 'Datum začátku',
  dateRangeEnd: 'Datum konce',
  dateRangeChooseStart: 'Vyberte datum začátku',
  dateRangeChooseEnd: 'Vyberte datum konce',
  dateRangeStartMissing: 'Zadejte datum začátku',
  dateRangeEndMissing: 'Zadejte datum konce',
  dateRangeOrder: 'Datum konce nesmí být před datem začátku',

  sliderEmpty: 'Nenastaveno',
  sliderStart: (_, label) => `${label}, minimum`,
  sliderEnd: (_, label) => `${label}, maximum`,
  sliderStep: ({ example }) => `Vyberte hodnotu, na které se posuvník zastaví, například ${example}`,
  sliderStored: 'Uloženou hodnotu nelze použít. Vyberte hodnotu znovu',

  colorSwatch: (_, label) => `Výběr barvy: ${label}`,
  colorUnreadable: ({ example }) => `Zadejte barvu, například ${example}`,
  colorTransparent: 'Zadejte barvu bez průhlednosti',
  colorStored: 'Uloženou hodnotu nelze použít. Zadejte barvu znovu',

  fileDrop: ({ multiple }) => (multiple ? 'Nebo sem přetáhněte soubory' : 'Nebo sem přetáhněte soubor'),
  fileList: 'Vybrané soubory',
  fileRemove: 'Odebrat',
  fileRemoveNamed: ({ name }) => `Odebrat: ${name}`,
  fileDismiss: 'Zavřít chybu',
  fileAdded: ({ names }) => `Přidáno: ${names}`,
  fileRemoved: ({ name }) => `Odebráno: ${name}`,
  fileType: ({ names, types }) => `Nepovolený typ souboru: ${names}. Vyberte ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Velikost překračuje limit ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Vyberte nejvýše ${files(maxFiles)}. Nebylo přidáno: ${names}`,
  fileFolder: ({ names }) => `Složky nelze přidat: ${names}. Vyberte soubory, které obsahují`,

  optionsLoading: 'Načítání možností',
  optionUnknown: ({ name }) => `Neznámá možnost (${name})`,
  optionNone: 'Nic není vybráno',

  comboboxToggle: 'Zobrazit možnosti',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Žádné výsledky',
  comboboxLoading: 'Načítání výsledků',
  comboboxPrompt: 'Zadejte hledaný text',
  comboboxSelected: ({ count }) => `Vybráno: ${numeral(TAG, count)}`,
  comboboxRemove: ({ name }) => `Odebrat: ${name}`,
  comboboxAdded: ({ name }) => `Přidáno: ${name}`,
  comboboxRemoved: ({ name }) => `Odebráno: ${name}`,
  comboboxSelectAll: 'Vybrat vše (Ctrl+A)',
  comboboxDeselectAll: 'Zrušit výběr všech (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Počet přidaných: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Počet odebraných: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Není k dispozici',
  comboboxRepeat: ({ name }) => `Již přidáno: ${name}`,
  comboboxTagsHint: 'Po každé položce stiskněte Enter nebo napište čárku',
  comboboxRefused: ({ name }) => `Nelze vybrat: ${name}. Zadaný text změňte nebo smažte`,
  comboboxTooMany: ({ limit }) => `Seznam je příliš dlouhý. Nejvyšší počet položek najednou: ${numeral(TAG, limit)}`,
  comboboxNoMatch: 'Vyberte možnost ze seznamu, nebo zadaný text smažte',
  comboboxTooLong: ({ limit }) => `Pro hledání zadejte nejvýše ${characters(limit)}`,
} satisfies Locale;
