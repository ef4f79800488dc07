import { BINDINGS } from '../../test-support/bindings';
import { TEXT_CASE, describeBindings } from '../../test-support/control-suite';

describeBindings(
  {
    ...TEXT_CASE,
    name: 'input[ntControl]',
    imports: [],
    template: (attributes, parts) => `<nt-field>${parts}<nt-errors /><input ntControl ${attributes} /></nt-field>`,
  },
  // A native element has no two-way `value`.
  BINDINGS.filter(({ name }) => name !== 'two-way binding'),
);
