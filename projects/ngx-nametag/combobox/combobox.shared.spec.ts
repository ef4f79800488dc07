import { screen } from '@testing-library/dom';
import { ControlCase, describeControl } from '../test-support/control-suite';
import { NtCombobox } from './public-api';

const input = () => screen.getByRole<HTMLInputElement>('combobox');

const common = (own: string): Pick<ControlCase, 'imports' | 'model' | 'template' | 'input'> => ({
  imports: [NtCombobox],
  model: 'value',
  template: (attributes, parts) =>
    `<nt-combobox [options]="['Ada', 'Grace']" ${own} ${attributes}>${parts}</nt-combobox>`,
  input,
});

describeControl({
  ...common(''),
  name: 'nt-combobox',
  empty: null,
  filled: 'Grace',
  fill: (user) => user.type(input(), 'gr{ArrowDown}{Tab}'),
  read: () => input().value || null,
  posted: [['answer', 'Grace']],
});

describeControl({
  ...common('multiple'),
  name: 'nt-combobox multiple',
  empty: [],
  filled: ['Grace', 'Ada'],
  async fill(user) {
    await user.type(input(), 'gr{ArrowDown}');
    // With the list closed, as it is while read-only, Enter would submit.
    if (!input().readOnly) await user.keyboard('{Enter}');
    await user.type(input(), 'ada{Tab}');
  },
  read: () => [...document.querySelectorAll('.nt-chip')].map((chip) => chip.textContent.trim()),
  posted: [
    ['answer', 'Grace'],
    ['answer', 'Ada'],
  ],
});
