export { NtCombobox } from './combobox';
