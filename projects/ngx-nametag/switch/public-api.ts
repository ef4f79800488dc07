export { NtSwitch } from './switch';
