export { NtNumberInput } from './number-input';
