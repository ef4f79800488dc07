import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, isolate, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

// Engines disagree on the default digits for Arabic, and a server must write what the browser does.
const TAG = 'ar-u-nu-latn';

const characters: Counted = (n) =>
  plural(TAG, n, { zero: '# حرف', one: 'حرفًا واحدًا', two: 'حرفين', few: '# أحرف', many: '# حرفًا', other: '# حرف' });
const words: Counted = (n) =>
  plural(TAG, n, { zero: '# كلمة', one: 'كلمة واحدة', two: 'كلمتين', few: '# كلمات', many: '# كلمة', other: '# كلمة' });
const digits: Counted = (n) =>
  plural(TAG, n, { zero: '# رقم', one: 'رقمًا واحدًا', two: 'رقمين', few: '# أرقام', many: '# رقمًا', other: '# رقم' });
const decimals: Counted = (n) =>
  plural(TAG, n, {
    zero: '# منزلة عشرية',
    one: 'منزلة عشرية واحدة',
    two: 'منزلتين عشريتين',
    few: '# منازل عشرية',
    many: '# منزلة عشرية',
    other: '# منزلة عشرية',
  });
const files: Counted = (n) =>
  plural(TAG, n, { zero: '# ملف', one: 'ملفًا واحدًا', two: 'ملفين', few: '# ملفات', many: '# ملفًا', other: '# ملف' });
const choices: Counted = (n) =>
  plural(TAG, n, {
    zero: '# عنصر',
    one: 'عنصرًا واحدًا',
    two: 'عنصرين',
    few: '# عناصر',
    many: '# عنصرًا',
    other: '# عنصر',
  });

/** Modern Standard Arabic. Its counted nouns are in the accusative, so each is the object of a verb. */
export const NT_MESSAGES_AR: NtMessages = {
  errorPrefix: 'خطأ:',
  optional: '(اختياري)',
  clear: (_, label) => `مسح ${isolate(label)}`,
  invalid: 'تحقق من هذه القيمة',
  required: 'هذا الحقل مطلوب',
  email: 'أدخل عنوان بريد إلكتروني، مثل name@example.com',
  url: 'أدخل عنوان موقع إلكتروني، مثل https://example.com',
  pattern: 'أدخل القيمة بالتنسيق المطلوب',
  parse: 'أدخل قيمة كاملة وصحيحة',
  min: (error) => `أدخل قيمة لا تقل عن ${isolate(limitOf(TAG, error))}`,
  max: (error) => `أدخل قيمة لا تزيد على ${isolate(limitOf(TAG, error))}`,
  step: (error) => `أدخل أحد مضاعفات ${isolate(limitOf(TAG, error))}`,
  minDate: (error) => `أدخل ${isolate(limitOf(TAG, error))} أو ما بعده`,
  maxDate: (error) => `أدخل ${isolate(limitOf(TAG, error))} أو ما قبله`,
  minLength: ({ requiredLength, items }) =>
    items ? `اختر ${choices(requiredLength)} على الأقل` : `أدخل ${characters(requiredLength)} على الأقل`,
  maxLength: ({ requiredLength, items }) =>
    items ? `اختر ${choices(requiredLength)} كحد أقصى` : `أدخل ${characters(requiredLength)} كحد أقصى`,
  labelled: ({ message }, label) => `${isolate(label)}: ${isolate(message)}`,
  summaryTitle: 'توجد مشكلة',

  textareaCharactersAllowed: ({ limit }) => `يمكنك أن تكتب ${characters(limit)} كحد أقصى`,
  textareaWordsAllowed: ({ limit }) => `يمكنك أن تكتب ${words(limit)} كحد أقصى`,
  textareaCharactersLeft: ({ count }) => `عدد الأحرف المتبقية: ${numeral(TAG, count)}`,
  textareaWordsLeft: ({ count }) => `عدد الكلمات المتبقية: ${numeral(TAG, count)}`,
  textareaCharactersOver: ({ count }) => `عدد الأحرف الزائدة: ${numeral(TAG, count)}`,
  textareaWordsOver: ({ count }) => `عدد الكلمات الزائدة: ${numeral(TAG, count)}`,
  textareaMaxCharacters: ({ limit }) => `أدخل ${characters(limit)} كحد أقصى`,
  textareaMaxWords: ({ limit }) => `أدخل ${words(limit)} كحد أقصى`,

  passwordShow: 'إظهار',
  passwordHide: 'إخفاء',
  passwordShowLabel: 'إظهار كلمة المرور',
  passwordHideLabel: 'إخفاء كلمة المرور',
  passwordShown: 'كلمة المرور ظاهرة',
  passwordHidden: 'كلمة المرور مخفية',

  otpDigitsHint: ({ length }) => `يتضمن الرمز ${digits(length)}`,
  otpCharactersHint: ({ length }) => `يتضمن الرمز ${characters(length)}`,
  otpDigitsLength: ({ length }) => `أدخل ${digits(length)} بالضبط`,
  otpCharactersLength: ({ length }) => `أدخل ${characters(length)} بالضبط`,
  otpDigitsOnly: 'أدخل الرمز بالأرقام فقط',
  otpCharactersOnly: 'أدخل الرمز بالأحرف اللاتينية من A إلى Z والأرقام فقط',

  numberUnreadable: ({ example }) => `أدخل عددًا، مثل ${isolate(example)}`,
  numberSeparators: ({ example }) => `تحقق من الفواصل والنقاط والمسافات. اكتب العدد على هذا النحو: ${isolate(example)}`,
  numberSeveral: 'هذا أكثر من عدد واحد. أدخل عددًا واحدًا فقط',
  numberCurrency: ({ currency, entered }) => `أدخل المبلغ بعملة ${isolate(currency)} وليس ${isolate(entered)}`,
  numberPrecision: 'أدخل عددًا بأرقام أقل',
  numberWhole: 'أدخل عددًا صحيحًا بلا كسور',
  numberDecimals: ({ count }) => `أدخل عددًا يتضمن ${decimals(count)} كحد أقصى`,
  numberTooLong: ({ count }) => `العدد طويل جدًا. أدخل ${characters(count)} كحد أقصى`,
  numberStored: 'يتعذر استخدام القيمة المحفوظة. أدخل العدد مرة أخرى',
  numberIncrease: (_, label) => `زيادة ${isolate(label)}`,
  numberDecrease: (_, label) => `إنقاص ${isolate(label)}`,

  dateDayLabel: 'اليوم',
  dateMonthLabel: 'الشهر',
  dateYearLabel: 'السنة',
  dateDayMissing: 'أدخل اليوم',
  dateMonthMissing: 'أدخل الشهر',
  dateYearMissing: 'أدخل السنة',
  dateDay: ({ count }) => `يجب أن يكون اليوم عددًا من 1 إلى ${numeral(TAG, count)}`,
  dateMonth: 'يجب أن يكون الشهر عددًا من 1 إلى 12 أو اسم شهر',
  dateYear: 'يجب أن تتكون السنة من 4 أرقام، مثل 1990',
  dateCalendar: 'أدخل التاريخ بالتقويم الميلادي',
  dateUnreadable: 'أدخل اليوم والشهر والسنة، كلًّا في خانته',
  dateTooLong: ({ count }) => `التاريخ طويل جدًا. أدخل ${characters(count)} كحد أقصى`,
  dateStored: 'يتعذر استخدام القيمة المحفوظة. أدخل التاريخ مرة أخرى',
  dateUnavailable: ({ dayText }) => `هذا اليوم غير متاح: ${isolate(dayText)}. اختر يومًا آخر`,

  datePickerFormat: ({ pattern }) => `التنسيق: ${inLetters(pattern, 'يوم', 'شهر', 'سنة')}`,
  datePickerUnreadable: ({ example }) => `أدخل تاريخًا، مثل ${isolate(example)}`,
  datePickerOpen: (_, label) => `فتح التقويم: ${isolate(label)}`,
  datePickerClose: 'إغلاق',
  calendarPrevious: 'الشهر السابق',
  calendarNext: 'الشهر التالي',
  calendarToday: 'اليوم',
  calendarSelected: 'محدد',
  calendarUnavailable: 'غير متاح',
  dateRangeStart: 'تاريخ البدء',
  dateRangeEnd: 'تاريخ الانتهاء',
  dateRangeChooseStart: 'اختر تاريخ البدء',
  dateRangeChooseEnd: 'اختر تاريخ الانتهاء',
  dateRangeStartMissing: 'أدخل تاريخ البدء',
  dateRangeEndMissing: 'أدخل تاريخ الانتهاء',
  dateRangeOrder: 'لا يمكن أن يسبق تاريخ الانتهاء تاريخ البدء',

  sliderEmpty: 'غير محدد',
  sliderStart: (_, label) => `${isolate(label)}، الحد الأدنى`,
  sliderEnd: (_, label) => `${isolate(label)}، الحد الأقصى`,
  sliderStep: ({ example }) => `اختر قيمة يتوقف عندها شريط التمرير، مثل ${isolate(example)}`,
  sliderStored: 'يتعذر استخدام القيمة المحفوظة. اختر القيمة مرة أخرى',

  colorSwatch: (_, label) => `منتقي الألوان: ${isolate(label)}`,
  colorUnreadable: ({ example }) => `أدخل لونًا، مثل ${isolate(example)}`,
  colorTransparent: 'أدخل لونًا بلا شفافية',
  colorStored: 'يتعذر استخدام القيمة المحفوظة. أدخل اللون مرة أخرى',

  fileDrop: ({ multiple }) => (multiple ? 'أو أفلت الملفات هنا' : 'أو أفلت ملفًا هنا'),
  fileList: 'الملفات المختارة',
  fileRemove: 'إزالة',
  fileRemoveNamed: ({ name }) => `إزالة ${isolate(name)}`,
  fileDismiss: 'تجاهل الخطأ',
  fileAdded: ({ names }) => `تمت إضافة ${isolate(names)}`,
  fileRemoved: ({ name }) => `تمت إزالة ${isolate(name)}`,
  fileType: ({ names, types }) => `نوع الملف غير مقبول: ${isolate(names)}. الأنواع المقبولة: ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `الحجم أكبر من الحد الأقصى (${isolate(limit)}): ${isolate(names)}`,
  fileCount: ({ maxFiles, names }) => `اختر ${files(maxFiles)} كحد أقصى. لم تتم إضافة ${isolate(names)}`,
  fileFolder: ({ names }) => `لا يمكن إضافة المجلدات: ${isolate(names)}. اختر الملفات التي بداخلها`,

  optionsLoading: 'جارٍ تحميل الخيارات',
  optionUnknown: ({ name }) => `خيار غير معروف (${isolate(name)})`,
  optionNone: 'بلا تحديد',

  comboboxToggle: 'إظهار الخيارات',
  comboboxResults: ({ count }) =>
    plural(TAG, count, {
      zero: '# نتيجة',
      one: 'نتيجة واحدة',
      two: 'نتيجتان',
      few: '# نتائج',
      many: '# نتيجة',
      other: '# نتيجة',
    }),
  comboboxEmpty: 'لا توجد نتائج',
  comboboxLoading: 'جارٍ تحميل النتائج',
  comboboxPrompt: 'اكتب للبحث',
  comboboxSelected: ({ count }) => `عدد العناصر المحددة: ${numeral(TAG, count)}`,
  comboboxRemove: ({ name }) => `إزالة ${isolate(name)}`,
  comboboxAdded: ({ name }) => `تمت إضافة ${isolate(name)}`,
  comboboxRemoved: ({ name }) => `تمت إزالة ${isolate(name)}`,
  comboboxSelectAll: 'تحديد الكل (Ctrl+A)',
  comboboxDeselectAll: 'إلغاء تحديد الكل (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `عدد العناصر المضافة: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `عدد العناصر المزالة: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'غير متاح',
  comboboxRepeat: ({ name }) => `سبقت إضافة ${isolate(name)}`,
  comboboxTagsHint: 'اضغط على Enter أو اكتب فاصلة بعد كل عنصر',
  comboboxRefused: ({ name }) => `لا يمكن اختيار ${isolate(name)}. غيّر ما كتبته أو احذفه`,
  comboboxTooMany: ({ limit }) =>
    `القائمة طويلة جدًا. الحد الأقصى لعدد العناصر في المرة الواحدة: ${numeral(TAG, limit)}`,
  comboboxNoMatch: 'حدد خيارًا من القائمة أو احذف ما كتبته',
  comboboxTooLong: ({ limit }) => `أدخل للبحث ${characters(limit)} كحد أقصى`,
} satisfies Locale;
