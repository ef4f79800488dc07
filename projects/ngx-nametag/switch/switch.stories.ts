import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtSwitch } from 'ngx-nametag/switch';

const meta: Meta<NtSwitch> = {
  title: 'Controls/Switch',
  component: NtSwitch,
  args: { label: 'Email alerts' },
};
export default meta;

type Story = StoryObj<NtSwitch>;

export const Off: Story = { args: { hint: 'At most one a day.' } };

export const On: Story = { args: { checked: true } };

export const WithError: Story = { args: { errorMessage: 'Confirm your email address before you turn on alerts' } };

/** It can be focused and read, but not changed. */
export const ReadOnly: Story = { args: { checked: true, readonly: true, hint: 'Set by your organisation.' } };

export const Disabled: Story = { args: { disabled: true } };

export const RightToLeft: Story = { args: { label: 'تنبيهات البريد', checked: true }, globals: { direction: 'rtl' } };
