import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtTextarea } from 'ngx-nametag/textarea';

const REPORT = 'The parcel came on Tuesday.\nThe box was wet, and two of the six glasses were broken.';

const meta: Meta<NtTextarea> = {
  title: 'Controls/Textarea',
  component: NtTextarea,
  args: { label: 'What happened?' },
};
export default meta;

type Story = StoryObj<NtTextarea>;

/** It grows as you type, and shrinks back to `rows`. */
export const Growing: Story = { args: { hint: 'Leave out card numbers and passwords.' } };

/** An emoji or an accented letter is one character. The count is spoken when typing pauses. */
export const CharacterLimit: Story = { args: { limit: 200, value: REPORT } };

export const WordLimit: Story = { args: { limit: 50, limitUnit: 'words', value: REPORT } };

/** Nothing is cut. The count turns at once, and the error follows when the field is left. */
export const OverTheLimit: Story = {
  args: { limit: 60, value: REPORT },
  play: async ({ canvas }) => {
    const box = await canvas.findByRole('textbox');
    box.dispatchEvent(new FocusEvent('blur'));
  },
};

export const ReadOnly: Story = { args: { value: REPORT, readonly: true } };

export const Disabled: Story = { args: { value: REPORT, disabled: true } };
