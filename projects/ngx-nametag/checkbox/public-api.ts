export { NtCheckbox } from './checkbox';
export { NtCheckboxGroup } from './checkbox-group';
