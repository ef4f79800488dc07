import type { NtMessages } from 'ngx-nametag';
import { anyOf, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'id';

const characters: Counted = (n) => plural(TAG, n, { other: '# karakter' });
const words: Counted = (n) => plural(TAG, n, { other: '# kata' });
const digits: Counted = (n) => plural(TAG, n, { other: '# digit' });

/** Indonesian. */
export const NT_MESSAGES_ID: NtMessages = {
  errorPrefix: 'Kesalahan:',
  optional: '(opsional)',
  clear: (_, label) => `Kosongkan ${label}`,
  invalid: 'Periksa isian ini',
  required: 'Kolom ini wajib diisi',
  email: 'Masukkan alamat email, misalnya nama@example.com',
  url: 'Masukkan alamat web, misalnya https://example.com',
  pattern: 'Masukkan sesuai format yang diminta',
  parse: 'Masukkan nilai yang lengkap dan valid',
  min: (error) => `Masukkan ${limitOf(TAG, error)} atau lebih`,
  max: (error) => `Masukkan ${limitOf(TAG, error)} atau kurang`,
  step: (error) => `Masukkan kelipatan ${limitOf(TAG, error)}`,
  minDate: (error) => `Masukkan ${limitOf(TAG, error)} atau sesudahnya`,
  maxDate: (error) => `Masukkan ${limitOf(TAG, error)} atau sebelumnya`,
  minLength: ({ requiredLength, items }) =>
    items ? `Pilih minimal ${numeral(TAG, requiredLength)}` : `Masukkan minimal ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Pilih maksimal ${numeral(TAG, requiredLength)}` : `Masukkan maksimal ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Ada masalah',

  textareaCharactersAllowed: ({ limit }) => `Anda dapat memasukkan hingga ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Anda dapat memasukkan hingga ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Tersisa ${characters(count)}`,
  textareaWordsLeft: ({ count }) => `Tersisa ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Kelebihan ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Kelebihan ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Masukkan maksimal ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Masukkan maksimal ${words(limit)}`,

  passwordShow: 'Tampilkan',
  passwordHide: 'Sembunyikan',
  passwordShowLabel: 'Tampilkan kata sandi',
  passwordHideLabel: 'Sembunyikan kata sandi',
  passwordShown: 'Kata sandi Anda terlihat',
  passwordHidden: 'Kata sandi Anda disembunyikan',

  otpDigitsHint: ({ length }) => `Kode terdiri dari ${digits(length)}`,
  otpCharactersHint: ({ length }) => `Kode terdiri dari ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Masukkan tepat ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Masukkan tepat ${characters(length)}`,
  otpDigitsOnly: 'Masukkan kode hanya dengan angka',
  otpCharactersOnly: 'Masukkan kode hanya dengan huruf A sampai Z dan angka',

  numberUnreadable: ({ example }) => `Masukkan angka, misalnya ${example}`,
  numberSeparators: ({ example }) => `Periksa koma, titik, dan spasi. Tulis angka seperti ${example}`,
  numberPrecision: 'Masukkan angka dengan digit yang lebih sedikit',
  numberWhole: 'Masukkan bilangan bulat',
  numberDecimals: ({ count }) => `Masukkan angka dengan maksimal ${digits(count)} desimal`,
  numberTooLong: ({ count }) => `Isian ini terlalu panjang untuk angka. Masukkan maksimal ${characters(count)}`,
  numberStored: 'Nilai yang tersimpan tidak dapat digunakan. Masukkan kembali angka',
  numberIncrease: (_, label) => `Naikkan ${label}`,
  numberDecrease: (_, label) => `Turunkan ${label}`,

  dateDayLabel: 'Tanggal',
  dateMonthLabel: 'Bulan',
  dateYearLabel: 'Tahun',
  dateDayMissing: 'Masukkan tanggal',
  dateMonthMissing: 'Masukkan bulan',
  dateYearMissing: 'Masukkan tahun',
  dateDay: ({ count }) => `Tanggal harus berupa angka 1 sampai ${numeral(TAG, count)}`,
  dateMonth: 'Bulan harus berupa angka 1 sampai 12 atau nama bulan',
  dateYear: 'Tahun harus terdiri dari 4 digit, misalnya 1990',
  dateUnreadable: 'Masukkan tanggal, bulan, dan tahun di kotak masing-masing',
  dateTooLong: ({ count }) => `Isian ini terlalu panjang untuk tanggal. Masukkan maksimal ${characters(count)}`,
  dateStored: 'Nilai yang tersimpan tidak dapat digunakan. Masukkan kembali tanggal',

  sliderEmpty: 'Belum diatur',
  sliderStart: (_, label) => `${label}, nilai minimum`,
  sliderEnd: (_, label) => `${label}, nilai maksimum`,
  sliderStep: ({ example }) => `Pilih nilai tempat penggeser berhenti, misalnya ${example}`,
  sliderStored: 'Nilai yang tersimpan tidak dapat digunakan. Pilih kembali nilai',

  colorSwatch: (_, label) => `Pemilih warna untuk ${label}`,
  colorUnreadable: ({ example }) => `Masukkan warna, misalnya ${example}`,
  colorTransparent: 'Masukkan warna tanpa transparansi',
  colorStored: 'Nilai yang tersimpan tidak dapat digunakan. Masukkan kembali warna',

  fileDrop: ({ multiple }) => (multiple ? 'Atau seret berkas-berkas ke sini' : 'Atau seret berkas ke sini'),
  fileList: 'Berkas yang dipilih',
  fileRemove: 'Hapus',
  fileRemoveNamed: ({ name }) => `Hapus ${name}`,
  fileDismiss: 'Tutup pesan kesalahan',
  fileAdded: ({ names }) => `${names} ditambahkan`,
  fileRemoved: ({ name }) => `${name} dihapus`,
  fileType: ({ names, types }) => `Jenis berkas tidak sesuai: ${names}. Pilih ${anyOf(TAG, types)}`,
  fileSize: ({ names, limit }) => `Ukuran ${names} melebihi batas ${limit}`,
  fileCount: ({ maxFiles, names }) => `Pilih maksimal ${numeral(TAG, maxFiles)} berkas. ${names} tidak ditambahkan`,
  fileFolder: ({ names }) => `${names} adalah folder. Pilih berkas di dalamnya`,

  comboboxToggle: 'Tampilkan pilihan',
  comboboxResults: ({ count }) => `${numeral(TAG, count)} hasil`,
  comboboxEmpty: 'Tidak ada hasil',
  comboboxLoading: 'Memuat hasil',
  comboboxPrompt: 'Ketik untuk mencari',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)} dipilih`,
  comboboxRemove: ({ name }) => `Hapus ${name}`,
  comboboxAdded: ({ name }) => `${name} ditambahkan`,
  comboboxRemoved: ({ name }) => `${name} dihapus`,
  comboboxNoMatch: 'Pilih opsi dari daftar atau hapus yang Anda ketik',
  comboboxTooLong: ({ limit }) => `Cari dengan maksimal ${characters(limit)}`,
} satisfies Locale;
