import { argsToTemplate, moduleMetadata, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtCheckbox, NtCheckboxGroup } from 'ngx-nametag/checkbox';

const meta: Meta<NtCheckboxGroup> = {
  title: 'Controls/Checkbox group',
  component: NtCheckboxGroup,
  decorators: [moduleMetadata({ imports: [NtCheckbox] })],
  args: { label: 'What should we tell you about?' },
  render: (args) => ({
    props: args,
    template: `
      <nt-checkbox-group ${argsToTemplate(args)}>
        <nt-checkbox optionValue="mentions" label="Mentions" />
        <nt-checkbox optionValue="replies" label="Replies" hint="In threads that you follow." />
        <nt-checkbox optionValue="releases" label="New releases" />
      </nt-checkbox-group>`,
  }),
};
export default meta;

type Story = StoryObj<NtCheckboxGroup>;

export const Default: Story = {
  args: { hint: 'Select all that apply.', value: ['mentions'] },
};

/** An `exclusive` option and the others untick each other. */
export const NoneOfThese: Story = {
  args: { label: 'Do you have any of these allergies?', value: ['nuts', 'milk'] },
  render: (args) => ({
    props: args,
    template: `
      <nt-checkbox-group ${argsToTemplate(args)}>
        <nt-checkbox optionValue="nuts" label="Nuts" />
        <nt-checkbox optionValue="milk" label="Milk" />
        <nt-checkbox optionValue="gluten" label="Gluten" />
        <nt-checkbox optionValue="none" label="None of these" exclusive />
      </nt-checkbox-group>`,
  }),
};

/** Required means at least one. The error waits until focus has left the whole group. */
export const Required: Story = {
  args: { required: true },
};

export const Invalid: Story = {
  args: { required: true, errorMessage: 'Select at least one' },
};

export const ReadOnly: Story = {
  args: { value: ['mentions', 'releases'], readonly: true },
};

export const Disabled: Story = {
  args: { value: ['mentions'], disabled: true },
};

export const Segmented: Story = {
  args: { appearance: 'segmented', value: ['mentions'] },
};
