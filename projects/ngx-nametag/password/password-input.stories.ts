import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtPasswordInput } from 'ngx-nametag/password';

const meta: Meta<NtPasswordInput> = {
  title: 'Controls/Password',
  component: NtPasswordInput,
  args: { label: 'Password' },
};
export default meta;

type Story = StoryObj<NtPasswordInput>;

export const SignIn: Story = {};

/** `new-password` has a password manager offer to make one. */
export const NewPassword: Story = {
  args: {
    label: 'Choose a password',
    hint: 'Use 12 characters or more.',
    autocomplete: 'new-password',
    required: true,
  },
};

/** A submit or a reset masks it again. Press Show. */
export const Revealed: Story = {
  args: { value: 'plum kettle orbit' },
  play: async ({ canvas }) => (await canvas.findByRole('button', { name: 'Show password' })).click(),
};

export const WithError: Story = { args: { value: 'plum', errorMessage: 'Enter at least 12 characters' } };

export const ReadOnly: Story = { args: { value: 'plum kettle orbit', readonly: true } };

export const Disabled: Story = { args: { value: 'plum kettle orbit', disabled: true } };
