import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'fi';

const characters: Counted = (n) => plural(TAG, n, { one: '# merkki', other: '# merkkiä' });
const words: Counted = (n) => plural(TAG, n, { one: '# sana', other: '# sanaa' });
const digits: Counted = (n) => plural(TAG, n, { one: '# numero', other: '# numeroa' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# desimaali', other: '# desimaalia' });
const files: Counted = (n) => plural(TAG, n, { one: '# tiedosto', other: '# tiedostoa' });
const results: Counted = (n) => plural(TAG, n, { one: '# tulos', other: '# tulosta' });

/** Finnish. */
export const NT_MESSAGES_FI: NtMessages = {
  errorPrefix: 'Virhe:',
  optional: '(valinnainen)',
  clear: (_, label) => `Tyhjennä: ${label}`,
  invalid: 'Tarkista tämä arvo',
  required: 'Tämä kenttä on pakollinen',
  email: 'Anna sähköpostiosoite, esimerkiksi nimi@example.com',
  url: 'Anna verkko-osoite, esimerkiksi https://example.com',
  pattern: 'Anna arvo vaaditussa muodossa',
  parse: 'Anna kokonainen, kelvollinen arvo',
  min: (error) => `Anna arvo, joka on vähintään ${limitOf(TAG, error)}`,
  max: (error) => `Anna arvo, joka on enintään ${limitOf(TAG, error)}`,
  step: (error) => `Anna luvun ${limitOf(TAG, error)} monikerta`,
  minDate: (error) => `Anna päivämäärä, joka on aikaisintaan ${limitOf(TAG, error)}`,
  maxDate: (error) => `Anna päivämäärä, joka on viimeistään ${limitOf(TAG, error)}`,
  minLength: ({ requiredLength, items }) =>
    items ? `Valitse vähintään ${numeral(TAG, requiredLength)}` : `Kirjoita vähintään ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Valitse enintään ${numeral(TAG, requiredLength)}` : `Kirjoita enintään ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Lomakkeessa on korjattavaa',

  textareaCharactersAllowed: ({ limit }) => `Tekstissä saa olla enintään ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Tekstissä saa olla enintään ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `${characters(count)} jäljellä`,
  textareaWordsLeft: ({ count }) => `${words(count)} jäljellä`,
  textareaCharactersOver: ({ count }) => `${characters(count)} liikaa`,
  textareaWordsOver: ({ count }) => `${words(count)} liikaa`,
  textareaMaxCharacters: ({ limit }) => `Kirjoita enintään ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Kirjoita enintään ${words(limit)}`,

  passwordShow: 'Näytä',
  passwordHide: 'Piilota',
  passwordShowLabel: 'Näytä salasana',
  passwordHideLabel: 'Piilota salasana',
  passwordShown: 'Salasanasi on näkyvissä',
  passwordHidden: 'Salasanasi on piilotettu',

  otpDigitsHint: ({ length }) => `Koodissa on ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Koodissa on ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Kirjoita tasan ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Kirjoita tasan ${characters(length)}`,
  otpDigitsOnly: 'Käytä koodissa vain numeroita',
  otpCharactersOnly: 'Käytä koodissa vain kirjaimia A–Z ja numeroita',

  numberUnreadable: ({ example }) => `Anna luku, esimerkiksi ${example}`,
  numberSeparators: ({ example }) => `Tarkista pilkut, pisteet ja välilyönnit. Kirjoita luku näin: ${example}`,
  numberSeveral: 'Tässä on useampi kuin yksi luku. Anna vain yksi',
  numberCurrency: ({ currency, entered }) => `Anna summa valuutassa ${currency}, ei ${entered}`,
  numberPrecision: 'Anna luku, jossa on vähemmän numeroita',
  numberWhole: 'Anna kokonaisluku',
  numberDecimals: ({ count }) => `Anna luku, jossa on enintään ${decimals(count)}`,
  numberTooLong: ({ count }) => `Teksti on liian pitkä luvuksi. Kirjoita enintään ${characters(count)}`,
  numberStored: 'Tallennettua arvoa ei voi käyttää. Anna luku uudelleen',
  numberIncrease: (_, label) => `Suurenna: ${label}`,
  numberDecrease: (_, label) => `Pienennä: ${label}`,

  dateDayLabel: 'Päivä',
  dateMonthLabel: 'Kuukausi',
  dateYearLabel: 'Vuosi',
  dateDayMissing: 'Anna päivä',
  dateMonthMissing: 'Anna kuukausi',
  dateYearMissing: 'Anna vuosi',
  dateDay: ({ count }) => `Päivän on oltava luku väliltä 1–${numeral(TAG, count)}`,
  dateMonth: 'Kuukauden on oltava luku väliltä 1–12 tai kuukauden nimi',
  dateYear: 'Vuosiluvussa on oltava 4 numeroa, esimerkiksi 1990',
  dateCalendar: 'Anna päivämäärä gregoriaanisen kalenterin mukaan',
  dateUnreadable: 'Kirjoita päivä, kuukausi ja vuosi omiin kenttiinsä',
  dateTooLong: ({ count }) => `Teksti on liian pitkä päivämääräksi. Kirjoita enintään ${characters(count)}`,
  dateStored: 'Tallennettua arvoa ei voi käyttää. Anna päivämäärä uudelleen',
  dateUnavailable: ({ dayText }) => `Päivä ei ole valittavissa: ${dayText}. Valitse toinen päivä`,

  datePickerFormat: ({ pattern }) => `Muoto: ${inLetters(pattern, 'PP', 'KK', 'VVVV')}`,
  datePickerUnreadable: ({ example }) => `Anna päivämäärä, esimerkiksi ${example}`,
  datePickerOpen: (_, label) => `Avaa kalenteri: ${label}`,
  datePickerClose: 'Sulje',
  calendarPrevious: 'Edellinen kuukausi',
  calendarNext: 'Seuraava kuukausi',
  calendarToday: 'tänään',
  calendarSelected: 'valittu',
  calendarUnavailable: 'ei valittavissa',
  dateRangeStart: 'Alkamispäivä',
  dateRangeEnd: 'Päättymispäivä',
  dateRangeChooseStart: 'Valitse alkamispäivä',
  dateRangeChooseEnd: 'Valitse päättymispäivä',
  dateRangeStartMissing: 'Anna alkamispäivä',
  dateRangeEndMissing: 'Anna päättymispäivä',
  dateRangeOrder: 'Päättymispäivä ei voi olla ennen alkamispäivää',

  sliderEmpty: 'Ei asetettu',
  sliderStart: (_, label) => `${label}, vähintään`,
  sliderEnd: (_, label) => `${label}, enintään`,
  sliderStep: ({ example }) => `Valitse arvo, johon liukusäädin pysähtyy, esimerkiksi ${example}`,
  sliderStored: 'Tallennettua arvoa ei voi käyttää. Valitse arvo uudelleen',

  colorSwatch: (_, label) => `Värinvalitsin: ${label}`,
  colorUnreadable: ({ example }) => `Anna väri, esimerkiksi ${example}`,
  colorTransparent: 'Anna väri ilman läpinäkyvyyttä',
  colorStored: 'Tallennettua arvoa ei voi käyttää. Anna väri uudelleen',

  fileDrop: ({ multiple }) => (multiple ? 'Tai pudota tiedostot tähän' : 'Tai pudota tiedosto tähän'),
  fileList: 'Valitut tiedostot',
  fileRemove: 'Poista',
  fileRemoveNamed: ({ name }) => `Poista ${name}`,
  fileDismiss: 'Sulje virheilmoitus',
  fileAdded: ({ names }) => `Lisätty: ${names}`,
  fileRemoved: ({ name }) => `Poistettu: ${name}`,
  fileType: ({ names, types }) => `Väärä tiedostotyyppi: ${names}. Valitse ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `Koko ylittää rajan ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Valitse enintään ${files(maxFiles)}. Ei lisätty: ${names}`,
  fileFolder: ({ names }) => `Kansioita ei voi lisätä: ${names}. Valitse niissä olevat tiedostot`,

  comboboxToggle: 'Näytä vaihtoehdot',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Ei tuloksia',
  comboboxLoading: 'Ladataan tuloksia',
  comboboxPrompt: 'Hae kirjoittamalla',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} valittu`,
  comboboxRemove: ({ name }) => `Poista ${name}`,
  comboboxAdded: ({ name }) => `Lisätty: ${name}`,
  comboboxRemoved: ({ name }) => `Poistettu: ${name}`,
  comboboxNoMatch: 'Valitse vaihtoehto luettelosta tai poista kirjoittamasi teksti',
  comboboxTooLong: ({ limit }) => `Haussa saa olla enintään ${characters(limit)}`,
} satisfies Locale;
