export { NtPasswordInput } from './password-input';
