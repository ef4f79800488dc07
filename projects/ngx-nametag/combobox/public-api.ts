export { NtCombobox } from './combobox';
export { NtOption, type NtOptionContext } from './option-template';
export type { NtTextPart } from './search/mark';
