import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtDatePicker } from 'ngx-nametag/date-picker';

const meta: Meta<NtDatePicker> = {
  title: 'Controls/Date picker',
  component: NtDatePicker,
  args: { label: 'Delivery date', locale: 'en-GB' },
};
export default meta;

type Story = StoryObj<NtDatePicker>;

/** Type a date in almost any form, or choose one from the calendar. */
export const Default: Story = {};

/** Weekends are excluded. A typed one stays, with an error. */
export const ExcludedDays: Story = {
  args: {
    hint: 'We deliver on weekdays in 2027',
    value: '2027-03-10',
    min: '2027-01-01',
    max: '2027-12-31',
    disabledWith: (day) => new Date(day).getUTCDay() % 6 === 0,
  },
};

export const Open: Story = {
  args: ExcludedDays.args,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: /calendar/ }));
  },
};

/** The model is Gregorian, and the box and the calendar are Persian. */
export const RightToLeft: Story = { args: { locale: 'fa', value: '2027-03-10' }, globals: { direction: 'rtl' } };

export const Invalid: Story = { args: { value: '2027-12-25', errorMessage: 'Choose a working day' } };

export const ReadOnly: Story = { args: { value: '2027-03-10', readonly: true } };

export const Disabled: Story = { args: { value: '2027-03-10', disabled: true } };
