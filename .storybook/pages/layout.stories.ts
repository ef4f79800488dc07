import { moduleMetadata, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

interface Args {
  messages: 'above' | 'below';
  labels: 'above' | 'side';
  density: 'regular' | 'compact';
  marker: 'required' | 'optional';
}

/** One form under each layout attribute. See [Layout](?path=/docs/manual-layout--docs) in the manual. */
const meta: Meta<Args> = {
  title: 'Forms/Layout',
  decorators: [moduleMetadata({ imports: [NtCheckbox, NtCustomInput, NtNumberInput, NtRadio, NtRadioGroup] })],
  args: { messages: 'below', labels: 'above', density: 'regular', marker: 'required' },
  argTypes: {
    messages: { control: 'inline-radio', options: ['above', 'below'] },
    labels: { control: 'inline-radio', options: ['above', 'side'] },
    density: { control: 'inline-radio', options: ['regular', 'compact'] },
    marker: { control: 'inline-radio', options: ['required', 'optional'] },
  },
  render: (args) => ({
    props: args,
    template: `
      <div
        [attr.data-nt-messages]="messages"
        [attr.data-nt-labels]="labels"
        [attr.data-nt-density]="density"
        [attr.data-nt-marker]="marker"
      >
        <div [class.two-columns]="labels === 'above'">
          <nt-custom-input label="Product" value="Garden fork" required clearable />
          <nt-custom-input label="Stock code" value="GF 12" required errorMessage="Enter the code with no spaces" />
          <nt-number-input label="In stock" hint="In all warehouses" min="0" [value]="14" />
          <nt-radio-group label="Size" appearance="segmented" value="medium">
            <nt-radio value="small" label="Small" />
            <nt-radio value="medium" label="Medium" />
            <nt-radio value="large" label="Large" />
          </nt-radio-group>
        </div>
        <nt-checkbox label="Show in the shop" [checked]="true" />
        <button type="button" class="nt-action nt-action-primary">Save</button>
      </div>`,
  }),
};
export default meta;

type Story = StoryObj<Args>;

export const MessagesBelow: Story = {};

export const LabelsAtTheSide: Story = { args: { labels: 'side' } };

export const Compact: Story = { args: { density: 'compact' } };

export const OptionalMarker: Story = { args: { marker: 'optional' } };
