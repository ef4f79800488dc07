import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'ja';

const characters: Counted = (n) => plural(TAG, n, { other: '#文字' });
const words: Counted = (n) => plural(TAG, n, { other: '#語' });
const digits: Counted = (n) => plural(TAG, n, { other: '#桁' });

/** Japanese. */
export const NT_MESSAGES_JA: NtMessages = {
  errorPrefix: 'エラー：',
  optional: '（任意）',
  clear: (_, label) => `${label}をクリア`,
  invalid: '入力内容を確認してください',
  required: 'この項目は必須です',
  email: 'メールアドレスを入力してください（例：name@example.com）',
  url: 'URLを入力してください（例：https://example.com）',
  pattern: '指定の形式で入力してください',
  parse: '正しい値を最後まで入力してください',
  min: (error) => `${limitOf(TAG, error)}以上の値を入力してください`,
  max: (error) => `${limitOf(TAG, error)}以下の値を入力してください`,
  step: (error) => `${limitOf(TAG, error)}の倍数を入力してください`,
  minDate: (error) => `${limitOf(TAG, error)}以降の日付を入力してください`,
  maxDate: (error) => `${limitOf(TAG, error)}以前の日付を入力してください`,
  minLength: ({ requiredLength, items }) =>
    items
      ? `${numeral(TAG, requiredLength)}件以上選択してください`
      : `${characters(requiredLength)}以上で入力してください`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `${numeral(TAG, requiredLength)}件以内で選択してください`
      : `${characters(requiredLength)}以内で入力してください`,
  labelled: ({ message }, label) => `${label}：${message}`,
  summaryTitle: '入力内容に問題があります',

  textareaCharactersAllowed: ({ limit }) => `${characters(limit)}まで入力できます`,
  textareaWordsAllowed: ({ limit }) => `${words(limit)}まで入力できます`,
  textareaCharactersLeft: ({ count }) => `残り${characters(count)}です`,
  textareaWordsLeft: ({ count }) => `残り${words(count)}です`,
  textareaCharactersOver: ({ count }) => `${characters(count)}超過しています`,
  textareaWordsOver: ({ count }) => `${words(count)}超過しています`,
  textareaMaxCharacters: ({ limit }) => `${characters(limit)}以内で入力してください`,
  textareaMaxWords: ({ limit }) => `${words(limit)}以内で入力してください`,

  passwordShow: '表示',
  passwordHide: '隠す',
  passwordShowLabel: 'パスワードを表示',
  passwordHideLabel: 'パスワードを隠す',
  passwordShown: 'パスワードを表示しています',
  passwordHidden: 'パスワードを非表示にしました',

  otpDigitsHint: ({ length }) => `コードは${digits(length)}です`,
  otpCharactersHint: ({ length }) => `コードは${characters(length)}です`,
  otpDigitsLength: ({ length }) => `${digits(length)}で入力してください`,
  otpCharactersLength: ({ length }) => `${characters(length)}で入力してください`,
  otpDigitsOnly: 'コードは数字のみで入力してください',
  otpCharactersOnly: 'コードは英字（A～Z）と数字のみで入力してください',

  numberUnreadable: ({ example }) => `数値を入力してください（例：${example}）`,
  numberSeparators: ({ example }) => `カンマ、ピリオド、スペースを確認し、${example}のように入力してください`,
  numberSeveral: '数値が複数あります。1つだけ入力してください',
  numberCurrency: ({ entered, currency }) => `金額は${entered}ではなく${currency}で入力してください`,
  numberPrecision: '桁数を減らして入力してください',
  numberWhole: '整数を入力してください',
  numberDecimals: ({ count }) => `小数点以下は${digits(count)}以内で入力してください`,
  numberTooLong: ({ count }) => `数値が長すぎます。${characters(count)}以内で入力してください`,
  numberStored: '保存された値は使用できません。数値をもう一度入力してください',
  numberIncrease: (_, label) => `${label}を増やす`,
  numberDecrease: (_, label) => `${label}を減らす`,

  dateDayLabel: '日',
  dateMonthLabel: '月',
  dateYearLabel: '年',
  dateDayMissing: '日を入力してください',
  dateMonthMissing: '月を入力してください',
  dateYearMissing: '年を入力してください',
  dateDay: ({ count }) => `日は1から${numeral(TAG, count)}までの数字で入力してください`,
  dateMonth: '月は1から12までの数字または月の名前で入力してください',
  dateYear: '年は西暦4桁で入力してください（例：1990）',
  dateCalendar: '日付は西暦で入力してください',
  dateUnreadable: '年、月、日をそれぞれの欄に入力してください',
  dateTooLong: ({ count }) => `日付が長すぎます。${characters(count)}以内で入力してください`,
  dateStored: '保存された値は使用できません。日付をもう一度入力してください',
  dateUnavailable: ({ dayText }) => `${dayText}は選択できません。別の日を選択してください`,

  datePickerFormat: ({ pattern }) => `形式：${inLetters(pattern, '日', '月', '年')}`,
  datePickerUnreadable: ({ example }) => `日付を入力してください（例：${example}）`,
  datePickerOpen: (_, label) => `${label}のカレンダーを開く`,
  datePickerClose: '閉じる',
  calendarPrevious: '前の月',
  calendarNext: '次の月',
  calendarToday: '今日',
  calendarSelected: '選択済み',
  calendarUnavailable: '選択不可',
  dateRangeStart: '開始日',
  dateRangeEnd: '終了日',
  dateRangeChooseStart: '開始日を選択してください',
  dateRangeChooseEnd: '終了日を選択してください',
  dateRangeStartMissing: '開始日を入力してください',
  dateRangeEndMissing: '終了日を入力してください',
  dateRangeOrder: '終了日は開始日以降の日付にしてください',

  sliderEmpty: '未設定',
  sliderStart: (_, label) => `${label}（下限）`,
  sliderEnd: (_, label) => `${label}（上限）`,
  sliderStep: ({ example }) => `スライダーの目盛りに合う値を選択してください（例：${example}）`,
  sliderStored: '保存された値は使用できません。値をもう一度選択してください',

  colorSwatch: (_, label) => `${label}のカラーピッカー`,
  colorUnreadable: ({ example }) => `色を入力してください（例：${example}）`,
  colorTransparent: '不透明な色を入力してください',
  colorStored: '保存された値は使用できません。色をもう一度入力してください',

  fileDrop: ({ multiple }) =>
    multiple ? 'またはここにファイルをドロップ（複数可）' : 'またはここにファイルをドロップ',
  fileList: '選択したファイル',
  fileRemove: '削除',
  fileRemoveNamed: ({ name }) => `${name}を削除`,
  fileDismiss: 'エラーを閉じる',
  fileAdded: ({ names }) => `${names}を追加しました`,
  fileRemoved: ({ name }) => `${name}を削除しました`,
  fileType: ({ names, types }) => `${names}は使用できないファイル形式です。${anyOf(TAG, types)}を選択してください`,
  fileSize: ({ names, limit }) => `${names}はサイズの上限（${limit}）を超えています`,
  fileCount: ({ maxFiles, names }) =>
    `選択できるファイルは${numeral(TAG, maxFiles)}件までです。${names}は追加できません`,
  fileFolder: ({ names }) => `${names}はフォルダーです。中のファイルを選択してください`,

  optionsLoading: '選択肢を読み込んでいます',
  optionUnknown: ({ name }) => `不明な選択肢（${name}）`,
  optionNone: '選択なし',

  comboboxToggle: '選択肢を表示',
  comboboxResults: ({ count }) => `${numeral(TAG, count)}件の候補`,
  comboboxEmpty: '該当する候補はありません',
  comboboxLoading: '候補を読み込んでいます',
  comboboxPrompt: '入力して検索',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)}件選択中`,
  comboboxRemove: ({ name }) => `${name}を削除`,
  comboboxAdded: ({ name }) => `${name}を追加しました`,
  comboboxRemoved: ({ name }) => `${name}を削除しました`,
  comboboxSelectAll: 'すべて選択（Ctrl+A）',
  comboboxDeselectAll: 'すべて選択解除（Ctrl+A）',
  comboboxAddedMany: ({ count }) => `${numeral(TAG, count)}件追加しました`,
  comboboxRemovedMany: ({ count }) => `${numeral(TAG, count)}件削除しました`,
  comboboxUnavailable: '選択できません',
  comboboxRepeat: ({ name }) => `${name}はすでに追加されています`,
  comboboxTagsHint: '項目ごとにEnterキーを押すか、カンマを入力してください',
  comboboxRefused: ({ name }) => `${name}は選択できません。入力内容を変更するか削除してください`,
  comboboxTooMany: ({ limit }) => `リストが長すぎます。一度に追加できるのは${numeral(TAG, limit)}件までです`,
  comboboxNoMatch: '一覧から選択するか、入力した文字を削除してください',
  comboboxTooLong: ({ limit }) => `${characters(limit)}以内で検索してください`,
} satisfies Locale;
