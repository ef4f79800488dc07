import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'nl';

const characters: Counted = (n) => plural(TAG, n, { one: '# teken', other: '# tekens' });
const words: Counted = (n) => plural(TAG, n, { one: '# woord', other: '# woorden' });
const digits: Counted = (n) => plural(TAG, n, { one: '# cijfer', other: '# cijfers' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimaal', other: '# decimalen' });
const files: Counted = (n) => plural(TAG, n, { one: '# bestand', other: '# bestanden' });
const results: Counted = (n) => plural(TAG, n, { one: '# resultaat', other: '# resultaten' });

/** Dutch, with the formal "u". */
export const NT_MESSAGES_NL: NtMessages = {
  errorPrefix: 'Fout:',
  optional: '(optioneel)',
  clear: (_, label) => `${label} wissen`,
  invalid: 'Controleer deze waarde',
  required: 'Dit veld is verplicht',
  email: 'Vul een e-mailadres in, bijvoorbeeld naam@example.com',
  url: 'Vul een webadres in, bijvoorbeeld https://example.com',
  pattern: 'Vul dit in de gevraagde notatie in',
  parse: 'Vul een volledige, geldige waarde in',
  min: (error) => `Vul ${limitOf(TAG, error)} of meer in`,
  max: (error) => `Vul ${limitOf(TAG, error)} of minder in`,
  step: (error) => `Vul een veelvoud van ${limitOf(TAG, error)} in`,
  minDate: (error) => `Vul ${limitOf(TAG, error)} of later in`,
  maxDate: (error) => `Vul ${limitOf(TAG, error)} of eerder in`,
  minLength: ({ requiredLength, items }) =>
    items ? `Kies er minimaal ${numeral(TAG, requiredLength)}` : `Vul minimaal ${characters(requiredLength)} in`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Kies er maximaal ${numeral(TAG, requiredLength)}` : `Vul maximaal ${characters(requiredLength)} in`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Er is een probleem',

  textareaCharactersAllowed: ({ limit }) => `U kunt maximaal ${characters(limit)} invullen`,
  textareaWordsAllowed: ({ limit }) => `U kunt maximaal ${words(limit)} invullen`,
  textareaCharactersLeft: ({ count }) => `U hebt nog ${characters(count)} over`,
  textareaWordsLeft: ({ count }) => `U hebt nog ${words(count)} over`,
  textareaCharactersOver: ({ count }) => `U hebt ${characters(count)} te veel`,
  textareaWordsOver: ({ count }) => `U hebt ${words(count)} te veel`,
  textareaMaxCharacters: ({ limit }) => `Vul maximaal ${characters(limit)} in`,
  textareaMaxWords: ({ limit }) => `Vul maximaal ${words(limit)} in`,

  passwordShow: 'Tonen',
  passwordHide: 'Verbergen',
  passwordShowLabel: 'Wachtwoord tonen',
  passwordHideLabel: 'Wachtwoord verbergen',
  passwordShown: 'Uw wachtwoord is zichtbaar',
  passwordHidden: 'Uw wachtwoord is verborgen',

  otpDigitsHint: ({ length }) => `De code heeft ${digits(length)}`,
  otpCharactersHint: ({ length }) => `De code heeft ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Vul precies ${digits(length)} in`,
  otpCharactersLength: ({ length }) => `Vul precies ${characters(length)} in`,
  otpDigitsOnly: 'Gebruik voor de code alleen cijfers',
  otpCharactersOnly: 'Gebruik voor de code alleen de letters A tot en met Z en cijfers',

  numberUnreadable: ({ example }) => `Vul een getal in, bijvoorbeeld ${example}`,
  numberSeparators: ({ example }) => `Controleer de komma’s, punten en spaties. Schrijf het getal zo: ${example}`,
  numberSeveral: 'Dit is meer dan één getal. Vul er maar één in',
  numberCurrency: ({ currency, entered }) => `Vul het bedrag in ${currency} in, niet in ${entered}`,
  numberPrecision: 'Vul een getal met minder cijfers in',
  numberWhole: 'Vul een heel getal in',
  numberDecimals: ({ count }) => `Vul een getal met maximaal ${decimals(count)} in`,
  numberTooLong: ({ count }) => `Dit is te lang voor een getal. Vul maximaal ${characters(count)} in`,
  numberStored: 'De opgeslagen waarde is niet bruikbaar. Vul het getal opnieuw in',
  numberIncrease: (_, label) => `${label} verhogen`,
  numberDecrease: (_, label) => `${label} verlagen`,

  dateDayLabel: 'Dag',
  dateMonthLabel: 'Maand',
  dateYearLabel: 'Jaar',
  dateDayMissing: 'Vul de dag in',
  dateMonthMissing: 'Vul de maand in',
  dateYearMissing: 'Vul het jaar in',
  dateDay: ({ count }) => `De dag moet een getal van 1 tot en met ${numeral(TAG, count)} zijn`,
  dateMonth: 'De maand moet een getal van 1 tot en met 12 of de naam van een maand zijn',
  dateYear: 'Het jaar moet 4 cijfers hebben, bijvoorbeeld 1990',
  dateCalendar: 'Vul de datum in volgens de gregoriaanse kalender',
  dateUnreadable: 'Vul de dag, de maand en het jaar elk in het eigen veld in',
  dateTooLong: ({ count }) => `Dit is te lang voor een datum. Vul maximaal ${characters(count)} in`,
  dateStored: 'De opgeslagen waarde is niet bruikbaar. Vul de datum opnieuw in',
  dateUnavailable: ({ dayText }) => `Deze dag is niet beschikbaar: ${dayText}. Kies een andere dag`,

  datePickerFormat: ({ pattern }) => `Notatie: ${inLetters(pattern, 'DD', 'MM', 'JJJJ')}`,
  datePickerUnreadable: ({ example }) => `Vul een datum in, bijvoorbeeld ${example}`,
  datePickerOpen: (_, label) => `Kalender openen: ${label}`,
  datePickerClose: 'Sluiten',
  calendarPrevious: 'Vorige maand',
  calendarNext: 'Volgende maand',
  calendarToday: 'vandaag',
  calendarSelected: 'geselecteerd',
  calendarUnavailable: 'niet beschikbaar',
  dateRangeStart: 'Begindatum',
  dateRangeEnd: 'Einddatum',
  dateRangeChooseStart: 'Kies de begindatum',
  dateRangeChooseEnd: 'Kies de einddatum',
  dateRangeStartMissing: 'Vul de begindatum in',
  dateRangeEndMissing: 'Vul de einddatum in',
  dateRangeOrder: 'De einddatum mag niet voor de begindatum liggen',

  sliderEmpty: 'Niet ingesteld',
  sliderStart: (_, label) => `${label}, minimaal`,
  sliderEnd: (_, label) => `${label}, maximaal`,
  sliderStep: ({ example }) => `Kies een waarde waarop de schuifregelaar stopt, bijvoorbeeld ${example}`,
  sliderStored: 'De opgeslagen waarde is niet bruikbaar. Kies de waarde opnieuw',

  colorSwatch: (_, label) => `Kleurkiezer voor ${label}`,
  colorUnreadable: ({ example }) => `Vul een kleur in, bijvoorbeeld ${example}`,
  colorTransparent: 'Vul een kleur zonder transparantie in',
  colorStored: 'De opgeslagen waarde is niet bruikbaar. Vul de kleur opnieuw in',

  fileDrop: ({ multiple }) => (multiple ? 'Of sleep bestanden hierheen' : 'Of sleep een bestand hierheen'),
  fileList: 'Gekozen bestanden',
  fileRemove: 'Verwijderen',
  fileRemoveNamed: ({ name }) => `${name} verwijderen`,
  fileDismiss: 'Foutmelding sluiten',
  fileAdded: ({ names }) => `${names} toegevoegd`,
  fileRemoved: ({ name }) => `${name} verwijderd`,
  fileType: ({ names, types }) => `Verkeerd bestandstype: ${names}. Kies ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Groter dan de limiet van ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Kies maximaal ${files(maxFiles)}. Niet toegevoegd: ${names}`,
  fileFolder: ({ names }) => `U kunt geen mappen toevoegen: ${names}. Kies de bestanden die erin staan`,

  comboboxToggle: 'Opties tonen',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Geen resultaten',
  comboboxLoading: 'Resultaten worden geladen',
  comboboxPrompt: 'Typ om te zoeken',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} geselecteerd`,
  comboboxRemove: ({ name }) => `${name} verwijderen`,
  comboboxAdded: ({ name }) => `${name} toegevoegd`,
  comboboxRemoved: ({ name }) => `${name} verwijderd`,
  comboboxNoMatch: 'Kies een optie uit de lijst of wis wat u hebt getypt',
  comboboxTooLong: ({ limit }) => `Zoek met maximaal ${characters(limit)}`,
} satisfies Locale;
