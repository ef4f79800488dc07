import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtNumberInput } from './public-api';

describeControl({
  ...TEXT_CASE,
  name: 'nt-number-input',
  imports: [NtNumberInput],
  template: (attributes, parts) => `<nt-number-input ${attributes}>${parts}</nt-number-input>`,
  empty: null,
  filled: 1234.5,
  fill: (user) => user.type(TEXT_CASE.input(), '1234.5'),
  read: () => Number(`${TEXT_CASE.read()}`.replace(',', '')) || null,
  posted: [['answer', '1234.5']],
});
