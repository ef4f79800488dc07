export { countText, type NtTextUnit } from './count-text';
export { NtTextarea } from './textarea';
