import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtDateInput } from './public-api';

const box = (name: string) => screen.getByRole<HTMLInputElement>('textbox', { name });

describeControl({
  name: 'nt-date-input',
  imports: [NtDateInput],
  model: 'value',
  template: (attributes, parts) => `<nt-date-input ${attributes}>${parts}</nt-date-input>`,
  empty: null,
  filled: '2024-11-23',
  fill: (user) => user.type(box('Month'), '11{Tab}23{Tab}2024'),
  read: () => {
    const texts = ['Year', 'Month', 'Day'].map((name) => box(name).value);
    return texts.some(Boolean) ? texts.join('-') : null;
  },
  input: () => box('Month'),
  named: () => screen.getByRole('group', { name: 'Answer' }),
  posted: [['answer', '2024-11-23']],
});
