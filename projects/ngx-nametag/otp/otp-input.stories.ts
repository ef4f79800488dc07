import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtOtpInput } from 'ngx-nametag/otp';

const meta: Meta<NtOtpInput> = {
  title: 'Controls/One-time code',
  component: NtOtpInput,
  args: { label: 'Security code' },
};
export default meta;

type Story = StoryObj<NtOtpInput>;

/** Try pasting `123 456` or `١٢٣-٤٥٦`. */
export const SixDigits: Story = { args: { hint: 'Enter the 6 digits that we sent to your phone.' } };

export const LettersAndDigits: Story = {
  args: { label: 'Recovery code', length: 8, alphanumeric: true, value: 'K7WM42' },
};

export const WithError: Story = { args: { value: '204816', errorMessage: 'This code has expired. Ask for a new one' } };

/** Text that does not fit the boxes is shown whole. */
export const TooLong: Story = { args: { value: '20481632' } };

export const ReadOnly: Story = { args: { value: '204816', readonly: true } };

export const Disabled: Story = { args: { value: '204816', disabled: true } };

/** The code still runs from left to right. */
export const RightToLeft: Story = { args: { label: 'رمز التحقق', value: '2048' }, globals: { direction: 'rtl' } };
