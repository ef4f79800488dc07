import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtColorInput } from 'ngx-nametag/color';

/** A text box with a native swatch. */
const meta: Meta<NtColorInput> = {
  title: 'Controls/Colour',
  component: NtColorInput,
  args: { label: 'Brand colour' },
};
export default meta;

type Story = StoryObj<NtColorInput>;

export const Default: Story = { args: { hint: 'Hex or rgb()', value: '#2053c5', clearable: true } };

/** No colour is not black. */
export const Empty: Story = {};

export const Invalid: Story = { args: { value: '#ffee58', errorMessage: 'Choose a darker colour' } };

export const ReadOnly: Story = { args: { value: '#2053c5', readonly: true } };

export const Disabled: Story = { args: { value: '#2053c5', disabled: true } };
