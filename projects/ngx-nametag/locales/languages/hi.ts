import type { NtMessages } from 'ngx-nametag';
import { anyOf, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'hi';

const characters: Counted = (n) => plural(TAG, n, { other: '# वर्ण' });
const words: Counted = (n) => plural(TAG, n, { other: '# शब्द' });
const digits: Counted = (n) => plural(TAG, n, { other: '# अंक' });

/** Hindi. */
export const NT_MESSAGES_HI: NtMessages = {
  errorPrefix: 'त्रुटि:',
  optional: '(वैकल्पिक)',
  clear: (_, label) => `${label} साफ़ करें`,
  invalid: 'इस मान की जाँच करें',
  required: 'यह फ़ील्ड भरना ज़रूरी है',
  email: 'ईमेल पता दर्ज करें, जैसे name@example.com',
  url: 'वेब पता दर्ज करें, जैसे https://example.com',
  pattern: 'इसे अपेक्षित फ़ॉर्मैट में दर्ज करें',
  parse: 'पूरा और मान्य मान दर्ज करें',
  min: (error) => `${limitOf(TAG, error)} या उससे अधिक दर्ज करें`,
  max: (error) => `${limitOf(TAG, error)} या उससे कम दर्ज करें`,
  step: (error) => `${limitOf(TAG, error)} का कोई गुणज दर्ज करें`,
  minDate: (error) => `${limitOf(TAG, error)} या उसके बाद की तारीख दर्ज करें`,
  maxDate: (error) => `${limitOf(TAG, error)} या उससे पहले की तारीख दर्ज करें`,
  minLength: ({ requiredLength, items }) =>
    items ? `कम से कम ${numeral(TAG, requiredLength)} विकल्प चुनें` : `कम से कम ${characters(requiredLength)} दर्ज करें`,
  maxLength: ({ requiredLength, items }) =>
    items ? `अधिकतम ${numeral(TAG, requiredLength)} विकल्प चुनें` : `अधिकतम ${characters(requiredLength)} दर्ज करें`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'एक समस्या है',

  textareaCharactersAllowed: ({ limit }) => `आप अधिकतम ${characters(limit)} दर्ज कर सकते हैं`,
  textareaWordsAllowed: ({ limit }) => `आप अधिकतम ${words(limit)} दर्ज कर सकते हैं`,
  textareaCharactersLeft: ({ count }) => `${characters(count)} शेष`,
  textareaWordsLeft: ({ count }) => `${words(count)} शेष`,
  textareaCharactersOver: ({ count }) => `सीमा से ${characters(count)} अधिक`,
  textareaWordsOver: ({ count }) => `सीमा से ${words(count)} अधिक`,
  textareaMaxCharacters: ({ limit }) => `अधिकतम ${characters(limit)} दर्ज करें`,
  textareaMaxWords: ({ limit }) => `अधिकतम ${words(limit)} दर्ज करें`,

  passwordShow: 'दिखाएँ',
  passwordHide: 'छिपाएँ',
  passwordShowLabel: 'पासवर्ड दिखाएँ',
  passwordHideLabel: 'पासवर्ड छिपाएँ',
  passwordShown: 'आपका पासवर्ड दिख रहा है',
  passwordHidden: 'आपका पासवर्ड छिपा हुआ है',

  otpDigitsHint: ({ length }) => `कोड में ${digits(length)} ${plural(TAG, length, { one: 'है', other: 'हैं' })}`,
  otpCharactersHint: ({ length }) => `कोड में ${characters(length)} ${plural(TAG, length, { one: 'है', other: 'हैं' })}`,
  otpDigitsLength: ({ length }) => `ठीक ${digits(length)} दर्ज करें`,
  otpCharactersLength: ({ length }) => `ठीक ${characters(length)} दर्ज करें`,
  otpDigitsOnly: 'कोड में केवल अंक दर्ज करें',
  otpCharactersOnly: 'कोड में केवल A से Z तक के अक्षर और अंक दर्ज करें',

  numberUnreadable: ({ example }) => `कोई संख्या दर्ज करें, जैसे ${example}`,
  numberSeparators: ({ example }) => `अल्पविराम, बिंदु और खाली जगह जाँचें। संख्या इस तरह लिखें: ${example}`,
  numberPrecision: 'कम अंकों वाली संख्या दर्ज करें',
  numberWhole: 'बिना दशमलव की संख्या दर्ज करें',
  numberDecimals: ({ count }) => `दशमलव के बाद अधिकतम ${digits(count)} दर्ज करें`,
  numberTooLong: ({ count }) => `यह संख्या बहुत लंबी है। अधिकतम ${characters(count)} दर्ज करें`,
  numberStored: 'सहेजे गए मान का उपयोग नहीं किया जा सकता। संख्या फिर से दर्ज करें',
  numberIncrease: (_, label) => `${label} बढ़ाएँ`,
  numberDecrease: (_, label) => `${label} घटाएँ`,

  dateDayLabel: 'दिन',
  dateMonthLabel: 'महीना',
  dateYearLabel: 'वर्ष',
  dateDayMissing: 'दिन दर्ज करें',
  dateMonthMissing: 'महीना दर्ज करें',
  dateYearMissing: 'वर्ष दर्ज करें',
  dateDay: ({ count }) => `दिन 1 से ${numeral(TAG, count)} तक की संख्या होना चाहिए`,
  dateMonth: 'महीना 1 से 12 तक की संख्या या महीने का नाम होना चाहिए',
  dateYear: 'वर्ष में 4 अंक होने चाहिए, जैसे 1990',
  dateUnreadable: 'दिन, महीना और वर्ष अलग-अलग बॉक्स में दर्ज करें',
  dateTooLong: ({ count }) => `यह तारीख बहुत लंबी है। अधिकतम ${characters(count)} दर्ज करें`,
  dateStored: 'सहेजे गए मान का उपयोग नहीं किया जा सकता। तारीख फिर से दर्ज करें',

  sliderEmpty: 'सेट नहीं है',
  sliderStart: (_, label) => `${label}, न्यूनतम`,
  sliderEnd: (_, label) => `${label}, अधिकतम`,
  sliderStep: ({ example }) => `ऐसा मान चुनें जिस पर स्लाइडर रुकता हो, जैसे ${example}`,
  sliderStored: 'सहेजे गए मान का उपयोग नहीं किया जा सकता। मान फिर से चुनें',

  colorSwatch: (_, label) => `${label} के लिए रंग चुनें`,
  colorUnreadable: ({ example }) => `कोई रंग दर्ज करें, जैसे ${example}`,
  colorTransparent: 'बिना पारदर्शिता वाला रंग दर्ज करें',
  colorStored: 'सहेजे गए मान का उपयोग नहीं किया जा सकता। रंग फिर से दर्ज करें',

  fileDrop: ({ multiple }) => (multiple ? 'या फ़ाइलें खींचकर यहाँ छोड़ें' : 'या फ़ाइल खींचकर यहाँ छोड़ें'),
  fileList: 'चुनी गई फ़ाइलें',
  fileRemove: 'हटाएँ',
  fileRemoveNamed: ({ name }) => `${name} को हटाएँ`,
  fileDismiss: 'त्रुटि संदेश बंद करें',
  fileAdded: ({ names }) => `${names} को जोड़ा गया`,
  fileRemoved: ({ name }) => `${name} को हटाया गया`,
  fileType: ({ names, types }) => `फ़ाइल का प्रकार सही नहीं है: ${names}। ${anyOf(TAG, types)} चुनें`,
  fileSize: ({ limit, names }) => `आकार ${limit} की सीमा से अधिक है: ${names}`,
  fileCount: ({ maxFiles, names }) =>
    `अधिकतम ${plural(TAG, maxFiles, { one: '# फ़ाइल', other: '# फ़ाइलें' })} चुनें। ${names} को नहीं जोड़ा गया`,
  fileFolder: ({ names }) => `फ़ोल्डर नहीं जोड़े जा सकते: ${names}। उनके अंदर की फ़ाइलें चुनें`,

  comboboxToggle: 'विकल्प दिखाएँ',
  comboboxResults: ({ count }) => `${numeral(TAG, count)} परिणाम`,
  comboboxEmpty: 'कोई परिणाम नहीं',
  comboboxLoading: 'परिणाम लोड हो रहे हैं',
  comboboxPrompt: 'खोजने के लिए टाइप करें',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} चयनित`,
  comboboxRemove: ({ name }) => `${name} को हटाएँ`,
  comboboxAdded: ({ name }) => `${name} को जोड़ा गया`,
  comboboxRemoved: ({ name }) => `${name} को हटाया गया`,
  comboboxNoMatch: 'सूची से कोई विकल्प चुनें या जो लिखा है उसे मिटाएँ',
  comboboxTooLong: ({ limit }) => `खोज में अधिकतम ${characters(limit)} लिखें`,
} satisfies Locale;
