import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtSlider } from 'ngx-nametag/slider';

type Slider = NtSlider<number | [number, number] | null>;

/** Native range inputs with the value shown. */
const meta: Meta<Slider> = {
  title: 'Controls/Slider',
  component: NtSlider,
  args: { label: 'Volume' },
};
export default meta;

type Story = StoryObj<Slider>;

export const Default: Story = { args: { value: 0.6, max: 1, step: 0.05, format: { style: 'percent' } } };

/** A click on the track moves the nearer thumb. */
export const Range: Story = {
  args: {
    label: 'Price a night',
    range: true,
    value: [60, 180],
    max: 300,
    step: 10,
    format: { style: 'currency', currency: 'GBP', maximumFractionDigits: 0 },
  },
};

/** The model is null until someone moves or clicks it. */
export const Empty: Story = { args: { label: 'How likely are you to recommend us?', max: 10, clearable: true } };

export const Invalid: Story = { args: { value: 90, errorMessage: 'Choose 80 or less for headphones' } };

export const ReadOnly: Story = { args: { value: 40, readonly: true } };

export const Disabled: Story = { args: { value: 40, disabled: true } };
