import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtNumberInput } from 'ngx-nametag/number';

const meta: Meta<NtNumberInput> = {
  title: 'Controls/Number',
  component: NtNumberInput,
  args: { label: 'Number of tickets' },
};
export default meta;

type Story = StoryObj<NtNumberInput>;

/** The arrow keys, Page Up, Page Down and the buttons all step the value. */
export const Default: Story = {
  args: { hint: 'From 1 to 10', value: 2, min: 1, max: 10, format: { maximumFractionDigits: 0 }, required: true },
};

export const Currency: Story = {
  args: { label: 'Monthly rent', locale: 'en-GB', value: 1250, min: 0, format: { style: 'currency', currency: 'GBP' } },
};

/** The model holds a fraction: 0.045 here. */
export const Percent: Story = {
  args: { label: 'Interest rate', value: 0.045, step: 0.001, format: { style: 'percent' } },
};

export const Unit: Story = {
  args: { label: 'Temperature', value: -3.5, step: 0.5, format: { style: 'unit', unit: 'celsius' } },
};

/** Change `locale`: the text follows, and the value stays. */
export const Locale: Story = {
  args: { label: 'Distance', hint: 'Written as in Germany', locale: 'de-DE', value: 1234.5 },
};

export const RightToLeft: Story = {
  args: { label: 'Price', locale: 'ar-EG', value: 1234.5, format: { style: 'currency', currency: 'EGP' } },
  globals: { direction: 'rtl' },
};

/** 7,25 is not guessed at, and stays as it was typed. Type it, then leave the field. */
export const Unreadable: Story = {
  args: { label: 'Weight in kilograms', locale: 'en-GB' },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(await canvas.findByRole('textbox'), '7,25');
    await userEvent.click(document.body);
  },
};

export const Invalid: Story = { args: { value: 8, errorMessage: 'Only 6 tickets are left' } };

export const ReadOnly: Story = { args: { value: 2, readonly: true } };

export const Disabled: Story = { args: { value: 2, disabled: true } };
