export { NtSelect } from './select';
