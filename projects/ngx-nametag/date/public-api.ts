export { NtDateInput } from './date-input';
