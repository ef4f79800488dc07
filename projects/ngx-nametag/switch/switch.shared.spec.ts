import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtSwitch } from './public-api';

const toggle = () => screen.getByRole<HTMLInputElement>('switch');

describeControl({
  name: 'nt-switch',
  imports: [NtSwitch],
  model: 'checked',
  template: (attributes, parts) => `<nt-switch ${attributes}>${parts}</nt-switch>`,
  empty: false,
  filled: true,
  fill: (user) => user.click(toggle()),
  read: () => toggle().checked,
  input: toggle,
  posted: [['answer', 'on']],
});
