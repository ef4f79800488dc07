import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, isolate, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'he';

const characters: Counted = (n) => plural(TAG, n, { one: 'תו אחד', two: 'שני תווים', other: '# תווים' });
const words: Counted = (n) => plural(TAG, n, { one: 'מילה אחת', two: 'שתי מילים', other: '# מילים' });
const digits: Counted = (n) => plural(TAG, n, { one: 'ספרה אחת', two: 'שתי ספרות', other: '# ספרות' });
const files: Counted = (n) => plural(TAG, n, { one: 'קובץ אחד', two: 'שני קבצים', other: '# קבצים' });
const results: Counted = (n) => plural(TAG, n, { one: 'תוצאה אחת', two: 'שתי תוצאות', other: '# תוצאות' });
const choices: Counted = (n) => plural(TAG, n, { one: 'אפשרות אחת', two: 'שתי אפשרויות', other: '# אפשרויות' });

/** Hebrew. Instructions are impersonal, so that they assume no gender. */
export const NT_MESSAGES_HE: NtMessages = {
  errorPrefix: 'שגיאה:',
  optional: '(לא חובה)',
  clear: (_, label) => `ניקוי: ${isolate(label)}`,
  invalid: 'יש לבדוק את הערך',
  required: 'זהו שדה חובה',
  email: 'יש להזין כתובת דוא״ל, למשל name@example.com',
  url: 'יש להזין כתובת אתר, למשל https://example.com',
  pattern: 'יש להזין את הערך בתבנית הנדרשת',
  parse: 'יש להזין ערך מלא ותקין',
  min: (error) => `יש להזין ${isolate(limitOf(TAG, error))} או יותר`,
  max: (error) => `יש להזין ${isolate(limitOf(TAG, error))} או פחות`,
  step: (error) => `יש להזין כפולה של ${isolate(limitOf(TAG, error))}`,
  minDate: (error) => `יש להזין ${isolate(limitOf(TAG, error))} או תאריך מאוחר יותר`,
  maxDate: (error) => `יש להזין ${isolate(limitOf(TAG, error))} או תאריך מוקדם יותר`,
  minLength: ({ requiredLength, items }) =>
    items ? `יש לבחור לפחות ${choices(requiredLength)}` : `יש להזין לפחות ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `יש לבחור לכל היותר ${choices(requiredLength)}` : `יש להזין לכל היותר ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${isolate(label)}: ${isolate(message)}`,
  summaryTitle: 'יש בעיה',

  textareaCharactersAllowed: ({ limit }) => `אפשר להזין עד ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `אפשר להזין עד ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `אפשר להזין עוד ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `אפשר להזין עוד ${words(count)}`,
  textareaCharactersOver: ({ count }) => `יש ${characters(count)} מעבר למותר`,
  textareaWordsOver: ({ count }) => `יש ${words(count)} מעבר למותר`,
  textareaMaxCharacters: ({ limit }) => `יש להזין לכל היותר ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `יש להזין לכל היותר ${words(limit)}`,

  passwordShow: 'הצגה',
  passwordHide: 'הסתרה',
  passwordShowLabel: 'הצגה של הסיסמה',
  passwordHideLabel: 'הסתרה של הסיסמה',
  passwordShown: 'הסיסמה גלויה',
  passwordHidden: 'הסיסמה מוסתרת',

  otpDigitsHint: ({ length }) => `הקוד מכיל ${digits(length)}`,
  otpCharactersHint: ({ length }) => `הקוד מכיל ${characters(length)}`,
  otpDigitsLength: ({ length }) => `יש להזין בדיוק ${digits(length)}`,
  otpCharactersLength: ({ length }) => `יש להזין בדיוק ${characters(length)}`,
  otpDigitsOnly: 'יש להזין את הקוד בספרות בלבד',
  otpCharactersOnly: 'יש להזין את הקוד באותיות A עד Z ובספרות בלבד',

  numberUnreadable: ({ example }) => `יש להזין מספר, למשל ${isolate(example)}`,
  numberSeparators: ({ example }) => `יש לבדוק את הפסיקים, הנקודות והרווחים, ולכתוב את המספר כך: ${isolate(example)}`,
  numberSeveral: 'יש כאן יותר ממספר אחד. יש להזין מספר אחד בלבד',
  numberCurrency: ({ currency, entered }) => `יש להזין את הסכום במטבע ${isolate(currency)} ולא ${isolate(entered)}`,
  numberPrecision: 'יש להזין מספר עם פחות ספרות',
  numberWhole: 'יש להזין מספר שלם',
  numberDecimals: ({ count }) => `יש להזין מספר עם ${digits(count)} לכל היותר אחרי הנקודה העשרונית`,
  numberTooLong: ({ count }) => `המספר ארוך מדי. יש להזין לכל היותר ${characters(count)}`,
  numberStored: 'אי אפשר להשתמש בערך השמור. יש להזין שוב את המספר',
  numberIncrease: (_, label) => `הגדלה: ${isolate(label)}`,
  numberDecrease: (_, label) => `הקטנה: ${isolate(label)}`,

  dateDayLabel: 'יום',
  dateMonthLabel: 'חודש',
  dateYearLabel: 'שנה',
  dateDayMissing: 'יש להזין את היום',
  dateMonthMissing: 'יש להזין את החודש',
  dateYearMissing: 'יש להזין את השנה',
  dateDay: ({ count }) => `היום צריך להיות מספר בין 1 ל־${numeral(TAG, count)}`,
  dateMonth: 'החודש צריך להיות מספר בין 1 ל־12 או שם של חודש לועזי',
  dateYear: 'השנה צריכה להכיל 4 ספרות, למשל 1990',
  dateCalendar: 'יש להזין את התאריך לפי הלוח הלועזי',
  dateUnreadable: 'יש להזין את היום, החודש והשנה בתיבות נפרדות',
  dateTooLong: ({ count }) => `התאריך ארוך מדי. יש להזין לכל היותר ${characters(count)}`,
  dateStored: 'אי אפשר להשתמש בערך השמור. יש להזין שוב את התאריך',
  dateUnavailable: ({ dayText }) => `היום הזה אינו זמין: ${isolate(dayText)}. יש לבחור יום אחר`,

  datePickerFormat: ({ pattern }) => `תבנית: ${inLetters(pattern, 'יום', 'חודש', 'שנה')}`,
  datePickerUnreadable: ({ example }) => `יש להזין תאריך, למשל ${isolate(example)}`,
  datePickerOpen: (_, label) => `פתיחת לוח השנה: ${isolate(label)}`,
  datePickerClose: 'סגירה',
  calendarPrevious: 'החודש הקודם',
  calendarNext: 'החודש הבא',
  calendarToday: 'היום',
  calendarSelected: 'נבחר',
  calendarUnavailable: 'לא זמין',
  dateRangeStart: 'תאריך התחלה',
  dateRangeEnd: 'תאריך סיום',
  dateRangeChooseStart: 'יש לבחור תאריך התחלה',
  dateRangeChooseEnd: 'יש לבחור תאריך סיום',
  dateRangeStartMissing: 'יש להזין תאריך התחלה',
  dateRangeEndMissing: 'יש להזין תאריך סיום',
  dateRangeOrder: 'תאריך הסיום לא יכול להיות לפני תאריך ההתחלה',

  sliderEmpty: 'לא הוגדר',
  sliderStart: (_, label) => `${isolate(label)}, מינימום`,
  sliderEnd: (_, label) => `${isolate(label)}, מקסימום`,
  sliderStep: ({ example }) => `יש לבחור ערך שהמחוון נעצר בו, למשל ${isolate(example)}`,
  sliderStored: 'אי אפשר להשתמש בערך השמור. יש לבחור שוב את הערך',

  colorSwatch: (_, label) => `בוחר צבעים: ${isolate(label)}`,
  colorUnreadable: ({ example }) => `יש להזין צבע, למשל ${isolate(example)}`,
  colorTransparent: 'יש להזין צבע ללא שקיפות',
  colorStored: 'אי אפשר להשתמש בערך השמור. יש להזין שוב את הצבע',

  fileDrop: ({ multiple }) => (multiple ? 'אפשר גם לגרור קבצים לכאן' : 'אפשר גם לגרור קובץ לכאן'),
  fileList: 'קבצים שנבחרו',
  fileRemove: 'הסרה',
  fileRemoveNamed: ({ name }) => `הסרה של ${isolate(name)}`,
  fileDismiss: 'סגירת הודעת השגיאה',
  fileAdded: ({ names }) => `בוצעה הוספה של ${isolate(names)}`,
  fileRemoved: ({ name }) => `בוצעה הסרה של ${isolate(name)}`,
  fileType: ({ names, types }) => `סוג הקובץ אינו מתאים: ${isolate(names)}. יש לבחור ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `הגודל חורג מהמגבלה של ${isolate(limit)}: ${isolate(names)}`,
  fileCount: ({ maxFiles, names }) => `יש לבחור לכל היותר ${files(maxFiles)}. אין מקום עבור ${isolate(names)}`,
  fileFolder: ({ names }) => `אי אפשר להוסיף תיקיות: ${isolate(names)}. יש לבחור את הקבצים שבתוכן`,

  optionsLoading: 'האפשרויות נטענות',
  optionUnknown: ({ name }) => `אפשרות לא מוכרת (${isolate(name)})`,
  optionNone: 'ללא בחירה',

  comboboxToggle: 'הצגת האפשרויות',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'אין תוצאות',
  comboboxLoading: 'התוצאות נטענות',
  comboboxPrompt: 'יש להקליד כדי לחפש',
  comboboxSelected: ({ count }) =>
    `${plural(TAG, count, { one: 'נבחרה', two: 'נבחרו', other: 'נבחרו' })} ${choices(count)}`,
  comboboxRemove: ({ name }) => `הסרה של ${isolate(name)}`,
  comboboxAdded: ({ name }) => `בוצעה הוספה של ${isolate(name)}`,
  comboboxRemoved: ({ name }) => `בוצעה הסרה של ${isolate(name)}`,
  comboboxSelectAll: 'בחירת הכול (Ctrl+A)',
  comboboxDeselectAll: 'ביטול בחירת הכול (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `פריטים שנוספו: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `פריטים שהוסרו: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'לא זמין',
  comboboxRepeat: ({ name }) => `כבר בוצעה הוספה של ${isolate(name)}`,
  comboboxTagsHint: 'יש להקיש Enter או להקליד פסיק אחרי כל פריט',
  comboboxRefused: ({ name }) => `אי אפשר לבחור את ${isolate(name)}. יש לשנות או למחוק את מה שהוקלד`,
  comboboxTooMany: ({ limit }) => `הרשימה ארוכה מדי. אפשר להוסיף עד ${numeral(TAG, limit)} פריטים בכל פעם`,
  comboboxNoMatch: 'יש לבחור אפשרות מהרשימה או למחוק את מה שהוקלד',
  comboboxTooLong: ({ limit }) => `החיפוש יכול להכיל עד ${characters(limit)}`,
} satisfies Locale;
