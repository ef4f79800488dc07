import { screen } from '@testing-library/dom';
import { TEXT_CASE, describeControl } from '../test-support/control-suite';
import { NtCalendar, NtDatePicker, NtDateRangePicker } from './public-api';

const box = (name?: string) => screen.getByRole<HTMLInputElement>('textbox', { name });
const group = () => screen.getByRole('group', { name: 'Answer' });
const dayIn = ({ value }: HTMLInputElement) => value.replace(/(\d+)\/(\d+)\/(\d+)/, '$3-$1-$2') || null;
const find = (selector: string) => document.querySelector<HTMLElement>(selector)!;

describeControl({
  ...TEXT_CASE,
  name: 'nt-date-picker',
  imports: [NtDatePicker],
  template: (attributes, parts) => `<nt-date-picker ${attributes}>${parts}</nt-date-picker>`,
  empty: null,
  filled: '2024-11-23',
  fill: (user) => user.type(box(), '11/23/2024'),
  read: () => dayIn(box()),
  posted: [['answer', '2024-11-23']],
});

describeControl({
  name: 'nt-date-range-picker',
  imports: [NtDateRangePicker],
  model: 'value',
  template: (attributes, parts) => `<nt-date-range-picker ${attributes}>${parts}</nt-date-range-picker>`,
  empty: null,
  filled: { start: '2024-11-23', end: '2024-12-24' },
  fill: (user) => user.type(box('Start date'), '11/23/2024{Tab}12/24/2024'),
  read: () => {
    const [start, end] = [box('Start date'), box('End date')].map(dayIn);
    return start || end ? { start, end } : null;
  },
  input: () => box('Start date'),
  named: group,
  posted: [
    ['answer-start', '2024-11-23'],
    ['answer-end', '2024-12-24'],
  ],
});

describeControl({
  name: 'nt-calendar',
  imports: [NtCalendar],
  model: 'value',
  template: (attributes, parts) => `<nt-calendar maxDate="2024-11-30" ${attributes}>${parts}</nt-calendar>`,
  empty: null,
  filled: '2024-11-23',
  fill: (user) => user.click(find('[data-day="2024-11-23"]')),
  read: () => find('[aria-selected="true"] [data-day]')?.dataset['day'] ?? null,
  input: () => find('[data-active]'),
  grid: () => screen.getByRole('grid'),
  stated: () => find('[data-active]').parentElement!,
  named: group,
  posted: [['answer', '2024-11-23']],
});
