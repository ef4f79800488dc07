import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'fr';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# caractère', many: '# de caractères', other: '# caractères' });
const words: Counted = (n) => plural(TAG, n, { one: '# mot', many: '# de mots', other: '# mots' });
const digits: Counted = (n) => plural(TAG, n, { one: '# chiffre', many: '# de chiffres', other: '# chiffres' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# décimale', many: '# de décimales', other: '# décimales' });
const files: Counted = (n) => plural(TAG, n, { one: '# fichier', many: '# de fichiers', other: '# fichiers' });
const results: Counted = (n) => plural(TAG, n, { one: '# résultat', many: '# de résultats', other: '# résultats' });

/** French. The space before a colon is a no-break space. */
export const NT_MESSAGES_FR: NtMessages = {
  errorPrefix: 'Erreur\u00a0:',
  optional: '(facultatif)',
  clear: (_, label) => `Effacer\u00a0: ${label}`,
  invalid: 'Vérifiez cette valeur',
  required: 'Ce champ est obligatoire',
  email: 'Saisissez une adresse e-mail, par exemple nom@example.com',
  url: 'Saisissez une adresse web, par exemple https://example.com',
  pattern: 'Saisissez la valeur au format attendu',
  parse: 'Saisissez une valeur complète et valide',
  min: (error) => `Saisissez ${limitOf(TAG, error)} ou plus`,
  max: (error) => `Saisissez ${limitOf(TAG, error)} ou moins`,
  step: (error) => `Saisissez un multiple de ${limitOf(TAG, error)}`,
  minDate: (error) => `Saisissez le ${limitOf(TAG, error)} ou une date ultérieure`,
  maxDate: (error) => `Saisissez le ${limitOf(TAG, error)} ou une date antérieure`,
  minLength: ({ requiredLength, items }) =>
    items
      ? `Choisissez au moins ${plural(TAG, requiredLength, { one: '# option', many: '# d’options', other: '# options' })}`
      : `Saisissez au moins ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `Choisissez au maximum ${plural(TAG, requiredLength, { one: '# option', many: '# d’options', other: '# options' })}`
      : `Saisissez au maximum ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}\u00a0: ${message}`,
  summaryTitle: 'Il y a un problème',

  textareaCharactersAllowed: ({ limit }) => `Vous pouvez saisir jusqu’à ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Vous pouvez saisir jusqu’à ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Il vous reste ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Il vous reste ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Vous avez ${characters(count)} en trop`,
  textareaWordsOver: ({ count }) => `Vous avez ${words(count)} en trop`,
  textareaMaxCharacters: ({ limit }) => `Saisissez au maximum ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Saisissez au maximum ${words(limit)}`,

  passwordShow: 'Afficher',
  passwordHide: 'Masquer',
  passwordShowLabel: 'Afficher le mot de passe',
  passwordHideLabel: 'Masquer le mot de passe',
  passwordShown: 'Votre mot de passe est visible',
  passwordHidden: 'Votre mot de passe est masqué',

  otpDigitsHint: ({ length }) => `Le code comporte ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Le code comporte ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Saisissez exactement ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Saisissez exactement ${characters(length)}`,
  otpDigitsOnly: 'Saisissez le code uniquement avec des chiffres',
  otpCharactersOnly: 'Saisissez le code uniquement avec des lettres de A à Z et des chiffres',

  numberUnreadable: ({ example }) => `Saisissez un nombre, par exemple ${example}`,
  numberSeparators: ({ example }) =>
    `Vérifiez les virgules, les points et les espaces. Écrivez le nombre ainsi\u00a0: ${example}`,
  numberSeveral: 'Il y a plusieurs nombres. Saisissez-en un seul',
  numberCurrency: ({ currency, entered }) => `Saisissez le montant en ${currency}, et non en ${entered}`,
  numberPrecision: 'Saisissez un nombre avec moins de chiffres',
  numberWhole: 'Saisissez un nombre entier',
  numberDecimals: ({ count }) => `Saisissez un nombre avec ${decimals(count)} au maximum`,
  numberTooLong: ({ count }) => `Ce texte est trop long pour un nombre. Saisissez au maximum ${characters(count)}`,
  numberStored: 'La valeur enregistrée est inutilisable. Saisissez de nouveau le nombre',
  numberIncrease: (_, label) => `Augmenter\u00a0: ${label}`,
  numberDecrease: (_, label) => `Diminuer\u00a0: ${label}`,

  dateDayLabel: 'Jour',
  dateMonthLabel: 'Mois',
  dateYearLabel: 'Année',
  dateDayMissing: 'Saisissez le jour',
  dateMonthMissing: 'Saisissez le mois',
  dateYearMissing: 'Saisissez l’année',
  dateDay: ({ count }) => `Le jour doit être un nombre compris entre 1 et ${numeral(TAG, count)}`,
  dateMonth: 'Le mois doit être un nombre compris entre 1 et 12, ou le nom d’un mois',
  dateYear: 'L’année doit comporter 4 chiffres, par exemple 1990',
  dateCalendar: 'Saisissez la date selon le calendrier grégorien',
  dateUnreadable: 'Saisissez le jour, le mois et l’année dans leurs cases respectives',
  dateTooLong: ({ count }) => `Ce texte est trop long pour une date. Saisissez au maximum ${characters(count)}`,
  dateStored: 'La valeur enregistrée est inutilisable. Saisissez de nouveau la date',
  dateUnavailable: ({ dayText }) => `Le ${dayText} n’est pas disponible. Choisissez un autre jour`,

  datePickerFormat: ({ pattern }) => `Format\u00a0: ${inLetters(pattern, 'JJ', 'MM', 'AAAA')}`,
  datePickerUnreadable: ({ example }) => `Saisissez une date, par exemple ${example}`,
  datePickerOpen: (_, label) => `Ouvrir le calendrier\u00a0: ${label}`,
  datePickerClose: 'Fermer',
  calendarPrevious: 'Mois précédent',
  calendarNext: 'Mois suivant',
  calendarToday: 'aujourd’hui',
  calendarSelected: 'sélectionné',
  calendarUnavailable: 'indisponible',
  dateRangeStart: 'Date de début',
  dateRangeEnd: 'Date de fin',
  dateRangeChooseStart: 'Choisissez la date de début',
  dateRangeChooseEnd: 'Choisissez la date de fin',
  dateRangeStartMissing: 'Saisissez la date de début',
  dateRangeEndMissing: 'Saisissez la date de fin',
  dateRangeOrder: 'La date de fin ne peut pas précéder la date de début',

  sliderEmpty: 'Non défini',
  sliderStart: (_, label) => `${label}, valeur minimale`,
  sliderEnd: (_, label) => `${label}, valeur maximale`,
  sliderStep: ({ example }) => `Choisissez une valeur sur laquelle le curseur s’arrête, par exemple ${example}`,
  sliderStored: 'La valeur enregistrée est inutilisable. Choisissez de nouveau la valeur',

  colorSwatch: (_, label) => `Sélecteur de couleur\u00a0: ${label}`,
  colorUnreadable: ({ example }) => `Saisissez une couleur, par exemple ${example}`,
  colorTransparent: 'Saisissez une couleur sans transparence',
  colorStored: 'La valeur enregistrée est inutilisable. Saisissez de nouveau la couleur',

  fileDrop: ({ multiple }) => (multiple ? 'Ou déposez des fichiers ici' : 'Ou déposez un fichier ici'),
  fileList: 'Fichiers choisis',
  fileRemove: 'Retirer',
  fileRemoveNamed: ({ name }) => `Retirer ${name}`,
  fileDismiss: 'Ignorer l’erreur',
  fileAdded: ({ names }) => `Ajout effectué\u00a0: ${names}`,
  fileRemoved: ({ name }) => `Retrait effectué\u00a0: ${name}`,
  fileType: ({ names, types }) => `Type de fichier non accepté\u00a0: ${names}. Choisissez ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `La taille dépasse la limite de ${limit}\u00a0: ${names}`,
  fileCount: ({ maxFiles, names }) => `Choisissez au maximum ${files(maxFiles)}. Impossible d’ajouter ${names}`,
  fileFolder: ({ names }) =>
    `Impossible d’ajouter des dossiers\u00a0: ${names}. Choisissez les fichiers qu’ils contiennent`,

  optionsLoading: 'Chargement des options',
  optionUnknown: ({ name }) => `Option inconnue (${name})`,
  optionNone: 'Aucune sélection',

  comboboxToggle: 'Afficher les options',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Aucun résultat',
  comboboxLoading: 'Chargement des résultats',
  comboboxPrompt: 'Saisissez votre recherche',
  comboboxSelected: ({ count }) =>
    plural(TAG, count, {
      one: '# option sélectionnée',
      many: '# d’options sélectionnées',
      other: '# options sélectionnées',
    }),
  comboboxRemove: ({ name }) => `Retirer ${name}`,
  comboboxAdded: ({ name }) => `Ajout effectué\u00a0: ${name}`,
  comboboxRemoved: ({ name }) => `Retrait effectué\u00a0: ${name}`,
  comboboxSelectAll: 'Tout sélectionner (Ctrl+A)',
  comboboxDeselectAll: 'Tout désélectionner (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Éléments ajoutés\u00a0: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Éléments retirés\u00a0: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Indisponible',
  comboboxRepeat: ({ name }) => `${name} figure déjà dans la sélection`,
  comboboxTagsHint: 'Appuyez sur Entrée ou tapez une virgule après chaque élément',
  comboboxRefused: ({ name }) => `Impossible de choisir ${name}. Modifiez ou effacez votre saisie`,
  comboboxTooMany: ({ limit }) => `La liste est trop longue. Ajoutez au plus ${numeral(TAG, limit)} éléments à la fois`,
  comboboxNoMatch: 'Choisissez une option dans la liste ou effacez votre saisie',
  comboboxTooLong: ({ limit }) => `Limitez votre recherche à ${characters(limit)}`,
} satisfies Locale;
