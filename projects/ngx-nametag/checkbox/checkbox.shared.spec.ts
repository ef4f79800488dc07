import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtCheckbox, NtCheckboxGroup } from './public-api';

const boxes = () => screen.getAllByRole<HTMLInputElement>('checkbox');

describeControl({
  name: 'nt-checkbox',
  imports: [NtCheckbox],
  model: 'checked',
  template: (attributes, parts) => `<nt-checkbox ${attributes}>${parts}</nt-checkbox>`,
  empty: false,
  filled: true,
  fill: (user) => user.click(screen.getByText('Answer')),
  read: () => boxes()[0].checked,
  input: () => boxes()[0],
  posted: [['answer', 'on']],
});

describeControl({
  name: 'nt-checkbox-group',
  imports: [NtCheckbox, NtCheckboxGroup],
  model: 'value',
  template: (attributes, parts) => `
    <nt-checkbox-group ${attributes}>
      ${parts}
      <nt-checkbox optionValue="a" label="A" /><nt-checkbox optionValue="b" label="B" />
    </nt-checkbox-group>`,
  empty: [],
  filled: ['a', 'b'],
  fill: async (user) => {
    for (const box of boxes()) await user.click(box);
  },
  read: () => boxes().flatMap((box) => (box.checked ? box.value : [])),
  input: () => boxes()[0],
  named: () => screen.getByRole('group', { name: 'Answer' }),
  posted: [
    ['answer', 'a'],
    ['answer', 'b'],
  ],
});
