import { argsToTemplate, moduleMetadata, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';

const meta: Meta<NtCheckbox> = {
  title: 'Controls/Checkbox',
  component: NtCheckbox,
  render: (args) => ({ props: args, template: `<nt-checkbox ${argsToTemplate(args)} />` }),
};
export default meta;

type Story = StoryObj<NtCheckbox>;

export const Default: Story = {
  args: { label: 'Email me about new features', hint: 'About once a month.' },
};

export const Checked: Story = {
  args: { label: 'Remember this device', checked: true },
};

/** A click clears the mixed state. */
export const Mixed: Story = {
  args: { label: 'Select all messages', indeterminate: true },
};

/** Required means ticked. Tab in and out to see the default message. */
export const Required: Story = {
  args: { label: 'I accept the terms', required: true },
};

export const Invalid: Story = {
  args: { label: 'I accept the terms', required: true, errorMessage: 'Accept the terms to continue' },
};

/** It takes focus and is read out, but neither a click nor Space changes it. */
export const ReadOnly: Story = {
  args: { label: 'Two-step sign-in', hint: 'Your organisation manages this setting.', checked: true, readonly: true },
};

export const Disabled: Story = {
  args: { label: 'Sync over mobile data', hint: 'This device has no SIM card.', disabled: true },
};

/** For more than text, project the parts. None of them takes an id. */
export const ProjectedParts: Story = {
  args: { required: true },
  decorators: [moduleMetadata({ imports: [NtError, NtHint, NtLabel] })],
  render: (args) => ({
    props: args,
    template: `
      <nt-checkbox ${argsToTemplate(args)}>
        <label ntLabel>I accept the <strong>terms of sale</strong></label>
        <nt-hint>You have <strong>14 days</strong> to cancel.</nt-hint>
        <nt-error kind="required">Accept the terms to place your order</nt-error>
      </nt-checkbox>`,
  }),
};
