import type { NtMessages } from 'ngx-nametag';
import { anyOf, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'zh';

const characters: Counted = (n) => plural(TAG, n, { other: '#个字符' });
const words: Counted = (n) => plural(TAG, n, { other: '#个词' });
const digits: Counted = (n) => plural(TAG, n, { other: '#位数字' });

/** Simplified Chinese. */
export const NT_MESSAGES_ZH: NtMessages = {
  errorPrefix: '错误：',
  optional: '（选填）',
  clear: (_, label) => `清除${label}`,
  invalid: '请检查此项内容',
  required: '此项为必填项',
  email: '请输入电子邮箱地址，例如 name@example.com',
  url: '请输入网址，例如 https://example.com',
  pattern: '请按要求的格式输入',
  parse: '请输入完整、有效的值',
  min: (error) => `请输入不小于${limitOf(TAG, error)}的值`,
  max: (error) => `请输入不大于${limitOf(TAG, error)}的值`,
  step: (error) => `请输入 ${limitOf(TAG, error)} 的倍数`,
  minDate: (error) => `请输入不早于${limitOf(TAG, error)}的日期`,
  maxDate: (error) => `请输入不晚于${limitOf(TAG, error)}的日期`,
  minLength: ({ requiredLength, items }) =>
    items ? `请至少选择${numeral(TAG, requiredLength)}项` : `请至少输入${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `最多只能选择${numeral(TAG, requiredLength)}项` : `最多只能输入${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}：${message}`,
  summaryTitle: '填写内容有误',

  textareaCharactersAllowed: ({ limit }) => `最多可输入${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `最多可输入${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `还可输入${characters(count)}`,
  textareaWordsLeft: ({ count }) => `还可输入${words(count)}`,
  textareaCharactersOver: ({ count }) => `已超出${characters(count)}`,
  textareaWordsOver: ({ count }) => `已超出${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `最多只能输入${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `最多只能输入${words(limit)}`,

  passwordShow: '显示',
  passwordHide: '隐藏',
  passwordShowLabel: '显示密码',
  passwordHideLabel: '隐藏密码',
  passwordShown: '密码已显示',
  passwordHidden: '密码已隐藏',

  otpDigitsHint: ({ length }) => `验证码为${digits(length)}`,
  otpCharactersHint: ({ length }) => `验证码为${characters(length)}`,
  otpDigitsLength: ({ length }) => `请输入${digits(length)}`,
  otpCharactersLength: ({ length }) => `请输入${characters(length)}`,
  otpDigitsOnly: '验证码只能包含数字',
  otpCharactersOnly: '验证码只能包含字母A至Z和数字',

  numberUnreadable: ({ example }) => `请输入数字，例如${example}`,
  numberSeparators: ({ example }) => `请检查逗号、小数点和空格，并按此格式输入：${example}`,
  numberPrecision: '请输入位数更少的数字',
  numberWhole: '请输入整数',
  numberDecimals: ({ count }) => `最多只能输入${numeral(TAG, count)}位小数`,
  numberTooLong: ({ count }) => `数字过长。最多只能输入${characters(count)}`,
  numberStored: '无法使用已保存的值。请重新输入数字',
  numberIncrease: (_, label) => `增加${label}`,
  numberDecrease: (_, label) => `减少${label}`,

  dateDayLabel: '日',
  dateMonthLabel: '月',
  dateYearLabel: '年',
  dateDayMissing: '请输入日',
  dateMonthMissing: '请输入月份',
  dateYearMissing: '请输入年份',
  dateDay: ({ count }) => `日必须是1至${numeral(TAG, count)}之间的数字`,
  dateMonth: '月份必须是1至12之间的数字或月份名称',
  dateYear: '年份必须是4位数字，例如1990',
  dateUnreadable: '请在各自的输入框中分别输入年、月、日',
  dateTooLong: ({ count }) => `日期过长。最多只能输入${characters(count)}`,
  dateStored: '无法使用已保存的值。请重新输入日期',

  sliderEmpty: '未设置',
  sliderStart: (_, label) => `${label}（最小值）`,
  sliderEnd: (_, label) => `${label}（最大值）`,
  sliderStep: ({ example }) => `请选择滑块刻度上的值，例如${example}`,
  sliderStored: '无法使用已保存的值。请重新选择数值',

  colorSwatch: (_, label) => `${label}的颜色选择器`,
  colorUnreadable: ({ example }) => `请输入颜色，例如${example}`,
  colorTransparent: '请输入不透明的颜色',
  colorStored: '无法使用已保存的值。请重新输入颜色',

  fileDrop: ({ multiple }) => (multiple ? '或将一个或多个文件拖放到此处' : '或将文件拖放到此处'),
  fileList: '已选文件',
  fileRemove: '移除',
  fileRemoveNamed: ({ name }) => `移除${name}`,
  fileDismiss: '关闭错误提示',
  fileAdded: ({ names }) => `已添加${names}`,
  fileRemoved: ({ name }) => `已移除${name}`,
  fileType: ({ names, types }) => `${names}的文件类型不符合要求。请选择${anyOf(TAG, types)}`,
  fileSize: ({ names, limit }) => `${names}超过了${limit}的大小上限`,
  fileCount: ({ maxFiles, names }) => `最多只能选择${numeral(TAG, maxFiles)}个文件。无法添加${names}`,
  fileFolder: ({ names }) => `${names}是文件夹。请选择其中的文件`,

  comboboxToggle: '显示选项',
  comboboxResults: ({ count }) => `${numeral(TAG, count)}条结果`,
  comboboxEmpty: '没有结果',
  comboboxLoading: '正在加载结果',
  comboboxPrompt: '输入内容以搜索',
  comboboxSelected: ({ count }) => `已选择${numeral(TAG, count)}项`,
  comboboxRemove: ({ name }) => `移除${name}`,
  comboboxAdded: ({ name }) => `已添加${name}`,
  comboboxRemoved: ({ name }) => `已移除${name}`,
  comboboxNoMatch: '请从列表中选择一项，或删除已输入的内容',
  comboboxTooLong: ({ limit }) => `搜索内容不能超过${characters(limit)}`,
} satisfies Locale;
