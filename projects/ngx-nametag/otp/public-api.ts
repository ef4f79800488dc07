export { NtOtpInput } from './otp-input';
