import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, isolate, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'fa';

const characters: Counted = (n) => plural(TAG, n, { other: '# نویسه' });
const words: Counted = (n) => plural(TAG, n, { other: '# کلمه' });
const digits: Counted = (n) => plural(TAG, n, { other: '# رقم' });

/** Persian. A noun stays singular after a number. */
export const NT_MESSAGES_FA: NtMessages = {
  errorPrefix: 'خطا:',
  optional: '(اختیاری)',
  clear: (_, label) => `پاک کردن ${isolate(label)}`,
  invalid: 'این مقدار را بررسی کنید',
  required: 'تکمیل این فیلد الزامی است',
  email: 'یک نشانی ایمیل وارد کنید، مانند name@example.com',
  url: 'یک نشانی وب وارد کنید، مانند https://example.com',
  pattern: 'مقدار را در قالب خواسته‌شده وارد کنید',
  parse: 'یک مقدار کامل و معتبر وارد کنید',
  min: (error) => `${isolate(limitOf(TAG, error))} یا بیشتر وارد کنید`,
  max: (error) => `${isolate(limitOf(TAG, error))} یا کمتر وارد کنید`,
  step: (error) => `مضربی از ${isolate(limitOf(TAG, error))} وارد کنید`,
  minDate: (error) => `تاریخ ${isolate(limitOf(TAG, error))} یا پس از آن را وارد کنید`,
  maxDate: (error) => `تاریخ ${isolate(limitOf(TAG, error))} یا پیش از آن را وارد کنید`,
  minLength: ({ requiredLength, items }) =>
    items ? `حداقل ${numeral(TAG, requiredLength)} مورد انتخاب کنید` : `حداقل ${characters(requiredLength)} وارد کنید`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `حداکثر ${numeral(TAG, requiredLength)} مورد انتخاب کنید`
      : `حداکثر ${characters(requiredLength)} وارد کنید`,
  labelled: ({ message }, label) => `${isolate(label)}: ${isolate(message)}`,
  summaryTitle: 'مشکلی وجود دارد',

  textareaCharactersAllowed: ({ limit }) => `می‌توانید تا ${characters(limit)} وارد کنید`,
  textareaWordsAllowed: ({ limit }) => `می‌توانید تا ${words(limit)} وارد کنید`,
  textareaCharactersLeft: ({ count }) => `${characters(count)} باقی مانده است`,
  textareaWordsLeft: ({ count }) => `${words(count)} باقی مانده است`,
  textareaCharactersOver: ({ count }) => `${characters(count)} بیش از حد مجاز وارد کرده‌اید`,
  textareaWordsOver: ({ count }) => `${words(count)} بیش از حد مجاز وارد کرده‌اید`,
  textareaMaxCharacters: ({ limit }) => `حداکثر ${characters(limit)} وارد کنید`,
  textareaMaxWords: ({ limit }) => `حداکثر ${words(limit)} وارد کنید`,

  passwordShow: 'نمایش',
  passwordHide: 'پنهان کردن',
  passwordShowLabel: 'نمایش رمز عبور',
  passwordHideLabel: 'پنهان کردن رمز عبور',
  passwordShown: 'رمز عبور شما نمایان است',
  passwordHidden: 'رمز عبور شما پنهان است',

  otpDigitsHint: ({ length }) => `کد ${digits(length)} دارد`,
  otpCharactersHint: ({ length }) => `کد ${characters(length)} دارد`,
  otpDigitsLength: ({ length }) => `دقیقاً ${digits(length)} وارد کنید`,
  otpCharactersLength: ({ length }) => `دقیقاً ${characters(length)} وارد کنید`,
  otpDigitsOnly: 'کد را فقط با رقم وارد کنید',
  otpCharactersOnly: 'کد را فقط با حروف لاتین A تا Z و رقم وارد کنید',

  numberUnreadable: ({ example }) => `یک عدد وارد کنید، مانند ${isolate(example)}`,
  numberSeparators: ({ example }) =>
    `ویرگول‌ها، نقطه‌ها و فاصله‌ها را بررسی کنید. عدد را به این شکل بنویسید: ${isolate(example)}`,
  numberSeveral: 'این بیش از یک عدد است. فقط یک عدد وارد کنید',
  numberCurrency: ({ currency, entered }) => `مبلغ را به ${isolate(currency)} وارد کنید، نه ${isolate(entered)}`,
  numberPrecision: 'عددی با رقم‌های کمتر وارد کنید',
  numberWhole: 'یک عدد صحیح و بدون اعشار وارد کنید',
  numberDecimals: ({ count }) => `عددی با حداکثر ${digits(count)} اعشار وارد کنید`,
  numberTooLong: ({ count }) => `این متن برای عدد بیش از حد طولانی است. حداکثر ${characters(count)} وارد کنید`,
  numberStored: 'مقدار ذخیره‌شده قابل استفاده نیست. عدد را دوباره وارد کنید',
  numberIncrease: (_, label) => `افزایش ${isolate(label)}`,
  numberDecrease: (_, label) => `کاهش ${isolate(label)}`,

  dateDayLabel: 'روز',
  dateMonthLabel: 'ماه',
  dateYearLabel: 'سال',
  dateDayMissing: 'روز را وارد کنید',
  dateMonthMissing: 'ماه را وارد کنید',
  dateYearMissing: 'سال را وارد کنید',
  dateDay: ({ count }) => `روز باید عددی از ۱ تا ${numeral(TAG, count)} باشد`,
  dateMonth: 'ماه باید عددی از ۱ تا ۱۲ یا نام یک ماه میلادی باشد',
  dateYear: 'سال باید میلادی و ۴ رقمی باشد، مانند ۱۹۹۰',
  dateCalendar: 'تاریخ را به تقویم میلادی وارد کنید',
  dateUnreadable: 'روز، ماه و سال را هر کدام در کادر خود وارد کنید',
  dateTooLong: ({ count }) => `این متن برای تاریخ بیش از حد طولانی است. حداکثر ${characters(count)} وارد کنید`,
  dateStored: 'مقدار ذخیره‌شده قابل استفاده نیست. تاریخ را دوباره وارد کنید',
  dateUnavailable: ({ dayText }) => `${isolate(dayText)} در دسترس نیست. روز دیگری انتخاب کنید`,

  datePickerFormat: ({ pattern }) => `قالب: ${inLetters(pattern, 'روز', 'ماه', 'سال')}`,
  datePickerUnreadable: ({ example }) => `یک تاریخ وارد کنید، مانند ${isolate(example)}`,
  datePickerOpen: (_, label) => `باز کردن تقویم: ${isolate(label)}`,
  datePickerClose: 'بستن',
  calendarPrevious: 'ماه قبل',
  calendarNext: 'ماه بعد',
  calendarToday: 'امروز',
  calendarSelected: 'انتخاب‌شده',
  calendarUnavailable: 'در دسترس نیست',
  dateRangeStart: 'تاریخ شروع',
  dateRangeEnd: 'تاریخ پایان',
  dateRangeChooseStart: 'تاریخ شروع را انتخاب کنید',
  dateRangeChooseEnd: 'تاریخ پایان را انتخاب کنید',
  dateRangeStartMissing: 'تاریخ شروع را وارد کنید',
  dateRangeEndMissing: 'تاریخ پایان را وارد کنید',
  dateRangeOrder: 'تاریخ پایان نمی‌تواند پیش از تاریخ شروع باشد',

  sliderEmpty: 'تعیین نشده',
  sliderStart: (_, label) => `${isolate(label)}، حداقل`,
  sliderEnd: (_, label) => `${isolate(label)}، حداکثر`,
  sliderStep: ({ example }) => `مقداری را انتخاب کنید که لغزنده روی آن می‌ایستد، مانند ${isolate(example)}`,
  sliderStored: 'مقدار ذخیره‌شده قابل استفاده نیست. مقدار را دوباره انتخاب کنید',

  colorSwatch: (_, label) => `انتخابگر رنگ برای ${isolate(label)}`,
  colorUnreadable: ({ example }) => `یک رنگ وارد کنید، مانند ${isolate(example)}`,
  colorTransparent: 'رنگی بدون شفافیت وارد کنید',
  colorStored: 'مقدار ذخیره‌شده قابل استفاده نیست. رنگ را دوباره وارد کنید',

  fileDrop: ({ multiple }) => (multiple ? 'یا فایل‌ها را اینجا رها کنید' : 'یا فایل را اینجا رها کنید'),
  fileList: 'فایل‌های انتخاب‌شده',
  fileRemove: 'حذف',
  fileRemoveNamed: ({ name }) => `حذف ${isolate(name)}`,
  fileDismiss: 'بستن پیام خطا',
  fileAdded: ({ names }) => `${isolate(names)} اضافه شد`,
  fileRemoved: ({ name }) => `${isolate(name)} حذف شد`,
  fileType: ({ names, types }) => `نوع فایل مجاز نیست: ${isolate(names)}. انواع مجاز: ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `حجم از حد مجاز (${isolate(limit)}) بیشتر است: ${isolate(names)}`,
  fileCount: ({ maxFiles, names }) => `حداکثر ${numeral(TAG, maxFiles)} فایل انتخاب کنید. ${isolate(names)} اضافه نشد`,
  fileFolder: ({ names }) => `افزودن پوشه ممکن نیست: ${isolate(names)}. فایل‌های درون پوشه را انتخاب کنید`,

  comboboxToggle: 'نمایش گزینه‌ها',
  comboboxResults: ({ count }) => `${numeral(TAG, count)} نتیجه`,
  comboboxEmpty: 'نتیجه‌ای یافت نشد',
  comboboxLoading: 'در حال بارگیری نتایج',
  comboboxPrompt: 'برای جستجو تایپ کنید',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} مورد انتخاب شده است`,
  comboboxRemove: ({ name }) => `حذف ${isolate(name)}`,
  comboboxAdded: ({ name }) => `${isolate(name)} اضافه شد`,
  comboboxRemoved: ({ name }) => `${isolate(name)} حذف شد`,
  comboboxNoMatch: 'گزینه‌ای از فهرست انتخاب کنید یا نوشتهٔ خود را پاک کنید',
  comboboxTooLong: ({ limit }) => `با حداکثر ${characters(limit)} جستجو کنید`,
} satisfies Locale;
