export { NtFileInput } from './file-input';
