import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'de';

const characters: Counted = (n) => plural(TAG, n, { other: '# Zeichen' });
const words: Counted = (n) => plural(TAG, n, { one: '# Wort', other: '# Wörter' });
const digits: Counted = (n) => plural(TAG, n, { one: '# Ziffer', other: '# Ziffern' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# Nachkommastelle', other: '# Nachkommastellen' });
const files: Counted = (n) => plural(TAG, n, { one: '# Datei', other: '# Dateien' });
const results: Counted = (n) => plural(TAG, n, { one: '# Ergebnis', other: '# Ergebnisse' });

/** German, with the formal "Sie". */
export const NT_MESSAGES_DE: NtMessages = {
  errorPrefix: 'Fehler:',
  optional: '(optional)',
  clear: (_, label) => `${label} leeren`,
  invalid: 'Prüfen Sie diese Eingabe',
  required: 'Dieses Feld ist ein Pflichtfeld',
  email: 'Geben Sie eine E-Mail-Adresse ein, zum Beispiel name@example.com',
  url: 'Geben Sie eine Webadresse ein, zum Beispiel https://example.com',
  pattern: 'Geben Sie den Wert im erwarteten Format ein',
  parse: 'Geben Sie einen vollständigen, gültigen Wert ein',
  min: (error) => `Geben Sie mindestens ${limitOf(TAG, error)} ein`,
  max: (error) => `Geben Sie höchstens ${limitOf(TAG, error)} ein`,
  step: (error) => `Geben Sie ein Vielfaches von ${limitOf(TAG, error)} ein`,
  minDate: (error) => `Geben Sie den ${limitOf(TAG, error)} oder ein späteres Datum ein`,
  maxDate: (error) => `Geben Sie den ${limitOf(TAG, error)} oder ein früheres Datum ein`,
  minLength: ({ requiredLength, items }) =>
    items
      ? `Wählen Sie mindestens ${numeral(TAG, requiredLength)} aus`
      : `Geben Sie mindestens ${characters(requiredLength)} ein`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `Wählen Sie höchstens ${numeral(TAG, requiredLength)} aus`
      : `Geben Sie höchstens ${characters(requiredLength)} ein`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Es gibt ein Problem',

  textareaCharactersAllowed: ({ limit }) => `Sie können bis zu ${characters(limit)} eingeben`,
  textareaWordsAllowed: ({ limit }) => `Sie können bis zu ${words(limit)} eingeben`,
  textareaCharactersLeft: ({ count }) => `Sie haben noch ${characters(count)} übrig`,
  textareaWordsLeft: ({ count }) => `Sie haben noch ${words(count)} übrig`,
  textareaCharactersOver: ({ count }) => `Sie haben ${characters(count)} zu viel`,
  textareaWordsOver: ({ count }) => `Sie haben ${words(count)} zu viel`,
  textareaMaxCharacters: ({ limit }) => `Geben Sie höchstens ${characters(limit)} ein`,
  textareaMaxWords: ({ limit }) => `Geben Sie höchstens ${words(limit)} ein`,

  passwordShow: 'Anzeigen',
  passwordHide: 'Verbergen',
  passwordShowLabel: 'Passwort anzeigen',
  passwordHideLabel: 'Passwort verbergen',
  passwordShown: 'Ihr Passwort ist sichtbar',
  passwordHidden: 'Ihr Passwort ist verborgen',

  otpDigitsHint: ({ length }) => `Der Code hat ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Der Code hat ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Geben Sie genau ${digits(length)} ein`,
  otpCharactersLength: ({ length }) => `Geben Sie genau ${characters(length)} ein`,
  otpDigitsOnly: 'Verwenden Sie für den Code nur Ziffern',
  otpCharactersOnly: 'Verwenden Sie für den Code nur die Buchstaben A bis Z und Ziffern',

  numberUnreadable: ({ example }) => `Geben Sie eine Zahl ein, zum Beispiel ${example}`,
  numberSeparators: ({ example }) => `Prüfen Sie Kommas, Punkte und Leerzeichen. Schreiben Sie die Zahl so: ${example}`,
  numberSeveral: 'Das ist mehr als eine Zahl. Geben Sie nur eine ein',
  numberCurrency: ({ currency, entered }) => `Geben Sie den Betrag in ${currency} ein, nicht in ${entered}`,
  numberPrecision: 'Geben Sie eine Zahl mit weniger Ziffern ein',
  numberWhole: 'Geben Sie eine ganze Zahl ein',
  numberDecimals: ({ count }) => `Geben Sie eine Zahl mit höchstens ${decimals(count)} ein`,
  numberTooLong: ({ count }) => `Die Eingabe ist zu lang für eine Zahl. Geben Sie höchstens ${characters(count)} ein`,
  numberStored: 'Der gespeicherte Wert kann nicht verwendet werden. Geben Sie die Zahl erneut ein',
  numberIncrease: (_, label) => `${label} erhöhen`,
  numberDecrease: (_, label) => `${label} verringern`,

  dateDayLabel: 'Tag',
  dateMonthLabel: 'Monat',
  dateYearLabel: 'Jahr',
  dateDayMissing: 'Geben Sie den Tag ein',
  dateMonthMissing: 'Geben Sie den Monat ein',
  dateYearMissing: 'Geben Sie das Jahr ein',
  dateDay: ({ count }) => `Der Tag muss eine Zahl von 1 bis ${numeral(TAG, count)} sein`,
  dateMonth: 'Der Monat muss eine Zahl von 1 bis 12 oder ein Monatsname sein',
  dateYear: 'Das Jahr muss 4 Ziffern haben, zum Beispiel 1990',
  dateCalendar: 'Geben Sie das Datum nach dem gregorianischen Kalender ein',
  dateUnreadable: 'Geben Sie Tag, Monat und Jahr in das jeweilige Feld ein',
  dateTooLong: ({ count }) => `Die Eingabe ist zu lang für ein Datum. Geben Sie höchstens ${characters(count)} ein`,
  dateStored: 'Der gespeicherte Wert kann nicht verwendet werden. Geben Sie das Datum erneut ein',
  dateUnavailable: ({ dayText }) => `${dayText} ist nicht verfügbar. Wählen Sie einen anderen Tag`,

  datePickerFormat: ({ pattern }) => `Format: ${inLetters(pattern, 'TT', 'MM', 'JJJJ')}`,
  datePickerUnreadable: ({ example }) => `Geben Sie ein Datum ein, zum Beispiel ${example}`,
  datePickerOpen: (_, label) => `Kalender öffnen: ${label}`,
  datePickerClose: 'Schließen',
  calendarPrevious: 'Vorheriger Monat',
  calendarNext: 'Nächster Monat',
  calendarToday: 'heute',
  calendarSelected: 'ausgewählt',
  calendarUnavailable: 'nicht verfügbar',
  dateRangeStart: 'Startdatum',
  dateRangeEnd: 'Enddatum',
  dateRangeChooseStart: 'Wählen Sie das Startdatum',
  dateRangeChooseEnd: 'Wählen Sie das Enddatum',
  dateRangeStartMissing: 'Geben Sie das Startdatum ein',
  dateRangeEndMissing: 'Geben Sie das Enddatum ein',
  dateRangeOrder: 'Das Enddatum darf nicht vor dem Startdatum liegen',

  sliderEmpty: 'Nicht festgelegt',
  sliderStart: (_, label) => `${label}, Minimum`,
  sliderEnd: (_, label) => `${label}, Maximum`,
  sliderStep: ({ example }) => `Wählen Sie einen Wert, an dem der Regler einrastet, zum Beispiel ${example}`,
  sliderStored: 'Der gespeicherte Wert kann nicht verwendet werden. Wählen Sie den Wert erneut aus',

  colorSwatch: (_, label) => `Farbauswahl für ${label}`,
  colorUnreadable: ({ example }) => `Geben Sie eine Farbe ein, zum Beispiel ${example}`,
  colorTransparent: 'Geben Sie eine Farbe ohne Transparenz ein',
  colorStored: 'Der gespeicherte Wert kann nicht verwendet werden. Geben Sie die Farbe erneut ein',

  fileDrop: ({ multiple }) => (multiple ? 'Oder Dateien hier ablegen' : 'Oder eine Datei hier ablegen'),
  fileList: 'Ausgewählte Dateien',
  fileRemove: 'Entfernen',
  fileRemoveNamed: ({ name }) => `${name} entfernen`,
  fileDismiss: 'Fehlermeldung schließen',
  fileAdded: ({ names }) => `${names} hinzugefügt`,
  fileRemoved: ({ name }) => `${name} entfernt`,
  fileType: ({ names, types }) => `Falscher Dateityp: ${names}. Wählen Sie ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Größer als die erlaubten ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Wählen Sie höchstens ${files(maxFiles)} aus. Nicht hinzugefügt: ${names}`,
  fileFolder: ({ names }) => `Ordner können nicht hinzugefügt werden: ${names}. Wählen Sie die Dateien darin aus`,

  optionsLoading: 'Optionen werden geladen',
  optionUnknown: ({ name }) => `Unbekannte Option (${name})`,
  optionNone: 'Keine Auswahl',

  comboboxToggle: 'Optionen anzeigen',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Keine Ergebnisse',
  comboboxLoading: 'Ergebnisse werden geladen',
  comboboxPrompt: 'Suchbegriff eingeben',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} ausgewählt`,
  comboboxRemove: ({ name }) => `${name} entfernen`,
  comboboxAdded: ({ name }) => `${name} hinzugefügt`,
  comboboxRemoved: ({ name }) => `${name} entfernt`,
  comboboxSelectAll: 'Alle auswählen (Strg+A)',
  comboboxDeselectAll: 'Alle abwählen (Strg+A)',
  comboboxAddedMany: ({ count }) => `${numeral(TAG, count)} hinzugefügt`,
  comboboxRemovedMany: ({ count }) => `${numeral(TAG, count)} entfernt`,
  comboboxUnavailable: 'Nicht verfügbar',
  comboboxRepeat: ({ name }) => `${name} ist bereits hinzugefügt`,
  comboboxTagsHint: 'Drücken Sie nach jedem Eintrag die Eingabetaste oder geben Sie ein Komma ein',
  comboboxRefused: ({ name }) => `${name} kann nicht gewählt werden. Ändern oder löschen Sie Ihre Eingabe`,
  comboboxTooMany: ({ limit }) =>
    `Die Liste ist zu lang. Fügen Sie höchstens ${numeral(TAG, limit)} Einträge auf einmal hinzu`,
  comboboxNoMatch: 'Wählen Sie eine Option aus der Liste oder löschen Sie Ihre Eingabe',
  comboboxTooLong: ({ limit }) => `Suchen Sie mit höchstens ${characters(limit)}`,
} satisfies Locale;
