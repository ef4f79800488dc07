import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtCalendar } from 'ngx-nametag/date-picker';

const meta: Meta<NtCalendar> = {
  title: 'Controls/Calendar',
  component: NtCalendar,
  args: { label: 'Appointment', locale: 'en-GB' },
};
export default meta;

type Story = StoryObj<NtCalendar>;

export const Default: Story = {};

export const ExcludedDays: Story = {
  args: {
    hint: 'We are closed on Sundays',
    value: '2027-03-10',
    min: '2027-03-03',
    disabledWith: (day) => new Date(day).getUTCDay() === 0,
  },
};

export const RightToLeft: Story = { args: { locale: 'ar-EG', value: '2027-03-10' }, globals: { direction: 'rtl' } };

export const Invalid: Story = { args: { value: '2027-03-10', errorMessage: 'This day is now full' } };

export const ReadOnly: Story = { args: { value: '2027-03-10', readonly: true } };

export const Disabled: Story = { args: { value: '2027-03-10', disabled: true } };
