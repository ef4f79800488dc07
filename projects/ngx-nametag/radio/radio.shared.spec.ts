import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtRadio, NtRadioGroup } from './public-api';

describeControl({
  name: 'nt-radio-group',
  imports: [NtRadio, NtRadioGroup],
  model: 'value',
  template: (attributes, parts) => `
    <nt-radio-group ${attributes}>
      ${parts}
      <nt-radio value="a" label="A" /><nt-radio value="b" label="B" />
    </nt-radio-group>`,
  empty: null,
  filled: 'b',
  fill: (user) => user.click(screen.getByText('B')),
  read: () => screen.queryByRole<HTMLInputElement>('radio', { checked: true })?.value ?? null,
  input: () => screen.getByRole('radio', { name: 'A' }),
  named: () => screen.getByRole('radiogroup'),
  posted: [['answer', 'b']],
});
