import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtOtpInput } from './public-api';

describeControl({
  ...TEXT_CASE,
  name: 'nt-otp-input',
  imports: [NtOtpInput],
  template: (attributes, parts) => `<nt-otp-input length="4" ${attributes}>${parts}</nt-otp-input>`,
  filled: '0123',
  fill: (user) => user.type(TEXT_CASE.input(), '01 23'),
  posted: [['answer', '0123']],
});
