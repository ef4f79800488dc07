export { NtRadio } from './radio';
export { NtRadioGroup } from './radio-group';
