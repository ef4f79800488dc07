import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'el';

const characters: Counted = (n) => plural(TAG, n, { one: '# χαρακτήρα', other: '# χαρακτήρες' });
const words: Counted = (n) => plural(TAG, n, { one: '# λέξη', other: '# λέξεις' });
const digits: Counted = (n) => plural(TAG, n, { one: '# ψηφίο', other: '# ψηφία' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# δεκαδικό ψηφίο', other: '# δεκαδικά ψηφία' });
const files: Counted = (n) => plural(TAG, n, { one: '# αρχείο', other: '# αρχεία' });
const results: Counted = (n) => plural(TAG, n, { one: '# αποτέλεσμα', other: '# αποτελέσματα' });

/** Greek. */
export const NT_MESSAGES_EL: NtMessages = {
  errorPrefix: 'Σφάλμα:',
  optional: '(προαιρετικό)',
  clear: (_, label) => `Απαλοιφή: ${label}`,
  invalid: 'Ελέγξτε αυτή την τιμή',
  required: 'Το πεδίο είναι υποχρεωτικό',
  email: 'Συμπληρώστε μια διεύθυνση email, π.χ. name@example.com',
  url: 'Συμπληρώστε μια διεύθυνση ιστού, π.χ. https://example.com',
  pattern: 'Συμπληρώστε την τιμή στη σωστή μορφή',
  parse: 'Συμπληρώστε μια πλήρη και έγκυρη τιμή',
  min: (error) => `Συμπληρώστε ${limitOf(TAG, error)} ή μεγαλύτερη τιμή`,
  max: (error) => `Συμπληρώστε ${limitOf(TAG, error)} ή μικρότερη τιμή`,
  step: (error) => `Συμπληρώστε ένα πολλαπλάσιο του ${limitOf(TAG, error)}`,
  minDate: (error) => `Συμπληρώστε ${limitOf(TAG, error)} ή μεταγενέστερη ημερομηνία`,
  maxDate: (error) => `Συμπληρώστε ${limitOf(TAG, error)} ή προγενέστερη ημερομηνία`,
  minLength: ({ requiredLength, items }) =>
    items
      ? `Επιλέξτε τουλάχιστον ${numeral(TAG, requiredLength)}`
      : `Συμπληρώστε τουλάχιστον ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Επιλέξτε έως ${numeral(TAG, requiredLength)}` : `Συμπληρώστε έως ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Υπάρχει πρόβλημα',

  textareaCharactersAllowed: ({ limit }) => `Μπορείτε να γράψετε έως ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Μπορείτε να γράψετε έως ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Μπορείτε να γράψετε ακόμη ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Μπορείτε να γράψετε ακόμη ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Έχετε υπερβεί το όριο κατά ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Έχετε υπερβεί το όριο κατά ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Συμπληρώστε έως ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Συμπληρώστε έως ${words(limit)}`,

  passwordShow: 'Εμφάνιση',
  passwordHide: 'Απόκρυψη',
  passwordShowLabel: 'Εμφάνιση κωδικού πρόσβασης',
  passwordHideLabel: 'Απόκρυψη κωδικού πρόσβασης',
  passwordShown: 'Ο κωδικός πρόσβασής σας είναι ορατός',
  passwordHidden: 'Ο κωδικός πρόσβασής σας είναι κρυφός',

  otpDigitsHint: ({ length }) => `Ο κωδικός έχει ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Ο κωδικός έχει ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Συμπληρώστε ακριβώς ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Συμπληρώστε ακριβώς ${characters(length)}`,
  otpDigitsOnly: 'Συμπληρώστε τον κωδικό μόνο με ψηφία',
  otpCharactersOnly: 'Συμπληρώστε τον κωδικό μόνο με λατινικά γράμματα από A έως Z και ψηφία',

  numberUnreadable: ({ example }) => `Συμπληρώστε έναν αριθμό, π.χ. ${example}`,
  numberSeparators: ({ example }) =>
    `Ελέγξτε τα κόμματα, τις τελείες και τα κενά. Γράψτε τον αριθμό ως εξής: ${example}`,
  numberSeveral: 'Υπάρχουν περισσότεροι από ένας αριθμοί. Συμπληρώστε μόνο έναν',
  numberCurrency: ({ currency, entered }) => `Συμπληρώστε το ποσό σε ${currency}, όχι σε ${entered}`,
  numberPrecision: 'Συμπληρώστε έναν αριθμό με λιγότερα ψηφία',
  numberWhole: 'Συμπληρώστε έναν ακέραιο αριθμό',
  numberDecimals: ({ count }) => `Συμπληρώστε έναν αριθμό με έως ${decimals(count)}`,
  numberTooLong: ({ count }) => `Το κείμενο είναι πολύ μεγάλο για αριθμό. Συμπληρώστε έως ${characters(count)}`,
  numberStored: 'Η αποθηκευμένη τιμή δεν μπορεί να χρησιμοποιηθεί. Συμπληρώστε ξανά τον αριθμό',
  numberIncrease: (_, label) => `Αύξηση: ${label}`,
  numberDecrease: (_, label) => `Μείωση: ${label}`,

  dateDayLabel: 'Ημέρα',
  dateMonthLabel: 'Μήνας',
  dateYearLabel: 'Έτος',
  dateDayMissing: 'Συμπληρώστε την ημέρα',
  dateMonthMissing: 'Συμπληρώστε τον μήνα',
  dateYearMissing: 'Συμπληρώστε το έτος',
  dateDay: ({ count }) => `Η ημέρα πρέπει να είναι αριθμός από 1 έως ${numeral(TAG, count)}`,
  dateMonth: 'Ο μήνας πρέπει να είναι αριθμός από 1 έως 12 ή όνομα μήνα',
  dateYear: 'Το έτος πρέπει να έχει 4 ψηφία, π.χ. 1990',
  dateCalendar: 'Συμπληρώστε την ημερομηνία με το γρηγοριανό ημερολόγιο',
  dateUnreadable: 'Συμπληρώστε την ημέρα, τον μήνα και το έτος στα αντίστοιχα πεδία',
  dateTooLong: ({ count }) => `Το κείμενο είναι πολύ μεγάλο για ημερομηνία. Συμπληρώστε έως ${characters(count)}`,
  dateStored: 'Η αποθηκευμένη τιμή δεν μπορεί να χρησιμοποιηθεί. Συμπληρώστε ξανά την ημερομηνία',
  dateUnavailable: ({ dayText }) => `Η ημέρα δεν είναι διαθέσιμη: ${dayText}. Επιλέξτε άλλη ημέρα`,

  datePickerFormat: ({ pattern }) => `Μορφή: ${inLetters(pattern, 'ΗΗ', 'ΜΜ', 'ΕΕΕΕ')}`,
  datePickerUnreadable: ({ example }) => `Συμπληρώστε μια ημερομηνία, π.χ. ${example}`,
  datePickerOpen: (_, label) => `Άνοιγμα ημερολογίου: ${label}`,
  datePickerClose: 'Κλείσιμο',
  calendarPrevious: 'Προηγούμενος μήνας',
  calendarNext: 'Επόμενος μήνας',
  calendarToday: 'σήμερα',
  calendarSelected: 'επιλεγμένη',
  calendarUnavailable: 'μη διαθέσιμη',
  dateRangeStart: 'Ημερομηνία έναρξης',
  dateRangeEnd: 'Ημερομηνία λήξης',
  dateRangeChooseStart: 'Επιλέξτε την ημερομηνία έναρξης',
  dateRangeChooseEnd: 'Επιλέξτε την ημερομηνία λήξης',
  dateRangeStartMissing: 'Συμπληρώστε την ημερομηνία έναρξης',
  dateRangeEndMissing: 'Συμπληρώστε την ημερομηνία λήξης',
  dateRangeOrder: 'Η ημερομηνία λήξης δεν μπορεί να είναι πριν από την ημερομηνία έναρξης',

  sliderEmpty: 'Δεν έχει οριστεί',
  sliderStart: (_, label) => `${label}, ελάχιστο`,
  sliderEnd: (_, label) => `${label}, μέγιστο`,
  sliderStep: ({ example }) => `Επιλέξτε μια τιμή στην οποία σταματά το ρυθμιστικό, π.χ. ${example}`,
  sliderStored: 'Η αποθηκευμένη τιμή δεν μπορεί να χρησιμοποιηθεί. Επιλέξτε ξανά την τιμή',

  colorSwatch: (_, label) => `Επιλογή χρώματος: ${label}`,
  colorUnreadable: ({ example }) => `Συμπληρώστε ένα χρώμα, π.χ. ${example}`,
  colorTransparent: 'Συμπληρώστε ένα χρώμα χωρίς διαφάνεια',
  colorStored: 'Η αποθηκευμένη τιμή δεν μπορεί να χρησιμοποιηθεί. Συμπληρώστε ξανά το χρώμα',

  fileDrop: ({ multiple }) => (multiple ? 'Ή σύρετε αρχεία εδώ' : 'Ή σύρετε ένα αρχείο εδώ'),
  fileList: 'Επιλεγμένα αρχεία',
  fileRemove: 'Αφαίρεση',
  fileRemoveNamed: ({ name }) => `Αφαίρεση: ${name}`,
  fileDismiss: 'Παράβλεψη σφάλματος',
  fileAdded: ({ names }) => `Έγινε προσθήκη: ${names}`,
  fileRemoved: ({ name }) => `Έγινε αφαίρεση: ${name}`,
  fileType: ({ names, types }) => `Μη αποδεκτός τύπος αρχείου: ${names}. Επιλέξτε ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Το μέγεθος υπερβαίνει το όριο (${limit}): ${names}`,
  fileCount: ({ maxFiles, names }) => `Επιλέξτε έως ${files(maxFiles)}. Δεν έγινε προσθήκη: ${names}`,
  fileFolder: ({ names }) => `Δεν είναι δυνατή η προσθήκη φακέλων: ${names}. Επιλέξτε τα αρχεία που περιέχουν`,

  optionsLoading: 'Φόρτωση επιλογών',
  optionUnknown: ({ name }) => `Άγνωστη επιλογή (${name})`,
  optionNone: 'Καμία επιλογή',

  comboboxToggle: 'Εμφάνιση επιλογών',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Δεν βρέθηκαν αποτελέσματα',
  comboboxLoading: 'Φόρτωση αποτελεσμάτων',
  comboboxPrompt: 'Πληκτρολογήστε για αναζήτηση',
  comboboxSelected: ({ count }) => plural(TAG, count, { one: '# επιλεγμένο', other: '# επιλεγμένα' }),
  comboboxRemove: ({ name }) => `Αφαίρεση: ${name}`,
  comboboxAdded: ({ name }) => `Έγινε προσθήκη: ${name}`,
  comboboxRemoved: ({ name }) => `Έγινε αφαίρεση: ${name}`,
  comboboxSelectAll: 'Επιλογή όλων (Ctrl+A)',
  comboboxDeselectAll: 'Αποεπιλογή όλων (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Προστέθηκαν: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Αφαιρέθηκαν: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Μη διαθέσιμο',
  comboboxRepeat: ({ name }) => `Έχει ήδη προστεθεί: ${name}`,
  comboboxTagsHint: 'Πατήστε Enter ή πληκτρολογήστε κόμμα μετά από κάθε στοιχείο',
  comboboxRefused: ({ name }) => `Δεν μπορεί να επιλεγεί: ${name}. Αλλάξτε ή διαγράψτε ό,τι πληκτρολογήσατε`,
  comboboxTooMany: ({ limit }) => `Η λίστα είναι πολύ μεγάλη. Προσθέστε έως ${numeral(TAG, limit)} στοιχεία κάθε φορά`,
  comboboxNoMatch: 'Διαλέξτε μια επιλογή από τη λίστα ή διαγράψτε ό,τι πληκτρολογήσατε',
  comboboxTooLong: ({ limit }) => `Κάντε αναζήτηση με έως ${characters(limit)}`,
} satisfies Locale;
