import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtDateRangePicker } from 'ngx-nametag/date-picker';

const meta: Meta<NtDateRangePicker> = {
  title: 'Controls/Date range picker',
  component: NtDateRangePicker,
  args: { label: 'Your stay', locale: 'en-GB' },
};
export default meta;

type Story = StoryObj<NtDateRangePicker>;

const value = { start: '2027-03-10', end: '2027-03-19' };

export const Default: Story = {};

/** The first day that is chosen is the start, and the second is the end. */
export const Open: Story = {
  args: { value },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(await canvas.findByRole('button', { name: /calendar/ }));
  },
};

/** Nothing is swapped, and only the box at fault is marked. */
export const EndBeforeStart: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(await canvas.findByLabelText('Start date'), '19/3/2027{Tab}10/3/2027');
    await userEvent.click(document.body);
  },
};

export const RightToLeft: Story = { args: { locale: 'he', value }, globals: { direction: 'rtl' } };

export const ReadOnly: Story = { args: { value, readonly: true } };

export const Disabled: Story = { args: { value, disabled: true } };
