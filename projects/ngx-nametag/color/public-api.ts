export { NtColorInput } from './color-input';
