import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtDateInput } from 'ngx-nametag/date';

const meta: Meta<NtDateInput> = {
  title: 'Controls/Date',
  component: NtDateInput,
  args: { label: 'Start date', locale: 'en-GB' },
};
export default meta;

type Story = StoryObj<NtDateInput>;

/** The month can be a name, and a whole date can be pasted into any box. */
export const Default: Story = { args: { hint: 'For example, 27 3 2027' } };

export const DateOfBirth: Story = { args: { label: 'Date of birth', autocomplete: 'bday', required: true } };

export const Limits: Story = { args: { hint: 'Any day in 2027', min: '2027-01-01', max: '2027-12-31' } };

/** Change `locale`: the boxes change places, and the value stays. */
export const Locale: Story = { args: { locale: 'en-US', value: '2024-11-03' } };

export const RightToLeft: Story = { args: { locale: 'ar-EG', value: '2024-11-03' }, globals: { direction: 'rtl' } };

/** Only the box at fault is marked. Enter 30, Feb and 2027, then leave the field. */
export const NoSuchDay: Story = {
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(await canvas.findByLabelText('Day'), '30{Tab}Feb{Tab}2027');
    await userEvent.click(document.body);
  },
};

export const Invalid: Story = { args: { value: '2027-12-25', errorMessage: 'Choose a working day' } };

export const ReadOnly: Story = { args: { value: '2024-11-03', readonly: true } };

export const Disabled: Story = { args: { value: '2024-11-03', disabled: true } };
