import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'it';

const characters: Counted = (n) => plural(TAG, n, { one: '# carattere', many: '# di caratteri', other: '# caratteri' });
const words: Counted = (n) => plural(TAG, n, { one: '# parola', many: '# di parole', other: '# parole' });
const digits: Counted = (n) => plural(TAG, n, { one: '# cifra', many: '# di cifre', other: '# cifre' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimale', many: '# di decimali', other: '# decimali' });
const results: Counted = (n) => plural(TAG, n, { one: '# risultato', many: '# di risultati', other: '# risultati' });
const choices: Counted = (n) => plural(TAG, n, { one: '# opzione', many: '# di opzioni', other: '# opzioni' });

/** Italian. */
export const NT_MESSAGES_IT: NtMessages = {
  errorPrefix: 'Errore:',
  optional: '(facoltativo)',
  clear: (_, label) => `Cancella ${label}`,
  invalid: 'Controlla questo valore',
  required: 'Questo campo è obbligatorio',
  email: 'Inserisci un indirizzo email, ad esempio nome@example.com',
  url: 'Inserisci un indirizzo web, ad esempio https://example.com',
  pattern: 'Inserisci il valore nel formato richiesto',
  parse: 'Inserisci un valore completo e valido',
  min: (error) => `Inserisci un valore pari o superiore a ${limitOf(TAG, error)}`,
  max: (error) => `Inserisci un valore pari o inferiore a ${limitOf(TAG, error)}`,
  step: (error) => `Inserisci un multiplo di ${limitOf(TAG, error)}`,
  minDate: (error) => `Inserisci ${limitOf(TAG, error)} o una data successiva`,
  maxDate: (error) => `Inserisci ${limitOf(TAG, error)} o una data precedente`,
  minLength: ({ requiredLength, items }) =>
    items ? `Scegli almeno ${choices(requiredLength)}` : `Inserisci almeno ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Scegli al massimo ${choices(requiredLength)}` : `Inserisci al massimo ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Si è verificato un problema',

  textareaCharactersAllowed: ({ limit }) => `Puoi inserire fino a ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Puoi inserire fino a ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Hai ancora ${characters(count)} a disposizione`,
  textareaWordsLeft: ({ count }) => `Hai ancora ${words(count)} a disposizione`,
  textareaCharactersOver: ({ count }) => `Hai ${characters(count)} di troppo`,
  textareaWordsOver: ({ count }) => `Hai ${words(count)} di troppo`,
  textareaMaxCharacters: ({ limit }) => `Inserisci al massimo ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Inserisci al massimo ${words(limit)}`,

  passwordShow: 'Mostra',
  passwordHide: 'Nascondi',
  passwordShowLabel: 'Mostra password',
  passwordHideLabel: 'Nascondi password',
  passwordShown: 'La tua password è visibile',
  passwordHidden: 'La tua password è nascosta',

  otpDigitsHint: ({ length }) => `Il codice è di ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Il codice è di ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Inserisci esattamente ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Inserisci esattamente ${characters(length)}`,
  otpDigitsOnly: 'Inserisci il codice usando solo cifre',
  otpCharactersOnly: 'Inserisci il codice usando solo lettere dalla A alla Z e cifre',

  numberUnreadable: ({ example }) => `Inserisci un numero, ad esempio ${example}`,
  numberSeparators: ({ example }) => `Controlla virgole, punti e spazi. Scrivi il numero così: ${example}`,
  numberSeveral: 'C’è più di un numero. Inseriscine solo uno',
  numberCurrency: ({ currency, entered }) => `Inserisci l’importo in ${currency}, non in ${entered}`,
  numberPrecision: 'Inserisci un numero con meno cifre',
  numberWhole: 'Inserisci un numero intero',
  numberDecimals: ({ count }) => `Inserisci un numero con al massimo ${decimals(count)}`,
  numberTooLong: ({ count }) => `Il testo è troppo lungo per un numero. Inserisci al massimo ${characters(count)}`,
  numberStored: 'Il valore salvato non può essere usato. Inserisci di nuovo il numero',
  numberIncrease: (_, label) => `Aumenta ${label}`,
  numberDecrease: (_, label) => `Diminuisci ${label}`,

  dateDayLabel: 'Giorno',
  dateMonthLabel: 'Mese',
  dateYearLabel: 'Anno',
  dateDayMissing: 'Inserisci il giorno',
  dateMonthMissing: 'Inserisci il mese',
  dateYearMissing: 'Inserisci l’anno',
  dateDay: ({ count }) => `Il giorno deve essere un numero da 1 a ${numeral(TAG, count)}`,
  dateMonth: 'Il mese deve essere un numero da 1 a 12 o il nome di un mese',
  dateYear: 'L’anno deve avere 4 cifre, ad esempio 1990',
  dateCalendar: 'Inserisci la data secondo il calendario gregoriano',
  dateUnreadable: 'Inserisci giorno, mese e anno nelle rispettive caselle',
  dateTooLong: ({ count }) => `Il testo è troppo lungo per una data. Inserisci al massimo ${characters(count)}`,
  dateStored: 'Il valore salvato non può essere usato. Inserisci di nuovo la data',
  dateUnavailable: ({ dayText }) => `Il giorno ${dayText} non è disponibile. Scegline un altro`,

  datePickerFormat: ({ pattern }) => `Formato: ${inLetters(pattern, 'GG', 'MM', 'AAAA')}`,
  datePickerUnreadable: ({ example }) => `Inserisci una data, ad esempio ${example}`,
  datePickerOpen: (_, label) => `Apri il calendario: ${label}`,
  datePickerClose: 'Chiudi',
  calendarPrevious: 'Mese precedente',
  calendarNext: 'Mese successivo',
  calendarToday: 'oggi',
  calendarSelected: 'selezionato',
  calendarUnavailable: 'non disponibile',
  dateRangeStart: 'Data di inizio',
  dateRangeEnd: 'Data di fine',
  dateRangeChooseStart: 'Scegli la data di inizio',
  dateRangeChooseEnd: 'Scegli la data di fine',
  dateRangeStartMissing: 'Inserisci la data di inizio',
  dateRangeEndMissing: 'Inserisci la data di fine',
  dateRangeOrder: 'La data di fine non può precedere quella di inizio',

  sliderEmpty: 'Non impostato',
  sliderStart: (_, label) => `${label}, minimo`,
  sliderEnd: (_, label) => `${label}, massimo`,
  sliderStep: ({ example }) => `Scegli un valore su cui il cursore si ferma, ad esempio ${example}`,
  sliderStored: 'Il valore salvato non può essere usato. Scegli di nuovo il valore',

  colorSwatch: (_, label) => `Selettore colore per ${label}`,
  colorUnreadable: ({ example }) => `Inserisci un colore, ad esempio ${example}`,
  colorTransparent: 'Inserisci un colore senza trasparenza',
  colorStored: 'Il valore salvato non può essere usato. Inserisci di nuovo il colore',

  fileDrop: ({ multiple }) => (multiple ? 'Oppure trascina qui i file' : 'Oppure trascina qui un file'),
  fileList: 'File scelti',
  fileRemove: 'Rimuovi',
  fileRemoveNamed: ({ name }) => `Rimuovi ${name}`,
  fileDismiss: 'Ignora l’errore',
  fileAdded: ({ names }) => `Hai aggiunto ${names}`,
  fileRemoved: ({ name }) => `Hai rimosso ${name}`,
  fileType: ({ names, types }) => `Tipo di file non ammesso: ${names}. Scegli ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `La dimensione supera il limite di ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) =>
    `Scegli al massimo ${numeral(TAG, maxFiles)} file. Impossibile aggiungere ${names}`,
  fileFolder: ({ names }) => `Impossibile aggiungere cartelle: ${names}. Scegli i file che contengono`,

  optionsLoading: 'Caricamento delle opzioni',
  optionUnknown: ({ name }) => `Opzione sconosciuta (${name})`,
  optionNone: 'Nessuna selezione',

  comboboxToggle: 'Mostra opzioni',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Nessun risultato',
  comboboxLoading: 'Caricamento dei risultati',
  comboboxPrompt: 'Digita per cercare',
  comboboxSelected: ({ count }) =>
    `${choices(count)} ${plural(TAG, count, { one: 'selezionata', many: 'selezionate', other: 'selezionate' })}`,
  comboboxRemove: ({ name }) => `Rimuovi ${name}`,
  comboboxAdded: ({ name }) => `Hai aggiunto ${name}`,
  comboboxRemoved: ({ name }) => `Hai rimosso ${name}`,
  comboboxSelectAll: 'Seleziona tutto (Ctrl+A)',
  comboboxDeselectAll: 'Deseleziona tutto (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Elementi aggiunti: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Elementi rimossi: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Non disponibile',
  comboboxRepeat: ({ name }) => `Hai già aggiunto ${name}`,
  comboboxTagsHint: 'Premi Invio o digita una virgola dopo ogni elemento',
  comboboxRefused: ({ name }) => `Non puoi scegliere ${name}. Modifica o cancella ciò che hai scritto`,
  comboboxTooMany: ({ limit }) =>
    `L’elenco è troppo lungo. Aggiungi al massimo ${numeral(TAG, limit)} elementi alla volta`,
  comboboxNoMatch: 'Scegli un’opzione dall’elenco o cancella ciò che hai scritto',
  comboboxTooLong: ({ limit }) => `Cerca con al massimo ${characters(limit)}`,
} satisfies Locale;
