import { reactive } from '../test-support/bindings';
import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtCustomInput } from './public-api';

describeControl({
  ...TEXT_CASE,
  name: 'nt-custom-input',
  imports: [NtCustomInput],
  template: (attributes, parts) => `<nt-custom-input ${attributes}>${parts}</nt-custom-input>`,
  bindings: [
    { name: '[control]', form: 'ngNoForm', control: () => '[control]="group.controls.answer"', create: reactive },
  ],
});
