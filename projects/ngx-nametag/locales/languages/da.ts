import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'da';

const characters: Counted = (n) => plural(TAG, n, { other: '# tegn' });
const words: Counted = (n) => plural(TAG, n, { other: '# ord' });
const digits: Counted = (n) => plural(TAG, n, { one: '# ciffer', other: '# cifre' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimal', other: '# decimaler' });
const files: Counted = (n) => plural(TAG, n, { one: '# fil', other: '# filer' });
const results: Counted = (n) => plural(TAG, n, { one: '# resultat', other: '# resultater' });

/** Danish. */
export const NT_MESSAGES_DA: NtMessages = {
  errorPrefix: 'Fejl:',
  optional: '(valgfrit)',
  clear: (_, label) => `Ryd ${label}`,
  invalid: 'Kontrollér denne værdi',
  required: 'Feltet skal udfyldes',
  email: 'Indtast en e-mailadresse, fx navn@example.com',
  url: 'Indtast en webadresse, fx https://example.com',
  pattern: 'Indtast værdien i det rigtige format',
  parse: 'Indtast en fuldstændig og gyldig værdi',
  min: (error) => `Indtast ${limitOf(TAG, error)} eller mere`,
  max: (error) => `Indtast ${limitOf(TAG, error)} eller mindre`,
  step: (error) => `Indtast et tal, der er deleligt med ${limitOf(TAG, error)}`,
  minDate: (error) => `Indtast ${limitOf(TAG, error)} eller senere`,
  maxDate: (error) => `Indtast ${limitOf(TAG, error)} eller tidligere`,
  minLength: ({ requiredLength, items }) =>
    items ? `Vælg mindst ${numeral(TAG, requiredLength)}` : `Indtast mindst ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Vælg højst ${numeral(TAG, requiredLength)}` : `Indtast højst ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Der er et problem',

  textareaCharactersAllowed: ({ limit }) => `Du kan indtaste op til ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Du kan indtaste op til ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Du har ${characters(count)} tilbage`,
  textareaWordsLeft: ({ count }) => `Du har ${words(count)} tilbage`,
  textareaCharactersOver: ({ count }) => `Du har ${characters(count)} for meget`,
  textareaWordsOver: ({ count }) => `Du har ${words(count)} for meget`,
  textareaMaxCharacters: ({ limit }) => `Indtast højst ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Indtast højst ${words(limit)}`,

  passwordShow: 'Vis',
  passwordHide: 'Skjul',
  passwordShowLabel: 'Vis adgangskode',
  passwordHideLabel: 'Skjul adgangskode',
  passwordShown: 'Din adgangskode er synlig',
  passwordHidden: 'Din adgangskode er skjult',

  otpDigitsHint: ({ length }) => `Koden har ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Koden har ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Indtast præcis ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Indtast præcis ${characters(length)}`,
  otpDigitsOnly: 'Brug kun cifre i koden',
  otpCharactersOnly: 'Brug kun bogstaverne A til Z og cifre i koden',

  numberUnreadable: ({ example }) => `Indtast et tal, fx ${example}`,
  numberSeparators: ({ example }) => `Kontrollér kommaer, punktummer og mellemrum. Skriv tallet sådan: ${example}`,
  numberSeveral: 'Dette er mere end ét tal. Indtast kun ét',
  numberCurrency: ({ currency, entered }) => `Indtast beløbet i ${currency}, ikke ${entered}`,
  numberPrecision: 'Indtast et tal med færre cifre',
  numberWhole: 'Indtast et helt tal',
  numberDecimals: ({ count }) => `Indtast et tal med højst ${decimals(count)}`,
  numberTooLong: ({ count }) => `Det er for langt til et tal. Indtast højst ${characters(count)}`,
  numberStored: 'Den gemte værdi kan ikke bruges. Indtast tallet igen',
  numberIncrease: (_, label) => `Øg ${label}`,
  numberDecrease: (_, label) => `Mindsk ${label}`,

  dateDayLabel: 'Dag',
  dateMonthLabel: 'Måned',
  dateYearLabel: 'År',
  dateDayMissing: 'Indtast dagen',
  dateMonthMissing: 'Indtast måneden',
  dateYearMissing: 'Indtast året',
  dateDay: ({ count }) => `Dagen skal være et tal fra 1 til ${numeral(TAG, count)}`,
  dateMonth: 'Måneden skal være et tal fra 1 til 12 eller navnet på en måned',
  dateYear: 'Året skal have 4 cifre, fx 1990',
  dateCalendar: 'Indtast datoen efter den gregorianske kalender',
  dateUnreadable: 'Indtast dag, måned og år i hvert sit felt',
  dateTooLong: ({ count }) => `Det er for langt til en dato. Indtast højst ${characters(count)}`,
  dateStored: 'Den gemte værdi kan ikke bruges. Indtast datoen igen',
  dateUnavailable: ({ dayText }) => `Denne dag kan ikke vælges: ${dayText}. Vælg en anden dag`,

  datePickerFormat: ({ pattern }) => `Format: ${inLetters(pattern, 'DD', 'MM', 'ÅÅÅÅ')}`,
  datePickerUnreadable: ({ example }) => `Indtast en dato, fx ${example}`,
  datePickerOpen: (_, label) => `Åbn kalender for ${label}`,
  datePickerClose: 'Luk',
  calendarPrevious: 'Forrige måned',
  calendarNext: 'Næste måned',
  calendarToday: 'i dag',
  calendarSelected: 'valgt',
  calendarUnavailable: 'ikke tilgængelig',
  dateRangeStart: 'Startdato',
  dateRangeEnd: 'Slutdato',
  dateRangeChooseStart: 'Vælg startdatoen',
  dateRangeChooseEnd: 'Vælg slutdatoen',
  dateRangeStartMissing: 'Indtast startdatoen',
  dateRangeEndMissing: 'Indtast slutdatoen',
  dateRangeOrder: 'Slutdatoen må ikke ligge før startdatoen',

  sliderEmpty: 'Ikke angivet',
  sliderStart: (_, label) => `${label}, mindst`,
  sliderEnd: (_, label) => `${label}, højst`,
  sliderStep: ({ example }) => `Vælg en værdi, som skyderen stopper ved, fx ${example}`,
  sliderStored: 'Den gemte værdi kan ikke bruges. Vælg værdien igen',

  colorSwatch: (_, label) => `Farvevælger til ${label}`,
  colorUnreadable: ({ example }) => `Indtast en farve, fx ${example}`,
  colorTransparent: 'Indtast en farve uden gennemsigtighed',
  colorStored: 'Den gemte værdi kan ikke bruges. Indtast farven igen',

  fileDrop: ({ multiple }) => (multiple ? 'Eller slip filer her' : 'Eller slip en fil her'),
  fileList: 'Valgte filer',
  fileRemove: 'Fjern',
  fileRemoveNamed: ({ name }) => `Fjern ${name}`,
  fileDismiss: 'Luk fejlbeskeden',
  fileAdded: ({ names }) => `Tilføjet: ${names}`,
  fileRemoved: ({ name }) => `Fjernet: ${name}`,
  fileType: ({ names, types }) => `Forkert filtype: ${names}. Vælg ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Større end grænsen på ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Vælg højst ${files(maxFiles)}. Der er ikke plads til ${names}`,
  fileFolder: ({ names }) => `Mapper kan ikke tilføjes: ${names}. Vælg filerne i dem`,

  comboboxToggle: 'Vis valgmuligheder',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Ingen resultater',
  comboboxLoading: 'Indlæser resultater',
  comboboxPrompt: 'Skriv for at søge',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} valgt`,
  comboboxRemove: ({ name }) => `Fjern ${name}`,
  comboboxAdded: ({ name }) => `Tilføjet: ${name}`,
  comboboxRemoved: ({ name }) => `Fjernet: ${name}`,
  comboboxNoMatch: 'Vælg en mulighed på listen, eller slet det, du har skrevet',
  comboboxTooLong: ({ limit }) => `Søg med højst ${characters(limit)}`,
} satisfies Locale;
