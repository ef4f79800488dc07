export { NtCheckboxHarness, NtRadioHarness, NtSwitchHarness } from './harnesses/choice-harnesses';
export { NtComboboxHarness } from './harnesses/combobox-harness';
export { NtControlHarness } from './harnesses/control-harness';
export { NtDateInputHarness } from './harnesses/date-input-harness';
export { NtCalendarHarness, NtDatePickerHarness, NtDateRangePickerHarness } from './harnesses/date-picker-harnesses';
export { NtErrorSummaryHarness } from './harnesses/error-summary-harness';
export { NtFieldHarness } from './harnesses/field-harness';
export { NtFileInputHarness } from './harnesses/file-input-harness';
export { NtCheckboxGroupHarness, NtRadioGroupHarness } from './harnesses/group-harnesses';
export type { NtHarnessFilters } from './harnesses/queries';
export { NtSelectHarness } from './harnesses/select-harness';
export { NtSliderHarness } from './harnesses/slider-harness';
export {
  NtColorInputHarness,
  NtCustomInputHarness,
  NtNumberInputHarness,
  NtOtpInputHarness,
  NtPasswordInputHarness,
  NtTextareaHarness,
} from './harnesses/text-harnesses';
export { assertWiring } from './wiring/assert-wiring';
