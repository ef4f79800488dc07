import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtColorInput } from './public-api';

describeControl({
  ...TEXT_CASE,
  name: 'nt-color-input',
  imports: [NtColorInput],
  template: (attributes, parts) => `<nt-color-input ${attributes}>${parts}</nt-color-input>`,
  empty: null,
  filled: '#ff8800',
  fill: (user) => user.type(TEXT_CASE.input(), '#ff8800'),
  read: () => TEXT_CASE.read() || null,
  posted: [['answer', '#ff8800']],
});
