import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtPasswordInput } from './public-api';

// A password input has no role to find it by.
const input = () => document.querySelector<HTMLInputElement>('input[type="password"]')!;

describeControl({
  ...TEXT_CASE,
  name: 'nt-password-input',
  imports: [NtPasswordInput],
  template: (attributes, parts) => `<nt-password-input ${attributes}>${parts}</nt-password-input>`,
  fill: (user) => user.type(input(), 'Ada'),
  read: () => input().value,
  input,
});
