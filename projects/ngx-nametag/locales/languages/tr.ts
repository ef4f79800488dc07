import type { NtMessages } from 'ngx-nametag';
import { anyOf, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'tr';

const characters: Counted = (n) => plural(TAG, n, { other: '# karakter' });
const words: Counted = (n) => plural(TAG, n, { other: '# kelime' });
const digits: Counted = (n) => plural(TAG, n, { other: '# rakam' });

/** Turkish. A noun stays singular after a number, and no suffix follows an inserted text. */
export const NT_MESSAGES_TR: NtMessages = {
  errorPrefix: 'Hata:',
  optional: '(isteğe bağlı)',
  clear: (_, label) => `Temizle: ${label}`,
  invalid: 'Bu değeri kontrol edin',
  required: 'Bu alan zorunludur',
  email: 'Bir e-posta adresi girin, örneğin ad@example.com',
  url: 'Bir web adresi girin, örneğin https://example.com',
  pattern: 'Değeri istenen biçimde girin',
  parse: 'Eksiksiz ve geçerli bir değer girin',
  min: (error) => `${limitOf(TAG, error)} veya daha büyük bir değer girin`,
  max: (error) => `${limitOf(TAG, error)} veya daha küçük bir değer girin`,
  step: (error) => `${limitOf(TAG, error)} sayısının bir katını girin`,
  minDate: (error) => `${limitOf(TAG, error)} veya sonraki bir tarihi girin`,
  maxDate: (error) => `${limitOf(TAG, error)} veya önceki bir tarihi girin`,
  minLength: ({ requiredLength, items }) =>
    items ? `En az ${numeral(TAG, requiredLength)} seçim yapın` : `En az ${characters(requiredLength)} girin`,
  maxLength: ({ requiredLength, items }) =>
    items ? `En fazla ${numeral(TAG, requiredLength)} seçim yapın` : `En fazla ${characters(requiredLength)} girin`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Bir sorun var',

  textareaCharactersAllowed: ({ limit }) => `En fazla ${characters(limit)} girebilirsiniz`,
  textareaWordsAllowed: ({ limit }) => `En fazla ${words(limit)} girebilirsiniz`,
  textareaCharactersLeft: ({ count }) => `${characters(count)} kaldı`,
  textareaWordsLeft: ({ count }) => `${words(count)} kaldı`,
  textareaCharactersOver: ({ count }) => `Sınırı ${characters(count)} aştınız`,
  textareaWordsOver: ({ count }) => `Sınırı ${words(count)} aştınız`,
  textareaMaxCharacters: ({ limit }) => `En fazla ${characters(limit)} girin`,
  textareaMaxWords: ({ limit }) => `En fazla ${words(limit)} girin`,

  passwordShow: 'Göster',
  passwordHide: 'Gizle',
  passwordShowLabel: 'Şifreyi göster',
  passwordHideLabel: 'Şifreyi gizle',
  passwordShown: 'Şifreniz görünüyor',
  passwordHidden: 'Şifreniz gizlendi',

  otpDigitsHint: ({ length }) => `Kod ${digits(length)} içerir`,
  otpCharactersHint: ({ length }) => `Kod ${characters(length)} içerir`,
  otpDigitsLength: ({ length }) => `Tam olarak ${digits(length)} girin`,
  otpCharactersLength: ({ length }) => `Tam olarak ${characters(length)} girin`,
  otpDigitsOnly: 'Kodu yalnızca rakam kullanarak girin',
  otpCharactersOnly: 'Kodu Türkçe karakter olmadan, yalnızca A–Z harfleri ve rakamlarla girin',

  numberUnreadable: ({ example }) => `Bir sayı girin, örneğin ${example}`,
  numberSeparators: ({ example }) => `Virgülleri, noktaları ve boşlukları kontrol edin. Sayıyı şöyle yazın: ${example}`,
  numberPrecision: 'Daha az basamaklı bir sayı girin',
  numberWhole: 'Bir tam sayı girin',
  numberDecimals: ({ count }) => `En fazla ${numeral(TAG, count)} ondalık basamaklı bir sayı girin`,
  numberTooLong: ({ count }) => `Bu metin bir sayı için çok uzun. En fazla ${characters(count)} girin`,
  numberStored: 'Kayıtlı değer kullanılamıyor. Sayıyı yeniden girin',
  numberIncrease: (_, label) => `Artır: ${label}`,
  numberDecrease: (_, label) => `Azalt: ${label}`,

  dateDayLabel: 'Gün',
  dateMonthLabel: 'Ay',
  dateYearLabel: 'Yıl',
  dateDayMissing: 'Günü girin',
  dateMonthMissing: 'Ayı girin',
  dateYearMissing: 'Yılı girin',
  dateDay: ({ count }) => `Gün, 1 ile ${numeral(TAG, count)} arasında bir sayı olmalıdır`,
  dateMonth: 'Ay, 1 ile 12 arasında bir sayı veya bir ay adı olmalıdır',
  dateYear: 'Yıl 4 basamaklı olmalıdır, örneğin 1990',
  dateUnreadable: 'Günü, ayı ve yılı ayrı kutulara girin',
  dateTooLong: ({ count }) => `Bu metin bir tarih için çok uzun. En fazla ${characters(count)} girin`,
  dateStored: 'Kayıtlı değer kullanılamıyor. Tarihi yeniden girin',

  sliderEmpty: 'Ayarlanmadı',
  sliderStart: (_, label) => `${label}, en az`,
  sliderEnd: (_, label) => `${label}, en çok`,
  sliderStep: ({ example }) => `Kaydırıcının durduğu bir değer seçin, örneğin ${example}`,
  sliderStored: 'Kayıtlı değer kullanılamıyor. Değeri yeniden seçin',

  colorSwatch: (_, label) => `Renk seçici: ${label}`,
  colorUnreadable: ({ example }) => `Bir renk girin, örneğin ${example}`,
  colorTransparent: 'Saydam olmayan bir renk girin',
  colorStored: 'Kayıtlı değer kullanılamıyor. Rengi yeniden girin',

  fileDrop: ({ multiple }) => (multiple ? 'Veya dosyaları buraya bırakın' : 'Veya dosyayı buraya bırakın'),
  fileList: 'Seçilen dosyalar',
  fileRemove: 'Kaldır',
  fileRemoveNamed: ({ name }) => `Kaldır: ${name}`,
  fileDismiss: 'Hatayı kapat',
  fileAdded: ({ names }) => `${names} eklendi`,
  fileRemoved: ({ name }) => `${name} kaldırıldı`,
  fileType: ({ names, types }) => `Dosya türü uygun değil: ${names}. ${anyOf(TAG, types)} seçin`,
  fileSize: ({ limit, names }) => `Boyut ${limit} sınırını aşıyor: ${names}`,
  fileCount: ({ maxFiles, names }) => `En fazla ${numeral(TAG, maxFiles)} dosya seçin. ${names} eklenmedi`,
  fileFolder: ({ names }) => `Klasör eklenemez: ${names}. İçindeki dosyaları seçin`,

  comboboxToggle: 'Seçenekleri göster',
  comboboxResults: ({ count }) => `${numeral(TAG, count)} sonuç`,
  comboboxEmpty: 'Sonuç bulunamadı',
  comboboxLoading: 'Sonuçlar yükleniyor',
  comboboxPrompt: 'Aramak için yazın',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} öğe seçildi`,
  comboboxRemove: ({ name }) => `Kaldır: ${name}`,
  comboboxAdded: ({ name }) => `${name} eklendi`,
  comboboxRemoved: ({ name }) => `${name} kaldırıldı`,
  comboboxNoMatch: 'Listeden bir seçenek belirleyin veya yazdığınızı silin',
  comboboxTooLong: ({ limit }) => `En fazla ${characters(limit)} ile arama yapın`,
} satisfies Locale;
