import { argsToTemplate, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtCustomInput } from 'ngx-nametag/custom-input';

const meta: Meta<NtCustomInput> = {
  title: 'Controls/Custom input',
  component: NtCustomInput,
  render: (args) => ({ props: args, template: `<nt-custom-input ${argsToTemplate(args)} />` }),
  argTypes: {
    type: { control: 'select', options: ['text', 'email', 'tel', 'url', 'search'] },
    control: { control: false },
  },
};
export default meta;

type Story = StoryObj<NtCustomInput>;

export const Default: Story = {
  args: { label: 'Full name', hint: 'As it appears on your passport.', autocomplete: 'name' },
};

/** Tab in and out to see the default message. */
export const Required: Story = {
  args: { label: 'Email address', type: 'email', autocomplete: 'email', required: true },
};

export const Invalid: Story = {
  args: {
    label: 'Email address',
    hint: 'We send your receipt here.',
    type: 'email',
    value: 'ada.example.com',
    errorMessage: 'Enter an email address, like name@example.com',
  },
};

export const ReadOnly: Story = {
  args: { label: 'Account number', value: '4029 1187', readonly: true },
};

export const Disabled: Story = {
  args: { label: 'Discount code', value: 'SPRING', disabled: true },
};

/** They are not read out with the input, so the label says the same. */
export const PrefixAndSuffix: Story = {
  args: { label: 'Monthly rent, in pounds', inputmode: 'numeric', value: '950' },
  render: (args) => ({
    props: args,
    template: `
      <nt-custom-input ${argsToTemplate(args)}>
        <span ntPrefix aria-hidden="true">£</span>
        <span ntSuffix aria-hidden="true">a month</span>
      </nt-custom-input>`,
  }),
};

/** With no visible label, `aria-label` names the input. */
export const NoVisibleLabel: Story = {
  render: () => ({
    template: `<nt-custom-input type="search" aria-label="Search orders" placeholder="Search orders" />`,
  }),
};
