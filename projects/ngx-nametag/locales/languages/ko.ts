import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'ko';

const characters: Counted = (n) => plural(TAG, n, { other: '#자' });
const words: Counted = (n) => plural(TAG, n, { other: '#단어' });
const digits: Counted = (n) => plural(TAG, n, { other: '#자리' });

/** Korean. No particle that depends on the sound before it follows an inserted text. */
export const NT_MESSAGES_KO: NtMessages = {
  errorPrefix: '오류:',
  optional: '(선택 사항)',
  clear: (_, label) => `${label} 지우기`,
  invalid: '입력한 값을 확인해 주세요',
  required: '필수 입력 항목입니다',
  email: '이메일 주소를 입력해 주세요(예: name@example.com)',
  url: '웹 주소를 입력해 주세요(예: https://example.com)',
  pattern: '정해진 형식에 맞게 입력해 주세요',
  parse: '올바른 값을 끝까지 입력해 주세요',
  min: (error) => `${limitOf(TAG, error)} 이상의 값을 입력해 주세요`,
  max: (error) => `${limitOf(TAG, error)} 이하의 값을 입력해 주세요`,
  step: (error) => `${limitOf(TAG, error)}의 배수를 입력해 주세요`,
  minDate: (error) => `${limitOf(TAG, error)} 또는 그 이후 날짜를 입력해 주세요`,
  maxDate: (error) => `${limitOf(TAG, error)} 또는 그 이전 날짜를 입력해 주세요`,
  minLength: ({ requiredLength, items }) =>
    items ? `${numeral(TAG, requiredLength)}개 이상 선택해 주세요` : `${characters(requiredLength)} 이상 입력해 주세요`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `${numeral(TAG, requiredLength)}개 이하로 선택해 주세요`
      : `${characters(requiredLength)} 이하로 입력해 주세요`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: '입력 내용에 문제가 있습니다',

  textareaCharactersAllowed: ({ limit }) => `최대 ${characters(limit)}까지 입력할 수 있습니다`,
  textareaWordsAllowed: ({ limit }) => `최대 ${words(limit)}까지 입력할 수 있습니다`,
  textareaCharactersLeft: ({ count }) => `${characters(count)} 남았습니다`,
  textareaWordsLeft: ({ count }) => `${words(count)} 남았습니다`,
  textareaCharactersOver: ({ count }) => `${characters(count)} 초과했습니다`,
  textareaWordsOver: ({ count }) => `${words(count)} 초과했습니다`,
  textareaMaxCharacters: ({ limit }) => `${characters(limit)} 이하로 입력해 주세요`,
  textareaMaxWords: ({ limit }) => `${words(limit)} 이하로 입력해 주세요`,

  passwordShow: '표시',
  passwordHide: '숨기기',
  passwordShowLabel: '비밀번호 표시',
  passwordHideLabel: '비밀번호 숨기기',
  passwordShown: '비밀번호가 표시되었습니다',
  passwordHidden: '비밀번호가 숨겨졌습니다',

  otpDigitsHint: ({ length }) => `코드는 ${digits(length)}입니다`,
  otpCharactersHint: ({ length }) => `코드는 ${characters(length)}입니다`,
  otpDigitsLength: ({ length }) => `정확히 ${digits(length)}를 입력해 주세요`,
  otpCharactersLength: ({ length }) => `정확히 ${characters(length)}를 입력해 주세요`,
  otpDigitsOnly: '코드는 숫자로만 입력해 주세요',
  otpCharactersOnly: '코드는 영문자(A–Z)와 숫자로만 입력해 주세요',

  numberUnreadable: ({ example }) => `숫자를 입력해 주세요(예: ${example})`,
  numberSeparators: ({ example }) => `쉼표, 마침표, 공백을 확인하고 ${example} 형식으로 입력해 주세요`,
  numberSeveral: '숫자가 여러 개입니다. 하나만 입력해 주세요',
  numberCurrency: ({ entered, currency }) => `금액을 ${entered} 대신 ${currency} 단위로 입력해 주세요`,
  numberPrecision: '자릿수를 줄여서 입력해 주세요',
  numberWhole: '정수를 입력해 주세요',
  numberDecimals: ({ count }) => `소수점 이하 ${digits(count)}까지만 입력해 주세요`,
  numberTooLong: ({ count }) => `숫자가 너무 깁니다. ${characters(count)} 이하로 입력해 주세요`,
  numberStored: '저장된 값을 사용할 수 없습니다. 숫자를 다시 입력해 주세요',
  numberIncrease: (_, label) => `${label} 늘리기`,
  numberDecrease: (_, label) => `${label} 줄이기`,

  dateDayLabel: '일',
  dateMonthLabel: '월',
  dateYearLabel: '연도',
  dateDayMissing: '일을 입력해 주세요',
  dateMonthMissing: '월을 입력해 주세요',
  dateYearMissing: '연도를 입력해 주세요',
  dateDay: ({ count }) => `일은 1부터 ${numeral(TAG, count)}까지의 숫자여야 합니다`,
  dateMonth: '월은 1부터 12까지의 숫자 또는 월 이름이어야 합니다',
  dateYear: '연도는 4자리여야 합니다(예: 1990)',
  dateCalendar: '날짜를 양력으로 입력해 주세요',
  dateUnreadable: '연도, 월, 일을 각각의 칸에 입력해 주세요',
  dateTooLong: ({ count }) => `날짜가 너무 깁니다. ${characters(count)} 이하로 입력해 주세요`,
  dateStored: '저장된 값을 사용할 수 없습니다. 날짜를 다시 입력해 주세요',
  dateUnavailable: ({ dayText }) => `선택할 수 없는 날짜입니다: ${dayText}. 다른 날짜를 선택해 주세요`,

  datePickerFormat: ({ pattern }) => `형식: ${inLetters(pattern, '일', '월', '연도')}`,
  datePickerUnreadable: ({ example }) => `날짜를 입력해 주세요(예: ${example})`,
  datePickerOpen: (_, label) => `${label} 달력 열기`,
  datePickerClose: '닫기',
  calendarPrevious: '이전 달',
  calendarNext: '다음 달',
  calendarToday: '오늘',
  calendarSelected: '선택됨',
  calendarUnavailable: '선택할 수 없음',
  dateRangeStart: '시작일',
  dateRangeEnd: '종료일',
  dateRangeChooseStart: '시작일을 선택해 주세요',
  dateRangeChooseEnd: '종료일을 선택해 주세요',
  dateRangeStartMissing: '시작일을 입력해 주세요',
  dateRangeEndMissing: '종료일을 입력해 주세요',
  dateRangeOrder: '종료일은 시작일보다 빠를 수 없습니다',

  sliderEmpty: '설정 안 됨',
  sliderStart: (_, label) => `${label}, 최솟값`,
  sliderEnd: (_, label) => `${label}, 최댓값`,
  sliderStep: ({ example }) => `슬라이더 눈금에 맞는 값을 선택해 주세요(예: ${example})`,
  sliderStored: '저장된 값을 사용할 수 없습니다. 값을 다시 선택해 주세요',

  colorSwatch: (_, label) => `${label} 색상 선택기`,
  colorUnreadable: ({ example }) => `색상을 입력해 주세요(예: ${example})`,
  colorTransparent: '불투명한 색상을 입력해 주세요',
  colorStored: '저장된 값을 사용할 수 없습니다. 색상을 다시 입력해 주세요',

  fileDrop: ({ multiple }) =>
    multiple ? '또는 파일들을 여기에 끌어다 놓으세요' : '또는 파일을 여기에 끌어다 놓으세요',
  fileList: '선택한 파일',
  fileRemove: '삭제',
  fileRemoveNamed: ({ name }) => `${name} 삭제`,
  fileDismiss: '오류 닫기',
  fileAdded: ({ names }) => `${names} 추가됨`,
  fileRemoved: ({ name }) => `${name} 삭제됨`,
  fileType: ({ names, types }) => `허용되지 않는 파일 형식입니다: ${names}. ${anyOf(TAG, types)} 형식을 선택해 주세요`,
  fileSize: ({ limit, names }) => `최대 크기(${limit})를 초과했습니다: ${names}`,
  fileCount: ({ maxFiles, names }) =>
    `파일은 최대 ${numeral(TAG, maxFiles)}개까지 선택할 수 있습니다. 추가되지 않은 파일: ${names}`,
  fileFolder: ({ names }) => `폴더는 추가할 수 없습니다: ${names}. 폴더 안의 파일을 선택해 주세요`,

  optionsLoading: '옵션을 불러오는 중',
  optionUnknown: ({ name }) => `알 수 없는 옵션(${name})`,
  optionNone: '선택 안 함',

  comboboxToggle: '옵션 표시',
  comboboxResults: ({ count }) => `결과 ${numeral(TAG, count)}개`,
  comboboxEmpty: '결과가 없습니다',
  comboboxLoading: '결과를 불러오는 중',
  comboboxPrompt: '검색어를 입력하세요',
  comboboxSelected: ({ count }) => `${numeral(TAG, count)}개 선택됨`,
  comboboxRemove: ({ name }) => `${name} 삭제`,
  comboboxAdded: ({ name }) => `${name} 추가됨`,
  comboboxRemoved: ({ name }) => `${name} 삭제됨`,
  comboboxSelectAll: '모두 선택(Ctrl+A)',
  comboboxDeselectAll: '모두 선택 해제(Ctrl+A)',
  comboboxAddedMany: ({ count }) => `${numeral(TAG, count)}개 추가됨`,
  comboboxRemovedMany: ({ count }) => `${numeral(TAG, count)}개 삭제됨`,
  comboboxUnavailable: '선택할 수 없음',
  comboboxRepeat: ({ name }) => `${name} 이미 추가됨`,
  comboboxTagsHint: '항목마다 Enter 키를 누르거나 쉼표를 입력해 주세요',
  comboboxRefused: ({ name }) => `${name} 항목은 선택할 수 없습니다. 입력한 내용을 바꾸거나 지워 주세요`,
  comboboxTooMany: ({ limit }) => `목록이 너무 깁니다. 한 번에 ${numeral(TAG, limit)}개까지 추가해 주세요`,
  comboboxNoMatch: '목록에서 옵션을 선택하거나 입력한 내용을 지워 주세요',
  comboboxTooLong: ({ limit }) => `${characters(limit)} 이하로 검색해 주세요`,
} satisfies Locale;
