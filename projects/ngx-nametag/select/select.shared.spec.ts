import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtSelect } from './public-api';

const input = () => screen.getByRole<HTMLSelectElement>('combobox');

describeControl({
  name: 'nt-select',
  imports: [NtSelect],
  model: 'value',
  template: (attributes, parts) =>
    `<nt-select [options]="[{ id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }]" valueWith="id" displayWith="name"
      ${attributes}>${parts}</nt-select>`,
  input,
  empty: null,
  filled: 2,
  fill: (user) => user.selectOptions(input(), 'Grace'),
  read: () => Number(input().value) || null,
  posted: [['answer', '2']],
});
