export { NtErrorSummary } from './error-summary';
