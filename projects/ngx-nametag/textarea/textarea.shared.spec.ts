import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtTextarea } from './public-api';

describeControl({
  ...TEXT_CASE,
  name: 'nt-textarea',
  imports: [NtTextarea],
  template: (attributes, parts) => `<nt-textarea limit="20" ${attributes}>${parts}</nt-textarea>`,
});
