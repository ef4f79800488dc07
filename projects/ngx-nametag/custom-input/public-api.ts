export { NtCustomInput } from './custom-input';
