import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'sv';

const characters: Counted = (n) => plural(TAG, n, { other: '# tecken' });
const words: Counted = (n) => plural(TAG, n, { other: '# ord' });
const digits: Counted = (n) => plural(TAG, n, { one: '# siffra', other: '# siffror' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimal', other: '# decimaler' });
const files: Counted = (n) => plural(TAG, n, { one: '# fil', other: '# filer' });
const results: Counted = (n) => plural(TAG, n, { one: '# träff', other: '# träffar' });

/** Swedish. */
export const NT_MESSAGES_SV: NtMessages = {
  errorPrefix: 'Fel:',
  optional: '(valfritt)',
  clear: (_, label) => `Rensa ${label}`,
  invalid: 'Kontrollera värdet',
  required: 'Fältet är obligatoriskt',
  email: 'Ange en e-postadress, till exempel namn@example.com',
  url: 'Ange en webbadress, till exempel https://example.com',
  pattern: 'Ange värdet i rätt format',
  parse: 'Ange ett fullständigt och giltigt värde',
  min: (error) => `Ange ${limitOf(TAG, error)} eller mer`,
  max: (error) => `Ange ${limitOf(TAG, error)} eller mindre`,
  step: (error) => `Ange en multipel av ${limitOf(TAG, error)}`,
  minDate: (error) => `Ange ${limitOf(TAG, error)} eller senare`,
  maxDate: (error) => `Ange ${limitOf(TAG, error)} eller tidigare`,
  minLength: ({ requiredLength, items }) =>
    items ? `Välj minst ${numeral(TAG, requiredLength)}` : `Ange minst ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Välj högst ${numeral(TAG, requiredLength)}` : `Ange högst ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Det finns ett problem',

  textareaCharactersAllowed: ({ limit }) => `Du kan skriva upp till ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Du kan skriva upp till ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Du har ${characters(count)} kvar`,
  textareaWordsLeft: ({ count }) => `Du har ${words(count)} kvar`,
  textareaCharactersOver: ({ count }) => `Du har ${characters(count)} för mycket`,
  textareaWordsOver: ({ count }) => `Du har ${words(count)} för mycket`,
  textareaMaxCharacters: ({ limit }) => `Ange högst ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Ange högst ${words(limit)}`,

  passwordShow: 'Visa',
  passwordHide: 'Dölj',
  passwordShowLabel: 'Visa lösenord',
  passwordHideLabel: 'Dölj lösenord',
  passwordShown: 'Ditt lösenord visas',
  passwordHidden: 'Ditt lösenord är dolt',

  otpDigitsHint: ({ length }) => `Koden har ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Koden har ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Ange exakt ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Ange exakt ${characters(length)}`,
  otpDigitsOnly: 'Använd bara siffror i koden',
  otpCharactersOnly: 'Använd bara bokstäverna A till Z och siffror i koden',

  numberUnreadable: ({ example }) => `Ange ett tal, till exempel ${example}`,
  numberSeparators: ({ example }) => `Kontrollera kommatecken, punkter och mellanslag. Skriv talet så här: ${example}`,
  numberSeveral: 'Det här är mer än ett tal. Ange bara ett',
  numberCurrency: ({ currency, entered }) => `Ange beloppet i ${currency}, inte ${entered}`,
  numberPrecision: 'Ange ett tal med färre siffror',
  numberWhole: 'Ange ett heltal',
  numberDecimals: ({ count }) => `Ange ett tal med högst ${decimals(count)}`,
  numberTooLong: ({ count }) => `Det är för långt för ett tal. Ange högst ${characters(count)}`,
  numberStored: 'Det sparade värdet kan inte användas. Ange talet igen',
  numberIncrease: (_, label) => `Öka ${label}`,
  numberDecrease: (_, label) => `Minska ${label}`,

  dateDayLabel: 'Dag',
  dateMonthLabel: 'Månad',
  dateYearLabel: 'År',
  dateDayMissing: 'Ange dag',
  dateMonthMissing: 'Ange månad',
  dateYearMissing: 'Ange år',
  dateDay: ({ count }) => `Dagen måste vara ett tal från 1 till ${numeral(TAG, count)}`,
  dateMonth: 'Månaden måste vara ett tal från 1 till 12 eller namnet på en månad',
  dateYear: 'Året måste ha 4 siffror, till exempel 1990',
  dateCalendar: 'Ange datumet enligt den gregorianska kalendern',
  dateUnreadable: 'Ange år, månad och dag i var sitt fält',
  dateTooLong: ({ count }) => `Det är för långt för ett datum. Ange högst ${characters(count)}`,
  dateStored: 'Det sparade värdet kan inte användas. Ange datumet igen',
  dateUnavailable: ({ dayText }) => `Dagen går inte att välja: ${dayText}. Välj en annan dag`,

  datePickerFormat: ({ pattern }) => `Format: ${inLetters(pattern, 'DD', 'MM', 'ÅÅÅÅ')}`,
  datePickerUnreadable: ({ example }) => `Ange ett datum, till exempel ${example}`,
  datePickerOpen: (_, label) => `Öppna kalendern för ${label}`,
  datePickerClose: 'Stäng',
  calendarPrevious: 'Föregående månad',
  calendarNext: 'Nästa månad',
  calendarToday: 'i dag',
  calendarSelected: 'vald',
  calendarUnavailable: 'inte tillgänglig',
  dateRangeStart: 'Startdatum',
  dateRangeEnd: 'Slutdatum',
  dateRangeChooseStart: 'Välj startdatum',
  dateRangeChooseEnd: 'Välj slutdatum',
  dateRangeStartMissing: 'Ange startdatum',
  dateRangeEndMissing: 'Ange slutdatum',
  dateRangeOrder: 'Slutdatumet får inte vara före startdatumet',

  sliderEmpty: 'Inte angivet',
  sliderStart: (_, label) => `${label}, lägst`,
  sliderEnd: (_, label) => `${label}, högst`,
  sliderStep: ({ example }) => `Välj ett värde som reglaget stannar på, till exempel ${example}`,
  sliderStored: 'Det sparade värdet kan inte användas. Välj värdet igen',

  colorSwatch: (_, label) => `Färgväljare för ${label}`,
  colorUnreadable: ({ example }) => `Ange en färg, till exempel ${example}`,
  colorTransparent: 'Ange en färg utan genomskinlighet',
  colorStored: 'Det sparade värdet kan inte användas. Ange färgen igen',

  fileDrop: ({ multiple }) => (multiple ? 'Eller släpp filer här' : 'Eller släpp en fil här'),
  fileList: 'Valda filer',
  fileRemove: 'Ta bort',
  fileRemoveNamed: ({ name }) => `Ta bort ${name}`,
  fileDismiss: 'Stäng felmeddelandet',
  fileAdded: ({ names }) => `${names} har lagts till`,
  fileRemoved: ({ name }) => `${name} har tagits bort`,
  fileType: ({ names, types }) => `Fel filtyp: ${names}. Välj ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Större än gränsen på ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Välj högst ${files(maxFiles)}. Det finns inte plats för ${names}`,
  fileFolder: ({ names }) => `Det går inte att lägga till mappar: ${names}. Välj filerna i dem`,

  comboboxToggle: 'Visa alternativ',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Inga träffar',
  comboboxLoading: 'Läser in träffar',
  comboboxPrompt: 'Skriv för att söka',
  comboboxSelected: ({ count }) => plural(TAG, count, { one: '# valt', other: '# valda' }),
  comboboxRemove: ({ name }) => `Ta bort ${name}`,
  comboboxAdded: ({ name }) => `${name} har lagts till`,
  comboboxRemoved: ({ name }) => `${name} har tagits bort`,
  comboboxNoMatch: 'Välj ett alternativ i listan eller radera det du har skrivit',
  comboboxTooLong: ({ limit }) => `Sök med högst ${characters(limit)}`,
} satisfies Locale;
