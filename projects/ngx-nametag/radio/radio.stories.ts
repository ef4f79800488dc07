import { argsToTemplate, moduleMetadata, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

const meta: Meta<NtRadioGroup> = {
  title: 'Controls/Radio group',
  component: NtRadioGroup,
  decorators: [moduleMetadata({ imports: [NtRadio] })],
  argTypes: { value: { control: 'inline-radio', options: ['standard', 'express', 'collect'] } },
  args: { label: 'Delivery' },
  render: (args) => ({
    props: args,
    template: `
      <nt-radio-group ${argsToTemplate(args)}>
        <nt-radio value="standard" label="Standard" hint="3 to 5 working days" />
        <nt-radio value="express" label="Express" hint="The next working day" />
        <nt-radio value="collect" label="Collect from a shop" />
      </nt-radio-group>`,
  }),
};
export default meta;

type Story = StoryObj<NtRadioGroup>;

export const Default: Story = {
  args: { hint: 'You can change this until we pack your order.', value: 'standard' },
};

/** Tab in and out to see the default message. */
export const Required: Story = {
  args: { required: true },
};

export const Invalid: Story = {
  args: { required: true, errorMessage: 'Choose how to get your order' },
};

/** It takes focus and is read out, but the choice stays. */
export const ReadOnly: Story = {
  args: { value: 'express', readonly: true },
};

export const Disabled: Story = {
  args: { value: 'standard', disabled: true },
};

export const DisabledOption: Story = {
  args: { value: 'standard' },
  render: (args) => ({
    props: args,
    template: `
      <nt-radio-group ${argsToTemplate(args)}>
        <nt-radio value="standard" label="Standard" />
        <nt-radio value="express" label="Express" hint="Not available at your address" disabled />
        <nt-radio value="collect" label="Collect from a shop" />
      </nt-radio-group>`,
  }),
};

/** A part belongs to the nearest field: the group, or one radio. */
export const ProjectedParts: Story = {
  args: { label: undefined, required: true },
  decorators: [moduleMetadata({ imports: [NtError, NtHint, NtLabel] })],
  render: (args) => ({
    props: args,
    template: `
      <nt-radio-group ${argsToTemplate(args)}>
        <h2 ntLabel>How should we deliver it?</h2>
        <nt-error kind="required">Choose how to get your order</nt-error>
        <nt-radio value="standard">
          <label ntLabel>Standard, <strong>free</strong></label>
        </nt-radio>
        <nt-radio value="express">
          <label ntLabel>Express, <strong>£4.95</strong></label>
          <nt-hint>Order before <time>17:00</time> on a weekday.</nt-hint>
        </nt-radio>
      </nt-radio-group>`,
  }),
};

/** The options are still native radios. */
export const Segmented: Story = {
  args: { label: 'Period', appearance: 'segmented', value: 'week' },
  render: (args) => ({
    props: args,
    template: `
      <nt-radio-group ${argsToTemplate(args)}>
        <nt-radio value="day" label="Day" />
        <nt-radio value="week" label="Week" />
        <nt-radio value="month" label="Month" />
      </nt-radio-group>`,
  }),
};

export const Inline: Story = { ...Segmented, args: { ...Segmented.args, appearance: 'inline' } };
